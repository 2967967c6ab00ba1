"""The blanks, such as $value, that the phrases of habits.py are made with."""

import re
from collections.abc import Callable, Collection
from typing import NamedTuple

from jsbach.inputs.lookalikes import latin_twin
from jsbach.language.builtins import BUILTINS
from jsbach.language.values import note_named

KEYWORDS = ("if", "else", "while", "for", "in")


class Names(NamedTuple):
    """What the program itself has named, as seen from one procedure."""

    variables: Collection[str]
    procedures: Collection[str]

    def is_unknown(self, word: str) -> bool:
        known = self.variables, self.procedures, BUILTINS, KEYWORDS
        return not any(word in names for names in known) and note_named(word) is None

    def procedure_like(self, word: str) -> str | None:
        return None if word in self.variables else _in_any_case(word, [*self.procedures, *BUILTINS])


class Blank(NamedTuple):
    pattern: str
    # From the text that it matched to the text for the cure. None says that the phrase does not fit after all.
    fill: Callable[[str, Names], str | None] = lambda text, _: text


def _in_any_case(word: str, names: Collection[str]) -> str | None:
    return next((name for name in names if name.lower() == word.lower()), None)


_NAME = r"[^\W\d]\w*+"
_SMALL = rf"(?![A-Z]|(?:if|else|while)\b){_NAME}"
_PLACE = rf"{_SMALL}(?:\[[^\]]*\])*+"
_INNER = r"(?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*+\))"  # a character, or parentheses with all that they hold
_NOTE = r"[A-G](?:##?|bb?|n)?\d?"
_ATOM = (
    rf'(?:{_NOTE}(?!\w)|#?{_NAME}(?:\[[^\]]*\])*+|\d++|"[^"\n]*"|\({_INNER}*+\)|\{{(?:[^{{}}\n]|\{{[^{{}}\n]*\}})*+\}})'
)
_END = r"(?= *(?:;|:\||\|:|$))"
_SYLLABLES = {"do": "C", "ut": "C", "re": "D", "mi": "E", "fa": "F", "sol": "G", "so": "G", "la": "A", "si": "B"}
_LETTERS = {**_SYLLABLES, "ti": "B", "h": "B", **{letter: letter.upper() for letter in "abcdefg"}}
_SIGNS = {"#": "#", "sharp": "#", "is": "#", "s": "#", "flat": "b", "es": "b", "b": "b", "": ""}
_SPELLING = rf"(?i:({'|'.join(_LETTERS)})_?({'|'.join(_SIGNS)})(\d?))(?![\w#])"


def _grouped(text: str, _: Names) -> str:
    return text if re.fullmatch(_ATOM, text) else f"({text})"


def _spaced(text: str, _: Names) -> str:
    """Arguments without their commas."""
    parts = [part.strip() for part in re.findall(rf'(?:"[^"]*"|(?!,){_INNER})+', text)]
    return " ".join(f"({part})" if part.startswith("-") else part for part in parts)


def _one_less(text: str, _: Names) -> str:
    return str(int(text) - 1) if text.isdecimal() else re.sub(r" *\+ *1 - 1$", "", f"{text} - 1")


def _respelled(text: str, names: Names) -> str | None:
    def respell(match: re.Match[str]) -> str:
        letter, sign, octave = match[1].lower(), match[2].lower(), match[3]
        sign = "es" if letter + sign in ("as", "es") else sign  # German and LilyPond flats
        return _LETTERS[letter] + _SIGNS[sign] + octave if names.is_unknown(match[0]) else match[0]

    notes = re.sub(rf"\b{_SPELLING}", respell, text)
    return notes if notes != text else None


def _quoting(position: int) -> Callable[[str, Names], str | None]:
    def fill(word: str, names: Names) -> str | None:
        kinds = BUILTINS[word].kinds if word in BUILTINS and word not in names.procedures else ()
        return word if len(kinds) > position and kinds[position].quoted else None

    return fill


def _unless_own(text: str, names: Names) -> str | None:
    return None if re.split(r"\W", text)[0] in names.variables else text


def _unless_call(text: str, names: Names) -> str | None:
    return (
        None if any(word in names.procedures or word in BUILTINS or word in KEYWORDS for word in text.split()) else text
    )


def _if_unknown(text: str, names: Names) -> str | None:
    return text if names.is_unknown(re.split(r"\W", text)[0]) else None


def _statement_like(word: str, names: Names) -> str | None:
    return word if word in BUILTINS and word not in names.procedures and not BUILTINS[word].gives_value else None


def _latin(word: str, names: Names) -> str | None:
    twin = latin_twin(word)
    return twin if twin and names.is_unknown(word) and not names.is_unknown(twin) else None


BLANKS = {
    # Places in a line, which take up no text.
    "start": Blank(r"(?:^|(?<=\|:)|(?<=:\|)|(?<=;))"),
    "inside": Blank(r"(?<=[^\s(;])(?<!\|:)(?<!:\|)(?<![^&]&)"),
    "end": Blank(_END),
    # Signs.
    "sign": Blank(r"[!?:^w]"),
    "broken_sign": Blank(r"<(?![!?:^w]>|[-<= ])(?:\S?>|[^\w\s])|[!?:]>|\([;.|]\)"),
    # Names.
    "name": Blank(_NAME),
    "x": Blank(_PLACE),
    "own": Blank(_SMALL, lambda word, names: word if word in names.variables else None),
    "unknown": Blank(_NAME, _if_unknown),
    "capitalized": Blank(_NAME, lambda word, _: word[0].upper() + word[1:]),
    "uncapitalized": Blank(r"[A-Z]\w*+", lambda word, _: word[0].lower() + word[1:]),
    "variable": Blank(_NAME, lambda word, names: _if_unknown(word, names) and _in_any_case(word, names.variables)),
    "keyword": Blank(_NAME, lambda word, names: _if_unknown(word, names) and _in_any_case(word, KEYWORDS)),
    "procedure": Blank(_NAME, lambda word, names: names.procedure_like(word)),
    "miscased": Blank(_NAME, lambda word, names: _if_unknown(word, names) and names.procedure_like(word)),
    "setting": Blank(_NAME, _statement_like),
    "wants_text": Blank(_NAME, _quoting(0)),
    "wants_text_next": Blank(_NAME, _quoting(1)),
    "lookalike": Blank(r"\w*[Ͱ-ӿ]\w*", _latin),
    # Values.
    "n": Blank(r"\d{1,9}"),
    "atom": Blank(_ATOM),
    "atoms": Blank(rf"{_ATOM}(?:@\d+\.?)?(?:,? *+(?<=[ ,]){_ATOM}(?:@\d+\.?)?)++", _unless_call),
    "value": Blank(rf"[^\s;=][^;\n]*?{_END}"),
    "operand": Blank(rf"[^\s;=][^;\n]*?{_END}", _grouped),
    "values": Blank(rf"[^\s;=<][^;\n]*?{_END}", _spaced),
    "condition": Blank(rf"\S{_INNER}*?(?= *(?:\band\b|\bor\b|&&|\|\||\|:|:\||\)|:? *$))", _grouped),
    "argument": Blank(rf"(?:(?!,){_INNER})++", _grouped),
    "arguments": Blank(rf"{_INNER}*+", _spaced),
    "commas": Blank(rf"(?:(?:(?!,){_INNER})*+,{_INNER}*+)?", _spaced),  # no arguments, or several
    "index": Blank(r"[^\[\]():,\n]+?"),
    "one_less": Blank(rf"(?:(?!,){_INNER})++", _one_less),
    # Words.
    "any": Blank(r".*?"),
    "rest": Blank(r".*?(?= *$)"),
    "prose": Blank(rf"{_NAME}.*?(?= *(?::\| *)*$)", _if_unknown),
    "quoted": Blank(r"[^'\"`\n]*+"),
    "word": Blank(r"[^\W\d][\w#./+-]*+", _unless_own),
    "words": Blank(rf'(?:[^\W\d]|\|)[^"\n]*?{_END}', _unless_own),
    # Music.
    "bar": Blank(r"(?<![:|])\|[|\]]?+(?! *:)"),
    "play": Blank(r"<:>|\(:\)"),
    "note": Blank(_NOTE),
    "notes": Blank(rf"{_NOTE}(?:,? +{_NOTE})++(?!\w)", _spaced),
    "letter": Blank(r"[A-G]"),
    "accidental": Blank(r"##?|bb?|[n♯♭♮]"),
    "spellings": Blank(rf"{_SPELLING}(?:(?:@\d+\.?)?,? +{_SPELLING})*", _respelled),
    "joined": Blank(rf"(?:{_NOTE}){{2,}}+", lambda word, names: _if_unknown(word, names) and _parted(word)),
    "chord": Blank(r"[A-G][#b]?(?:m|M|maj|min|major|minor|dim|aug|sus|add)\d*+(?:(?:b|sus|add)\d)?", _unless_own),
    "short": Blank(r"12|16|24|32|64"),
    "fourfold": Blank(r"\d{1,4}", lambda number, _: str(4 * int(number))),
}


def _parted(word: str) -> str:
    return " ".join(re.findall(_NOTE, word))
