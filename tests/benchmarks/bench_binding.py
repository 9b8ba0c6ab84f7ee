"""Reading, writing and validating documents that fit in memory."""

import re
import shutil
import sys
from functools import partial
from importlib import import_module

from lxml import etree

from tests.benchmarks.documents import enlarge, with_faults
from tests.benchmarks.measure import (
    CBAM,
    ETS,
    SAMPLES,
    SCRIPTS,
    best,
    corpus,
    row,
    run,
)
from tests.peers import xsdata_parser, xsdata_serializer
from tests.projects import package_for

#: The corpus sets to try, with the element to repeat.
ENLARGED = {"pain.001.001.09": "CdtTrfTxInf", "ubl-2.1-invoice": "InvoiceLine"}
PEAK = """
import re, sys
from carbonxml import cbam
def peak(): return int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) * 1024
cbam.load(sys.argv[1]); before = peak(); cbam.load(sys.argv[2]); print(peak(), peak() - before)
"""


def against_xsdata(name, package, data, load_target, dump_target):
    document = package.loads(data)
    parser, serializer, cls = xsdata_parser(package), xsdata_serializer(package), type(document)
    what = f"{name}, {len(data) / 1e6:.0f} MB"
    written = best(lambda: package.dumps(document), lambda: serializer.render(document))
    document = None
    read = best(lambda: package.loads(data), lambda: parser.from_bytes(data, cls))
    row(f"`load`, {what}", *read, "xsdata", load_target)
    row(f"`dumps`, {what}", *written, "xsdata", dump_target)


def validation(name, package, xsd, documents):
    schema = etree.XMLSchema(etree.parse(xsd))
    for label, data in documents.items():
        valid = next(iter(documents.values()))
        assert bool(package.validate(data).findings) == (data is not valid), label
        times = best(
            lambda d=data: package.validate(d),
            lambda v=valid: schema.validate(etree.fromstring(v)),
            runs=5,
        )
        row(f"`validate`, {name}, {label}", *times, "lxml", "≤ 4")


def with_total(ets, report):
    """The enlarged report with its CO2 total raised by the added source streams."""
    original = ets.load(SAMPLES / "ets/EUETSReport-complete.xml")
    enlarged = ets.loads(report)
    details = (one.installation_emissions_report_details for one in (enlarged, original))
    now, before = (sum(e.emissions for e in d.emissions_report_co2_details) for d in details)
    enlarged.report_details.total_emissions_details[0].total_emissions += now - before
    return ets.dumps(enlarged).encode()


def small_documents(cbam, folder):
    paths = [shutil.copy(SAMPLES / "cbam/complete.xml", folder / f"{n}.xml") for n in range(1000)]
    parser, serializer = xsdata_parser(cbam), xsdata_serializer(cbam)
    root, documents = cbam.CbamProducerDataPackage, [cbam.load(path) for path in paths]
    read = best(
        lambda: [cbam.load(p) for p in paths], lambda: [parser.from_path(p, root) for p in paths]
    )
    row("`load`, 1,000 small files", *read, "xsdata", "≥ 5")
    written = best(
        lambda: list(map(cbam.dumps, documents)), lambda: list(map(serializer.render, documents))
    )
    row("`dumps`, 1,000 small documents", *written, "xsdata", "≥ 5")
    imports = "from xsdata.formats.dataclass.parsers import XmlParser; import lxml.etree"
    for name, path in (("CBAM", paths[0]), ("ETS", SAMPLES / "ets/EUETSReport-complete.xml")):
        times = best(
            partial(run, sys.executable, "-m", "carbonxml", "validate", path),
            partial(run, sys.executable, "-c", imports),
            runs=30,
        )
        row(
            f"`carbonxml validate`, one {name} file, whole process",
            *times,
            "imports alone",
            "≤ 1.5",
        )


def growth(cbam, tenth, whole, folder):
    actions = {
        "load": lambda data: partial(cbam.loads, data),
        "validate": lambda data: partial(cbam.validate, data),
        "dumps": lambda data: partial(cbam.dumps, cbam.loads(data)),
    }
    for name, action in actions.items():
        # Not in turns: the small run would pay for tidying the memory of the large one.
        times = [best(action(data), runs=9)[0] for data in (whole, tenth)]
        row(f"`{name}`, ten times the size", *times, "a tenth", "≤ 12")
    if sys.platform == "linux":
        peaks = []
        for data in (whole, tenth):
            (folder / "peak.xml").write_bytes(data)
            printed = run(
                sys.executable, "-c", PEAK, SAMPLES / "cbam/complete.xml", folder / "peak.xml"
            )
            peaks.append([int(number) / 1e6 for number in printed.split()])
        row(
            "Memory added by `load`, ten times the size",
            peaks[0][1],
            peaks[1][1],
            "a tenth",
            "≤ 12",
            "MB",
        )
        row(
            "Peak memory of `load`, whole process",
            peaks[0][0],
            len(whole) / 1e6,
            "the file",
            "≤ 15",
            "MB",
        )


def against_generateds(cbam, data, folder):
    run(SCRIPTS / "generateDS", "-f", "-o", folder / "generateds_cbam.py", CBAM, cwd=folder)
    sys.path.insert(0, str(folder))
    peer = import_module("generateds_cbam")
    times = best(lambda: cbam.loads(data), lambda: peer.parseString(data, silence=True))
    row("`load`, CBAM", *times, "generateDS", "≥ 1")


def own_schemas(folder):
    cbam, ets = import_module("carbonxml.cbam"), import_module("carbonxml.ets")
    sample = (SAMPLES / "cbam/complete.xml").read_bytes()
    tenth, whole = (
        cbam.dumps(
            cbam.complete(cbam.loads(enlarge(sample, "Product", count=n, unique="ProductId")))
        ).encode()
        for n in (1000, 10_000)
    )
    report = enlarge(
        (SAMPLES / "ets/EUETSReport-complete.xml").read_bytes(),
        "EmissionsReportCO2Details",
        megabytes=20,
        unique="SourceStreamReference",
    )
    against_xsdata("CBAM", cbam, whole, "≥ 7", "≥ 12")
    against_xsdata("ETS", ets, report, "≥ 7", "≥ 12")
    against_generateds(cbam, whole, folder)
    faulty = {
        "5,000 XSD faults": with_faults(whole, "Quantity", "1,5"),
        "5,000 rule faults": with_faults(whole, "HsCode", "999999"),
        "a first section missing": re.sub(rb"(?s)<(DatasetIdentification)>.*?</\1>", b"", whole),
    }
    validation("CBAM", cbam, CBAM, {"all rules": whole} | faulty)
    validation("ETS", ets, ETS, {"all rules": with_total(ets, report)})
    small_documents(cbam, folder)
    growth(cbam, tenth, whole, folder)


def measure(folder, reference):
    own_schemas(folder)
    for name, entry in corpus(reference).items():
        if name in ENLARGED:
            documents = [(entry["folder"] / file).read_bytes() for file in entry["instances"]]
            large = enlarge(max(documents, key=len), ENLARGED[name], megabytes=10)
            against_xsdata(name, package_for(entry["xsd"], folder / name), large, "≥ 5", "≥ 5")
