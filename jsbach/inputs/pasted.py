"""Undoing what mail, chats, web pages and word processors do to a text. A clean file comes out as it went in."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from jsbach.inputs.kinds import COMMENT, Kind, kind_shown
from jsbach.inputs.lookalikes import plain_twin
from jsbach.music.key import MODE_PATTERN

Edit = tuple[int, int, str]  # the start and the end of a stretch, and what takes its place


class Repair(NamedTuple):
    name: str  # for the notice
    kinds: tuple[Kind, ...]
    clues: tuple[str, ...]  # a text with none of these is not searched. With no clues: a text in ASCII.
    pattern: str
    mend: Callable[[str], str] = lambda _: ""
    spares_words: bool = True  # it leaves titles, comments and quoted text as they are


class Mended:
    """A text that can be edited, and still tell where each of its characters came from."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.undone: list[str] = []
        self._moves: list[list[tuple[int, int]]] = []  # for each round of edits: offsets after it, and before it

    def edit(self, name: str, edits: Iterable[Edit]) -> None:
        pieces: list[str] = []
        moves = [(0, 0)]
        taken = size = 0
        for start, end, replacement in edits:
            if replacement != self.text[start:end]:
                pieces += self.text[taken:start], replacement
                size, taken = size + start - taken + len(replacement), end
                moves.append((size, end))
        if pieces:
            self.text = "".join([*pieces, self.text[taken:]])
            self._moves.append(moves)
            self.undone += [] if name in self.undone else [name]

    def original_offset(self, offset: int) -> int:
        for moves in reversed(self._moves):
            after, before = moves[bisect_right(moves, offset, key=lambda move: move[0]) - 1]
            offset += before - after
        return offset


def _unescaped(entity: str) -> str:
    from html import unescape

    return unescape(re.sub("(?:amp;)+(?=.)", "", entity)).replace("\xa0", " ")


def _reread(garbled: str) -> str:
    """UTF-8 that was shown as Windows-1252, and saved so."""
    data = b"".join(character.encode("cp1252", "ignore") or character.encode("latin-1") for character in garbled)
    return data.decode(errors="ignore") or garbled


def _unquoted(code: str) -> str:
    from quopri import decodestring

    return decodestring(code.encode()).decode(errors="replace")


def _typed(character: str) -> str:
    twin = _TWINS.get(character) or plain_twin(character) or ""
    return twin if len(twin) == 1 or "/" in twin else character


def _unjoined(line: str) -> str:
    """A tune on one line. Its music starts after the key's mode."""
    line = re.sub(rf" K: ?\S+(?: {MODE_PATTERN}\w*)? ", lambda key: f"{key[0][:-1]}\n", line, count=1)
    return re.sub(r"(?<=\S) (?=[A-Zw]:[^|:])", "\n", line)


_ALL, _ABC, _DATA = tuple(Kind), (Kind.ABC,), (Kind.ABC, Kind.SCORE)
_WORDS = {
    Kind.PROGRAM: rf'{COMMENT}|"[^"\n]*"|“[^”\n]*”',
    Kind.ABC: r'^[^\S\n]*[A-DF-HN-PRSTWZrw+]:.*|%.*|"[^"\n]*"',
    Kind.SCORE: r"(?!)",
}
_TAGS = r"(?i:</?(?:p|div|code|span|font|b|i|u|em|strong|tt|blockquote)(?: [^<>\n]*=[^<>\n]*)?>)"
# Only those that mail needs, for one such tune may stand in a clean book, where =EF is two notes and =200 a tempo.
_MAIL_CODE = r"=3D|=\n|^=2E|(?<!/\d)=(?:20|09|0D|0A)|=[CD][0-9A-F]=[89AB][0-9A-F]|=[EF][0-9A-F](?:=[89AB][0-9A-F]){2,3}"
_CONTINUED = "[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]"
_TWINS = {"‚": ",", "‛": "'", "ʼ": "'", "‹": "<", "›": ">", "¼": "1/4", "½": "1/2", "¾": "3/4", "⅛": "1/8", "⅜": "3/8"}
_DASHES = "[‐‑‒–—―−]"
_INVISIBLE = "[\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]"

# These come first, as they may hide what kind of file this is.
_MARKUP = (
    Repair("HTML tags", _ALL, ("<br", "<BR"), r"(?i:<br ?/?>)[^\S\n]*$", spares_words=False),
    Repair("HTML tags", _DATA, ("<br", "<BR"), r"(?i:<br ?/?>)", lambda _: "\n", False),
    Repair("HTML tags", _DATA, ("</",), r"(?i:</(?:p|div)>)(?=.)", lambda _: "\n", False),
    Repair("HTML tags", _DATA, ("</",), _TAGS, spares_words=False),
    Repair("the codes of a mail", _ABC, ("=3D",), _MAIL_CODE, _unquoted, False),
    # Half undone by hand, a text keeps the codes at its line ends. Elsewhere, =FA may be two notes.
    Repair("the codes of a mail", _ABC, ("=20\n", "=\n"), r"(?<!/\d)=20$|=\n", _unquoted),
    Repair("lost line ends", _ABC, ("\\nK:",), r"(?:\\r)?\\n", lambda _: "\n", False),
    Repair("lost line ends", _ABC, ("\vK:",), r"\v", lambda _: "\n", False),
    Repair("lost line ends", _ABC, (" K:",), r"^X: ?\d+ (?=.* K:.*\|).*", _unjoined),
    Repair("look-alike signs", _ABC, ("：",), "(?<=^[A-Za-z])：", _typed),
    Repair("HTML entities", _ABC, ("&",), r"&(?:shy|lrm|rlm|#173|#8203);", spares_words=False),
    Repair("invisible characters", _DATA, (), _INVISIBLE, spares_words=False),
    Repair("invisible characters", _ABC, (), "[\u200c\u200d\ufe0f]"),  # in words, they shape letters and emoji
    Repair("invisible characters", (Kind.PROGRAM,), (), "[\xad\u200e\u200f\u202a-\u202e\u2066-\u2069]"),
)
_TYPOGRAPHY = (
    Repair("a mail's signature", _ALL, ("\n--", "\nSent from "), r"^(?:-- ?$|Sent from my )(?s:.*?)(?=^X:|\Z)"),
    Repair("garbled accents", _DATA, ("Ã", "Â", "â€"), f"[ÂÃ]{_CONTINUED}|â€{_CONTINUED}", _reread, False),
    Repair("HTML entities", _DATA, ("&",), r"&(?:amp;)*#?[A-Za-z0-9]{2,12};", _unescaped),
    Repair("ligatures", _ALL, (), "[\ufb00-\ufb06]", lambda letters: unicodedata.normalize("NFKC", letters)),
    Repair("curly quotes", _ABC, (), r'[“”„«][^“”„«»"\n]*[“”»"]|"[A-G][^\s"“”]{0,9}”', lambda said: f'"{said[1:-1]}"'),
    Repair("curly quotes", _ABC, (), "[‘’′´‚‛ʼ]", _typed),
    Repair("special hyphens", _ABC, (), "[‐‑]", _typed, False),
    Repair("long dashes", _ABC, (), _DASHES, _typed),
    Repair("long dashes", (Kind.SCORE,), (), f"{_DASHES}(?=(?:END|SIGNATURE|SECONDS|AMPLITUDE|STAFF)\\b)", _typed),
    Repair("look-alike signs", _ABC, (), "[˜∼ˆ│∣¦∶⁄‹›\uff01-\uff5e]|(?<!\\d)[¼½¾⅛⅜]", _typed),
)
_MARGINS = {"a mail's quoting": r"(?m)^ *(?:>|&gt;)(?: ?(?:>|&gt;))* ?", "line numbers": r"(?m)^ *\d+(?:[.:|]?\s|$)"}
_MARGINS |= {"marks in the margin": r"(?m)^ *[|•*+-] ?"}
_LANGUAGE = r"(?:(?P<language>[\w+-]+)[^\S\n]*$)"
_OUR_LANGUAGES = (None, "abc", "jsbach", "bazilio", "score")
# These stand before and after a piece. In a program, three tildes start a comment.
_FENCES = (
    Repair("a Markdown fence", _ALL, ("```",), rf"^[^\S\n]*`{{3,}}{_LANGUAGE}?|`{{3,}}[^\S\n]*$"),
    Repair("a Markdown fence", _DATA, ("\n~~~",), rf"^~~~+(?:{_LANGUAGE}|$)"),
    Repair("HTML tags", _ALL, ("</pre>", "</PRE>", "</score>"), r"(?i:</?(?:pre|score)(?: [^<>\n]*)?>)"),
    Repair("a forum's tags", _ALL, ("[/code]", "[/CODE]", "[/abc]"), r"(?i:\[/?code\]|\[/abc\]|\[abc\](?=\s*X:))"),
)


def mended(text: str, named: Kind | None) -> tuple[Mended, Kind]:
    """The text as its author typed it, and its kind. `named` is the kind that the file's name tells, if any."""
    if kind := named or kind_shown(text):
        return _mended_as(kind, text), kind
    attempts = ((_mended_as(kind, text), kind) for kind in Kind)
    return next((pair for pair in attempts if pair[1].shows_in(pair[0].text)), (Mended(text), Kind.PROGRAM))


def _mended_as(kind: Kind, text: str) -> Mended:
    result = Mended(text)
    _repair(result, kind, _MARKUP)
    for name, margin in _MARGINS.items():
        if not kind.shows_in(result.text):
            result.edit(name, _margin_edits(result.text, kind, margin))
    for fence in _called_for(_FENCES, result, kind):
        result.edit(fence.name, _fence_edits(result.text, kind, fence.pattern))
    _repair(result, kind, _TYPOGRAPHY)
    return result


def _repair(result: Mended, kind: Kind, repairs: Iterable[Repair]) -> None:
    for name, _, _, pattern, mend, spares_words in _called_for(repairs, result, kind):
        matches = _matches(pattern, result.text, kind, spares_words)
        result.edit(name, ((*match.span(), mend(match[0])) for match in matches))


def _called_for(repairs: Iterable[Repair], result: Mended, kind: Kind) -> Iterator[Repair]:
    for repair in repairs:
        text, clues = result.text, repair.clues
        if kind in repair.kinds and (any(clue in text for clue in clues) if clues else not text.isascii()):
            yield repair


def _matches(pattern: str, text: str, kind: Kind, spares_words: bool) -> Iterator[re.Match[str]]:
    spared = _WORDS[kind] if spares_words or kind is Kind.PROGRAM else "(?!)"
    return (match for match in re.finditer(f"(?m)(?P<found>{pattern})|{spared}", text) if match["found"])


def _margin_edits(text: str, kind: Kind, margin: str) -> list[Edit]:
    """If the lines with this margin hold a piece, the margin goes, and so does what stands before and after them."""
    margins = list(re.finditer(margin, text))
    if not margins:
        return []
    start, end = margins[0].start(), (text + "\n").index("\n", margins[-1].end())
    inside = re.sub(margin, "", text[start:end])
    if not any(kind.shows_in(part) for part in re.split(r"```\w*", inside)):
        return []
    return [(0, start, ""), *((*match.span(), "") for match in margins), (end, len(text), "")]


def _fence_edits(text: str, kind: Kind, pattern: str) -> Iterator[Edit]:
    """The fences go. So does the prose around a fenced piece, and a block in another language."""
    fences = list(_matches(pattern, text, kind, spares_words=False))
    ends = [0, *(offset for fence in fences for offset in fence.span()), len(text)]
    stretches = list(pairwise(ends))[::2]
    holds_piece = [kind.shows_in(text[start:end]) for start, end in stretches]
    is_fenced = any(holds_piece[1::2])
    for number, (start, end) in enumerate(stretches):
        if is_fenced:
            is_prose = not number % 2 or fences[number - 1].groupdict().get("language") not in _OUR_LANGUAGES
        else:  # it was copied from after its opening fence
            is_prose = number == len(fences) == 1 and holds_piece[0] and "|" not in text[start:end]
        if is_prose and not holds_piece[number] and text[start:end].strip():
            yield start, end, "\n"
        if number < len(fences):
            yield *fences[number].span(), ""
