"""One HTML file that shows the score and plays it."""

from jsbach.output.web.page import DRAWING_SCRIPT, Page

__all__ = ["DRAWING_SCRIPT", "Page"]
