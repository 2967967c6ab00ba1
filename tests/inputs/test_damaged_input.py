"""Damaged input gives a score that every writer takes, or a JSBachError: never another exception.

JSBACH_FUZZ_SECONDS makes each reader's test go on with new seeds for that long.
"""

import io
import os
import time
from contextlib import suppress
from itertools import count
from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from support import EXAMPLES

import jsbach
from jsbach.output.notation.size import printed_size

PIECES = {
    "jsb": (
        '|: :| <- << 8< <:> <!> <?> <^> { } [ ] ( ) # @ . .. ^ - ++ = & , " ~~~ _ 0 1 99999999999 C F#4 '
        "D8 x if else for in Main Sync Voice Meter Hold é –"
    ),
    "abc": (
        "| :| |: :: |1 [2 || [ ] { } ( ) (3 (0 (5:4:9 - > << & \" ! + ^ __ = , ' / 0 7 99999 z Z x \\ % "
        "\nw: \nV:2 \nK: \nM:0 \nM:7/5 \nL:1/3 \nQ: \nP:A \nP:A2B [K:bass] [V:1] [M:none] \n%%MIDI "
        "\n%%score( !<(! !f! \n\n \nX: ² é"
    ),
    "score": (
        "SCORE SCORE-END STAFF STAFF-END WAVEFORM WAVEFORM-END mixed ENVELOPE INSTRUMENT MIXER CHANNEL "
        "TEMPO TIME-SIGNATURE 0 7 -1 .3 1e9 1e-9 999999 nan qC4 stB9 w.Cb0 é"
    ),
}
SAMPLES = {kind: sorted(EXAMPLES.glob(f"*.{kind}")) for kind in PIECES}
SAMPLES["jsb"] += sorted(
    path for name in ("core", "compose") for path in Path(__file__).parents[1].glob(f"programs/{name}/*.jsb")
)
SAMPLES["abc"] += [Path(__file__).parents[1] / "samples/every_feature.abc"]
_SMALL_ENOUGH_TO_WRITE = 3000


@st.composite
def damaged(draw, kind):
    data = draw(st.sampled_from(SAMPLES[kind])).read_bytes()
    pieces = st.sampled_from(PIECES[kind].split(" ")).map(str.encode)
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.sampled_from(range(len(data) + 1)))
        stop = start + draw(st.sampled_from([0, 0, 0, 1, 1, 2, 5, 30]))
        moved = st.sampled_from(range(len(data) + 1)).map(lambda at, data=data: data[at : at + 12])
        filling = draw(st.one_of(pieces, pieces.map(lambda piece: b" %s " % piece), moved, st.binary(max_size=2)))
        data = data[:start] + filling + data[stop:]
    return data


def read_and_write(kind, data):
    path = Path(f"damaged.{kind}")
    path.write_bytes(data)
    try:
        score = jsbach.load(path, seed=1, max_steps=3000, stdin=io.StringIO("3 4 5"), stdout=io.StringIO())
    except jsbach.JSBachError as error:
        assert "error: " in str(error)
        return
    if score.note_count and printed_size(score) < _SMALL_ENOUGH_TO_WRITE:
        with suppress(jsbach.JSBachError):
            jsbach.render(score, "out", "ly,midi,musicxml,score")
            assert fromstring(Path("out.musicxml").read_bytes()).find("part/measure") is not None


@pytest.mark.parametrize("kind", PIECES)
def test_damaged_input(kind):
    deadline = time.monotonic() + float(os.environ.get("JSBACH_FUZZ_SECONDS", 0))
    for number in count():

        @seed(number)
        @settings(max_examples=200)
        @given(damaged(kind))
        def survives(data):
            read_and_write(kind, data)

        survives()
        if time.monotonic() > deadline:
            break
