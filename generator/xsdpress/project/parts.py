"""Lets a build make some parts of the output folder, and leave the others as they are."""

from __future__ import annotations

from .config import PARTS, Config
from .context import Files
from .output import compare


def with_other_parts(config: Config, files: Files) -> Files:
    """Adds to a build's files those that an earlier build wrote for the parts that it skipped."""
    if set(config.only) == set(PARTS):
        return files
    kept = {}
    for path in compare(config.out, {}).orphaned:
        folder, _, name = path.partition("/")
        # The record of the Python names is at the top of the output, and goes with the package.
        part = folder if name else "python"
        if part not in config.only:
            kept[path] = (config.out / path).read_bytes()
    return kept | files
