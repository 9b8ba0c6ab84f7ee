"""Works out the one view of a schema that the guides and the site both lay out."""

from __future__ import annotations

from ...project.context import BuildContext
from ...runtime.language import Text
from .cross_references import find_keys, find_python_names, find_rules, find_types
from .examples import find_examples
from .family import COMMON, CommonPages, common_context, hosts, shared_components
from .reference import Reference
from .sections import find_sections
from .titles import distinct_titles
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


def build_references(context: BuildContext) -> list[Reference]:
    """Returns the reference of each schema, and then those of what families have in common."""
    languages = context.config.languages
    schemas = context.schemas
    in_family = [schema for schema in schemas if schema.config.family]
    shared = shared_components(in_family)
    pages = CommonPages()
    common: list[Reference] = []
    for host in hosts(in_family, shared):
        suffix = f"-{len(common) + 1}" if common else ""
        words = {
            tag: t("Shared types") + suffix.replace("-", " ")
            for tag, t in context.translators.items()
        }
        title = Text(versions=words)
        part = common_context(in_family[host], shared[host], COMMON + suffix, title)
        in_common = pages.described(shared[host])
        common.append(
            _filled(
                Reference(schema_context=part, title=title, is_common=True, in_common=in_common)
            )
        )
        pages.add(common[-1], shared[host])
        pages.link(common[-1], shared[host])
    by_module = {schema.module: numbers for schema, numbers in zip(in_family, shared, strict=True)}
    references = []
    for schema, title in zip(schemas, distinct_titles(schemas, languages), strict=True):
        numbers = by_module.get(schema.module, {})
        in_common = pages.described(numbers)
        references.append(
            _filled(Reference(schema_context=schema, title=title, in_common=in_common))
        )
        pages.link(references[-1], numbers)
    return references + common


def _filled(reference: Reference) -> Reference:
    for step in _PASSES:
        step(reference)
    return reference
