"""Formats the generated modules with ruff, all in one run: starting it costs more than a module."""

from __future__ import annotations

import re
import subprocess
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple, TypeAlias

from ruff import find_ruff_bin

from ...errors import InputError
from ...project.context import Files
from ...runtime.files import errors_naming

_OPTIONS = ("--isolated", "--no-cache", "--line-length=100", "--target-version=py311")


class RenderedModule(NamedTuple):
    """Python source as a template gave it."""

    template: str
    source: str


#: By path.
RenderedModules: TypeAlias = dict[str, RenderedModule]


def formatted(modules: Mapping[str, RenderedModule]) -> Files:
    """Returns the formatted source of each, or raises InputError for one that is not Python."""
    with TemporaryDirectory(prefix="xsdpress_") as folder:
        # By number, since ruff passes over folders with names such as `dist` or `venv`.
        files = [Path(folder, f"{number}.py") for number in range(len(modules))]
        for file, module in zip(files, modules.values(), strict=True):
            with errors_naming(file):
                file.write_bytes(module.source.encode())
        # Found by its own package, since the virtual environment need not be on PATH.
        command = [find_ruff_bin(), "format", *_OPTIONS, "--no-respect-gitignore"]
        done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        if done.returncode:
            raise _failure(done.stderr.decode(errors="replace"), [*modules.values()])
        sources = [file.read_bytes().replace(b"\r\n", b"\n") for file in files]
    return dict(zip(modules, sources, strict=True))


def _failure(report: str, modules: list[RenderedModule]) -> InputError:
    """Names the template of the first module that ruff could not parse."""
    failures = re.findall(r"Failed to parse (\d+)\.py:(.*)", report)
    if not failures:
        return InputError("ruff", f"cannot format the package: {report.strip()}")
    number, cause = min((int(number), cause) for number, cause in failures)
    return InputError(modules[number].template, f"the template does not give valid Python: {cause}")
