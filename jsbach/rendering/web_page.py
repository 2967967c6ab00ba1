"""Making the web page: Verovio draws the score while the sound is being made."""

from importlib.util import find_spec
from pathlib import Path

from jsbach.output.web import DRAWING_SCRIPT, Page
from jsbach.rendering.piece import PAGE_SOUND, Piece
from jsbach.rendering.tools import VEROVIO
from jsbach.rendering.workshop import Workshop

_SECONDS_A_NOTE = 0.05


def draw_page(piece: Piece, workshop: Workshop) -> tuple[Page, str]:
    if not find_spec("verovio"):
        raise ModuleNotFoundError(name="verovio")
    page, folder = Page(piece.score, piece.performance, piece.sheet), workshop.new_folder()
    (folder / "piece.musicxml").write_text(page.musicxml, encoding="utf-8")
    layouts = [f"{name}={width}" for name, width in page.widths.items()]
    arguments = ["-P", str(DRAWING_SCRIPT), "piece.musicxml", *layouts]
    with workshop.run(VEROVIO, arguments, folder, _SECONDS_A_NOTE * piece.size, read=True) as run:
        assert run.process.stdout
        pictures = run.process.stdout.read()
        run.finish()
    return page, pictures.decode()


def finish_page(piece: Piece, page: Page, pictures: str) -> None:
    if isinstance(sound := piece.made.get(PAGE_SOUND), Path):
        piece.made[".html"] = page.html(pictures, sound.read_bytes()).encode()
