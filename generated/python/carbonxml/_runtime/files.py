"""Writes files whole, or raises an error that names them."""

from __future__ import annotations

import errno
import io
import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Protocol, TypeAlias

#: Names for a file that is open already, which may be a log that the shell is appending to.
_OPEN_FILES = ("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/")
#: A file that gives one of these cannot be replaced, but may still be written to.
_IRREPLACEABLE = (errno.EACCES, errno.EPERM, errno.EBUSY, errno.EROFS, errno.EINVAL)
_RETRY_BYTES = 1 << 16
#: What is to be in a file: its bytes, or a function that gives them in pieces each time.
Content: TypeAlias = bytes | Callable[[], Iterable[bytes]]


class Writable(Protocol):
    """A binary file."""

    def write(self, data: bytes, /) -> object: ...


@contextmanager
def errors_naming(file: object) -> Iterator[None]:
    """Puts `file` in an OSError. That of a full disk has no name, or a temporary one."""
    try:
        yield
    except OSError as error:
        if error.errno is None:
            raise
        raise type(error)(error.errno, error.strerror, str(file)) from None


def write_all(file: Writable, data: bytes) -> None:
    """Writes all of `data`, although an unbuffered file may take just a part at a time.

    Raises BlockingIOError when a non-blocking file has no room for the rest.
    """
    written = 0
    piece = data
    while piece:
        count = file.write(piece)
        if count is None and isinstance(file, io.RawIOBase):
            count = 0
        if type(count) is not int:
            return  # A writer that does not count takes everything.
        if count <= 0:
            cause = f"the file took only {written} of {len(data)} bytes"
            raise BlockingIOError(errno.EAGAIN, cause, written)
        written += count
        piece = data[written : written + _RETRY_BYTES]


def pieces_of(data: Content) -> Iterable[bytes]:
    return data() if callable(data) else [data]


def replace_file(path: Path, data: Content) -> None:
    """Writes `data` so that a reader sees the old file or the new one.

    The file keeps its owner, its permissions and its links, and is overwritten in place when
    nothing else would keep them. A read-only file raises PermissionError.
    """
    with errors_naming(path):
        try:
            old = path.stat()
        except FileNotFoundError:
            _rename_into_place(path, data, None)
            return
        if not stat.S_ISREG(old.st_mode) or str(path).startswith(_OPEN_FILES):
            with path.open("ab") as stream:
                stream.writelines(pieces_of(data))
            return
        # The mode is looked at too, since the superuser has access to anything.
        if not (old.st_mode & 0o222 and os.access(path, os.W_OK)):
            raise PermissionError(errno.EACCES, "The file is read-only")
        if old.st_nlink > 1:
            _overwrite(path, data)
            return
        try:
            _rename_into_place(path, data, old)
        except OSError as error:
            if error.errno not in _IRREPLACEABLE:
                raise
            _overwrite(path, data)


def _rename_into_place(path: Path, data: Content, old: os.stat_result | None) -> None:
    """Writes a temporary file with the owner and permissions of `old`, and renames it."""
    import shutil

    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".{target.name[:50]}.{os.urandom(6).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            if old:
                new = os.fstat(file.fileno())
                if sys.platform != "win32" and (new.st_uid, new.st_gid) != (old.st_uid, old.st_gid):
                    os.fchown(file.fileno(), old.st_uid, old.st_gid)
                shutil.copystat(target, temporary)
            file.writelines(pieces_of(data))
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(target)
    finally:
        with suppress(OSError):
            temporary.unlink()


def _overwrite(path: Path, data: Content) -> None:
    """Writes over a file. It is first grown to its new size, so a full disk leaves it as it was."""
    with path.open("r+b", buffering=0) as file:
        size = file.seek(0, os.SEEK_END)
        length = 0
        try:
            for piece in pieces_of(data):
                write_all(file, piece[max(size - length, 0) :])
                length += len(piece)
        except BaseException:
            file.truncate(size)
            raise
        file.seek(0)
        for piece in pieces_of(data):
            write_all(file, piece[: max(size - file.tell(), 0)])
        file.truncate(length)
        os.fsync(file.fileno())
