"""The checks on lists, indexes and conditions, with errors that point at the part of the source to blame."""

from jsbach.errors import JSBachError, counted, limits
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Context
from jsbach.language.tree import at
from jsbach.language.values import Value, abridged, as_integer, check_size, checked_size, copied, described


def own_copy(value: Value) -> Value:
    """Only a list can change, so only a list need be copied."""
    return copied(value) if isinstance(value, list) else value


def is_true(value: Value, ctx: P.ExprContext) -> bool:
    with at(ctx):
        return as_integer(value, "a condition") != 0


def as_list(value: Value, user: str, ctx: Context, variable: str | None = None) -> list[Value]:
    """`user` is what needs a list, and `ctx` is where the value came from: perhaps straight from a `variable`."""
    if isinstance(value, list):
        return value
    message, hint = f"{user} needs a list, not {described(value)}", None
    if variable and value == 0:
        message = f"{user} needs a list, but {variable} is the integer 0"
        hint = f"a variable that was never set is 0: start with {variable} <- {{}}"
    elif isinstance(loop := ctx.parentCtx, P.ForContext) and isinstance(value, int):
        hint = f"to count, write for {loop.variable.text} in {{1..{variable or abridged(value)}}}"
    with at(ctx):
        raise JSBachError(message, hint=hint)


def position_in(values: list[Value], index: Value, ctx: P.ExprContext) -> int:
    """From the language's index, which counts from 1, to Python's."""
    with at(ctx):
        number = as_integer(index, "an index")
        if not 1 <= number <= len(values):
            message = f"index {abridged(number)} is out of range: the list has {counted(len(values), 'element')}"
            raise JSBachError(message, hint=_index_hint(number, len(values), ctx))
    return number - 1


def _index_hint(number: int, length: int, ctx: P.ExprContext) -> str | None:
    owner = ctx.parentCtx
    if number == length + 1 and isinstance(owner, P.ElementContext) and isinstance(owner.parentCtx, P.ReplaceContext):
        return "<- replaces an element that is there, and << adds one at the end"
    return "the first element has index 1" if number < 1 else None


class Growth:
    """Holds lists to the limit on their size as they grow."""

    def __init__(self) -> None:
        self._unmeasured = 0

    def append(self, values: list[Value], element: Value) -> None:
        """To measure a list of lists at each append would be slow, so it is measured whenever much has been added."""
        check_size(len(values) + 1)
        if isinstance(element, list):
            self._unmeasured += checked_size(element)
            if self._unmeasured > limits.ELEMENTS // 10:
                self._unmeasured = 0
                checked_size(values)
        values.append(element)
