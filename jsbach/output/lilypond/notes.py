"""One symbol as LilyPond music: its heads, with all that is attached to them."""

from fractions import Fraction

from jsbach.music.events import ZERO, Note, Tone
from jsbach.music.marks import Ornament, SlurStyle, Tremolo
from jsbach.music.pitch import step_of
from jsbach.output.lilypond import words
from jsbach.output.notation import drums
from jsbach.output.notation.model import Symbol
from jsbach.output.notation.rhythm import grace_shape

_DRUM_HEADS = {"normal": "default", "x": "cross", "circle-x": "xcircle", "diamond": "harmonic", "triangle": "triangle"}
_MIDDLE_LINE = step_of("B", 4)
_GRACE_SLUR = r"\=grace"
_SIDES = {None: "", True: "_", False: "^"}
_AFTER_THE_NOTE = {
    Ornament.BREATH: r"\breathe",
    Ornament.SHORT_PHRASE: r"\phraseMark #1",
    Ornament.MEDIUM_PHRASE: r"\phraseMark #2",
    Ornament.LONG_PHRASE: r"\phraseMark #3",
}


def written(symbol: Symbol, whole_bar_rest: str, bars: int = 1) -> str:
    """A rest that fills its bar may stand for several."""
    is_unseen = symbol.note.hidden or symbol.doubled
    slides = bool(symbol.tones) and Ornament.SLIDE in symbol.marks
    if symbol.fills_bar or (symbol.note.hidden and not symbol.tuplet):
        text = ("s" if is_unseen else whole_bar_rest) + words.span(symbol.length) + f"*{bars}" * (bars > 1)
    else:
        head = _heads(symbol.tones, symbol.drums, slides) if symbol.tones else "s" if is_unseen else "r"
        text = head + words.duration(symbol.shape, symbol.stretch) + _tremolo(symbol)
    if len(symbol.tones) == 1 and not slides:
        text += _tie(symbol.tones[0])
    if symbol.beam_after != symbol.beam_before:
        text += "[" if symbol.beam_after else "]"
    text += _GRACE_SLUR + ")" if symbol.grace_slur else ""
    text += "".join(_slur(nested, ")") for nested in symbol.slurs_ending)
    text += "".join(_slur(nested, "(", symbol.slur_styles[nested]) for nested in symbol.slurs_starting)
    text += "".join(map(words.mark, symbol.marks))
    if symbol.note.graces_after and symbol.offset + symbol.length >= symbol.note.duration:
        text = rf"\afterGrace {text} {{ {' '.join(_grace_notes(symbol.note.graces_after, symbol.drums))} }}"
    before = [r"\once \oneVoice"] * symbol.centred + [r"\once \set fingeringOrientations = #'(left)"] * slides
    return " ".join([*before, text, *(after for mark, after in _AFTER_THE_NOTE.items() if mark in symbol.marks)])


def _heads(tones: tuple[Tone, ...], are_drums: bool, slides: bool = False) -> str:
    names = [_drum(tone) if are_drums else words.pitch(tone.pitch) + "!" * tone.shows_accidental for tone in tones]
    if len(tones) == 1 and not slides:
        return names[0]
    names[0] += r"\slide" * slides
    return f"<{' '.join(name + _tie(tone) for name, tone in zip(names, tones, strict=True))}>"


def _drum(tone: Tone) -> str:
    """It keeps its key as its pitch, for LilyPond's MIDI file."""
    place = drums.place(tone.pitch.midi)
    return rf"\drum #{place.pitch.step - _MIDDLE_LINE} #'{_DRUM_HEADS[place.head]} {words.pitch(tone.pitch)}"


def _tie(tone: Tone) -> str:
    return (r"\dotted ~" if tone.dotted_tie else "~") if tone.tied else ""


def _tremolo(symbol: Symbol) -> str:
    strokes = [mark.strokes for mark in symbol.marks if isinstance(mark, Tremolo) and symbol.tones]
    return f":{4 << (strokes[0] + symbol.shape.flags)}" if strokes else ""


def _slur(nested: int, end: str, style: SlurStyle = SlurStyle()) -> str:  # noqa: B008
    """One with others inside it is a phrasing slur, which LilyPond keeps clear of them."""
    name = rf"\={nested}" if nested > 1 else ""
    return _SIDES[style.below] + r"\dotted " * style.dotted + name + "\\" * bool(nested) + end


def grace_length(graces: tuple[Note, ...]) -> Fraction:
    return sum((grace_shape(grace).length for grace in graces), ZERO)


def graces_before(symbol: Symbol, padded_to: Fraction = ZERO) -> list[str]:
    graces = symbol.graces
    if not graces and not padded_to:
        return []
    notes = _grace_notes(graces, symbol.drums)
    if symbol.grace_slur:
        notes[0] += _GRACE_SLUR + "("
    if padded_to > grace_length(graces):
        notes.insert(0, "s" + words.span(padded_to - grace_length(graces)))
    return [r"\slashedGrace {" if graces and graces[0].slashed else r"\grace {", *notes, "}"]


def _grace_notes(graces: tuple[Note, ...], are_drums: bool) -> list[str]:
    notes = [_heads(grace.tones, are_drums) + words.duration(grace_shape(grace)) for grace in graces]
    if len(graces) > 1 and all(grace_shape(grace).flags for grace in graces):
        notes[0] += "["
        notes[-1] += "]"
    return notes
