"""`sample`, `convert` and `validate` with workbooks."""

import json
import sys
from importlib import import_module
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner

from tests.equivalence import assert_equivalent, schema_of
from tests.workbooks import Book


@pytest.fixture
def run(tea, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    program = import_module(f"{tea.__name__}._runtime.cli").program(tea._package)
    return lambda *arguments, stdin=None: CliRunner().invoke(
        program, arguments, stdin, catch_exceptions=False
    )


def test_sample_writes_a_blank_or_a_filled_workbook(run):
    assert run("sample", "--kind", "blank", "-o", "q.xlsx", "--lang", "pt").exit_code == 0
    assert Book(Path("q.xlsx").read_bytes()).visible()[:2] == ["Instruções", "Formulário"]
    assert run("sample", "Order", "--kind", "complete", "-o", "q.XLSX").exit_code == 0
    assert Book(Path("q.XLSX").read_bytes()).cell("|Buyer").value == "Tea House"
    refused = run("sample", "--kind", "blank")
    assert (refused.exit_code, "-o FILE.xlsx" in refused.stderr) == (2, True)


def test_convert_goes_both_ways_and_to_json(run, tea, order_xml):
    assert run("convert", "-", "-o", "q.xlsx", stdin=order_xml).exit_code == 0
    assert_equivalent(schema_of(tea), order_xml, run("convert", "q.xlsx").stdout_bytes)
    piped = run("convert", "-", "--to", "json", stdin=Path("q.xlsx").read_bytes())
    assert json.loads(piped.stdout)["Order"]["Buyer"] == "Tea House"


def test_convert_says_that_it_did_not_check_a_workbooks_rules(run, tea, filled):
    filled.put("|Total", 1)
    Path("q.xlsx").write_bytes(filled.data())
    result = run("convert", "q.xlsx", "-o", "q.xml")
    assert result.exit_code == 0
    assert result.stderr.endswith(f"run: {tea.__name__} validate q.xlsx\n")
    assert run("convert", "q.xml").stderr == ""


def test_convert_prints_warnings_and_writes_nothing_after_an_error(run, filled):
    cell = filled.put("Line|Tariff", 90210)
    Path("q.xlsx").write_bytes(filled.data())
    result = run("convert", "q.xlsx")
    assert (result.exit_code, "090210" in result.stdout) == (0, True)
    assert result.stderr.startswith(f"q.xlsx:{cell}: warning workbook.leading-zero")
    filled.put("Line|Price", "1.500")
    Path("q.xlsx").write_bytes(filled.data())
    assert run("convert", "q.xlsx", "-o", "q.xml").exit_code == 1
    assert not Path("q.xml").exists()


def test_validate_names_cells_in_json_only_where_there_are_some(run, filled, order_xml):
    cell = filled.put("|Total", 1)
    Path("a.xlsx").write_bytes(filled.data())
    Path("b.xml").write_bytes(order_xml.replace(b">4<", b">5<"))
    Path("~$a.xlsx").write_bytes(b"lock")
    openpyxl.Workbook().save("budget.xlsx")
    workbook, xml = json.loads(run("validate", ".", "--format", "json").stdout)["files"]
    assert (workbook["findings"][0]["cell"], workbook["findings"][0]["line"]) == (cell, None)
    assert list(xml["findings"][0]) == ["severity", "code", "line", "path", "message"]


def test_a_workbook_can_be_the_related_document(run, filled, filled_bytes):
    Path("earlier.xlsx").write_bytes(filled_bytes)
    cell = filled.put("|Buyer", "Coffee House")
    Path("q.xlsx").write_bytes(filled.data())
    result = run("validate", "q.xlsx", "--related", "earlier.xlsx")
    assert result.stdout.startswith(f"q.xlsx:{cell}: error shop.buyer It was Tea House.\n")


@pytest.mark.parametrize("arguments", ["validate q.xlsx", "convert q.xlsx", "sample -o new.xlsx"])
def test_without_the_extra_the_message_has_the_pip_line(
    run, tea, filled_bytes, monkeypatch, arguments
):
    Path("q.xlsx").write_bytes(filled_bytes)
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    result = run(*arguments.split())
    assert result.exit_code == 2
    assert result.stderr.endswith(f'Run: pip install "{tea.__name__}[xlsx]"\n')
