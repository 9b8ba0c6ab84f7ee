"""`explain`: describes a field, or the code of a finding."""

from __future__ import annotations

import click

from ..package import Package
from ..validation.diagnosis.quoting import visible
from . import console


@click.command()
@click.argument("subject", metavar="[SUBJECT]", required=False)
@console.language_option
@click.pass_obj
def explain(package: Package, subject: str | None, lang: str | None) -> None:
    """Describe a field, or the code of a finding.

    SUBJECT is a path as findings print it, the name of an element or attribute, or a code such as
    value.pattern. Without it, every code is listed.
    """
    from .explain_topics import ExplainTopics

    t = console.translator(package, lang)
    subjects = ExplainTopics(package, t)
    if subject is None:
        blocks = [subjects.all_codes()]
    elif not (blocks := subjects.describe(subject.strip())):
        console.stop(subjects.not_found(subject.strip()))
    print("\n\n".join("\n".join(map(visible, block)) for block in blocks))
