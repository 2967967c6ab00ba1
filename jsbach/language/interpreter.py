"""The Visitor that runs a program: one method for each rule of grammar/JSBach.g4.

`node.visit(node)` stands for `self.visit(node)`; binding.py says why. Visiting an expression gives its value.
Visiting a statement gives None, unless it returns: then what it returns passes up through the blocks to the call.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from jsbach.errors import JSBachError, counted
from jsbach.generated.JSBachParser import JSBachParser
from jsbach.generated.JSBachVisitor import JSBachVisitor
from jsbach.language import call_stack, operators
from jsbach.language.binding import Visit, bind
from jsbach.language.builtins import Builtin
from jsbach.language.composer import Composer
from jsbach.language.console import Console
from jsbach.language.dice import Dice
from jsbach.language.parse import error_at, place_of
from jsbach.language.program import Procedure, Program
from jsbach.language.values import (
    Reference,
    Value,
    abridged,
    as_integer,
    check_size,
    copied,
    described,
    extension_error,
)
from jsbach.limits import CALL_DEPTH, ELEMENTS, INTEGER_BITS
from jsbach.options import ReadOptions
from jsbach.parsing import Node, Token, collector_paused, deep_recursion

T = TypeVar("T")

_NO_VALUE = object()  # what a bare <^> returns


class Interpreter(JSBachVisitor):  # type: ignore[misc]
    def __init__(self, program: Program, options: ReadOptions) -> None:
        self.program = program
        self.options = options
        self.console = Console(options)
        self.composer = Composer()
        self.dice = Dice(options.seed)
        self.variables: dict[str, Any] = {}
        self.calls: list[tuple[str, Token | None]] = []
        self.steps = 0
        for procedure in program.procedures.values():
            self.prepare(procedure.definition)

    def prepare(self, tree: Node) -> None:
        with collector_paused():
            bind(tree, self, None if self.options.max_steps is None else self._counted)

    def start(self, procedure: Procedure, arguments: list[Value]) -> None:
        self._guarded(lambda: self.call(procedure.name, arguments, None), procedure.definition.name)

    def run_loose(self, tree: Node) -> Any:
        """Run statements, or an expression, from outside any procedure."""
        self.prepare(tree)
        self.steps = 0
        return self._guarded(lambda: tree.visit(tree), tree.start)

    def _guarded(self, run: Callable[[], T], start: Token) -> T:
        """Run to the end. An error gets the call stack, which nothing has unwound on its way here."""
        variables = self.variables
        try:
            with deep_recursion():
                return run()
        except JSBachError as error:
            failure = error
        except RecursionError:
            failure = JSBachError("the calls, with the blocks and expressions inside them, pass the depth limit")
        except MemoryError:
            failure = JSBachError("the program has run out of memory")
        finally:
            calls, self.calls, self.variables = self.calls, [], variables
        failure.place = failure.place or place_of((calls[-1][1] if calls else None) or start)
        failure.stack = call_stack.describe(calls)
        raise failure.with_traceback(None)

    # Calls

    def call(self, name: str, arguments: list[Value], site: Token | None) -> Any:
        """Run a procedure or a built-in, and give its value or None."""
        procedure = self.program.procedures.get(name)
        if procedure is None or len(procedure.parameters) != len(arguments):
            return self._call_builtin(name, arguments, site)
        if len(self.calls) > CALL_DEPTH:
            message = f"the call depth is past the limit of {CALL_DEPTH:,}"
            raise error_at(site, message, f"does the recursion of {name} ever stop?")
        self.calls.append((name, site))
        outer, self.variables = self.variables, dict(zip(procedure.parameters, arguments))  # noqa: B905
        result = self.visitBlock(procedure.definition.body)
        self.variables = outer
        self.calls.pop()
        return None if result is _NO_VALUE else result

    def _call_builtin(self, name: str, arguments: list[Value], site: Token) -> Value | None:
        builtin = self._at(site, self.program.find, name, len(arguments))
        assert isinstance(builtin, Builtin)
        try:
            return builtin.run(self, arguments, site)
        except JSBachError as error:
            error.place = error.place or place_of(site)
            raise

    def visitCall(self, node: Node) -> None:
        self.call(node.procedure_name, [argument.visit(argument) for argument in node.arguments], node.name)

    def visitResult(self, node: Node) -> Any:
        result = self.call(node.procedure_name, [argument.visit(argument) for argument in node.arguments], node.name)
        if result is None:
            raise error_at(node.name, f"{node.procedure_name} returns no value", "a procedure returns one with <^>")
        return result

    def visitReturn(self, node: Node) -> Any:
        return node.value.visit(node.value) if node.value else _NO_VALUE

    # Control

    def visitBlock(self, node: Node) -> Any:
        for statement in node.statements:
            if (returned := statement.visit(statement)) is not None:
                return returned
        return None

    def visitLooseStatements(self, node: Node) -> Any:
        returned = self.visitBlock(node)
        return None if returned is _NO_VALUE else returned

    def visitLooseExpression(self, node: Node) -> Any:
        return node.value.visit(node.value)

    def visitIf(self, node: Node) -> Any:
        for branch in node.branches:
            if self._holds(branch.condition):
                return self.visitBlock(branch.body)
        return self.visitBlock(node.otherwise) if node.otherwise else None

    def visitWhile(self, node: Node) -> Any:
        while self._holds(node.condition):
            if (returned := self.visitBlock(node.body)) is not None:
                return returned
        return None

    def visitFor(self, node: Node) -> Any:
        values = self._list(node.values.visit(node.values), node.values, "`for`")
        for value in self._at(node.values.start, copied, values):
            self._count_step(node)
            self.variables[node.variable_name] = value
            if (returned := self.visitBlock(node.body)) is not None:
                return returned
        return None

    def _holds(self, condition: Node) -> Any:
        value = condition.visit(condition)
        return value if type(value) is int else self._at(condition.start, as_integer, value, "a condition")

    def _counted(self, visit: Visit) -> Visit:
        def count_and_visit(node: Node) -> Any:
            self._count_step(node)
            return visit(node)

        return count_and_visit

    def _count_step(self, node: Node) -> None:
        self.steps += 1
        if self.options.max_steps is not None and self.steps > self.options.max_steps:
            steps = counted(self.options.max_steps, "step")
            raise error_at(node.start, f"the program is still running after {steps}, the limit set by --max-steps")

    # Variables, input and output

    def visitAssign(self, node: Node) -> None:
        value = node.value.visit(node.value)
        self.variables[node.variable_name] = self._at(node.start, copied, value) if type(value) is list else value

    def visitVariable(self, node: Node) -> Any:
        return self.variables.get(node.variable_name, 0)

    def visitRead(self, node: Node) -> None:
        self.variables[node.variable_name] = self._at(node.start, self.console.read_integer)

    def visitWrite(self, node: Node) -> None:
        self._at(node.start, self.console.write, [value.visit(value) for value in node.values])

    def visitPlay(self, node: Node) -> None:
        self._at(node.value.start, self.composer.play, node.value.visit(node.value))

    # Lists

    def visitList(self, node: Node) -> Any:
        values: list[Value] = []
        for item in node.items:
            first = item.first.visit(item.first)
            if item.last:
                values += self._at(item.op, operators.span, first, item.last.visit(item.last))
                self._at(item.op, check_size, len(values))
            else:
                values.append(self._as_element(first, item))
        return values

    def visitLength(self, node: Node) -> int:
        values = node.value.visit(node.value)
        return len(values if type(values) in (list, str) else self._list(values, node.value, "#"))

    def visitIndex(self, node: Node) -> Any:
        values = node.values.visit(node.values)
        return values[self._position(values, node.values, node.index)]

    def visitAppend(self, node: Node) -> None:
        value = node.value.visit(node.value)
        if node.target:
            outer, position = self.visitElement(node.target)
            values = self._list(outer[position], node.target, "<<")
        else:
            values = self._list(self.variables.get(node.variable_name, 0), node, "<<")
        if len(values) >= ELEMENTS:
            self._at(node.op, check_size, len(values) + 1)
        values.append(self._as_element(value, node.value))

    def visitReplace(self, node: Node) -> None:
        value = self._as_element(node.value.visit(node.value), node.value)
        values, position = self.visitElement(node.target)
        values[position] = value

    def visitCut(self, node: Node) -> None:
        values, position = self.visitElement(node.target)
        del values[position]

    def visitElement(self, node: Node) -> tuple[list[Value], int]:
        """The list that holds the element, and its position there."""
        values = self.variables.get(node.variable_name, 0)
        for index in node.indexes[:-1]:
            values = values[self._position(values, node, index)]
        return values, self._position(values, node, node.indexes[-1])

    def _position(self, values: Any, owner: Node, index: Node) -> int:
        number = index.visit(index)
        if type(values) is not list or type(number) is not int:
            self._list(values, owner, "an index")
            number = self._at(index.start, as_integer, number, "an index")
        if 0 < number <= len(values):
            return number - 1
        message = f"index {abridged(number)} is out of range: the list has {counted(len(values), 'element')}"
        raise error_at(index.start, message, "the first element has index 1" if number < 1 else None)

    def _list(self, value: Value, node: Node, user: str) -> list[Value]:
        if type(value) is list:
            return value
        name = getattr(node, "variable_name", None)
        if name and name not in self.variables:
            raise error_at(node.start, f"{user} needs a list, but {name} was never set", f"start with {name} <- {{}}")
        raise error_at(node.start, f"{user} needs a list, not {described(value)}")

    def _as_element(self, value: Value, node: Node) -> Value:
        if type(value) is not list:
            return value
        self._allow_extension(node.start, "a list inside a list")
        return self._at(node.start, copied, [value])[0]

    # Operators

    def visitLiteral(self, node: Node) -> Any:
        return node.constant

    def visitReference(self, node: Node) -> Reference:
        return Reference(self._at(node.name, self.program.find, node.name.text).name)

    def visitArithmetic(self, node: Node) -> Any:
        left, right = node.left, node.right
        a, b = left.visit(left), right.visit(right)
        if type(a) is int and type(b) is int and b:
            result = node.on_integers(a, b)
            if result.bit_length() <= INTEGER_BITS:
                return result
        return self._operate(operators.arithmetic, node.op, a, b)

    def visitComparison(self, node: Node) -> Any:
        left, right = node.left, node.right
        a, b = left.visit(left), right.visit(right)
        if type(a) is int and type(b) is int:
            return 1 if node.on_integers(a, b) else 0
        return self._operate(operators.comparison, node.op, a, b)

    def _operate(self, operate: Callable[[str, Value, Value], T], sign: Token, a: Value, b: Value) -> T:
        result = self._at(sign, operate, sign.text, a, b)
        if type(a) is list:
            self._allow_extension(sign, f"{sign.text} on a list")
        return result

    def visit_join(self, node: Node) -> Value:
        return self._at(node.op, operators.joined, node.left.visit(node.left), node.right.visit(node.right))

    def visitPower(self, node: Node) -> int:
        return self._at(node.op, operators.power, node.left.visit(node.left), node.right.visit(node.right))

    def visitUnary(self, node: Node) -> int:
        if node.op.type == JSBachParser.NOT:
            return 0 if self._holds(node.value) else 1
        return -self._at(node.op, as_integer, node.value.visit(node.value), "the value after -")

    def visitAnd(self, node: Node) -> int:
        return 1 if self._holds(node.left) and self._holds(node.right) else 0

    def visitOr(self, node: Node) -> int:
        return 1 if self._holds(node.left) or self._holds(node.right) else 0

    def visitTimed(self, node: Node) -> Value:
        notes, length = node.value.visit(node.value), node.length.visit(node.length)
        return self._at(node.op, operators.timed, notes, length, node.dot is not None)

    # Errors

    def _at(self, token: Token, action: Callable[..., T], *arguments: object) -> T:
        """Do something that knows nothing of the source, and give its error a place."""
        try:
            return action(*arguments)
        except JSBachError as error:
            error.place = error.place or place_of(token)
            raise

    def _allow_extension(self, token: Token, name: str) -> None:
        if self.options.strict:
            error = extension_error(name)
            error.place = place_of(token)
            raise error
