"""Filling in page.html. Its styles, script, pictures and sound all go inside, so that it works offline."""

import json
from base64 import b64encode
from html import escape
from importlib.resources import files
from string import Template

from jsbach.errors import printable
from jsbach.music.performance import Performance
from jsbach.music.score import Score
from jsbach.music.verses import sung_lines
from jsbach.output.musicxml import write_musicxml
from jsbach.output.notation import lay_out
from jsbach.output.web.drawing import draw, pictures_html
from jsbach.output.web.timeline import timeline

_WIDTHS = {"wide": 2100, "narrow": 1050}  # for a desk or paper, and for a phone
_MOST_NOTES_DRAWN_TWICE = 4000


def write_page(score: Score, performance: Performance, mp3: bytes) -> str:
    sheet = lay_out(score)
    musicxml = write_musicxml(score, sheet)
    widths = _WIDTHS if score.note_count <= _MOST_NOTES_DRAWN_TWICE else {"only": _WIDTHS["wide"]}
    data = {
        "duration": performance.duration,
        "notes": timeline(score, performance, sheet),
        "lines": sung_lines(performance),
    }
    return Template(_resource("page.html")).substitute(
        title=_text(score.title),
        subtitle=_text(score.subtitle),
        composer=_text(score.composer),
        words=_text("\n".join(score.words)),
        pictures=pictures_html({name: draw(musicxml, width) for name, width in widths.items()}),
        sound=b64encode(mp3).decode(),
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),  # no text can end its element
        style=_resource("page.css"),
        script=_resource("player.js"),
    )


def _text(text: str) -> str:
    return escape("\n".join(map(printable, text.split("\n"))))


def _resource(name: str) -> str:
    return files(__package__).joinpath(name).read_text(encoding="utf-8")
