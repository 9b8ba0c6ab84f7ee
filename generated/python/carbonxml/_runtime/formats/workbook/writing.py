"""Writes a document, or a blank form of one, as a workbook. The same input gives the same bytes."""

from __future__ import annotations

import io
from datetime import datetime
from typing import Any

import xlsxwriter  # type: ignore[import-untyped, unused-ignore]

from ...findings import Refusal
from ...language import N_, Translator
from ...schema.model import Group, Particle, Schema, Wildcard
from ...schema.type_resolver import TypeResolver
from ...xml.parsing import DEFAULT_LIMITS, Node
from ..tables.from_xml import RowBuilder
from ..tables.layout import TableLayout
from ..tables.paths import PathElement, root_element
from ..tables.rows import Row
from .archive import ABOUT_SHEET, check_archive, check_rows
from .form_sheet import FormSheet
from .instructions import InstructionSheet
from .markers import FORMAT_VERSION, SHEET_SEPARATOR
from .sheet_list import hidden_tables, sheet_names
from .sheet_writing import SheetMaker
from .table_sheet import TableSheet


def write_workbook(
    schema: Schema, module: str, tag: str, root: Node | None, example: Node | None, t: Translator
) -> bytes:
    """The workbook of a valid document, or with `root` None a blank one. Raises Refusal.

    `module` is the schema's name in its package, which tells two versions of a document apart.
    `example` is the document that the examples beside the fields come from.
    """
    element = root_element(TypeResolver(schema), tag)
    if root is None:
        _check_fillable(element)
        layout = TableLayout(Row(element))
    else:
        layout = TableLayout(RowBuilder(reversible=True).row(root, element))
    check_rows(sum(len(table.rows) for table in layout.tables))
    form, *tables = layout.tables
    names = {form: t("Form")} | sheet_names(tables, [t("Instructions"), t("Form")], t)
    hidden = hidden_tables(layout)

    output = io.BytesIO()
    book = xlsxwriter.Workbook(output, {"in_memory": True})
    book.set_properties({"title": element.label(t.language), "created": datetime(2000, 1, 1)})
    book.set_size(2400, 1400)
    book.set_tab_ratio(80)
    maker = SheetMaker(book, names, t, example)
    InstructionSheet(book.add_worksheet(t("Instructions")), maker, layout).write(hidden)
    FormSheet(maker, form).write()
    for table in tables:
        TableSheet(maker, table).write(hidden=table in hidden)
    _write_about(book, module, element, maker)
    book.close()
    check_archive(output.getvalue(), DEFAULT_LIMITS)
    return output.getvalue()


def _check_fillable(element: PathElement) -> None:
    """Refuses a blank workbook that could never be filled in to give a valid document."""
    if element.complex_types and all(_needs_wildcard(one.content) for one in element.complex_types):
        template = N_(
            "A workbook cannot hold {name}, which needs content that only a wildcard admits."
        )
        refusal = Refusal("workbook.unsupported", template, name=element.name)
        refusal.path = element.path
        raise refusal
    for child in element.children.values():
        if child.is_required and not child.is_recursive:
            _check_fillable(child)


def _needs_wildcard(particle: Particle | None) -> bool:
    if particle is None or particle.min == 0:
        return False
    if not isinstance(particle, Group):
        return isinstance(particle, Wildcard)
    needs = list(map(_needs_wildcard, particle.particles))
    return any(needs) and (particle.kind != "choice" or all(needs))


def _write_about(book: Any, module: str, root: PathElement, maker: SheetMaker) -> None:
    sheet = book.add_worksheet(ABOUT_SHEET)
    sheet.hide()
    facts = {
        "#format": str(FORMAT_VERSION),
        "#root": root.tag,
        "#module": module,
        "#schema-version": root.schema.version,
        "#language": maker.t.language,
        "#sheets": SHEET_SEPARATOR.join(
            name for table, name in maker.names.items() if table.columns
        ),
    }
    for row, (name, value) in enumerate(facts.items()):
        sheet.write_string(row, 0, name)
        sheet.write_string(row, 1, value)
    for choices, column in maker.validations.lists.items():
        for row, choice in enumerate(choices):
            sheet.write_string(row, column, choice)
