"""Rules on dates."""

from __future__ import annotations

from collections.abc import Iterator

from xsdata.models.datatype import XmlDate

from .bindings import EuEtsReport, EuEtsRequest
from .rulekit import Violation, rule


@rule(
    "ets.date-order",
    "error",
    summary="A period does not end before it starts.",
    message="The period ends on {end}, before it starts on {start}. Correct one of the two dates.",
    fields=(
        "PermitDetails/ValidityEnd",
        "InstallationStatus/EndDate",
        "AircraftData/EndDate",
        "Qualification/QualificationValidityEndDate",
    ),
)
def date_order(document: EuEtsRequest | EuEtsReport) -> Iterator[Violation]:
    if isinstance(document, EuEtsRequest):
        if permit := document.permit_details:
            yield from _backwards(permit, "validity_end", permit.validity_start)
        installation = document.operations_details.installation_operation_details
        if installation and (status := installation.installation_description.installation_status):
            yield from _backwards(status, "end_date", status.start_date)
        return
    aviation = document.aviation_emissions_report_details
    if aviation:
        for aircraft in aviation.aircraft_data:
            yield from _backwards(aircraft, "end_date", aircraft.starting_date)
    verification = document.verification_information
    if verification:
        for verifier in verification.verifier_information:
            for held in verifier.qualification:
                start = held.qualification_validity_start_date
                yield from _backwards(held, "qualification_validity_end_date", start)


@rule(
    "ets.fleet-date",
    "warning",
    summary="The dates on which an aircraft joined and left the fleet are in the reporting year.",
    message="{date} is outside the reporting year {year}. Give this date only if the aircraft "
    "joined or left the fleet during that year.",
    fields=("AircraftData/StartingDate", "AircraftData/EndDate"),
)
def fleet_date(report: EuEtsReport) -> Iterator[Violation]:
    aviation, year = report.aviation_emissions_report_details, report.report_details.reporting_year
    if aviation:
        for aircraft in aviation.aircraft_data:
            for field, date in (
                ("starting_date", aircraft.starting_date),
                ("end_date", aircraft.end_date),
            ):
                if date is not None and date.year != year.year:
                    yield Violation(aircraft, field, date=date, year=year)


@rule(
    "ets.permit-period",
    "warning",
    summary="The permit in the request is valid for at least part of the reporting year.",
    message="The report is for {year}, but the permit in {request} covers {period}. Correct the "
    "year, or check the report against the request that applied then.",
    fields=("ReportDetails/ReportingYear",),
)
def permit_period(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    permit, year = request.permit_details, report.report_details.reporting_year.year
    if permit is None or year is None:
        return
    start, end = permit.validity_start, permit.validity_end
    if year < start.year or (end is not None and year > end.year):
        yield Violation(
            report.report_details,
            "reporting_year",
            year=year,
            request=request.document_properties.document_reference,
            period=f"{start} – {end or '…'}",
        )


def _backwards(period: object, field: str, start: XmlDate | None) -> Iterator[Violation]:
    end: XmlDate | None = getattr(period, field)
    if start is not None and end is not None and _day(end) < _day(start):
        yield Violation(period, field, start=start, end=end)


def _day(date: XmlDate) -> tuple[int, int, int]:
    """The calendar day as written. datetime.date would refuse a year past 9999."""
    return date.year, date.month, date.day
