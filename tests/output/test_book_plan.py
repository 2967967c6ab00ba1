"""Where things stand in a book, before anything is drawn."""

from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from jsbach.output.book import MARGIN, Paper, Strip, Tune, plan_book
from jsbach.output.notation.model import Heading

A4 = Paper(595, 842)


def tune(title="Jig", *heights, others=""):
    return Tune(Heading(title, others), [Strip(30, 30 + height) for height in heights or [200]])


def music_pages(*tunes):
    return [[placed.tune for placed in page.strips] for page in plan_book("Book", A4, tunes).pages if page.strips]


def test_a_tune_that_does_not_fit_goes_whole_to_the_next_page():
    assert music_pages(*[tune("Jig", 300)] * 5) == [[0, 1], [2, 3], [4]]


def test_a_page_shrinks_a_little_for_one_more_tune():
    assert music_pages(*[tune("Jig", 260)] * 4) == [[0, 1, 2], [3]]


def test_a_long_piece_starts_a_page_and_the_next_tune_follows_it():
    assert music_pages(tune(), tune("Suite", 790, 790, 300), tune()) == [[0], [1], [1], [1, 2]]


def test_the_index_files_every_title_as_a_reader_looks_for_it():
    titles = ["Zip", "The Kesh", "No. 10", "éamonn", "No. 9", "'Tis True", "79th Farewell", "Ebb"]
    plan = plan_book("Book", A4, [*map(tune, titles), tune("A Bee", others="Kerry Jig\nA Bee"), tune("")])
    assert [(row.entry.letter, row.entry.title) for row in plan.pages[-1].rows] == [
        ("", "79th Farewell"),
        ("B", "A Bee"),
        ("E", "éamonn"),
        ("", "Ebb"),
        ("K", "Kerry Jig"),
        ("", "The Kesh"),
        ("N", "No. 9"),
        ("", "No. 10"),
        ("T", "'Tis True"),
        ("U", "Untitled"),
        ("Z", "Zip"),
    ]


@given(st.lists(st.lists(st.integers(20, 900), min_size=1, max_size=2), min_size=1, max_size=9), st.integers(1, 30))
def test_nothing_overlaps_and_each_entry_names_the_page_where_its_tune_starts(heights, copies):
    tunes = [tune(str(number), *each) for number, each in enumerate(heights * copies)]
    plan = plan_book("Book", A4, tunes)
    starts = {}
    for number, page in enumerate(plan.pages, 1):
        edges = []
        for placed in page.strips:
            edges += [placed.top, placed.top + placed.scale * tunes[placed.tune].strips[placed.strip].height]
            starts.setdefault(str(placed.tune), number)
        assert all(above <= below + 1e-6 for above, below in pairwise([MARGIN, *edges, A4.height - MARGIN]))
        assert all(row.baseline <= A4.height - MARGIN for row in page.rows)
    listed = [(row.entry.title, row.entry.target.page) for page in plan.pages for row in page.rows]
    assert listed == [*starts.items()] * 2
