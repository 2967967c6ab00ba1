"""Functions that draw from the run's dice, so that `--seed` repeats them."""

from jsbach.errors import JSBachError
from jsbach.language.builtins.declaration import Call, Family
from jsbach.language.builtins.kinds import integer
from jsbach.language.values import abridged

FAMILY = Family("Chance")
builtin = FAMILY.builtin

_BOUND = integer("a bound of Random")


@builtin("(Random a b)", "A random integer from a to b.", _BOUND, _BOUND)
def _random(call: Call, lowest: int, highest: int) -> int:
    if highest < lowest:
        raise JSBachError(f"Random needs its lower bound first, but {abridged(lowest)} is above {abridged(highest)}")
    return call.host.dice.roll(lowest, highest)
