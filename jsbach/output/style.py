"""What a user may choose about the page."""

from dataclasses import dataclass

PAPERS = ("a4", "letter")


@dataclass(frozen=True)
class PageStyle:
    paper: str = PAPERS[0]
    names: bool = False  # print each note's name, for beginners
    crop: bool = False  # cut a picture to its music
