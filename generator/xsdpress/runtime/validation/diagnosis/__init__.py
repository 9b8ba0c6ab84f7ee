"""Turns a validator's errors into findings that people can act on.

The validator decides what is valid. Its errors say where to look, and the model says what is
wrong there and in the parts that it passed over. Modules load on demand, since a valid document
with a warning needs `positions` alone.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...findings import Finding, ValidationReport
from ...garbage import collector_paused
from ...language import Translator
from ...xml.parsing import Parsed
from ..validator import ValidatorError

if TYPE_CHECKING:
    from ...schema.model import Schema
    from ...schema_module import SchemaModule
    from .resuming import Validate


def diagnose(
    schema: Schema,
    parsed: Parsed,
    errors: Sequence[ValidatorError],
    t: Translator,
    file: str,
    limit: int,
    *,
    lines: bool = True,
    validate: Validate | None = None,
) -> ValidationReport:
    """Explains the validator's `errors`, at most `limit` + 1 of them, in at least one finding.

    Pass `lines=False` for XML that the user has not seen: paths alone then say where. With
    `validate`, a large document is quicker to explain.
    """
    from .explaining import Explanation
    from .problems import DiagnosisContext

    context = DiagnosisContext(schema, parsed, t, limit, lines=lines)
    positions = context.positions
    with collector_paused(len(parsed.data)):
        problems, maybe_more = Explanation(context, errors, validate).problems()
    problems.sort(key=lambda problem: positions.offset(problem.node, problem.attribute) or 0)
    findings = [
        Finding(
            severity="error",
            code=problem.code,
            message=problem.message,
            path=positions.path(problem.node, problem.attribute),
            line=positions.line(problem.node, problem.attribute) if lines else None,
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
    """Explains a root that no `accepted` module reads. Another of the `known` ones may read it."""
    from .roots import wrong_root

    return wrong_root(parsed, accepted, known, t, file)
