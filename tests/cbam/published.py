"""Checks carbonxml against the published CBAM material, which is not part of this repository.

Usage: python -m tests.cbam.published PATH, where PATH is the folder that holds cbam/.
"""

import csv
import sys
from itertools import zip_longest
from pathlib import Path

import xmlschema
from carbonxml import cbam
from carbonxml.cbam.goods import BY_PREFIX, goods_of
from lxml import etree

XSD = Path(__file__).parents[2] / "schema" / "cbam" / "cbam.xsd"
ROOT = "/CBAMProducerDataPackage"
CODES = f"{ROOT}/Installations/Installation/Products/Product/CommodityCode"
STATUS = "one of to_be_confirmed_by_importer not_provided"
#: Where the published schema takes any string.
STRICTER = {
    f"{CODES}/CnCode": "string pattern=([0-9]{8})?",
    f"{CODES}/HsCode": "string pattern=([0-9]{6})?",
    f"{CODES}/CnCode/@status": STATUS,
    f"{CODES}/HsCode/@status": STATUS,
}
CATEGORIES = {"iron_steel": ("iron", "steel"), "fertilisers": ("fertiliser",)}
#: For each example: where its summary is wrong, what it states and what its products give.
WRONG_FIGURES = {
    "minimal": [],
    "complete": [
        ("TotalEmissions/Direct", "4812.50", "3765.00"),
        ("TotalEmissions/Indirect", "1059.50", "959.50"),
        ("TotalEmissions/Total", "5972.00", "4824.50"),
        ("WeightedAverageSpecificEmissions", "1.706286", "1.378429"),
    ],
}
#: The complete example is final, yet dated in the first month of its quarter.
FINAL_EARLY = (
    "warning",
    "cbam.final-early",
    f"{ROOT}/DatasetIdentification/DatasetStatus",
    "2026-01-15,",
    "2026-03-31.",
)


def value_space(field):
    kind = field.type
    if kind.has_complex_content():
        plain = kind.content.model == "sequence" and kind.content.occurs == (1, 1)
        return "" if plain and not kind.mixed else "not a plain sequence"
    kind = kind.content if kind.is_complex() else kind
    if kind.target_namespace == "http://www.w3.org/2001/XMLSchema":
        words = [kind.local_name]
    elif kind.enumeration:
        words = ["one of", *kind.enumeration]
    else:
        facets = [f"{etree.QName(facet.tag).localname}={facet.get('value')}" for facet in kind.elem]
        words = [kind.base_type.local_name, *facets]
    given = {"fixed": field.fixed, "default": field.default}
    return " ".join([*words, *(f"{k}={v}" for k, v in given.items() if v is not None)])


def fields(element, parent=""):
    path = f"{parent}/{element.local_name}"
    yield path, f"{element.min_occurs}..{element.max_occurs or 'n'}", value_space(element)
    attributes = element.attributes.values() if element.type.is_complex() else []
    for attribute in sorted(attributes, key=lambda found: found.elem.sourceline):
        occurs = "1..1" if attribute.use == "required" else "0..1"
        yield f"{path}/@{attribute.name}", occurs, value_space(attribute)
    for child in element.type.content if element.type.has_complex_content() else []:
        yield from fields(child, path)


def table(path, delimiter):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter, restval=""))


def wire_format(folder):
    (root,) = xmlschema.XMLSchema10(etree.parse(XSD)).elements.values()
    published = [tuple(row.values()) for row in table(folder / "wire-format.tsv", "\t")]
    expected = [
        (path, occurs, STRICTER.get(path, value) if value == "string" else value)
        for path, occurs, value in published
    ]
    pairs = list(zip_longest(fields(root), expected))
    yield f"{len(pairs)} fields, stricter only in CN code, HS code and their status", pairs


def goods(folder):
    rows = table(folder / "goods.csv", ",")
    pairs = [(sorted(BY_PREFIX), sorted(row["cn_prefix"] for row in rows))]
    for row in rows:
        prefix, sector = row["cn_prefix"], row["sector"]
        covered = (CATEGORIES.get(sector, (sector,)), row["direct_only"] == "yes")
        expected = covered if row["in_scope"] == "yes" else None
        pairs.append(((prefix, goods_of(prefix.ljust(8, "0"))), (prefix, expected)))
    yield f"{len(rows)} prefixes of goods", pairs


def content(xml):
    """What a document says, without its comments and layout."""
    root = etree.fromstring(xml, etree.XMLParser(remove_comments=True))
    return [(node.tag, dict(node.attrib), None if len(node) else node.text) for node in root.iter()]


def examples(folder):
    for name, wrong in WRONG_FIGURES.items():
        path = folder / "examples" / f"example-v2-{name}.xml"
        package = cbam.load(path)
        written = cbam.dumps(package).encode()
        pairs = list(zip_longest(content(written), content(path.read_bytes())))
        yield f"{name} example: round trip of {len(pairs)} elements", pairs

        report = cbam.validate(path)
        found = [
            (f.severity, f.code, f.path, *(w for w in f.message.split() if w[0].isdigit()))
            for f in report.findings
        ]
        early = [FINAL_EARLY] if name == "complete" else []
        expected = early + [
            ("warning", "cbam.summary-figure", f"{ROOT}/ConsolidatedSummary/{at}/Value", *values)
            for at, *values in wrong
        ]
        yield f"{name} example: ok, {len(found)} warnings", [(report.ok, True), (found, expected)]

        mended = cbam.validate(cbam.dumps(cbam.complete(package)).encode())
        left = [finding.code for finding in mended.findings]
        yield f"{name} example: figures mended by complete()", [(left, [row[1] for row in early])]


def main(arguments):
    if len(arguments) != 1 or not (folder := Path(arguments[0], "cbam")).is_dir():
        print(__doc__, file=sys.stderr)
        return 2
    failed = False
    for check in (wire_format, goods, examples):
        for title, pairs in check(folder):
            differences = [(ours, theirs) for ours, theirs in pairs if ours != theirs]
            failed = failed or bool(differences)
            print("FAILED" if differences else "ok", title)
            for ours, theirs in differences:
                print(f"  found    {ours}\n  expected {theirs}")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
