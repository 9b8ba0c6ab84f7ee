"""Finds the files that a killed build of xsdpress 0.1.0 left in its staging folder.

That version moved the old files out, as `old-0`, `old-1`…, before it moved the new ones in from
`0`, `1`…. So the only `names.json` and manifests may be there, known by nothing but their content.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path


def staging_folders(out: Path) -> list[Path]:
    """Lists the staging folders in `out`, the newest first."""
    folders = []
    for folder in out.glob(".xsdpress-????????"):
        if folder.is_dir() and all(re.fullmatch(r"(old-)?\d+", p.name) for p in folder.iterdir()):
            folders.append(folder)
    return sorted(folders, key=lambda folder: folder.stat().st_mtime_ns, reverse=True)


def staged_files(out: Path) -> Iterator[Path]:
    """Yields the files of each staging folder, the old ones first."""
    for folder in staging_folders(out):
        yield from sorted(folder.iterdir(), reverse=True)


def staged_names(out: Path) -> Path | None:
    """Finds `names.json`, the one output that is nothing but tables of Python names."""
    for path in staged_files(out):
        with suppress(ValueError, AttributeError):
            tables = json.loads(path.read_bytes()).values()
            names = [name for table in tables for name in table.values()]
            if names and all(name.isidentifier() for name in names):
                return path
    return None
