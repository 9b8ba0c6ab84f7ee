"""The Python modules that are generated: the bindings and the functions around them."""

from __future__ import annotations

from jinja2 import Environment

from ...project.context import BuildContext, SchemaContext
from ...runtime.storage import SHARED
from ..bindings.docstrings import docstring
from ..bindings.plan import Plan
from ..bindings.render import render_classes
from .authored_modules import exported_names, helper_modules
from .formatting import RenderedModule, RenderedModules

#: A helper may have had one of these names before the package did, and then it keeps the name.
_NEWER_FUNCTIONS = ("from_dict", "iterload", "json_schema", "tables", "to_dict")
_FUNCTIONS = ("dump", "dumps", "load", "loads", "validate", *_NEWER_FUNCTIONS)
_TYPES = ("AnyDocument", "DocumentError", "Finding", "Limits", "ValidationReport")
_XSDATA_TYPES = (
    "AnyElement",
    "DerivedElement",
    "XmlDate",
    "XmlDateTime",
    "XmlDuration",
    "XmlPeriod",
    "XmlTime",
)


def root_classes(schema_context: SchemaContext) -> list[str]:
    return [schema_context.plan.element_class(tag) for tag in schema_context.model.schema.roots]


def top_modules(context: BuildContext, templates: Environment) -> RenderedModules:
    """Renders `__main__.py`, PyInstaller's hook, and `__init__.py` if each schema has a module."""
    package = context.config.package
    files = {
        "__main__.py": _render_module(templates, "__main__", package=package),
        "_pyinstaller/__init__.py": _render_module(templates, "pyinstaller"),
        f"_pyinstaller/hook-{package}.py": _render_module(templates, "pyinstaller_hook"),
    }
    if context.schemas[0].config.name:
        language = context.config.languages[0]
        parts = [
            f"{s.config.name}: {s.model.schema.title.get(language)}".removesuffix(": ")
            for s in context.schemas
        ]
        names = [schema_context.config.name for schema_context in context.schemas]
        summary = context.config.description or "Reads, writes and validates XML documents."
        files["__init__.py"] = _render_module(
            templates,
            "top",
            docstring=docstring("\n\n".join([summary, "\n".join(parts)])),
            modules=names,
            newer_functions=_NEWER_FUNCTIONS,
            documents=" | ".join(f"{s.config.name}.AnyDocument" for s in context.schemas),
            exported=[*_TYPES, *sorted({*_FUNCTIONS, *names})],
        )
    return files


def schema_modules(
    context: BuildContext, schema_context: SchemaContext, templates: Environment
) -> RenderedModules:
    """Renders the modules of one schema."""
    schema = schema_context.model.schema
    plan = schema_context.plan
    language = context.config.languages[0]
    helpers = exported_names(schema_context.modules.get("helpers", ""))
    common = {
        "name": schema_context.config.name,
        "runtime": ".._runtime" if schema_context.config.name else "._runtime",
    }
    documents = root_classes(schema_context) or ["object"]
    if any(plan.binding.elements[tag].polymorphic for tag in schema.roots):
        documents.append("DerivedElement[Any]")
    classes = sorted([*plan.classes, *plan.enums])
    exported = {*_TYPES, *_FUNCTIONS, *_XSDATA_TYPES, *classes, *helpers, "bindings"}
    # `import *` has given these since the first release, so programs may rely on them.
    if helpers:
        exported.update(helper_modules(schema_context.modules))
    if "DerivedElement[Any]" in documents:
        exported.add("Any")
    files = {
        "bindings.py": _bindings_module(templates, plan, language, classes, **common),
        "__init__.py": _render_module(
            templates,
            "schema",
            **common,
            docstring=_schema_docstring(schema_context, language),
            documents=" | ".join(documents),
            helpers=[name for name in helpers if name not in _NEWER_FUNCTIONS],
            overriding_helpers=[name for name in helpers if name in _NEWER_FUNCTIONS],
            exported=sorted(exported),
        ),
    }
    if schema_context.modules:
        files["rulekit.py"] = _render_module(templates, "rulekit", **common)
    return files


def shared_modules(context: BuildContext, templates: Environment) -> RenderedModules:
    """Renders the modules of the classes that several schemas have in common."""
    files = {}
    language = context.config.languages[0]
    for name, plan in context.shared_modules.items():
        defined = sorted({*plan.classes, *plan.enums} - plan.imported.keys())
        files[f"{name}.py"] = _bindings_module(
            templates, plan, language, defined, name=SHARED, runtime=".._runtime"
        )
    return files


def _bindings_module(
    templates: Environment, plan: Plan, language: str, exported: list[str], **values: str
) -> RenderedModule:
    source, imports = render_classes(plan, language)
    for name, (module, original) in sorted(plan.imported.items()):
        imported = name if name == original else f"{original} as {name}"
        imports.setdefault(f"..{SHARED}.{module}", []).append(imported)
    if values["name"] != SHARED:
        # A schema has every class of its shared modules, so only another name needs spelling out.
        for module, names in imports.items():
            if module.startswith("..") and not any(" as " in name for name in names):
                imports[module] = ["*"]
    return _render_module(
        templates, "bindings", **values, source=source, imports=imports, exported=exported
    )


def _schema_docstring(schema_context: SchemaContext, language: str) -> str:
    schema = schema_context.model.schema
    texts = [text.get(language) for text in (schema.title, schema.text, schema.notice) if text]
    fallback = f"Reads, writes and validates the documents of {schema_context.model.bundle.entry}."
    return docstring("\n\n".join(texts) or fallback)


def _render_module(templates: Environment, template: str, /, **values: object) -> RenderedModule:
    name = f"python/{template}.py.jinja"
    return RenderedModule(name, templates.get_template(name).render(values))
