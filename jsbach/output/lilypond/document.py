"""The LilyPond file: its scores with their staves, and the blocks that ask for pages and MIDI."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from jsbach.music.events import ZERO
from jsbach.music.score import Score
from jsbach.output.lilypond import markup, page, parts, rows, words
from jsbach.output.lilypond.music import LineWriter
from jsbach.output.lilypond.notes import grace_length
from jsbach.output.lilypond.words import block
from jsbach.output.notation.model import Group, Line, Sheet, Staff
from jsbach.output.notation.texts import name_lines
from jsbach.output.style import PageStyle


class _Passage(NamedTuple):
    """One line's share of one score, kept in a variable."""

    name: str
    reminder: str
    music: str


class Engraving:
    def __init__(self, score: Score, sheet: Sheet, style: PageStyle = PageStyle()) -> None:  # noqa: B008
        self._style = style
        self._score = score
        self._sheet = sheet
        self._is_sung = sheet.is_sung
        self._parts = parts.cut(sheet)
        self._scores = [bars for part in self._parts for bars in part]
        graces = [max(grace_length(measure.symbols[0].graces) for measure in column) for column in sheet.columns]
        self._graces = graces if sheet.aligned else graces[:1] + [ZERO] * len(graces)
        self._passages: dict[int, dict[range, _Passage]] = {}  # by the `id` of their line
        for staff in sheet.staves:
            for line in staff.lines:
                self._write(line, LineWriter(sheet, line, line is staff.lines[0], self._graces))

    def _write(self, line: Line, writer: LineWriter) -> None:
        voice = f"voice{_letters(len(self._passages))}"
        self._passages[id(line)] = {
            bars: _Passage(
                name=voice if self.in_one_piece else f"{voice}Part{_letters(number)}",
                reminder=writer.reminder(bars.start),
                music=writer.music(bars),
            )
            for number, bars in enumerate(self._scores)
        }

    @property
    def in_one_piece(self) -> bool:
        return len(self._scores) == 1

    def text(self, midi: bool = True) -> str:
        """Without `midi`, LilyPond only draws the pages."""
        body = [block(f"{each.name} = {{", [each.music]) for line in self._passages.values() for each in line.values()]
        midi_block = block(r"\midi {", [] if self._sheet.aligned else [page.OWN_BAR_LINES])
        if len(self._parts) == 1:
            body += self._contents(self._parts[0], [midi_block] if midi and self.in_one_piece else [])
        else:
            body += map(self._book_part, self._parts)
        if midi and not self.in_one_piece:
            body.append(block(r"\score {", [block("<<", map(self._whole_staff, self._sheet.staves), ">>"), midi_block]))
        music = "\n\n".join(body)
        settings = page.settings(self._sheet, self._style, self._score.composer)
        return "\n\n".join([r'\version "2.20.0"', *settings, *page.definitions(music), music]) + "\n"

    def _book_part(self, part: list[range]) -> str:
        paper = [] if part is self._parts[-1] else ["ragged-last-bottom = ##f"]
        paper += [] if part is self._parts[0] else ["bookTitleMarkup = ##f"]
        return block(r"\bookpart {", [block(r"\paper {", paper), *self._contents(part, [])])

    def _contents(self, part: list[range], outputs: list[str]) -> Iterator[str]:
        texts, scale, share = self._sheet.texts, self._sheet.scale, page.line_share(self._sheet, self._style)
        for bars in part:
            yield from markup.texts(texts.get(bars.start, ()), scale, share, are_last=False)
            layout = block(r"\layout {", ["indent = 0"] if bars.start else [])
            yield block(r"\score {", [self._system(bars), layout, *outputs])
        if part is self._parts[-1]:
            yield from markup.texts(texts.get(part[-1].stop, ()), scale, share, are_last=True)

    def _whole_staff(self, staff: Staff) -> str:
        names = (" ".join(f"\\{each.name}" for each in self._passages[id(line)].values()) for line in staff.lines)
        return block(r"\new Staff <<", (rf"\new Voice {{ {each} }}" for each in names), ">>")

    def _system(self, bars: range) -> str:
        groups = [self._group(group, bars) for group in self._sheet.groups]
        # Bar lines would run through words that stand between staves.
        has_words = self._style.names or self._is_sung
        context = "" if len(groups) == 1 else r"\new ChoirStaff " if has_words else r"\new StaffGroup "
        return block(f"{context}<<", groups, ">>")

    def _group(self, group: Group, bars: range) -> str:
        staves = ["\n".join(self._staff(staff, bars)) for staff in group.staves]
        return staves[0] if len(staves) == 1 else block(rf"\new PianoStaff {_with(group.name, bars)}<<", staves, ">>")

    def _staff(self, staff: Staff, bars: range) -> Iterator[str]:
        voices, names, lyrics = [], [], []
        for line in staff.lines:
            passage, measures = self._passages[id(line)][bars], line.measures[bars.start : bars.stop]
            verses = rows.verses(measures, numbered=not self._score.barred and not bars.start)
            inside = filter(None, [passage.reminder, r"\dynamicUp" if verses else "", f"\\{passage.name}"])
            voices.append(rf'\new Voice = "{passage.name}" {{ {" ".join(inside)} }}')
            names += [(passage.name, row) for row in rows.note_names(measures)] if self._style.names else []
            lyrics += [(passage.name, row) for row in verses]
        settings = [r'\consists "Merge_rests_engraver"'] if len(voices) > 1 else []
        if chords := rows.chord_symbols(list(staff.columns)[bars.start : bars.stop]):
            settings.append(r"\override VerticalAxisGroup.skyline-horizontal-padding = #1.5")  # keeps it over all else
            # A row that began after the staff's grace notes would be put below it.
            graces = rf"\grace s{words.span(self._graces[bars.start])} " if self._graces[bars.start] else ""
            yield rf"\new ChordNames {{ {graces}{chords} }}"
        yield block(rf"\new Staff {_with(staff.name, bars, settings)}<<", voices, ">>")
        yield from (rf'\new Lyrics \lyricsto "{voice}" {{ {row} }}' for voice, row in [*names, *lyrics])


def _with(name: str, bars: range, settings: Iterable[str] = ()) -> str:
    lines = name_lines(name)
    label = (r"\markup " if len(lines) > 1 else "") + words.column(lines, "center")
    inside = [*([f"instrumentName = {label}"] if lines and not bars.start else []), *settings]
    return rf"\with {{ {' '.join(inside)} }} " if inside else ""


def _letters(number: int) -> str:
    """A, B ... Z, AA: LilyPond's names hold no digits."""
    return (_letters(number // 26 - 1) if number >= 26 else "") + chr(ord("A") + number % 26)
