import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from tests.projects import fresh_name, import_built, write_schema
from xsdpress.project.config import load_config

SCHEMA = """
<xs:element name="Order"><xs:complexType><xs:sequence>
  <xs:element name="Buyer" type="xs:string"/>
  <xs:element name="Total" type="xs:decimal"/>
</xs:sequence></xs:complexType></xs:element>
<xs:element name="Budget"><xs:complexType>
  <xs:attribute name="most" type="xs:decimal" use="required"/>
</xs:complexType></xs:element>
"""
RULES = """
from .bindings import Budget, Order
from .rulekit import Violation, rule

@rule("order.closed", "error", summary="The buyer is open.", message="{buyer} is closed.")
def buyer_is_open(order: Order):
    if order.buyer.startswith("crash"):
        raise ValueError(order.buyer)
    if order.buyer.startswith("closed"):
        yield Violation(order, "buyer", buyer=order.buyer)

@rule("order.budget", "warning", summary="It is in the budget.", message="Over the budget.")
def in_budget(order: Order, budget: Budget):
    if order.total > 1000 > budget.most:
        yield Violation(order, "total")
"""


@pytest.fixture(scope="package")
def shop(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shop")
    write_schema(folder, SCHEMA)
    (folder / "rules.py").write_text(RULES)
    (folder / "xsdpress.toml").write_text(
        f'package = "{fresh_name()}"\nschema = "schema.xsd"\nonly = ["python"]\n'
        '[site]\ntitle = "Shop <&>"\ncolour = "#223399"\n'
    )
    return import_built(load_config(folder))


@pytest.fixture
def app(shop):
    return import_module(f"{shop.__name__}.web").app


@pytest.fixture(scope="package")
def served(shop):
    """The address of `serve`. Any temporary file or any line of log fails the tests."""
    program = (
        "import sys\n"
        "def watch(event, args):\n"
        "    if event.startswith('tempfile.'): print(event, file=sys.stderr)\n"
        "sys.addaudithook(watch)\n"
        f"from {shop.__name__}.__main__ import main\n"
        "main()"
    )
    with subprocess.Popen(
        [sys.executable, "-c", program, "serve", "--port", "0"],
        cwd=Path(shop.__file__).parents[1],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()
        assert server.stdout.read() == ""
