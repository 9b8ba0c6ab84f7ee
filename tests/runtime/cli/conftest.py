from importlib import import_module

import pytest
from click.testing import CliRunner

from tests.codegen.notation import MANY, NILLABLE, OPTIONAL, attr, el, expanded, named, seq, simple
from tests.projects import fresh_name, import_built, write_schema
from xsdpress.project.config import Config, SchemaConfig

DOCUMENTED = """<~element name="Price" type="Money"><~annotation>
<~documentation xml:lang="en">What one costs.</~documentation>
<~documentation xml:lang="pt">Quanto custa um.</~documentation>
<~appinfo><xp:example>2.50</xp:example></~appinfo></~annotation></~element>"""
ORDER = (
    simple("Money", "~decimal", ("fractionDigits", 20))
    + simple("Unit", "~string", ("enumeration", "kg"), ("enumeration", "t"))
    + named(
        "Line", seq(el("Name"), DOCUMENTED, el("Count", "~int", OPTIONAL)) + attr("unit", "Unit")
    )
    + named(
        "Order",
        seq(
            el("Paid", "~boolean", OPTIONAL),
            el("Due", "~date", f"{OPTIONAL} {NILLABLE}"),
            el("Line", "Line", MANY),
        ),
    )
    + el("Order", "Order")
)
RULES = """
from collections.abc import Iterator

from .bindings import Order
from .rulekit import Violation, rule


@rule("shop.free", "warning", summary="Nothing is free.", message="{name} is free.",
      fields=["Price"])
def free(order: Order) -> Iterator[Violation]:
    for line in order.line:
        if line.name == "crash":
            raise KeyError(line.name)
        if line.price == 0:
            yield Violation(line, "price", name=line.name)


@rule("shop.longer", "error", summary="It does not grow.", message="It has grown.")
def longer(order: Order, earlier: Order) -> Iterator[Violation]:
    if len(order.line) > len(earlier.line):
        yield Violation(order)
"""
HELPERS = """
from collections.abc import Iterator

from .bindings import Order

__all__ = ["rows"]


def rows(order: Order) -> Iterator[dict[str, object]]:
    for line in order.line:
        yield {"name": line.name, "price": line.price, "unit": line.unit, "paid": order.paid}
"""


@pytest.fixture(scope="session")
def shop(tmp_path_factory):
    """A package of two schemas, one with rules and a CSV form."""
    folder = tmp_path_factory.mktemp("shop")
    schemas = []
    for name, body in (("sales", ORDER), ("post", named("L", seq(el("To"))) + el("Letter", "L"))):
        uri = f"urn:{name}:2"
        attributes = f'targetNamespace="{uri}" xmlns="{uri}" elementFormDefault="qualified"'
        path = write_schema(folder / name, expanded(body), attributes)
        schemas.append(SchemaConfig(name=name, file=path, folder=path.parent))
    (folder / "sales" / "rules.py").write_text(RULES)
    (folder / "sales" / "helpers.py").write_text(HELPERS)
    return import_built(
        Config(
            file=folder / "xsdpress.toml",
            package=fresh_name(),
            out=folder / "out",
            schemas=tuple(schemas),
            languages=("en", "pt"),
        )
    )


@pytest.fixture
def run(shop, tmp_path, monkeypatch):
    """Runs the package's command in `tmp_path`."""
    monkeypatch.chdir(tmp_path)
    program = import_module(f"{shop.__name__}._runtime.cli").program(shop._package)
    return lambda *arguments, stdin=None: CliRunner().invoke(
        program, arguments, stdin, catch_exceptions=False
    )


@pytest.fixture
def order(tmp_path):
    """Writes an order with one line, on line 2, for each price."""

    def write(file, *prices, name="tea"):
        lines = (f"<Line><Name>{name}</Name><Price>{price}</Price></Line>\n" for price in prices)
        path = tmp_path / file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f'<Order xmlns="urn:sales:2">\n{"".join(lines)}</Order>', "utf-8")
        return path

    return write
