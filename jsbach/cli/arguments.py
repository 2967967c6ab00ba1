"""The options, and which of them go together."""

import argparse
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import NoReturn

from jsbach import __version__
from jsbach.errors import UsageError, limits
from jsbach.rendering.settings import DEFAULT_FORMATS, FORMATS, SYNTHS, formats_from

_DESCRIPTION = """\
Turn a JSBach or Bazilio program (.jsb, .bzl), an ABC tune (.abc) or a .score file
into an engraved score and sound. With no FILE, start the REPL."""

_EXAMPLES = """\
examples:
  %(prog)s musica.jsb                     run Main; write musica.ly, .pdf, .midi, .wav, .mp3
  %(prog)s musica.jsb Climb C4 5          start at Climb, with two arguments
  %(prog)s musica.jsb -f png,html -o out/ a picture, and a web page that plays, in out/
  %(prog)s musica.jsb --watch --play      hear it again at each save
  %(prog)s book.abc --tune 7 --karaoke    sing along with the tune whose X: is 7
  %(prog)s --edit song.score              edit a .score file

exit status: 0 done, 1 wrong input, 2 wrong usage, 3 a tool or an output failed, 130 interrupted"""

_EXCLUSIVE = {
    "doctor": ("file", "check", "edit", "watch", "play", "karaoke"),
    "edit": ("procedure", "check", "watch", "play", "karaoke"),
    "check": ("play", "karaoke"),
}
_NEED_A_FILE = ("check", "watch", "karaoke", "tune")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(message, hint=f"`{self.prog} --help` lists the options")


def parse_arguments(words: Sequence[str], program: str) -> argparse.Namespace:
    parser = _parser(program)
    # After `--` every word is an argument, which argparse cannot combine with options that stand anywhere.
    cut = words.index("--") if "--" in words else len(words)
    options = parser.parse_intermixed_args(words[:cut])
    file, *rest = [*options.words, *words[cut + 1 :]] or [None]
    options.file = None if file is None else Path(file)
    options.procedure, options.arguments = (rest[0] if rest else None), rest[1:]
    options.formats = formats_from(options.formats)
    for mode, others in _EXCLUSIVE.items():
        for other in others:
            if getattr(options, mode) and getattr(options, other):
                parser.error(f"--{mode} cannot go with {'a ' if other in ('file', 'procedure') else '--'}{other}")
    for name in _NEED_A_FILE:
        if getattr(options, name) not in (None, False) and options.file is None:
            parser.error(f"--{name} needs a file")
    if options.tune == "all" and (options.play or options.karaoke):
        parser.error("only one tune can be played: choose it with --tune N")
    return options


def _parser(program: str) -> _Parser:
    parser = _Parser(
        prog=program,
        usage="%(prog)s [options] [FILE [PROCEDURE [ARG ...]]]",
        description=_DESCRIPTION,
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument(
        "words", nargs="*", metavar="FILE PROCEDURE ARG", help="an ARG is an integer, a note, or else text"
    )

    add = parser.add_argument_group("what to write").add_argument
    formats = f"from {', '.join(FORMATS)} and none (default: {','.join(DEFAULT_FORMATS)})"
    add("-f", "--formats", metavar="LIST", default=DEFAULT_FORMATS, help=formats)
    add("-o", "--output", metavar="PATH", default=".", help="a folder, or a path without extension")
    add("--tempo", metavar="N", type=_tempo, help="start at N quarter notes a minute, scaling later changes")
    add("--synth", choices=SYNTHS, help="what makes the sound")
    add("--soundfont", metavar="FILE", type=Path, help="another sound font (.sf2) for TiMidity")

    add = parser.add_argument_group("how to read").add_argument
    add("--check", action="store_true", help="report errors without running")
    add("--strict", action="store_true", help="allow only the published language, or classroom ABC")
    add("--seed", metavar="N", type=_integer, help="repeat a random piece")
    add("--max-steps", metavar="N", type=_count, help="stop after N statements and loop tests")
    add("--tune", metavar="N|all", type=_tune, help="the ABC tune whose X: is N, or every tune")

    add = parser.add_argument_group("other things to do").add_argument
    add("--play", action="store_true", help="play the piece")
    add("--karaoke", action="store_true", help="play it, and show the words in time")
    add("--watch", action="store_true", help="do it all again at each save")
    add("--edit", action="store_true", help="start the .score editor")
    add("--doctor", action="store_true", help="test the tools, by engraving and sounding one note")
    add("--version", action="version", version=f"%(prog)s {__version__}")
    add("-q", "--quiet", action="store_true", help="no notices or progress; warnings and errors remain")
    return parser


def _integer(word: str) -> int:
    try:
        return int(word)
    except ValueError:
        raise argparse.ArgumentTypeError(f"must be a whole number, not {word}") from None


def _count(word: str) -> int:
    if _integer(word) < 1:
        raise argparse.ArgumentTypeError(f"must be 1 or more, not {word}")
    return int(word)


def _tune(word: str) -> int | str:
    if word.lower() != "all" and not word.isdecimal():
        raise argparse.ArgumentTypeError(f"must be a tune's number or `all`, not {word}")
    return "all" if word.lower() == "all" else _integer(word)


def _tempo(word: str) -> Fraction:
    try:
        if limits.SLOWEST_TEMPO <= float(word) <= limits.FASTEST_TEMPO:
            return Fraction(str(float(word)))
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(
        f"must be a number from {limits.SLOWEST_TEMPO} to {limits.FASTEST_TEMPO:,}, not {word}"
    )
