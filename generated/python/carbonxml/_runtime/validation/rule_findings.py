"""Runs a schema's rules on a valid document, and turns their violations into findings."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from ..findings import Finding, Refusal, ValidationReport
from ..language import Translator
from ..rules import Violation
from ..schema_module import SchemaModule
from ..xml.parsing import Limits, Parsed

_LONGEST_VALUE = 300


def apply_rules(
    schema_module: SchemaModule,
    parsed: Parsed,
    related: Sequence[object],
    file: str,
    t: Translator,
    limits: Limits,
) -> ValidationReport:
    """The rule violations of a valid document. Rules may compare it with the `related` ones."""
    document = schema_module.read(parsed, limits)
    # Errors come first, so that the cap never makes a document look acceptable.
    rules = sorted(schema_module.rules, key=lambda rule: rule.severity != "error")
    found = (
        (rule, violation) for rule in rules for violation in rule.violations(document, related)
    )
    broken = list(islice(found, limits.max_findings + 1))
    if not broken:
        return ValidationReport()
    from .diagnosis.positions import Positions

    kept = broken[: limits.max_findings]
    positions = Positions(schema_module.schema, parsed)
    nodes = schema_module.locator.locate(
        document, parsed.root, (violation for _, violation in kept)
    )
    findings = []
    for (rule, violation), (node, attribute) in zip(kept, nodes, strict=True):
        finding = Finding(
            severity=rule.severity,
            code=rule.code,
            message=t(rule.message, **message_values(violation)),
            path=positions.path(node, attribute),
            line=positions.line(node, attribute),
            file=file,
        )
        findings.append(finding)
    findings.sort(key=lambda finding: finding.line or 0)
    return ValidationReport(tuple(findings), len(broken) > len(kept))


def message_values(violation: Violation) -> dict[str, str]:
    """What fills in the placeholders of the rule's message."""
    return {name: _shown(value) for name, value in violation.values.items()}


def _shown(value: object) -> str:
    """A value in a rule's message: on one line, and short whatever the document holds."""
    from ..binding.format_values import plain_text
    from .diagnosis.quoting import visible

    try:
        text = plain_text(value)
    except Refusal:
        text = str(value)
    text = visible(text[:_LONGEST_VALUE])
    if len(text) < _LONGEST_VALUE:
        return text
    return text[: _LONGEST_VALUE - 1] + "…"
