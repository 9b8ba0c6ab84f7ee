"""Rules that hold a report against the request with its monitoring plan."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TypeAlias, TypeVar

from ._aviation import fuels_of
from ._plans import StreamPlan, stream_plans
from .bindings import (
    AviationEmissions,
    Co2Emissions,
    CombustionPlan,
    EuEtsReport,
    EuEtsRequest,
    InstallationDescription,
    MassBalancePlan,
    N2oEmissions,
    ProcessPlan,
    RelativeSize,
)
from .rulekit import Violation, rule

_Section = TypeVar("_Section", Co2Emissions, N2oEmissions, AviationEmissions)
#: An object, its field, the position in that field, and the name given there.
_Mention: TypeAlias = tuple[object, str, int, str | None]

_STANDARD_FUELS = ("Jet Kerosine", "Jet Gasoline", "Aviation Gasoline")
_NAMES_SHOWN = 8


@rule(
    "ets.request-kind",
    "error",
    summary="A report and its request are both for an installation, or both for aviation.",
    message="One of this report and the request {request} is for an installation, and the other "
    "for an aircraft operator. Check the report against its own request.",
    fields=("InstallationEmissionsReportDetails", "AviationEmissionsReportDetails"),
)
def request_kind(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    installation = report.installation_emissions_report_details
    if (installation is None) != (_site(request) is None):
        section = installation or report.aviation_emissions_report_details
        yield Violation(section, request=_reference(request))


@rule(
    "ets.request-reference",
    "warning",
    summary="A report cites the request that it is checked against.",
    message="The report cites {cited}, but the request is {request}. Add that reference, or check "
    "the report against the request that it cites.",
    fields=("/EUETSReport/DocumentProperties/ParentDocumentReference",),
)
def request_reference(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    properties = report.document_properties
    if _reference(request) not in (cited := properties.parent_document_reference):
        yield Violation(
            properties,
            "parent_document_reference",
            cited=_listed(cited),
            request=_reference(request),
        )


@rule(
    "ets.source-stream-reference",
    "error",
    summary="Every source stream in a report is described in its request.",
    message='The request {request} has no source stream "{name}". Use one of its names ({known}), '
    "or update the monitoring plan.",
    fields=("EmissionsReportCO2Details/SourceStreamReference",),
)
def source_stream_reference(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    if site := _site(request):
        mentions = (
            (entry, "source_stream_reference", 0, entry.source_stream_reference)
            for entry in _entries(report, request)
        )
        names = (stream.source_stream_name for stream in site.source_stream_data)
        yield from _unknown(mentions, names, request)


@rule(
    "ets.unit-reference",
    "error",
    summary="Every installation unit in a report is described in its request.",
    message='The request {request} has no unit "{name}". Use one of its names ({known}), or update '
    "the monitoring plan.",
    fields=("InstallationUnitReference",),
)
def unit_reference(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    if site := _site(request):
        mentions = (
            (entry, "installation_unit_reference", index, name)
            for entry in _entries(report, request)
            for index, name in enumerate(entry.installation_unit_reference)
        )
        names = (unit.installation_unit_name for unit in site.installation_unit)
        yield from _unknown(mentions, names, request)


@rule(
    "ets.stack-reference",
    "error",
    summary="Every stack in a report is described in its request.",
    message='The request {request} has no stack "{name}". Use one of its names ({known}), or '
    "update the monitoring plan.",
    fields=("SourceStreamStackReference", "StackEmissionsSourceReference"),
)
def stack_reference(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    site, installation = _site(request), report.installation_emissions_report_details
    if site and installation:
        mentions: list[_Mention] = [
            (entry, "source_stream_stack_reference", 0, entry.source_stream_stack_reference)
            for entry in _entries(report, request)
        ]
        mentions += (
            (source, "stack_emissions_source_reference", 0, source.stack_emissions_source_reference)
            for n2o in _under([installation.emissions_report_n2o_details], report, request)
            for source in n2o.n2o_emission_data
        )
        names = (stack.stack_emissions_name for stack in site.stack_emissions)
        yield from _unknown(mentions, names, request)


@rule(
    "ets.aircraft-type-reference",
    "warning",
    summary="Every aircraft type in a report is in the fleet of its request.",
    message="The fleet in {request} has no type {name}. Use one of its types ({known}), or tell "
    "the competent authority of the new type.",
    fields=("AircraftTypeReference",),
)
def aircraft_type_reference(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    if (operation := request.operations_details.aviation_operation_details) is None:
        return
    fleet = operation.aviation_description_data.emission_sources_data.aircraft_types_data
    for aviation in _under([report.aviation_emissions_report_details], report, request):
        mentions: list[_Mention] = [
            (aircraft, "aircraft_type_reference", 0, aircraft.aircraft_type_reference)
            for aircraft in aviation.aircraft_data
        ]
        if fuels := aviation.aviation_total_emissions_data:
            mentions += (
                (use, "aircraft_type_reference", index, name)
                for use in fuels.fuel_use_per_aircraft_type
                for index, name in enumerate(use.aircraft_type_reference)
            )
        yield from _unknown(mentions, (kind.generic_aircraft_type for kind in fleet), request)


@rule(
    "ets.fuel-reference",
    "warning",
    summary="Where a request lists its fuels, a report uses those or the three standard ones.",
    message='"{name}" is neither a standard fuel nor one in {request}. Use one of these names '
    "({known}), or update the monitoring plan.",
    fields=("FuelsUsedData/NameOfFuel",),
)
def fuel_reference(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    operation = request.operations_details.aviation_operation_details
    plan = operation.annual_emissions_monitoring_plan_data if operation else None
    applies = _under([report.aviation_emissions_report_details], report, request)
    if plan and plan.uncertainty_assessment_data and applies:
        planned = plan.uncertainty_assessment_data.source_stream_uncertainty
        names = [*(fuel.aviation_source_stream_name for fuel in planned), *_STANDARD_FUELS]
        mentions = ((fuel, "name_of_fuel", 0, fuel.name_of_fuel) for fuel in fuels_of(report))
        yield from _unknown(mentions, names, request)


@rule(
    "ets.planned-method",
    "warning",
    summary="A source stream is calculated by the method, and on the side of a mass balance, that "
    "its request plans.",
    message="{name} is reported as {stated}, but {request} plans it as {planned}. Follow the plan, "
    "or update it.",
    fields=("EmissionsReportCO2Details", "MassBalanceElementReference"),
)
def planned_method(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    planned: dict[str | None, set[str]] = defaultdict(set)
    for plan in _stream_plans(request):
        planned[plan.source_stream_reference].add(_planned_method(plan))
    for entry in _entries(report, request):
        name, stated = entry.source_stream_reference, _reported_method(entry)
        if stated and name in planned and stated not in planned[name]:
            methods = ", ".join(sorted(planned[name]))
            yield Violation(
                entry, name=name, stated=stated, planned=methods, request=_reference(request)
            )


@rule(
    "ets.source-stream-missing",
    "warning",
    summary="Every source stream that a request calculates is in the report.",
    message="{request} plans the source stream {name}, but the report leaves it out. Add it, with "
    "zero emissions if none was used. For an unused minor or de minimis one, it is enough to name "
    "it in the AdditionalInformation of ReportDetails.",
    fields=("EmissionsReportCO2Details",),
)
def source_stream_missing(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    installation = report.installation_emissions_report_details
    if installation is None:
        return
    seen = {entry.source_stream_reference for entry in installation.emissions_report_co2_details}
    notes = report.report_details.additional_information
    remarks = "\n".join(note.additional_information_details for note in notes)
    for plan in _stream_plans(request):
        name = plan.source_stream_reference
        is_explained = plan.relative_size is not RelativeSize.MAJOR and name in remarks
        if name not in seen and not is_explained:
            seen.add(name)
            yield Violation(installation, name=name, request=_reference(request))


def _reference(request: EuEtsRequest) -> str:
    return request.document_properties.document_reference


def _site(request: EuEtsRequest) -> InstallationDescription | None:
    installation = request.operations_details.installation_operation_details
    return installation.installation_description if installation else None


def _stream_plans(request: EuEtsRequest) -> list[StreamPlan]:
    installation = request.operations_details.installation_operation_details
    return stream_plans(installation.monitoring_plan_data_co2) if installation else []


def _entries(report: EuEtsReport, request: EuEtsRequest) -> list[Co2Emissions]:
    installation = report.installation_emissions_report_details
    return _under(
        installation.emissions_report_co2_details if installation else [], report, request
    )


def _under(
    sections: Sequence[_Section | None], report: EuEtsReport, request: EuEtsRequest
) -> list[_Section]:
    """Without the sections that say they follow only other plans among those the report cites."""
    cited, own = set(report.document_properties.parent_document_reference), _reference(request)
    others = cited - {own} if own in cited else set()
    return [
        section
        for section in sections
        if section is not None
        and not (
            section.parent_document_reference
            and others.issuperset(section.parent_document_reference)
        )
    ]


def _unknown(
    mentions: Iterable[_Mention], names: Iterable[str], request: EuEtsRequest
) -> Iterator[Violation]:
    known = dict.fromkeys(names)
    by_any_case = {name.casefold(): name for name in known}
    for target, field, index, name in mentions:
        if name is not None and name not in known:
            offered = by_any_case.get(name.casefold()) or _listed(known)
            yield Violation(
                target, field, index, name=name, known=offered, request=_reference(request)
            )


def _listed(names: Iterable[str]) -> str:
    first = list(islice(names, _NAMES_SHOWN + 1))
    return ", ".join([*first[:_NAMES_SHOWN], "…"] if len(first) > _NAMES_SHOWN else first) or "–"


def _planned_method(plan: StreamPlan) -> str:
    if isinstance(plan, MassBalancePlan):
        return f"MassBalance ({plan.type_of_mass_balance_element})"
    if isinstance(plan, CombustionPlan):
        return "Combustion"
    return "Process" if isinstance(plan, ProcessPlan) else "CalculatedCatalyticCracker"


def _reported_method(entry: Co2Emissions) -> str | None:
    if entry.mass_balance:
        return f"MassBalance ({entry.mass_balance.mass_balance_element_reference})"
    if entry.combustion:
        return "Combustion"
    return "Process" if entry.process else None
