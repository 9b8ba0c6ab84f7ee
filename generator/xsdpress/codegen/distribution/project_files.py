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
    config = context.config
    language = config.languages[0]
    dependencies = [f"xsdata>={version('xsdata')}", "lxml>=6.0.1", "click>=8.2"]
    if any(schema.model.bundle.engine != "libxml2" for schema in context.schemas):
        dependencies.append("xmlschema>=4.3,<5")
    titles = [s.model.schema.title.get(language) or s.model.bundle.entry for s in context.schemas]
    description = " ".join(
        (config.description or f"Read, write and validate {', '.join(titles)}").split()
    )
    pyproject = templates.get_template("python/pyproject.toml.jinja").render(
        package=config.package,
        version=config.version,
        description=_toml_string(description),
        license=config.license and _toml_string(config.license),
        dependencies=dependencies,
    )
    readme = templates.get_template("python/README.md.jinja").render(
        package=config.package,
        description=_escape_markdown(description),
        languages=config.languages,
        standards=[_readme_section(schema_context, language) for schema_context in context.schemas],
    )
    files = {"pyproject.toml": pyproject.encode(), "README.md": readme.encode()}
    if config.license_file:
        files["LICENSE"] = read_text(config.license_file).encode()
    return files


def _readme_section(schema_context: SchemaContext, language: str) -> dict[str, object]:
    schema = schema_context.model.schema
    usage = schema_context.config.folder / "package.md"
    roots = zip(schema.roots, root_classes(schema_context), strict=True)
    parent, _, name = schema_context.module.rpartition(".")
    return {
        "module": schema_context.module,
        "name": name,
        "import": f"from {parent} import {name}" if parent else f"import {name}",
        "title": _escape_markdown(
            " ".join(schema.title.get(language).split()) or schema_context.model.bundle.entry
        ),
        "text": _escape_markdown(schema.text.get(language)),
        "notice": _escape_markdown(" ".join(schema.notice.get(language).split())),
        "roots": [{"element": local_name(tag), "cls": cls} for tag, cls in roots],
        "usage": read_text(usage).strip() if usage.is_file() else "",
    }


def _toml_string(text: str) -> str:
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "")


def _escape_markdown(text: str) -> str:
    escaped = re.sub(r"[\\`*_\[\]<>|~&#$]", r"\\\g<0>", text)
    return re.sub(r"(?m)^(\d*)([-+=.)])", r"\1\\\2", escaped)
