"""Small tunes for the tests of the ABC reader. All are written for these tests."""

from support import pitches, read_abc

from jsbach.music.choices import PLAIN


def typed(music, header="", key="C"):
    """With no header, the music starts on line 6."""
    return f"X:1\nT:t\nM:4/4\nL:1/4\n{header}K:{key}\n{music}\n"


def tune(music, header="", key="C"):
    """It must read with no warning."""
    score, warnings = warned(typed(music, header, key))
    assert warnings == []
    return score


def warned(text, strict=False):
    """The score, and each warning as its line and message."""
    warnings = []
    score = read_abc(text, strict, warnings.append)
    return score, [(warning.place.line, warning.message) for warning in warnings]


def letters(score):
    return "".join("C D EF G A B"[pitch % 12] for pitch in pitches(score, PLAIN))


def events(score, kind, voice=0):
    return [event for event in score.voices[voice].events if isinstance(event, kind)]


def printed(score, voice=0):
    return " ".join(str(tone.pitch) for note in score.voices[voice].notes for tone in note.tones)
