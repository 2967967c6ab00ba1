"""The MusicXML file: its heading, and a part for each group of staves."""

from xml.etree.ElementTree import Element

from jsbach.music.score import Score
from jsbach.output.musicxml.conductor import Conductor
from jsbach.output.musicxml.part import PartWriter
from jsbach.output.musicxml.tree import add, written
from jsbach.output.notation.model import Sheet

_PROLOGUE = """\
<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">
<score-partwise version="4.0">
"""


def write_musicxml(score: Score, sheet: Sheet) -> str:
    root = Element("score-partwise")
    _add_heading(root, score, sheet)
    part_list = add(root, "part-list")
    if len(sheet.groups) > 1:
        add(add(part_list, "part-group", type="start"), "group-symbol", "bracket")
    conductor = Conductor(score, sheet)
    first_line = 0
    parts = []
    for number, group in enumerate(sheet.groups, 1):
        part = PartWriter(group, f"P{number}", first_line, conductor)
        part.declare(part_list)
        # Each measure becomes text at once, so that a long piece is never a tree as a whole.
        parts += [f'  <part id="{part.id}">\n', *(written(each, "    ") for each in part.measures()), "  </part>\n"]
        first_line += len(part.lines)
    if len(sheet.groups) > 1:
        add(part_list, "part-group", type="stop")
    return "".join([_PROLOGUE, *(written(each, "  ") for each in root), *parts, "</score-partwise>\n"])


def _add_heading(root: Element, score: Score, sheet: Sheet) -> None:
    heading = sheet.heading
    add(root, "work/work-title", heading.title)
    identification = add(root, "identification")
    if score.composer:
        add(identification, "creator", score.composer, type="composer")
    encoding = add(identification, "encoding")
    add(encoding, "software", "JSBach")
    if any(measure.starts_line for measure in sheet.lines[0].measures):
        add(encoding, "supports", element="print", attribute="new-system", type="yes", value="yes")
    below = "\n\n".join("\n".join(block.lines) for block in sheet.texts.get(len(sheet.lines[0].measures), ()))
    if not (heading.subtitle or heading.left or below or score.region):
        return  # only credits can hold those, and then they must hold all
    credits = [
        ("title", heading.title, "center"),
        ("subtitle", heading.subtitle, "center"),
        ("rhythm", heading.left, "left"),
        ("composer", heading.right, "right"),
        ("words", below, "left"),
    ]
    for kind, text, side in credits:
        if text:
            credit = add(root, "credit", page=1)
            add(credit, "credit-type", kind)
            add(credit, "credit-words", text, justify=side)
