"""Turns a validator's complaints into findings that people can act on.

The validator decides what is valid. Its complaints say where to look, and the model says what is
wrong there and in the parts that it passed over. Modules load on demand, since a valid document
with a warning needs `places` alone.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...findings import Finding, ValidationReport
from ...language import Translator
from ...xml.parsing import Parsed
from ..validator import ValidatorError

if TYPE_CHECKING:
    from ...schema.model import Schema
    from ...schema_module import SchemaModule


def diagnose(
    schema: Schema,
    parsed: Parsed,
    faults: Sequence[ValidatorError],
    t: Translator,
    file: str,
    limit: int,
    *,
    lines: bool = True,
) -> ValidationReport:
    """At least one error, since the validator found `faults` (at most `limit` + 1 are given).

    Without `lines` the XML is none that the user has seen, so paths alone say where.
    """
    from .explaining import Explanation
    from .problems import DiagnosisContext

    context = DiagnosisContext(schema, parsed, t, limit, lines=lines)
    problems, maybe_more = Explanation(context, faults).problems()
    problems.sort(key=lambda problem: context.places.offset(problem.node, problem.attribute) or 0)
    findings = [
        Finding(
            severity="error",
            code=problem.code,
            message=problem.message,
            path=context.places.path(problem.node, problem.attribute),
            line=context.places.line(problem.node, problem.attribute) if lines else None,
            file=file,
        )
        for problem in problems
    ]
    findings.sort(key=lambda finding: finding.line or 0)
    return ValidationReport(tuple(findings[:limit]), maybe_more or len(findings) > limit)


def unknown_root(
    parsed: Parsed,
    accepted: Sequence[SchemaModule],
    known: Sequence[SchemaModule],
    t: Translator,
    file: str,
) -> Finding:
    """The root is in none of the `accepted` formats; it may be in another of the `known` ones."""
    from .roots import wrong_root

    return wrong_root(parsed, accepted, known, t, file)
