"""Compares a map of files with a folder, and brings the folder in line.

A manifest lists what xsdpress wrote, so nothing else is ever overwritten or deleted. The site has
a manifest of its own, because it is not committed with the rest.
"""

from __future__ import annotations

import shutil
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from ..errors import InputError
from ..textfile import read_text
from .context import Files

MANIFEST = ".xsdpress-files"
SITE = "site/"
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
    site = sorted(path.removeprefix(SITE) for path in files if path.startswith(SITE))
    rest = sorted(path for path in files if not path.startswith(SITE))
    return files | {MANIFEST: _manifest(rest), SITE + MANIFEST: _manifest(site)}


def _manifest(paths: list[str]) -> bytes:
    return (_HEADER + "".join(f"{path}\n" for path in paths)).encode()


def compare(out: Path, files: Files, *, site: bool = True) -> Drift:
    def is_compared(path: str) -> bool:
        return site or not path.startswith(SITE)

    files = with_manifests(files)
    ours = _read_manifests(out)
    missing = []
    stale = []
    for path in sorted(filter(is_compared, files)):
        try:
            if (out / path).read_bytes() != files[path]:
                stale.append(path)
        except (FileNotFoundError, NotADirectoryError):
            missing.append(path)
        except IsADirectoryError:
            stale.append(path)
            ours.discard(path)
    return Drift(
        missing=tuple(missing),
        stale=tuple(path for path in stale if path in ours),
        foreign=tuple(path for path in stale if path not in ours),
        orphaned=tuple(
            p for p in sorted(ours) if is_compared(p) and p not in files and (out / p).is_file()
        ),
    )


def write(out: Path, files: Files) -> Drift:
    """Updates the folder, entirely or not at all. Returns what had drifted."""
    drift = compare(out, files)
    files = with_manifests(files)
    if drift.foreign:
        more = f" (and {len(drift.foreign) - 1} more)" if len(drift.foreign) > 1 else ""
        cause = (
            f"xsdpress did not write this file{more} and will not overwrite it."
            " Move it away, or build into another folder"
        )
        raise InputError(out / drift.foreign[0], cause)
    changed = [*drift.missing, *drift.stale]
    if changed or drift.orphaned:
        out.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=out, prefix=".xsdpress-") as staging:
            for index, path in enumerate(changed):
                Path(staging, str(index)).write_bytes(files[path])
            _swap(out, Path(staging), changed, drift)
    for path in drift.orphaned:
        _prune(out, path)
    return drift


def _swap(out: Path, staging: Path, changed: list[str], drift: Drift) -> None:
    """Moves the old files out and the staged ones in, and undoes that if a move fails."""
    moves = [
        (out / path, staging / f"old-{i}") for i, path in enumerate([*drift.orphaned, *drift.stale])
    ]
    moves += [(staging / str(index), out / path) for index, path in enumerate(changed)]
    done = []
    try:
        for source, target in moves:
            if not target.parent.is_dir():
                target.parent.mkdir(parents=True)
            shutil.move(source, target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            shutil.move(target, source)
        for path in drift.missing:
            _prune(out, path)
        raise


def _prune(out: Path, path: str) -> None:
    """Removes the folders that held only `path`, and Python's cache of it."""
    file = out / path
    cache = file.parent / "__pycache__"
    with suppress(OSError):
        if file.suffix == ".py":
            for cached in cache.glob(f"{file.stem}.*.pyc"):
                cached.unlink()
        cache.rmdir()
    with suppress(OSError):
        for parent in PurePosixPath(path).parents[:-1]:
            (out / parent).rmdir()


def _read_manifests(out: Path) -> set[str]:
    found = set()
    for folder in ("", SITE):
        manifest = out / folder / MANIFEST
        if not manifest.is_file():
            continue
        found.add(folder + MANIFEST)
        for number, line in enumerate(read_text(manifest).split("\n"), 1):
            steps = line.replace("\\", "/").split("/")
            if line and ({"..", ""} & set(steps) or Path(line).drive):
                raise InputError(manifest, f'"{line}" is not a path inside this folder', number)
            if line and not line.startswith("#"):
                found.add(folder + line)
    return found
