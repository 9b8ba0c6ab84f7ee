"""The command of a generated package."""

from __future__ import annotations

from ..package import Package


def main(package: Package) -> None:
    raise NotImplementedError
