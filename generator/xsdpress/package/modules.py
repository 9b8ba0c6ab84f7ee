"""The Python modules that are generated: the bindings and the functions around them."""

from __future__ import annotations

import subprocess

from jinja2 import Environment
from ruff import find_ruff_bin

from ..bindings.docstrings import docstring
from ..bindings.render import render_classes
from ..edition import Edition, Files, Standard
from ..errors import InputError
from .authored import exported_names

_FUNCTIONS = ("dump", "dumps", "load", "loads", "validate")
_TYPES = ("AnyDocument", "DocumentError", "Finding", "Limits", "ValidationReport")


def root_classes(standard: Standard) -> list[str]:
    return [standard.plan.element_class(tag) for tag in standard.model.schema.roots]


def top_modules(edition: Edition, templates: Environment) -> Files:
    files = {"__main__.py": _module(templates, "__main__", package=edition.config.package)}
    if edition.standards[0].config.name:
        language = edition.config.languages[0]
        parts = [
            f"{s.config.name}: {s.model.schema.title.get(language)}".removesuffix(": ")
            for s in edition.standards
        ]
        names = [standard.config.name for standard in edition.standards]
        summary = edition.config.description or "Reads, writes and validates XML documents."
        files["__init__.py"] = _module(
            templates,
            "top",
            docstring=docstring("\n\n".join([summary, "\n".join(parts)])),
            modules=names,
            documents=" | ".join(f"{s.config.name}.AnyDocument" for s in edition.standards),
            exported=[*_TYPES, *sorted([*_FUNCTIONS, *names])],
        )
    return files


def schema_modules(edition: Edition, standard: Standard, templates: Environment) -> Files:
    schema, plan, language = standard.model.schema, standard.plan, edition.config.languages[0]
    source, imports = render_classes(plan, language)
    about = [text.get(language) for text in (schema.title, schema.text, schema.notice) if text]
    helpers = exported_names(standard.modules.get("helpers", ""))
    common = {
        "name": standard.config.name,
        "runtime": ".._runtime" if standard.config.name else "._runtime",
    }
    documents = root_classes(standard) or ["object"]
    if any(plan.binding.elements[tag].polymorphic for tag in schema.roots):
        documents.append("DerivedElement[Any]")
    classes = sorted([*plan.classes, *plan.enums])
    files = {
        "bindings.py": _module(
            templates, "bindings", source=source, imports=imports, exported=classes
        ),
        "__init__.py": _module(
            templates,
            "schema",
            **common,
            docstring=docstring(
                "\n\n".join(about)
                or f"Reads, writes and validates the documents of {standard.model.bundle.entry}."
            ),
            documents=" | ".join(documents),
            helpers=helpers,
        ),
    }
    if standard.modules:
        files["rulekit.py"] = _module(templates, "rulekit", **common)
    return files | {f"{name}.py": text.encode() for name, text in standard.modules.items()}


def _module(templates: Environment, template: str, /, **values: object) -> bytes:
    name = f"python/{template}.py.jinja"
    source = templates.get_template(name).render(values).encode()
    # Found by its own package, since the virtual environment need not be on PATH.
    command = [
        find_ruff_bin(),
        "format",
        "--isolated",
        "--no-cache",
        "--line-length=100",
        "--target-version=py311",
        "-",
    ]
    done = subprocess.run(command, input=source, capture_output=True, check=False)
    if done.returncode:
        raise InputError(
            name, f"the template does not give valid Python: {done.stderr.decode().strip()}"
        )
    return done.stdout.replace(b"\r\n", b"\n")
