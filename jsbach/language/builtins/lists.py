"""Functions on lists of any values."""

from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import a_list
from jsbach.language.values import Value

FAMILY = Family("Lists")
builtin = FAMILY.builtin


@builtin("(Reverse list)", "The list backwards.", a_list("Reverse"))
def _reverse(call: Call, values: list[Value]) -> Value:
    return values[::-1]
