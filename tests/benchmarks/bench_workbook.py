"""Converting 10,000 CBAM products to and from a workbook."""

import io
from importlib import import_module

import openpyxl
import xlsxwriter

from tests.benchmarks.documents import enlarge
from tests.benchmarks.measure import best, row
from tests.workbooks import to_workbook, to_xml

PRODUCTS = 10_000
COMPUTED = ("@index", "@count", "TotalSpecificEmissions", "ConsolidatedSummary", "/DatasetId")


def cells_of(workbook):
    """What openpyxl alone makes of a workbook, in its fastest mode."""
    book = openpyxl.load_workbook(io.BytesIO(workbook), read_only=True, data_only=True)
    return {sheet.title: list(sheet.values) for sheet in book}


def written(sheets):
    """What XlsxWriter alone makes of the same cells, with no format."""
    output = io.BytesIO()
    book = xlsxwriter.Workbook(output, {"in_memory": True})
    for name, rows in sheets.items():
        sheet = book.add_worksheet(name)
        for number, values in enumerate(rows):
            for column, value in enumerate(values):
                if isinstance(value, str):
                    sheet.write_string(number, column, value)
                elif isinstance(value, int | float):
                    sheet.write_number(number, column, value)
                elif value is not None:
                    sheet.write_string(number, column, value.date().isoformat())
    book.close()
    return output.getvalue()


def is_computed(value):
    return str(value).startswith("/") and any(name in value for name in COMPUTED)


def without_computed(sheets):
    """The cells with the computed ones blank, as a person leaves them."""
    blanked = {}
    for name, rows in sheets.items():
        blanked[name] = []
        columns = set()
        for values in rows:
            if name == "Form":
                columns = {1} if any(map(is_computed, values)) else set()
            blanked[name].append([None if i in columns else v for i, v in enumerate(values)])
            columns |= {index for index, value in enumerate(values) if is_computed(value)}
    return blanked


def measure(folder, reference):
    cbam = import_module("carbonxml.cbam")
    module = cbam._package.schema_modules[0]
    sample = module.samples[module.roots[0]]["complete"].read_bytes()
    enlarged = enlarge(sample, "Product", count=PRODUCTS, unique="ProductId")
    document = cbam.complete(cbam.loads(enlarged))
    products = [
        one for site in document.installations.installation for one in site.products.product
    ]
    for number, product in enumerate(products):
        product.production.quantity += number
        product.description.value += f" {number}"
    data = cbam.dumps(cbam.complete(document)).encode()
    del document, products

    workbook = to_workbook(cbam, data)
    cells = cells_of(workbook)
    times = best(lambda: to_workbook(cbam, data), lambda: written(cells), runs=3)
    row("XML to workbook", *times, "XlsxWriter", "≤ 3")
    times = best(lambda: to_xml(cbam, workbook), lambda: cells_of(workbook), runs=3)
    row("Workbook to XML", *times, "openpyxl", "≤ 3")
    by_hand = written(without_computed(cells))
    times = best(lambda: to_xml(cbam, by_hand), lambda: cells_of(by_hand), runs=3)
    row("The same, working out the computed fields", *times, "openpyxl", "≤ 3")
