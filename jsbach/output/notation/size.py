"""How much a score would put on the page, found without laying it out."""

from math import ceil

from jsbach.music.events import Bar, Meter, Note
from jsbach.music.score import Score


def printed_size(score: Score) -> int:
    """Its notes, its rests, or the bars of all its voices: whichever are most. A held note is printed in each bar."""
    notes = rests = bar_lines = 0
    end = 0.0
    bar_lengths = {0.0: 1.0}  # from each time on
    for voice in score.voices:
        time = 0.0
        for event in voice.events:
            if isinstance(event, Note):
                notes += len(event.tones)
                rests += not event.tones and not event.hidden
                time += event.duration.numerator / event.duration.denominator
            elif isinstance(event, Meter) and event.is_printable and not score.barred:
                bar_lengths[time] = min(1.0, float(event.bar_length))
        end = max(end, time)
        bar_lines = max(bar_lines, sum(isinstance(event, Bar) for event in voice.events) if score.barred else 0)
    changes = sorted(bar_lengths)
    bars = sum((stop - start) / bar_lengths[start] for start, stop in zip(changes, [*changes[1:], end], strict=True))
    return max(notes, rests, max(ceil(bars), bar_lines) * len(score.voices))
