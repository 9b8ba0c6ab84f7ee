"""Checks the verdicts of streaming: `python -m tests.runtime.streaming.agreement REFERENCE`.

The documents are those of the corpus and of the W3C suite, and copies with one thing changed.
Each is read in windows of a few dozen bytes, so that almost every element spans some.
"""

import argparse
import json
import random
import sys
from collections import Counter
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from unittest.mock import patch

from lxml import etree

from tests.benchmarks.measure import corpus
from tests.diff.random_schemas import disturb
from tests.runtime.streaming.ledgers import as_file, described, windows_of
from tests.w3c.packages import built
from xsdpress.errors import InputError
from xsdpress.runtime.findings import Refusal
from xsdpress.runtime.xml.parsing import parse


def both_reports(package, data, size):
    """The report of a document in memory, and that of the same streamed."""
    large_files = import_module(f"{package.__name__}._runtime.large_files")
    with (
        windows_of(package, size),
        patch.object(large_files, "LARGE_FILE_BYTES", 0),
        patch.object(large_files, "read_piece", lambda file, _: file.read(1 << 18)),
    ):
        return package.validate(data), package.validate(as_file(data))


def with_changes(rng, documents, count):
    """Yields each document, and copies of it with one thing changed."""
    for data in documents:
        yield data
        with suppress(Refusal):
            root = parse(data).root
            yield from (etree.tostring(disturb(rng, root)) for _ in range(count))


def schemas(reference, draw):
    """Yields the path of each schema, those of its documents, and how many copies to change."""
    for entry in corpus(reference).values():
        yield entry["xsd"], [entry["folder"] / name for name in entry["instances"][:2]], 6
    folder = reference / "w3c"
    groups = json.loads((folder / "manifest.json").read_bytes())
    for group in random.Random(0).sample(groups, min(draw or len(groups), len(groups))):
        paths = [folder / name for name in group["valid"] + group["invalid"]]
        yield folder / group["schema"], paths, 2


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("reference", type=Path)
    parser.add_argument("--draw", type=int, metavar="N", help="only N groups, drawn at random")
    options = parser.parse_args()
    rng = random.Random(0)
    counts = Counter()
    for path, paths, changes in schemas(options.reference, options.draw):
        with suppress(InputError), built(path) as package:
            for data in with_changes(rng, map(Path.read_bytes, paths), changes):
                size = max(rng.choice((8, 30, 90)), len(data) // 40)
                whole, streamed = both_reports(package, data, size)
                counts["documents"] += 1
                counts["invalid"] += not whole.ok
                counts["other findings"] += described(whole.findings) != described(
                    streamed.findings
                )
                if whole.ok != streamed.ok:
                    counts["different verdicts"] += 1
                    finding = (whole.findings or streamed.findings)[0]
                    print(f"{path}, windows of {size}: {finding}\n{data[-500:]!r}", flush=True)
    print(*(f"{what}: {count}" for what, count in counts.items()), sep="\n")
    return bool(counts["different verdicts"] or not counts["documents"])


if __name__ == "__main__":
    sys.exit(main())
