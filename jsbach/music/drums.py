"""The drums of General MIDI."""

_FIRST_KEY = 35

NAMES = {
    key: name.strip()
    for key, name in enumerate(
        """
        acoustic bass drum, bass drum 1, side stick, acoustic snare, hand clap, electric snare,
        low floor tom, closed hi-hat, high floor tom, pedal hi-hat, low tom, open hi-hat, low-mid tom, hi-mid tom,
        crash cymbal 1, high tom, ride cymbal 1, chinese cymbal, ride bell, tambourine, splash cymbal, cowbell,
        crash cymbal 2, vibraslap, ride cymbal 2, hi bongo, low bongo, mute hi conga, open hi conga, low conga,
        high timbale, low timbale, high agogo, low agogo, cabasa, maracas, short whistle, long whistle,
        short guiro, long guiro, claves, hi wood block, low wood block, mute cuica, open cuica,
        mute triangle, open triangle
        """.split(","),
        _FIRST_KEY,
    )
}

_EVERYDAY = {"kick": 36, "snare": 38, "hihat": 42, "ride": 51, "crash": 49, "clap": 39, "tom": 45}
KEYS = _EVERYDAY | {name: key for key, name in NAMES.items()} | {"bass drum": 36, "triangle": 81}
