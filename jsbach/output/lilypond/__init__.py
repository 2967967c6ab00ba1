"""A `Score` as LilyPond text, for version 2.20 and later."""

from jsbach.output.lilypond.document import Engraving

__all__ = ["Engraving"]
