"""Lists the counter-examples in the reader's language. Their manifest is in English."""

from __future__ import annotations

import json
from typing import NamedTuple

from ...project.context import Samples
from ...runtime.language import N_, Translator

_LENGTH = N_("The value's length is not allowed.")
_RANGE = N_("The value is out of range.")
_DIGITS = N_("The number has too many digits.")
_DUPLICATE = N_("The value must be unique, but occurs twice.")
_REFERENCE = N_("The reference leads nowhere.")
#: By the `constraint` of the manifest.
FAULTS = {
    "missing-element": N_("A required element is missing."),
    "missing-attribute": N_("A required attribute is missing."),
    "unexpected-element": N_("The element is not allowed here."),
    "unexpected-attribute": N_("The attribute is not allowed here."),
    "unexpected-text": N_("The element has text, but may hold only elements."),
    "order": N_("The element is out of order."),
    "too-many": N_("The element occurs too often."),
    "choice": N_("The element stands beside its alternative."),
    "nil": N_("The element may not have xsi:nil."),
    "abstract": N_("The element's type is abstract, and it has no xsi:type."),
    "type": N_("The value is not of the field's type."),
    "fixed": N_("The value is not the fixed one."),
    "enumeration": N_("The value is not one of the codes."),
    "pattern": N_("The value does not follow the pattern."),
    "explicitTimezone": N_("The time zone is missing, or is not allowed."),
    "assertion": N_("An assertion does not hold."),
    "key-field": N_("A field of the key is missing."),
    **dict.fromkeys(("length", "minLength", "maxLength"), _LENGTH),
    **dict.fromkeys(("minInclusive", "maxInclusive", "minExclusive", "maxExclusive"), _RANGE),
    **dict.fromkeys(("totalDigits", "fractionDigits"), _DIGITS),
    **dict.fromkeys(("unique", "key", "id"), _DUPLICATE),
    **dict.fromkeys(("keyref", "idref"), _REFERENCE),
}


class CounterExampleRow(NamedTuple):
    """One counter-example, and what is wrong where in it."""

    file: str
    path: str
    fault: str


def counter_example_rows(t: Translator, samples: Samples) -> list[CounterExampleRow]:
    manifest = samples.counter_examples.get("invalid/manifest.json")
    entries = json.loads(manifest)["documents"] if manifest else []
    return [
        CounterExampleRow(entry["file"], entry["path"], t(FAULTS[entry["constraint"]]))
        for entry in entries
    ]
