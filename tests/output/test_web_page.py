"""The web page, in real Chromium."""

import pytest
from browser import find_chromium
from playwright.sync_api import expect, sync_playwright
from support import play, read_abc

import jsbach

TITLE = '</script><img src=x onerror="window.ran=1"> $title &amp;'
# One note a second: C D, C E, then forty bars that fill more than a screen.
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
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def chromium():
    assert find_chromium(), "Chromium is missing: `make test` installs it"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    [page] = jsbach.render(read_abc(SONG), tmp_path_factory.mktemp("page") / "song", "html", synth="builtin")
    return page.as_uri()


@pytest.fixture(params=[1100, 380], ids=["desktop", "phone"])
def page(chromium, address, request):
    page = chromium.new_page(viewport={"width": request.param, "height": 600}, offline=True, reduced_motion="reduce")
    trouble = []
    page.on("pageerror", lambda error: trouble.append(error))
    page.on("request", lambda request: request.url.startswith(("file:", "data:")) or trouble.append(request.url))
    page.goto(address)
    page.wait_for_function("document.querySelector('audio').readyState >= 2")
    yield page
    page.close()
    assert not trouble


def sound(page, name):
    return page.evaluate(f"document.querySelector('audio').{name}")


def lit(page):
    return page.locator("#score .sounding:visible")


def test_it_plays_and_pauses(page):
    expect(lit(page)).to_have_count(0)
    page.get_by_role("button", name="Play").click()
    page.wait_for_function("document.querySelector('audio').currentTime > 0.2")
    page.get_by_role("button", name="Pause").click()
    assert sound(page, "paused")
    assert sound(page, "duration") == pytest.approx(94, abs=0.3)
    expect(lit(page)).to_have_count(1)


def test_the_right_note_and_syllable_are_lit_on_both_passes(page):
    for time, bar, syllable in (0.5, 0, "one"), (1.5, 1, "two"), (2.5, 0, "</script><b>"), (3.5, 2, "three"):
        page.get_by_label("Position").fill(str(time))
        expect(lit(page)).to_have_attribute("data-note", f"n0-{bar}-0")
        expect(page.locator("#line .sounding")).to_have_text(syllable)


def test_a_click_on_a_note_seeks(page):
    page.locator("[data-note='n0-3-2']:visible .notehead").click()
    assert sound(page, "currentTime") == pytest.approx(4.5, abs=0.01)
    page.locator("[data-note='n0-0-0']:visible .notehead").click()
    assert sound(page, "currentTime") == pytest.approx(2, abs=0.01)  # the nearer of its two passes


def test_the_page_follows_the_music_and_fits_the_screen(page):
    page.get_by_label("Position").fill("90")
    expect(lit(page)).to_be_in_viewport()
    assert page.evaluate("scrollY > 0 && document.documentElement.scrollWidth <= innerWidth")


def test_the_keyboard(page):
    for key in "ArrowRight", "ArrowRight", "ArrowLeft", "+":
        page.keyboard.press(key)
    assert (sound(page, "currentTime"), sound(page, "playbackRate")) == (5, 1.25)
    page.keyboard.press("Space")
    assert not sound(page, "paused")


def test_the_users_text_shows_as_typed(page):
    assert page.title() == page.locator("h1").inner_text() == TITLE
    assert page.locator("#score text:visible", has_text="</script><b>").count() == 1
    assert page.evaluate("window.ran") is None


def test_it_prints_the_score_without_the_player(page):
    page.emulate_media(media="print")
    expect(page.locator("footer")).to_be_hidden()
    expect(page.locator(".wide")).to_be_visible()


def test_a_score_shows_in_a_notebook_with_its_player(chromium):
    page = chromium.new_page(offline=True)
    page.set_content(play('Title "In a <cell>" <:> {C D E}')._repr_html_())
    frame = page.frame_locator("iframe")
    expect(frame.locator("h1")).to_have_text("In a <cell>")
    expect(frame.locator("[data-note]:visible .notehead")).to_have_count(3)
    frame.get_by_role("button", name="Play").click()
    expect(frame.get_by_role("button", name="Pause")).to_be_visible()


@pytest.mark.parametrize("tune", ["M:3/8\nK:C\nA\nM:none\nz[V:3]g", "K:C\nM:7/5\nV:2\nG\nV:1\nE[M:none]G"])
def test_voices_that_end_apart_in_free_meter_are_drawn(tune):
    [file] = jsbach.render(read_abc(tune), "page", "html", synth="builtin")
    assert "data-note" in file.read_text(encoding="utf-8").split("<script")[0]
