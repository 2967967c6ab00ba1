"""The LilyPond file: headings, staves, and the blocks that ask for pages and MIDI."""

import textwrap
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from jsbach.errors import display_width
from jsbach.music.events import ZERO, BarStyle
from jsbach.music.score import Score
from jsbach.output.lilypond import music, parts
from jsbach.output.lilypond.words import quoted
from jsbach.output.notation.model import Group, Line, Sheet, Staff
from jsbach.output.notation.style import PageStyle

# Each is written only into a file that uses it.
_DEFINITIONS = {
    "barLength": r"""% The length of a bar is a moment in some versions of LilyPond, and a number in others.
barLength = #(define-music-function (length) (rational?)
  (let ((moment (ly:make-moment length)) (accepts? (object-property 'measureLength 'translation-type?)))
    #{ \set Timing.measureLength = #(if (accepts? moment) moment length) #}))""",
    "chordSymbol": r"""chordSymbol = #(define-event-function (name) (string?)
  #{ -\tweak staff-padding #2.4 -\tweak outside-staff-priority #440 -\tweak extra-spacing-width #'(-0.4 . 0.4)
     ^\markup \sans #name #})""",
}
_LAYOUT = r"""\context { \Voice melismaBusyProperties = #'() \override TupletBracket.bracket-visibility = ##t }
\context { \Score autoBeaming = ##f \override VoltaBracket.font-size = #-2
  \override SpacingSpanner.base-shortest-duration = #(ly:make-moment 1/8) }
\context { \Lyrics \override LyricSpace.minimum-distance = #1 \override LyricHyphen.minimum-distance = #0.8 }"""
_OWN_BAR_LINES = r"""\context { \Score \remove "Timing_translator" \remove "Bar_number_engraver" }
\context { \Staff \consists "Timing_translator" }"""
_BREAK_ANYWHERE = r"""\context { \Voice \remove "Forbid_line_break_engraver" \override Beam.breakable = ##t }"""
_STAVES_AT_FULL_SIZE = 8
_NAME_WIDTH, _TEXT_WIDTH = 18, 80  # in characters
_HEADING_WIDTHS = {"title": 48, "subtitle": 66, "composer": 110}


@dataclass
class _WrittenPart:
    """One line's share of one part."""

    name: str
    reminder: str
    music: str
    verses: list[str]


class Engraving:
    def __init__(self, score: Score, sheet: Sheet, style: PageStyle = PageStyle()) -> None:  # noqa: B008
        self._style = style
        self._score = score
        self._sheet = sheet
        self._staves = [staff for group in self._sheet.groups for staff in group.staves]
        self._parts = parts.cut(self._sheet)
        self._written: dict[int, list[_WrittenPart]] = {}
        columns = zip(*(line.measures for line in self._sheet.lines), strict=True)
        graces = [max(music.grace_length(measure.symbols[0].graces) for measure in column) for column in columns]
        graces = graces if self._sheet.aligned else graces[:1] + [ZERO] * len(graces)
        for staff in self._staves:
            for line in staff.lines:
                self._write(line, music.LineWriter(self._sheet, line, line is staff.lines[0], graces))

    def _write(self, line: Line, writer: music.LineWriter) -> None:
        voice = f"voice{_letters(len(self._written))}"
        self._written[id(line)] = [
            _WrittenPart(
                name=voice if self.in_one_piece else f"{voice}Part{_letters(number)}",
                reminder=writer.reminder(bars.start),
                music="\n".join(map(writer.measure, bars)),
                verses=music.verses(line.measures[bars.start : bars.stop]),
            )
            for number, bars in enumerate(self._parts)
        ]

    @property
    def in_one_piece(self) -> bool:
        return len(self._parts) == 1

    def text(self, midi: bool = True) -> str:
        """Without `midi`, LilyPond only draws the pages."""
        written = [part for line in self._written.values() for part in line]
        body = [_block(f"{part.name} = {{", [part.music]) for part in written]
        midi_block = [_block(r"\midi {", [] if self._sheet.aligned else [_OWN_BAR_LINES])]
        if self.in_one_piece:
            body += [
                _block(r"\score {", [self._page(0), r"\layout { }", *(midi_block if midi else [])]),
                *self._words(),
            ]
        else:
            body += [self._book_part(number) for number in range(len(self._parts))]
            body += [_block(r"\score {", [self._system(self._whole_line, named=False), *midi_block])] if midi else []
        used = [text for name, text in _DEFINITIONS.items() if any(f"\\{name} " in block for block in body)]
        return "\n\n".join([r'\version "2.20.0"', *self._settings(), *used, *body]) + "\n"

    def _settings(self) -> list[str]:
        score = self._score
        fields = {"title": score.title, "subtitle": score.subtitle, "composer": score.composer}
        header = [f"{name} = {_heading(text, name)}" for name, text in fields.items() if text]
        names = [group.name for group in self._sheet.groups] + [staff.name for staff in self._staves]
        widest = max((display_width(line) for name in names for line in _name_lines(name)), default=0)
        paper = [rf"indent = {4 + 2.1 * widest if widest else 0:g}\mm", "markup-system-spacing.padding = #3"]
        paper += [f"#(set-paper-size {quoted(self._style.paper)})", "system-system-spacing.padding = #2.5"]
        paper += [rf"{side}-margin = 15\mm" for side in ("left", "right")] + [r"top-margin = 12\mm"]
        layout = [_LAYOUT] if self._sheet.aligned else [_LAYOUT, _OWN_BAR_LINES]
        if not self._sheet.aligned or any(music.is_crowded(bar) for line in self._sheet.lines for bar in line.measures):
            layout.append(_BREAK_ANYWHERE)
        if all(measure.bar is BarStyle.INVISIBLE for measure in self._sheet.lines[0].measures[:-1]):
            layout.append(r"\context { \Score \omit BarNumber }")
        settings = [
            _block(r"\header {", [*header, "tagline = ##f"]),
            _block(r"\paper {", paper),
            _block(r"\layout {", layout),
        ]
        if len(self._staves) > _STAVES_AT_FULL_SIZE:
            settings.insert(0, f"#(set-global-staff-size {max(6, 20 * _STAVES_AT_FULL_SIZE // len(self._staves))})")
        return settings

    def _book_part(self, number: int) -> str:
        is_last = number == len(self._parts) - 1
        paper = [] if is_last else ["ragged-last-bottom = ##f"]
        paper += ["indent = 0", "bookTitleMarkup = ##f"] if number else []
        score = _block(r"\score {", [self._page(number), r"\layout { }"])
        return _block(r"\bookpart {", [_block(r"\paper {", paper), score, *(self._words() if is_last else [])])

    def _page(self, number: int) -> str:
        return self._system(lambda line: self._written[id(line)][number], named=number == 0)

    def _whole_line(self, line: Line) -> _WrittenPart:
        names = [part.name for part in self._written[id(line)]]
        return _WrittenPart(" \\".join(names), "", "", [])

    def _system(self, part_of: Callable[[Line], _WrittenPart], named: bool) -> str:
        groups = [self._group(group, part_of, named) for group in self._sheet.groups]
        # Bar lines would run through words that stand between staves.
        has_words = any(part.verses for line in self._written.values() for part in line)
        context = "" if len(groups) == 1 else r"\new ChoirStaff " if has_words else r"\new StaffGroup "
        return _block(f"{context}<<", groups, ">>")

    def _group(self, group: Group, part_of: Callable[[Line], _WrittenPart], named: bool) -> str:
        staves = [self._staff(staff, part_of, named) for staff in group.staves]
        return staves[0] if len(staves) == 1 else _block(rf"\new PianoStaff {_with(group.name, named)}<<", staves, ">>")

    def _staff(self, staff: Staff, part_of: Callable[[Line], _WrittenPart], named: bool) -> str:
        voices, lyrics = [], []
        for line in staff.lines:
            part, name = part_of(line), self._written[id(line)][0].name
            inside = filter(None, [part.reminder, r"\dynamicUp" if part.verses else "", f"\\{part.name}"])
            voices.append(rf'\new Voice = "{name}" {{ {" ".join(inside)} }}')
            lyrics += [rf'\new Lyrics \lyricsto "{name}" {{ {verse} }}' for verse in part.verses]
        merged = [r'\consists "Merge_rests_engraver"'] if len(voices) > 1 else []
        return "\n".join([_block(rf"\new Staff {_with(staff.name, named, merged)}<<", voices, ">>"), *lyrics])

    def _words(self) -> list[str]:
        lines = [part for line in self._score.words for part in textwrap.wrap(line, _TEXT_WIDTH) or [""]]
        # One markup for each line, so that a page may break between them.
        markups = [rf"\markup {{ \hspace #8 {quoted(line)} }}" if line else r"\markup \vspace #0.6" for line in lines]
        return ["\n".join([r"\markup \vspace #1", *markups])] if markups else []


def _block(opening: str, items: Iterable[str], closing: str = "}") -> str:
    inside = textwrap.indent("\n".join(items), "  ")
    return f"{opening}\n{inside}\n{closing}" if inside else f"{opening} {closing}"


def _heading(text: str, field: str) -> str:
    lines = [part for line in text.split("\n") for part in _wrapped(line, _HEADING_WIDTHS[field])]
    if field == "composer" and (len(lines) > 1 or len(text) > _TEXT_WIDTH):
        return _column(lines, r"\fontsize #-2 \override #'(baseline-skip . 2.2) \right-column")
    # LilyPond leaves no room under a heading of several lines.
    return quoted(text) if len(lines) == 1 else _column([*lines, " "], r"\center-column")


def _name_lines(name: str) -> list[str]:
    return [part for line in name.split("\n") for part in _wrapped(line, _NAME_WIDTH)][:4]


def _wrapped(line: str, width: int) -> list[str]:
    return [line] if len(line) <= width else textwrap.wrap(line, width, break_on_hyphens=False)


def _column(lines: list[str], command: str) -> str:
    return rf"\markup {command} {{ {' '.join(map(quoted, lines))} }}"


def _with(name: str, named: bool, settings: Iterable[str] = ()) -> str:
    lines = _name_lines(name)
    label = quoted(lines[0]) if len(lines) == 1 else _column(lines, r"\center-column")
    inside = [*([f"instrumentName = {label}"] if name and named else []), *settings]
    return rf"\with {{ {' '.join(inside)} }} " if inside else ""


def _letters(number: int) -> str:
    """A, B ... Z, AA: LilyPond's names hold no digits."""
    return (_letters(number // 26 - 1) if number >= 26 else "") + chr(ord("A") + number % 26)
