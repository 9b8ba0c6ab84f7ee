"""A report's totals, and how a stated figure is held against a computed one."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from ._figures import THOUSAND, THOUSANDTH, Figure, rounded
from .bindings import EmissionUnit, EuEtsReport, Pollutant, PollutantTotal
from .rulekit import Violation


def totals_of(report: EuEtsReport, gas: Pollutant) -> list[PollutantTotal]:
    return [one for one in report.report_details.total_emissions_details if one.pollutant is gas]


def co2_tonnes(value: Decimal, unit: EmissionUnit) -> Figure:
    return rounded(value).times(THOUSANDTH) if unit is EmissionUnit.KILOGRAMS else rounded(value)


def in_unit(tonnes: Figure, unit: EmissionUnit) -> Figure:
    return tonnes.times(THOUSAND) if unit is EmissionUnit.KILOGRAMS else tonnes


def mismatch(target: object, field: str, computed: Figure, **values: object) -> Iterator[Violation]:
    """A violation with `stated` and `computed`, unless rounding explains the difference."""
    stated: Decimal = getattr(target, field)
    if rounded(stated).differs(computed):
        yield Violation(target, field, stated=stated, computed=computed.shown(stated), **values)


def total_mismatch(report: EuEtsReport, gas: Pollutant, tonnes: Figure) -> Iterator[Violation]:
    for stated in totals_of(report, gas):
        unit = stated.emission_metric
        yield from mismatch(stated, "total_emissions", in_unit(tonnes, unit), unit=unit)
