"""A `Score` laid out in staves, measures and printable symbols. The LilyPond and MusicXML writers both start here."""

from typing import TYPE_CHECKING

from jsbach.music.score import Score
from jsbach.output.notation.style import PageStyle

if TYPE_CHECKING:
    from jsbach.output.notation.model import Sheet


def lay_out(score: Score, style: PageStyle = PageStyle()) -> "Sheet":  # noqa: B008
    from jsbach.output.notation.layout import sheet_of  # every run reads `style`, and only some need the rest

    return sheet_of(score, style)
