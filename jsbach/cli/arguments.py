"""The options, and which of them go together."""

import argparse
import re
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import NoReturn

from jsbach import __version__
from jsbach.cli.terminal import as_typed
from jsbach.errors import UsageError, did_you_mean, limits
from jsbach.inputs.source import STANDARD_INPUT
from jsbach.output.style import PAPERS
from jsbach.rendering.formats import DEFAULT_FORMATS, FORMATS, formats_from
from jsbach.rendering.settings import SYNTHS

_DESCRIPTION = """\
Turn a JSBach or Bazilio program (.jsb, .bzl), an ABC tune (.abc) or a .score file
into an engraved score and sound. The FILE - is standard input. With no FILE, start the REPL."""

_EXAMPLES = """\
examples:
  %(prog)s musica.jsb                     run Main; write musica.ly, .pdf, .midi, .wav, .mp3
  %(prog)s musica.jsb Climb C4 5          start at Climb, with two arguments
  %(prog)s musica.jsb -f png,html -o out/ a picture, and a web page that plays, in out/
  %(prog)s musica.jsb --watch --play      hear it again at each save
  %(prog)s hymn.abc --transpose F --mute alto
  %(prog)s book.abc --tune 7 --karaoke    sing along with the tune whose X: is 7
  %(prog)s jigs.abc reels.abc -f book     one PDF, with contents and an index
  %(prog)s --edit song.score              edit a .score file

exit status: 0 done, 1 wrong input, 2 wrong usage, 3 a tool or an output failed, 130 interrupted"""

_ON_THEIR_OWN = ("doctor", "lsp", "completion")
_INSPECTIONS = ("check", "tokens", "tree", "list")
_MODES = (*_ON_THEIR_OWN, *_INSPECTIONS, "edit")  # one at a time, and none of them plays
_EXCLUSIVE = {
    **dict.fromkeys(_ON_THEIR_OWN, ("file", "watch")),
    "edit": ("procedure", "watch"),
}
_NEED_A_FILE = (*_INSPECTIONS, "watch", "karaoke", "tune")
_LONG_DASHES = "–—−‐‑"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        unknown = re.match(r"unrecognized arguments:.*? (--?[A-Za-z][\w-]*)", message)
        meant = unknown and did_you_mean(unknown[1], self.option_names)
        raise UsageError(message, hint=meant or f"`{self.prog} --help` lists the options")

    @property
    def option_names(self) -> list[str]:
        return [name for action in self._actions for name in action.option_strings]


def parse_arguments(words: Sequence[str], program: str) -> argparse.Namespace:
    parser = _parser(program)
    # After `--` every word is an argument, which argparse cannot combine with options that stand anywhere.
    cut = words.index("--") if "--" in words else len(words)
    for word in words[:cut]:
        _refuse_long_dash(word, parser)
    options = parser.parse_intermixed_args(words[:cut])
    _take_words(options, [*options.words, *words[cut + 1 :]])
    options.asks_for_files = options.formats is not None or options.output is not None
    options.formats = formats_from(DEFAULT_FORMATS if options.formats is None else options.formats)
    options.output = options.output or "."
    _check_combinations(options, parser)
    return options


def _refuse_long_dash(word: str, parser: _Parser) -> None:
    """Word processors and web pages turn one hyphen or two into a dash."""
    name = word.lstrip(f"-{_LONG_DASHES}")
    if word[: len(word) - len(name)].strip("-"):
        for option in parser.option_names:
            if option.lstrip("-") == name.partition("=")[0]:
                raise UsageError(f"{word} starts with a long dash", hint=f"type it with the minus key: {option}")


def _take_words(options: argparse.Namespace, words: list[str]) -> None:
    """The second word is a procedure, unless it could only be a file."""
    several = len(words) > 1 and re.search(r"^-$|[./\\]", words[1])
    files, rest = (words, []) if several else (words[:1], words[1:])
    options.files = [STANDARD_INPUT if word == "-" else Path(word) for word in files]
    options.file = options.files[0] if files else None
    options.procedure, options.arguments = (rest[0] if rest else None), rest[1:]


def _check_combinations(options: argparse.Namespace, parser: _Parser) -> None:
    for mode in (mode for mode in _MODES if getattr(options, mode)):
        for other in (*_EXCLUSIVE.get(mode, ()), *_MODES, "play", "karaoke"):
            if other != mode and getattr(options, other):
                parser.error(f"--{mode} cannot go with {'a ' if other in ('file', 'procedure') else '--'}{other}")
    for name in _NEED_A_FILE:
        if getattr(options, name) and options.file is None:
            parser.error(f"--{name} needs a file")
    if options.edit and len(options.files) > 1:
        parser.error("--edit takes one file")
    if (options.watch or options.edit) and any(file is STANDARD_INPUT for file in options.files):
        parser.error(f"--{'watch' if options.watch else 'edit'} needs a file, not standard input")


def completion_script(program: str, shell: str) -> str:
    import shtab

    parser = _parser(program)
    for action in parser._actions:
        if action.dest in ("words", "output", "soundfont"):
            vars(action)["complete"] = shtab.FILE
        elif action.dest == "formats":
            action.choices = [*FORMATS, "none"]
    return shtab.complete(parser, shell)


def _parser(program: str) -> _Parser:
    parser = _Parser(
        prog=program,
        usage="%(prog)s [options] [FILE [PROCEDURE [ARG ...]] | FILE ...]",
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
    add("-f", "--formats", metavar="LIST", help=formats)
    add("-o", "--output", metavar="PATH", help="a folder, or a path without extension")

    add = parser.add_argument_group("the music").add_argument
    add("--tempo", metavar="N", type=_tempo, help="start at N quarter notes a minute, scaling later changes")
    add("--transpose", metavar="N|KEY", help="move page and sound by N semitones, or to a key")
    add("--voices", metavar="LIST", type=_names, default=(), help="keep only these voices, by name or number")
    add("--mute", metavar="LIST", type=_names, default=(), help="keep these voices out of the sound")
    add("--verse", metavar="N|all", type=_verse, help="play it with that verse, or once for each")
    add("--chords", action="store_true", help="play an accompaniment from the chord symbols")
    add("--plain", action="store_true", help="play the written notes alone, with no ornaments or jumps")

    add = parser.add_argument_group("the page and the sound").add_argument
    add("--paper", choices=PAPERS, type=str.lower, default=PAPERS[0], help="the size of the paper")
    add("--names", action="store_true", help="print the names of the notes, for beginners")
    add("--crop", action="store_true", help="cut the page to its music, for a handout")
    add("--synth", choices=SYNTHS, help="what makes the sound")
    add("--soundfont", metavar="FILE", type=Path, help="another sound font (.sf2)")

    add = parser.add_argument_group("how to read").add_argument
    add("--tune", metavar="WHICH", help="ABC tunes by X: number (1,4-9), by words of the title, or all")
    add("--strict", action="store_true", help="allow only the published language, or classroom ABC")
    add("--seed", metavar="N", type=_integer, help="repeat a random piece")
    add("--max-steps", metavar="N", type=_count, help="stop after N statements and loop tests")
    add("--trace", action="store_true", help="tell each step of a program, on standard error")

    add = parser.add_argument_group("look at a file, and stop").add_argument
    add("--check", action="store_true", help="report errors and warnings without running")
    add("--tokens", action="store_true", help="print a program's tokens")
    add("--tree", action="store_true", help="print a program's parse tree")
    add("--list", action="store_true", help="print a line for each tune of an ABC file")

    add = parser.add_argument_group("other things to do").add_argument
    add("--play", action="store_true", help="play the piece, or each in turn")
    add("--karaoke", action="store_true", help="play it, and show the words in time")
    add("--watch", action="store_true", help="do it all again at each save")
    add("--edit", action="store_true", help="start the .score editor")
    add("--lsp", action="store_true", help="be a language server, for an editor")
    add("--completion", choices=("bash", "zsh"), help="print a script that completes these options in that shell")
    add("--doctor", action="store_true", help="test the tools, by engraving and sounding one note")
    add("--version", action="version", version=f"%(prog)s {__version__}")
    add("-q", "--quiet", action="store_true", help="no notices or progress; warnings and errors remain")
    add("--no-warnings", action="store_true", help="no warnings")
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


def _names(words: str) -> list[str]:
    if not (names := [as_typed(word.strip()) for word in words.split(",") if word.strip()]):
        raise argparse.ArgumentTypeError("must name a voice")
    return names


def _verse(word: str) -> int | str:
    if word.lower() != "all" and not word.isdecimal():
        raise argparse.ArgumentTypeError(f"must be a verse's number or `all`, not {word}")
    return "all" if word.lower() == "all" else _count(word)


def _tempo(word: str) -> Fraction:
    try:
        if limits.SLOWEST_TEMPO <= float(word) <= limits.FASTEST_TEMPO:
            return Fraction(str(float(word)))
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(
        f"must be a number from {limits.SLOWEST_TEMPO} to {limits.FASTEST_TEMPO:,}, not {word}"
    )
