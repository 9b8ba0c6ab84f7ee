"""The one failure that the command reports without a traceback."""

from pathlib import Path
from traceback import walk_tb


class InputError(Exception):
    """Something the user gave cannot be used. Reads as `file:line: cause`."""

    def __init__(self, file: object, cause: str, line: int | None = None) -> None:
        super().__init__(file, cause, line)
        self.file = str(file)
        self.cause = cause
        self.line = line

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.cause}"


def traceback_lines(error: BaseException) -> list[tuple[Path, int]]:
    """Lists the file and line of each frame of an exception, the innermost first."""
    frames = reversed(list(walk_tb(error.__traceback__)))
    return [(Path(frame.f_code.co_filename), line) for frame, line in frames]
