"""What the playground asks of the package. It runs under Pyodide; src/types.d.ts has the shape of its answers."""

import json
import os
import shlex
import shutil
import traceback
from base64 import b64encode
from collections.abc import Callable
from contextlib import nullcontext, redirect_stdout, suppress
from dataclasses import replace
from io import StringIO
from pathlib import Path
from typing import Any

import page  # type: ignore[import-not-found]  # src/workers/python.js provides it

from jsbach import reading
from jsbach.cli.arguments import parse_arguments
from jsbach.cli.command import Command
from jsbach.cli.terminal import Terminal
from jsbach.errors import JSBachError, Notify, UsageError, WarningMessage, ignore
from jsbach.inputs.decoding import decode
from jsbach.inputs.kinds import Kind, kind_shown, stem_of
from jsbach.inputs.source import Source
from jsbach.language.builtins import BUILTINS
from jsbach.language.listings import token_listing, tree_listing
from jsbach.output.musicxml import write_musicxml
from jsbach.output.web import Practice, layout_widths
from jsbach.output.web.drawing import draw, pictures_html
from jsbach.output.web.page import sheet_texts
from jsbach.rendering.formats import FORMATS, SHEET
from jsbach.rendering.pipeline import prepare
from jsbach.rendering.steps import Results
from jsbach.rendering.workshop import Workshop

Json = dict[str, Any]

_EXAMPLES = Path(__file__).with_name("examples")
_FOLDER = Path("/work")  # where a program finds the files that it uses
_MOST_CHARACTERS = 200_000  # of output
_MOST_LINES = 5000  # of a listing
_MOST_MESSAGES = 100


class Output:
    """A program's, which the page shows up to a limit."""

    def __init__(self) -> None:
        self._room = _MOST_CHARACTERS

    def write(self, text: str) -> int:
        if self._room >= 0:
            page.show(text if len(text) <= self._room else text[: self._room] + "\n… and more, which is not shown\n")
            self._room -= len(text)
        return len(text)

    def flush(self) -> None:
        """The worker passes the text on as it goes."""


class Job:
    """A text with its arguments, read as the command would read it."""

    def __init__(self, job: Json, notify: Notify) -> None:
        self.name = _name_for(job)
        try:
            words = shlex.split(job["words"])
        except ValueError:
            raise UsageError("a quotation mark in the arguments is not closed") from None
        with redirect_stdout(Output()):  # for --help
            command = Command(parse_arguments([f"./{self.name}", *words], "jsbach"), Terminal(), bazilio=False)
        seed = job["seed"] if command.read_options.seed is None else command.read_options.seed
        self.source = Source.received(self.name, job["text"], notify)
        self.settings = replace(command.settings, formats=(), notify=notify, stage=nullcontext)
        self.options = replace(
            command.read_options, seed=seed, stdin=StringIO(job["input"]), stdout=Output(), notify=notify, trace=None
        )
        _furnish(job["files"])


def _name_for(job: Json) -> str:
    """A tune that is pasted over a program makes the file an ABC file."""
    name: str = Path(job["name"].strip()).name or "my_piece"
    kind = kind_shown(job["text"]) or Kind.of(Path(name))
    return name if kind is Kind.named_by(name) else stem_of(name) + kind.extension


def _furnish(files: dict[str, str]) -> None:
    os.chdir("/")
    shutil.rmtree(_FOLDER, ignore_errors=True)
    os.chdir(shutil.copytree(_EXAMPLES, _FOLDER))
    for name, text in files.items():
        with suppress(OSError, ValueError):  # the program will say that there is no such file
            Path(Path(name).name).write_text(text, encoding="utf-8")


class Piece:
    """What a job played."""

    def __init__(self, job: Job) -> None:
        self.task = prepare(reading.read(job.source, job.options), job.settings, Workshop())
        self._results = Results([self.task])
        self._musicxml = ""

    def music(self) -> Json:
        score, choices = self.task.score, self.task.settings.choices
        if reason := FORMATS["html"].refusal(self.task):
            raise JSBachError(reason, hint="it can still be downloaded as MIDI")
        sheet = self._results.of(SHEET, self.task)
        self._musicxml = write_musicxml(score, sheet)
        piece = Practice(score, sheet, choices, own_waveforms=True).data()
        return {"piece": piece, "texts": sheet_texts(score, sheet), "widths": layout_widths(score)}

    def pictures(self, width: int) -> str:
        return pictures_html({width: draw(self._musicxml, width)})

    def file(self, format_name: str) -> bytes:
        if reason := FORMATS[format_name].refusal(self.task):
            raise JSBachError(reason)
        content: bytes = self._results.of(FORMATS[format_name], self.task)[f".{format_name}"]
        return content


class Session:
    """The page calls these by name."""

    _played: Piece | None = None  # by the latest run
    _shown: Piece | None = None  # it stays on the page while the text has an error

    def builtins(self) -> list[Json]:
        return [{"name": it.name, "usage": it.usage, "help": it.help} for it in BUILTINS.values()]

    def run(self, request: Json) -> Json:
        told: list[str | JSBachError] = []
        self._played, music, outcome, job = None, None, "done", None
        try:
            piece = Piece(job := Job(request, told.append))
            if piece.task.score.note_count:
                self._played = piece
                music, self._shown = piece.music(), piece
        except JSBachError as error:
            outcome = "failed"
            told += [error, *(other for other in _all_errors(job) if other.place != error.place)]
        except (KeyboardInterrupt, SystemExit):
            outcome = "stopped"
        name = _name_for(request)
        messages = [_message(it, name) for it in {str(it): it for it in told}.values()]
        messages = sorted(messages, key=lambda message: message["severity"] != "error")[:_MOST_MESSAGES]
        return {"name": name, "messages": messages, "outcome": outcome, "music": music}

    def pictures(self, width: int) -> str:
        return self._shown.pictures(width) if self._shown else ""

    def file(self, format_name: str) -> str:
        if not self._played:
            raise JSBachError("there is no music to download until the text runs to its end and plays a note")
        return b64encode(self._played.file(format_name)).decode()

    def listing(self, kind: str, request: Json) -> str:
        lines: list[str] = []

        def add(line: str) -> None:
            lines.append(line)
            if len(lines) >= _MOST_LINES:
                raise _EnoughError

        try:
            _list(kind, Job(request, ignore), add)
        except JSBachError as error:
            lines.append(str(error))
        except _EnoughError:
            lines.append(f"… and more. These are the first {_MOST_LINES:,} lines.")
        return "\n".join(lines)

    def decoded(self, name: str, data: list[int]) -> str:
        return decode(bytes(data), name, ignore)


class _EnoughError(Exception):
    """Ends a listing that has grown too long."""


def _list(kind: str, job: Job, add: Callable[[str], None]) -> None:
    options = reading.in_dialect(job.source, replace(job.options, stdout=StringIO()))
    if job.source.kind is not Kind.PROGRAM:
        add(f"This tab is for programs, and {job.name} is {job.source.kind.value}.")
    elif kind == "trace":
        reading.read(job.source, replace(options, trace=add))
    else:
        for line in (tree_listing if kind == "tree" else token_listing)(job.source, options):
            add(line)


def _all_errors(job: Job | None) -> list[JSBachError]:
    """That show without a run, which ends at its first."""
    with suppress(JSBachError):
        return reading.check(job.source, job.options) if job else []
    return []


def _message(told: str | JSBachError, name: str) -> Json:
    if not isinstance(told, JSBachError | WarningMessage):
        return {"severity": "info", "report": told}
    message: Json = {"severity": "error" if isinstance(told, JSBachError) else "warning", "report": str(told)}
    if told.place and told.place.file == name:
        message["place"] = {"line": told.place.line, "column": told.place.column}
        message["brief"] = told.message + (f"\nhint: {told.hint}" if told.hint else "")
        if fix := told.fix:
            message["fix"] = {
                "line": fix.place.line,
                "column": fix.place.column,
                "length": fix.length,
                "text": fix.text,
            }
    return message


_session = Session()


def answer(name: str, arguments: str) -> str:
    """Both ways, the values go as JSON."""
    try:
        return json.dumps({"result": getattr(_session, name)(*json.loads(arguments))})
    except KeyboardInterrupt:
        return json.dumps({"stopped": True})
    except JSBachError as error:
        return json.dumps({"failure": error.message})
    except SystemExit as ending:  # from drawing.py
        return json.dumps({"failure": str(ending.code).removeprefix("error: ")})
    except Exception:
        return json.dumps({"failure": f"a bug in JSBach; please report it\n{traceback.format_exc()}"})
