"""Compares the two ways of validating XSD 1.1: `python -m tests.w3c.lowering REFERENCE`.

Each document gets one verdict from the schema's 1.0 form, and one from xmlschema alone. The
documents are those of the suite's 1.1 groups and of the corpus, with random samples,
counter-examples, and copies of the valid ones with one thing changed.
"""

import argparse
import json
import random
import sys
from collections import Counter
from contextlib import suppress
from pathlib import Path

from lxml import etree

from tests.benchmarks.measure import corpus
from tests.diff.random_schemas import disturb
from tests.w3c.run import version_of
from xsdpress.errors import InputError
from xsdpress.loader import ReadOptions, read_model
from xsdpress.runtime.findings import Refusal
from xsdpress.runtime.validation.validator import Validator
from xsdpress.runtime.xml.parsing import parse
from xsdpress.samples import make_counter_examples, make_sample
from xsdpress.samples.errors import NoSample


def schemas(reference, draw):
    """Yields each schema's path and roots, its documents, and how many samples to make."""
    for entry in corpus(reference).values():
        if entry["xsd_version"] == "1.1":
            paths = [entry["folder"] / name for name in entry["instances"]]
            yield entry["xsd"], [entry["root"]], paths, 10
    folder = reference / "w3c"
    groups = json.loads((folder / "manifest.json").read_bytes())
    groups = [group for group in groups if version_of(group) == "1.1"]
    for group in random.Random(0).sample(groups, min(draw or len(groups), len(groups))):
        paths = [folder / name for name in group["valid"] + group["invalid"]]
        yield folder / group["schema"], [], paths, 2


def documents(model, paths, samples):
    """Yields each document with where it comes from."""
    found = [("given", path.read_bytes()) for path in paths]
    with suppress(InputError, NoSample):  # Some schemas of the suite have no valid document.
        for root in model.schema.roots[:1]:
            found += [("samples", make_sample(model, root, "random", n)) for n in range(samples)]
    yield from found
    rng = random.Random(0)
    for _, data in found:
        with suppress(Refusal):
            root = parse(data).root
            yield from (("changed", etree.tostring(disturb(rng, root))) for _ in range(2 * samples))
    with suppress(InputError, NoSample):
        for name, data in make_counter_examples(model).items():
            if name.endswith(".xml"):
                yield "counter-examples", data


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("reference", type=Path)
    parser.add_argument("--draw", type=int, metavar="N", help="only N groups, drawn at random")
    options = parser.parse_args()
    counts = Counter()
    for path, roots, paths, samples in schemas(options.reference, options.draw):
        try:
            model = read_model(path, ReadOptions(roots=roots))
        except InputError:
            continue
        if model.bundle.engine != "xmlschema-1.1":
            continue
        counts["schemas with a 1.0 form" if model.validator.lowered else "schemas without"] += 1
        if model.validator.lowered is None:
            continue
        plain = Validator(model.bundle, lambda model=model: model.schema)
        plain.lowered = None
        for source, data in documents(model, paths, samples):
            with suppress(Refusal):
                ours, theirs = (one.faults(parse(data).root, 1) for one in (model.validator, plain))
                counts[source] += 1
                counts["of all these, invalid"] += bool(theirs)
                if bool(ours) != bool(theirs):
                    counts["different verdicts"] += 1
                    print(f"{path}: {(ours or theirs)[0][:2]}\n{data[:600]!r}", flush=True)
    print(*(f"{what}: {count}" for what, count in counts.items()), sep="\n")
    return bool(counts["different verdicts"] or not counts["given"])


if __name__ == "__main__":
    sys.exit(main())
