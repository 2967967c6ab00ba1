"""The web page, in real Chromium."""

from itertools import pairwise

import pytest
from browser import DESKTOP, PHONE, barriers, launched, small_controls, visitor
from playwright.sync_api import expect
from support import EXAMPLES, load_example, read_abc, write

import jsbach
from jsbach.output.musicxml import write_musicxml
from jsbach.output.notation import lay_out
from jsbach.output.web.drawing import draw

TITLE = '</script><img src=x onerror="window.ran=1"> $title &amp;'
# One note a second: C D, C E, then ninety bars that fill more than a screen.
SONG = f"""T:{TITLE.replace("&", chr(92) + "&")}
M:1/4
L:1/4
Q:1/4=60
K:C
|:C|1D:|2E||
w:one two three
w:</script><b>
{"G/4A/4B/4c/4|" * 90}
"""
# Four notes a second, after an upbeat. Neither voice's pitch is among the other's overtones.
DUET = f"""T:Duet
M:3/4
L:1/4
Q:1/4=240
K:C
V:1 name=High
f|"Dm"{"fff|" * 40}
w:up a-bove
w:sec-ond verse
V:2 name=Low
B|{"BBB|" * 40}
w:down be-low
w:deep er still
"""
HIGH, LOW = 77, 71


@pytest.fixture(scope="module")
def chromium():
    with launched() as browser:
        yield browser


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    scores = {"song": read_abc(SONG), "duet": read_abc(DUET), "box": load_example(EXAMPLES / "music_box.score")}
    return {name: jsbach.render(score, folder / name, "html", synth="builtin")[0] for name, score in scores.items()}


def opened(chromium, file, viewport):
    with visitor(chromium, file.as_uri(), viewport=viewport, offline=True, has_touch=viewport is PHONE) as context:
        page = context.new_page()
        page.goto(file.as_uri())
        expect(button(page, "Play")).to_be_enabled(timeout=30_000)
        yield page


@pytest.fixture(params=[DESKTOP, PHONE], ids=["desktop", "phone"])
def page(chromium, files, request):
    yield from opened(chromium, files["song"], request.param)


@pytest.fixture
def duet(chromium, files):
    yield from opened(chromium, files["duet"], DESKTOP)


@pytest.fixture
def phone(chromium, files):
    yield from opened(chromium, files["duet"], PHONE)


@pytest.fixture
def music_box(chromium, files):
    yield from opened(chromium, files["box"], DESKTOP)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def position(page):
    return float(page.get_by_label("Position").input_value())


def lit(page):
    return page.locator("#score .sounding:visible")


def note(page, name):
    return page.locator(f"[data-note='{name}']:visible .notehead")


def wait_to_hear(page, high, low):
    page.wait_for_function(f"([high, low]) => hears({HIGH}) === high && hears({LOW}) === low", arg=[high, low])


def onsets(page, count):
    page.wait_for_function(f"notes.length >= {count}")
    return page.evaluate("notes")[:count]


def gaps(times):
    return [round(later - earlier, 3) for earlier, later in pairwise(times)]


def test_it_plays_and_pauses(page):
    expect(lit(page)).to_have_count(0)
    button(page, "Play").click()
    page.wait_for_function("hears(60)")
    button(page, "Pause").click()
    page.wait_for_function("![60, 62, 64].some(hears)")
    expect(page.locator("#time")).to_contain_text("/ 1:34")
    expect(lit(page)).to_have_count(1)


def test_the_right_note_and_syllable_are_lit_on_both_passes(page):
    for time, bar, syllable in (0.5, 0, "one"), (1.5, 1, "two"), (2.5, 0, "</script><b>"), (3.5, 2, "three"):
        page.get_by_label("Position").fill(str(time))
        expect(lit(page)).to_have_attribute("data-note", f"n0-{bar}-0")
        expect(page.locator("#line .sounding")).to_have_text(syllable)


def test_a_click_on_a_note_seeks(page):
    note(page, "n0-3-2").click()
    assert position(page) == 4.5
    note(page, "n0-0-0").click()
    assert position(page) == 2  # the nearer of its two passes


def test_the_cursor_moves_between_notes(page):
    places = []
    for time in 0, 0.5, 1:
        page.get_by_label("Position").fill(str(time))
        places.append(page.locator(".cursor").bounding_box()["x"])
    assert places[0] < places[1] < places[2] == pytest.approx(note(page, "n0-1-0").bounding_box()["x"], abs=12)


def test_the_next_line_is_in_view_before_it_is_due(page):
    for time in 30, 60, 75:
        page.get_by_label("Position").fill(str(time))
        box = page.locator(".layout.shown > svg:has(.sounding) + svg").bounding_box()
        assert box["y"] + box["height"] <= page.locator("#controls").bounding_box()["y"] + 1
        expect(lit(page)).to_be_in_viewport()
    assert page.evaluate("scrollY > 0 && document.documentElement.scrollWidth <= innerWidth")


def test_zoom_makes_the_notes_larger_and_keeps_them_on_the_screen(page):
    before = note(page, "n0-0-0").bounding_box()["width"]
    page.keyboard.press("i")
    assert note(page, "n0-0-0").bounding_box()["width"] > 1.3 * before
    assert page.evaluate("score.scrollWidth <= score.clientWidth")


def test_the_keyboard(page):
    for key in "ArrowRight", "ArrowRight", "ArrowLeft", "+":
        page.keyboard.press(key)
    assert (position(page), page.get_by_label("Speed").input_value()) == (5, "1.25")
    for key in ".", ".", ",":
        page.keyboard.press(key)
    assert position(page) == 6
    page.keyboard.press("Home")
    assert position(page) == 0
    page.keyboard.press("Space")
    expect(button(page, "Pause")).to_be_visible()


def test_a_voice_is_muted_or_heard_alone(duet):
    button(duet, "Play").click()
    wait_to_hear(duet, high=True, low=True)
    button(duet, "High").click()
    wait_to_hear(duet, high=False, low=True)
    button(duet, "Solo High").click()
    wait_to_hear(duet, high=True, low=False)


def test_the_accompaniment_waits_to_be_switched_on(duet):
    expect(button(duet, "Accompaniment")).to_have_attribute("aria-pressed", "false")
    button(duet, "Solo Accompaniment").click()
    button(duet, "Play").click()
    duet.wait_for_function("hears(50)")


def test_a_loop_picked_on_the_score_has_no_gap_and_keeps_the_voices_together(duet):
    button(duet, "Loop").click()
    note(duet, "n0-2-1").click()
    note(duet, "n0-3-1").click()
    expect(duet.locator(".looped")).to_have_count(2)
    button(duet, "Play").click()
    times = onsets(duet, 80)
    assert set(gaps(sorted({round(time, 6) for time in times}))) == {0.25}
    assert max(times) - min(times) > 3  # more than twice round
    assert 1 <= position(duet) < 2.5
    duet.keyboard.press("Escape")
    expect(duet.locator(".looped")).to_have_count(0)


def test_a_drag_across_bars_loops_them(duet):
    note(duet, "n0-4-0").drag_to(note(duet, "n0-2-0"))
    expect(duet.locator(".looped")).to_have_count(3)
    assert position(duet) == 1


def test_half_speed_keeps_the_pitch(duet):
    duet.get_by_label("Speed").select_option("0.5")
    button(duet, "Play").click()
    wait_to_hear(duet, high=True, low=True)
    assert set(gaps(onsets(duet, 20))) == {0, 0.5}


def test_the_count_in_leads_up_to_the_upbeat(duet):
    button(duet, "Count-in").click()
    button(duet, "Play").click()
    [first] = onsets(duet, 1)
    assert gaps([*duet.evaluate("tones")[:5], first]) == [0.25] * 5


def test_the_metronome_is_heard_when_it_is_on(duet):
    for name in "High", "Low", "Metronome", "Play":
        button(duet, name).click()
    duet.wait_for_function("hears(93)")


def test_the_verse_and_the_singer_are_chosen(duet):
    expect(duet.locator("#line")).to_have_text("up above")
    duet.get_by_label("Verse").select_option("2")
    duet.get_by_label("Words").select_option("Low")
    expect(duet.locator("#line")).to_have_text("deep er still")
    expect(duet.locator(".verse.other:visible").first).to_have_text("up")
    duet.get_by_label("Verse").select_option("all")
    expect(duet.locator("#time")).to_contain_text("/ 1:00")


def test_a_score_file_plays_its_own_waveforms(music_box):
    button(music_box, "Play").click()
    music_box.wait_for_function("Array.from({length: 50}, (_, step) => 40 + step).some(hears)")
    assert music_box.evaluate("tones.length && !notes.length")


def test_a_phone_has_room_for_fingers(phone):
    assert phone.get_by_label("Position").bounding_box()["width"] > 0.9 * PHONE["width"]
    for name in "Loop", "More":
        button(phone, name).tap()
    note(phone, "n0-1-0").tap()
    expect(phone.get_by_role("status")).to_contain_text("last bar")
    assert small_controls(phone) == barriers(phone) == []


def test_axe_finds_nothing_serious(duet):
    for key in "2", "l", ".":
        duet.keyboard.press(key)
    assert barriers(duet) == []


def test_the_users_text_shows_as_typed(page):
    assert page.title() == page.locator("h1").inner_text() == TITLE
    assert page.locator("#score text:visible", has_text="</script><b>").count() == 1
    assert page.evaluate("window.ran") is None


def test_it_prints_the_score_without_the_player(page):
    page.emulate_media(media="print")
    expect(page.locator("footer")).to_be_hidden()
    expect(page.locator(".layout:visible")).to_have_attribute("data-width", "2100")


def test_a_hymn_is_small_enough_to_mail():
    [file] = jsbach.render(load_example(EXAMPLES / "old_hundredth.abc"), "hymn", "html")
    assert file.stat().st_size < 3_000_000


def test_a_score_shows_in_a_notebook_with_its_player(chromium):
    page = chromium.new_page(offline=True)
    page.set_content(jsbach.load(write("cell.jsb", 'Main |: Title "In a <cell>" <:> {C D E} :|'))._repr_html_())
    frame = page.frame_locator("iframe")
    expect(frame.locator("h1")).to_have_text("In a <cell>")
    expect(frame.locator("[data-note]:visible .notehead")).to_have_count(3)
    button(frame, "Play").click()
    expect(button(frame, "Pause")).to_be_visible()


@pytest.mark.parametrize("tune", ["M:3/8\nK:C\nA\nM:none\nz[V:3]g", "K:C\nM:7/5\nV:2\nG\nV:1\nE[M:none]G"])
def test_voices_that_end_apart_in_free_meter_are_drawn(tune):
    [file] = jsbach.render(read_abc(tune), "page", "html", synth="builtin")
    assert "data-note" in file.read_text(encoding="utf-8").split("<script")[0]


def test_a_wide_page_keeps_the_typed_lines_and_a_narrow_one_breaks_its_own():
    jig = read_abc("M:6/8\nL:1/8\nK:G\n" + "GAB dBG|ABc ecA|GAB dBG|AFD G3|\n" * 4)
    musicxml = write_musicxml(jig, lay_out(jig))
    wide, narrow = ([system.count('class="measure') for system in draw(musicxml, width)] for width in (2100, 742))
    assert (wide, max(narrow)) == ([4, 4, 4, 4], 2)
