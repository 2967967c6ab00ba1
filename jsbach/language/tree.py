"""What a node of the parse tree says, and where in the source an error in it belongs."""

from jsbach.errors import JSBachError
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Context, Token
from jsbach.language.tokens import place_of
from jsbach.language.values import REST, Value, integer_from, note_named

Expression = P.ExprContext | P.PrimaryContext


def unwrapped(ctx: Context) -> Context:
    """The node itself, or what it holds if that is all it does, as parentheses do."""
    while isinstance(ctx, P.PlainContext | P.GroupContext):
        ctx = ctx.inner
    return ctx


def variable_in(ctx: Context) -> str | None:
    """The name, if the expression is only a variable."""
    inner = unwrapped(ctx)
    return inner.variable.text if isinstance(inner, P.VariableContext) else None


def literal(token: Token) -> Value:
    if token.type == P.NUMBER:
        return integer_from(token.text)
    if token.type == P.TEXT:
        return token.text[1:-1]
    note = note_named(token.text)
    return REST if note is None else note


def sign_of(ctx: Context) -> Token:
    """The token that stands for a node in a message: its operator, the name that it calls, or its first."""
    token: Token = getattr(ctx, "op", None) or getattr(ctx, "name", None) or ctx.start
    return token


def placed(error: JSBachError, token: Token) -> JSBachError:
    """Values, operators and built-ins know nothing of the source. Their errors get a place on the way out."""
    error.place = error.place or place_of(token)
    return error.with_traceback(None)  # Python's own, 100,000 calls long, would fill the memory


class at:
    """`with at(ctx):` places the errors of its block at the start of that node."""

    def __init__(self, ctx: Context) -> None:
        self._ctx = ctx

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> None:
        if isinstance(error, JSBachError):
            placed(error, unwrapped(self._ctx).start)
