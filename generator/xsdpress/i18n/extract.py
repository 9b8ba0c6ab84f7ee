"""Updates the shipped catalogues from the source: `python -m xsdpress.i18n.extract`.

Each folder with messages has a catalogue named after its whole path, such as `runtime.cli.po` or
`templates.site.po`. A message that moves to another folder takes its translation along.
"""

from __future__ import annotations

import ast
import io
from collections.abc import Iterator, Mapping
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po
from jinja2 import Environment, nodes

from ..runtime.language import help_message
from ..templating import TEMPLATES
from .interface import REFERENCE_LANGUAGE, SHIPPED, translator
from .po import PoFile, SourceText

_PACKAGE = Path(__file__).parent.parent
_PACKAGE_COMMAND = "runtime.cli"
_MARKERS = ("t", "N_")
_HEADER = rb"""# Brazilian Portuguese, model-translated.
msgid ""
msgstr ""
"Language: pt_BR\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"

"""


def extract() -> dict[str, list[SourceText]]:
    """Lists the messages in the source and the templates, by the name of their catalogue."""
    found: dict[str, list[str]] = {}
    for path in sorted(_PACKAGE.rglob("*.py")):
        name = ".".join(path.parent.relative_to(_PACKAGE).parts) or "xsdpress"
        found.setdefault(name, []).extend(_in_code(path))
        if name == _PACKAGE_COMMAND:
            found[name].extend(_in_help(path))
    for path in sorted((_PACKAGE / "runtime").rglob("*.jinja")):
        name = ".".join(path.parent.relative_to(_PACKAGE).parts)
        found.setdefault(name, []).extend(_in_template(path))
    for path in sorted(TEMPLATES.rglob("*.jinja")):
        name = ".".join(("templates", *path.parent.relative_to(TEMPLATES).parts))
        found.setdefault(name, []).extend(_in_template(path))
    return {
        name: [SourceText(None, source) for source in dict.fromkeys(sources)]
        for name, sources in found.items()
        if sources
    }


def _in_code(path: Path) -> Iterator[str]:
    calls = (n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
        first = call.args[0] if call.args else None
        if name in _MARKERS and isinstance(first, ast.Constant) and isinstance(first.value, str):
            yield first.value


def _in_help(path: Path) -> Iterator[str]:
    """Yields the help of the click commands in a file, which needs no marker."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.FunctionDef):
            is_command = any("click.command" in ast.unparse(one) for one in node.decorator_list)
            if is_command and (text := ast.get_docstring(node)):
                yield help_message(text)
        elif isinstance(node, ast.keyword) and node.arg in ("help", "epilog", "metavar"):
            value = node.value.value if isinstance(node.value, ast.Constant) else None
            if isinstance(value, str) and len(value) > 1:
                yield help_message(value)


def _in_template(path: Path) -> Iterator[str]:
    for call in Environment().parse(path.read_text("utf-8")).find_all(nodes.Call):
        first = call.args[0] if call.args else None
        if getattr(call.node, "name", None) in _MARKERS and isinstance(first, nodes.Const):
            yield str(first.value)


def main() -> None:
    """Rewrites every shipped catalogue, and prints the messages that have no translation."""
    translations = translator(REFERENCE_LANGUAGE).messages
    folder = SHIPPED / REFERENCE_LANGUAGE
    catalogues = extract()
    for path in folder.glob("*.po"):
        if path.stem not in catalogues:
            path.unlink()
    for name, messages in catalogues.items():
        path = folder / f"{name}.po"
        path.write_bytes(_catalogue(messages, translations))
        for gap in PoFile(path, REFERENCE_LANGUAGE).gaps(messages):
            print(gap)


def _catalogue(messages: list[SourceText], translations: Mapping[str, str]) -> bytes:
    catalog = Catalog()
    for message in messages:
        entry = catalog.add(message.source, translations.get(message.source, ""))
        entry.flags.clear()
    entries = io.BytesIO()
    write_po(entries, catalog, width=0, omit_header=True)
    return _HEADER + entries.getvalue().rstrip() + b"\n"


if __name__ == "__main__":
    main()
