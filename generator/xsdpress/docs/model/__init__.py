"""Works out the one view of a schema that the guides and the site both lay out."""

from __future__ import annotations

from ...project.context import SchemaContext
from .cross_references import find_keys, find_python_names, find_rules, find_types
from .examples import find_examples
from .reference import Reference
from .sections import find_sections
from .titles import schema_title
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
    title = schema_title(schema_context, languages)
    reference = Reference(schema_context=schema_context, title=title)
    for step in _PASSES:
        step(reference)
    return reference
