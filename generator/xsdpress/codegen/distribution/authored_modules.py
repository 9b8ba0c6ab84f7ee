"""The Python modules that an author keeps beside a schema."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping
from pathlib import Path

from ...errors import InputError
from ...textfile import read_text

ENTRY_MODULES = ("rules", "helpers")
_GENERATED = ("bindings", "rulekit")


def read_modules(folder: Path) -> dict[str, str]:
    """Reads `rules.py`, `helpers.py` and the modules that they import from the same folder."""
    found: dict[str, str] = {}
    pending = list(ENTRY_MODULES)
    for name in pending:
        path = folder / f"{name}.py"
        if name in found or name in _GENERATED or not path.is_file():
            continue
        found[name] = read_text(path)
        try:
            tree = ast.parse(found[name])
        except SyntaxError as error:
            raise InputError(path, f"not valid Python: {error.msg}", error.lineno) from None
        pending += _sibling_imports(tree)
    return dict(sorted(found.items()))


def _sibling_imports(tree: ast.Module) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.level == 1:
            if node.module:
                yield node.module
            else:
                yield from (alias.name for alias in node.names)


def helper_modules(sources: Mapping[str, str]) -> list[str]:
    """Returns `helpers` and the public modules that importing it brings in."""
    names = ["helpers"]
    for name in names:
        for imported in _sibling_imports(ast.parse(sources.get(name, ""))):
            if imported not in names and (imported in sources or imported in _GENERATED):
                names.append(imported)
    return [name for name in names if not name.startswith("_")]


def exported_names(source: str) -> list[str]:
    """Returns the names in a module's `__all__`."""
    for node in ast.parse(source).body:
        if isinstance(node, ast.Assign) and getattr(node.targets[0], "id", "") == "__all__":
            return sorted(
                str(item.value) for item in ast.walk(node.value) if isinstance(item, ast.Constant)
            )
    return []
