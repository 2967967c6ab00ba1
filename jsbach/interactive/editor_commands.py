"""The editor's commands. Each asks for all its values before it changes anything."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, Protocol, TypeVar

from jsbach import reading
from jsbach.errors import JSBachError, counted, did_you_mean, limits, shortened
from jsbach.inputs.options import ReadOptions
from jsbach.music.performance import perform
from jsbach.music.pitch import frequency_of
from jsbach.music.timbre import ENVELOPE_KINDS, Envelope, Waveform
from jsbach.rendering.files import publish
from jsbach.scorefile import document as rules
from jsbach.scorefile.document import Document, Instrument, Range, Staff, StaffNote, number_text
from jsbach.scorefile.exporting import document_of
from jsbach.scorefile.importing import score_of
from jsbach.scorefile.writer import write_document

T = TypeVar("T")

_SIMPLE_WAVEFORMS = ("sine", "square", "sawtooth", "triangle")
_ENVELOPE_QUESTIONS = {
    "AD": ("MAXIMUM-AMPLITUDE", "ATTACK-SECONDS"),
    "AR": ("MAXIMUM-AMPLITUDE", "ATTACK-SECONDS", "SUSTAIN-AMPLITUDE", "RELEASE-SECONDS"),
    "ADSR": tuple(rules.ENVELOPE_FIELDS),
}
_SAMPLE_RATE = Range("the samples per second", 1, whole=True)
_BITS = ("8", "16", "24", "32")
_SOURCE_EXTENSIONS = (".jsb", ".bzl", ".abc")


class Answers(Protocol):
    is_interactive: bool

    def word(self, prompt: str, choices: list[str]) -> str: ...
    def rest_of_line(self) -> str: ...
    def lines(self) -> Iterator[str]: ...


class Editor:
    def __init__(self, answers: Answers, options: ReadOptions) -> None:
        self.answers = answers
        self.options = options
        self.document = Document()
        self.saved = write_document(self.document)
        self.has_quit = False

    def open(self, path: Path) -> None:
        score = reading.read(path, replace(self.options, stdin=self.answers.lines()))
        self.document = document_of(score, perform(score), self.options.notify)
        if reading.Kind.of(path) is reading.Kind.SCORE:
            self.saved = write_document(self.document)

    def may_drop_changes(self) -> bool:
        if not self.answers.is_interactive or write_document(self.document) == self.saved:
            return True
        return self.ask("Drop the unsaved changes? (yes or no)", ["yes", "no"]).lower() in ("y", "yes")

    def ask(self, question: str, choices: list[str] | None = None, old: object = None) -> str:
        return self.answers.word(f"{question}: " if old is None else f"{question}({old}): ", choices or [])

    def number(self, question: str, allowed: Range, old: float | None = None) -> float:
        return allowed.read(self.ask(question, old=None if old is None else number_text(old)))

    def choice(self, question: str, choices: tuple[str, ...]) -> str:
        return rules.one_of(self.ask(question, list(choices)), choices, f"the {question.lower()}")

    def known_name(self, kind: str, known: Mapping[str, object], old: str | None = None) -> str:
        name = self.ask(f"{kind.capitalize()} name", sorted(known), old)
        if name not in known:
            raise JSBachError(f"there is no {kind} {shortened(name)}", hint=did_you_mean(name, known))
        return name

    def known(self, kind: str, known: Mapping[str, T], old: str | None = None) -> T:
        return known[self.known_name(kind, known, old)]

    def new_name(self, kind: str, known: Mapping[str, object]) -> str:
        name = self.ask(f"{kind.capitalize()} name")
        if name in known or not name.isprintable():
            raise JSBachError(f"the name {shortened(name)} is taken by another {kind}, or holds control characters")
        return name

    def output_path(self, spared: tuple[str, ...]) -> Path:
        path = Path(self.ask("Filename"))
        if path.suffix.lower() in spared or not path.name:
            raise JSBachError(f"{path} is no name for this kind of file: choose another extension")
        return path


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
        editor.open(path)


@_command("score-write", "Save the score.")
def _write(editor: Editor) -> None:
    text = write_document(editor.document)
    publish({editor.output_path(_SOURCE_EXTENSIONS): text.encode()})
    editor.saved = text


@_command("score-render", "Write the score's sound to a WAV file.")
def _render(editor: Editor) -> None:
    from jsbach.output.synth import Synthesizer

    path = editor.output_path((*_SOURCE_EXTENSIONS, ".score"))
    rate, bits = int(editor.number("Samples per second", _SAMPLE_RATE)), int(editor.choice("Bits per sample", _BITS))
    score = score_of(editor.document, "")
    performance = perform(score)
    performance.check_sound_limit()
    publish({path: Synthesizer(score, performance, rate, bits).wav()})


@_command("score-add-waveform", "Add a waveform.")
def _add_waveform(editor: Editor) -> None:
    name = editor.new_name("waveform", editor.document.waveforms)
    kind = editor.choice("Waveform type", _SIMPLE_WAVEFORMS)
    editor.document.waveforms[name] = Waveform(
        name, kind, editor.number("Amplitude", rules.WAVEFORM_FIELDS["AMPLITUDE"])
    )


@_command("score-edit-waveform", "Change a waveform's amplitude.")
def _edit_waveform(editor: Editor) -> None:
    waveform = editor.known("waveform", editor.document.waveforms)
    waveform.amplitude = editor.number("Amplitude", rules.WAVEFORM_FIELDS["AMPLITUDE"], waveform.amplitude)


@_command("score-add-envelope", "Add an envelope.")
def _add_envelope(editor: Editor) -> None:
    envelope = Envelope(
        editor.new_name("envelope", editor.document.envelopes), editor.choice("Envelope type", ENVELOPE_KINDS)
    )
    _fill_in(envelope, editor, shows_old=False)
    editor.document.envelopes[envelope.name] = envelope


@_command("score-edit-envelope", "Change an envelope's levels and times.")
def _edit_envelope(editor: Editor) -> None:
    _fill_in(editor.known("envelope", editor.document.envelopes), editor, shows_old=True)


def _fill_in(envelope: Envelope, editor: Editor, shows_old: bool) -> None:
    values = {}
    for keyword in _ENVELOPE_QUESTIONS[envelope.kind]:
        name = rules.attribute_of(keyword)
        old = getattr(envelope, name) if shows_old else None
        values[name] = editor.number(keyword.replace("-", " ").capitalize(), rules.ENVELOPE_FIELDS[keyword], old)
    vars(envelope).update(values)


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
    for name, waveform in sorted(editor.document.waveforms.items()):
        print(f"{name} : {waveform.kind}, amplitude {number_text(waveform.amplitude)}")


@_command("score-list-envelopes", "List the envelopes.")
def _list_envelopes(editor: Editor) -> None:
    for name, envelope in sorted(editor.document.envelopes.items()):
        attributes = map(rules.attribute_of, _ENVELOPE_QUESTIONS[envelope.kind])
        values = (f"{each.replace('_', ' ')} {number_text(getattr(envelope, each))}" for each in attributes)
        print(f"{name} : {envelope.kind}, {', '.join(values)}")


@_command("score-list-instruments", "List the instruments.")
def _list_instruments(editor: Editor) -> None:
    for name, instrument in sorted(editor.document.instruments.items()):
        waveform, envelope = (part.name if part else "(none)" for part in (instrument.waveform, instrument.envelope))
        print(f"{name} : waveform {waveform}, envelope {envelope}")


@_command("score-list-staves", "List the staves.")
def _list_staves(editor: Editor) -> None:
    for name, staff in sorted(editor.document.staves.items()):
        print(f"{name} : instrument {staff.instrument}, {counted(len(staff.notes), 'note')}")
