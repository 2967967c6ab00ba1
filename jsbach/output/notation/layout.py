"""From a `Score` to its `Sheet`, step by step."""

from jsbach.music.events import BASS, TREBLE, BarStyle, TextBlock
from jsbach.music.score import Score
from jsbach.output.notation import clefs, cues, drums, measures, strains, typed_lines
from jsbach.output.notation.aligning import align
from jsbach.output.notation.breaks import break_lines
from jsbach.output.notation.clock import Timed, timed_voices
from jsbach.output.notation.joins import join
from jsbach.output.notation.model import Group, Heading, Line, Sheet, Staff
from jsbach.output.notation.sharing import share
from jsbach.output.notation.spelling import respell
from jsbach.output.notation.staves import grouped
from jsbach.output.notation.texts import curled, title_as_read
from jsbach.output.style import PageStyle


def lay_out(score: Score, style: PageStyle = PageStyle()) -> Sheet:  # noqa: B008
    voices = timed_voices(score)
    printed = [at for at, voice in enumerate(score.voices) if voice.printed] or list(range(len(voices)))
    shared: list[cues.Cue] = []
    for at, voice in enumerate(voices):
        shared += cues.taken_from(voice, printed=at in printed, leads=at == printed[0])
        strains.open_repeats(voice)

    first = printed[0]
    in_two_hands = len(printed) == 1 and not score.barred and clefs.needs_two_staves(voices[first])
    groups = _two_hands(score, voices, first) if in_two_hands else grouped(score, _lines(score, voices, printed))
    sheet = Sheet(groups, aligned=True, heading=_heading(score))
    sheet.aligned = align(sheet.lines)
    line_ends = typed_lines.cut_at_ends(sheet, shared)
    strains.number(sheet.lines[0].measures)
    for leader, *others in sheet.columns:
        for measure in others:
            measure.number, measure.counted = leader.number, leader.counted
    for line in sheet.lines:
        line.measures[-1].bar = BarStyle.FINAL
        strains.stop_endings(line.measures)
        join(line)
        drums.strike(line)
        if not score.barred:
            respell(line)
    cues.place(shared, sheet, chooses_beat=not score.barred)
    if score.words:
        sheet.texts.setdefault(len(sheet.lines[0].measures), []).append(TextBlock(tuple(map(curled, score.words))))
    for position, staff in enumerate(sheet.staves):
        share(staff, score.barred)
        clefs.choose_clefs(
            staff,
            score.barred,
            len(score.voices) == len(staff.lines),
            (TREBLE, BASS)[position] if in_two_hands else None,
        )
    strains.join_rests(sheet)
    break_lines(sheet, line_ends, score.scale or 1, style.paper)
    return sheet


def _heading(score: Score) -> Heading:
    left = [score.rhythm[:1].upper() + score.rhythm[1:], f"Play {score.part_order}" if score.part_order else ""]
    return Heading(
        title_as_read(score.title),
        "\n".join(map(title_as_read, score.subtitle.splitlines())),
        *(curled("\n".join(filter(None, lines))) for lines in (left, [score.composer, score.region])),
    )


def _lines(score: Score, voices: list[list[Timed]], printed: list[int]) -> list[Line]:
    if score.barred:
        return [Line(at, measures.by_bar_lines(voices[at])) for at in printed]
    bars = measures.metered_bars(voices)
    lines, taken = [], set()
    for at in printed:
        staff = score.voices[at].staff
        lines.append(Line(at, measures.by_meter(voices[at], bars, hides_padding=staff in taken)))
        taken |= {staff} - {None}
    return lines


def _two_hands(score: Score, voices: list[list[Timed]], at: int) -> list[Group]:
    bars = measures.metered_bars(voices)
    hands = (measures.by_meter(clefs.one_hand(voices[at], upper), bars, False) for upper in (True, False))
    return [Group(score.voices[at].brace or score.voices[at].name, [Staff("", [Line(at, hand)]) for hand in hands])]
