"""The baseline for books: music21 turns each tune into a MIDI file."""

import re
import sys
from pathlib import Path

from music21 import converter, exceptions21

for number, tune in enumerate(re.split(r"(?m)^(?=X:)", Path(sys.argv[1]).read_text(encoding="utf-8"))[1:]):
    try:
        converter.parse(tune, format="abc").write("midi", f"music21-{number}.mid")
    except exceptions21.Music21Exception as error:
        print(f"tune {number + 1}: {error}")
