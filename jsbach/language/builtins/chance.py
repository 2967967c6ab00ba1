"""Functions that draw from the run's dice, so that `--seed` repeats them."""

from jsbach.errors import JSBachError
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import a_list, integer
from jsbach.language.values import Value, abridged, copied

FAMILY = Family("Chance")
builtin = FAMILY.builtin

_BOUND = integer("a bound of Random")


@builtin("(Random a b)", "A random integer from a to b.", _BOUND, _BOUND)
def _random(call: Call, lowest: int, highest: int) -> int:
    if highest < lowest:
        raise JSBachError(f"Random needs its lower bound first, but {abridged(lowest)} is above {abridged(highest)}")
    return call.host.dice.roll(lowest, highest)


@builtin("(Choose list)", "One element, at random.", a_list("Choose", whole=False))
def _choose(call: Call, values: list[Value]) -> Value:
    if not values:
        raise JSBachError("Choose needs a list with at least one element, but this one is empty")
    return copied([values[call.host.dice.roll(0, len(values) - 1)]])[0]


@builtin("(Shuffle list)", "The elements in a random order.", a_list("Shuffle"))
def _shuffle(call: Call, values: list[Value]) -> Value:
    for last in reversed(range(1, len(values))):
        other = call.host.dice.roll(0, last)
        values[last], values[other] = values[other], values[last]
    return values
