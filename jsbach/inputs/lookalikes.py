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
    "²": ("a raised digit", "^2"),
    "³": ("a raised digit", "^3"),
    "…": ("an ellipsis", ".."),
    "♯": ("a sharp sign", "#"),
    "♭": ("a flat sign", "b"),
    "✂": ("a pair of scissors", "8<"),
}

_LATIN = str.maketrans("АВСЕНІЈКМОРЅТХаеіјорсѕхуΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABCEHIJKMOPSTXaeijopcsxyABEZHIKMNOPTYXov")


def latin_twin(word: str) -> str | None:
    """The word that looks the same in Latin letters, if it has Cyrillic or Greek ones."""
    twin = word.translate(_LATIN)
    return twin if twin != word else None


def plain_twin(character: str) -> str | None:
    """What is on the keyboard for a character that only looks like it. An invisible one stands for nothing."""
    meant = next((meant for characters, (_, meant) in _MEANT.items() if character in characters), None)
    plain = meant or (unicodedata.normalize("NFKC", character) if character.isprintable() else "")
    return plain if plain.isascii() and plain != character else None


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
