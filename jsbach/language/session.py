"""What the REPL keeps between entries: procedures, variables and the piece so far."""

from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from jsbach.errors import JSBachError, Notify, ignore, limits
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Token, walk
from jsbach.inputs.source import Source
from jsbach.language.advice.review import Advice
from jsbach.language.checks import own_copy
from jsbach.language.composer import Composer
from jsbach.language.excerpt import played_since
from jsbach.language.interpreter import Interpreter
from jsbach.language.libraries import parse_file
from jsbach.language.listings import tree_lines
from jsbach.language.parse import parse
from jsbach.language.program import Frame, Procedure, Program
from jsbach.language.tokens import CLOSER_OF, STATEMENT_SIGNS, definitions, tokenize
from jsbach.language.tracer import Tracer
from jsbach.language.values import Value, checked_size
from jsbach.music.score import Score

INPUT = "<input>"  # the name of what is typed, as a file

Loose = P.LooseStatementsContext | P.LooseExpressionContext

_UNDO_STEPS = 100
_ONLY_LOOKING = P.WriteContext, P.ReturnContext, P.IfContext, P.WhileContext


class _Moment(NamedTuple):
    """The session as it was before an entry."""

    entry: str
    procedures: dict[str, Procedure]
    variables: Frame
    composer: Composer
    size: int


class Session:
    def __init__(self, options: ReadOptions, name: str = INPUT) -> None:
        self.options = options
        self.program = Program.read(Source(name, ""), options)
        self.interpreter = (Tracer if options.trace else Interpreter)(self.program, options)
        self.variables: Frame = {}
        self._history: deque[_Moment] = deque(maxlen=_UNDO_STEPS)

    @property
    def names(self) -> list[str]:
        return [*self.program.procedures, *self.variables]

    def enter(self, source: Source) -> Score:
        """Take in definitions, then run statements or print an expression. Gives what was played.

        If it fails or is interrupted, the variables and the piece are as they were.
        """
        defining, running = self._parse(source)
        before = self._moment(source.text)
        self._define(Program(defining, self.options))
        try:
            Advice(self.program, defining).warn(self.options.notify)
            self._run(running)
        except BaseException:
            self.variables, self.interpreter.composer = before.variables, before.composer.copy()
            if self.program.procedures != before.procedures:
                self._remember(self._moment(source.text)._replace(procedures=before.procedures))
            raise
        if self.program.procedures != before.procedures or _may_change_things(running):
            self._remember(before)
        return played_since(before.composer, self.interpreter.composer)

    def load(self, path: Path) -> list[str]:
        """Take in a program's procedures, and give their names."""
        program, before = Program(parse_file(path, self.options), self.options), self._moment(f":load {path}")
        self._define(program)
        self._remember(before)
        return list(program.procedures)

    def clear(self) -> None:
        self._remember(self._moment(":clear"))
        self.interpreter.composer = Composer(self.options.notify)

    def undo(self) -> str:
        """Go back to before the last entry that could change anything, and give that entry."""
        if not self._history:
            raise JSBachError("there is nothing to undo")
        entry, self.program.procedures, self.variables, self.interpreter.composer, _ = self._history.pop()
        return entry

    def trace_to(self, trace: Notify | None) -> None:
        old, self.options = self.interpreter, replace(self.options, trace=trace)
        new = self.interpreter = (Tracer if trace else Interpreter)(self.program, self.options)
        new.composer, new.dice, new.console = old.composer, old.dice, old.console

    def tree_of(self, source: Source) -> Iterator[str]:
        for tree in self._parse(source):
            if tree.start.type != P.EOF:
                yield from tree_lines(tree)

    def _remember(self, moment: _Moment) -> None:
        """Each moment holds a copy of every list, so with huge lists fewer are kept."""
        self._history.append(moment)
        while len(self._history) > 1 and sum(each.size for each in self._history) > limits.ELEMENTS:
            self._history.popleft()

    def _moment(self, entry: str) -> _Moment:
        variables = {name: own_copy(value) for name, value in self.variables.items()}
        size = sum(checked_size(value) for value in variables.values() if isinstance(value, list))
        return _Moment(entry, dict(self.program.procedures), variables, self.interpreter.composer.copy(), size)

    def _parse(self, source: Source) -> tuple[P.ProgramContext, Loose]:
        strict = self.options.strict
        defining, running = _split(tokenize(source, self.options.notify, strict, self.program.procedures))
        program = parse(defining, P.program, strict)
        if running[0].type in (P.PROCEDURE, P.EOF) or any(token.type in STATEMENT_SIGNS for token in running):
            return program, parse(running, P.looseStatements, strict)
        return program, parse(running, P.looseExpression, strict)

    def _define(self, program: Program) -> None:
        if program.errors:
            raise program.errors[0]
        self.program.procedures |= program.procedures

    def _run(self, tree: Loose) -> None:
        interpreter = self.interpreter
        interpreter.frame, interpreter.steps = self.variables, 0

        def visit() -> Value | None:
            if isinstance(tree, P.LooseExpressionContext):
                return interpreter.visit(tree.value)
            returned = interpreter.visitBlock(tree)
            return returned.value if returned else None

        advice = Advice(self.program, tree, self.variables)
        advice.warn(self.options.notify)
        try:
            value = interpreter.calls.run(visit, tree.start, self.options.notify)
        except JSBachError as error:
            raise advice.cured(error) from None
        if value is not None:
            interpreter.console.write([value])


def is_unfinished(text: str) -> bool:
    """Whether a block, a bracket or a comment is still open, so that the entry goes on in the next line."""
    try:
        kinds = [token.type for token in tokenize(Source("", text), ignore)]
    except JSBachError:
        return False
    if P.OPEN_COMMENT in kinds:
        return True
    return sum(kind in CLOSER_OF for kind in kinds) > sum(kind in CLOSER_OF.values() for kind in kinds)


def only_defines(text: str) -> bool:
    try:
        _, running = _split(tokenize(Source("", text), ignore))
    except JSBachError:
        return False
    return running[0].type == P.EOF


def _may_change_things(tree: Loose) -> bool:
    acts = (ctx for ctx in walk(tree) if isinstance(ctx, P.StatementContext | P.ResultContext))
    return not all(isinstance(ctx, _ONLY_LOOKING) for ctx in acts)


def _split(tokens: list[Token]) -> tuple[list[Token], list[Token]]:
    """The tokens of the definitions and of `Use`, and the others. Each list ends in EOF."""
    starts = set(definitions(tokens))
    defining: list[Token] = []
    running: list[Token] = []
    depth, is_defining = 0, False
    for at, token in enumerate(tokens[:-1]):
        is_defining = is_defining or at in starts
        is_use = P.USE in (token.type, tokens[at - 1].type)
        (defining if is_defining or is_use else running).append(token)
        depth += (token.type == P.BEGIN) - (token.type == P.END)
        is_defining = is_defining and not (token.type == P.END and depth == 0)
    return [*defining, tokens[-1]], [*running, tokens[-1].clone()]
