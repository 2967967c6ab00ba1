"""Expressions that are read in another way than they look."""

import re
from collections.abc import Iterator
from itertools import pairwise

from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Context, Token
from jsbach.language.advice.findings import Finding, Page
from jsbach.language.tokens import fix_at, touches
from jsbach.language.values import NoteValue, as_integer, note_named

Binary = P.ArithmeticContext | P.ComparisonContext | P.PowerContext | P.AndContext

_NEEDS_A_SIGN = {(P.VARIABLE, P.LPAREN), (P.VARIABLE, P.LBRACKET), (P.NUMBER, P.VARIABLE), (P.NUMBER, P.LPAREN)}
_NEEDS_A_SIGN |= {(P.NOTE, P.LPAREN), (P.DOT, P.NUMBER), (P.NOTE, P.HASH), (P.REST, P.NOTE), (P.REST, P.NUMBER)}


def _is(ctx: Context, *kinds: int) -> bool:
    return ctx.start is ctx.stop and ctx.start.type in kinds


def _rewritten(page: Page, ctx: Context, message: str, rule: str, cure: str) -> Finding:
    fix = None if "..." in cure else fix_at(page.source, ctx.start.start, ctx.stop.stop + 1, cure)
    return Finding(getattr(ctx, "op", None) or ctx.start, message, f"{rule}: write {cure}", fix)


def side_by_side(
    page: Page, ctx: P.WriteContext | P.CallContext | P.ResultContext | P.ListContext
) -> Iterator[Finding | None]:
    """`2x`, `l(1)` and `l[1..2]` are two values each."""
    values: list[Context] = getattr(ctx, "values", None) or getattr(ctx, "arguments", None) or getattr(ctx, "items", [])
    for left, right in pairwise(values):
        if (left.stop.type, right.start.type) in _NEEDS_A_SIGN and touches(left.stop, right.start):
            message = f"{page.text(left, right)} is two values, {page.text(left)} and {page.text(right)}"
            yield page.habit(left.stop, message, fails=right.start.type == P.HASH)
        elif (
            isinstance(ctx, P.WriteContext)
            and left.stop.type == P.RPAREN
            and right.start.type in (P.LPAREN, P.VARIABLE)
            and touches(left.stop, right.start)
        ):
            yield Finding(right.start, f"{page.text(left, right)} is two values", "a product needs its sign, *")


def arithmetic(page: Page, ctx: P.ArithmeticContext) -> Iterator[Finding | None]:
    left, sign, right = ctx.left, ctx.op, ctx.right
    if sign.type == P.SLASH and isinstance(left, P.TimedContext) and _is(right, P.NUMBER):
        yield page.habit(sign, f"this divides the note {page.text(left)}, and not its duration")
    elif isinstance(left, P.ArithmeticContext) and left.op.type == P.JOIN and sign.type in (P.PLUS, P.MINUS):
        first, second, steps = page.text(left.left), page.text(left.right), f"{sign.text} {page.text(right)}"
        hint = f"write {first} ++ ({second} {steps}) to move the second, or ({first} ++ {second}) {steps} for both"
        yield Finding(sign, f"the lists are joined first, so {steps} moves both", hint)


def sum_of_notes(page: Page, ctx: Binary) -> Iterator[Finding | None]:
    """An operator on written notes, where a note is wanted: `C+E`, `C/8`, `C ^F`."""
    if ctx.start.type == P.NOTE and ctx.stop.type in (P.NOTE, P.NUMBER) and _is_played(ctx):
        sign, inner = ctx.op, page.tokens[ctx.start.tokenIndex : ctx.stop.tokenIndex + 1]
        notes, signs = inner[::2], {token.text for token in inner[1::2]}
        message = f"{sign.text} works on the number of a note, so this is one other note"
        if len(signs) == 1 and all(note.type == P.NOTE for note in notes):
            spaced = " ".join(note.text for note in notes[:8])
            hint = f"to play them in turn, write {{{spaced}}}; a chord is a list inside that list: {{{{{spaced}}}}}"
            yield page.habit(sign, message, hint)
        elif len(notes) == 2 and sign.type in (P.SLASH, P.STAR) and touches(ctx.start, sign):
            yield page.habit(sign, message)


def _is_played(ctx: Binary) -> bool:
    """Whether it is what <:> plays, or an element of that. Another list may hold intervals, as `{E-C G-C}` does."""
    holder = ctx.parentCtx
    while isinstance(holder, P.ItemContext | P.ListContext | P.PlainContext | P.GroupContext):
        holder = holder.parentCtx
    return isinstance(holder, P.PlayContext) or (
        isinstance(ctx.parentCtx, P.ItemContext) and ctx.op.type in (P.PLUS, P.SLASH, P.CARET)
    )


def note_as_duration(page: Page, ctx: P.TimedContext) -> Iterator[Finding]:
    if _is(ctx.length, P.NOTE):
        note = ctx.length.start.text
        yield Finding(ctx.op, f"the number of the note {note} is taken as a duration", f"@ follows its note: {note}@8")


def chained(page: Page, ctx: P.ComparisonContext) -> Iterator[Finding]:
    inner, equalities = ctx.left, (P.EQUAL, P.UNEQUAL)
    if isinstance(inner, P.ComparisonContext) and (inner.op.type in equalities) == (ctx.op.type in equalities):
        message = f"{page.text(inner)} gives 0 or 1, and that is compared with {page.text(ctx.right)}"
        cure = f"{page.text(inner)} && {page.text(inner.right, ctx.right)}"
        yield _rewritten(page, ctx, message, "two comparisons are joined by &&", cure)
    elif inner.start.type == P.NOT and ctx.right.start.text not in ("!", "0", "1"):
        cure = f"!({page.text(ctx).removeprefix('!').lstrip()})"
        yield _rewritten(page, ctx, "! applies only to the value after it", "put the comparison in parentheses", cure)


def half_compared(page: Page, ctx: P.OrContext | P.AndContext) -> Iterator[Finding]:
    """`x = 1 || 2`, and `x /= 1 || x /= 2`."""
    left, right = ctx.left, ctx.right
    compared = left.right if isinstance(left, P.OrContext | P.AndContext) else left
    if not isinstance(compared, P.ComparisonContext):
        return
    if _is(right, P.NUMBER, P.NOTE, P.TEXT):
        cure = f"{page.text(left)} {ctx.op.text} {page.text(compared.left)} {compared.op.text} {page.text(right)}"
        message = f"{page.text(right)} is a condition of its own here, and is compared with nothing"
        yield _rewritten(page, ctx, message, f"each side of {ctx.op.text} is a whole comparison", cure)
    elif isinstance(right, P.ComparisonContext) and compared is left and _are_two_cases(compared, right):
        sign, how, other = (P.UNEQUAL, "always", "&&") if ctx.op.type == P.OR else (P.EQUAL, "never", "||")
        if right.op.type == sign:
            yield Finding(ctx.op, f"this {how} holds, whatever {right.start.text} is", f"did you mean {other}?")


def _are_two_cases(one: P.ComparisonContext, other: P.ComparisonContext) -> bool:
    is_alike = _is(one.left, P.VARIABLE) and _is(other.left, P.VARIABLE) and one.start.text == other.start.text
    return is_alike and one.op.type == other.op.type and len({None, _constant(one.right), _constant(other.right)}) == 3


def long_arrow(page: Page, ctx: P.AssignContext) -> Iterator[Finding]:
    minus = ctx.value.start
    if minus.type == P.NEGATE and touches(page.beside(minus, -1), minus) and not touches(minus, page.beside(minus, 1)):
        yield Finding(minus, "this is the arrow and a minus, so the value is negated", "the arrow is <-")


def doubtful_range(page: Page, ctx: P.ItemContext) -> Iterator[Finding | None]:
    if not (ctx.op and ctx.last):
        return
    first, last = ctx.first, ctx.last
    if isinstance(first, P.TimedContext) and touches(first.stop, ctx.op) and not touches(ctx.op, last.start):
        yield page.habit(ctx.op, f"two dots make a range, here up to {page.text(last)}")
    elif timed := next((end for end in (first, last) if isinstance(end, P.TimedContext)), None):
        hint = f"give the whole list its duration: {{{first.start.text}..{last.start.text}}}@{page.text(timed.length)}"
        yield Finding(ctx.op, "a range drops the durations of its ends", hint)
    elif _goes_down(first, last):
        hint = f"write (Reverse {{{page.text(last)}..{page.text(first)}}})"
        if _is(first, P.NOTE) and _is(last, P.NOTE) and len(first.start.text + last.start.text) == 2:
            hint += f", or {{{page.text(first)}..{last.start.text}5}} to go up: an octave starts at C"
        yield Finding(ctx.op, "a range only goes up, so this one is empty", hint)


def _goes_down(first: P.ExprContext, last: P.ExprContext) -> bool:
    start, end = _constant(first), _constant(last)
    if start is None:
        return end == 1 and (isinstance(first, P.LengthContext) or _is(first, P.VARIABLE))
    return end is not None and end < start


def _constant(ctx: P.ExprContext) -> int | None:
    text = ctx.start.text
    value: int | NoteValue | None = note_named(text) if _is(ctx, P.NOTE) else None
    if _is(ctx, P.NUMBER) and len(text) < 20:
        return int(text)
    return None if value is None else as_integer(value, "a note")


def plain_text(page: Page, ctx: P.WriteContext) -> Iterator[Finding]:
    """What other languages would fill in."""
    for value in ctx.values:
        if _is(value, P.TEXT) and not {"\\", "{", "%"}.isdisjoint(text := value.start.text):
            if escape := re.search(r"\\[nt]", text):
                hint = "a text has no escapes: each <!> prints one line, with a space between its values"
                yield Finding(value.start, f"{escape[0]} is printed as it stands", hint)
            elif gap := _gap_in(page, value.start, has_values=value is not ctx.values[-1]):
                hint = 'a text holds no values, so set them side by side: <!> "x is" x'
                yield Finding(value.start, f"{gap} is printed as it stands", hint)


def _gap_in(page: Page, text: Token, has_values: bool) -> str | None:
    variables = page.scope_of(text).variables
    gaps = re.finditer(r"\{(\w+)\}|%[dis]\b", text.text)
    return next((gap[0] for gap in gaps if (gap[1] in variables if gap[1] else has_values)), None)
