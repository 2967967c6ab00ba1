"""The Visitor that runs a program: one method for each rule of grammar/JSBach.g4.

`node.visit(node)` stands for `self.visit(node)`; binding.py says why. Visiting an expression gives its value.
Visiting a statement gives None, unless it returns: then what it returns passes up through the blocks to the call.
"""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from jsbach.errors import JSBachError, counted
from jsbach.errors.limits import CALL_DEPTH, ELEMENTS, INTEGER_BITS
from jsbach.generated.JSBachParser import JSBachParser
from jsbach.generated.JSBachVisitor import JSBachVisitor
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Node, Token, collector_paused, with_deep_stack
from jsbach.language import call_stack, operators
from jsbach.language.binding import Operand, Visit, bind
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
    checked_size,
    copied,
    described,
    extension_error,
)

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
        self.elements_added = 0
        for procedure in program.procedures.values():
            self.define(procedure, links=True)

    def define(self, procedure: Procedure, links: bool = False) -> None:
        """With `links`, its calls are tied to the procedures as they are now. In the REPL those may yet change."""
        procedure.zeros = self._bind(procedure.definition, self.program.procedures if links else {})
        self.program.procedures[procedure.name] = procedure

    def _bind(self, tree: Node, procedures: Mapping[str, Procedure]) -> dict[str, Value]:
        with collector_paused():
            names = bind(tree, self, procedures, None if self.options.max_steps is None else self._counted)
        return dict.fromkeys(names, 0)

    def start(self, procedure: Procedure, arguments: list[Value]) -> None:
        self._guarded(lambda: self._enter(procedure, procedure.locals_for(arguments), None), procedure.definition.name)

    def run_loose(self, tree: Node) -> Any:
        """Run statements, or an expression, from outside any procedure."""
        self.variables = self._bind(tree, {}) | self.variables
        self.steps = 0
        return self._guarded(lambda: tree.visit(tree), tree.start)

    def _guarded(self, run: Callable[[], T], start: Token) -> T:
        """Run to the end. An error gets the call stack, which nothing has unwound on its way here."""
        variables = self.variables
        try:
            return with_deep_stack(run)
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

    def visitCall(self, node: Node) -> Any:
        """Also gives the procedure's value, for a call in parentheses."""
        if node.linked is None:
            result = self.call(node.procedure_name, self._values(node.operands), node.name)
        else:
            procedure, arguments = node.linked
            outer, variables = self.variables, procedure.zeros.copy()
            for parameter, name, visit, argument in arguments:
                variables[parameter] = outer[name] if name else visit(argument)
            result = self._enter(procedure, variables, node.name)
        if node.is_statement:
            return None
        if result is None:
            raise error_at(node.name, f"{node.procedure_name} returns no value", "a procedure returns one with <^>")
        return result

    visitResult = visitCall

    def call(self, name: str, arguments: list[Value], site: Token) -> Any:
        """Run a procedure or a built-in by its name, and give its value or None."""
        found = self._at(site, self.program.find, name, len(arguments))
        if isinstance(found, Procedure):
            return self._enter(found, found.locals_for(arguments), site)
        try:
            return found.run(self, arguments, site)
        except JSBachError as error:
            error.place = error.place or place_of(site)
            raise

    def _enter(self, procedure: Procedure, variables: dict[str, Any], site: Token | None) -> Any:
        calls = self.calls
        if len(calls) > CALL_DEPTH:
            message = f"the call depth is past the limit of {CALL_DEPTH:,}"
            raise error_at(site, message, f"does the recursion of {procedure.name} ever stop?")
        calls.append((procedure.name, site))
        outer, self.variables = self.variables, variables
        result = None
        for visit, statement in procedure.body.steps:
            if (result := visit(statement)) is not None:
                break
        self.variables = outer
        calls.pop()
        return None if result is _NO_VALUE else result

    def _values(self, operands: list[Operand]) -> list[Value]:
        return [visit(node) for _, visit, node in operands]

    def visitReturn(self, node: Node) -> Any:
        return node.value.visit(node.value) if node.value else _NO_VALUE

    # Control. Calls, `if` and `while` run their blocks themselves, since a call to visitBlock would show in the time.

    def visitBlock(self, node: Node) -> Any:
        for visit, statement in node.steps:
            if (returned := visit(statement)) is not None:
                return returned
        return None

    def visitLooseStatements(self, node: Node) -> Any:
        returned = self.visitBlock(node)
        return None if returned is _NO_VALUE else returned

    def visitLooseExpression(self, node: Node) -> Any:
        return node.value.visit(node.value)

    def visitIf(self, node: Node) -> Any:
        for visit, condition, steps in node.tests:  # noqa: B007
            value = visit(condition)
            if value if type(value) is int else self._truth(value, condition):
                break
        else:
            steps = node.other_steps
        for visit, statement in steps:
            if (returned := visit(statement)) is not None:
                return returned
        return None

    def visitWhile(self, node: Node) -> Any:
        test, condition, steps = node.condition.visit, node.condition, node.body.steps
        while value if type(value := test(condition)) is int else self._truth(value, condition):
            for visit, statement in steps:
                if (returned := visit(statement)) is not None:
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

    def _holds(self, condition: Node) -> int:
        return self._truth(condition.visit(condition), condition)

    def _truth(self, value: Value, condition: Node) -> int:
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
        visit, expression, name = node.parts
        value = visit(expression)
        self.variables[name] = self._at(node.start, copied, value) if type(value) is list else value

    def visitVariable(self, node: Node) -> Any:
        return self.variables[node.variable_name]

    def visitRead(self, node: Node) -> None:
        self.variables[node.variable_name] = self._at(node.start, self.console.read_integer)

    def visitWrite(self, node: Node) -> None:
        self._at(node.start, self.console.write, self._values(node.operands))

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
        name, visit, operand = node.operand
        values = self.variables[name] if name else visit(operand)
        return len(values if type(values) is list or type(values) is str else self._list(values, operand, "#"))

    def visitIndex(self, node: Node) -> Any:
        name, visit, operand = node.operand
        values = self.variables[name] if name else visit(operand)
        return values[self._position(values, operand, node.index)]

    def visitAppend(self, node: Node) -> None:
        name, visit, operand = node.operand
        value = self.variables[name] if name else visit(operand)
        if node.target:
            outer, position = self.visitElement(node.target)
            values = outer[position]
        else:
            values = self.variables[node.variable_name]
        if type(values) is not list or len(values) >= ELEMENTS:
            values = self._list(values, node.target or node, "<<")
            self._at(node.op, check_size, len(values) + 1)
        if type(value) is list:
            value = self._as_element(value, operand)
            self._watch_growth(values, value, node.op)
        values.append(value)

    def _watch_growth(self, values: list[Value], added: Any, sign: Token) -> None:
        """To measure a list of lists at each append would be slow, so it is measured whenever much has been added."""
        self.elements_added += checked_size(added)
        if self.elements_added > ELEMENTS // 10:
            self.elements_added = 0
            self._at(sign, checked_size, values)

    def visitReplace(self, node: Node) -> None:
        value = self._as_element(node.value.visit(node.value), node.value)
        values, position = self.visitElement(node.target)
        values[position] = value

    def visitCut(self, node: Node) -> None:
        values, position = self.visitElement(node.target)
        del values[position]

    def visitElement(self, node: Node) -> tuple[list[Value], int]:
        """The list that holds the element, and its position there."""
        values = self.variables[node.variable_name]
        for index in node.outer_indexes:
            values = values[self._position(values, node, index)]
        return values, self._position(values, node, node.last_index)

    def _position(self, values: Any, owner: Node, index: Node) -> int:
        visit = index.visit
        number = visit(index)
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
        if name and self.variables[name] == 0:
            hint = f"a variable that was never set is 0: start with {name} <- {{}}"
            raise error_at(node.start, f"{user} needs a list, but {name} is the integer 0", hint)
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
        name, visit, left, visit_right, right, on_integers = node.parts
        a, b = self.variables[name] if name else visit(left), visit_right(right)
        if type(a) is int is type(b) and b and (result := on_integers(a, b)).bit_length() <= INTEGER_BITS:
            return result
        return self._operate(operators.arithmetic, node.op, a, b)

    def visit_arithmetic_with_number(self, node: Node) -> Any:
        name, visit, left, number, on_integers = node.parts
        a = self.variables[name] if name else visit(left)
        if type(a) is int and (result := on_integers(a, number)).bit_length() <= INTEGER_BITS:
            return result
        return self._operate(operators.arithmetic, node.op, a, number)

    def visitComparison(self, node: Node) -> Any:
        name, visit, left, visit_right, right, on_integers = node.parts
        a, b = self.variables[name] if name else visit(left), visit_right(right)
        if type(a) is int is type(b):
            return 1 if on_integers(a, b) else 0
        return self._operate(operators.comparison, node.op, a, b)

    def visit_comparison_with_number(self, node: Node) -> Any:
        name, visit, left, number, on_integers = node.parts
        a = self.variables[name] if name else visit(left)
        if type(a) is int:
            return 1 if on_integers(a, number) else 0
        return self._operate(operators.comparison, node.op, a, number)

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
