"""Functions that call a procedure. They loop in plain Python, so that recursion through them takes no C stack."""

from jsbach.errors import JSBachError
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import ANY, a_list, procedure
from jsbach.language.values import Value, as_integer, copied

FAMILY = Family("Procedures as values")
builtin = FAMILY.builtin


@builtin(
    "(Map procedure list)",
    "The results of a procedure, written &Name, for each element.",
    procedure("Map"),
    a_list("Map"),
)
def _map(call: Call, name: str, elements: list[Value]) -> Value:
    return copied([_result(call, name, element) for element in elements])


@builtin(
    "(Filter procedure list)",
    "The elements for which a procedure, written &Name, does not give 0.",
    procedure("Filter"),
    a_list("Filter"),
)
def _filter(call: Call, name: str, elements: list[Value]) -> Value:
    return [element for element in elements if as_integer(_result(call, name, element), f"the result of {name}")]


@builtin(
    "(Apply procedure ...)",
    "Call a procedure, written &Name, with the further arguments. Also a statement.",
    procedure("Apply"),
    ANY,
)
def _apply(call: Call, name: str, arguments: list[Value]) -> Value | None:
    return call.host.call(name, arguments, call.site)


def _result(call: Call, name: str, element: Value) -> Value:
    result = call.host.call(name, [element], call.site)
    if result is None:
        raise JSBachError(f"{name} returns no value", hint="a procedure returns one with <^>")
    return result
