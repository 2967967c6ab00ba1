"""What stands before the music: the paper, the house style, and the commands that LilyPond lacks."""

import re

from jsbach.music.events import BarStyle
from jsbach.output.lilypond import markup
from jsbach.output.lilypond.music import is_crowded
from jsbach.output.lilypond.words import block, quoted
from jsbach.output.notation import room
from jsbach.output.notation.model import Sheet
from jsbach.output.style import PageStyle

_STAFF_POINTS = 20
_LINE_MILLIMETRES = 180  # on any paper, so that the lines break alike
_CROPPED_MARGIN = 4

# Each is written only into a file that uses it.
_DEFINITIONS = {
    "barLength": r"""% The length of a bar is a moment in some versions of LilyPond, and a number in others.
barLength = #(define-music-function (length) (rational?)
  (let ((moment (ly:make-moment length)) (accepts? (object-property 'measureLength 'translation-type?)))
    #{ \set Timing.measureLength = #(if (accepts? moment) moment length) #}))""",
    "startRepeat": r"""% From 2.24 on, LilyPond's own leaves the line before it with no bar line.
\defineBarLine ".|:-|" #'("|" ".|:" ".|")
startRepeat = { \bar ".|:-|" }""",
    "atBarLine": r"""% Before 2.24 this must be a rehearsal mark, of which a bar line can have only one.
atBarLine = #(define-music-function (text) (markup?)
  (if (defined? 'textEndMark)
    #{ \textEndMark \markup \bold \italic #text #}
    #{ \tweak break-visibility #begin-of-line-invisible \tweak self-alignment-X #RIGHT
       \mark \markup \normalsize \bold \italic #text #}))""",
    "sumOfBeats": r"""sumOfBeats = #(define-music-function (beats value) (string? string?)
  #{ \once \override Staff.TimeSignature.stencil = #(lambda (grob) (grob-interpret-markup grob
       #{ \markup \override #'(baseline-skip . 0) \number \center-column { #beats #value } #})) #})""",
    "chordSymbol": r"""chordSymbol = #(define-music-function (name) (markup?) #{ \set noChordSymbol = #name #})""",
    "remark": r"""% For spacing it is lifted far from the notes, so that only other remarks make way for it.
remark = #(define-event-function (side text) (ly:dir? markup?)
  #{ -\tweak direction #side -\tweak staff-padding #(if (= side UP) 1.4 2)
     -\tweak extra-spacing-width #'(-0.4 . 0.4) -\tweak extra-spacing-height #(cons (* side 499) (* side 501))
     -\markup \italic #text #})""",
    "drawnAs": r"""drawnAs = #(define-event-function (sign) (markup?)
  #{ -\tweak stencil #(lambda (grob) (grob-interpret-markup grob #{ \markup \center-align #sign #})) \turn #})""",
    "roll": r"""roll = \drawnAs \markup \override #'(line-cap-style . round)
  \path #0.22 #'((moveto 0 0) (curveto 0.6 1.1 1.1 -0.6 1.7 0.5))""",
    "struckTurn": r"""struckTurn = \drawnAs \markup
  \combine \musicglyph "scripts.turn" \vcenter \draw-line #'(0 . 1.8)""",
    "struckReverseTurn": r"""struckReverseTurn = \drawnAs \markup
  \combine \musicglyph "scripts.reverseturn" \vcenter \draw-line #'(0 . 1.8)""",
    "slide": r"""slide = \finger \markup \with-dimensions #'(0 . 1.4) #'(-0.3 . 0.3)
  \path #0.2 #'((moveto 0 -1.3) (curveto 0.8 -1.3 1.4 -0.9 1.7 -0.3))""",
    "phraseMark": r"""phraseMark = #(define-music-function (depth) (number?)
  #{ \tweak Y-offset #2 \tweak text \markup \override #'(thickness . 1.6) \raise #1 \draw-line #(cons 0 (- -1 depth))
     \breathe #})""",
    "dotted": r"""dotted = #(define-event-function (curve) (ly:event?)
  #{ -\tweak dash-definition #'((0 1 0.1 0.75)) #curve #})""",
    "drum": r"""drum = #(define-music-function (position head note) (integer? symbol? ly:music?)
  #{ \tweak staff-position #position \tweak style #head \tweak Accidental.stencil ##f #note #})""",
}
# The notes are spaced as `notation.room` expects, so LilyPond adds a line only where one would not fit.
_LAYOUT = r"""\context { \Score autoBeaming = ##f skipBars = ##t \override VoltaBracket.font-size = #-2
  \override SpacingSpanner.common-shortest-duration = #(ly:make-moment 1/8)
  \override RehearsalMark.self-alignment-X = #LEFT \override RehearsalMark.font-size = #1
  \override BarNumber.font-shape = #'italic \override MetronomeMark.outside-staff-padding = #0.9 }
\context { \Voice melismaBusyProperties = #'() \override TupletBracket.bracket-visibility = ##t
  \override MultiMeasureRest.expand-limit = #1 \override TrillSpanner.bound-details.right.padding = #-1.8 }
\context { \ChordNames \override ChordName.font-size = #0
  \override VerticalAxisGroup.nonstaff-relatedstaff-spacing.padding = #0.8 }
\context { \Lyrics \override LyricText.font-size = #0.3 \override StanzaNumber.font-series = #'medium
  \override LyricSpace.minimum-distance = #1 \override LyricHyphen.minimum-distance = #0.8
  \override VerticalAxisGroup.nonstaff-nonstaff-spacing.minimum-distance = #2.6
  \override VerticalAxisGroup.nonstaff-unrelatedstaff-spacing.padding = #0.8 }"""
OWN_BAR_LINES = r"""\context { \Score \remove "Timing_translator" \remove "Bar_number_engraver" }
\context { \Staff \consists "Timing_translator" }"""
_NO_BLANK_STAVES = r"""\context { \Staff \override VerticalAxisGroup.remove-empty = ##t
  keepAliveInterfaces = #'(note-head-interface rest-interface multi-measure-rest-interface) }"""
_BREAK_ANYWHERE = r"""\context { \Voice \remove "Forbid_line_break_engraver" \override Beam.breakable = ##t }"""


def settings(sheet: Sheet, style: PageStyle, composer: str) -> list[str]:
    fields = {"title": sheet.heading.title, "subtitle": sheet.heading.subtitle, "composer": composer}
    header = [f"{name} = {quoted(' '.join(text.splitlines()))}" for name, text in fields.items() if text]
    size = [f"#(set-global-staff-size {_STAFF_POINTS * sheet.scale:g})"] if sheet.scale != 1 else []
    return [
        *size,
        block(r"\header {", [*header, "tagline = ##f"]),
        block(r"\paper {", _paper(sheet, style)),
        block(r"\layout {", _layout(sheet, style)),
    ]


def definitions(music: str) -> list[str]:
    """Those that the music uses, and that they use."""
    used: list[str] = []
    commands = set(re.findall(r"\\([A-Za-z]+)", music))
    for name, text in reversed(_DEFINITIONS.items()):
        if name in commands:
            used.insert(0, text)
            commands.update(re.findall(r"\\([A-Za-z]+)", text))
    return used


def line_share(sheet: Sheet, style: PageStyle) -> float:
    """How much of a page's width is used."""
    return min(1, max(sheet.width, markup.widest_words(sheet))) if style.crop else 1


def _paper(sheet: Sheet, style: PageStyle) -> list[str]:
    share = line_share(sheet, style)
    width = round(_LINE_MILLIMETRES * share)
    paper = [f"#(set-paper-size {quoted(style.paper)})", rf"line-width = {width}\mm"]
    if style.crop:
        paper += ["page-breaking = #ly:one-page-breaking", rf"paper-width = {width + 3 * _CROPPED_MARGIN}\mm"]
        paper += [rf"{side}-margin = {_CROPPED_MARGIN}\mm" for side in ("top", "bottom")]
        paper += ["top-markup-spacing.basic-distance = #0"]
    else:
        paper += [r"top-margin = 12\mm", r"bottom-margin = 10\mm", "last-bottom-spacing.stretchability = #400"]
    # LilyPond reckons with more height than systems take, most of all with words between staves, and turns too soon.
    reckoned_gap = -0.7 if len(sheet.staves) > 1 and sheet.is_sung else 1
    millimetres_a_space = _LINE_MILLIMETRES / room.PAGE_WIDTH * sheet.scale
    return [
        *paper,
        rf"indent = {room.indent(sheet) * millimetres_a_space:.1f}\mm",
        "ragged-right = ##f",
        "markup-system-spacing = #'((padding . 2.5) (stretchability . 5))",
        "system-system-spacing = #'((basic-distance . 13) (padding . 2.6) (stretchability . 60))",
        "system-system-spacing.minimum-distance = #11",
        "page-breaking-system-system-spacing = #'((basic-distance . 13) (minimum-distance . 11))",
        f"page-breaking-system-system-spacing.padding = #{reckoned_gap}",
        "score-markup-spacing = #'((padding . 2.5) (stretchability . 5))",
        "markup-markup-spacing = #'((padding . 2) (stretchability . 0))",
        f"bookTitleMarkup = {markup.heading(sheet.heading, sheet.scale, share)}",
    ]


def _layout(sheet: Sheet, style: PageStyle) -> list[str]:
    layout = [_LAYOUT] if sheet.aligned else [_LAYOUT, OWN_BAR_LINES]
    if not sheet.aligned or any(is_crowded(bar) for line in sheet.lines for bar in line.measures):
        layout.append(_BREAK_ANYWHERE)
    if sheet.width < 1 and not style.crop:
        layout.append(rf"line-width = {_LINE_MILLIMETRES * sheet.width:.0f}\mm")
    if len(sheet.groups) > 1:
        layout.append(_NO_BLANK_STAVES)
        layout.append(r"\context { \Score \override BarNumber.padding = #2.2 }")  # clear of the bracket
    if not any(measure.bar is BarStyle.SINGLE for measure in sheet.lines[0].measures):
        layout.append(r"\context { \Score \omit BarNumber }")
    return layout
