"""Filling in page.html. Its styles, script, pictures and sound all go inside, so that it works offline."""

import json
import re
from base64 import b64encode
from html import escape
from pathlib import Path
from string import Template

from jsbach.errors import printable
from jsbach.music.score import Score
from jsbach.output.notation.model import Sheet
from jsbach.output.web.practice import Practice

DRAWING_SCRIPT = Path(__file__).with_name("drawing.py")

# In tenths of a millimetre, by the most notes that are drawn at them all. The first is for paper.
_WIDTHS = {1000: [2100, 1485, 1050, 742], 4000: [2100, 1050]}
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./(\w+\.js)";\n', re.MULTILINE)


def layout_widths(score: Score) -> list[int]:
    return next((widths for most, widths in _WIDTHS.items() if score.note_count <= most), [2100])


def write_page(score: Score, sheet: Sheet, practice: Practice, pictures: str, mp3: bytes) -> str:
    """`pictures` come from `DRAWING_SCRIPT`, and `mp3` is the sound of the practice's sampler."""
    return Template(_resource("page.html")).substitute(
        title=_text(" ".join((sheet.heading.title or score.title or "Untitled").split("\n"))),
        sheet=Template(_resource("player/sheet.html")).substitute(sheet_texts(score, sheet), pictures=pictures),
        controls=_resource("player/controls.html"),
        recording=b64encode(mp3).decode(),
        data=json.dumps(practice.data(), separators=(",", ":")).replace("<", "\\u003c"),  # no text can end its element
        style=_resource("player/player.css") + _resource("page.css"),
        script=_joined("page.js", set()),
    )


def sheet_texts(score: Score, sheet: Sheet) -> dict[str, str]:
    """As HTML, what stands above and below the music."""
    below = ["\n".join(block.lines) for block in sheet.texts.get(len(sheet.lines[0].measures), ())]
    texts = sheet.heading._asdict() | {"words": "\n\n".join(below) or "\n".join(score.words)}
    return {name: _text(text) for name, text in texts.items()}


def _joined(module: str, taken: set[str]) -> str:
    """A module after those that it imports, as one script: a page opened from a disk may not import files."""
    if module in taken:
        return ""
    taken.add(module)
    text = _resource(f"player/{module}")
    return "".join(_joined(name, taken) for name in _IMPORT.findall(text)) + _IMPORT.sub("", text)


def _text(text: str) -> str:
    return escape("\n".join(map(printable, text.split("\n"))))


def _resource(name: str) -> str:
    return (Path(__file__).parent / name).read_text(encoding="utf-8")
