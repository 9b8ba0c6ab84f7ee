"""Files larger than memory. XSDPRESS_STREAM_MB sets the size of the large one; 1,000 by default."""

import json
import os
import sys
from collections import deque
from dataclasses import replace
from functools import partial

from tests.benchmarks.bench_xsd_1_1 import SAFT, with_invoices
from tests.benchmarks.measure import best, corpus, row, run
from tests.projects import package_for, package_of

FEED = """
<xs:element name="feed"><xs:complexType><xs:sequence>
  <xs:element name="source" type="xs:string"/>
  <xs:element name="line" type="Line" maxOccurs="unbounded"/>
  <xs:element name="count" type="xs:int"/>
</xs:sequence></xs:complexType>KEY</xs:element>
<xs:complexType name="Line">
  <xs:sequence>
    <xs:element name="sku" type="xs:string"/>
    <xs:element name="description" type="xs:string"/>
    <xs:element name="quantity" type="xs:int"/>
    <xs:element name="price" type="xs:decimal"/>
    <xs:element name="origin" type="xs:string"/>
  </xs:sequence>
  <xs:attribute name="unit" type="xs:string"/>
</xs:complexType>
"""
KEY = '<xs:key name="sku"><xs:selector xpath="line"/><xs:field xpath="sku"/></xs:key>'
LINE_BYTES = 198
#: Each action runs in a process of its own, which then prints its CPU time and its peak in MB.
PROGRAM = """
import json, sys, time
from decimal import Decimal
from importlib import import_module
folder, name, action, path, count = sys.argv[1:]
sys.path.insert(0, folder)
p = import_module(name)
price = Decimal("12.50")
lines = (
    p.Line(sku=f"SKU-{n:08}", description="Hot-rolled steel coil, 2 mm thick", quantity=7,
           price=price, origin="BR", unit="kg")
    for n in range(int(count))
)
start = time.process_time()
if action in ("dump", "dump whole"):
    p.dump(p.Feed(source="s", line=lines if action == "dump" else list(lines), count=1), path)
elif action == "iterload":
    assert sum(1 for _ in p.iterload(path, p.Line)) == int(count)
elif action == "iterload whole":
    p.load(path)
else:
    assert p.validate(path if action == "validate" else open(path, "rb").read()).ok
peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM"))
print(json.dumps([time.process_time() - start, int(peak.split()[1]) / 1000]))
"""


def timed(package, action, path, megabytes):
    """Seconds of CPU for each 100 MB, and the peak of memory."""
    folder = os.path.dirname(package.__path__[0])  # noqa: PTH120
    count = megabytes * 10**6 // LINE_BYTES
    printed = run(sys.executable, "-c", PROGRAM, folder, package.__name__, action, path, count)
    seconds, peak = json.loads(printed)
    return seconds * 10**8 / path.stat().st_size, peak


def feed_rows(folder, name, key, megabytes):
    package = package_of(folder, FEED.replace("KEY", key))
    large, small = folder / "large.xml", folder / "small.xml"
    for action in ("dump", "validate", "iterload"):
        ours, peak = timed(package, action, large, megabytes)
        theirs = min(timed(package, f"{action} whole", small, 20)[0] for _ in range(2))
        what = f"`{action}`, {large.stat().st_size / 1e6:,.0f} MB {name}"
        row(f"{what}, for each 100 MB", ours, theirs, "20 MB in memory", "≤ 2")
        row(f"{what}, peak", peak, 200, "the bound", "≤ 1", "MB")
    large.unlink()


def measure(folder, reference):
    megabytes = int(os.environ.get("XSDPRESS_STREAM_MB", "1000"))
    if sys.platform == "linux":  # The peak is read from /proc.
        feed_rows(folder / "plain", "of small records", "", megabytes)
        feed_rows(folder / "keys", "with a key in each record", KEY, min(megabytes, 50))
    if entry := corpus(reference).get(SAFT):
        package = package_for(entry["xsd"], folder / "saft")
        path = folder / "saft.xml"
        path.write_bytes(with_invoices(entry, 6000))
        invoice = type(package.load(path).source_documents.sales_invoices.invoice[0])
        saft_rows(package, invoice, path)


def saft_rows(package, invoice, path):
    def write(items):
        invoices = replace(sales, invoice=items(sales.invoice))
        sources = replace(document.source_documents, sales_invoices=invoices)
        package.dump(replace(document, source_documents=sources), path.with_suffix(".out"))

    times = best(
        lambda: deque(package.iterload(path, invoice), 0), partial(package.load, path), runs=3
    )
    row("`iterload`, SAF-T", *times, "`load`", "≤ 2")
    times = best(
        partial(package.validate, path), lambda: package.validate(path.read_bytes()), runs=3
    )
    row("`validate`, SAF-T, streamed", *times, "in memory", "≤ 2")
    document = package.load(path)
    sales = document.source_documents.sales_invoices
    times = best(partial(write, iter), partial(write, list), runs=3)
    row("`dump`, SAF-T, from a generator", *times, "a list", "≤ 2")
