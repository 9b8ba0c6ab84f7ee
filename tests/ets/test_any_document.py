"""The rules give findings, never exceptions, for whatever the XSD accepts."""

import re
from functools import cache

import pytest
from carbonxml import ets
from lxml import etree

from tests.ets.documents import edited
from tests.ets.outline import SCHEMA
from xsdpress.loader import read_model
from xsdpress.samples import make_sample

ALL = ets.Limits(max_findings=100_000)
KINDS = ["complete", "combustion-plant", "aircraft-operator"]


@cache
def ets_model():
    return read_model(SCHEMA / "ets.xsd")


def codes(request, report):
    """Of both documents, the report being checked against the request."""
    found = ets.validate(request, limits=ALL).findings
    found += ets.validate(report, related=[ets.loads(request)], limits=ALL, lang="pt").findings
    assert [finding for finding in found if not finding.code.startswith("ets.")] == []
    return {finding.code for finding in found}


def test_random_documents():
    model, seen = ets_model(), set()
    for seed in range(20):
        request, report = (
            make_sample(model, f"{{urn:carbonxml:ets:1}}{root}", "random", seed)
            for root in ("EUETSRequest", "EUETSReport")
        )
        seen |= codes(request, report)
    assert len(seen) >= 10, "the documents are too plain to reach the rules"


def with_extremes(sample, pattern, extreme):
    """Every value of that shape becomes the extreme, wherever the XSD allows it."""
    root = etree.fromstring(edited(sample))
    for node in root.iter("{*}*"):
        if len(node) == 0 and re.fullmatch(pattern, original := node.text or ""):
            node.text = extreme
            if not ets_model().validator.is_valid(root):
                node.text = original
    return etree.tostring(root)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("pattern", "extreme"),
    [
        (r"[\d.]+", "-0.0"),
        (r"[\d.]+", "9" * 400),
        (r"[\d.]+", "-" + "9" * 400),
        (r"[\d.]+", "0." + "0" * 400 + "1"),
        (r"20\d\d", "123456789Z"),
        (r"20\d\d-\d\d-\d\d", "-12345-12-31-14:00"),
    ],
    ids=["zero", "huge", "negative", "tiny", "year", "date"],
)
def test_extreme_values(kind, pattern, extreme):
    pair = [
        with_extremes(f"EUETS{root}-{kind}", pattern, extreme) for root in ("Request", "Report")
    ]
    # No figure of an aircraft operator can be negative.
    refused = kind == "aircraft-operator" and extreme.startswith("-9")
    assert any(extreme.encode() in document for document in pair) != refused
    codes(*pair)
