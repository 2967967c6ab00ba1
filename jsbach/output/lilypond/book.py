"""LilyPond's share of a tunebook: tunes that tell how tall they are, and the pages that they are then laid on."""

import textwrap
from collections.abc import Iterator

from jsbach.errors import counted
from jsbach.output.book import MARGIN, Page, Paper, Plan, Strip
from jsbach.output.lilypond.words import quoted

# `bottom-system-edge` is in staff spaces below the top of the page. The file gets a line for each page, in mm.
_MEASURING = r"""\paper {
  print-page-number = ##f
  #(define (page-post-process paper pages)
    (let ((port (open-file %s "a")) (mm (ly:output-def-lookup paper 'mm)))
      (for-each
        (lambda (page)
          (for-each
            (lambda (name) (display (exact->inexact (/ (abs (ly:prob-property page name)) mm)) port) (display " " port))
            '(paper-width paper-height top-margin bottom-system-edge))
          (newline port))
        pages)
      (close-port port)))
}
"""
_FRAME = r"""\version "2.20.0"
\header { tagline = ##f }
\paper {
  paper-width = %g\mm  paper-height = %g\mm  left-margin = 0  right-margin = 0  top-margin = 0
  top-markup-spacing = #'((basic-distance . 0) (padding . 0))
  print-page-number = ##f  ragged-bottom = ##t  page-breaking = #ly:minimal-breaking
}

#(define (points layout length) (* length 25.4 1/72 (ly:output-def-lookup layout 'mm)))

%% Text of a size, made smaller if it is wider than `room`, at a spot on the page. `side` is -1, 0 or 1: left to right.
#(define (placed layout props x y size room side text)
  (let* ((drawn (interpret-markup layout props (make-abs-fontsize-markup size text)))
         (width (interval-length (ly:stencil-extent drawn X)))
         (scale (min 1 (/ (points layout room) (max 1 width)))))
    (ly:stencil-translate (ly:stencil-aligned-to (ly:stencil-scale drawn scale scale) X side)
                          (cons (points layout x) (points layout (- y))))))

#(define-markup-command (centred layout props x y size room text) (number? number? number? number? markup?)
  (placed layout props x y size room 0 text))

#(define-markup-command (entry layout props x y width title page) (number? number? number? markup? markup?)
  (let* ((left (placed layout props x y 10.5 (- width 28) -1 title))
         (right (placed layout props (+ x width) y 10.5 width 1 page))
         (from (max (points layout x) (+ 0.8 (cdr (ly:stencil-extent left X)))))
         (to (- (car (ly:stencil-extent right X)) 0.8))
         (dots (ly:make-stencil (list 'dashed-line 0.16 0 0.8 (- from to) 0 0) '(0 . 0) '(0 . 0))))
    (if (< from to)
        (ly:stencil-add left (ly:stencil-translate dots (cons to (points layout (- y)))) right)
        (ly:stencil-add left right))))
"""
_POINTS_IN_A_MM = 72 / 25.4
_NARROWEST_LETTER = 3.4  # points. A title that would be squeezed further is cut short.
_TITLE_WIDTH = 36  # in characters


def measuring(file: str) -> str:
    """To go before a piece's own text. Its pages then have no numbers, and LilyPond writes that file for `measured`."""
    return _MEASURING % quoted(file)


def measured(text: str) -> tuple[Paper, list[Strip]]:
    pages = [[float(word) * _POINTS_IN_A_MM for word in line.split()] for line in text.splitlines()]
    return Paper(*map(round, pages[0][:2])), [Strip(*page[2:]) for page in pages]


def frame(plan: Plan) -> str:
    """Every page of the book, with all but the music."""
    pages = []
    for number, page in enumerate(plan.pages, 1):
        items = [*(_title(plan) if number == 1 else [_page_number(plan.paper, number)]), *_list(page, plan.paper)]
        pages.append("\n  ".join([r"\markup \with-dimensions #'(0 . 1) #'(-1 . 0) \overlay {", *items]) + "\n}")
    width, height = ((length - 0.01) / _POINTS_IN_A_MM for length in plan.paper)  # Cairo rounds up
    return _FRAME % (width, height) + "\n" + "\n\\pageBreak\n".join(pages) + "\n"


def _title(plan: Plan) -> Iterator[str]:
    lines = textwrap.wrap(plan.title, max(_TITLE_WIDTH, len(plan.title) * 2 // 3), max_lines=2, placeholder="…")
    for at, line in enumerate(reversed(lines)):
        yield _centred(plan.paper, MARGIN + 52 - 32 * at, 28, rf"\bold {quoted(line)}")
    yield _centred(plan.paper, MARGIN + 76, 12, rf"\italic {quoted(counted(len(plan.tunes), 'tune'))}")


def _page_number(paper: Paper, number: int) -> str:
    return _centred(paper, paper.height - MARGIN / 2, 10.5, quoted(str(number)))


def _list(page: Page, paper: Paper) -> Iterator[str]:
    if page.heading:
        yield _centred(paper, page.heading_top + 20, 16, rf"\bold {quoted(page.heading)}")
    for (title, target, letter), left, baseline, width in page.rows:
        most = int(width / _NARROWEST_LETTER)
        shown = quoted(title if len(title) <= most else title[: most - 1] + "…")
        if letter:
            yield rf"\centred #{left - 12:g} #{baseline:g} #10.5 #20 \bold {quoted(letter)}"
        yield rf'\entry #{left:g} #{baseline:g} #{width:g} {shown} "{target.page}"'


def _centred(paper: Paper, baseline: float, size: float, markup: str) -> str:
    return rf"\centred #{paper.width / 2:g} #{baseline:g} #{size:g} #{paper.width - 2 * MARGIN:g} {markup}"
