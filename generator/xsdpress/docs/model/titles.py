"""Chooses the title of a schema's guides and site."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...project.context import SchemaContext
from ...runtime.language import Text
from ...runtime.schema.model import ComplexType, Element, Schema

#: Names of root elements and files that do not say what the document is.
_GENERIC = frozenset(
    {"data", "doc", "document", "documento", "envelope", "file", "main", "message", "root"}
    | {"schema", "xml"}
)


def schema_title(schema_context: SchemaContext, languages: tuple[str, ...]) -> Text:
    """Returns xp:title, or else the label or name of the only root, or else the file's name."""
    schema = schema_context.model.schema
    if schema.title:
        return schema.title
    name = schema_context.config.file.stem
    if _is_generic(name):
        name = schema_context.module
    if len(schema.roots) == 1:
        root = schema.elements[schema.roots[0]]
        if root.label and not any(map(_is_generic, root.label.versions.values())):
            return root.label
        if not _is_generic(root.name):
            name = root.name
        elif message := _only_child(schema, root):
            name = f"{name} {message.name}"
    if _is_generic(name):
        name = f"{name} ({schema.namespace or schema_context.config.file.name})"
    # A name is the same in every language, and so needs no translation.
    return Text(versions=dict.fromkeys(languages, name))


def distinct_titles(schemas: Sequence[SchemaContext], languages: tuple[str, ...]) -> list[Text]:
    """Titles each schema. Namesakes in a family go by their file, or else by their module."""
    titles = [schema_title(schema, languages) for schema in schemas]
    for fallback in ([s.config.file.stem for s in schemas], [s.config.name for s in schemas]):
        counts = Counter(title.get(languages[0]) for title in titles)
        for index, schema in enumerate(schemas):
            if schema.config.family and counts[titles[index].get(languages[0])] > 1:
                titles[index] = Text(versions=dict.fromkeys(languages, fallback[index]))
    return titles


def _is_generic(name: str) -> bool:
    return name.casefold() in _GENERIC


def _only_child(schema: Schema, root: Element) -> Element | None:
    """The one element that a root wraps, as an ISO 20022 `Document` wraps its message."""
    declared = schema.types[root.type]
    children = list(declared.elements()) if isinstance(declared, ComplexType) else []
    return children[0] if len(children) == 1 else None
