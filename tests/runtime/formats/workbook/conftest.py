from pathlib import Path

import pytest

from tests.projects import fresh_name, import_built
from tests.workbooks import Book, blank_workbook
from xsdpress.project.config import Config, SchemaConfig

STORED = Path(__file__).parent / "format_1"
RULES = """
from collections.abc import Iterator

from .bindings import Order
from .rulekit import Violation, rule


@rule("shop.total", "error", summary="It adds up.", message="The total should be {total}.")
def total(order: Order) -> Iterator[Violation]:
    total = sum(line.price for box in order.boxes.box for line in box.line)
    if order.total != total:
        yield Violation(order, "total", total=total)


@rule("shop.free", "warning", summary="Nothing is free.",
      message='Price is 0 for this Buyer, not "Price".')
def free(order: Order) -> Iterator[Violation]:
    for box in order.boxes.box:
        yield from (Violation(line, "price") for line in box.line if line.price == 0)


@rule("shop.buyer", "error", summary="The buyer stays.", message="It was {name}.")
def buyer(order: Order, earlier: Order) -> Iterator[Violation]:
    if order.buyer != earlier.buyer:
        yield Violation(order, "buyer", name=earlier.buyer)
"""
# It replaces what was given, and more, which must not reach the document.
HELPERS = """
from .bindings import Order

__all__ = ["complete"]


def complete(order: Order) -> Order:
    if order.buyer == "Nobody":
        raise ValueError("no such buyer")
    lines = [line for box in order.boxes.box for line in box.line]
    order.total = sum(line.price for line in lines)
    order.count = len(lines)
    order.buyer = "Somebody else"
    return order
"""


@pytest.fixture(scope="session")
def shop_xsd():
    return (STORED / "shop.xsd").read_text("utf-8")


@pytest.fixture(scope="session")
def order_xml():
    return (STORED / "order.xml").read_bytes()


@pytest.fixture(scope="session")
def tea(tmp_path_factory, shop_xsd):
    """The package of the stored schema, with rules and a `complete` helper."""
    folder = tmp_path_factory.mktemp("tea")
    for name, text in (("shop.xsd", shop_xsd), ("rules.py", RULES), ("helpers.py", HELPERS)):
        (folder / name).write_text(text, "utf-8")
    config = Config(
        file=folder / "xsdpress.toml",
        package=fresh_name(),
        out=folder / "out",
        schemas=(SchemaConfig(file=folder / "shop.xsd", folder=folder),),
        languages=("en", "pt"),
        only=("python",),
    )
    return import_built(config)


@pytest.fixture(scope="session")
def filled_bytes(tea):
    book = Book(blank_workbook(tea))
    book.put("|Buyer", "Tea House")
    book.put("|Day", "2026-04-03")
    for row, (mark, price) in enumerate((("north", 2.5), ("south", 4)), 1):
        book.put("Box|@mark", mark, row)
        book.put("Line|#parent", mark, row)
        book.put("Line|Grade", "01 – Whole leaf", row)
        book.put("Line|Price", price, row)
    return book.data()


@pytest.fixture
def filled(filled_bytes):
    """A blank workbook in which someone has typed two boxes with a line each."""
    return Book(filled_bytes)
