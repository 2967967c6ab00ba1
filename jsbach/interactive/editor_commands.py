"""The editor's commands. Each asks for all its values before it changes anything."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from jsbach.errors import JSBachError, counted, limits, listed
from jsbach.interactive.editor_state import Editor
from jsbach.music.choices import PLAIN
from jsbach.music.performance import perform
from jsbach.music.pitch import frequency_of
from jsbach.music.timbre import ENVELOPE_KINDS, WAVEFORM_KINDS, Envelope, Waveform
from jsbach.rendering.files import publish
from jsbach.scorefile import document as rules
from jsbach.scorefile.document import Instrument, Range, Staff, StaffNote, number_text
from jsbach.scorefile.importing import score_of
from jsbach.scorefile.writer import write_document

_ENVELOPE_QUESTIONS = {
    "AD": ("MAXIMUM-AMPLITUDE", "ATTACK-SECONDS"),
    "AR": ("MAXIMUM-AMPLITUDE", "ATTACK-SECONDS", "SUSTAIN-AMPLITUDE", "RELEASE-SECONDS"),
    "ADSR": tuple(rules.ENVELOPE_FIELDS),
}
_SAMPLE_RATE = Range("the samples per second", 1, whole=True)
_PART_COUNT = Range("the number of waveforms", 1, 199, whole=True)
_BITS = ("8", "16", "24", "32")
_SOURCE_EXTENSIONS = (".jsb", ".bzl", ".abc")


class EditorCommand(NamedTuple):
    help: str
    action: Callable[[Editor], None]


COMMANDS: dict[str, EditorCommand] = {}


def _command(names: str, help_line: str) -> Callable[[Callable[[Editor], None]], None]:
    return lambda action: COMMANDS.update(dict.fromkeys(names.split(), EditorCommand(help_line, action)))


@_command("menu help", "List the commands.")
def _menu(editor: Editor) -> None:
    print("Options are:")
    for name, command in sorted(COMMANDS.items()):
        print(f"  {name} - {command.help}")


@_command("echo", "Repeat the rest of the line.")
def _echo(editor: Editor) -> None:
    print(editor.answers.rest_of_line())


@_command("# comment", "Skip the rest of the line.")
def _comment(editor: Editor) -> None:
    editor.answers.rest_of_line()


@_command("quit", "End the editor.")
def _quit(editor: Editor) -> None:
    editor.has_quit = editor.may_drop_changes()


@_command("score-set-time-signature", "Set the time signature.")
def _set_time_signature(editor: Editor) -> None:
    beats, value = editor.number("Beats per bar", rules.BEATS), editor.number("Beat value", rules.BEAT_VALUE)
    editor.document.beats, editor.document.beat_value = int(beats), int(value)


@_command("score-set-tempo", "Set the tempo.")
def _set_tempo(editor: Editor) -> None:
    editor.document.tempo = editor.number("Beats per minute", rules.TEMPO)


@_command("score-read", "Read a .score file, or import an ABC tune or a program.")
def _read(editor: Editor) -> None:
    path = Path(editor.ask("Score filename"))
    if editor.may_drop_changes():
        with editor.using_a_file():
            editor.open(path)


@_command("score-write", "Save the score.")
def _write(editor: Editor) -> None:
    text = write_document(editor.document)
    with editor.using_a_file():
        publish({editor.output_path(_SOURCE_EXTENSIONS): text.encode()})
    editor.saved = text


@_command("score-render", "Write the score's sound to a WAV file.")
def _render(editor: Editor) -> None:
    from jsbach.output.synth import Synthesizer

    with editor.using_a_file():
        path = editor.output_path((*_SOURCE_EXTENSIONS, ".score"))
    rate, bits = int(editor.number("Samples per second", _SAMPLE_RATE)), int(editor.choice("Bits per sample", _BITS))
    score = score_of(editor.document, "")
    performance = perform(score, PLAIN)
    with editor.using_a_file():
        performance.check_sound_limit()
        publish({path: Synthesizer(score, performance, rate, bits).wav()})


@_command("score-add-waveform", "Add a waveform.")
def _add_waveform(editor: Editor) -> None:
    name = editor.new_name("waveform", editor.document.waveforms)
    waveform = Waveform(name, editor.choice("Waveform type", WAVEFORM_KINDS))
    _fill_in(waveform, _waveform_fields(waveform), editor)
    if waveform.kind == "mixed":
        count = int(editor.number("Number of waveforms", _PART_COUNT))
        waveform.parts = tuple(editor.known("waveform", editor.document.waveforms) for _ in range(count))
        rules.check_mixture(waveform.parts)
    editor.document.waveforms[name] = waveform


def _waveform_fields(waveform: Waveform) -> dict[str, Range]:
    return {keyword: rules.WAVEFORM_FIELDS[keyword] for keyword in rules.usual_fields(waveform)}


def _envelope_fields(envelope: Envelope) -> dict[str, Range]:
    return {keyword: rules.ENVELOPE_FIELDS[keyword] for keyword in _ENVELOPE_QUESTIONS[envelope.kind]}


@_command("score-edit-waveform", "Change a waveform's amplitude.")
def _edit_waveform(editor: Editor) -> None:
    waveform = editor.known("waveform", editor.document.waveforms)
    waveform.amplitude = editor.number("Amplitude", rules.WAVEFORM_FIELDS["AMPLITUDE"], waveform.amplitude)


@_command("score-add-envelope", "Add an envelope.")
def _add_envelope(editor: Editor) -> None:
    envelope = Envelope(
        editor.new_name("envelope", editor.document.envelopes), editor.choice("Envelope type", ENVELOPE_KINDS)
    )
    _fill_in(envelope, _envelope_fields(envelope), editor)
    editor.document.envelopes[envelope.name] = envelope


@_command("score-edit-envelope", "Change an envelope's levels and times.")
def _edit_envelope(editor: Editor) -> None:
    envelope = editor.known("envelope", editor.document.envelopes)
    _fill_in(envelope, _envelope_fields(envelope), editor, shows_old=True)


def _fill_in(owner: Waveform | Envelope, fields: dict[str, Range], editor: Editor, shows_old: bool = False) -> None:
    values = {}
    for keyword, allowed in fields.items():
        name = rules.attribute_of(keyword)
        old = getattr(owner, name) if shows_old else None
        values[name] = editor.number(keyword.replace("-", " ").capitalize(), allowed, old)
    vars(owner).update(values)


def _described(owner: Waveform | Envelope, fields: dict[str, Range]) -> str:
    values = (
        f"{name.replace('_', ' ')} {number_text(getattr(owner, name))}" for name in map(rules.attribute_of, fields)
    )
    return f"{owner.name} : {owner.kind}, {', '.join(values)}"


@_command("score-add-instrument", "Add an instrument, made of a waveform and an envelope.")
def _add_instrument(editor: Editor) -> None:
    name = editor.new_name("instrument", editor.document.instruments)
    editor.document.instruments[name] = _instrument(editor, Instrument())


@_command("score-edit-instrument", "Change an instrument's waveform and envelope.")
def _edit_instrument(editor: Editor) -> None:
    instruments = editor.document.instruments
    name = editor.known_name("instrument", instruments)
    instruments[name] = _instrument(editor, instruments[name])


def _instrument(editor: Editor, old: Instrument) -> Instrument:
    return Instrument(
        editor.known("waveform", editor.document.waveforms, old.waveform.name if old.waveform else None),
        editor.known("envelope", editor.document.envelopes, old.envelope.name if old.envelope else None),
    )


@_command("score-add-staff", "Add a staff.")
def _add_staff(editor: Editor) -> None:
    if len(editor.document.staves) >= limits.VOICES:
        raise JSBachError(f"the score has too many staves: the limit is {limits.VOICES:,}")
    name = editor.new_name("staff", editor.document.staves)
    editor.document.staves[name] = Staff(editor.known_name("instrument", editor.document.instruments))
    for weights in editor.document.mixer.values():  # or it would be silent
        weights.setdefault(name, 1.0)


@_command("score-staff-set-instrument", "Give a staff another instrument.")
def _set_instrument(editor: Editor) -> None:
    staff = editor.known("staff", editor.document.staves)
    staff.instrument = editor.known_name("instrument", editor.document.instruments)


@_command("score-staff-add-note", "Add a note to a staff.")
def _add_note(editor: Editor) -> None:
    staff = editor.known("staff", editor.document.staves)
    start = editor.number("Start", rules.START)
    length = rules.length_named(editor.ask("Duration", list(rules.LENGTHS)))
    name = editor.ask("Note")
    rules.pitch_named(name)
    staff.notes.append(StaffNote(start, length, name))


@_command("score-show-staff", "Show a staff's notes: start, length, name and frequency.")
def _show_staff(editor: Editor) -> None:
    name = editor.known_name("staff", editor.document.staves)
    staff = editor.document.staves[name]
    print(name, staff.instrument)
    for note in sorted(staff.notes, key=lambda note: note.start):
        frequency = frequency_of(rules.pitch_named(note.name).midi)
        print(f"{number_text(note.start)} {float(rules.LENGTHS[note.length]):g} {note.name}({frequency:.1f})")


@_command("score-list-waveforms", "List the waveforms.")
def _list_waveforms(editor: Editor) -> None:
    for _, waveform in sorted(editor.document.waveforms.items()):
        parts = f", of {listed(part.name for part in waveform.parts)}" if waveform.parts else ""
        print(_described(waveform, _waveform_fields(waveform)) + parts)


@_command("score-list-envelopes", "List the envelopes.")
def _list_envelopes(editor: Editor) -> None:
    for _, envelope in sorted(editor.document.envelopes.items()):
        print(_described(envelope, _envelope_fields(envelope)))


@_command("score-list-instruments", "List the instruments.")
def _list_instruments(editor: Editor) -> None:
    for name, instrument in sorted(editor.document.instruments.items()):
        waveform, envelope = (part.name if part else "(none)" for part in (instrument.waveform, instrument.envelope))
        print(f"{name} : waveform {waveform}, envelope {envelope}")


@_command("score-list-staves", "List the staves.")
def _list_staves(editor: Editor) -> None:
    for name, staff in sorted(editor.document.staves.items()):
        print(f"{name} : instrument {staff.instrument}, {counted(len(staff.notes), 'note')}")
