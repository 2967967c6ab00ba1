"""`--strict`: the syntax that the published language does not have."""

from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Node, Token
from jsbach.language.parse import walk
from jsbach.language.tokens import place_of
from jsbach.language.values import extension_error, note_named

_NEW_OPERATORS = {"@", "^", "!", "!=", "&&", "||", "++", ".."}
_NEW_FORMS = {
    P.ReplaceContext: "replacing an element",
    P.ReturnContext: "returning with <^>",
    P.ForContext: "the `for` loop",
    P.ResultContext: "a call as a value",
    P.ReferenceContext: "a procedure as a value",
}


def refuse_extensions(tree: Node) -> None:
    found = [extension for node in walk(tree) if (extension := _extension(node))]
    if found:
        token, name = min(found, key=lambda extension: extension[0].start)
        error = extension_error(name)
        error.place = place_of(token)
        raise error


def _extension(node: Node) -> tuple[Token, str] | None:
    if type(node) in _NEW_FORMS:
        return node.start, _NEW_FORMS[type(node)]
    if (operator := getattr(node, "op", None)) and operator.text in _NEW_OPERATORS:
        return operator, "a duration with @" if operator.type == P.AT else f"the operator {operator.text}"
    if isinstance(node, P.IfContext) and len(node.branches) > 1:
        return node.ELSE(0).symbol, "`else if`"
    if isinstance(node, P.ElementContext) and (len(node.indexes) > 1 or isinstance(node.parentCtx, P.AppendContext)):
        return node.start, "a list inside a list"
    if isinstance(node, P.LiteralContext) and (name := _new_literal(node)):
        return node.start, name
    return None


def _new_literal(node: Node) -> str | None:
    token = node.token
    if token.type == P.REST:
        return "the rest _"
    if token.type == P.NOTE and not isinstance(note_named(token.text), int):
        return f"the accidental in {token.text}"
    if token.type == P.TEXT and not isinstance(node.parentCtx.parentCtx, P.WriteContext):
        return "text as a value"
    return None
