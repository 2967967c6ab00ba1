"""`--doctor`: which tools were found, and whether they really engrave and sound one note."""

import sys
from dataclasses import replace

from jsbach import __version__
from jsbach.errors import JSBachError, OutputError
from jsbach.music.events import QUARTER, Meter, Note, Tempo, Tone
from jsbach.music.pitch import MIDDLE_C, Pitch
from jsbach.music.score import Score, Voice
from jsbach.rendering import pipeline
from jsbach.rendering.settings import Settings
from jsbach.rendering.sound import has_sampler
from jsbach.rendering.tools import FFMPEG, LILYPOND, TIMIDITY, MissingToolError, Tool


def examine(chosen: Settings) -> int:
    print(f"JSBach {__version__}, on Python {sys.version.split()[0]}")
    plain = Settings(stage=chosen.stage)
    with_timidity = replace(plain, synth="timidity", soundfont=chosen.soundfont)
    page_fault = _examine(LILYPOND, replace(plain, formats=("pdf",)), "engraved a note")
    sound_fault = _examine(TIMIDITY, replace(with_timidity, formats=("wav",)), "sounded a note")
    with_sound = replace(plain, synth="builtin") if sound_fault else with_timidity
    mp3_fault = _examine(FFMPEG, replace(with_sound, formats=("mp3",)), "encoded an MP3")
    if isinstance(sound_fault, MissingToolError) and not (chosen.synth == "timidity" or chosen.soundfont):
        print(f"Without TiMidity, the {'sampler' if has_sampler() else 'built-in synthesizer'} makes the sound.")
        sound_fault = None
    return OutputError.exit_status if page_fault or sound_fault or mp3_fault else 0


def _examine(tool: Tool, settings: Settings, success: str) -> JSBachError | None:
    """Print the verdict on one tool, and give what is wrong with it."""
    try:
        path = tool.find()
        _try_one_note(settings)
    except JSBachError as error:
        print(f"{tool.name:<9} {'missing' if isinstance(error, MissingToolError) else 'FAILED':<8} {error.message}")
        for line in [*error.stack, *([error.hint] if error.hint else [])]:
            print(f"{'':<18} {line}")
        return error
    print(f"{tool.name:<9} {'ok':<8} {success} ({path})")
    return None


def _try_one_note(settings: Settings) -> None:
    score = Score("Test", voices=[Voice(events=[Meter(), Tempo(), Note(QUARTER, (Tone(Pitch(MIDDLE_C)),))])])
    pipeline.contents(score, settings)
