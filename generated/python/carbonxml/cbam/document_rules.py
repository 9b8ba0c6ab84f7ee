"""Rules on a document's identifiers, lists and addresses."""

import re
from collections.abc import Iterator, Sequence

from .bindings import CbamProducerDataPackage, Installation, Product
from .countries import KNOWN, OUTSIDE_CBAM
from .figures import shown
from .rulekit import Violation, rule

_UUID = re.compile(r"[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}")
_QUARTER = re.compile(
    r"""(?<![a-z]) [QT] [ -]? 0? ([0-9]) (?= (?:[0-9]{4})? (?![0-9]) )    # Q1, T1, Q12026
    | (?<![0-9]) ([0-9]) (?:[º°o]|st|nd|rd|th)? [ ]? (?: [QT](?![a-z]) | trim | quart )  # 1T26""",
    re.IGNORECASE | re.VERBOSE,
)
_YEAR = re.compile(r"(?<![0-9])[0-9]{4}(?![0-9])")
_FISCAL = re.compile(
    r"(?<![a-pr-z])F\.?Y(?![a-z])|fiscal|financial|exerc[ií]cio|safra", re.IGNORECASE
)
_TWO_YEARS = re.compile(r"(?<![0-9])(?:20)?([2-9][0-9]) ?[-–/] ?(?:20)?([0-9]{2})(?![0-9])")


@rule(
    "cbam.count",
    "error",
    summary="Each count equals the number of installations or products that its list holds.",
    message="The count is {stated}, but the number of {element} elements is {computed}."
    " Write {computed}, or check whether one is missing or repeated.",
    fields=["Installations/@count", "Products/@count"],
)
def counts_agree(package: CbamProducerDataPackage) -> Iterator[Violation]:
    sites = package.installations
    if sites.count != (listed := len(sites.installation)):
        yield Violation(
            sites, "count", stated=shown(sites.count), computed=listed, element="Installation"
        )
    for products in (site.products for site in sites.installation):
        if products.count != (listed := len(products.product)):
            yield Violation(
                products, "count", stated=shown(products.count), computed=listed, element="Product"
            )


@rule(
    "cbam.index",
    "warning",
    summary="Indexes run 1, 2, 3 and so on, starting again in each list.",
    message="The index is {stated}, but this is number {computed} in its list. Write {computed}.",
    fields=["Installation/@index", "Product/@index"],
)
def indexes_run_from_one(package: CbamProducerDataPackage) -> Iterator[Violation]:
    sites = package.installations.installation
    lists: list[Sequence[Installation | Product]] = [sites, *(s.products.product for s in sites)]
    for items in lists:
        for position, item in enumerate(items, 1):
            if item.index != position:
                yield Violation(item, "index", stated=shown(item.index), computed=position)


@rule(
    "cbam.dataset-id",
    "warning",
    summary="DatasetId is a UUID.",
    message='DatasetId is "{stated}", which is not a UUID. Generate one: it has hexadecimal digits'
    " in groups of 8, 4, 4, 4 and 12, joined by hyphens.",
    fields=["DatasetIdentification/DatasetId"],
)
def dataset_id_is_a_uuid(package: CbamProducerDataPackage) -> Iterator[Violation]:
    dataset = package.dataset_identification
    if not _UUID.fullmatch(dataset.dataset_id.strip()):
        yield Violation(dataset, "dataset_id", stated=shown(dataset.dataset_id))


@rule(
    "cbam.period-id",
    "warning",
    summary="PeriodId names no other year or quarter than Year and Quarter do, unless it"
    " counts in fiscal years.",
    message='PeriodId is "{stated}", but Year and Quarter give {computed}. Correct the one that is'
    " wrong.",
    fields=["ReportingPeriod/PeriodId", "ReportingPeriod/Year", "ReportingPeriod/Quarter"],
)
def period_id_names_the_period(package: CbamProducerDataPackage) -> Iterator[Violation]:
    period = package.reporting_period
    year, label = period.year.year or 0, period.period_id
    # The label is free text, so only what plainly is a quarter or a year can contradict.
    quarters = {int(after or before) for after, before in _QUARTER.findall(label)}
    numbers = {int(digits) for digits in _YEAR.findall(_QUARTER.sub(" ", label))}
    years = {number for number in numbers if quarters or 1900 <= number < 2100}
    accepted = {abs(year)}
    if _names_a_fiscal_year(label):
        # It may start in any month, and be named after its first or its last calendar year.
        quarters, accepted = set(), {year - 1, year, year + 1}
    if (quarters and period.quarter not in quarters) or (years and not years & accepted):
        computed = f"{year:04}-Q{period.quarter}"
        yield Violation(period, "period_id", stated=shown(label), computed=computed)


def _names_a_fiscal_year(label: str) -> bool:
    """As `FY26 Q4` and `2025/26 Q4` do."""
    spans = _TWO_YEARS.findall(label)
    return bool(_FISCAL.search(label)) or any(int(last) == int(first) + 1 for first, last in spans)


@rule(
    "cbam.country-unknown",
    "warning",
    summary="Each country is an ISO 3166-1 alpha-2 code, or XK for Kosovo.",
    message="No country has the code {country}. Write its ISO 3166-1 alpha-2 code, such as BR for"
    " Brazil or GB for the United Kingdom.",
    fields=["Address/Country"],
)
def countries_are_known(package: CbamProducerDataPackage) -> Iterator[Violation]:
    sites = package.installations.installation
    for address in (package.operator.address, *(site.address for site in sites)):
        if address.country not in KNOWN:
            yield Violation(address, "country", country=address.country)


@rule(
    "cbam.country-scope",
    "warning",
    summary="No installation is in the EU, Iceland, Liechtenstein, Norway or Switzerland, whose"
    " goods are outside CBAM.",
    message="The installation is in {country}, and goods from there are outside CBAM. Give the"
    " country of production, or leave the installation out.",
    fields=["Installation/Address/Country"],
)
def installations_are_under_cbam(package: CbamProducerDataPackage) -> Iterator[Violation]:
    # Origin is where goods are made: the operator's head office may be anywhere.
    for site in package.installations.installation:
        if site.address.country in OUTSIDE_CBAM:
            yield Violation(site.address, "country", country=site.address.country)
