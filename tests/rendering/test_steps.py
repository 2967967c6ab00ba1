import threading

import pytest
from support import play

from jsbach.errors import JSBachError
from jsbach.rendering import pipeline
from jsbach.rendering.formats import FORMATS, SHEET
from jsbach.rendering.settings import Settings
from jsbach.rendering.steps import Results, Step
from jsbach.rendering.workshop import Workshop


def tasks(*titles):
    return [pipeline.prepare(play(f'Title "{title}" <:> C'), Settings(), Workshop()) for title in titles]


def test_a_new_format_is_one_row(monkeypatch):
    row = Step(lambda task, sheet: {".txt": f"{task.score.title}: {len(sheet.groups)}".encode()}, (SHEET,))
    monkeypatch.setitem(FORMATS, "txt", row)
    assert pipeline.contents(play('Title "Air" <:> C'), Settings(("txt",))) == {".txt": b"Air: 1"}


def test_slow_formats_are_made_side_by_side_and_share_what_they_need(monkeypatch):
    calls, meeting = [], threading.Barrier(2, timeout=30)
    shared = Step(calls.append)

    def writer(ending):
        return lambda task, _: {ending: bytes([meeting.wait()])}

    for name in "a", "b":
        monkeypatch.setitem(FORMATS, name, Step(writer(f".{name}"), (shared,), "waiting"))
    assert sorted(pipeline.contents(play("<:> C"), Settings(("a", "b"))).values()) == [b"\0", b"\1"]
    assert len(calls) == 1


def test_a_batch_that_fails_is_tried_one_by_one():
    sizes = []

    def titles(batch):
        sizes.append(len(batch))
        if any(task.score.title == "bad" for task in batch):
            raise JSBachError("no")
        return [task.score.title for task in batch]

    step, batch = Step(titles, batched=True), tasks("one", "bad", "two")
    results = Results(batch)
    assert [results.of(step, task) for task in batch[::2]] == ["one", "two"]
    with pytest.raises(JSBachError):
        results.of(step, batch[1])
    assert sizes == [3, 1, 1, 1]
