"""Finds the entry files of a family of schemas, and names the module of each.

A *family* is several schemas that share a folder. An *entry* is a file that a document is
validated against, as opposed to one that only holds parts for others.
"""

from __future__ import annotations

import glob
import json
import os
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from urllib.parse import unquote

from ..errors import InputError
from ..runtime.findings import Refusal
from ..runtime.language import Translator
from ..runtime.xml.names import XS, local_name
from ..runtime.xml.parsing import Limits, parse

_LINKS = tuple(f"{{{XS}}}{name}" for name in ("include", "import", "redefine", "override"))
_WORD_BREAK = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")
#: A folder with this file is the output of a build, which holds copies of the schemas.
_OUTPUT_MARK = ".xsdpress-files"


@dataclass(frozen=True)
class _Outline:
    """What the top level of a schema file declares and brings in."""

    namespace: str
    elements: frozenset[str]
    #: The schemaLocation of each include and import, with the namespace of an import.
    links: tuple[tuple[str, str | None], ...]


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
    """Tells whether a folder or a glob pattern has any XSD."""
    return bool(_candidates(source))


def find_entries(sources: Sequence[Path]) -> list[Path]:
    """Lists the files named outright, and the entries in each folder or glob pattern."""
    named = [source for source in sources if not source.is_dir() and not is_pattern(source)]
    candidates = {source: _candidates(source) for source in sources if source not in named}
    outlines = _outlines([*named, *(path for paths in candidates.values() for path in paths)])
    parts = _parts(outlines)
    entries: dict[Path, Path] = {}
    for source in sources:
        found = [source]
        if source in candidates:
            found = [path for path in candidates[source] if path.resolve() not in parts]
        if not found:
            cause = "no XSD here has a global element and is not included or imported by another"
            raise InputError(source, cause if candidates[source] else "there is no XSD here")
        for path in found:
            entries.setdefault(path.resolve(), path)
    return list(entries.values())


def roots_of(entries: Sequence[Path], roots: Sequence[str]) -> list[tuple[str, ...]]:
    """Gives each entry those of a family's `roots` that it declares."""
    if not roots:
        return [()] * len(entries)
    found = []
    for entry in entries:
        declared = _global_elements(entry)
        found.append(tuple(root for root in roots if local_name(root) in declared))
    for root in roots:
        if not any(root in own for own in found):
            cause = f'the root "{root}" is not a global element of any entry file here'
            raise InputError(base_folder(entries), cause)
    return found


def _global_elements(entry: Path) -> set[str]:
    """Returns the local names of the global elements of a file and of those that it includes."""
    names: set[str] = set()
    files = [entry.resolve()]
    for file in files:
        outline = _read_outline(file)
        names |= outline.elements
        for location, namespace in outline.links:
            included = _located(file, location)
            if namespace is None and included not in files and included.is_file():
                files.append(included)
    return names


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


def _candidates(source: Path) -> list[Path]:
    """Lists the XSDs that a pattern matches, or those in a folder, or else in its subfolders."""
    if source.is_dir():
        return files_matching(source, "*") or files_matching(source, "**/*")
    folder = _before_wildcard(source)
    return files_matching(folder, str(source.relative_to(folder)))


def files_matching(folder: Path, pattern: str, suffixes: Sequence[str] = (".xsd",)) -> list[Path]:
    """Lists the schema files that a glob pattern matches, but not those in a build's output."""
    found = []
    # Unlike Path.glob, this leaves out hidden files and folders.
    for name in glob.glob(pattern, root_dir=folder, recursive=True):  # noqa: PTH207
        path = folder / name
        if path.suffix.lower() not in suffixes:
            continue
        is_output = any((folder / step / _OUTPUT_MARK).exists() for step in Path(name).parents[:-1])
        if path.is_file() and not is_output:
            found.append(path)
    return sorted(found, key=Path.as_posix)


def _outlines(paths: Iterable[Path]) -> dict[Path, _Outline]:
    return {path.resolve(): _read_outline(path) for path in paths}


def _read_outline(path: Path) -> _Outline:
    try:
        root = parse(path.read_bytes(), Limits()).root
    except OSError as error:
        raise InputError(path, f"cannot read the schema: {error.strerror}") from None
    except Refusal as refusal:
        raise InputError(path, refusal.finding("", Translator()).message, refusal.line) from None
    links = []
    for link in root.iterchildren(*_LINKS):
        is_import = link.tag == f"{{{XS}}}import"
        namespace = link.get("namespace", "").strip() if is_import else None
        links.append((link.get("schemaLocation", "").strip(), namespace))
    elements = root.iterchildren(f"{{{XS}}}element")
    return _Outline(
        namespace=root.get("targetNamespace", "").strip(),
        elements=frozenset(element.get("name", "").strip() for element in elements),
        links=tuple(links),
    )


def _parts(outlines: Mapping[Path, _Outline]) -> set[Path]:
    """Finds the files that are no entries. Files that only bring each other in are all entries."""
    linked = {path: _linked(path, outlines) for path in outlines}
    reached: dict[Path, set[Path]] = {}
    for path, outline in outlines.items():
        if not outline.elements:
            continue
        reached[path] = set()
        pending = [path]
        while pending:
            new = linked[pending.pop()] - reached[path]
            reached[path] |= new
            pending += new
    parts = set(outlines) - set(reached)
    for path, others in reached.items():
        parts.update(other for other in others if path not in reached.get(other, ()))
    return parts


def _linked(path: Path, outlines: Mapping[Path, _Outline]) -> set[Path]:
    """Finds the files that one brings in: by path, or else by file name and namespace."""
    found = set()
    for location, namespace in outlines[path].links:
        target = _located(path, location)
        if location and target in outlines:
            found.add(target)
        elif not os.path.isfile(target):  # noqa: PTH113  (Path.is_file raises for a long name.)
            for other, outline in outlines.items():
                has_name = not location or other.name.lower() == target.name.lower()
                if has_name and namespace in (None, outline.namespace):
                    found.add(other)
    return found


def _located(importer: Path, location: str) -> Path:
    return Path(os.path.realpath(importer.parent / unquote(location).replace("\\", "/")))
