"""Every example runs, and so does every program, tune and score in the docs."""

import re
import sys
from pathlib import Path

import pytest
from support import EXAMPLES, ROOT, cli, heard, load_example, midi_notes, write

from jsbach.interactive.editor_commands import COMMANDS
from jsbach.language.builtins import BUILTINS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXTENSIONS = {"jsbach": "jsb", "bazilio": "bzl", "abc": "abc", "score": "score", "python": "py"}
BLOCK = re.compile(rf"(?ms)^```({'|'.join(EXTENSIONS)})\n(.*?)^```\n(?:\n```text\n(.*?)^```)?")
BLOCKS = [
    pytest.param(*block, id=f"{page.stem}-{number}")
    for page in PAGES
    for number, block in enumerate(BLOCK.findall(page.read_text(encoding="utf-8")), 1)
]


def page_text(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


@pytest.mark.parametrize(("kind", "text", "output"), BLOCKS)
def test_a_block_runs_and_prints_what_follows_it(kind, text, output):
    file = write(f"block.{EXTENSIONS[kind]}", text)
    Path("examples").symlink_to(EXAMPLES)
    done = (
        cli(file, command=[sys.executable])
        if kind == "python"
        else cli(file, "-q", "-f", "ly,score" if kind == "score" else "ly,midi", "-o", "out")
    )
    assert (done.returncode, done.stdout, done.stderr) == (0, output, "")
    if kind == "score":
        assert Path("out.score").read_text() == text
    elif kind != "python":
        assert output or midi_notes("out.midi")


@pytest.mark.parametrize("path", sorted(EXAMPLES.iterdir()), ids=lambda path: path.name)
def test_an_example_is_clean_and_plays_or_prints(path):
    assert cli(path, "--check", "-q").stderr == ""
    done = cli(path, "-q", "-f", "midi", stdin="3 6")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout or midi_notes(f"{path.stem}.midi")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.bzl")), ids=lambda path: path.stem)
def test_the_core_examples_are_core_and_the_same_in_both_dialects(path):
    twin = path.with_suffix(".jsb")
    assert heard(load_example(path)) == heard(load_example(twin))
    assert [cli(each, "--strict", "-f", "none", stdin="3 6").returncode for each in (path, twin)] == [0, 0]


def test_what_the_examples_in_words_say():
    assert cli(EXAMPLES / "euclid.jsb", stdin="84 36").stdout.endswith("divisor is 12\n")
    assert cli(EXAMPLES / "hanoi_words.bzl", stdin="2").stdout.endswith("1 -> 2\n1 -> 3\n2 -> 3\n")


def test_the_references_are_complete():
    assert all(f"| `{builtin.usage}` | {builtin.help} |" in page_text("language.md") for builtin in BUILTINS.values())
    assert all(f"`{name}`" in page_text("score.md") for name in COMMANDS)
    assert all(
        f"`{option}" in page_text("command-line.md") for option in re.findall(r"--[a-z-]+", cli("--help").stdout)
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]
