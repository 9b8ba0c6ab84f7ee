"""Defines what a validator is given, and what it answers."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..xml.parsing import Node

#: Schema files get URLs under this one, which only the engines' own resolvers can open.
BASE_URL = "http://schema.invalid/"
#: libxml2 is slow to word an error about an enumeration of this many values.
LONG_CODE_LIST = 500
_DERIVED_FROM_QNAME = re.compile(rb'(base|itemType|memberTypes)="[^"]*\b(QName|NOTATION)\b')


class LenientFields(NamedTuple):
    """The fields of one primitive type in whose values libxml2 overlooks stray characters."""

    primitive: str
    #: The type is a member of a union, whose reader keeps a text that it cannot convert.
    is_in_union: bool
    #: The elements that can hold such a value.
    tags: Sequence[str]
    #: The attributes of theirs that can. With none, it is their text.
    attributes: Sequence[str] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Bundle:
    """A schema as self-contained UTF-8 files in one folder."""

    entry: str
    files: Mapping[str, bytes]
    engine: Literal["libxml2", "xmlschema-1.0", "xmlschema-1.1"] = "libxml2"
    #: The elements that can hold an IDREF, or an ID as text. libxml2 checks neither.
    reference_tags: tuple[str, ...] = ()
    #: The local names of the attributes that can hold an ID.
    id_attributes: tuple[str, ...] = ()
    #: The elements whose children libxml2 may miscount.
    counted_tags: tuple[str, ...] = ()
    #: The elements in which libxml2 may overlook a fault, so the model checks them too.
    suspect_tags: tuple[str, ...] = ()
    #: The elements of mixed content whose fixed value forbids children, which libxml2 allows.
    childless_tags: tuple[str, ...] = ()
    #: Regular expressions. The model checks the whole of a document in which one is found.
    suspect_texts: tuple[str, ...] = ()
    #: The model checks an element that has a stray character in one of these.
    lenient_fields: tuple[LenientFields, ...] = ()
    #: A type has so many optional elements that libxml2 is given its sequences as choices.
    has_wide_sequences: bool = False


def may_have_long_code_lists(bundle: Bundle) -> bool:
    """False too if their codes could be QNames, which only an engine can compare."""
    files = bundle.files.values()
    if all(data.count(b"enumeration value=") < LONG_CODE_LIST for data in files):
        return False
    return not any(map(_DERIVED_FROM_QNAME.search, files))


class ValidatorError(NamedTuple):
    """A validation error in the engine's own words."""

    #: libxml2's error name (`SCHEMAV_…`), xmlschema's class of validator, `ID`, `IDREF` or `COUNT`.
    kind: str
    message: str
    #: The engine's XPath to the element. After hundreds of errors there may be no path or node.
    path: str | None = None
    node: Node | None = None
