"""Turns a validator's complaints into findings that people can act on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..components import Schema, local_name
from ..findings import Finding, ValidationReport
from ..language import Translator
from ..parsing import Parsed
from ..validator import Fault

if TYPE_CHECKING:
    from ..format import Format


def diagnose(
    schema: Schema, parsed: Parsed, faults: Sequence[Fault], t: Translator, file: str, limit: int
) -> ValidationReport:
    """At least one error, since the validator found `faults` (at most `limit` + 1 are given)."""
    findings = [Finding(severity="error", code="xsd", message=f.message, file=file) for f in faults]
    return ValidationReport(tuple(findings[:limit]), len(findings) > limit)


def unknown_root(
    parsed: Parsed, accepted: Sequence[Format], known: Sequence[Format], t: Translator, file: str
) -> Finding:
    """The root is in none of the `accepted` formats; it may be in another of the `known` ones."""
    return Finding(
        severity="error", code="document.kind", message=local_name(str(parsed.root.tag)), file=file
    )
