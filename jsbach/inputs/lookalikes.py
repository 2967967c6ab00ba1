"""Naming a character that does not belong, and what to type in its place."""

import unicodedata

_MEANT = {
    "‐‑‒–—―−": ("a dash", "-"),
    "←⟵⇐⬅": ("an arrow", "<-"),
    "«≪": ("a double angle", "<<"),
    "≤⩽": ("a sign", "<="),
    "≥⩾": ("a sign", ">="),
    "≠": ("a sign", "/="),
    "×∗·⋅": ("a times sign", "*"),
    "÷∕⁄": ("a division sign", "/"),
    "”„‟″»": ("a curly quote", '"'),
    "‘’′´`": ("a curly quote", "'"),
    "˜∼〜": ("a tilde", "~"),
    "│∣ǀ¦": ("a vertical line", "|"),
    "∶꞉": ("a ratio sign", ":"),
    "ˆ∧": ("a circumflex", "^"),
    "…": ("an ellipsis", ".."),
    "♯": ("a sharp sign", "#"),
    "♭": ("a flat sign", "b"),
    "✂": ("a pair of scissors", "8<"),
}


def describe(character: str) -> tuple[str, str | None]:
    """Words for the character, and a hint if it only looks like one that is on the keyboard."""
    if character.isascii() and character.isprintable():
        return f"the character {character}", None
    code = f"U+{ord(character):04X} {unicodedata.name(character, '').lower()}".strip()
    for characters, (kind, meant) in _MEANT.items():
        if character in characters:
            return f"{character} ({kind}, {code})", f"type {meant} in its place"
    if not character.isprintable():
        return f"an invisible character ({code})", "delete it"
    plain = unicodedata.normalize("NFKC", character)
    return f"{character} ({code})", f"type {plain} in its place" if plain.isascii() else None


def hint_for(word: str) -> str | None:
    """For a word that was refused: the first look-alike in it."""
    for character in word[:100]:
        name, hint = describe(character)
        if hint:
            return f"it holds {name}: {hint}"
    return None
