"""Emits the Python distribution."""

from __future__ import annotations

from pathlib import Path

from jinja2 import Environment

from ...i18n import interface
from ...project.context import BuildContext, Files, in_folder
from ...runtime.storage import SHARED
from .data_files import data_files, json_file
from .formatting import formatted
from .modules import schema_modules, shared_modules, top_modules
from .output_defaults import output_defaults
from .project_files import project_files

_RUNTIME = Path(__file__).parents[2] / "runtime"
_SHARED_INIT = b'"""The classes that several schemas share. Import them from those."""\n'


def emit_code(context: BuildContext, templates: Environment) -> Files:
    """Returns the importable package, without the translations of its rules."""
    files = in_folder("_runtime", _runtime_files())
    modules = top_modules(context, templates)
    modules |= in_folder(SHARED, shared_modules(context, templates))
    for schema in context.schemas:
        modules |= in_folder(schema.config.name, schema_modules(context, schema, templates))
    files |= formatted(modules)
    for schema in context.schemas:
        authored = {f"{name}.py": text.encode() for name, text in schema.modules.items()}
        files |= in_folder(schema.config.name, authored)
    if context.shared_modules:
        files[f"{SHARED}/__init__.py"] = _SHARED_INIT
    data, data_entries = data_files(context)
    files |= data
    files[_web_module(files)] = templates.get_template("python/web.py.jinja").render().encode()
    files["py.typed"] = b""
    files["_package.json"] = _index(context, data_entries)
    files["_messages.json"] = _messages(context)
    return files


def emit_distribution(context: BuildContext, code: Files, templates: Environment) -> Files:
    """Returns what pip installs: `code`, its rules' translations and the project's files."""
    code = code | {"_messages.json": _messages(context)}
    return project_files(context, templates) | in_folder(context.config.package, code)


def _web_module(files: Files) -> str:
    """Names the file of the WSGI application: `web.py`, unless the author has a module `web`."""
    taken = {path.partition("/")[0].removesuffix(".py").lower() for path in files}
    name = "web"
    while name in taken:
        name = f"_{name}"
    return f"{name}.py"


def _runtime_files() -> Files:
    files = {}
    for path in sorted(_RUNTIME.rglob("*")):
        if path.suffix in (".py", ".jinja", ".css"):
            name = path.relative_to(_RUNTIME).as_posix()
            files[name] = path.read_bytes().replace(b"\r\n", b"\n")
    return files


def _index(context: BuildContext, data_entries: list[dict[str, object]]) -> bytes:
    formats = [
        {
            "name": schema_context.config.name,
            "roots": schema_context.model.schema.roots,
            "tags": list(schema_context.plan.binding.elements),
            "files": list(schema_context.model.bundle.files),
            "engine": schema_context.model.bundle.engine,
            "reference_tags": schema_context.model.bundle.reference_tags,
            "id_attributes": schema_context.model.bundle.id_attributes,
            "counted_tags": schema_context.model.bundle.counted_tags,
            "suspect_tags": schema_context.model.bundle.suspect_tags,
            "childless_tags": schema_context.model.bundle.childless_tags,
            "suspect_texts": schema_context.model.bundle.suspect_texts,
            "lenient_fields": schema_context.model.bundle.lenient_fields,
            "modules": list(schema_context.modules),
            "output": output_defaults(context, schema_context),
            **data_entry,
        }
        for schema_context, data_entry in zip(context.schemas, data_entries, strict=True)
    ]
    for schema_context, entry in zip(context.schemas, formats, strict=True):
        if schema_context.model.bundle.has_wide_sequences:
            entry["has_wide_sequences"] = True
    config = context.config
    return json_file(
        {
            "name": config.package,
            "version": config.version,
            "languages": config.languages,
            "formats": formats,
        }
    )


def _messages(context: BuildContext) -> bytes:
    """Returns the translations of the runtime's messages and of the rules, by language."""
    sources = [wanted.source for wanted in interface.messages(_RUNTIME.name)]
    rules = [rule for schema_context in context.schemas for rule in schema_context.rules]
    texts = [text for rule in rules for text in (rule.summary, rule.message)]
    tables = {}
    for language, t in context.translators.items():
        table = {source: t.messages[source] for source in sources if source in t.messages}
        table |= {next(iter(text.versions.values())): text.get(language) for text in texts}
        tables[language] = {source: text for source, text in table.items() if source != text}
    return json_file(tables)
