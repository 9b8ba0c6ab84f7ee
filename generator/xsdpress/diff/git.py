"""Copies files as they were at a git commit into a folder, leaving the work tree alone."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import unquote

from ..errors import InputError
from ..loader.schema_file import LINKS
from ..project.output import MANIFEST
from ..runtime.files import errors_naming
from ..runtime.findings import Refusal
from ..runtime.xml.parsing import Limits, parse


class Commit:
    """Copies the files of one commit on demand.

    A copy has its whole absolute path under `folder`, so relative locations still hold.
    """

    def __init__(self, ref: str, near: Path, folder: Path) -> None:
        self._ref = ref
        self._folder = folder
        self._top = near
        self._followed: set[Path] = set()
        self._not_in_commit: set[Path] = set()
        #: Some link names no file, so the loader will look for one in the schema's folder.
        self._needs_folder = False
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

    def work_tree_path(self, copy: Path) -> Path:
        return Path(self._top.anchor) / copy.relative_to(self._folder)

    def fetch(self, copy: Path) -> bool:
        """Makes the copy of a file, or an empty one of a folder. False if there was neither."""
        copy = Path(os.path.normpath(copy))
        if not copy.is_relative_to(self._folder) or copy.is_file():
            return copy.exists()
        path = self.work_tree_path(copy)
        if not path.is_relative_to(self._top):
            return self.copy_current(copy)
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
            with errors_naming(copy):
                copy.write_bytes(data[:-1])
        return kind in (b"tree", b"blob")

    def copy_current(self, copy: Path) -> bool:
        """Copies a path as it is now, for when git has no history of it."""
        copy = Path(os.path.normpath(copy))
        path = self.work_tree_path(copy) if copy.is_relative_to(self._folder) else copy
        if path.is_dir():
            copy.mkdir(parents=True, exist_ok=True)
        elif path.is_file() and path != copy:
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
            self._not_in_commit.add(copy)
        return path.exists()

    def fetch_schema(self, copy: Path, *, or_current: bool = False) -> bool:
        """Fetches a schema with all that it includes and imports."""
        copy = Path(os.path.normpath(copy))
        if not self.fetch(copy) and or_current:
            self.copy_current(copy)
        if not copy.is_file():
            return False
        if copy not in self._followed:
            self._followed.add(copy)
            for location in _locations(copy):
                spellings = (copy.parent / location, copy.parent / unquote(location))
                if not any(self.fetch_schema(one, or_current=or_current) for one in spellings):
                    self._needs_folder = True
        return True

    def fetch_family(self, copy: Path) -> None:
        """Fetches every XSD in and under a folder, and the marks of output folders among them."""
        copy = Path(os.path.normpath(copy))
        path = self.work_tree_path(copy)
        if not path.is_relative_to(self._top):
            names = [file.relative_to(path) for file in path.rglob("*")]
        else:
            tree = f"{self._id}:{'/'.join(path.relative_to(self._top).parts)}"
            listed = self._git("ls-tree", "-r", "-z", "--name-only", tree).stdout
            names = [Path(os.fsdecode(name)) for name in listed.split(b"\0")]
        for name in names:
            if name.suffix.lower() in (".xsd", ".wsdl") or name.name == MANIFEST:
                self.fetch(copy / name)

    def has_schema(self, copy: Path) -> bool:
        """Fetches a schema, and says whether the commit has it."""
        if not self.fetch_schema(copy):
            return False
        if self._needs_folder:
            self._needs_folder = False
            self.fetch_family(copy.parent)
        return Path(os.path.normpath(copy)) not in self._not_in_commit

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
    """A commit of the repository that `near` is in, whose copies last until the block ends."""
    with TemporaryDirectory() as folder:
        commit = Commit(ref, near, Path(folder).resolve())
        with commit.naming_errors():
            yield commit


def _locations(schema: Path) -> list[str]:
    """The locations that a schema or a WSDL includes or imports. A URL is given as empty."""
    try:
        root = parse(schema.read_bytes(), Limits()).root
    except Refusal:
        return []  # Reading the model reports it.
    links = root.iter(*LINKS, "{*}import")
    found = (link.get("schemaLocation") or link.get("location", "") for link in links)
    return [re.sub(r"(?s).*://.*", "", location).strip().replace("\\", "/") for location in found]
