"""Rules on a document's dates and status. They compare its own dates, and never read the clock."""

from collections.abc import Iterator
from datetime import date

from xsdata.models.datatype import XmlDate

from .bindings import CalculationStatus, CbamProducerDataPackage, DatasetStatus
from .figures import shown
from .products import products_of
from .rulekit import Violation, rule

#: CBAM began in October 2023. The last year is only far enough away to show a typing slip.
_FIRST_YEAR, _LAST_YEAR = 2023, 2050
#: How many years before and after its period a dataset may be generated.
_YEARS_BEFORE, _YEARS_AFTER = 1, 5
_LAST_DAYS = {1: (3, 31), 2: (6, 30), 3: (9, 30), 4: (12, 31)}
_UNFINISHED = (CalculationStatus.NOT_CALCULATED, CalculationStatus.DRAFT)


@rule(
    "cbam.year",
    "warning",
    summary="The year is between 2023, when CBAM began, and 2050.",
    message="The year is {year}, but one from {first}, when CBAM began, to {last} is expected. Look"
    " for a mistyped digit, or two that are swapped: the dataset was generated on {generated}.",
    fields=["ReportingPeriod/Year"],
)
def year_is_under_cbam(package: CbamProducerDataPackage) -> Iterator[Violation]:
    if _quarter_end(package) is None:
        yield Violation(
            package.reporting_period,
            "year",
            year=package.reporting_period.year.year,
            first=_FIRST_YEAR,
            last=_LAST_YEAR,
            generated=package.dataset_identification.generation_date,
        )


@rule(
    "cbam.generation-date",
    "warning",
    summary="A dataset is generated at most one year before the year of its period, and five"
    " after.",
    message="The dataset was generated on {generated}, but for a period in {year} a date from"
    " {first} to {last} is expected. One of the two years is probably mistyped.",
    fields=["DatasetIdentification/GenerationDate", "ReportingPeriod/Year"],
)
def generated_near_the_period(package: CbamProducerDataPackage) -> Iterator[Violation]:
    dataset, end = package.dataset_identification, _quarter_end(package)
    if end and not _is_near(dataset.generation_date, end):
        yield Violation(
            dataset,
            "generation_date",
            generated=dataset.generation_date,
            year=end.year,
            first=end.year - _YEARS_BEFORE,
            last=end.year + _YEARS_AFTER,
        )


@rule(
    "cbam.deadline",
    "warning",
    summary="The submission deadline is not before the quarter ends, nor over five years later.",
    message="The deadline is {deadline}, but one after the quarter's end on {end}, and by {last},"
    " is expected. Check its year, and whether day and month are swapped.",
    fields=["ReportingPeriod/SubmissionDeadline"],
)
def deadline_follows_the_period(package: CbamProducerDataPackage) -> Iterator[Violation]:
    period, end = package.reporting_period, _quarter_end(package)
    deadline = period.submission_deadline
    if end and deadline and (_is_before(deadline, end) or not _is_near(deadline, end)):
        last = end.year + _YEARS_AFTER
        yield Violation(period, "submission_deadline", deadline=deadline, end=str(end), last=last)


@rule(
    "cbam.final-early",
    "warning",
    summary="A final dataset is not generated before its quarter ends.",
    message="The dataset is final, but it was generated on {generated}, before its quarter ends on"
    " {end}. Mark it as draft, or correct the date, the year or the quarter.",
    fields=["DatasetIdentification/DatasetStatus", "DatasetIdentification/GenerationDate"],
)
def final_after_the_period(package: CbamProducerDataPackage) -> Iterator[Violation]:
    dataset, end = package.dataset_identification, _quarter_end(package)
    if end is None or dataset.dataset_status is not DatasetStatus.FINAL:
        return
    generated = dataset.generation_date
    if _is_before(generated, end) and _is_near(generated, end):
        yield Violation(dataset, "dataset_status", generated=generated, end=str(end))


@rule(
    "cbam.final-unfinished",
    "warning",
    summary="A final dataset has no product whose calculation is a draft or not begun.",
    message="The dataset is final, but the calculation of {product} is {status}, where calculated,"
    " verified or locked is expected. Finish it and update its status, or mark the dataset as"
    " draft.",
    fields=["CalculationMetadata/Status", "DatasetIdentification/DatasetStatus"],
)
def final_products_are_calculated(package: CbamProducerDataPackage) -> Iterator[Violation]:
    if package.dataset_identification.dataset_status is not DatasetStatus.FINAL:
        return
    for product in products_of(package):
        calculation = product.calculation_metadata
        if calculation and calculation.status in _UNFINISHED:
            name = shown(product.product_id)
            yield Violation(calculation, "status", product=name, status=calculation.status)


def _quarter_end(package: CbamProducerDataPackage) -> date | None:
    """The last day of the period. None when its year cannot be right."""
    period = package.reporting_period
    year = period.year.year or 0
    return date(year, *_LAST_DAYS[period.quarter]) if _FIRST_YEAR <= year <= _LAST_YEAR else None


def _is_before(day: XmlDate, end: date) -> bool:
    return (day.year, day.month, day.day) < (end.year, end.month, end.day)


def _is_near(day: XmlDate, end: date) -> bool:
    return end.year - _YEARS_BEFORE <= day.year <= end.year + _YEARS_AFTER
