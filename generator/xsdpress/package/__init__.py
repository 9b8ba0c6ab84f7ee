"""Emits the Python distribution."""

from __future__ import annotations

import json
from pathlib import Path

from jinja2 import Environment

from ..edition import Edition, Files, Standard
from ..i18n import interface
from ..runtime.stored import to_json
from .modules import schema_modules, top_modules
from .project import project_files

_RUNTIME = Path(__file__).parent.parent / "runtime"


def emit_code(edition: Edition, templates: Environment) -> Files:
    """The importable package, by path inside it, before its rules have been read from it."""
    files = {
        f"_runtime/{path.relative_to(_RUNTIME).as_posix()}": path.read_bytes().replace(
            b"\r\n", b"\n"
        )
        for path in sorted(_RUNTIME.rglob("*.py"))
    }
    files |= top_modules(edition, templates)
    for standard in edition.standards:
        folder = f"{standard.config.name}/" if standard.config.name else ""
        own = schema_modules(edition, standard, templates) | _data(standard)
        files |= {folder + name: data for name, data in own.items()}
    return files | {
        "py.typed": b"",
        "_package.json": _index(edition),
        "_messages.json": _messages(edition),
    }


def emit_distribution(edition: Edition, code: Files, templates: Environment) -> Files:
    code = code | {"_messages.json": _messages(edition)}
    inside = {f"{edition.config.package}/{name}": data for name, data in code.items()}
    return project_files(edition, templates) | inside


def _data(standard: Standard) -> Files:
    listed: dict[str, dict[str, str]] = {}
    for sample in standard.samples.documents:
        listed.setdefault(sample.root, {})[sample.kind] = sample.file
    return {
        "_model.json": to_json(standard.model.schema),
        "_binding.json": to_json(standard.plan.binding),
        "samples/_index.json": _json(listed),
        **{f"samples/{sample.file}": sample.data for sample in standard.samples.documents},
        **{f"xsd/{name}": data for name, data in standard.model.bundle.files.items()},
    }


def _index(edition: Edition) -> bytes:
    formats = [
        {
            "name": standard.config.name,
            "roots": standard.model.schema.roots,
            "tags": list(standard.plan.binding.elements),
            "files": list(standard.model.bundle.files),
            "engine": standard.model.bundle.engine,
            "reference_tags": standard.model.bundle.reference_tags,
            "id_attributes": standard.model.bundle.id_attributes,
            "counted_tags": standard.model.bundle.counted_tags,
            "modules": list(standard.modules),
        }
        for standard in edition.standards
    ]
    config = edition.config
    return _json(
        {
            "name": config.package,
            "version": config.version,
            "languages": config.languages,
            "formats": formats,
        }
    )


def _messages(edition: Edition) -> bytes:
    sources = [wanted.source for wanted in interface.messages(_RUNTIME.name)]
    rules = [rule for standard in edition.standards for rule in standard.rules]
    texts = [text for rule in rules for text in (rule.summary, rule.message)]
    tables = {}
    for language, t in edition.translators.items():
        table = {source: t.messages[source] for source in sources if source in t.messages}
        table |= {next(iter(text.versions.values())): text.get(language) for text in texts}
        tables[language] = {source: text for source, text in table.items() if source != text}
    return _json(tables)


def _json(value: object) -> bytes:
    return (json.dumps(value, ensure_ascii=False, indent=1) + "\n").encode()
