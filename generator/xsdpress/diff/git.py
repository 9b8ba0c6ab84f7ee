"""Copies files as they were at a git commit into a folder, leaving the work tree alone."""

from __future__ import annotations

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import unquote

from ..errors import InputError
from ..runtime.findings import Refusal
from ..runtime.xml.names import XS
from ..runtime.xml.parsing import Limits, parse

_LINKS = tuple(f"{{{XS}}}{name}" for name in ("include", "import", "redefine", "override"))


class Commit:
    """The copy of a file has its whole path under `folder`, so relative locations still hold."""

    def __init__(self, ref: str, near: Path, folder: Path) -> None:
        self._ref, self._folder, self._top = ref, folder, near
        self._followed: set[Path] = set()
        self._borrowed: set[Path] = set()
        top = self._git("rev-parse", "--show-toplevel")
        if top.returncode:
            cause = top.stderr.decode(errors="replace").strip().removeprefix("fatal: ")
            raise InputError(near, f"--against needs a git repository: {cause}")
        self._top = Path(os.fsdecode(top.stdout.rstrip(b"\r\n"))).resolve()
        found = self._git(
            "rev-parse", "--verify", "--quiet", "--end-of-options", f"{ref}^{{commit}}"
        )
        if found.returncode:
            cause = f'"{ref}" is not a commit, branch or tag here. In a shallow clone, fetch it'
            raise InputError("--against", cause)
        self._id = found.stdout.decode().strip()

    def _git(self, *arguments: str, lines: bytes = b"") -> subprocess.CompletedProcess[bytes]:
        # A partial clone would otherwise fetch what it lacks.
        environment = {**os.environ, "GIT_NO_LAZY_FETCH": "1"}
        command = ["git", "-C", str(self._top), *arguments]
        try:
            return subprocess.run(
                command, input=lines, capture_output=True, env=environment, check=False
            )
        except FileNotFoundError:
            raise InputError("--against", "git is not installed, or is not on the PATH") from None

    def copy_of(self, path: Path) -> Path:
        """Where the old version of a path in the work tree goes."""
        whole = Path(os.path.normpath(Path.cwd() / path))
        if not whole.is_relative_to(self._top):
            whole = whole.parent.resolve() / whole.name
        return self._folder / whole.relative_to(whole.anchor)

    def original(self, copy: Path) -> Path:
        return Path(self._top.anchor) / copy.relative_to(self._folder)

    def fetch(self, copy: Path) -> bool:
        """Makes the copy of a file, or an empty one of a folder. False if there was neither."""
        copy = Path(os.path.normpath(copy))
        if not copy.is_relative_to(self._folder) or copy.is_file():
            return copy.exists()
        path = self.original(copy)
        if not path.is_relative_to(self._top):
            return self.borrow(copy)
        name = path.relative_to(self._top).as_posix()
        if "\n" in name:
            return False
        asked = f"{self._id}:".encode() + os.fsencode("" if name == "." else name) + b"\n"
        answer = self._git("cat-file", "--batch=%(objecttype)", "--follow-symlinks", lines=asked)
        kind, _, data = answer.stdout.partition(b"\n")
        if kind == b"tree":
            copy.mkdir(parents=True, exist_ok=True)
        elif kind == b"blob":
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(data[:-1])
        return kind in (b"tree", b"blob")

    def borrow(self, copy: Path) -> bool:
        """For a path that git has no history of: it is taken as it is now."""
        copy = Path(os.path.normpath(copy))
        path = self.original(copy) if copy.is_relative_to(self._folder) else copy
        if path.is_dir():
            copy.mkdir(parents=True, exist_ok=True)
        elif path.is_file() and path != copy:
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
            self._borrowed.add(copy)
        return path.exists()

    def fetch_schema(self, copy: Path, *, borrowing: bool = False) -> bool:
        """Fetches a schema with all that it includes and imports."""
        copy = Path(os.path.normpath(copy))
        if not ((self.fetch(copy) or (borrowing and self.borrow(copy))) and copy.is_file()):
            return False
        if copy not in self._followed:
            self._followed.add(copy)
            for location in _locations(copy):
                spellings = dict.fromkeys((location, unquote(location)))
                any(self.fetch_schema(copy.parent / s, borrowing=borrowing) for s in spellings)
        return True

    def has_schema(self, copy: Path) -> bool:
        """Fetches it, too."""
        return self.fetch_schema(copy) and Path(os.path.normpath(copy)) not in self._borrowed

    @contextmanager
    def naming_errors(self) -> Iterator[None]:
        """Errors name a file as `REF:path`, not by its temporary copy."""
        top = str(self.copy_of(self._top / "x").parent) + os.sep

        def named(text: str) -> str:
            return text.replace(top, f"{self._ref}:").replace(str(self._folder), "")

        try:
            yield
        except InputError as error:
            raise InputError(named(error.file), named(error.cause), error.line) from None


@contextmanager
def checked_out(ref: str, near: Path) -> Iterator[Commit]:
    """`near` is a folder of the repository."""
    with TemporaryDirectory() as folder:
        commit = Commit(ref, near, Path(folder).resolve())
        with commit.naming_errors():
            yield commit


def _locations(schema: Path) -> list[str]:
    try:
        root = parse(schema.read_bytes(), Limits()).root
    except Refusal:
        return []  # Reading the model reports it.
    found = (link.get("schemaLocation", "").strip() for link in root.iterchildren(*_LINKS))
    return [location.replace("\\", "/") for location in found if location and "://" not in location]
