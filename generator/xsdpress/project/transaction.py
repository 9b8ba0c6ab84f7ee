"""Replaces and removes files in the output folder, and undoes it all if a step fails."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath

from ..runtime.files import errors_naming

STAGING = ".xsdpress-staging"


class Transaction:
    """Changes to a folder. Each is one rename, so a file is never absent or half written."""

    def __init__(self, out: Path) -> None:
        self._out = out
        self._numbers = count()
        #: Each changed path, with its old file if it had one.
        self._undo: list[tuple[str, Path | None]] = []

    def stage(self, path: str, data: bytes, *, durable: bool = False) -> Path:
        """Writes the file that `put` will move to `path`. A `durable` one survives a power cut."""
        staged = self._new_name()
        with errors_naming(self._out / path), staged.open("wb") as file:
            file.write(data)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        return staged

    def put(self, path: str, staged: Path) -> None:
        target = self._out / path
        with errors_naming(target):
            self._back_up(path)
            _move(staged, target)

    def remove(self, path: str) -> None:
        target = self._out / path
        if target.is_file():
            with errors_naming(target):
                self._back_up(path)
                target.unlink()
        self._prune(path)

    def roll_back(self) -> None:
        for path, backup in reversed(self._undo):
            target = self._out / path
            with errors_naming(target):
                if backup:
                    _move(backup, target)
                elif target.is_file():
                    target.unlink()
            self._prune_folders(path)

    def _new_name(self) -> Path:
        return self._out / STAGING / str(next(self._numbers))

    def _back_up(self, path: str) -> None:
        target = self._out / path
        backup = None
        if target.is_file():
            backup = self._new_name()
            try:
                os.link(target, backup)
            except OSError:  # Not every disk has hard links.
                shutil.copy2(target, backup)
        self._undo.append((path, backup))

    def _prune(self, path: str) -> None:
        """Removes Python's cache of a removed file, and the folders that held nothing else."""
        file = self._out / path
        cache = file.parent / "__pycache__"
        with suppress(OSError):
            if file.suffix == ".py":
                for cached in cache.glob(f"{file.stem}.*.pyc"):
                    cached.unlink()
            cache.rmdir()
        self._prune_folders(path)

    def _prune_folders(self, path: str) -> None:
        for parent in PurePosixPath(path).parents[:-1]:
            with suppress(OSError):
                (self._out / parent).rmdir()


@contextmanager
def transaction(out: Path) -> Iterator[Transaction]:
    """Yields a transaction on a folder that is locked, so any staging folder is a killed one's."""
    staging = out / STAGING
    if staging.exists():
        shutil.rmtree(staging)
    changes = Transaction(out)
    try:
        staging.mkdir()
        yield changes
    except BaseException:
        changes.roll_back()
        raise
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _move(source: Path, target: Path) -> None:
    if not target.parent.is_dir():
        target.parent.mkdir(parents=True)
    try:
        source.replace(target)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        target.unlink(missing_ok=True)  # Its folder is on another disk, so it has to be copied.
        shutil.move(source, target)
