"""Filling in page.html. Its styles, script, pictures and sound all go inside, so that it works offline."""

import json
from base64 import b64encode
from html import escape
from pathlib import Path
from string import Template

from jsbach.errors import printable
from jsbach.music.performance import Performance
from jsbach.music.score import Score
from jsbach.music.verses import sung_lines
from jsbach.output.musicxml import write_musicxml
from jsbach.output.notation.model import Sheet
from jsbach.output.web.timeline import timeline

_WIDTHS = {"wide": 2100, "narrow": 1050}  # for a desk or paper, and for a phone
_MOST_NOTES_DRAWN_TWICE = 4000


DRAWING_SCRIPT = Path(__file__).with_name("drawing.py")


class Page:
    """Its `musicxml` is drawn at its `widths` by `DRAWING_SCRIPT`, and the pictures are then given to `html`."""

    def __init__(self, score: Score, performance: Performance, sheet: Sheet) -> None:
        self._score = score
        self._performance = performance
        self._sheet = sheet
        self.musicxml = write_musicxml(score, self._sheet)
        self.widths = _WIDTHS if score.note_count <= _MOST_NOTES_DRAWN_TWICE else {"only": _WIDTHS["wide"]}

    def html(self, pictures: str, mp3: bytes) -> str:
        score, performance = self._score, self._performance
        notes = timeline(score, performance, self._sheet)
        data = {"duration": performance.duration, "notes": notes, "lines": sung_lines(performance)}
        return Template(_resource("page.html")).substitute(
            title=_text(score.title),
            subtitle=_text(score.subtitle),
            composer=_text(score.composer),
            words=_text("\n".join(score.words)),
            pictures=pictures,
            sound=b64encode(mp3).decode(),
            data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),  # no text can end its element
            style=_resource("page.css"),
            script=_resource("player.js"),
        )


def _text(text: str) -> str:
    return escape("\n".join(map(printable, text.split("\n"))))


def _resource(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")
