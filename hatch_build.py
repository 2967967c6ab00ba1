"""The dependencies for the machine that installs. No marker can tell Alpine, or a 32-bit Python on a 64-bit system."""

import re
from typing import Any

from hatchling.metadata.plugin.interface import MetadataHookInterface
from packaging.requirements import Requirement
from packaging.tags import platform_tags


class Dependencies(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        metadata["dependencies"] = available(self.config, list(platform_tags()))


def available(config: dict[str, Any], platforms: list[str]) -> list[str]:
    lacking = {name for name, pattern in config["no-wheel"].items() if any(re.search(pattern, p) for p in platforms)}
    return [line for line in config["dependencies"] if Requirement(line).name not in lacking]
