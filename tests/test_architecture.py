"""Imports point one way, wherever they stand: in a function, or only for type checking."""

import ast
from graphlib import TopologicalSorter

import pytest
from support import ROOT

BASE = {"errors", "music"}
READERS = {"inputs", "generated", "abcfile", "scorefile", "language", "reading"}
WRITERS = {"output", "rendering"}
MAY_IMPORT = {
    "errors": set(),
    "music": {"errors"},
    "inputs": BASE,
    "abcfile": {*BASE, "inputs", "generated"},
    "scorefile": {*BASE, "inputs"},
    "language": {*BASE, *READERS} - {"reading"},
    "reading": {*BASE, *READERS},
    "output": BASE,
    "rendering": {*BASE, "output", "scorefile"},
    "api": {*BASE, *READERS, *WRITERS},
    "lsp": {*BASE, *READERS},
    "editing": {*BASE, *READERS, *WRITERS, "api"},
    "cli": {*BASE, *READERS, *WRITERS, "editing"},
    "interactive": {*BASE, *READERS, *WRITERS, "editing", "cli"},
    "__main__": {"cli", "interactive", "lsp"},
}
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "jsbach").rglob("*.py")
}
del FILES["jsbach"]  # it imports nothing until a name is asked for


def imported_by(module):
    for node in ast.walk(ast.parse(FILES[module].read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in FILES else node.module for name in names)


IMPORTS = {module: set(imported_by(module)) for module in FILES}


def room(module):
    return module.split(".")[1]


@pytest.mark.parametrize("name", sorted({room(module) for module in FILES} - {"generated"}))
def test_imports_point_one_way(name):
    imported = {room(other) for module in FILES if room(module) == name for other in IMPORTS[module] & FILES.keys()}
    assert imported - {name} <= MAY_IMPORT[name]


def test_there_is_no_circle_of_imports():
    order = list(TopologicalSorter(IMPORTS).static_order())  # which names a circle, if it meets one
    assert order.index("jsbach.music.score") < order.index("jsbach.api")


def test_only_rendering_starts_processes():
    starters = {module for module in FILES if IMPORTS[module] & {"subprocess", "multiprocessing"}}
    assert {room(module) for module in starters} == {"rendering"}
