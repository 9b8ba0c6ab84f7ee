"""XSD 1.1: the corpus's SAF-T, with assertions on every invoice line."""

from functools import partial

from tests.benchmarks.bench_binding import against_xsdata
from tests.benchmarks.documents import enlarge, with_faults
from tests.benchmarks.measure import best, corpus, row
from tests.projects import package_for

SAFT = "saft-pt-1.04"


def with_invoices(entry, more):
    data = (entry["folder"] / entry["instances"][0]).read_bytes()
    count = data.count(b"<Invoice>") + more
    return enlarge(data, "Invoice", count=count, unique="InvoiceNo", separator="")


def measure(folder, reference):
    entry = corpus(reference).get(SAFT)
    if entry is None:
        return
    package = package_for(entry["xsd"], folder)
    tenth, whole = with_invoices(entry, 600), with_invoices(entry, 6000)
    against_xsdata("SAF-T", package, tenth, "≥ 3", "≥ 5")
    times = best(partial(package.loads, whole), partial(package.loads, tenth), runs=3)
    row("`load`, SAF-T, ten times the invoices", *times, "a tenth", "≤ 12")
    faulty = with_faults(whole, "Quantity", "1,5")
    assert package.validate(faulty).truncated
    times = best(partial(package.validate, faulty), partial(package.validate, whole), runs=3)
    row("`validate`, SAF-T, a fault in every other line", *times, "the valid file", "≤ 2")
