"""Takes over the facets that libxml2 may be unable to check.

Its matcher backtracks, and gives up on some values under a nested pattern. An older version cannot
compile a bound or an enumeration value of over 24 digits. And it takes milliseconds over each wrong
value against a long code list. In those cases libxml2 gets a schema without such facets, and every
value is checked against the model.
"""

from __future__ import annotations

from dataclasses import replace

from lxml import etree

from ...schema.long_numbers import LONG_NUMBER, libxml2_reads_long_numbers
from ...schema.model import Schema
from ...schema.type_resolver import TypedValue, TypeResolver
from ...schema.values import facet_violations
from ...xml.names import XS
from ...xml.parsing import Node, parse
from ..bundle import LONG_CODE_LIST, Bundle, ValidatorError, may_have_long_code_lists

_PATTERN = f"{{{XS}}}pattern"
_ENUMERATION = f"{{{XS}}}enumeration"
_FACETS_WITH_NUMBERS = [
    f"{{{XS}}}{name}"
    for name in ("enumeration", "minInclusive", "minExclusive", "maxInclusive", "maxExclusive")
]


def without_hard_facets(bundle: Bundle) -> Bundle:
    files = {}
    has_long_code_lists = may_have_long_code_lists(bundle)
    for name, data in bundle.files.items():
        root = parse(data).root
        etree.strip_elements(root, _PATTERN)
        if has_long_code_lists:
            for restriction in root.xpath(
                f"//xs:*[xs:enumeration[{LONG_CODE_LIST}]]", namespaces={"xs": XS}
            ):
                for facet in restriction.findall(_ENUMERATION):
                    restriction.remove(facet)
        if not libxml2_reads_long_numbers():
            for restriction in list(root.iter(f"{{{XS}}}restriction")):
                _remove_long_numbers(restriction)
        files[name] = etree.tostring(root)
    return replace(bundle, files=files)


def _remove_long_numbers(restriction: Node) -> None:
    for tag in _FACETS_WITH_NUMBERS:
        facets = restriction.findall(tag)
        if any(LONG_NUMBER.search(facet.get("value", "")) for facet in facets):
            for facet in facets:
                restriction.remove(facet)


def hard_facet_errors(schema: Schema, root: Node, limit: int | None) -> list[ValidatorError]:
    """The values that the model refuses, at most `limit` of them."""
    errors: list[ValidatorError] = []
    accepted: set[tuple[str, str]] = set()
    for value in TypeResolver(schema).values(root):
        if (value.type.key, value.text) in accepted:
            continue
        if error := value_error(schema, value):
            errors.append(error)
            if len(errors) == limit:
                break
        else:
            accepted.add((value.type.key, value.text))
    return errors


def value_error(schema: Schema, value: TypedValue) -> ValidatorError | None:
    """The error, under libxml2's name for it, if the model refuses a value."""
    for violation in facet_violations(schema, value.type, value.text):
        kind = f"SCHEMAV_CVC_{violation.facet.upper()}_VALID"
        if violation.facet == "type":
            kind = "SCHEMAV_CVC_DATATYPE_VALID_1_2_1"
        message = f"[facet '{violation.facet}'] The value '{value.text}' is not accepted."
        return ValidatorError(kind, message, node=value.node)
    return None
