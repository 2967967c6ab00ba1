"""The work on a parse tree that need only be done once, however often its nodes are visited.

Each node gets `visit`, the method that `node.accept(visitor)` would look up every time. Literals are
decoded, names become plain strings, and links skip the nodes that only hold another, such as parentheses.
"""

from collections.abc import Callable
from typing import Any

from jsbach.errors import JSBachError
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.language.operators import ON_INTEGERS
from jsbach.language.parse import place_of, walk
from jsbach.language.values import REST, Value, integer_from, note_named
from jsbach.parsing import Node, Token

Visit = Callable[[Node], Any]

_WRAPPERS = (P.PlainContext, P.GroupContext)
_LINKS = ("left", "right", "value", "values", "condition", "index", "indexes", "arguments", "first", "last")


def bind(tree: Node, visitor: Any, counted: Callable[[Visit], Visit] | None) -> None:
    """`counted`, if given, wraps the visit of every statement and loop test."""
    for node in walk(tree):
        if isinstance(node, _WRAPPERS):
            continue
        node.visit = getattr(visitor, "visit" + type(node).__name__.removesuffix("Context"))
        for label in _LINKS:
            if child := getattr(node, label, None):
                setattr(node, label, [_inner(each) for each in child] if isinstance(child, list) else _inner(child))
        if variable := getattr(node, "variable", None):
            node.variable_name = variable.text
        match node:
            case P.LiteralContext():
                node.constant = _decoded(node.token)
            case P.CallContext() | P.ResultContext():
                node.procedure_name = node.name.text
            case P.TimedContext():
                node.length = _inner(node.length)
            case P.ArithmeticContext() if node.op.type == P.JOIN:
                node.visit = visitor.visit_join
            case P.ArithmeticContext() | P.ComparisonContext():
                node.on_integers = ON_INTEGERS[node.op.text]
    if counted:
        for node in walk(tree):
            if isinstance(node, P.StatementContext):
                node.visit = counted(node.visit)
            if isinstance(node, P.WhileContext):
                node.condition.visit = counted(node.condition.visit)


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
