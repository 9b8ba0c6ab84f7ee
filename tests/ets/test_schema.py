"""What the XSD itself refuses, and what the shipped samples must be."""

import copy
import subprocess
import sys
from pathlib import Path

import carbonxml
import pytest
from carbonxml import ets
from lxml import etree

from tests.ets.documents import NAMESPACES, edited, findings
from tests.ets.outline import SCHEMA, XS, Entry, Schema, compare

REQUESTS = [f"EUETSRequest-{kind}" for kind in ("complete", "aircraft-operator")]
REQUEST = Schema(SCHEMA).globals[XS + "element", "EUETSRequest"]


def selected(*kinds):
    return [
        (path.strip().removeprefix(".//ets:"), constraint.find(XS + "field").get("xpath"))
        for constraint in REQUEST.iterchildren(*(XS + kind for kind in kinds))
        for path in constraint.find(XS + "selector").get("xpath").split("|")
    ]


def sample_with(name):
    return next(
        sample
        for sample in REQUESTS
        if etree.fromstring(edited(sample)).find(f".//{name}", NAMESPACES) is not None
    )


@pytest.mark.parametrize("root", ["EUETSRequest", "EUETSReport"])
@pytest.mark.parametrize("kind", ["minimal", "complete", "combustion-plant", "aircraft-operator"])
def test_a_sample_has_no_finding_and_survives_a_round_trip(root, kind):
    assert findings(f"{root}-{kind}") == ()
    document = ets.loads(edited(f"{root}-{kind}"))
    assert ets.loads(ets.dumps(document)) == document


@pytest.mark.parametrize(
    "reference",
    [
        "CO2TransferPointInstallationUnitReference",
        "ConnectionPointInstallationUnitReference",
        "StackEmissionsInstallationUnitReferences",
        "SourceStreamReference",
        "ConnectionPointSourceStreamReference",
        "StackEmissionsSourceStreamReference",
        "FallbackMethodSourceStreamReference",
        "MeasurementInstrumentReference",
        "ConnectionPointMeasurementInstrumentReference",
        "StackEmissionReference",
        "ConnectionPointStackEmissionReference",
        "N2OStackEmissionsSourceReference",
        "CCSReference",
        "CCSItemReference",
        "AircraftTypeIdentificationReference",
        "AircraftTypeIdentification",
        "SamplingAnalysisReference",
    ],
)
def test_a_dangling_reference_is_refused(reference):
    document = edited(sample_with(reference), {reference: "ZZ99"})
    with pytest.raises(ets.DocumentError) as refusal:
        ets.loads(document)
    (finding,) = refusal.value.findings
    assert "ZZ99" in finding.message
    assert finding.path.removesuffix("[1]").endswith(f"/{reference}")


@pytest.mark.parametrize(("element", "field"), selected("key", "unique"))
def test_a_name_cannot_be_used_twice(element, field):
    found = findings(sample_with(element), {element: ...})
    assert any(f.severity == "error" and f"/{element}[2]" in f.path for f in found), field


def test_a_gas_has_one_total():
    (finding,) = findings("EUETSReport-minimal", {"TotalEmissionsDetails": ...})
    assert finding.severity == "error"
    assert "/TotalEmissionsDetails[2]" in finding.path


def test_nox_data_can_use_another_vocabulary():
    root = etree.fromstring(edited("EUETSReport-complete"))
    etree.SubElement(root.find(".//xxx", NAMESPACES), "{urn:example:nox}Load").text = "12.5"
    assert ">12.5</" in ets.dumps(ets.loads(etree.tostring(root)))


def test_the_outline_check_sees_a_misspelt_a_moved_and_a_missing_entry():
    schema = Schema(SCHEMA)

    def entry(element):
        return Entry(element.get("name"), None, list(map(entry, schema.children(element))))

    faithful = entry(REQUEST)
    assert compare(schema, [faithful])[1] == []
    misspelt, moved, longer = (copy.deepcopy(faithful) for _ in range(3))
    misspelt.children[0].children[0].name = "version"
    moved.children[0].children.reverse()
    longer.children.append(Entry("Signature", None))
    assert all(compare(schema, [outline])[1] for outline in (misspelt, moved, longer))


def test_importing_cbam_does_not_load_the_ets():
    code = "import sys, carbonxml.cbam; print([m for m in sys.modules if '.ets' in m])"
    folder = Path(carbonxml.__file__).parents[1]
    done = subprocess.run([sys.executable, "-B", "-c", code], cwd=folder, capture_output=True)
    assert done.stdout.strip() == b"[]"
