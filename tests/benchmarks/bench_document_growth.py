"""Documents that grow tenfold in one dimension, and faults that should cost little."""

import re
import subprocess
import sys
from functools import partial
from importlib import import_module

from tests.benchmarks import dimensions
from tests.benchmarks.documents import enlarge
from tests.benchmarks.measure import ENVIRONMENT, SAMPLES, best, row
from tests.projects import package_of

PRODUCT_FAULTS = {
    "a decimal comma": (rb"(<Quantity>)[^<]*", rb"\g<1>1,5"),
    "a repeated id": (rb"(<ProductId>)[^<]*", rb"\1same"),
    "an unknown element": (rb"</ProductId>", rb"\g<0><Colour/>"),
}


def products():
    cbam = import_module("carbonxml.cbam")
    sample = (SAMPLES / "cbam/minimal.xml").read_bytes()
    valid = [enlarge(sample, "Product", count=n, unique="ProductId") for n in (40_000, 4000)]
    for fault, (pattern, replacement) in PRODUCT_FAULTS.items():
        faulty = [re.sub(pattern, replacement, data) for data in valid]
        assert cbam.validate(faulty[1]).truncated, fault
        times = best(*(partial(cbam.validate, data) for data in faulty), runs=3)
        row(f"`validate`, 40,000 products, each with {fault}", *times, "4,000", "≤ 12")


def wrong_codes(folder):
    """The whole command, on ten values that are not among 5,000 described codes."""
    codes = "".join(
        f'<xs:enumeration value="T{n:05}"><xs:annotation><xs:documentation>Town number {n}'
        "</xs:documentation></xs:annotation></xs:enumeration>"
        for n in range(5000)
    )
    package = package_of(
        folder,
        f"""<xs:element name="r"><xs:complexType><xs:sequence>
          <xs:element name="town" maxOccurs="10"><xs:simpleType>
            <xs:restriction base="xs:string">{codes}</xs:restriction>
          </xs:simpleType></xs:element></xs:sequence></xs:complexType></xs:element>""",
    )

    def command(initial, status):
        towns = "".join(f"<town>{initial}0490{n}</town>" for n in range(10))
        (folder / "towns.xml").write_text(f"<r>{towns}</r>")
        arguments = [sys.executable, "-m", package.__name__, "validate", folder / "towns.xml"]
        done = subprocess.run(
            arguments, cwd=folder / "out/python", env=ENVIRONMENT, capture_output=True, check=False
        )
        assert done.returncode == status, done

    times = best(partial(command, "X", 1), partial(command, "T", 0))
    row("`validate`, ten wrong values against 5,000 codes", *times, "a valid file", "≤ 2")


def operations(package, data, is_valid):
    """By name, what can be done with a document."""
    assert package.validate(data).ok == is_valid, data[:200]
    actions = {"validate": partial(package.validate, data)}
    if is_valid:
        document = package.loads(data)
        actions["load"] = partial(package.loads, data)
        actions["dumps"] = partial(package.dumps, document)
        actions["to_dict"] = partial(package.to_dict, document)
        actions["from_dict"] = partial(package.from_dict, package.to_dict(document))
    return actions


def tenfold(package, count, make, is_valid, runs=4):
    """By operation, its times for ten times the count and for the count."""
    large, small = (operations(package, make(n), is_valid) for n in (10 * count, count))
    return {name: best(large[name], small[name], runs=runs) for name in large}


def every_dimension(package, table, is_valid, prefix=""):
    """A row for each dimension, with the operation that grows fastest."""
    for dimension, (count, make) in table.items():
        times = tenfold(package, count, make, is_valid)
        worst = max(times, key=lambda name: times[name][0] / times[name][1])
        row(f"`{worst}`, {prefix}{dimension} × 10", *times[worst], "a tenth", "≤ 12")


def measure(folder, reference):
    products()
    wrong_codes(folder / "codes")
    package = package_of(folder / "1.0", dimensions.SCHEMA_1_0)
    every_dimension(package, dimensions.VALID, is_valid=True)
    every_dimension(package, dimensions.FAULTY, is_valid=False)
    package = package_of(folder / "1.1", dimensions.SCHEMA_1_1)
    every_dimension(package, {"siblings": dimensions.VALID["siblings and keys"]}, True, "XSD 1.1, ")
    every_dimension(package, dimensions.FAULTY_IN_1_1, False, "XSD 1.1, ")
