"""One HTML file that shows the score and plays it."""

from jsbach.output.web.page import write_page

__all__ = ["write_page"]
