"""Building XML. Text only ever goes in as an element's text, so it stays text."""

from xml.etree.ElementTree import Element, SubElement

from jsbach.errors import printable


def add(parent: Element, path: str, text: object = None, /, **attributes: object) -> Element:
    """Add nested elements, such as `direction-type/words`. The last gets the text and the attributes."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    if text is not None:
        parent.text = "\n".join(map(printable, str(text).split("\n")))  # XML cannot hold control characters
    parent.attrib.update(
        {name.replace("_", "-"): str(value) for name, value in attributes.items() if value is not None}
    )
    return parent
