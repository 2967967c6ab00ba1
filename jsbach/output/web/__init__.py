"""One HTML file that shows the score and plays it."""

from jsbach.output.web.page import DRAWING_SCRIPT, layout_widths, write_page
from jsbach.output.web.practice import Practice

__all__ = ["DRAWING_SCRIPT", "Practice", "layout_widths", "write_page"]
