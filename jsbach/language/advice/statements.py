"""Statements that end somewhere else than it looks, do nothing, or cannot succeed."""

from collections.abc import Iterator
from itertools import pairwise

from jsbach.errors import JSBachError
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Token
from jsbach.language.advice.findings import Finding, Page
from jsbach.language.builtins import BUILTINS
from jsbach.language.tokens import tokens_of
from jsbach.language.tree import literal

_RUN_FOR_THEIR_EFFECTS = ("Apply", "Map")
_EFFECTS = {P.WRITE, P.PLAY, P.READ, P.PROCEDURE, P.CUT, P.APPEND}


def runs_on(page: Page, ctx: P.WriteContext | P.CallContext) -> Iterator[Finding | None]:
    """Line ends mean nothing, so a line that is no statement gives more values to the one above."""
    for value in ctx.values if isinstance(ctx, P.WriteContext) else ctx.arguments:
        first = value.start
        if first.line > page.beside(first, -1).line and first.column <= ctx.start.column:
            message = f"this line is read as more values for the {ctx.start.text} above it"
            if first.type == P.VARIABLE:
                is_known = first.text in page.scope_of(first).variables
                hint = f"{first.text} is never set; if this is a call, a procedure's name starts with a capital"
                yield page.habit(first, message, None if is_known else hint)
            elif isinstance(ctx, P.WriteContext) and page.beside(first, first.type == P.LBRACE).type == P.NOTE:
                yield Finding(first, message, "<:> plays notes; to print them, indent the line")


def cut_short(page: Page, ctx: P.BlockContext) -> Iterator[Finding]:
    """Without its parentheses, a call is a statement, and ends the one that it was meant for."""
    for before, call in pairwise(ctx.statements):
        if isinstance(call, P.CallContext) and call.start.line == before.stop.line:
            is_value = _gives_value(page, call.name.text) and call.name.text != "Apply"
            if (is_value and _takes_more(page, before)) or before.stop.type == P.RETURN:
                message = f"{call.name.text} starts a new statement, so {before.start.text} does not get its value"
                yield Finding(call.name, message, f"a call that gives a value needs parentheses: ({page.text(call)})")


def _takes_more(page: Page, ctx: P.StatementContext) -> bool:
    if isinstance(ctx, P.CallContext) and (
        callee := page.program.procedures.get(ctx.name.text) or BUILTINS.get(ctx.name.text)
    ):
        return len(ctx.arguments) < callee.arity[0]
    return isinstance(ctx, P.WriteContext)


def result_lost(page: Page, ctx: P.CallContext) -> Iterator[Finding]:
    name = ctx.name.text
    if _gives_value(page, name) and _has_no_effect(page, name):
        text, first = page.text(ctx), ctx.arguments[0] if ctx.arguments else None
        keeper = first.start.text if first and first.start is first.stop and first.start.type == P.VARIABLE else "x"
        hint = f"keep it, as in {keeper} <- ({text}), or play it with <:> ({text})"
        yield Finding(ctx.name, f"{name} changes nothing, and the value that it gives is lost", hint)


def refused_argument(page: Page, ctx: P.CallContext | P.ResultContext) -> Iterator[Finding | None]:
    """A built-in's own check of its arguments, made early on those that are written out: `Key "H"`."""
    if ctx.name.text in BUILTINS and ctx.name.text not in page.program.procedures:
        for kind, argument in zip(BUILTINS[ctx.name.text].kinds, ctx.arguments, strict=False):
            if argument.start is argument.stop and argument.start.type != P.VARIABLE:
                try:
                    kind.read(literal(argument.start))
                except JSBachError as error:
                    refusal = Finding(argument.start, error.message, error.hint, fails=True)
                    yield page.habit(argument.start, error.message, fails=True) or refusal


def _gives_value(page: Page, name: str) -> bool:
    if name not in page.program.procedures:
        return name in BUILTINS and BUILTINS[name].gives_value
    last = page.program.procedures[name].definition.body.statements[-1:]
    return any(isinstance(statement, P.ReturnContext) and statement.value for statement in last)


def _has_no_effect(page: Page, name: str) -> bool:
    if name not in page.program.procedures:
        return name not in _RUN_FOR_THEIR_EFFECTS
    body = page.program.procedures[name].definition.body
    if body.stop.tokenIndex - body.start.tokenIndex > 200:  # it is looked at for each call, which must stay cheap
        return False
    return not any(
        (token.type in _EFFECTS and not _is_pure_call(page, token, name))
        or (token.type, after.type) == (P.RBRACKET, P.ARROW)
        for token, after in pairwise(tokens_of(body)[body.start.tokenIndex : body.stop.tokenIndex])
    )


def _is_pure_call(page: Page, token: Token, caller: str) -> bool:
    name = token.text
    is_function = name not in page.program.procedures and _gives_value(page, name) and _has_no_effect(page, name)
    return name == caller or is_function


def endless(page: Page, ctx: P.WhileContext) -> Iterator[Finding]:
    """A loop whose condition compares variables that its block never sets."""
    condition = page.tokens[ctx.condition.start.tokenIndex : ctx.condition.stop.tokenIndex + 1]
    kinds = {token.type for token in condition}
    variables = dict.fromkeys(token.text for token in condition if token.type == P.VARIABLE)
    # Only integers can be ordered. A list could be changed by a procedure that it is passed to.
    if (
        variables
        and kinds & {P.LESS, P.GREATER, P.AT_MOST, P.AT_LEAST}
        and not kinds & {P.HASH, P.INDEX, P.PROCEDURE, P.EQUAL, P.UNEQUAL}
    ):
        for token, after in pairwise(page.tokens[ctx.body.start.tokenIndex : ctx.body.stop.tokenIndex + 1]):
            is_set = token.text in variables and after.type in (P.ARROW, P.EQUAL, P.JOIN)
            if is_set or token.type in (P.RETURN, P.READ, P.FOR):
                return
        name = next(iter(variables))
        hint = f"change it inside the block, as in {name} <- {name} + 1"
        yield Finding(ctx.start, f"nothing in this loop changes {name}, so once begun it never ends", hint)
