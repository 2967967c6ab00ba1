"""The work on a parse tree that need only be done once, however often its nodes are visited.

Each node gets `visit`, the method that `node.accept(visitor)` would look up every time. Literals are
decoded, names become plain strings, and links skip the nodes that only hold another, such as parentheses.
"""

from collections.abc import Callable, Mapping
from sys import intern
from typing import Any

from jsbach.errors import JSBachError
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Node, Token
from jsbach.language.operators import ON_INTEGERS
from jsbach.language.parse import place_of, walk
from jsbach.language.program import Procedure
from jsbach.language.values import REST, Value, integer_from, note_named

Visit = Callable[[Node], Any]
Operand = tuple[str | None, Visit, Node]  # a plain variable is read by its name, which saves a call

_WRAPPERS = (P.PlainContext, P.GroupContext)
_LINKS = ("left", "right", "value", "values", "condition", "index", "indexes", "arguments", "first", "last", "length")


def bind(
    tree: Node, visitor: Any, procedures: Mapping[str, Procedure], counted: Callable[[Visit], Visit] | None
) -> set[str]:
    """Gives the names of the tree's variables. `counted`, if given, wraps the visit of each statement and loop test."""
    names = set()
    for node in reversed([node for node in walk(tree) if not isinstance(node, _WRAPPERS)]):  # children first
        node.visit = getattr(visitor, "visit" + type(node).__name__.removesuffix("Context"))
        for label in _LINKS:
            if child := getattr(node, label, None):
                setattr(node, label, [_inner(each) for each in child] if isinstance(child, list) else _inner(child))
        if variable := getattr(node, "variable", None):
            node.variable_name = intern(variable.text)
            names.add(node.variable_name)
        _add_short_cuts(node, visitor, procedures)
        if counted and isinstance(node, P.StatementContext):
            node.visit = counted(node.visit)
        if counted and isinstance(node, P.WhileContext):
            node.condition.visit = counted(node.condition.visit)
    return names


def _add_short_cuts(node: Node, visitor: Any, procedures: Mapping[str, Procedure]) -> None:
    """For the nodes that loops and recursions visit most."""
    match node:
        case P.LiteralContext():
            node.constant = _decoded(node.token)
        case P.ArithmeticContext() if node.op.type == P.JOIN:
            node.visit = visitor.visit_join
        case P.ArithmeticContext() | P.ComparisonContext():
            _bind_operator(node, visitor)
        case P.AssignContext():
            node.parts = node.value.visit, node.value, node.variable_name
        case P.AppendContext() | P.LengthContext():
            node.operand = _operand(node.value)
        case P.IndexContext():
            node.operand = _operand(node.values)
        case P.ElementContext():
            *node.outer_indexes, node.last_index = node.indexes
        case P.CallContext() | P.ResultContext():
            node.procedure_name = node.name.text
            node.is_statement = isinstance(node, P.CallContext)
            node.operands = [_operand(argument) for argument in node.arguments]
            node.linked = _linked(procedures.get(node.procedure_name), node.operands)
        case P.WriteContext():
            node.operands = [_operand(value) for value in node.values]
        case P.BlockContext() | P.LooseStatementsContext():
            node.steps = [(statement.visit, statement) for statement in node.statements]
        case P.IfContext():
            node.tests = [(branch.condition.visit, branch.condition, branch.body.steps) for branch in node.branches]
            node.other_steps = node.otherwise.steps if node.otherwise else []


def _bind_operator(node: Node, visitor: Any) -> None:
    number, is_comparison = getattr(node.right, "constant", None), isinstance(node, P.ComparisonContext)
    if type(number) is int and (number or is_comparison):
        node.visit = visitor.visit_comparison_with_number if is_comparison else visitor.visit_arithmetic_with_number
        node.parts = *_operand(node.left), number, ON_INTEGERS[node.op.text]
    else:
        node.parts = *_operand(node.left), node.right.visit, node.right, ON_INTEGERS[node.op.text]


def _linked(procedure: Procedure | None, operands: list[Operand]) -> object:
    """The procedure, and each of its parameters with its argument. None if the call is to a built-in, or is wrong."""
    if procedure is None or len(procedure.parameters) != len(operands):
        return None
    return procedure, [(name, *operand) for name, operand in zip(procedure.parameters, operands, strict=True)]


def _operand(node: Node) -> Operand:
    return node.variable_name if isinstance(node, P.VariableContext) else None, node.visit, node


def _inner(node: Node) -> Node:
    while isinstance(node, _WRAPPERS):
        node = node.inner
    return node


def _decoded(token: Token) -> Value | None:
    if token.type == P.NOTE:
        return note_named(token.text)
    if token.type == P.REST:
        return REST
    if token.type == P.TEXT:
        return str(token.text[1:-1])
    try:
        return integer_from(token.text)
    except JSBachError as error:
        error.place = place_of(token)
        raise
