"""A laid-out score as MusicXML 4."""

from jsbach.output.musicxml.document import write_musicxml
from jsbach.output.musicxml.part import symbol_id

__all__ = ["symbol_id", "write_musicxml"]
