"""Says why a value that somebody gave is not valid."""

from __future__ import annotations

from difflib import get_close_matches

from ..regex.characters import is_xml
from ..runtime.schema.model import SimpleType
from ..runtime.schema.values import SCALAR_FACETS, facet_violations, same_value
from .values import ValueFinder

#: Patterns that take more characters are not quoted.
_LONGEST_PATTERNS = 120


def refusal(
    values: ValueFinder, simple: SimpleType, text: str, fixed: str | None = None
) -> str | None:
    """Why the text is not a valid value, as a clause. None if it is valid."""
    if values.accepts(simple, text):
        is_same = fixed is None or same_value(
            values.schema, simple, values.written(simple, fixed), text
        )
        return None if is_same else f'the value is fixed at "{fixed}"'
    if foreign := [character for character in text if not is_xml(character)]:
        return f"XML has no character U+{ord(foreign[0]):04X}"
    for violation in facet_violations(values.schema, simple, text):
        if violation.facet == "type":
            if violation.type.variety == "union":
                return f"it is not a valid {violation.type.key}"
            return f"it is not a valid xs:{violation.type.builtin}"
        if violation.facet == "enumeration":
            codes = [code.value for code in violation.type.codes]
            shown = codes if len(codes) <= 8 else get_close_matches(text, codes, 5, 0)
            listed = ", ".join(f'"{code}"' for code in shown)
            return f"it is not one of the codes {listed}{', …' * (len(codes) > 8)}"
        return f"it breaks {violation.facet} {' | '.join(violation.limit)}"
    tests = "; ".join(assertion.test for assertion in simple.facets.assertions)
    return f"it breaks an assertion of {simple.key} {tests}".rstrip()


def constraints(simple: SimpleType) -> str:
    """Its facets as the schema has them, for a message."""
    facets = simple.facets
    found = [f"pattern {' | '.join(group)}" for group in facets.patterns]
    if sum(map(len, found)) > _LONGEST_PATTERNS:
        count = sum(map(len, facets.patterns))
        found = [f"the {count} patterns of {simple.key}" if count > 1 else "its pattern"]
    limits = ((facet, getattr(facets, name)) for name, facet in SCALAR_FACETS.items())
    found += [f"{facet} {limit}" for facet, limit in limits if limit is not None]
    found += [f"assertion {assertion.test}" for assertion in facets.assertions]
    if simple.codes:
        found.append("its enumeration")
    return ", ".join(
        [f"xs:{simple.builtin}" if simple.variety == "atomic" else simple.variety, *found]
    )
