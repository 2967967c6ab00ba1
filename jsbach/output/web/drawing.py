"""The score as SVG, drawn by Verovio from our MusicXML, with the id of each note kept.

usage: drawing.py MUSICXML_FILE WIDTH...

It runs as a process of its own, because Verovio cannot be interrupted, and some scores crash it.
"""

import re
import sys
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring, tostring

import verovio

_OPTIONS = {
    "header": "none",
    "footer": "none",
    "breaks": "auto",
    "minLastJustification": 0.8,  # a shorter last line is not stretched
    "systemMaxPerPage": 1,  # one picture for each system, so that printing can break between them
    "adjustPageHeight": True,
    "pageHeight": 60000,
    "pageMarginTop": 30,
    "pageMarginBottom": 20,
    "pageMarginLeft": 40,
    "pageMarginRight": 20,
    "svgViewBox": True,
    "svgFormatRaw": True,
    "svgRemoveXlink": True,
    "svgAdditionalAttribute": ["measure@n", "verse@n"],  # their numbers, as data-n
    "lyricWordSpace": 2.0,
    "xmlIdSeed": 1,
}
_PAPER_WIDTH = 2100  # from here on, there may be room for the printed page's lines
_NOTE_ID = re.compile(r"(n\d+-\d+-\d+)-\d+")
_FONT_FACE = re.compile(r"@font-face\s*\{[^}<]*\}")


def draw(musicxml: str, width: int) -> list[str]:
    """The systems, for a page so many tenths of a millimetre wide."""
    verovio.enableLog(verovio.LOG_OFF)
    toolkit = verovio.toolkit()
    toolkit.setOptions(_OPTIONS | {"pageWidth": width})
    if not toolkit.loadData(musicxml):
        sys.exit("error: the MusicXML could not be read")
    if width >= _PAPER_WIDTH and _printed_lines(musicxml) >= max(2, toolkit.getPageCount()):
        toolkit.setOptions({"breaks": "line", "minLastJustification": 0})
        toolkit.redoLayout()
    return [toolkit.renderToSVG(page) for page in range(1, toolkit.getPageCount() + 1)]


def _printed_lines(musicxml: str) -> int:
    """Every part has the same line breaks."""
    return 1 + musicxml.partition("</part>")[0].count("<print new-system=")


def pictures_html(layouts: dict[int, list[str]]) -> str:
    """The systems at each width in a `div`. They share one copy of each glyph and font."""
    shared: dict[str, Element] = {}
    parts = []
    for width, systems in layouts.items():
        pictures = (tostring(_tidied(fromstring(system), shared), encoding="unicode") for system in systems)
        parts.append(f'<div class="layout" data-width="{width}">{"".join(pictures)}</div>')
    glyphs = Element("svg", {"class": "glyphs", "aria-hidden": "true"})
    glyphs.extend(shared.values())
    return "\n".join([tostring(glyphs, encoding="unicode"), *parts])


def _tidied(picture: Element, shared: dict[str, Element]) -> Element:
    """Ids go, since each layout would repeat them. A note keeps its symbol's, as `data-note`."""
    for element in picture.iter():
        element.tag = element.tag.rpartition("}")[2]
    for child in list(picture):
        if child.tag != "svg":
            picture.remove(child)
        for glyph in child if child.tag == "defs" else ():
            glyph.set("id", _glyph_name(glyph.attrib["id"]))
            shared.setdefault(glyph.attrib["id"], glyph)
        if child.tag == "style" and (font := _FONT_FACE.search(child.text or "")):
            child.text = font[0]
            shared.setdefault("font", child)
    for element in picture.iter():
        element[:] = [child for child in element if "placeholder" not in child.get("class", "")]
        if note := _NOTE_ID.fullmatch(element.attrib.pop("id", "")):
            element.set("data-note", note[1])
        if "href" in element.attrib:
            element.set("href", _glyph_name(element.attrib["href"]))
    return picture


def _glyph_name(name: str) -> str:
    return name.partition("-")[0]


def main(file: Path, widths: list[int]) -> None:
    musicxml = file.read_text(encoding="utf-8")
    drawn = {width: draw(musicxml, width) for width in widths}
    sys.stdout.buffer.write(pictures_html(drawn).encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]), [int(width) for width in sys.argv[2:]])
