"""Gathers the files that the site offers: the schema, the samples and the counter-examples."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath

from ...project.context import Files, SchemaContext

#: A schema of more files than this is offered only as an archive.
_MOST_LOOSE = 4


@dataclass(frozen=True)
class Downloads:
    """Paths are inside the standard's folder of downloads."""

    files: Files
    entry: str
    schema: list[str]
    counter_examples: list[str]


def archive(files: Mapping[str, bytes]) -> bytes:
    """Stored, since compressed bytes would depend on the version of zlib."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_STORED) as zipped:
        for name in sorted(files):
            info = zipfile.ZipInfo(name, (1980, 1, 1, 0, 0, 0))
            info.create_system, info.external_attr = 3, 0o644 << 16
            zipped.writestr(info, files[name])
    return buffer.getvalue()


def gather(standard: SchemaContext) -> Downloads:
    schema, entry = standard.model.multilingual_files(), standard.model.bundle.entry
    offered: Files = {}
    if len(schema) > 1:
        offered[f"{PurePosixPath(entry).stem}-xsd.zip"] = archive(schema)
    if len(schema) <= _MOST_LOOSE:
        offered |= {f"schema/{name}": data for name, data in schema.items()}
    invalid = standard.samples.counter_examples
    counter = {"counter-examples.zip": archive(invalid)} if invalid else {}
    counter |= {name: data for name, data in invalid.items() if name.endswith("manifest.json")}
    samples = {f"samples/{one.file}": one.data for one in standard.samples.documents}
    return Downloads(offered | counter | samples, entry, list(offered), list(counter))
