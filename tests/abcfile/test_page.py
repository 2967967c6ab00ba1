"""What a tune asks of its page: line ends, texts and the size of print."""

import pytest
from abcfile.tunes import events, tune

from jsbach.abcfile import Book
from jsbach.inputs.source import Source
from jsbach.music.events import Bar, LineBreak, Note, TextBlock, TextStyle


def outline(score, voice=0):
    """A letter for a note, | for a bar line, / for a line end, $ for a forced one, and texts in brackets."""

    def shown(event):
        match event:
            case Note():
                return event.tones[0].pitch.letter
            case LineBreak(forced):
                return "$" if forced else "/"
            case TextBlock(lines):
                return f"[{'+'.join(lines)}]"
        return "|" if isinstance(event, Bar) else ""

    return "".join(map(shown, score.voices[voice].events))


@pytest.mark.parametrize(
    ("header", "music", "lines"),
    [
        ("", "C|\nD|\\\nE|\nF|", "C|/D|E|/F|"),
        ("", "C\n|D:|\n|:E\nF", "C|/D|/E/F"),
        ("", "C|$D|\nE|$\nF|$", "C|$D|/E|$F|"),
        ("", "C|!D|\nE|!F|", "C|/D|E|/F|"),
        ("I:linebreak $\n", "C|\nD|$E|!F|", "C|D|$E|F|"),
        ("I:linebreak <EOL>\n", "C|\nD|$E|", "C|$D|E|"),
        ("I:linebreak <none>\n", "C|\nD|$E|", "C|D|E|"),
        ("%%continueall\n", "C|\nD|", "C|D|"),
        ("", "C|\n%%newpage\nD|", "C|$D|"),
        ("%%text one\n", "%%text two\nC|\nT:Trio\nD|\n%%begintext\n%%a\n\nb\n%%endtext", "[one+two]C|/[Trio]D|[a++b]"),
        ("P:twice through\n", "C|\n%%beginps\n/a def\n%%endps", "[twice through]C|"),
    ],
)
def test_lines_and_texts(header, music, lines):
    assert outline(tune(music, header)) == lines


def test_every_voice_has_its_line_ends_and_one_has_the_text():
    score = tune("[V:1]c|[V:2]C|\n%%center Chorus\n[V:1]d|\n[V:2]D|")
    assert (outline(score), outline(score, 1)) == ("C|/D|", "C|/[Chorus]D|")
    assert events(score, TextBlock, 1)[0].style is TextStyle.CENTRED


def test_text_between_tunes_goes_with_the_nearer():
    book = Book(
        Source("b.abc", "%%text a\n\nX:1\nK:C\nC|\n\n%%text b\nW:verse\n\n%%text c\nX:2\nK:C\nD|\n\n%%text d\n")
    )
    first, second = book.read(0).score, book.read(1).score
    assert (outline(first), first.words, outline(second)) == ("[a]C|[b]", ["verse"], "[c]D|[d]")


def test_the_heading_and_the_scale():
    score = tune("C", "R:Hornpipe\nO:Fens\nO:England\nN:unprinted\n%%scale 0.6\n")
    assert (score.rhythm, score.region, score.words) == ("Hornpipe", "Fens, England", [])
    assert score.scale == pytest.approx(0.8)


def test_fields_are_printed_if_the_tune_asks():
    score = tune("C", "%%writefields SH\n%%writefields C false\nC:Anon\nS:A fiddler\nH:Old,\nand odd.\n")
    assert (score.composer, score.words) == ("", ["Source: A fiddler", "History: Old,", "History: and odd."])
