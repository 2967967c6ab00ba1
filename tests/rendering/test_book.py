"""Books, made by the real LilyPond and read back."""

import re
from io import BytesIO

import pytest
from pypdf import PdfReader
from support import play, read_abc, stand_in

from jsbach.errors import OutputError
from jsbach.music.choices import Choices
from jsbach.output.style import PageStyle
from jsbach.rendering import book
from jsbach.rendering.settings import Settings
from jsbach.rendering.tools import LILYPOND


def jig(title, lines=3):
    """Its last bar says whose end it is."""
    music = '"G"GAB cde | dBG AFD | GAB cde | dBA G3 |\n' * lines
    return read_abc(f'X:1\nT:{title}\nM:6/8\nL:1/8\nK:G\n{music}"^end-{title[0]}"G6 |]\n')


def bound(scores, title="Session", **settings):
    steps = []
    result = book.make_book(iter(scores), title, Settings(**settings), lambda: steps.append(1))
    assert len(steps) == len(scores)
    return result


def texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def test_contents_index_bookmarks_and_links_agree_with_the_pages(monkeypatch):
    monkeypatch.setattr(book, "_TUNES_IN_A_BATCH", 3)
    titles = ["Mill Lane", "Barn Door", "Quay Side", "Apple Tree", "Hill Road", "Dry Well", "Sea Wall"]
    result = bound([jig(title) for title in titles])
    contents, *music, index = texts(result.pdf)
    starts = {title: number for number, page in enumerate(music, 2) for title in titles if title in page}
    assert (result.tunes, result.failures, list(starts)) == (7, [], titles)
    assert len(music) <= 4
    assert all(f"end-{title[0]}" in music[number - 2] for title, number in starts.items())
    assert all(page.endswith(str(number)) for number, page in enumerate(music, 2))

    def entries(page):
        return [(title, int(number)) for title, number in re.findall(rf"({'|'.join(titles)}) ?(\d+)", page)]

    assert contents.startswith("Session 7 tunes Contents")
    assert (entries(contents), entries(index)) == (list(starts.items()), sorted(starts.items()))
    reader = PdfReader(BytesIO(result.pdf))
    bookmarks = [(item.title, reader.get_destination_page_number(item) + 1) for item in reader.outline]
    assert bookmarks == [("Contents", 1), *starts.items(), ("Index of titles", len(reader.pages))]
    links = [link.get_object()["/Dest"][0] for link in reader.pages[0]["/Annots"]]
    assert links == [reader.pages[number - 1].indirect_reference for number in starts.values()]
    assert reader.metadata.title == "Session"


def test_a_long_piece_keeps_its_pages_but_not_their_numbers():
    """It is long enough to be engraved in sections. With no bar lines it has no bar numbers."""
    long = read_abc("X:1\nT:Long\nM:none\nL:1/8\nK:C\n" + "CDEF GABc cBAG FEDC CDEF GABc [|]\n" * 75 + '"^end-L"C')
    _, first, *middle, last, _ = texts(bound([long, jig("Short", lines=1)]).pdf)
    assert "Long" in first
    assert [re.findall("[0-9]+", page) for page in middle] == [[str(3 + at)] for at in range(max(2, len(middle)))]
    assert re.search("end-L.*Short.*end-S", last)


def test_a_tune_that_lilypond_fails_on_is_reported_and_left_out(monkeypatch):
    script = f'for word; do grep -qs Broken -- "$word" && exit 1; done; exec {LILYPOND.find()} "$@"'
    monkeypatch.setenv("JSBACH_LILYPOND", str(stand_in("lilypond", script)))
    result = bound([jig("Good", 1), jig("Broken", 1), play("<:> (Hold C 60000 1)"), jig("Fine", 1)])
    assert [failure.message for failure in result.failures] == [
        '"Broken" is left out of the book: LilyPond failed with exit status 1',
        '"Piece" is left out of the book: it has 60,000 notes or bars to engrave, and the limit is 50,000',
    ]
    assert result.tunes == 2
    assert re.search("Good.*end-G.*Fine.*end-F", texts(result.pdf)[1])


def test_with_no_tune_there_is_no_book():
    pdf, tunes, [failure] = bound([play('<!> "hello"')])
    assert (pdf, tunes, failure.message) == (b"", 0, '"Piece" is left out of the book: it has no notes')


def test_a_missing_lilypond_is_not_blamed_on_the_tunes(monkeypatch):
    monkeypatch.setenv("JSBACH_LILYPOND", "absent")
    with pytest.raises(OutputError, match=r"^jsbach: error: LilyPond is missing"):
        bound([jig("Good")])


def test_the_options_hold_and_titles_stay_text():
    title = r'50% \bold "#(exit 1)" }'
    pdf = bound([jig("Été", 1)], title, style=PageStyle("letter", crop=True), choices=Choices(transpose=2)).pdf
    assert {tuple(page.mediabox) for page in PdfReader(BytesIO(pdf)).pages} == {(0, 0, 612, 792)}
    contents, music, _ = texts(pdf)
    assert contents.startswith(title)
    assert re.findall(r"\b[A-G]\b", music) == ["A"]
