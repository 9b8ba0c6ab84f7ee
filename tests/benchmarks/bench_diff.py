"""`xsdpress diff` on real pairs of versions."""

import xmlschema

from tests.benchmarks.measure import best, corpus, row
from xsdpress.diff import Release, compare
from xsdpress.i18n.interface import translator
from xsdpress.loader import read_model

VERSIONS = (("cbam-qreport-19", "cbam-qreport-23"), ("pain.001.001.03", "pain.001.001.09"))


def diff_time(name, paths):
    t = translator("en")
    times = best(
        lambda: compare(*(Release(read_model(path)) for path in paths), t),
        lambda: [xmlschema.XMLSchema(str(path), allow="local") for path in paths],
    )
    row(f"`diff`, {name}", *times, "xmlschema loading both", "≤ 10")


def measure(folder, reference):
    entries = corpus(reference)
    if entries:
        for pair in VERSIONS:
            diff_time(" to ".join(pair), [entries[name]["xsd"] for name in pair])
