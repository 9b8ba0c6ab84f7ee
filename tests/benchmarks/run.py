"""Prints speed and memory as ratios to the peers: `make bench`.

Each figure is the best of several runs, with the two sides taking turns.
"""

import argparse
import gc
import json
import os
import platform
import re
import shutil
import subprocess
import sys
import time
from functools import partial
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

import xmlschema
from lxml import etree

from tests.benchmarks.documents import enlarge, with_faults
from tests.peers import xsdata_parser, xsdata_serializer
from tests.projects import package_for
from xsdpress.diff import Release, compare
from xsdpress.i18n.interface import translator
from xsdpress.loader import read_model

REPOSITORY = Path(__file__).parents[2]
PACKAGE = REPOSITORY / "generated/python"
SAMPLES = REPOSITORY / "generated/samples"
CBAM, ETS = REPOSITORY / "schema/cbam/cbam.xsd", REPOSITORY / "schema/ets/ets.xsd"
SCRIPTS = Path(sys.executable).parent
ENVIRONMENT = os.environ | {
    "PYTHONPATH": str(PACKAGE),
    "PATH": f"{SCRIPTS}{os.pathsep}{os.defpath}",
}
ENVIRONMENT.pop("PYTHONDONTWRITEBYTECODE", None)
#: The corpus sets to try, with the element to repeat.
ENLARGED = {"pain.001.001.09": "CdtTrfTxInf", "ubl-2.1-invoice": "InvoiceLine"}
VERSIONS = (("cbam-qreport-19", "cbam-qreport-23"), ("pain.001.001.03", "pain.001.001.09"))
PEAK = """
import re, sys
from carbonxml import cbam
def peak(): return int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) * 1024
cbam.load(sys.argv[1]); before = peak(); cbam.load(sys.argv[2]); print(peak(), peak() - before)
"""


def best(*actions, runs=5):
    times = [[] for _ in actions]
    for _ in range(runs):
        for action, taken in zip(actions, times, strict=True):
            gc.collect()
            start = time.perf_counter()
            result = action()
            taken.append(time.perf_counter() - start)
            del result
    return [min(taken) for taken in times]


def row(what, ours, theirs, peer, target, unit="s"):
    """`target` is `≥ n` for a speed-up and `≤ n` for a cost."""
    sign, limit = target.split()
    ratio = theirs / ours if sign == "≥" else ours / theirs
    missed = (
        "" if (ratio >= float(limit) if sign == "≥" else ratio <= float(limit)) else " (missed)"
    )
    result = f"{ratio:.1f}× {'as fast' if sign == '≥' else 'as much'}"
    cells = (what, f"{ours:.3g} {unit}", f"{peer}: {theirs:.3g} {unit}", result, target + missed)
    print(f"| {' | '.join(cells)} |", flush=True)


def run(*command, cwd=None):
    return subprocess.run(
        list(map(str, command)), cwd=cwd, env=ENVIRONMENT, check=True, capture_output=True
    ).stdout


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


def build_time(name, arguments, schemas, folder):
    def ours():
        project = Path(mkdtemp(dir=folder))
        if not arguments:
            shutil.copytree(REPOSITORY / "schema", project / "schema")
            for file in ("pyproject.toml", "LICENSE"):
                shutil.copy(REPOSITORY / file, project)
        run(sys.executable, "-m", "xsdpress", "build", *arguments, cwd=project)

    def theirs():
        for schema in schemas:
            run(
                SCRIPTS / "xsdata",
                "generate",
                schema,
                "--package",
                "plain",
                cwd=mkdtemp(dir=folder),
            )

    row(f"`xsdpress build`, {name}", *best(ours, theirs, runs=3), "`xsdata generate`", "≤ 3")


def own_schemas(folder):
    sys.path.insert(0, str(PACKAGE))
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
    build_time("this repository", (), [CBAM, ETS], folder)


def diff_time(name, paths):
    t = translator("en")
    times = best(
        lambda: compare(*(Release(read_model(path)) for path in paths), t),
        lambda: [xmlschema.XMLSchema(str(path), allow="local") for path in paths],
    )
    row(f"`diff`, {name}", *times, "xmlschema loading both", "≤ 10")


def corpus(manifest, folder):
    entries = json.loads(manifest.read_text("utf-8"))
    files = {entry["name"]: manifest.parent / entry["name"] / entry["entry"] for entry in entries}
    for pair in VERSIONS:
        diff_time(" to ".join(pair), [files[name] for name in pair])
    for entry in entries:
        if repeated := ENLARGED.get(entry["name"]):
            home = (manifest.parent / entry["name"]).resolve()
            xsd = home / entry["entry"]
            sample = max(((home / name).read_bytes() for name in entry["instances"]), key=len)
            package = package_for(xsd, folder / entry["name"])
            against_xsdata(
                entry["name"], package, enlarge(sample, repeated, megabytes=10), "≥ 5", "≥ 5"
            )
            if "ubl" in entry["name"]:
                build_time("UBL", (xsd, "--package", "ubl", "--out", "out"), [xsd], folder)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--corpus", type=Path, metavar="MANIFEST", help="adds pain.001 and UBL")
    manifest = parser.parse_args().corpus
    libraries = ", ".join(f"{name} {version(name)}" for name in ("xsdata", "lxml", "generateDS"))
    machine = f"{platform.machine()}, {os.cpu_count()} cores"
    print(f"Python {platform.python_version()}, {machine}; {libraries}\n")
    print("| Measure | Ours | Compared with | Ratio | Target |\n| --- | --- | --- | --- | --- |")
    with TemporaryDirectory() as folder:
        own_schemas(Path(folder))
        if manifest:
            corpus(manifest, Path(folder))


if __name__ == "__main__":
    main()
