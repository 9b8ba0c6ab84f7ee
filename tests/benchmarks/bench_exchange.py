"""The options of writing and reading, and the default ones against the first release."""

import io
import sys
import tarfile
from functools import partial
from importlib import import_module

from lxml import etree

from tests.benchmarks.documents import enlarge
from tests.benchmarks.measure import REPOSITORY, best, row, run

RELEASE = "fdad5ec"
DOCUMENT = REPOSITORY / "tests/release/documents/cbam.xml"
#: Two timings of the same code differ by up to this much.
NO_SLOWER = "≤ 1.05"


def released_cbam(folder):
    """The package as it was released, under another name."""
    archive = run("git", "archive", f"{RELEASE}:generated/python/carbonxml", cwd=REPOSITORY)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / "released", filter="data")
    sys.path.insert(0, str(folder))
    return import_module("released.cbam")


def repeated(count, action, argument, **options):
    def act():
        for _ in range(count):
            action(argument, **options)

    return act


def against_release(cbam, released, what, data, count):
    ours, theirs = cbam.loads(data), released.loads(data)
    loads = (repeated(count, package.loads, data) for package in (cbam, released))
    row(f"`load`, {what}", *best(*loads, runs=40), "the release", NO_SLOWER)
    default, before, compact = best(
        repeated(count, cbam.dumps, ours),
        repeated(count, released.dumps, theirs),
        repeated(count, cbam.dumps, ours, indent=None),
        runs=40,
    )
    row(f"`dumps`, {what}", default, before, "the release", NO_SLOWER)
    row(f"`dumps(indent=None)`, {what}", compact, default, "indented", "≤ 1")


def other_options(cbam, data):
    document = cbam.loads(data)
    for options, target in (({"prefixes": False}, "≤ 1.5"), ({"validate": False}, "≤ 1.05")):
        times = best(partial(cbam.dumps, document, **options), partial(cbam.dumps, document))
        ((keyword, value),) = options.items()
        row(f"`dumps({keyword}={value})`", *times, "the default", target)
    element = etree.fromstring(data)
    times = best(partial(cbam.load, element), partial(cbam.loads, data))
    row("`load` of an lxml element", *times, "of its text", "≤ 1.5")


def measure(folder, reference):
    cbam, released = import_module("carbonxml.cbam"), released_cbam(folder)
    small = DOCUMENT.read_bytes()
    large = enlarge(small, "Product", count=1000, unique="ProductId")
    against_release(cbam, released, f"{len(large) / 1e6:.0f} MB", large, 1)
    against_release(cbam, released, "50 small documents", small, 50)
    other_options(cbam, large)
