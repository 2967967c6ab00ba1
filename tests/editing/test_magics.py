"""One notebook, run in a real kernel."""

import html

import nbformat
import pytest
from nbclient import NotebookClient
from support import ROOT

CELLS = {
    "load": f"import sys; sys.path.insert(0, {str(ROOT)!r})\n%load_ext jsbach",
    "program": '%%jsbach Song 3 --transpose 2\nSong n |: Title "A <b> tune" <!> n * 7 <:> {C E G} :|',
    "its score": "[str(tone.pitch) for event in _.voices[0].events for tone in getattr(event, 'tones', ())]",
    "tune": "%%abc --tune 2\nX:1\nT:First\nK:C\nC|\n\nX:2\nT:Second\nK:D\nDEF|",
    "statements": "%%jsbach --trace\nx <- 6\n<!> x * 7",
    "error": "%%jsbach\nMain |:\n<!> 1 / 0\n:|",
    "warning": "%%jsbach\nMain |: <!> {1 -1} :|",
    "input": "%%jsbach\nMain |: <?> n :|",
    "option": "%%abc --loud\nX:1\nK:C\nC|",
}


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(text) for text in CELLS.values()])
    folder = {"metadata": {"path": str(tmp_path_factory.mktemp("notebook"))}}
    NotebookClient(notebook, timeout=300, allow_errors=True, resources=folder).execute()
    return {name: cell.outputs for name, cell in zip(CELLS, notebook.cells, strict=True)}


def page_of(output):
    page = html.unescape(output.data["text/html"])
    assert page.startswith("<iframe")
    assert "<svg" in page
    return page


def streamed(outputs, stream):
    return "".join(output.text for output in outputs if output.get("name") == stream)


def test_a_program_prints_and_shows_its_page(outputs):
    assert streamed(outputs["program"], "stdout") == "21\n"
    assert "A &lt;b&gt; tune" in page_of(outputs["program"][-1])


def test_the_score_is_the_cells_value(outputs):
    assert outputs["its score"][0].data["text/plain"] == "['D4', 'F#4', 'A4']"


def test_a_tune_shows_its_page_alone(outputs):
    (output,) = outputs["tune"]
    assert "Second" in page_of(output)


def test_bare_statements_run_and_with_no_notes_show_no_page(outputs):
    assert {output.output_type for output in outputs["statements"]} == {"stream"}
    first, *_, last = streamed(outputs["statements"], "stdout").splitlines()
    assert (" ".join(first.split()), last) == ("2 | x <- 6 x = 6", "42")


@pytest.mark.parametrize(
    ("cell", "report"),
    [
        ("error", "cell.jsb:3:7: error: division by zero: 1 / 0"),
        ("input", "cell.jsb:2:9: error: the input has ended, but <?> needs an integer"),
        ("option", "jsbach: error: unrecognized arguments: --loud"),
    ],
)
def test_an_error_fails_the_cell_with_our_report_and_no_traceback(outputs, cell, report):
    error = outputs[cell][-1]
    assert (error.output_type, error.traceback[0]) == ("error", report)
    assert "magics.py" not in "".join(error.traceback)


def test_a_warning_is_shown(outputs):
    assert streamed(outputs["warning"], "stderr").startswith("cell.jsb:2:16: warning: ")
