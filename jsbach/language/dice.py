"""Chance that can be repeated."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from random import Random


class Dice:
    """The random numbers of one run."""

    def __init__(self, seed: int | None) -> None:
        self._seed = seed
        self._generator: Random | None = None
        self.seed_drawn: int | None = None  # set once a run with no seed has needed one

    def roll(self, lowest: int, highest: int) -> int:
        if self._generator is None:
            from random import Random

            if self._seed is None:
                self._seed = self.seed_drawn = Random().randrange(1_000_000)
            self._generator = Random(self._seed)
        return self._generator.randint(lowest, highest)
