"""Updates the shipped catalogues from the source: `python -m xsdpress.i18n.extract [PART...]`.

A part is the folder that a message is in: `diff`, `runtime`, `diagnosis`, `site` and so on.
"""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

from jinja2 import Environment, nodes

from ..templating import TEMPLATES
from .interface import REFERENCE_LANGUAGE, SHIPPED
from .po import PoFile, Wanted

_MARKERS = ("t", "N_")


def extract() -> dict[str, list[Wanted]]:
    package = SHIPPED.parent
    found: dict[str, dict[Wanted, None]] = {}
    for path in [*sorted(package.rglob("*.py")), *sorted(TEMPLATES.rglob("*.jinja"))]:
        is_code = path.suffix == ".py"
        part = path.parent.name if is_code else path.relative_to(TEMPLATES).parts[0]
        for source in (_in_code if is_code else _in_template)(path):
            found.setdefault(part, {})[Wanted(None, source)] = None
    return {part: list(wanted) for part, wanted in found.items()}


def _in_code(path: Path) -> Iterator[str]:
    calls = (n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
        first = call.args[0] if call.args else None
        if name in _MARKERS and isinstance(first, ast.Constant) and isinstance(first.value, str):
            yield first.value


def _in_template(path: Path) -> Iterator[str]:
    for call in Environment().parse(path.read_text("utf-8")).find_all(nodes.Call):
        first = call.args[0] if call.args else None
        if getattr(call.node, "name", None) in _MARKERS and isinstance(first, nodes.Const):
            yield str(first.value)


def main(parts: list[str]) -> None:
    for part, wanted in extract().items():
        if not parts or part in parts:
            path = SHIPPED / REFERENCE_LANGUAGE / f"{part}.po"
            path.write_bytes(PoFile(path, "pt-BR").updated(wanted))
            for gap in PoFile(path, "pt-BR").gaps(wanted):
                print(gap)


if __name__ == "__main__":
    main(sys.argv[1:])
