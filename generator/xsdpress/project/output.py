"""Compares a map of files with a folder, and brings the folder in line.

A manifest lists what xsdpress wrote, so nothing else is ever overwritten or deleted. The site has
a manifest of its own, because it is not committed with the rest.
"""

from __future__ import annotations

import shutil
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from ..textfile import read_text
from . import leftovers
from .config import NAMES_FILE
from .context import Files
from .locking import LOCK, locked
from .transaction import STAGING, transaction

MANIFEST = ".xsdpress-files"
SITE = "site/"
_MANIFESTS = (MANIFEST, SITE + MANIFEST)
_HEADER = "# The files here that xsdpress wrote, and so may replace or delete.\n"


@dataclass(frozen=True, kw_only=True)
class Drift:
    """How the output folder differs from a build, as paths inside it."""

    missing: tuple[str, ...]
    stale: tuple[str, ...]
    orphaned: tuple[str, ...]
    #: Stale, but not written by xsdpress.
    foreign: tuple[str, ...]


def with_manifests(files: Files) -> Files:
    return files | _manifests(files)


def _manifests(paths: Iterable[str]) -> Files:
    listed = sorted(set(paths) - set(_MANIFESTS))
    site = [path.removeprefix(SITE) for path in listed if path.startswith(SITE)]
    rest = [path for path in listed if not path.startswith(SITE)]
    if not site:
        return {MANIFEST: _manifest(rest)}
    return {MANIFEST: _manifest(rest), SITE + MANIFEST: _manifest(site)}


def _manifest(paths: list[str]) -> bytes:
    return (_HEADER + "".join(f"{path}\n" for path in paths)).encode()


def names_file(out: Path) -> Path:
    """Returns the path of the last build's Python names, which need not exist."""
    path = out / NAMES_FILE
    if path.is_file():
        return path
    return leftovers.staged_names(out) or path


def compare(out: Path, files: Files, *, site: bool = True, exact: bool = False) -> Drift:
    """Finds how `out` differs. Unless `exact`, line endings do not count: git converts them."""

    def is_compared(path: str) -> bool:
        return site or not path.startswith(SITE)

    files = with_manifests(files)
    ours = _read_manifests(out)
    orphaned = [
        p for p in sorted(ours) if is_compared(p) and p not in files and (out / p).is_file()
    ]
    orphans_by_folded = {path.casefold(): out / path for path in orphaned}
    missing, stale, foreign = [], [], []
    for path in sorted(filter(is_compared, files)):
        file = out / path
        data = _read(file)
        # On a disk that ignores case, an orphan answers to the new spelling of its name.
        twin = orphans_by_folded.get(path.casefold())
        if file.is_dir():
            foreign.append(path)
        elif data is None or (twin and twin.exists() and twin.samefile(file)):
            missing.append(path)
        elif not _is_same(data, files[path], exact):
            if path in ours:
                stale.append(path)
            else:
                foreign.append(path)
    return Drift(
        missing=tuple(missing), stale=tuple(stale), foreign=tuple(foreign), orphaned=tuple(orphaned)
    )


def _read(file: Path) -> bytes | None:
    try:
        return file.read_bytes() if file.is_file() else None
    except FileNotFoundError:  # Another build has just removed it.
        return None


def _is_same(found: bytes, wanted: bytes, exact: bool) -> bool:
    if found == wanted:
        return True
    if exact or b"\0" in wanted:
        return False
    return found.replace(b"\r\n", b"\n") == wanted.replace(b"\r\n", b"\n")


def write(out: Path, built: Files, with_kept: Callable[[Files], Files] = dict) -> Drift:
    """Updates the folder, entirely or not at all. Returns what had drifted.

    If the process is killed on the way, the next call finishes the work. `with_kept` adds the
    files that stay as they are. It is called again after waiting, as they may then have changed.
    """
    if not _is_in_use(out):
        drift = compare(out, with_kept(built), exact=True)
        if not (drift.missing or drift.stale or drift.orphaned or drift.foreign):
            return drift
    with locked(out):
        files = with_kept(built)
        drift = compare(out, files, exact=True)
        if drift.foreign:
            more = f" (and {len(drift.foreign) - 1} more)" if len(drift.foreign) > 1 else ""
            cause = (
                f"xsdpress did not write this file{more} and will not overwrite it."
                " Move it away, or build into another folder"
            )
            raise InputError(out / drift.foreign[0], cause)
        _update(out, with_manifests(files), drift)
        for folder in leftovers.staging_folders(out):
            shutil.rmtree(folder)
    return drift


def _is_in_use(out: Path) -> bool:
    """Tells whether another build is changing the folder, or was killed while it did."""
    return (out / LOCK).exists() or (out / STAGING).exists() or bool(leftovers.staging_folders(out))


def _update(out: Path, files: Files, drift: Drift) -> None:
    """Changes the files. Meanwhile the manifests list old and new, so a kill disowns neither."""
    ours = _read_manifests(out)
    changed = [path for path in (*drift.missing, *drift.stale) if path not in _MANIFESTS]
    with transaction(out) as changes:

        def put_manifests(manifests: Files) -> None:
            for path in _MANIFESTS:
                if path in manifests and _read(out / path) != manifests[path]:
                    changes.put(path, changes.stage(path, manifests[path], durable=True))

        staged = {p: changes.stage(p, files[p], durable=p == NAMES_FILE) for p in changed}
        put_manifests(_manifests([*ours, *files]))
        # With those that are gone already, whose empty folders may be left.
        for path in sorted(ours - files.keys(), key=lambda path: (path in _MANIFESTS, path)):
            changes.remove(path)
        for path, file in staged.items():
            changes.put(path, file)
        put_manifests(files)


def _read_manifests(out: Path) -> set[str]:
    found = set()
    for folder in ("", SITE):
        manifests = [out / folder / MANIFEST]
        if not manifests[0].is_file():
            manifests = _staged_manifests(out, folder)
        for manifest in manifests:
            found.add(folder + MANIFEST)
            found.update(folder + path for path in _listed(manifest))
    return found


def _staged_manifests(out: Path, folder: str) -> list[Path]:
    """Finds the manifests of `folder` among the leftovers. Only the top one lists the names."""
    found = []
    for path in leftovers.staged_files(out):
        data = path.read_bytes().replace(b"\r\n", b"\n")
        is_top = f"\n{NAMES_FILE}\n".encode() in data
        if data.startswith(_HEADER.encode()) and data.endswith(b"\n") and is_top == (not folder):
            found.append(path)
    return found


def _listed(manifest: Path) -> list[str]:
    paths = []
    for number, line in enumerate(read_text(manifest).split("\n"), 1):
        steps = line.replace("\\", "/").split("/")
        if line and ({"..", ""} & set(steps) or Path(line).drive):
            raise InputError(manifest, f'"{line}" is not a path inside this folder', number)
        if line and not line.startswith("#"):
            paths.append(line)
    return paths
