"""Combines the quarters of an operator into a year, for each installation and product."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any

from .bindings import (
    CbamProducerDataPackage,
    DatasetStatus,
    DeterminationType,
    MeasurementUnit,
    SpecificEmissionsUnit,
)
from .figures import EXACT, ZERO, quotient, rounded
from .products import BASE_UNIT, to_base
from .spreadsheet import rows

_Row = dict[str, Any]
#: The rows that stand for one product, by quarter. A quarter has several when its files disagree.
_Quarters = dict[int, list[_Row]]

_PARTS = ("direct", "indirect", "precursor")
#: What two files of one version must agree on.
_FACTS = (
    "cn_code",
    "quantity_type",
    "quantity",
    "quantity_unit",
    *(f"{part}_specific" for part in _PARTS),
    *(f"{part}_unit" for part in _PARTS),
)
_FIGURES = (
    "quantity",
    "quantity_unit",
    *(f"{part}_specific" for part in (*_PARTS, "total")),
    "specific_unit",
    *(f"{part}_tco2e" for part in (*_PARTS, "total", "cbam")),
)


def combine_quarters(packages: Iterable[CbamProducerDataPackage]) -> list[dict[str, object]]:
    """One row for each operator, year, installation and product, weighted by quantity.

    The result is arithmetic on what the files state. It is not a verified figure.

    Of the files for one quarter, the highest version is used, and a final one before a draft of
    the same version. `problems` names what to look at, with its quarters, as in
    `no-file Q2; draft Q4`. With `conflict`, `mixed-units` or `mixed-quantity-types`, the figures
    are None. The order of the files makes no difference.

    Raises:
        ValueError: A product has no total yet, because `complete` has not been called.
    """
    years: dict[tuple[str, int], dict[int, list[CbamProducerDataPackage]]] = {}
    for package in packages:
        period = package.reporting_period
        quarters = years.setdefault((package.operator.operator_id, period.year.year or 0), {})
        quarters.setdefault(period.quarter, []).append(package)
    return [row for key in sorted(years) for row in _year_rows(years[key])]


def _year_rows(files: dict[int, list[CbamProducerDataPackage]]) -> Iterator[_Row]:
    products: dict[tuple[object, object], _Quarters] = defaultdict(dict)
    for quarter in sorted(files):
        for package in _latest(files[quarter]):
            for row in rows(package):
                found = products[row["installation_id"], row["product_id"]].setdefault(quarter, [])
                if not any(all(row[name] == other[name] for name in _FACTS) for other in found):
                    found.append(row)
    for key in sorted(products):
        yield _product_row(products[key], set(files))


def _latest(packages: list[CbamProducerDataPackage]) -> list[CbamProducerDataPackage]:
    """The files of the highest version. Goods and electricity may come in one each."""
    best = max(map(_rank, packages))
    latest = [package for package in packages if _rank(package) == best]
    return sorted(latest, key=lambda package: package.dataset_identification.dataset_id)


def _rank(package: CbamProducerDataPackage) -> tuple[list[Decimal], bool]:
    """1.10 comes after 1.9, and 2 is the same as 2.0."""
    dataset = package.dataset_identification
    numbers = [Decimal(number) for number in dataset.version.split(".")]
    while numbers and not numbers[-1]:
        numbers.pop()
    return numbers, dataset.dataset_status == DatasetStatus.FINAL


def _product_row(quarters: _Quarters, filed: set[int]) -> _Row:
    used = [row for found in quarters.values() for row in found]
    last = used[-1]
    names = ("operator_id", "operator_name", "year", "installation_id", "product_id")
    row = {name: last[name] for name in names}
    for name in ("cn_code", "quantity_type"):
        row[name] = last[name] if len(_stated(used, name)) == 1 else None
    row["quarters"] = "; ".join(
        f"Q{quarter} v{found[0]['dataset_version']}" for quarter, found in quarters.items()
    )
    obstacles = _obstacles(quarters, used)
    row |= dict.fromkeys(_FIGURES)
    if not obstacles:
        row |= _figures(used)
    row["problems"] = "; ".join([*obstacles, *_cautions(used, filed)])
    return row


def _stated(used: list[_Row], name: str) -> set[Any]:
    return {row[name] for row in used}


def _in_quarters(problem: str, quarters: Iterable[int]) -> list[str]:
    names = [f"Q{quarter}" for quarter in sorted(set(quarters))]
    return [" ".join([problem, *names])] if names else []


def _obstacles(quarters: _Quarters, used: list[_Row]) -> list[str]:
    """The problems that leave nothing to add up without a guess."""
    problems = _in_quarters("conflict", (q for q, found in quarters.items() if len(found) > 1))
    units = {row[f"{name}_unit"] for row in used for name in ("quantity", *_PARTS)}
    if len({BASE_UNIT[unit] for unit in units if unit}) > 1:
        problems.append("mixed-units")
    if len(_stated(used, "quantity_type")) > 1:
        problems.append("mixed-quantity-types")
    return problems


def _cautions(used: list[_Row], filed: set[int]) -> list[str]:
    """The problems that leave the figures standing, for the quarters that they cover."""

    def where(name: str, value: object) -> list[int]:
        return [row["quarter"] for row in used if row[name] == value]

    default = DeterminationType.DEFAULT
    defaults = where("direct_determination", default) + where("indirect_determination", default)
    problems = [
        *_in_quarters("no-file", {1, 2, 3, 4} - filed),
        *_in_quarters("not-listed", filed - _stated(used, "quarter")),
        *_in_quarters("draft", where("dataset_status", DatasetStatus.DRAFT)),
        *_in_quarters("no-status", where("dataset_status", None)),
        *_in_quarters("default-values", defaults),
    ]
    if len(_stated(used, "cn_code")) > 1:
        problems.append("mixed-cn-codes")
    return problems


def _figures(used: list[_Row]) -> _Row:
    """The total is the sum of the parts, since a stated one may leave out indirect emissions."""
    quantities = [to_base(row["quantity"], row["quantity_unit"]) for row in used]
    quantity, unit = _sum(quantities), BASE_UNIT[used[0]["quantity_unit"]]
    emitted = {}
    for part in _PARTS:
        specifics = [row[f"{part}_specific"] or ZERO for row in used]
        emitted[part] = _sum(map(EXACT.multiply, quantities, specifics))
    emitted["total"] = _sum(emitted.values())
    per_unit = SpecificEmissionsUnit.TCO2E_PER_MWH
    if unit is MeasurementUnit.TONNE:
        per_unit = SpecificEmissionsUnit.TCO2E_PER_TONNE
    figures: _Row = {
        "quantity": rounded(quantity),
        "quantity_unit": unit,
        "specific_unit": per_unit,
    }
    for part, tonnes in emitted.items():
        figures[f"{part}_tco2e"] = rounded(tonnes)
        figures[f"{part}_specific"] = rounded(quotient(tonnes, quantity)) if quantity else None
    if None not in _stated(used, "cbam_tco2e"):
        figures["cbam_tco2e"] = rounded(_sum(row["cbam_tco2e"] for row in used))
    return figures


def _sum(values: Iterable[Decimal]) -> Decimal:
    total = ZERO
    for value in values:
        total = EXACT.add(total, value)
    return total
