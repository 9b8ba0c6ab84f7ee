"""Reads the files that a package carries, whether it is a folder, a zip archive or frozen."""

from __future__ import annotations

from pathlib import Path


class Resource:
    """A file or a folder inside the package. Unlike a Path, it need not be on the disk."""

    def __init__(self, path: Path) -> None:
        self._path = path

    def __truediv__(self, name: str) -> Resource:
        return Resource(self._path / name)

    def read_bytes(self) -> bytes:
        try:
            return self._path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            pass
        try:
            # The loader of this module is that of the archive which holds the whole package.
            data: bytes = globals()["__spec__"].loader.get_data(str(self._path))
        except (AttributeError, OSError):
            raise FileNotFoundError(
                f"{self._path} is missing from the package. To freeze a program, install the"
                " package with pip first, or give PyInstaller --collect-all and the package's name"
            ) from None
        return data


#: The folder of the runtime, for its own templates and style sheets.
RUNTIME = Resource(Path(__file__).parent)
