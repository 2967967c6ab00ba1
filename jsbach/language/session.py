"""What the REPL keeps between entries: procedures, variables and the piece so far."""

from collections.abc import Iterator
from contextlib import contextmanager

from jsbach.errors import JSBachError, ignore
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Node, Token
from jsbach.inputs.source import Source
from jsbach.language.composer import Composer
from jsbach.language.excerpt import played_since
from jsbach.language.interpreter import Interpreter
from jsbach.language.parse import parse, parse_program
from jsbach.language.program import Program
from jsbach.language.tokens import CLOSER_OF, STATEMENT_SIGNS, definitions, tokenize
from jsbach.language.values import copied
from jsbach.music.score import Score


class Session:
    def __init__(self, options: ReadOptions) -> None:
        self.options = options
        self.interpreter = Interpreter(Program(strict=options.strict), options)

    @property
    def names(self) -> list[str]:
        return [*self.interpreter.program.procedures, *self.interpreter.variables]

    def enter(self, source: Source) -> Score:
        """Take in definitions, then run statements or print an expression. Gives what was played.

        If it fails or is interrupted, the variables and the piece are as they were.
        """
        procedures = self.interpreter.program.procedures
        tokens = tokenize(source, self.options.notify, self.options.strict, procedures)
        defining, running = _split(tokens)
        program = Program(parse(defining, "program", self.options.strict))
        tree = self._parse_loose(running)
        self._define(program)
        before = self.interpreter.composer.copy()
        with self._undone_on_failure(before):
            value = self.interpreter.run_loose(tree)
            if value is not None:
                self.interpreter.console.write([value])
        return played_since(before, self.interpreter.composer)

    def load(self, source: Source) -> list[str]:
        """Take in a program's procedures, and give their names."""
        program = Program(parse_program(source, self.options))
        self._define(program)
        return list(program.procedures)

    def _define(self, program: Program) -> None:
        if program.definition_errors:
            raise program.definition_errors[0]
        for procedure in program.procedures.values():
            self.interpreter.define(procedure)

    def _parse_loose(self, tokens: list[Token]) -> Node:
        is_statement = tokens[0].type in (P.PROCEDURE, P.EOF) or any(token.type in STATEMENT_SIGNS for token in tokens)
        return parse(tokens, "looseStatements" if is_statement else "looseExpression", self.options.strict)

    @contextmanager
    def _undone_on_failure(self, composer: Composer) -> Iterator[None]:
        interpreter = self.interpreter
        variables = {
            name: copied(value) if isinstance(value, list) else value for name, value in interpreter.variables.items()
        }
        try:
            yield
        except BaseException:
            interpreter.composer, interpreter.variables = composer, variables
            raise


def is_unfinished(text: str) -> bool:
    """Whether a block, a bracket or a comment is still open, so that the entry goes on in the next line."""
    try:
        kinds = [token.type for token in tokenize(Source("", text), ignore)]
    except JSBachError:
        return False
    if P.OPEN_COMMENT in kinds:
        return True
    return sum(kind in CLOSER_OF for kind in kinds) > sum(kind in CLOSER_OF.values() for kind in kinds)


def _split(tokens: list[Token]) -> tuple[list[Token], list[Token]]:
    """The tokens of the definitions, and the others. Each list ends in EOF."""
    starts = set(definitions(tokens))
    defining: list[Token] = []
    running: list[Token] = []
    depth, is_defining = 0, False
    for at, token in enumerate(tokens[:-1]):
        is_defining = is_defining or at in starts
        (defining if is_defining else running).append(token)
        depth += (token.type == P.BEGIN) - (token.type == P.END)
        is_defining = is_defining and not (token.type == P.END and depth == 0)
    return [*defining, tokens[-1]], [*running, tokens[-1].clone()]
