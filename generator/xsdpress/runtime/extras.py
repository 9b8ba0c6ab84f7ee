"""The optional libraries of a package, which its extras install."""

from __future__ import annotations

from importlib.util import find_spec

from .language import Translator

_MODULES = {"xlsx": ("xlsxwriter", "openpyxl"), "web": ("flask", "waitress")}


class MissingExtra(ModuleNotFoundError):
    """An optional library is not installed. The message has the line that installs it."""


def require_extra(extra: str, package: str, t: Translator) -> None:
    """Raises MissingExtra unless every library of the extra is there."""
    for module in _MODULES[extra]:
        if find_spec(module) is None:
            message = t(
                "This needs {module}, which is not installed. Run: {command}",
                module=module,
                command=f'pip install "{package}[{extra}]"',
            )
            raise MissingExtra(message, name=module)
