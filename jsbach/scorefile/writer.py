"""Writing a .score file. Reading the text and writing it again gives the same bytes."""

from collections.abc import Iterable

from jsbach.music.timbre import Envelope, Waveform
from jsbach.scorefile.document import (
    ENVELOPE_FIELDS,
    WAVEFORM_FIELDS,
    Document,
    Instrument,
    Staff,
    attribute_of,
    number_text,
    usual_fields,
)


def write_document(document: Document) -> str:
    heading = [f"TIME-SIGNATURE {document.beats} {document.beat_value}", f"TEMPO {number_text(document.tempo)}"]
    blocks = [
        *(_waveform(document.waveforms[name]) for name in sorted(document.waveforms)),
        *(_envelope(document.envelopes[name]) for name in sorted(document.envelopes)),
        *(_instrument(name, document.instruments[name]) for name in sorted(document.instruments)),
        *(_staff(name, document.staves[name]) for name in sorted(document.staves)),
        *([_mixer(document.mixer)] if document.mixer else []),
    ]
    return "\n".join(_block("SCORE", (line for block in [heading, *blocks] for line in [*block, ""]))) + "\n"


def _block(heading: str, lines: Iterable[str]) -> list[str]:
    return [heading, *(f"  {line}" if line else "" for line in lines), f"{heading.split()[0]}-END"]


def _field(owner: object, keyword: str) -> str:
    return f"{keyword} {number_text(getattr(owner, attribute_of(keyword)))}"


def _waveform(waveform: Waveform) -> list[str]:
    fields = [
        _field(waveform, keyword)
        for keyword in WAVEFORM_FIELDS
        if keyword in usual_fields(waveform) or _field(waveform, keyword) != _field(Waveform(), keyword)
    ]
    parts = (line for part in waveform.parts for line in _waveform(part))
    return _block(f"WAVEFORM {waveform.name} {waveform.kind}", [*fields, *parts])


def _envelope(envelope: Envelope) -> list[str]:
    return _block(f"ENVELOPE {envelope.name} {envelope.kind}", (_field(envelope, name) for name in ENVELOPE_FIELDS))


def _instrument(name: str, instrument: Instrument) -> list[str]:
    waveform = _waveform(instrument.waveform) if instrument.waveform else []
    return _block(f"INSTRUMENT {name}", [*waveform, *(_envelope(instrument.envelope) if instrument.envelope else [])])


def _staff(name: str, staff: Staff) -> list[str]:
    notes = sorted(staff.notes, key=lambda note: note.start)
    return _block(f"STAFF {name} {staff.instrument}", (f"{number_text(n.start)} {n.length}{n.name}" for n in notes))


def _mixer(mixer: dict[int, dict[str, float]]) -> list[str]:
    lines = []
    for channel, weights in sorted(mixer.items()):
        lines += _block(
            f"CHANNEL {channel}", (f"STAFF {name} {number_text(weights[name])}" for name in sorted(weights))
        )
    return _block("MIXER", lines)
