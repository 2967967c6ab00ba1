"""Functions on lists of any values."""

from jsbach.errors import JSBachError, counted
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import ANY, a_list, bounded, integer
from jsbach.language.operators import rank
from jsbach.language.values import Value, abridged, check_depth, check_size, checked_size, copied, printed

FAMILY = Family("Lists")
builtin = FAMILY.builtin


@builtin("(Reverse list)", "The list backwards.", a_list("Reverse"))
def _reverse(call: Call, values: list[Value]) -> Value:
    return values[::-1]


@builtin(
    "(Slice list a b)",
    "The elements from a to b, counting from 1; none if b is below a.",
    a_list("Slice", whole=False),
    bounded("the start of a slice", 1, hint="the first element has index 1"),
    bounded("the end of a slice", 0, hint="the last element has index #list"),
)
def _slice(call: Call, values: list[Value], first: int, last: int) -> Value:
    if last >= first and last > len(values):
        raise JSBachError(f"the slice ends at {abridged(last)}, but the list has {counted(len(values), 'element')}")
    return copied(values[first - 1 : last])


@builtin("(Repeat list n)", "The list n times over.", a_list("Repeat"), bounded("the number of times", 0))
def _repeat(call: Call, values: list[Value], times: int) -> Value:
    check_size(checked_size(values) * times)
    return copied(values * times) if values else []


@builtin(
    "(Rotate list n)",
    "The list with its first n elements moved to the end. A negative n turns it the other way.",
    a_list("Rotate"),
    integer("the number of elements to move"),
)
def _rotate(call: Call, values: list[Value], count: int) -> Value:
    cut = count % len(values) if values else 0
    return values[cut:] + values[:cut]


@builtin("(Sort list)", "The numbers or notes from low to high, or the texts by their letters.", a_list("Sort"))
def _sort(call: Call, values: list[Value]) -> Value:
    if all(isinstance(value, str) for value in values):
        return sorted(values, key=lambda text: str(text).casefold())
    return sorted(values, key=lambda value: rank(value, "an element that Sort puts in order"))


@builtin("(Text value)", "The value as a text, as <!> would print it.", ANY)
def _text(call: Call, value: Value) -> Value:
    _fewest_characters(value)
    text = printed(value, " " if call.host.options.bazilio else ", ")
    check_size(len(text))
    return text


def _fewest_characters(value: Value, depth: int = 1) -> int:
    """Refuses a text that would be too long before it is made."""
    if not isinstance(value, list):
        return len(value) if isinstance(value, str) else value.bit_length() // 4 if isinstance(value, int) else 1
    check_depth(depth)
    total = 0
    for item in value:
        total += 1 + _fewest_characters(item, depth + 1)
        check_size(total)
    return total
