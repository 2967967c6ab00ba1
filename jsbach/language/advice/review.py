"""The warnings that a program gets before it runs, and better hints for its errors."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any

from jsbach.errors import JSBachError, Notify, notice, warning
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Context, Token, walk
from jsbach.language.advice import shapes, statements, variables
from jsbach.language.advice.findings import Finding, Page
from jsbach.language.builtins import BUILTINS
from jsbach.language.program import Program
from jsbach.language.tokens import fix_of, place_of

MOST_WARNINGS = 50  # for one file

_RULES: dict[type, tuple[Callable[[Page, Any], Iterable[Finding | None]], ...]] = {
    P.BlockContext: (statements.cut_short,),
    P.WriteContext: (statements.runs_on, shapes.side_by_side, shapes.plain_text),
    P.CallContext: (statements.runs_on, shapes.side_by_side, statements.result_lost, statements.refused_argument),
    P.AssignContext: (shapes.long_arrow,),
    P.WhileContext: (statements.endless,),
    P.ArithmeticContext: (shapes.arithmetic, shapes.sum_of_notes),
    P.ComparisonContext: (shapes.sum_of_notes, shapes.chained),
    P.PowerContext: (shapes.sum_of_notes,),
    P.TimedContext: (shapes.note_as_duration,),
    P.AndContext: (shapes.sum_of_notes, shapes.half_compared),
    P.OrContext: (shapes.half_compared,),
    P.ResultContext: (shapes.side_by_side, statements.refused_argument),
    P.ListContext: (shapes.side_by_side,),
    P.ItemContext: (shapes.doubtful_range,),
}


class Advice:
    def __init__(self, program: Program, entry: Context | None = None, known: Iterable[str] = ()) -> None:
        """On the files of a program, or on an `entry` in the REPL, where the `known` variables are set already."""
        files = [program.tree, *(procedure.definition.parentCtx for procedure in program.procedures.values())]
        pages = [Page(tree, program) for tree in ([entry] if entry else dict.fromkeys(files)) if tree]
        pages[0].take_as_set(known)
        self._findings = {page: _findings(page) for page in pages}

    def warn(self, notify: Notify, will_run: bool = True) -> None:
        for page, findings in self._findings.items():
            for token, message, hint, fix, fails in findings[:MOST_WARNINGS]:
                if not (fails and will_run):
                    notify(warning(message, place_of(token), hint, fix))
            if len(findings) > MOST_WARNINGS:
                notify(notice(f"only the first {MOST_WARNINGS} warnings for {page.source.name} are shown"))

    def cured(self, error: JSBachError) -> JSBachError:
        """The error, with the hint of the slip that led to it, if one shows."""
        for page, findings in self._findings.items():
            if error.place and error.place.file == page.source.name:
                at = bisect_left(page.tokens, error.place, key=place_of)
                if at < len(page.tokens) - 1:
                    _cure(error, page, page.tokens[at], findings)
        return error


def _cure(error: JSBachError, page: Page, token: Token, findings: list[Finding]) -> None:
    causes = (finding for finding in findings if finding.fails and finding.token.line == token.line)
    if cause := page.phrasebook.cure_at(token.tokenIndex) or next(causes, None):
        error.hint, error.fix = cause.hint or error.hint, cause.fix
    elif token.type == P.PROCEDURE and (guess := re.fullmatch(r"did you mean (\w+)\?", error.hint or "")):
        meant = variables.Spellings([guess[1]]).near(token.text)  # the guess is certain only if it is one slip away
        error.fix = fix_of(token, meant) if meant and token.text not in BUILTINS else None


def _findings(page: Page) -> list[Finding]:
    """One for each line, as the first slip in a line is mostly the cause of the others."""
    by_line: dict[int, Finding] = {}
    for search in _in_the_tree(page), _among_variables(page):
        for finding in islice(search, MOST_WARNINGS + 1):
            by_line.setdefault(finding.token.line, finding)
    return [by_line[line] for line in sorted(by_line)]


def _in_the_tree(page: Page) -> Iterator[Finding]:
    for ctx in walk(page.tree):
        for rule in _RULES.get(type(ctx), ()):
            yield from (finding for finding in rule(page, ctx) if finding)


def _among_variables(page: Page) -> Iterator[Finding]:
    for scope in page.scopes:
        yield from variables.never_set(page, scope)
        if scope.name:  # what the REPL sets may be read in a later entry
            yield from variables.never_read(page, scope)
