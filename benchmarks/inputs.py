"""Inputs for the benchmarks, made from a fixed seed."""

from random import Random

_SCALE = "DEFGABcdefgab"


def tune(number: int, bars: int = 16) -> str:
    """A reel in two repeated parts, with the chords, slurs, graces and triplets that collections have."""
    dice = Random(number)
    place = 5

    def note() -> str:
        nonlocal place
        place = max(0, min(len(_SCALE) - 1, place + dice.choice((-2, -1, -1, 1, 1, 2))))
        return _SCALE[place]

    def half_bar() -> str:
        shape = dice.choice(("xxxx", "xxxx", "x2xx", "(xx)xx", "x>xx>x", "(3xxxxx", "{x}x2~x2", '"G"xxxx'))
        return "".join(note() if sign == "x" else sign for sign in shape)

    lines = ["|".join(f"{half_bar()} {half_bar()}" for _ in range(4)) for _ in range(bars // 4)]
    body = "".join(f"|:{first}|\n{second}:|\n" for first, second in zip(lines[::2], lines[1::2], strict=True))
    return f"X:{number}\nT:Reel {number}\nR:reel\nM:4/4\nL:1/8\nK:{dice.choice(('G', 'D', 'Ador'))}\n{body}"


def program(lines: int) -> str:
    return "Main |:\n" + "    x <- (x + 3) % 7 <:> {C D} + x\n" * lines + ":|\n"


def score(notes: int, staves: int = 4) -> str:
    dice = Random(notes)
    text = "SCORE TEMPO 120\n"
    for staff, kind in zip(range(staves), ("sine", "square", "sawtooth", "triangle") * staves, strict=False):
        text += f"INSTRUMENT i{staff} WAVEFORM {kind} {kind} WAVEFORM-END\n"
        text += (
            "ENVELOPE e ADSR ATTACK-SECONDS 0.01 DECAY-SECONDS 0.1 RELEASE-SECONDS 0.05 ENVELOPE-END INSTRUMENT-END\n"
        )
        text += f"STAFF s{staff} i{staff}\n"
        start = 0.0
        for _ in range(notes // staves):
            length, whole_notes = dice.choice((("e", 0.125), ("q", 0.25), ("q.", 0.375), ("h", 0.5)))
            text += f"{start} {length}{dice.choice('CDEFGAB')}{2 + staff % 4 + dice.randrange(2)}\n"
            start += whole_notes
        text += "STAFF-END\n"
    return text + "SCORE-END\n"
