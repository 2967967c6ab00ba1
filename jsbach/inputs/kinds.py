"""What kind of file this is: its extension tells, or else its content."""

import re
from enum import Enum
from pathlib import PurePath

from jsbach.errors import JSBachError, limits


class Kind(Enum):
    PROGRAM = "a program"
    ABC = "an ABC file"
    SCORE = "a .score file"

    @classmethod
    def named_by(cls, name: str) -> "Kind | None":
        return EXTENSIONS.get(extension_of(name))

    @classmethod
    def of(cls, path: PurePath) -> "Kind":
        """By its name alone."""
        return cls.named_by(path.name) or cls.PROGRAM

    @property
    def extension(self) -> str:
        return next(extension for extension, kind in EXTENSIONS.items() if kind is self)

    @property
    def most_bytes(self) -> int:
        return limits.PIECE_BYTES if self is Kind.PROGRAM else limits.BOOK_BYTES

    def shows_in(self, text: str) -> bool:
        return re.search(_SIGNS[self], text) is not None


EXTENSIONS = {".jsb": Kind.PROGRAM, ".bzl": Kind.PROGRAM, ".abc": Kind.ABC, ".score": Kind.SCORE}
COMMENT = r"~~~(?s:.*?)~~~|###(?s:.*?)###"

# The first that shows is taken. The patterns are compiled only if they are needed.
_SIGNS = {
    Kind.PROGRAM: rf'\A(?:\s|{COMMENT}|Use\s*"[^"\n]*")*+[^\W\d_a-z](?:\w|\s|{COMMENT})*+\|[^\S\n]*:',
    Kind.SCORE: r"\A\s*+SCORE\b",
    Kind.ABC: r"(?m)^[^\S\n]*+(?:[Kk][^\S\n]*:|X:[^\S\n]*\d)",
}

_TO_ABC = "JSBach writes that format, but does not read it; convert it to ABC first, as EasyABC does"
_TO_TEXT = "save it as plain text; in TextEdit that is Format > Make Plain Text"
_NO_NOTES = "JSBach reads text: a program, an ABC file or a .score file"
_FOREIGN_BYTES = {
    (b"MThd",): ("a MIDI file", _TO_ABC),
    (b"%PDF",): ("a PDF file", _NO_NOTES),
    (b"ID3\x02", b"ID3\x03", b"ID3\x04", b"\xff\xfb"): ("an MP3 file", _NO_NOTES),
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"): ("a picture", _NO_NOTES),
    (b"RIFF", b"OggS\0", b"fLaC"): ("a sound file", _NO_NOTES),
    (b"\0\0\0\x18ftyp", b"\0\0\0\x1cftyp", b"\0\0\0\x20ftyp"): ("a recording or a picture", _NO_NOTES),
    (b"PK\x03\x04",): ("a zip file, compressed MusicXML or a word processor's document", _NO_NOTES),
    (b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!\x1a"): ("a compressed file", "unpack it first"),
    (b"\xd0\xcf\x11\xe0",): ("a word processor's document", _TO_TEXT),
    (b"{\\rtf",): ("rich text", _TO_TEXT),
}
_FOREIGN_TEXTS = {
    r"<score-(?:partwise|timewise)": ("MusicXML", _TO_ABC),
    r"<museScore": ("a MuseScore file", "export it as MusicXML and convert that to ABC, as EasyABC does"),
    r"(?i)\A\s*<(?:!doctype html|html|head|body)": ("a web page", "copy its music into a plain text file"),
    r"\A\s*<(?:\?xml|svg)": ("an XML file", _NO_NOTES),
    r"(?m)^ *\\(?:version|relative|score|header)\b": ("LilyPond text", _NO_NOTES),
    r"\A%!PS": ("PostScript", _NO_NOTES),
}
_OPENING = 4000  # characters, within which a foreign format names itself


def extension_of(name: str) -> str:
    """Editors and browsers add .txt to a name that has its extension already."""
    return PurePath(name.lower().removesuffix(".txt")).suffix


def stem_of(name: str) -> str:
    stem = PurePath(name).stem
    return PurePath(stem).stem if name.lower().endswith(".txt") and Kind.named_by(name) else stem


def kind_shown(text: str) -> Kind | None:
    return next((kind for kind in _SIGNS if kind.shows_in(text)), None)


def refuse_foreign_bytes(data: bytes, name: str) -> None:
    for marks, (kind, hint) in _FOREIGN_BYTES.items():
        if data.startswith(marks):
            raise JSBachError(f"{name} is not plain text: it looks like {kind}", hint=hint)


def refuse_other_content(text: str, name: str, expected: Kind) -> None:
    """For a text that has no sign of the kind expected. If it is of no other either, its reader says what it lacks."""
    if kind := kind_shown(text):
        hint = f"rename it to {stem_of(name)}{kind.extension}"
        raise JSBachError(f"{name} is named as {expected.value}, but it looks like {kind.value}", hint=hint)
    for mark, (foreign, hint) in _FOREIGN_TEXTS.items():
        if re.search(mark, text[:_OPENING]):
            raise JSBachError(f"{name} cannot be read: it looks like {foreign}", hint=hint)
