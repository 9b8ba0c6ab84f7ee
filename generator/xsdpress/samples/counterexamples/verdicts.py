"""Checks that the validator refuses a counter-example, and for the reason that it claims."""

from __future__ import annotations

import re

from ...runtime.validation.validator import ValidatorError
from .cases import Case

_CONTENT = "ELEMENT_CONTENT|XsdGroup|Xsd11Group"
_IDENTITY = "CVC_IDC|Xsd(11)?(Unique|Key|Keyref|Element)|ValueError"
#: By constraint, what libxml2 and xmlschema call the fault. A facet goes by its own name.
_KINDS = {
    **dict.fromkeys(
        ("missing-element", "unexpected-element", "order", "too-many", "repeated", "choice"),
        _CONTENT,
    ),
    **dict.fromkeys(("unique", "key", "key-field", "keyref"), _IDENTITY),
    "missing-attribute": "COMPLEX_TYPE_4|AttributeGroup",
    "unexpected-attribute": "COMPLEX_TYPE_3_2|AttributeGroup",
    "unexpected-text": "COMPLEX_TYPE_2_3|Group",
    "type": "DATATYPE_VALID|Atomic|Union|List|function",
    "fixed": "CVC_AU|ELT_5_2_2|ATTRIBUTE_4|COMPLEX_TYPE_3_1|Xsd(11)?(Element|Attribute)",
    "nil": "ELT_3_1|Xsd(11)?Element",
    "abstract": "TYPE_2|Xsd(11)?Element",
    "id": "^ID$|DATATYPE_VALID|Atomic",
    "idref": "^IDREF$|XMLSchema",
    "assertion": "Assert",
    "length": "_LENGTH_|XsdLength",
}


def confirms(faults: list[ValidatorError], case: Case) -> bool:
    faults = faults[:1] + [fault for fault in faults[1:] if not _repeats_error(fault, faults[0])]
    kind = _KINDS.get(case.constraint, case.constraint)
    return (
        len(faults) == 1
        and re.search(kind, faults[0].kind, re.IGNORECASE) is not None
        and case.evidence in faults[0].message
    )


def _repeats_error(fault: ValidatorError, first: ValidatorError) -> bool:
    """libxml2 complains of a wrong value again, as part of a list, a union or a key."""
    is_about_whole = fault.kind.endswith(("DATATYPE_VALID_1_2_2", "DATATYPE_VALID_1_2_3"))
    return fault.path == first.path and (is_about_whole or "No precomputed value" in fault.message)
