"""Rules on who verified a report."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .bindings import EuEtsReport
from .rulekit import Violation, rule

# The list of statuses is open, so this goes by the first word, or the first after an adverb.
_VERIFIED = re.compile(r"((?!par[tc])\w+(ly|mente) )?(verified|verificad[oa])\b", re.IGNORECASE)


@rule(
    "ets.verifier-missing",
    "warning",
    summary="A report that is marked as verified names its verifier.",
    message='The status is "{status}", but the report names no verifier. Add '
    "VerificationInformation, or say that the report is not yet verified.",
    fields=("ReportDetails/VerificationStatus",),
)
def verifier_missing(report: EuEtsReport) -> Iterator[Violation]:
    status = report.report_details.verification_status
    if report.verification_information is None and _VERIFIED.match(status.strip()):
        yield Violation(report.report_details, "verification_status", status=status)


@rule(
    "ets.accreditation-expired",
    "warning",
    summary="A verifier's accreditation lasts beyond the reporting year, when verification ends.",
    message="The verifier's accreditation ended on {end}, before the emissions of {year} could be "
    "verified. Add the renewed accreditation, or correct the date.",
    fields=("Qualification/QualificationValidityEndDate",),
)
def accreditation_expired(report: EuEtsReport) -> Iterator[Violation]:
    year = report.report_details.reporting_year.year
    if report.verification_information is None or year is None:
        return
    for verifier in report.verification_information.verifier_information:
        expired = []
        for held in verifier.qualification:
            end = held.qualification_validity_end_date
            if end is not None and end.year <= year:
                expired.append(((end.year, end.month, end.day), end, held))
        if expired and len(expired) == len(verifier.qualification):
            _, end, latest = max(expired, key=lambda entry: entry[0])
            yield Violation(latest, "qualification_validity_end_date", end=end, year=year)
