"""The Visitor with every speed trick. It means exactly what interpreter.py means, and the tests hold it to that.

The main trick is to visit each node once, and make of it a closure: a small function of the frame, which holds the
closures of the node's children. A loop then runs closures, and never looks at the tree again. Each closure handles
only the common case. All the rest, and every error, it leaves to the plain Visitor.

The two programs in benchmarks/programs run 10 to 12 times as fast as on the plain Visitor. Each group of shortcuts
says what it buys: how much longer they take with its rows left out of `_SHORTCUTS`.
"""

from collections.abc import Callable
from sys import intern
from typing import Any

from jsbach.errors import JSBachError
from jsbach.errors.limits import CALL_DEPTH, ELEMENTS, INTEGER_BITS
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Context, Token, walk
from jsbach.language.call_stack import too_deep
from jsbach.language.checks import is_true, own_copy, position_in
from jsbach.language.interpreter import Interpreter, Returned, no_value
from jsbach.language.operators import ON_INTEGERS
from jsbach.language.program import Frame, Procedure, Program
from jsbach.language.tree import at, literal, placed, sign_of, unwrapped, variable_in
from jsbach.language.values import Value

Code = Callable[[Frame], Any]  # gives what a visit of its node would give


class FastInterpreter(Interpreter):
    """It counts no steps, and takes it that no procedure is redefined: --max-steps and the REPL use the plain one."""

    def __init__(self, program: Program, options: ReadOptions) -> None:
        super().__init__(program, options)
        self._codes: dict[Context, Code] = {}
        self._prepared: dict[Procedure, tuple[Frame, Code]] = {}

    def visit(self, ctx: Context) -> Any:
        return (self._codes.get(ctx) or self._code(ctx))(self.frame)

    visitBlock = visit

    def enter(self, procedure: Procedure, frame: Frame, site: Token | None) -> Value | None:
        zeros, _ = self._prepared.get(procedure) or self._prepare(procedure)
        return super().enter(procedure, zeros | frame, site)

    def holds(self, condition: P.ExprContext) -> bool:
        value = self.visit(condition)
        return value != 0 if type(value) is int else is_true(value, condition)

    def count_step(self, ctx: P.StatementContext | P.ExprContext) -> None:
        pass

    def _prepare(self, procedure: Procedure) -> tuple[Frame, Code]:
        """A frame starts with all its variables at 0, so that reading one needs no default."""
        variables = (getattr(ctx, "variable", None) for ctx in walk(procedure.definition))
        zeros: Frame = {intern(variable.text): 0 for variable in variables if variable}
        self._prepared[procedure] = zeros, self._code(procedure.definition.body)
        return self._prepared[procedure]

    def _code(self, ctx: Context) -> Code:
        """Parentheses, and other nodes that only hold another, vanish."""
        if ctx not in self._codes:
            inner = unwrapped(ctx)
            shortcut = _SHORTCUTS.get(type(inner))
            self._codes[ctx] = (shortcut and shortcut(self, inner)) or self._plain(inner)
        return self._codes[ctx]

    def _plain(self, ctx: Context) -> Code:
        """A node with no shortcut. Its visit method is looked up once, where `accept` would do so every time."""
        method = getattr(self, "visit" + type(ctx).__name__.removesuffix("Context"))

        def code(_: Frame) -> Any:
            try:
                return method(ctx)
            except JSBachError as error:
                raise placed(error, sign_of(ctx)) from None

        return code

    def _operand(self, ctx: Context) -> tuple[str | None, Code]:
        """A variable is read in place, as `frame[name] if name else code(frame)`, which saves a call."""
        name = variable_in(ctx)
        return name and intern(name), self._code(ctx)

    # Control. `if` and `while` run their blocks themselves, which saves another call. Buys 1.3 times on loop.jsb.

    def _block(self, ctx: P.BlockContext) -> Code:
        steps = self._steps(ctx)

        def code(frame: Frame) -> Any:
            for step in steps:
                if returned := step(frame):
                    return returned

        return steps[0] if len(steps) == 1 else code

    def _steps(self, ctx: P.BlockContext | None) -> list[Code]:
        return [self._code(statement) for statement in ctx.statements] if ctx else []

    def _if(self, ctx: P.IfContext) -> Code:
        branches = [(each.condition, self._code(each.condition), self._steps(each.body)) for each in ctx.branches]
        otherwise = self._steps(ctx.otherwise)

        def code(frame: Frame) -> Any:
            for condition, test, steps in branches:  # noqa: B007
                if value if type(value := test(frame)) is int else is_true(value, condition):
                    break
            else:
                steps = otherwise
            for step in steps:
                if returned := step(frame):
                    return returned

        return code

    def _while(self, ctx: P.WhileContext) -> Code:
        test, steps = self._code(ctx.condition), self._steps(ctx.body)

        def code(frame: Frame) -> Any:
            while value if type(value := test(frame)) is int else is_true(value, ctx.condition):
                for step in steps:
                    if returned := step(frame):
                        return returned

        return code

    # Calls. The procedure is found once, and arguments go straight into its frame. Buys 2.4 times on towers.jsb.

    def _call(self, ctx: P.CallContext | P.ResultContext) -> Code | None:
        procedure = self.program.procedures.get(ctx.name.text)
        if procedure is None or len(procedure.parameters) != len(ctx.arguments):
            return None
        passed = [(name, *self._operand(each)) for name, each in zip(procedure.parameters, ctx.arguments, strict=True)]
        calls, call, is_statement = self.calls, (procedure.name, ctx.name), isinstance(ctx, P.CallContext)

        def code(frame: Frame) -> Value | None:
            zeros, body = self._prepared.get(procedure) or self._prepare(procedure)
            inner = zeros.copy()
            for parameter, name, argument in passed:
                inner[parameter] = frame[name] if name else argument(frame)
            if len(calls) > CALL_DEPTH:
                raise too_deep(*call)
            calls.append(call)
            self.frame = inner
            returned: Returned | None = body(inner)
            self.frame = frame
            calls.pop()
            if is_statement:
                return None
            if returned is None or returned.value is None:
                raise no_value(ctx.name)
            return returned.value

        return code

    def _return(self, ctx: P.ReturnContext) -> Code | None:
        if not ctx.value:
            return None
        compute = self._code(ctx.value)
        return lambda frame: Returned(compute(frame))

    # Literals are decoded once, and names are interned. Buys 1.6 times on loop.jsb.

    def _literal(self, ctx: P.LiteralContext) -> Code | None:
        return None if (value := _constant(ctx)) is None else lambda _: value

    def _variable(self, ctx: P.VariableContext) -> Code:
        name = intern(ctx.variable.text)
        return lambda frame: frame[name]

    def _assign(self, ctx: P.AssignContext) -> Code:
        name, compute = intern(ctx.variable.text), self._code(ctx.value)

        def code(frame: Frame) -> None:
            if type(value := compute(frame)) is list:
                with at(ctx):
                    value = own_copy(value)
            frame[name] = value

        return code

    def _play(self, ctx: P.PlayContext) -> Code:
        """A `try` is free, where `with at(ctx)` is three calls for each note."""
        compute, site = self._code(ctx.value), ctx.value.start

        def code(frame: Frame) -> None:
            try:
                self.composer.play(compute(frame), site)
            except JSBachError as error:
                raise placed(error, unwrapped(ctx.value).start) from None

        return code

    # Integers. Python's own operators, with none of the checks for notes and lists. Buys 6 times on loop.jsb.

    def _arithmetic(self, ctx: P.ArithmeticContext) -> Code | None:
        if ctx.op.text not in ON_INTEGERS:
            return None
        (name, left), right, constant = self._operand(ctx.left), self._code(ctx.right), _constant(ctx.right)
        operation = ON_INTEGERS[ctx.op.text]

        def code(frame: Frame) -> Value:
            a = frame[name] if name else left(frame)
            b = right(frame) if constant is None else constant
            if type(a) is int is type(b) and b and (result := operation(a, b)).bit_length() <= INTEGER_BITS:
                return result
            return self._operate(ctx, a, b)

        return code

    def _comparison(self, ctx: P.ComparisonContext) -> Code:
        (name, left), right, constant = self._operand(ctx.left), self._code(ctx.right), _constant(ctx.right)
        operation = ON_INTEGERS[ctx.op.text]

        def code(frame: Frame) -> Value:
            a = frame[name] if name else left(frame)
            b = right(frame) if constant is None else constant
            if type(a) is int is type(b):
                return 1 if operation(a, b) else 0
            return self._operate(ctx, a, b)

        return code

    def _operate(self, ctx: P.ArithmeticContext | P.ComparisonContext, left: Value, right: Value) -> Value:
        try:
            return self.operate(ctx, left, right)
        except JSBachError as error:
            raise placed(error, ctx.op) from None

    # A list in a variable, with no look at where to put the blame. Buys 2.5 times on towers.jsb.
    # If the variable holds something else, nothing has happened yet, and the plain visit starts.

    def _length(self, ctx: P.LengthContext) -> Code | None:
        (name, _), plain = self._operand(ctx.value), self._plain(ctx)
        if not name:
            return None
        return lambda frame: len(values) if type(values := frame[name]) is list else plain(frame)

    def _index(self, ctx: P.IndexContext) -> Code | None:
        name = variable_in(ctx.values)
        return self._element(ctx, intern(name), ctx.index, list.__getitem__) if name else None

    def _cut(self, ctx: P.CutContext) -> Code | None:
        first, *deeper = ctx.target.indexes
        return None if deeper else self._element(ctx, intern(ctx.target.variable.text), first, list.__delitem__)

    def _element(self, ctx: Context, name: str, index: P.ExprContext, action: Callable[..., Any]) -> Code:
        compute, plain = self._code(index), self._plain(ctx)

        def code(frame: Frame) -> Any:
            if type(values := frame[name]) is not list:
                return plain(frame)
            if type(number := compute(frame)) is int and 0 < number <= len(values):
                return action(values, number - 1)
            return action(values, position_in(values, number, index))

        return code

    def _append(self, ctx: P.AppendContext) -> Code | None:
        if not ctx.variable:
            return None
        name, compute, plain = intern(ctx.variable.text), self._code(ctx.value), self._plain(ctx)

        def code(frame: Frame) -> Any:
            if type(values := frame[name]) is not list:
                return plain(frame)
            if type(value := compute(frame)) is not list and len(values) < ELEMENTS:
                return values.append(value)
            try:
                return self.growth.append(values, self.as_element(value, ctx.value))
            except JSBachError as error:
                raise placed(error, ctx.op) from None

        return code


_SHORTCUTS: dict[type, Callable[[FastInterpreter, Any], Code | None]] = {
    P.BlockContext: FastInterpreter._block,
    P.IfContext: FastInterpreter._if,
    P.WhileContext: FastInterpreter._while,
    P.CallContext: FastInterpreter._call,
    P.ResultContext: FastInterpreter._call,
    P.ReturnContext: FastInterpreter._return,
    P.LiteralContext: FastInterpreter._literal,
    P.VariableContext: FastInterpreter._variable,
    P.AssignContext: FastInterpreter._assign,
    P.PlayContext: FastInterpreter._play,
    P.ArithmeticContext: FastInterpreter._arithmetic,
    P.ComparisonContext: FastInterpreter._comparison,
    P.LengthContext: FastInterpreter._length,
    P.IndexContext: FastInterpreter._index,
    P.CutContext: FastInterpreter._cut,
    P.AppendContext: FastInterpreter._append,
}


def _constant(ctx: Context) -> Value | None:
    """A literal is decoded once. One that is too large is left to fail when it is reached."""
    inner = unwrapped(ctx)
    try:
        return literal(inner.token) if isinstance(inner, P.LiteralContext) else None
    except JSBachError:
        return None
