"""The procedures of a program, and the mistakes that show before it runs."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from sys import intern

from jsbach.errors import JSBachError, counted, did_you_mean, listed, shortened
from jsbach.generated.JSBachParser import JSBachParser
from jsbach.inputs.parsing import Node
from jsbach.inputs.source import Source
from jsbach.language.builtins import BUILTINS, Builtin
from jsbach.language.parse import error_at, place_of, walk
from jsbach.language.values import KEYBOARD_RULE, Value, extension_error, looks_like_note


@dataclass(slots=True)
class Procedure:
    name: str
    parameters: tuple[str, ...]
    definition: Node
    body: Node
    zeros: dict[str, Value] = field(default_factory=dict)  # its variables before any is set

    def locals_for(self, arguments: list[Value]) -> dict[str, Value]:
        return self.zeros | dict(zip(self.parameters, arguments, strict=True))

    @property
    def arity(self) -> tuple[int, float]:
        return len(self.parameters), len(self.parameters)


class Program:
    def __init__(self, tree: Node | None = None, strict: bool = False) -> None:
        self.strict = strict
        self.procedures: dict[str, Procedure] = {}
        self.definition_errors: list[JSBachError] = []
        self._definitions: list[Node] = tree.procedures if tree else []
        for definition in self._definitions:
            self._define(definition)

    def _define(self, definition: Node) -> None:
        name = definition.name.text
        parameters: dict[str, None] = {}
        if name in self.procedures:
            first = place_of(self.procedures[name].definition.name)
            message = f"the procedure {name} is defined twice: first on line {first.line}"
            self.definition_errors.append(error_at(definition.name, message))
        for parameter in definition.parameters:
            if parameter.text in parameters:
                message = f"{name} has two parameters named {parameter.text}"
                self.definition_errors.append(error_at(parameter, message))
            parameters[parameter.text] = None
        names = tuple(intern(parameter.text) for parameter in definition.parameters)
        self.procedures.setdefault(name, Procedure(name, names, definition, definition.body))

    def find(self, name: str, arguments: int | None = None) -> Procedure | Builtin:
        """What a call of that name runs. The program's own procedure wins over a built-in."""
        found = self.procedures.get(name) or BUILTINS.get(name)
        if found is None:
            raise self._undefined(name)
        if self.strict and isinstance(found, Builtin):
            raise extension_error(f"the built-in {name}")
        fewest, most = found.arity
        if arguments is not None and not fewest <= arguments <= most:
            bound, wanted = ("at least ", fewest) if arguments < fewest else ("at most ", int(most))
            amount = ("" if fewest == most else bound) + counted(wanted, "argument")
            hint = f"it is called as: {' '.join([name, *found.parameters])}"
            raise JSBachError(f"{name} takes {amount}, but gets {arguments}", hint=hint)
        return found

    def _undefined(self, name: str) -> JSBachError:
        if looks_like_note(name):
            return JSBachError(f"there is no procedure or note {name}: {KEYBOARD_RULE}")
        known = [*self.procedures, *(() if self.strict else BUILTINS)]
        return JSBachError(f"there is no procedure {shortened(name)}", hint=did_you_mean(name, known))

    def starting_procedure(self, source: Source, name: str | None, arguments: int) -> Procedure:
        name = unicodedata.normalize("NFC", name or "Main")
        if name not in self.procedures:
            raise source.error(0, f"there is no procedure {shortened(name)} to start at", self._start_hint(name))
        try:
            self.find(name, arguments)
        except JSBachError as error:
            error.place = place_of(self.procedures[name].definition.name)
            error.hint = f"give them after the file: {' '.join([name, *self.procedures[name].parameters])}"
            raise
        return self.procedures[name]

    def _start_hint(self, name: str) -> str:
        if not self.procedures:
            return "a first program: Main |: <:> {C D E} :|"
        names = list(self.procedures)
        shown = listed(names if len(names) <= 10 else [*names[:10], "another"], "or")
        return did_you_mean(name, names) or f"name the starting procedure after the file: {shown}"

    def call_errors(self) -> Iterator[JSBachError]:
        for definition in self._definitions:
            for node in walk(definition):
                is_call = isinstance(node, JSBachParser.CallContext | JSBachParser.ResultContext)
                if is_call or isinstance(node, JSBachParser.ReferenceContext):
                    try:
                        self.find(node.name.text, len(node.arguments) if is_call else None)
                    except JSBachError as error:
                        error.place = place_of(node.name)
                        yield error
