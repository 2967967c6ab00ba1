"""The Visitor that runs a program: one method for each rule of grammar/JSBach.g4, in the grammar's order.

Visiting an expression gives its value. Visiting a statement gives None, unless it returns: then a `Returned` passes up
through the blocks to the call. Nothing here is written for speed; fast.py is.
"""

from dataclasses import dataclass
from typing import overload

from jsbach.errors import JSBachError, counted
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.generated.JSBachVisitor import JSBachVisitor
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Token
from jsbach.language import operators
from jsbach.language.call_stack import CallStack
from jsbach.language.checks import Growth, as_list, is_true, own_copy, position_in
from jsbach.language.composer import Composer
from jsbach.language.console import Console
from jsbach.language.dice import Dice
from jsbach.language.program import Frame, Procedure, Program
from jsbach.language.tokens import error_at
from jsbach.language.tree import Expression, at, literal, placed, sign_of, variable_in
from jsbach.language.values import Reference, Value, as_integer, check_size, copied


@dataclass(slots=True)
class Returned:
    value: Value | None


class Interpreter(JSBachVisitor):
    def __init__(self, program: Program, options: ReadOptions) -> None:
        self.program = program
        self.options = options
        self.console = Console(options)
        self.composer = Composer(options.notify)
        self.dice = Dice(options.seed)
        self.frame: Frame = {}
        self.calls = CallStack()
        self.growth = Growth()
        self.steps = 0

    @overload
    def visit(self, ctx: Expression) -> Value: ...
    @overload
    def visit(self, ctx: P.StatementContext) -> Returned | None: ...
    @overload
    def visit(self, ctx: P.ItemContext) -> list[Value]: ...
    def visit(self, ctx: Expression | P.StatementContext | P.ItemContext) -> object:
        """The node calls back the method for its rule. An error that has no place yet gets this node's."""
        try:
            return ctx.accept(self)
        except JSBachError as error:
            raise placed(error, sign_of(ctx)) from None

    # Procedures and blocks

    def call(self, name: str, arguments: list[Value], site: Token) -> Value | None:
        callee = self.program.find(name, len(arguments))
        if isinstance(callee, Procedure):
            return self.enter(callee, callee.frame_for(arguments), site)
        return callee.run(self, arguments, site)

    def enter(self, procedure: Procedure, frame: Frame, site: Token | None) -> Value | None:
        self.calls.push(procedure.name, site)
        caller, self.frame = self.frame, frame
        returned = self.visitBlock(procedure.definition.body)
        self.frame = caller
        self.calls.pop()  # an error skips this, and so finds the stack as it was
        return returned.value if returned else None

    def visitBlock(self, ctx: P.BlockContext | P.LooseStatementsContext) -> Returned | None:
        for statement in ctx.statements:
            self.count_step(statement)
            if returned := self.visit(statement):
                return returned
        return None

    # Statements

    def visitAssign(self, ctx: P.AssignContext) -> None:
        self.frame[ctx.variable.text] = own_copy(self.visit(ctx.value))

    def visitReplace(self, ctx: P.ReplaceContext) -> None:
        element = self.as_element(self.visit(ctx.value), ctx.value)
        values, position = self.visitElement(ctx.target)
        values[position] = element

    def visitAppend(self, ctx: P.AppendContext) -> None:
        value = self.visit(ctx.value)
        if ctx.target:
            outer, position = self.visitElement(ctx.target)
            values = as_list(outer[position], "<<", ctx.target)
        else:
            values = as_list(self.variable(ctx.start), "<<", ctx, ctx.start.text)
        self.growth.append(values, self.as_element(value, ctx.value))

    def visitCut(self, ctx: P.CutContext) -> None:
        values, position = self.visitElement(ctx.target)
        del values[position]

    def visitRead(self, ctx: P.ReadContext) -> None:
        self.frame[ctx.variable.text] = self.console.read_integer(ctx.variable.text)

    def visitWrite(self, ctx: P.WriteContext) -> None:
        self.console.write([self.visit(value) for value in ctx.values])

    def visitPlay(self, ctx: P.PlayContext) -> None:
        with at(ctx.value):
            self.composer.play(self.visit(ctx.value), ctx.value.start)

    def visitCall(self, ctx: P.CallContext) -> None:
        self.call(ctx.name.text, [self.visit(argument) for argument in ctx.arguments], ctx.name)

    def visitReturn(self, ctx: P.ReturnContext) -> Returned:
        return Returned(self.visit(ctx.value) if ctx.value else None)

    def visitIf(self, ctx: P.IfContext) -> Returned | None:
        for branch in ctx.branches:
            if self.holds(branch.condition):
                return self.visitBlock(branch.body)
        return self.visitBlock(ctx.otherwise) if ctx.otherwise else None

    def visitWhile(self, ctx: P.WhileContext) -> Returned | None:
        self.count_step(ctx.condition)
        while self.holds(ctx.condition):
            if returned := self.visitBlock(ctx.body):
                return returned
            self.count_step(ctx.condition)
        return None

    def visitFor(self, ctx: P.ForContext) -> Returned | None:
        for element in copied(self.list_from(ctx.values, "`for`")):
            self.count_step(ctx)
            self.frame[ctx.variable.text] = element
            if returned := self.visitBlock(ctx.body):
                return returned
        return None

    def visitElement(self, ctx: P.ElementContext) -> tuple[list[Value], int]:
        """The list that holds the element, and its position there."""
        values = as_list(self.variable(ctx.variable), "an index", ctx, ctx.variable.text)
        *outer, last = ctx.indexes
        for index in outer:
            values = as_list(values[position_in(values, self.visit(index), index)], "an index", ctx)
        return values, position_in(values, self.visit(last), last)

    # Expressions

    def visitPlain(self, ctx: P.PlainContext) -> Value:
        return self.visit(ctx.inner)

    def visitTimed(self, ctx: P.TimedContext) -> Value:
        return operators.timed(self.visit(ctx.value), self.visit(ctx.length), ctx.dot is not None)

    def visitLength(self, ctx: P.LengthContext) -> int:
        value = self.visit(ctx.value)
        return len(value if isinstance(value, str) else as_list(value, "#", ctx.value, variable_in(ctx.value)))

    def visitPower(self, ctx: P.PowerContext) -> int:
        return operators.power(self.visit(ctx.left), self.visit(ctx.right))

    def visitUnary(self, ctx: P.UnaryContext) -> int:
        if ctx.op.type == P.NOT:
            return int(not self.holds(ctx.value))
        return -as_integer(self.visit(ctx.value), "the value after -")

    def visitArithmetic(self, ctx: P.ArithmeticContext) -> Value:
        return self.operate(ctx, self.visit(ctx.left), self.visit(ctx.right))

    def visitComparison(self, ctx: P.ComparisonContext) -> Value:
        return self.operate(ctx, self.visit(ctx.left), self.visit(ctx.right))

    def visitAnd(self, ctx: P.AndContext) -> int:
        return int(self.holds(ctx.left) and self.holds(ctx.right))

    def visitOr(self, ctx: P.OrContext) -> int:
        return int(self.holds(ctx.left) or self.holds(ctx.right))

    def visitIndex(self, ctx: P.IndexContext) -> Value:
        values = self.list_from(ctx.values, "an index")
        return values[position_in(values, self.visit(ctx.index), ctx.index)]

    def visitLiteral(self, ctx: P.LiteralContext) -> Value:
        return literal(ctx.token)

    def visitVariable(self, ctx: P.VariableContext) -> Value:
        return self.variable(ctx.variable)

    def visitReference(self, ctx: P.ReferenceContext) -> Reference:
        return Reference(self.program.find(ctx.name.text).name)

    def visitResult(self, ctx: P.ResultContext) -> Value:
        value = self.call(ctx.name.text, [self.visit(argument) for argument in ctx.arguments], ctx.name)
        if value is None:
            raise no_value(ctx.name)
        return value

    def visitGroup(self, ctx: P.GroupContext) -> Value:
        return self.visit(ctx.inner)

    def visitList(self, ctx: P.ListContext) -> list[Value]:
        values: list[Value] = []
        for item in ctx.items:
            values += self.visit(item)
            check_size(len(values))
        return values

    def visitItem(self, ctx: P.ItemContext) -> list[Value]:
        if ctx.last:
            return operators.span(self.visit(ctx.first), self.visit(ctx.last))
        return [self.as_element(self.visit(ctx.first), ctx.first)]

    # What several rules share

    def variable(self, name: Token) -> Value:
        return self.frame.get(name.text, 0)

    def holds(self, condition: P.ExprContext) -> bool:
        return is_true(self.visit(condition), condition)

    def list_from(self, ctx: Expression, user: str) -> list[Value]:
        return as_list(self.visit(ctx), user, ctx, variable_in(ctx))

    def as_element(self, value: Value, ctx: P.ExprContext) -> Value:
        """What goes into a list is a copy, so that no list can hold itself."""
        if not isinstance(value, list):
            return value
        with at(ctx):
            self.program.allow("a list inside a list")
            return copied([value])[0]

    def operate(self, ctx: P.ArithmeticContext | P.ComparisonContext, left: Value, right: Value) -> Value:
        if ctx.op.type == P.JOIN:
            return operators.joined(left, right)
        operation = operators.arithmetic if isinstance(ctx, P.ArithmeticContext) else operators.comparison
        result = operation(ctx.op.text, left, right)
        if isinstance(left, list):
            self.program.allow(f"{ctx.op.text} on a list")
        if not isinstance(result, int):
            self.composer.check_move(ctx.op, left, result)
        return result

    def count_step(self, ctx: P.StatementContext | P.ExprContext) -> None:
        self.steps += 1
        if (most := self.options.max_steps) is not None and self.steps > most:
            steps = counted(most, "step")
            raise error_at(ctx.start, f"the program is still running after {steps}, the limit set by --max-steps")


def no_value(name: Token) -> JSBachError:
    return error_at(name, f"{name.text} returns no value", "a procedure returns one with <^>")
