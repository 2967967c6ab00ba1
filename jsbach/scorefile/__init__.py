"""The .score format. A `Document` holds a file as it is, and becomes a `Score` or is made from one."""

from pathlib import Path

from jsbach.errors import Notify
from jsbach.inputs.source import Source, title_from
from jsbach.music.performance import Performance
from jsbach.music.score import Score
from jsbach.scorefile.exporting import document_of
from jsbach.scorefile.importing import score_of
from jsbach.scorefile.reader import read_document
from jsbach.scorefile.writer import write_document


def read_score(source: Source, notify: Notify) -> Score:
    return score_of(read_document(source, notify), title_from(Path(source.name).stem))


def write_score(score: Score, performance: Performance, notify: Notify) -> str:
    return write_document(document_of(score, performance, notify))
