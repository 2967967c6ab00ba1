"""Joining a book's PDF: the tunes are laid on its numbered pages, and bookmarks and links lead to them."""

from collections.abc import Sequence
from io import BytesIO
from pathlib import Path
from typing import cast

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.annotations import Link
from pypdf.generic import ContentStream, DictionaryObject, Fit, NameObject, RectangleObject, StreamObject

from jsbach.output.book import MARGIN, ROW, Paper, Placed, Plan


def join(plan: Plan, frame: Path, tunes: Sequence[Path]) -> bytes:
    book = PdfWriter(clone_from=frame)
    sheets = list(book.pages)
    for sheet, page in zip(sheets, plan.pages, strict=True):
        if page.heading:
            book.add_outline_item(title=page.heading, page_number=sheet)
        drawings = {}
        for placed in page.strips:
            if placed.strip == 0:
                source = PdfReader(tunes[placed.tune])
                title, view = plan.tunes[placed.tune].title, _view_of(placed, plan.paper)
                book.add_outline_item(title=title, page_number=sheet, fit=view)
            drawings[placed] = _as_drawing(source.pages[placed.strip], book)
            book.reset_translation(source)  # or the writer would keep every file that it has read
        if drawings:
            _draw(drawings, sheet, plan)
        for (_, target, _), left, baseline, width in page.rows:
            foot = plan.paper.height - baseline - ROW / 4
            area, view = (left, foot, left + width, foot + ROW), _view_of(target, plan.paper)
            book.add_annotation(sheet, Link(rect=area, target_page_index=target.page - 1, fit=view))
    book.add_metadata({"/Title": plan.title})
    book.page_mode = "/UseOutlines"
    with BytesIO() as data:
        book.write(data)
        return data.getvalue()


def _view_of(placed: Placed, paper: Paper) -> Fit:
    return Fit.xyz(left=0, top=paper.height - placed.top + MARGIN / 4)


def _as_drawing(page: PageObject, book: PdfWriter) -> StreamObject:
    """A page as a form XObject. pypdf's own merging would parse each stroke, which takes as long as engraving it."""
    form = cast(StreamObject, page["/Contents"].clone(book))  # Cairo and Ghostscript both write a single stream
    form[NameObject("/Subtype")] = NameObject("/Form")
    form[NameObject("/BBox")] = page.mediabox
    form[NameObject("/Resources")] = page["/Resources"].clone(book)
    return form


def _draw(drawings: dict[Placed, StreamObject], sheet: PageObject, plan: Plan) -> None:
    names = DictionaryObject()
    steps = []
    for at, (placed, drawing) in enumerate(drawings.items()):
        names[NameObject(f"/Tune{at}")] = drawing.indirect_reference
        scale, top = placed.scale, plan.tunes[placed.tune].strips[placed.strip].top
        right = plan.paper.width * (1 - scale) / 2
        up = plan.paper.height - placed.top - scale * (cast(RectangleObject, drawing["/BBox"]).height - top)
        steps.append(f"q {scale:.4f} 0 0 {scale:.4f} {right:.2f} {up:.2f} cm /Tune{at} Do Q\n")
    contents = ContentStream(None, None)
    contents.set_data("".join(steps).encode() + cast(StreamObject, sheet["/Contents"]).get_data())
    sheet.replace_contents(contents)
    resources = cast(DictionaryObject, sheet["/Resources"])  # pages may share them, so this one gets a copy
    sheet[NameObject("/Resources")] = DictionaryObject({**resources, NameObject("/XObject"): names})
