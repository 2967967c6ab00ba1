"""`--strict`: the syntax that the published language does not have."""

from antlr4 import ParserRuleContext

from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Token, walk
from jsbach.language.tokens import place_of
from jsbach.language.values import extension_error, note_named

_NEW_OPERATORS = {"@", "^", "!", "!=", "&&", "||", "++", ".."}


def refuse_extensions(tree: ParserRuleContext) -> None:
    found = [extension for node in walk(tree) if (extension := _extension(node))]
    if found:
        token, name = min(found, key=lambda extension: extension[0].start)
        error = extension_error(name)
        error.place = place_of(token)
        raise error


def _extension(node: ParserRuleContext) -> tuple[Token, str] | None:
    match node:
        case P.UseContext():
            return node.start, "`Use`"
        case P.ReplaceContext():
            return node.start, "replacing an element"
        case P.ReturnContext():
            return node.start, "returning with <^>"
        case P.ForContext():
            return node.start, "the `for` loop"
        case P.ResultContext():
            return node.start, "a call as a value"
        case P.ReferenceContext():
            return node.start, "a procedure as a value"
        case P.IfContext() if len(node.branches) > 1:
            return node.ELSE(0).symbol, "`else if`"
        case P.ElementContext() if len(node.indexes) > 1 or isinstance(node.parentCtx, P.AppendContext):
            return node.start, "a list inside a list"
        case P.LiteralContext() if name := _new_literal(node):
            return node.start, name
    if (operator := getattr(node, "op", None)) and operator.text in _NEW_OPERATORS:
        return operator, "a duration with @" if operator.type == P.AT else f"the operator {operator.text}"
    return None


def _new_literal(node: P.LiteralContext) -> str | None:
    token = node.token
    if token.type == P.REST:
        return "the rest _"
    if token.type == P.NOTE and not isinstance(note_named(token.text), int):
        return f"the accidental in {token.text}"
    if token.type == P.TEXT and node.parentCtx and not isinstance(node.parentCtx.parentCtx, P.WriteContext):
        return "text as a value"
    return None
