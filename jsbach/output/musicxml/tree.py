"""Building XML. Text only ever goes in as an element's text, so it stays text."""

from html import escape
from xml.etree.ElementTree import Element, SubElement

from jsbach.errors import printable


def add(parent: Element, path: str, text: object = None, /, **attributes: object) -> Element:
    """Add nested elements, such as `direction-type/words`. The last gets the text and the attributes."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    if isinstance(text, str):  # XML cannot hold control characters
        parent.text = escape("\n".join(map(printable, text.split("\n"))), quote=False)
    elif text is not None:
        parent.text = str(text)
    for name, value in attributes.items():
        if value is not None:
            parent.set(name.replace("_", "-"), escape(str(value)))
    return parent


def written(element: Element, margin: str) -> str:
    """What `add` has built and escaped, as indented lines. ElementTree's own writer takes four times as long."""
    tag = opening = element.tag
    for name, value in element.items():
        opening += f' {name}="{value}"'
    if len(element):
        deeper = margin + "  "
        inside = "".join([written(child, deeper) for child in element])
        return f"{margin}<{opening}>\n{inside}{margin}</{tag}>\n"
    return f"{margin}<{opening}>{element.text}</{tag}>\n" if element.text else f"{margin}<{opening} />\n"
