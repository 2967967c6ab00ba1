import tomllib

import pytest
from packaging.requirements import Requirement
from support import ROOT, stand_in

from hatch_build import available
from jsbach.rendering.tools import Tool

CONFIG = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["metadata"]["hooks"]["custom"]


@pytest.mark.parametrize(
    ("tag", "system", "machine", "wheels"),
    [
        ("manylinux_2_36_x86_64", "linux", "x86_64", "lilypond midirenderer verovio"),
        ("manylinux_2_31_aarch64", "linux", "aarch64", "verovio"),
        ("musllinux_1_2_x86_64", "linux", "x86_64", ""),
        ("macosx_14_0_arm64", "darwin", "arm64", "midirenderer verovio"),
        ("win_amd64", "win32", "AMD64", "lilypond midirenderer verovio"),
        ("win32", "win32", "AMD64", "verovio"),
        ("win_arm64", "win32", "ARM64", ""),
    ],
)
def test_a_machine_is_asked_only_for_wheels_that_exist(tag, system, machine, wheels):
    environment = {"sys_platform": system, "platform_machine": machine}
    needed = map(Requirement, available(CONFIG, [tag]))
    names = {each.name for each in needed if not each.marker or each.marker.evaluate(environment)}
    assert names & {"lilypond", "midirenderer", "verovio"} == set(wheels.split())
    assert "antlr4-python3-runtime" in names


def test_a_wheels_program_is_found_by_its_windows_name():
    program = stand_in("engrave.exe", "")
    assert Tool("engrave", "Engrave", lambda: str(program.with_suffix(""))).find() == str(program)
