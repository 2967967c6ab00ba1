import ast

import pytest
from support import ROOT

READERS = ("language", "abcfile", "scorefile")
MAY_NOT_IMPORT = {
    "music": {*READERS, "output", "rendering", "cli"},
    "output": {*READERS, "rendering", "cli"},
    "rendering": {"language", "abcfile", "cli"},
    **{reader: {"output", "rendering", "cli"} for reader in READERS},
}


@pytest.mark.parametrize("package", MAY_NOT_IMPORT)
def test_imports_point_one_way(package):
    nodes = (
        node for path in (ROOT / "jsbach" / package).rglob("*.py") for node in ast.walk(ast.parse(path.read_bytes()))
    )
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom) and node.module.startswith("jsbach.")}
    imported = {module.split(".")[1] for module in modules}
    assert package in imported
    assert not imported & MAY_NOT_IMPORT[package]
