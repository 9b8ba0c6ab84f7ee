"""Runs the W3C XML Schema test suite: `python -m tests.w3c.run FOLDER`.

`FOLDER/manifest.json` lists groups, each a valid schema with its valid and invalid documents. A
valid document must load and survive a round trip, and an invalid one must be refused. A schema
that does not build fails all its documents. The run fails on any failure that
`known_failures.txt` does not list. It prints those, and the listed ones that now pass.
"""

import argparse
import json
import random
import re
import sys
import traceback
import warnings
from collections import Counter
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from tests.equivalence import assert_equivalent, schema_of
from tests.w3c.packages import built
from xsdpress.errors import InputError

KNOWN_FAILURES = Path(__file__).with_name("known_failures.txt")
#: The suite's contributors of XSD 1.1 tests. Microsoft's and Sun's are for XSD 1.0.
FOLDERS_OF_1_1 = ("ibmData", "oracleData", "saxonData", "wgData")


class Failure(NamedTuple):
    """What went wrong with one document."""

    kind: str
    detail: str = ""


def check_invalid(package, path):
    try:
        package.load(path)
    except package.DocumentError:
        return None
    return Failure("invalid-read")


def check_valid(package, path):
    try:
        document = package.load(path)
    except package.DocumentError as error:
        return Failure("valid-refused", str(error))
    try:
        written = package.dumps(document)
        rewritten = package.dumps(package.loads(written))
    except package.DocumentError as error:
        return Failure("not-written", str(error))
    try:
        assert_equivalent(schema_of(package), path.read_bytes(), written)
        assert_equivalent(schema_of(package), written, rewritten)
    except AssertionError as error:
        return Failure("changed", str(error))
    return None


def run_group(folder, group):
    """Returns each document of the group with its failure, or with None."""
    checks = dict.fromkeys(group["valid"], check_valid)
    checks |= dict.fromkeys(group["invalid"], check_invalid)
    results = {}
    with ExitStack() as stack:
        try:
            package = stack.enter_context(built(folder / group["schema"]))
        except InputError as error:
            return dict.fromkeys(checks, Failure("not-built", str(error)))
        except Exception as error:
            return dict.fromkeys(checks, _crash(error))
        for document, check in checks.items():
            try:
                results[document] = check(package, folder / document)
            except Exception as error:
                results[document] = _crash(error)
    return results


def _crash(error):
    frame = traceback.extract_tb(error.__traceback__)[-1]
    return Failure("traceback", f"{Path(frame.filename).name}:{frame.lineno}: {error!r}")


def version_of(group):
    return "1.1" if group["schema"].startswith(FOLDERS_OF_1_1) else "1.0"


def select(options):
    """Returns the groups of the manifest that the options ask for."""
    groups = json.loads((options.folder / "manifest.json").read_bytes())
    if options.version:
        groups = [group for group in groups if version_of(group) == options.version]
    if options.name:
        groups = [group for group in groups if re.search(options.name, group["name"])]
    if options.draw:
        groups = random.Random(options.seed).sample(groups, min(options.draw, len(groups)))
    assert groups, "no group is selected"
    return groups


def known_failures():
    """Reads the lines `GROUP DOCUMENT KIND`, and returns the kinds by group and document."""
    lines = KNOWN_FAILURES.read_text("utf-8").splitlines()
    entries = [line.split() for line in lines if line and not line.startswith("#")]
    return {(group, document): kind for group, document, kind in entries}


def parse_options(description):
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--version", choices=["1.0", "1.1"], help="only this XSD version's groups")
    parser.add_argument("--name", metavar="REGEX", help="only the groups with such a name")
    parser.add_argument("--draw", type=int, metavar="N", help="only N groups, drawn at random")
    parser.add_argument("--seed", type=int, default=0, help="the seed of the draw")
    return parser.parse_args()


def main():
    options = parse_options(__doc__)
    warnings.simplefilter("error")
    sys.dont_write_bytecode = True
    groups = select(options)
    known = known_failures()
    counts = Counter()
    regressions = 0
    for group in groups:
        for document, failure in run_group(options.folder, group).items():
            name = Path(document).name
            kind, detail = failure or ("right", "")
            counts[kind] += 1
            if kind != known.get((group["name"], name), "right"):
                regressions += failure is not None
                detail = " ".join(detail.replace(f"{options.folder}/", "").split())
                print(f"{group['name']} {name} {kind}  {detail[:300]}", flush=True)
    total = counts.total()
    right = counts.pop("right", 0)
    print(f"{right} of {total} documents in {len(groups)} groups are right: {right / total:.2%}")
    for kind, count in counts.most_common():
        print(f"  {kind}: {count}")
    if regressions:
        sys.exit(f"{regressions} failures are not in {KNOWN_FAILURES.name}")


if __name__ == "__main__":
    main()
