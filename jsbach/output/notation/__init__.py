"""A `Score` laid out in staves, measures and printable symbols. The LilyPond and MusicXML writers both start here."""

from jsbach.output.notation.layout import lay_out

__all__ = ["lay_out"]
