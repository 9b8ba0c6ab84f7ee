"""The files around the package: pyproject.toml, the README and the licence."""

from __future__ import annotations

import json
import re
from importlib.metadata import version

from jinja2 import Environment

from ...project.context import BuildContext, Files, SchemaContext
from ...runtime.xml.names import local_name
from ...textfile import read_text
from .modules import root_classes


def project_files(context: BuildContext, templates: Environment) -> Files:
    config, language = context.config, context.config.languages[0]
    needs_xmlschema = any(s.model.bundle.engine != "libxml2" for s in context.schemas)
    titles = [s.model.schema.title.get(language) or s.model.bundle.entry for s in context.schemas]
    description = " ".join(
        (config.description or f"Read, write and validate {', '.join(titles)}").split()
    )
    pyproject = templates.get_template("python/pyproject.toml.jinja").render(
        package=config.package,
        version=config.version,
        description=_toml(description),
        license=config.license and _toml(config.license),
        dependencies=[
            f"xsdata>={version('xsdata')}",
            "lxml>=6.0",
            "click>=8.2",
            *(["xmlschema>=4.3,<5"] if needs_xmlschema else []),
        ],
    )
    readme = templates.get_template("python/README.md.jinja").render(
        package=config.package,
        description=_markdown(description),
        languages=config.languages,
        standards=[_about(schema_context, language) for schema_context in context.schemas],
    )
    files = {"pyproject.toml": pyproject.encode(), "README.md": readme.encode()}
    return files | (
        {"LICENSE": read_text(config.license_file).encode()} if config.license_file else {}
    )


def _about(schema_context: SchemaContext, language: str) -> dict[str, object]:
    schema, usage = schema_context.model.schema, schema_context.config.folder / "package.md"
    roots = zip(schema.roots, root_classes(schema_context), strict=True)
    parent, _, name = schema_context.module.rpartition(".")
    return {
        "module": schema_context.module,
        "name": name,
        "import": f"from {parent} import {name}" if parent else f"import {name}",
        "title": _markdown(
            " ".join(schema.title.get(language).split()) or schema_context.model.bundle.entry
        ),
        "text": _markdown(schema.text.get(language)),
        "notice": _markdown(" ".join(schema.notice.get(language).split())),
        "roots": [{"element": local_name(tag), "cls": cls} for tag, cls in roots],
        "usage": read_text(usage).strip() if usage.is_file() else "",
    }


def _toml(text: str) -> str:
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "")


def _markdown(text: str) -> str:
    escaped = re.sub(r"[\\`*_\[\]<>|~&#$]", r"\\\g<0>", text)
    return re.sub(r"(?m)^(\d*)([-+=.)])", r"\1\\\2", escaped)
