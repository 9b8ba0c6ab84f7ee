"""Works out the one view of a schema that the guides and the site both lay out."""

from __future__ import annotations

from ...project.context import SchemaContext
from ...runtime.language import Text
from ...runtime.xml.names import local_name
from .cross_references import find_keys, find_python_names, find_rules, find_types
from .examples import find_examples
from .reference import Reference
from .sections import find_sections
from .usages import find_usages

_PASSES = (
    find_sections,
    find_usages,
    find_types,
    find_keys,
    find_rules,
    find_python_names,
    find_examples,
)


def build_reference(schema_context: SchemaContext, languages: tuple[str, ...]) -> Reference:
    schema = schema_context.model.schema
    name = (
        local_name(schema.roots[0]) if len(schema.roots) == 1 else schema_context.config.file.stem
    )
    # A name is the same in every language, and so needs no translation.
    title = schema.title or Text(versions=dict.fromkeys(languages, name))
    reference = Reference(schema_context=schema_context, title=title)
    for step in _PASSES:
        step(reference)
    return reference
