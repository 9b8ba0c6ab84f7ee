"""Validating with every CBAM rule: products with all fields, with the fewest, and with slips."""

from functools import partial
from importlib import import_module

from lxml import etree

from tests.benchmarks.documents import enlarge, with_faults
from tests.benchmarks.measure import CBAM, SAMPLES, best, row


def parse_and_validate(schema, data):
    return schema.validate(etree.fromstring(data))


def measure(folder, reference):
    cbam, schema = import_module("carbonxml.cbam"), etree.XMLSchema(etree.parse(CBAM))
    documents = {}
    for kind in ("complete", "minimal"):
        sample = (SAMPLES / f"cbam/{kind}.xml").read_bytes()
        package = cbam.loads(enlarge(sample, "Product", count=10_000, unique="ProductId"))
        documents[f"{kind} products"] = cbam.dumps(cbam.complete(package)).encode()
    slips = with_faults(documents["complete products"], "Quantity", "12.400")
    for label, data in (documents | {"products, half with a slip": slips}).items():
        assert bool(cbam.validate(data).findings) == (data is slips), label
        times = best(partial(cbam.validate, data), partial(parse_and_validate, schema, data))
        row(f"`validate` with all rules, 10,000 CBAM {label}", *times, "lxml", "≤ 4")
