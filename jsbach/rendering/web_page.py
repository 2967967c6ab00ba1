"""Making the web page: Verovio draws the score while the sound is being made."""

from importlib.util import find_spec

from jsbach.output.notation.model import Sheet
from jsbach.output.web import DRAWING_SCRIPT, Page
from jsbach.rendering.mp3 import encode
from jsbach.rendering.sound import record
from jsbach.rendering.steps import Task
from jsbach.rendering.tools import VEROVIO
from jsbach.rendering.workshop import Job

_SECONDS_A_NOTE = 0.05
_SMALL = ("-b:a", "80k")  # enough so to be mailed; a constant rate lets browsers seek exactly


def web_page(task: Task, sheet: Sheet) -> str:
    if not find_spec("verovio"):
        raise ModuleNotFoundError(name="verovio")
    sound = Job(lambda: encode(task, record(task), _SMALL))
    page = Page(task.score, task.performance, sheet)
    return page.html(_pictures(task, page), sound.wait().read_bytes())


def _pictures(task: Task, page: Page) -> str:
    folder = task.workshop.new_folder()
    (folder / "piece.musicxml").write_text(page.musicxml, encoding="utf-8")
    layouts = [f"{name}={width}" for name, width in page.widths.items()]
    arguments = ["-P", str(DRAWING_SCRIPT), "piece.musicxml", *layouts]
    with task.workshop.run(VEROVIO, arguments, folder, _SECONDS_A_NOTE * task.printed_size, read=True) as run:
        assert run.process.stdout
        pictures = run.process.stdout.read()
        run.finish()
    return pictures.decode()
