"""Bar lines as they are typed, made into those that a musician expects."""

from dataclasses import replace

from jsbach.music.events import Bar, BarStyle, Event


def joined(first: Bar, second: Bar) -> Bar:
    """Two bar lines with no note between them, as at the end of one line and the start of the next."""
    return Bar(
        first.style if second.style in (BarStyle.SINGLE, BarStyle.INVISIBLE) else second.style,
        first.closes_repeat or second.closes_repeat,
        first.opens_repeat or second.opens_repeat,
        second.ending or first.ending,
        second.ending_text or first.ending_text,
        max(first.times, second.times),
    )


def settle_endings(events: list[Event]) -> None:
    """Number the endings that have only words, and make `|1 E |2 F :|` into `|1 E :|2 F ||`."""
    signs = [(at, bar) for at, bar in enumerate(events) if isinstance(bar, Bar)]
    last: tuple[int, ...] = ()  # the passes of the ending that is being read
    owes_repeat = False  # whether the ending before it had no repeat sign
    for at, bar in signs:
        if bar.ending_text and not bar.ending:
            events[at] = bar = replace(bar, ending=(max(last, default=0) + 1,))
        if bar.ending:
            follows = bool(last) and min(bar.ending) > min(last)
            owes_repeat = follows and not bar.closes_repeat and not bar.opens_repeat
            events[at] = replace(bar, closes_repeat=True) if owes_repeat else bar
            last = bar.ending
        elif bar.closes_repeat or bar.opens_repeat or (bar.ends_section and 1 not in last):
            if owes_repeat and bar.closes_repeat:
                style = BarStyle.FINAL if at == signs[-1][0] or bar.style is BarStyle.FINAL else BarStyle.DOUBLE
                events[at] = replace(bar, closes_repeat=False, style=style)
            last, owes_repeat = (), False
