"""Builds each schema set of a manifest and tries it: `python -m tests.corpus.run MANIFEST`.

The manifest is a JSON list. Each set has a `name` (its folder beside the manifest), an `entry`
file, a `root` element and valid `instances`.
"""

import argparse
import json
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

import xmlschema
from lxml import etree

from tests.equivalence import assert_round_trip
from tests.peers import disagreement
from tests.projects import package_for
from xsdpress.loader import ReadOptions, read_model
from xsdpress.samples import make_sample

SEEDS = 20
COLUMNS = (
    "Set",
    "Build",
    "Documents",
    "Valid samples",
    "Their round trips",
    "As xsdata",
    "Build time",
)


def independent_validator(entry, version):
    """Reads the original files, with none of xsdpress's code."""
    if version == "1.1":
        schema = xmlschema.XMLSchema11(str(entry), allow="local")
        return lambda data: schema.is_valid(etree.fromstring(data))
    compiled = etree.XMLSchema(etree.parse(entry))
    return lambda data: compiled.validate(etree.fromstring(data))


def run_set(folder, entry):
    failures = []

    def attempt(label, action, *arguments):
        try:
            return action(*arguments)
        except Exception as error:
            failures.append(f"{entry['name']}: {label}: {type(error).__name__}: {str(error)[:400]}")
            return None

    path = folder / entry["name"] / entry["entry"]
    with TemporaryDirectory() as out:
        start = time.perf_counter()
        package = attempt("build", lambda: package_for(path, Path(out), roots=(entry["root"],)))
        seconds = time.perf_counter() - start
        if package is None:
            return (entry["name"], "failed", "", "", "", "", ""), failures
        model = read_model(path, ReadOptions(roots=[entry["root"]]))
        is_valid = independent_validator(path, model.schema.xsd_version)
        documents = {
            name: (folder / entry["name"] / name).read_bytes() for name in entry["instances"]
        }
        kinds = [("minimal", 0), ("complete", 0), *(("random", seed) for seed in range(SEEDS))]
        samples = {}
        for kind, seed in kinds:
            data = attempt(f"{kind} {seed}", make_sample, model, model.schema.roots[0], kind, seed)
            if data and is_valid(data):
                samples[f"{kind} {seed}"] = data
            elif data:
                failures.append(f"{entry['name']}: {kind} {seed} is not valid")
        everything = documents | samples
        kept = {n for n, data in everything.items() if attempt(n, assert_round_trip, package, data)}
        differences = {name: disagreement(package, everything[name]) for name in kept}
        compared = [found for found in differences.values() if found is not None]
        failures += [f"{entry['name']}: {name}: {d}" for name, d in differences.items() if d]
        return (
            entry["name"],
            "ok",
            f"{len(kept & documents.keys())}/{len(documents)}",
            f"{len(samples)}/{len(kinds)}",
            f"{len(kept & samples.keys())}/{len(samples)}",
            f"{compared.count('')}/{len(compared)}",
            f"{seconds:.1f} s",
        ), failures


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("manifest", type=Path)
    parser.add_argument("names", nargs="*", help="only these sets")
    arguments = parser.parse_args()
    entries = json.loads(arguments.manifest.read_text("utf-8"))
    entries = [entry for entry in entries if entry["name"] in (arguments.names or [entry["name"]])]
    print("| " + " | ".join(COLUMNS) + " |\n|" + " --- |" * len(COLUMNS))
    failures = []
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        for row, failed in pool.map(run_set, [arguments.manifest.parent] * len(entries), entries):
            print("| " + " | ".join(row) + " |", flush=True)
            failures += failed
    print(*failures, sep="\n", file=sys.stderr)
    return 1 if failures or not entries else 0


if __name__ == "__main__":
    sys.exit(main())
