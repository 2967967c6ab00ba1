"""A laid-out score as MusicXML 4."""

from jsbach.output.musicxml.document import symbol_id, write_musicxml

__all__ = ["symbol_id", "write_musicxml"]
