"""The rows of words over and under a staff: chord symbols, verses, and the names of the notes."""

import re
from collections.abc import Sequence
from fractions import Fraction

from jsbach.music.chords import with_signs
from jsbach.music.events import HELD, ZERO, Syllable
from jsbach.music.marks import ChordSymbol
from jsbach.output.lilypond import words
from jsbach.output.notation.model import Column, Measure, Symbol
from jsbach.output.notation.texts import curled

_NUMBERED = re.compile(r"(\d{1,2}[.)])\s*(\S.*)")
_ACCIDENTALS = {
    "♭": r"\hspace #0.1 \raise #0.45 \fontsize #-1.5 \flat",
    "♯": r"\hspace #0.1 \raise #0.75 \fontsize #-3 \sharp \hspace #0.1",
}


def _with_accidentals(text: str) -> str:
    """They come from the music font, which is always there."""
    pieces = [_ACCIDENTALS.get(piece) or words.quoted(piece) for piece in re.split("([♭♯])", text) if piece]
    return pieces[0] if len(pieces) == 1 else rf"\concat {{ {' '.join(pieces)} }}"


def _stacked(texts: Sequence[str], column: str) -> str:
    lines = list(map(_with_accidentals, texts))
    if len(lines) == 1:
        return lines[0] if lines[0].startswith('"') else rf"\markup {lines[0]}"
    return rf"\markup \override #'(baseline-skip . 2.3) {column} {{ {' '.join(lines)} }}"


def chord_symbols(columns: Sequence[Column]) -> str:
    """Of a staff. Each is a rest with a name: LilyPond then sets it on the row's baseline, and plays nothing."""
    symbols: dict[Fraction, list[str]] = {}
    end = ZERO
    for column in columns:
        for measure in column:
            for time, symbol in measure.timed() if any(symbol.marks for symbol in measure.symbols) else ():
                for mark in symbol.marks:
                    if isinstance(mark, ChordSymbol) and mark.text.strip():
                        symbols.setdefault(end + time, []).extend(curled(with_signs(mark.text)).split("\n"))
        end += column[0].length
    times = sorted(time for time in symbols if time < end)
    text = [f"s{words.span(times[0])}"] if times and times[0] else []
    for time, until in zip(times, [*times[1:], end], strict=False):
        name = _stacked(symbols[time][::-1], r"\override #'(direction . 1) \dir-column")
        text.append(rf"\chordSymbol {name} r{words.span(until - time)}")
    return " ".join(text)


def _heads(measures: Sequence[Measure]) -> list[Symbol]:
    """Those that LilyPond gives a word each: it is told to ignore ties and slurs."""
    return [symbol for measure in measures for symbol in measure.symbols if symbol.tones]


def note_names(measures: Sequence[Measure]) -> list[str]:
    """One row, or none for a line with no note to name."""
    names = []
    for symbol in _heads(measures):
        struck = sorted((tone.pitch for tone in symbol.tones if tone.pitch.midi not in symbol.tied_from), reverse=True)
        spelled = [pitch.letter + "♯" * pitch.alter + "♭" * -pitch.alter for pitch in struck if not symbol.drums]
        names.append(_stacked(spelled, r"\center-column") if spelled else r"\skip 1")
    look = r"\override LyricText.font-family = #'sans \override LyricText.font-size = #-1"
    return [" ".join([look, *names])] if set(names) - {r"\skip 1"} else []


def verses(measures: Sequence[Measure], numbered: bool) -> list[str]:
    """With `numbered`, several verses get numbers though their words have none."""
    sung = _heads(measures)
    count = max((len(symbol.note.lyrics) for symbol in sung), default=0)
    return [
        _verse([symbol.syllable(verse) for symbol in sung], f"{verse + 1}." if numbered and count > 1 else "")
        for verse in range(count)
    ]


def _verse(syllables: list[Syllable | None], number: str) -> str:
    last = max((at for at, syllable in enumerate(syllables) if syllable and syllable.text), default=-1)
    text = []
    is_holding = False
    for at, syllable in enumerate(syllables):
        if syllable and syllable.text:
            shown = syllable.text + "-" * (syllable.hyphen and at == last)
            if found := _NUMBERED.fullmatch(shown):
                number, shown = found.groups()
            text += [rf"\set stanza = {words.quoted(number)}"] if number else []
            number = ""
            # As a plain string, a ~ would be drawn as a tie.
            text.append((r"\markup " if "~" in shown else "") + words.quoted(shown))
            is_holding = syllables[at + 1 : at + 2] == [HELD]
            text += ["--"] if syllable.hyphen and at < last else ["__"] if is_holding else []
        else:
            is_holding = is_holding and syllable == HELD
            text.append("_" if is_holding else r"\skip 1")
    return " ".join(text)
