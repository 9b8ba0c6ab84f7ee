"""Finds the entry files of a family of schemas, and names the module of each.

A *family* is several schemas that share a folder. An *entry* is a file that a document is
validated against, as opposed to one that only holds parts for others.
"""

from __future__ import annotations

import json
import os
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from itertools import takewhile
from pathlib import Path

from ..errors import InputError
from ..loader.file_graph import FileGraph
from ..loader.locating import schema_files
from ..runtime.xml.names import local_name

_WORD_BREAK = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")


def is_family(sources: Sequence[Path]) -> bool:
    """Tells several files, a folder or a glob pattern from one plain file."""
    return len(sources) > 1 or sources[0].is_dir() or is_pattern(sources[0])


def is_pattern(path: Path) -> bool:
    return not path.exists() and bool(re.search(r"[*?[]", str(path)))


def base_folder(sources: Sequence[Path]) -> Path:
    """Returns the innermost folder that holds all these files, folders and glob patterns."""
    folders = []
    for source in sources:
        if is_pattern(source):
            folders.append(_before_wildcard(source))
        else:
            folders.append(source if source.is_dir() else source.parent)
    if len(set(folders)) == 1:
        return folders[0]
    common = os.path.commonpath([folder.resolve() for folder in folders])
    return Path(common if folders[0].is_absolute() else os.path.relpath(common))


def has_schemas(source: Path) -> bool:
    """Tells whether a folder or a glob pattern has any XSD or WSDL."""
    return bool(_matching(source, "**/*"))


def find_entries(sources: Sequence[Path], locations: Mapping[str, Path]) -> list[Path]:
    """Lists the files named outright, and the entries in each folder or glob pattern."""
    graph = FileGraph(base_folder(sources), locations)
    candidates = {source: _candidates(source, graph) for source in sources}
    parts = _parts([path for paths in candidates.values() for path in paths], graph)
    entries: dict[Path, Path] = {}
    for source, found in candidates.items():
        if found != [source]:
            found = [path for path in found if path.resolve() not in parts]
        if not found:
            cause = "no XSD here has a global element and is not included or imported by another"
            raise InputError(source, cause if has_schemas(source) else "there is no XSD here")
        for path in found:
            entries.setdefault(path.resolve(), path)
    return list(entries.values())


def _candidates(source: Path, graph: FileGraph) -> list[Path]:
    """Lists the files that may be entries. Subfolders count if a folder itself has none."""
    if not source.is_dir() and not is_pattern(source):
        return [source]
    for depth in ("*", "**/*"):
        if found := [path for path in _matching(source, depth) if graph.outline(path).elements]:
            return found
    return []


def _matching(source: Path, in_folder: str) -> list[Path]:
    """Lists the schema files of a glob pattern, or those of a folder that `in_folder` matches."""
    if source.is_dir():
        return schema_files(source, in_folder)
    folder = _before_wildcard(source)
    return schema_files(folder, str(source.relative_to(folder)))


def _parts(files: Sequence[Path], graph: FileGraph) -> set[Path]:
    """Finds the files that another brings in. Files that only bring each other in are no parts."""
    reached = {file.resolve(): set(graph.reached(file)) for file in files}
    parts: set[Path] = set()
    for file, others in reached.items():
        parts.update(other for other in others if file not in reached.get(other, ()))
    return parts


def roots_of(
    entries: Sequence[Path], roots: Sequence[str], locations: Mapping[str, Path]
) -> list[tuple[str, ...]]:
    """Gives each entry those of a family's `roots` that it declares, or that it includes."""
    if not roots:
        return [()] * len(entries)
    graph = FileGraph(base_folder(entries), locations)
    found = []
    for entry in entries:
        files = graph.reached(entry, by_import=False)
        declared = {name for file in files for name in graph.outline(file).elements}
        found.append(tuple(root for root in roots if local_name(root) in declared))
    for root in roots:
        if not any(root in own for own in found):
            cause = f'the root "{root}" is not a global element of any entry file here'
            raise InputError(base_folder(entries), cause)
    return found


def module_key(entry: Path, family: Path) -> str:
    """The key under which `names.json` has the name of an entry's module."""
    return f"module {Path(os.path.relpath(entry, family)).as_posix()}"


def recorded_modules(entries: Sequence[Path], family: Path, names_file: Path) -> dict[Path, str]:
    """Reads the names that the last build gave the modules."""
    keys = {module_key(entry, family): entry for entry in entries}
    try:
        recorded = json.loads(names_file.read_bytes())
        return {keys[key]: name for name in recorded for key in keys if key in recorded[name]}
    except (OSError, ValueError, TypeError, LookupError):
        return {}  # The build itself reports a damaged file.


def module_names(
    entries: Sequence[Path], recorded: Mapping[Path, str], is_allowed: Callable[[str], bool]
) -> list[str]:
    """Names each module after its file, and after its folder too if two files are namesakes.

    `recorded` has the names of the last build, which are kept.
    """
    names = {path: recorded[path] for path in entries if is_allowed(recorded.get(path, ""))}
    for path in entries:
        if path in names:
            continue
        stem = _snake_case(path.stem)
        has_namesake_elsewhere = any(
            other.parent != path.parent and _snake_case(other.stem) == stem for other in entries
        )
        if has_namesake_elsewhere:
            stem = _snake_case(f"{path.resolve().parent.name}_{path.stem}")
        if not is_allowed(stem):
            stem = f"schema_{stem}".rstrip("_")
        name, number = stem, 1
        while name in names.values():
            number += 1
            name = f"{stem}_{number}"
        names[path] = name
    return [names[path] for path in entries]


def _snake_case(name: str) -> str:
    """`evtTSVInicio` is `evt_tsv_inicio`, and `UBL-Invoice-2.1` is `ubl_invoice_2_1`."""
    unaccented = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return "_".join(re.findall("[a-z0-9]+", _WORD_BREAK.sub("_", unaccented).lower()))


def _before_wildcard(pattern: Path) -> Path:
    steps = [*reversed(pattern.parents), pattern]
    return [*takewhile(lambda step: not is_pattern(step), steps)][-1]
