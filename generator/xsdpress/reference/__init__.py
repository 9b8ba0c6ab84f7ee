"""Works out the one view of a standard that the guides and the site both lay out."""

from __future__ import annotations

from ..edition import Standard
from ..runtime.language import Text
from ..runtime.xmlnames import local_name
from .bearings import find_keys, find_python_names, find_rules, find_types
from .examples import find_examples
from .places import find_places
from .sections import find_sections
from .view import Reference

_PASSES = (
    find_sections,
    find_places,
    find_types,
    find_keys,
    find_rules,
    find_python_names,
    find_examples,
)


def survey(standard: Standard, languages: tuple[str, ...]) -> Reference:
    schema = standard.model.schema
    name = local_name(schema.roots[0]) if len(schema.roots) == 1 else standard.config.file.stem
    # A name is the same in every language, and so needs no translation.
    title = schema.title or Text(versions=dict.fromkeys(languages, name))
    reference = Reference(standard=standard, title=title)
    for step in _PASSES:
        step(reference)
    return reference
