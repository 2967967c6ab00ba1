"""A score in Jupyter: its web page, in a frame of its own."""

from html import escape
from pathlib import Path

from jsbach.errors import JSBachError
from jsbach.music.score import Score
from jsbach.rendering import pipeline
from jsbach.rendering.piece import Piece
from jsbach.rendering.settings import Settings
from jsbach.rendering.workshop import Workshop


def notebook_view(score: Score) -> str | None:
    """None, for a score with no notes, makes Jupyter show it as plain text."""
    if not score.note_count:
        return None
    try:
        piece = Piece(score, Path(), Settings(formats=("html",)))
        with Workshop() as workshop:
            pipeline.produce([piece], workshop)
        if piece.failures:
            raise piece.failures[0]
    except JSBachError as error:
        return f"<pre>{escape(str(error))}</pre>"
    page = piece.made[".html"]
    assert isinstance(page, bytes)
    style = "width: 100%; height: 32rem; border: 1px solid #d8d2c8; resize: vertical"
    title, content = escape(score.title), escape(page.decode())
    return f'<iframe title="{title}" sandbox="allow-scripts" style="{style}" srcdoc="{content}"></iframe>'
