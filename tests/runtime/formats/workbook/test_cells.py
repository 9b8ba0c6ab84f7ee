"""Cells as people fill them: each gives the clean value, or a finding at that cell."""

import ast
import io
from datetime import date, datetime
from pathlib import Path

import pytest
from lxml import etree

from tests.workbooks import to_xml, with_text_replaced
from xsdpress.runtime.formats.workbook.wording import OTHER_WORDS
from xsdpress.runtime.validation import diagnosis

CLEAN = [
    ("Line|Price", "2.5", "2.5"),
    ("Line|Price", " 2,5\u00a0", "2.5"),
    ("Line|Price", "1.234,50", "1234.50"),
    ("Line|Price", "1,234,567", "1234567"),
    ("Line|Price", "0.500", "0.500"),
    ("Line|Price", 1e-7, "0.0000001"),
    ("Line|Price", "1.5E3", "1500"),
    ("Line|Pieces", "12,0", "12"),
    ("Line|Grade", 1, "01"),
    ("Line|Grade", "2", "02"),
    ("Line|Grade", "02 ", "02"),
    ("Line|Grade", "01 – Folha inteira", "01"),
    ("Line|Tariff", 123456, "123456"),
    ("Line|Note", 12, "12"),
    ("Line|Note", "\u200b tea \n", "tea"),
    ("Line|Note", '"Assam"', '"Assam"'),
    ("Line|Note", "(empty)", None),
    ("|Day", date(2026, 12, 5), "2026-12-05"),
    ("|Day", 20261205, "2026-12-05"),
    ("|Day", "25/12/2026", "2026-12-25"),
    ("|Day", "12/25/2026", "2026-12-25"),
    ("|Day", "05.05.2026", "2026-05-05"),
    ("|Due", date(2026, 1, 2), "2026-01-02T00:00:00"),
    ("|Due", datetime(2026, 1, 2, 9, 40), "2026-01-02T09:40:00"),
    ("|Due", "2026-01-02T09:40:00-03:00", "2026-01-02T09:40:00-03:00"),
    ("|Payment/Cash", True, "true"),
    ("|Payment/Cash", "Não", "false"),
    ("|Urgent", "x", None),
]
FAULTY = [
    ("Line|Price", "1.500", "workbook.ambiguous", "write 1500 or 1.5."),
    ("Line|Price", "1,234", "workbook.ambiguous", "write 1234 or 1.2340."),
    ("Line|Price", 1234567890123456789, "workbook.ambiguous", "15 digits"),
    ("Line|Price", "=1+1", "workbook.formula", "Unit price is a formula"),
    ("Line|Price", "#DIV/0!", "workbook.cell-error", "#DIV/0!"),
    ("Line|Price", "cheap", "value.type", 'Unit price cannot be "cheap".'),
    ("Line|Price", -1, "value.min-inclusive", "Unit price is"),
    ("Line|Price", "  ", "element.missing", "Unit price is required."),
    ("Line|Grade", "02 – Whole leaf", "workbook.ambiguous", "meaning of another"),
    ("Line|Grade", 3, "value.enumeration", "Whole leaf"),
    ("Line|Note", date(2026, 1, 2), "workbook.ambiguous", "2026-01-02"),
    ("Line|Note", "a_x0007_b", "value.character", "U+0007"),
    ("Line|@taxed", "perhaps", "value.type", "taxed cannot be"),
    ("Line|#parent", "nort", "workbook.orphan", 'Did you mean "north"?'),
    ("Line|#parent", "Big box", "workbook.orphan", 'Allowed: "north", "south".'),
    ("|Day", date(1900, 1, 12), "workbook.ambiguous", "the number 12 shown as a date"),
    ("Line|#parent", None, "workbook.orphan", "sheet Box"),
    ("|Day", "03/04/2026", "workbook.ambiguous", "2026-04-03 or 2026-03-04"),
    ("|Day", "25/12/26", "value.type", "2026-12-25"),
    ("|Day", 20261305, "value.type", "where a date or time is expected"),
    ("|Buyer", None, "element.missing", "Buyer's name is required."),
    ("|Urgent", "very", "value.type", "takes no text"),
    ("|Total", 7, "shop.total", "should be 6.5."),
]


def text_of(tea, data, field):
    name = field.replace("|", "/").rpartition("/")[2]
    return etree.fromstring(to_xml(tea, data)).find(f".//{{*}}{name}").text


@pytest.mark.parametrize(("field", "typed", "expected"), CLEAN)
def test_a_cell_gives_its_clean_value(tea, filled, field, typed, expected):
    filled.put(field, typed)
    data = filled.data()
    assert text_of(tea, data, field) == expected
    assert tea.validate(data).findings == ()


@pytest.mark.parametrize(("field", "typed", "code", "words"), FAULTY)
def test_a_faulty_cell_is_one_finding_at_that_cell(tea, filled, field, typed, code, words):
    cell = filled.put(field, typed)
    (finding,) = tea.validate(filled.data()).findings
    assert (finding.code, finding.cell, finding.line) == (code, cell, None)
    assert words in finding.message


@pytest.mark.parametrize(("result", "expected"), [(0.1 + 0.2, "0.3"), (100.1 - 100, "0.1")])
def test_a_formula_gives_its_result_without_the_noise(tea, filled, result, expected):
    filled.put("Line|Price", 77)
    data = with_text_replaced(filled.data(), {b"<v>77</v>": f"<f>A1</f><v>{result!r}</v>".encode()})
    assert text_of(tea, data, "Price") == expected


def test_the_zero_that_a_program_stores_for_a_formula_is_no_result(tea, filled):
    filled.put("Line|Price", 77)
    data = with_text_replaced(filled.data(), {b"<v>77</v>": b"<f>1+1</f><v>0</v>"})
    assert [finding.code for finding in tea.validate(data).findings] == ["workbook.formula"]


@pytest.mark.parametrize(
    ("field", "typed", "words"),
    [("|Total", 7, "should be 6,5."), ("Line|Price", "1.234", '"1.234", que')],
)
def test_advice_in_portuguese_has_a_decimal_comma(tea, filled, field, typed, words):
    filled.put(field, typed)
    (finding,) = tea.validate(filled.data(), lang="pt").findings
    assert words in finding.message
    assert finding.message.endswith(("6,5.", "1234 ou 1,2340."))


def test_a_percentage_is_ambiguous(tea, filled):
    filled.put("Line|Price", 0.05, number_format="0%")
    (finding,) = tea.validate(filled.data()).findings
    assert "shown as 5% but holds 0.05" in finding.message


def test_a_lost_zero_is_put_back_with_a_warning_unless_the_cell_shows_it(tea, filled):
    cell = filled.put("Line|Tariff", 90210)
    filled.put("Line|Tariff", 90220, row=2, number_format="000000")
    report = tea.validate(filled.data())
    assert [(one.code, one.cell) for one in report.findings] == [("workbook.leading-zero", cell)]
    with pytest.warns(UserWarning, match="leading-zero"):
        tariffs = [box.line[0].tariff for box in tea.load(io.BytesIO(filled.data())).boxes.box]
    assert report.ok
    assert tariffs == ["090210", "090220"]


def test_every_fault_is_reported_at_once_in_the_language_asked_for(tea, filled):
    cells = [
        filled.put("|Buyer", None),
        filled.put("Line|Price", "1.500"),
        filled.put("Line|Price", -2, 2),
    ]
    findings = tea.validate(filled.data(), lang="pt").findings
    assert [finding.cell for finding in findings] == cells
    assert findings[0].message == "O campo Nome do comprador é obrigatório. Preencha-o."
    assert findings[2].message.startswith("Preço unitário")
    assert str(findings[2]).startswith("<bytes>:Line!D7: error")


def test_findings_point_at_other_cells_not_at_lines(tea, filled):
    first, second = filled.put("|Payment/Cash", True), filled.put("|Payment/Account", "1")
    (finding,) = tea.validate(filled.data()).findings
    assert (finding.code, finding.cell) == ("element.conflict", second)
    assert first in finding.message


def test_a_rule_finds_the_row_wherever_it_is_in_the_sheet(tea, filled):
    filled.put("Line|#parent", "north", 5)
    filled.put("Line|Grade", "02", 5)
    cell = filled.put("Line|Price", 0, 5)
    (finding,) = tea.validate(filled.data()).findings
    assert (finding.code, finding.cell) == ("shop.free", cell)
    assert finding.path == "/Order/Boxes/Box[1]/Line[2]/Price"


def test_a_rule_speaks_of_fields_by_their_labels(tea, filled):
    filled.put("Line|Price", 0)
    (finding,) = tea.validate(filled.data()).findings
    assert finding.message == '“Unit price” is 0 for this “Buyer\'s name”, not "Price".'


def test_each_message_that_is_reworded_is_one_that_the_validator_has():
    folder = Path(diagnosis.__file__).parent
    nodes = (
        node for path in folder.glob("*.py") for node in ast.walk(ast.parse(path.read_bytes()))
    )
    assert set(OTHER_WORDS) <= {node.value for node in nodes if isinstance(node, ast.Constant)}


def test_blank_computed_fields_are_filled_and_nothing_else_changes(tea, filled):
    filled.put("|Count", 9)
    order = tea.load(io.BytesIO(filled.data()))
    assert (str(order.total), order.count, order.buyer) == ("6.5", 9, "Tea House")


def test_a_helper_that_fails_is_a_finding_at_the_blank_cell(tea, filled):
    filled.put("|Buyer", "Nobody")
    (finding,) = tea.validate(filled.data()).findings
    assert (finding.code, finding.cell) == ("workbook.not-computed", filled.put("|Total", None))
    assert "no such buyer" in finding.message


def test_the_cap_on_findings_holds(tea, filled):
    for row in (1, 2):
        filled.put("Line|Price", "1.500", row)
    report = tea.validate(filled.data(), limits=tea.Limits(max_findings=1))
    assert (len(report.findings), report.truncated) == (1, True)
