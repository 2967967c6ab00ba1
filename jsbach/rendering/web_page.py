"""Making the web page: Verovio draws the score while the notes that it is played from are recorded."""

from dataclasses import replace
from importlib.util import find_spec

from jsbach.errors import ignore
from jsbach.music.choices import PLAIN
from jsbach.music.performance import perform
from jsbach.output.musicxml import write_musicxml
from jsbach.output.notation.model import Sheet
from jsbach.output.web import DRAWING_SCRIPT, Practice, layout_widths, write_page
from jsbach.output.web.sampler import Sampler
from jsbach.rendering.mp3 import encode
from jsbach.rendering.sound import record
from jsbach.rendering.steps import Task
from jsbach.rendering.tools import VEROVIO
from jsbach.rendering.workshop import Job

_SECONDS_A_NOTE = 0.05
_SMALL = ("-b:a", "64k", "-ac", "1")  # enough so to be mailed


def web_page(task: Task, sheet: Sheet) -> str:
    if not find_spec("verovio"):
        raise ModuleNotFoundError(name="verovio")
    settings = task.settings
    own_waveforms = settings.synth in (None, "builtin") and not settings.soundfont
    practice = Practice(task.score, sheet, settings.choices, own_waveforms)
    recording = Job(lambda: _recording(task, practice.sampler))
    return write_page(task.score, sheet, practice, _pictures(task, sheet), recording.wait())


def _recording(task: Task, sampler: Sampler) -> bytes:
    if not sampler.slots:
        return b""
    if {"wav", "mp3"}.intersection(task.settings.formats):  # those tell which synthesizer plays
        task = replace(task, settings=replace(task.settings, notify=ignore))
    score = sampler.score()
    task = replace(task, score=score, performance=perform(score, PLAIN))
    return encode(task, record(task), _SMALL).read_bytes()


def _pictures(task: Task, sheet: Sheet) -> str:
    folder = task.workshop.new_folder()
    (folder / "piece.musicxml").write_text(write_musicxml(task.score, sheet), encoding="utf-8")
    arguments = ["-P", str(DRAWING_SCRIPT), "piece.musicxml", *map(str, layout_widths(task.score))]
    with task.workshop.run(VEROVIO, arguments, folder, _SECONDS_A_NOTE * task.printed_size, read=True) as run:
        assert run.process.stdout
        pictures = run.process.stdout.read()
        run.finish()
    return pictures.decode()
