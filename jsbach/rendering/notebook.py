"""A score in Jupyter: its web page, in a frame of its own."""

from html import escape

from jsbach.errors import JSBachError
from jsbach.music.score import Score
from jsbach.rendering import pipeline
from jsbach.rendering.settings import Settings


def notebook_view(score: Score) -> str | None:
    """None, for a score with no notes, makes Jupyter show it as plain text."""
    if not score.note_count:
        return None
    try:
        page = pipeline.contents(score, Settings(("html",)))[".html"]
    except JSBachError as error:
        return f"<pre>{escape(str(error))}</pre>"
    style = "width: 100%; height: 32rem; border: 1px solid #d8d2c8; resize: vertical"
    title, content = escape(score.title), escape(page.decode())
    return f'<iframe title="{title}" sandbox="allow-scripts" style="{style}" srcdoc="{content}"></iframe>'
