"""Rules on whether names, identifiers and version numbers identify anything."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from ._identifiers import FORMAT_VERSION, SCHEMA_VERSION
from .bindings import CbamProducerDataPackage
from .figures import shown
from .products import products_of
from .rulekit import Violation, rule

_LETTER_OR_DIGIT = re.compile(r"[^\W_]")
_THIS_VERSION = re.compile(r"0*2(\.0+(\.[0-9]+)*)?")


@rule(
    "cbam.blank",
    "warning",
    summary="The operator, each installation and each product have their identifier and name.",
    message="{element} is empty, or has no letter or digit. Fill it in: the importer needs it to"
    " tell whose data this is, and to match it from one quarter to the next.",
    fields=[
        "Operator/OperatorId",
        "Operator/OperatorName",
        "Installation/InstallationId",
        "Installation/InstallationName",
        "Product/ProductId",
    ],
)
def names_are_given(package: CbamProducerDataPackage) -> Iterator[Violation]:
    sites = package.installations.installation
    named: list[tuple[Sequence[object], str]] = [
        ([package.operator], "operator_id"),
        ([package.operator], "operator_name"),
        (sites, "installation_id"),
        (sites, "installation_name"),
        (products_of(package), "product_id"),
    ]
    for owners, field in named:
        for owner in owners:
            if not _LETTER_OR_DIGIT.search(getattr(owner, field)):
                yield Violation(owner, field, element=field.title().replace("_", ""))


@rule(
    "cbam.id-lookalike",
    "warning",
    summary="No two installations or products have identifiers that differ only in spaces,"
    " invisible characters or capitals.",
    message='"{stated}" differs from the earlier "{earlier}" only in spaces, invisible characters'
    " or capitals. If it was entered twice, remove one. If not, give each a distinct identifier.",
    fields=["Installation/InstallationId", "Product/ProductId"],
)
def identifiers_look_different(package: CbamProducerDataPackage) -> Iterator[Violation]:
    lists: dict[str, Sequence[object]] = {
        "installation_id": package.installations.installation,
        "product_id": products_of(package),
    }
    for field, owners in lists.items():
        seen: dict[str, str] = {}
        for owner in owners:
            identifier = getattr(owner, field)
            appearance = _appearance(identifier)
            earlier = seen.setdefault(appearance, identifier)
            if appearance and earlier != identifier:
                yield Violation(owner, field, stated=identifier[:60], earlier=earlier[:60])


def _appearance(identifier: str) -> str:
    if not identifier.isascii():
        normal = unicodedata.normalize("NFKC", identifier)
        identifier = "".join(c for c in normal if unicodedata.category(c) != "Cf")
    return " ".join(identifier.casefold().split())


@rule(
    "cbam.version",
    "warning",
    summary="The document states the versions of the format and the schema that it follows.",
    message="{attribute} is {stated}, but this document follows {expected}. Write {expected}."
    " Revisions of your data are numbered in DatasetIdentification instead.",
    fields=["/CBAMProducerDataPackage/@version", "/CBAMProducerDataPackage/@schemaVersion"],
)
def versions_are_this_formats(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for field, attribute, expected in (
        ("version", "version", FORMAT_VERSION),
        ("schema_version", "schemaVersion", SCHEMA_VERSION),
    ):
        stated = getattr(package, field)
        if not _THIS_VERSION.fullmatch(stated):
            yield Violation(
                package, field, attribute=attribute, stated=shown(stated), expected=expected
            )
