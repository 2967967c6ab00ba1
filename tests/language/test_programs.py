"""Runs tests/programs. Each program says in its comments what it does; docs/development.md lists the kinds."""

import io
import re
from pathlib import Path

import pytest
from support import as_text, heard, sung

import jsbach

FOLDER = Path(__file__).parents[1] / "programs"
PUBLISHED = ("core", "errors", "syntax")
RUNS = [
    pytest.param(path, strict, id=f"{path.parent.name}/{path.name}{'-strict' * strict}")
    for path in sorted(FOLDER.glob("*/*"))
    for strict in ((False, True) if path.parent.name in PUBLISHED else (False,))
]


def expectations(path):
    found = {}
    for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
        for kind, text in re.findall(r"~~~ (\w+): (.*?) ~~~", line):
            found.setdefault(kind, []).append((number, text))
    return found


@pytest.mark.parametrize(("path", "strict"), RUNS)
def test_program(path, strict):
    expected = expectations(path)
    texts = {kind: [text for _, text in items] for kind, items in expected.items()}
    assert texts.keys() & {"prints", "plays", "sings", "error"}
    assert texts.keys() <= {"prints", "plays", "sings", "error", "warning", "input", "arguments"}
    procedure, *arguments = texts.get("arguments", ["Main"])[0].split()
    stdin, stdout, messages = io.StringIO("\n".join(texts.get("input", []))), io.StringIO(), []
    try:
        score = jsbach.load(
            path, procedure, arguments, strict=strict, seed=1, stdin=stdin, stdout=stdout, notify=messages.append
        )
    except jsbach.JSBachError as error:
        messages.append(str(error))
    assert stdout.getvalue().splitlines() == texts.get("prints", [])
    wanted = [(kind, *item) for kind in ("warning", "error") for item in expected.get(kind, [])]
    assert len(messages) == len(wanted), messages
    for message, (kind, line, text) in zip(messages, wanted, strict=True):
        heading, _excerpt, _caret, *rest = message.split("\n")  # the excerpt holds the expectation itself
        assert re.match(rf"{re.escape(str(path))}:{line}:\d+: {kind}: ", heading)
        assert text in "\n".join([heading, *rest])
    if "plays" in texts:
        assert as_text(heard(score)) == texts["plays"][0]
    if "sings" in texts:
        assert sung(score) == texts["sings"][0]
