"""What a program sets for all voices at once, by its time."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

from jsbach.inputs.parsing import Token
from jsbach.music.events import ZERO, Bar, BarStyle, Event, Meter, Swing, Tempo, TempoRamp
from jsbach.music.marks import Mark


@dataclass
class Timeline:
    """Of two signs of one kind at one time, the later counts."""

    meters: dict[Fraction, Meter] = field(default_factory=lambda: {ZERO: Meter()})
    tempi: dict[Fraction, Tempo] = field(default_factory=lambda: {ZERO: Tempo()})
    ramps: dict[Fraction, TempoRamp] = field(default_factory=dict)
    swings: dict[Fraction, Swing] = field(default_factory=dict)
    bars: dict[Fraction, Bar] = field(default_factory=dict)
    form: dict[tuple[Fraction, Bar | Mark], Token] = field(default_factory=dict)  # each call of `Bar`
    settings: dict[Token, tuple[Fraction, str]] = field(default_factory=dict)  # each call's earliest time, and name

    def copy(self) -> "Timeline":
        return Timeline(**{name: dict(table) for name, table in vars(self).items()})

    @property
    def landmarks(self) -> list[tuple[Fraction, Mark]]:
        """Segno, fine, da capo and their kin."""
        return [(time, sign) for time, sign in self.form if not isinstance(sign, Bar)]

    def place(self, time: Fraction, sign: Bar | Mark, site: Token) -> None:
        """Bar lines at one time are one, as `:|` and `[2` are."""
        self.form[time, sign] = site
        new = sign if isinstance(sign, Bar) else Bar()
        old = self.bars.get(time, new)
        self.bars[time] = replace(
            new,
            style=old.style if new.style is BarStyle.SINGLE else new.style,
            closes_repeat=old.closes_repeat or new.closes_repeat,
            opens_repeat=old.opens_repeat or new.opens_repeat,
            ending=new.ending or old.ending,
        )

    def signs(self) -> dict[Fraction, list[Event]]:
        signs: dict[Fraction, list[Event]] = {}
        for table in self.meters, self.tempi, self.ramps, self.swings:
            for time, sign in table.items():
                signs.setdefault(time, []).append(sign)
        return signs
