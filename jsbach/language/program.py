"""The procedures of a program, and the mistakes that show before it runs."""

import unicodedata
from collections.abc import Iterator
from sys import intern

from jsbach.errors import JSBachError, counted, did_you_mean, listed, shortened, warning
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import walk
from jsbach.inputs.source import Source
from jsbach.language.builtins import BUILTINS, Builtin
from jsbach.language.libraries import Library, libraries_of
from jsbach.language.parse import parse_program
from jsbach.language.tokens import error_at, place_of, source_of
from jsbach.language.tree import placed
from jsbach.language.values import KEYBOARD_RULE, Value, extension_error, looks_like_note

Frame = dict[str, Value]  # the variables of one call


class Procedure:
    def __init__(self, definition: P.ProcedureContext) -> None:
        self.definition = definition
        self.name = definition.name.text
        self.parameters = tuple(intern(parameter.text) for parameter in definition.parameters)
        self.arity: tuple[int, float] = len(self.parameters), len(self.parameters)

    @property
    def heading(self) -> str:
        return " ".join([self.name, *self.parameters])

    def frame_for(self, arguments: list[Value]) -> Frame:
        return dict(zip(self.parameters, arguments, strict=True))


class Program:
    """A file's procedures, with those of the files that it uses. Making one runs nothing."""

    def __init__(self, tree: P.ProgramContext, options: ReadOptions) -> None:
        self.tree = tree
        self.strict = options.strict
        self.errors: list[JSBachError] = []
        self.procedures = self._defined_in(tree)
        self._unread: list[JSBachError] = []
        for library in libraries_of(tree, options, self._unread):
            self._take_in(library, options)
        self.errors += self._unread

    @classmethod
    def read(cls, source: Source, options: ReadOptions) -> "Program":
        return cls(parse_program(source, options), options)

    def _defined_in(self, tree: P.ProgramContext) -> dict[str, Procedure]:
        procedures: dict[str, Procedure] = {}
        for definition in tree.procedures:
            name = definition.name.text
            first = procedures.setdefault(name, Procedure(definition)).definition
            if first is not definition:
                message = f"the procedure {name} is defined twice: first on line {place_of(first.name).line}"
                self.errors.append(error_at(definition.name, message))
            seen = set()
            for parameter in definition.parameters:
                if parameter.text in seen:
                    self.errors.append(error_at(parameter, f"{name} has two parameters named {parameter.text}"))
                seen.add(parameter.text)
        return procedures

    def _take_in(self, library: Library, options: ReadOptions) -> None:
        """A file may well replace a procedure of one that it uses. Any other two of one name are an accident."""
        for name, procedure in self._defined_in(library.tree).items():
            winner = procedure if name == "Main" else self.procedures.setdefault(name, procedure)
            if winner is not procedure and (other := source_of(winner.definition.name)) not in library.users:
                message = f"{other.name} also defines {name}, and every call goes to that one"
                options.notify(warning(message, place_of(procedure.definition.name), "rename one of the two"))

    def allow(self, extension: str) -> None:
        if self.strict:
            raise extension_error(extension)

    def find(self, name: str, arguments: int | None = None) -> Procedure | Builtin:
        """What a call of that name runs. The program's own procedure wins over a built-in."""
        found = self.procedures.get(name) or BUILTINS.get(name)
        if found is None:
            raise self._undefined(name)
        if isinstance(found, Builtin):
            self.allow(f"the built-in {name}")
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
            error.hint = f"give them after the file: {self.procedures[name].heading}"
            raise
        return self.procedures[name]

    def _start_hint(self, name: str) -> str:
        if not self.procedures:
            return "a first program: Main |: <:> {C D E} :|"
        names = list(self.procedures)
        shown = listed(names if len(names) <= 10 else [*names[:10], "another"], "or")
        return did_you_mean(name, names) or f"name the starting procedure after the file: {shown}"

    def call_errors(self) -> Iterator[JSBachError]:
        """None while a used file cannot be read, since every call into it would seem wrong."""
        if self._unread:
            return
        definitions = [*self.tree.procedures, *(procedure.definition for procedure in self.procedures.values())]
        for definition in dict.fromkeys(definitions):
            for ctx in walk(definition):
                if isinstance(ctx, P.CallContext | P.ResultContext | P.ReferenceContext):
                    try:
                        self.find(ctx.name.text, None if isinstance(ctx, P.ReferenceContext) else len(ctx.arguments))
                    except JSBachError as error:
                        yield placed(error, ctx.name)
