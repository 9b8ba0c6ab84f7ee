"""What a workbook tells the person who fills it in about each column and sheet."""

from __future__ import annotations

import re
from collections import Counter
from functools import cached_property

from ...language import N_, Translator
from ...schema import phrases
from ...schema.model import Attribute
from ...validation.diagnosis.simple_values import expectation
from ...xml.parsing import Node
from ..tables.layout import Table
from ..tables.paths import Column, PathElement
from .archive import ABOUT_SHEET
from .markers import COMPUTED, CONDITIONAL, OPTIONAL, REQUIRED

STATUS_WORDS = {
    REQUIRED: N_("required"),
    CONDITIONAL: N_("required if used"),
    OPTIONAL: N_("optional"),
    COMPUTED: N_("may be left blank"),
}
_LONGEST_SHEET_NAME = 31
_SHORTEST_HINT = 8
_SEPARATOR = " › "


def clipped(text: str, longest: int) -> str:
    """At most `longest` of the UTF-16 units that a spreadsheet counts."""
    units = text.encode("utf-16-le")
    if len(units) <= 2 * longest:
        return text
    return units[: 2 * longest - 2].decode("utf-16-le", "ignore").rstrip() + "…"


def column_label(column: Column, t: Translator) -> str:
    if column.kind == "key":
        return t("Row name")
    if column.kind == "position":
        return t("Position")
    if column is column.owner.xsi_type:
        return t("Kind")
    return column.label(t.language)


def enclosing(column: Column, row_element: PathElement) -> tuple[PathElement, ...]:
    """The elements between a row's own and the column's field."""
    inside = column.owner.lineage[len(row_element.lineage) :]
    return inside[:-1] if column.kind == "value" else inside


def section_label(elements: tuple[PathElement, ...], t: Translator) -> str:
    return _SEPARATOR.join(element.label(t.language) for element in elements)


def full_label(column: Column, t: Translator) -> str:
    """The label after that of its section, as findings name a field."""
    section = section_label(enclosing(column, column.owner.row_element)[-1:], t)
    label = column_label(column, t)
    return f"{section}{_SEPARATOR}{label}" if section else label


class ColumnGuide:
    """The label, status, help and example of one column."""

    def __init__(self, column: Column, table: Table, t: Translator, sample: Node | None) -> None:
        """`sample` is a document to take the example from."""
        self.column = column
        self.t = t
        self._sample = sample
        self.label = column_label(column, t)
        self.section = enclosing(column, table.element)
        inside = column.owner.lineage[len(table.element.lineage) :]
        self._optional_levels = [element for element in inside if not element.is_required]
        #: Whether some row has a value that says something.
        self.is_used = any(
            row.values.get(column) not in (None, column.implied) for row in table.rows
        )

    @cached_property
    def sign(self) -> str:
        """One of the status signs."""
        column = self.column
        if column.is_computed:
            return COMPUTED
        if not self._is_needed_by_its_element():
            return OPTIONAL
        if not self._optional_levels:
            return REQUIRED
        is_own_choice = column.kind == "value" and self._optional_levels[-1] is column.owner
        if is_own_choice and column.owner.declaration.min == 0:
            return OPTIONAL
        return CONDITIONAL

    def _is_needed_by_its_element(self) -> bool:
        column, owner = self.column, self.column.owner
        if column.kind == "value":
            declaration = owner.declaration
            is_implied = declaration.nillable or declaration.value_constraint is not None
            return not (owner.children or is_implied)
        if isinstance(column.field, Attribute):
            return column.field.required and column.implied is None
        if column is owner.xsi_type:
            return any(one.abstract for one in owner.complex_types[:1])
        return column.kind == "key"

    @property
    def status(self) -> str:
        if self.sign == CONDITIONAL and self._optional_levels[-1].declaration.min > 0:
            return self.sign + self.t("part of a choice")
        return self.sign + self.t(STATUS_WORDS[self.sign])

    @cached_property
    def is_rare(self) -> bool:
        """Whether few people need it, so that it is grouped away."""
        if self.sign == COMPUTED or self.column.kind == "prefix":
            return True
        if self.is_used or self.sign == REQUIRED:
            return False
        levels = [element for element in self._optional_levels if element.declaration.min == 0]
        is_detail = isinstance(self.column.field, Attribute) and self.sign == OPTIONAL
        is_implied = self.column.implied is not None or self.column.owner.declaration.fixed
        return len(levels) + is_detail > 1 or bool(is_implied)

    @cached_property
    def help(self) -> str:
        """The first paragraph of its description, and then what it accepts."""
        t, column = self.t, self.column
        if column.kind == "key":
            return t("Any name that no other row has. Other sheets use it to point at this row.")
        if column.kind == "position":
            return t("A number that puts it in order among the other parts of the same parent.")
        description = ""
        if column.field:
            description = " ".join(column.field.text.get(t.language).partition("\n\n")[0].split())
        if column.simple is None or column.simple.codes:
            return description
        expected = expectation(t, column.owner.schema, column.simple)
        patterns = [one for group in column.simple.facets.patterns for one in group]
        if description and any(pattern[:100] in expected for pattern in patterns):
            # A regular expression helps nobody who has a description and an example.
            expected = phrases.kind(t, column.owner.schema, column.simple)
        if expected == t("text"):
            return description
        return f"{description} {t('Expected: {expected}.', expected=expected)}".strip()

    @cached_property
    def example(self) -> str:
        """A value as a person would type it. In Portuguese, 1.684 would be read as 1684."""
        text, simple = self._example_in_xml(), self.column.simple
        whole, point, fraction = text.partition(".")
        is_number = simple is not None and simple.primitive in ("decimal", "float", "double")
        if point and is_number and not (simple and simple.codes):
            return self.t("{whole}.{fraction}", whole=whole, fraction=fraction)
        return text

    def _example_in_xml(self) -> str:
        column = self.column
        if column.field is None or column.simple is None:
            return ""
        if self._sample is not None:
            nodes = [self._sample]
            for element in column.owner.lineage[1:]:
                nodes = [child for node in nodes for child in node.iterchildren(element.tag)]
            for node in nodes:
                if text := node.get(column.tag) if column.tag else node.text:
                    return text
        examples = (*column.field.examples, *column.simple.examples)
        return next((example.value for example in examples if not example.path), "")


def sheet_names(tables: list[Table], taken: list[str], t: Translator) -> dict[Table, str]:
    """A distinct name for each table that a spreadsheet accepts: its label, and its parent's."""
    used = {name.casefold() for name in (*taken, ABOUT_SHEET, "History")}
    counts = Counter(table.element.label(t.language) for table in tables)
    names = {}
    for table in tables:
        label = table.element.label(t.language)
        room = _LONGEST_SHEET_NAME - len(f"{label} ()")
        if counts[label] > 1 and room >= _SHORTEST_HINT:
            label += f" ({clipped(table.element.lineage[-2].label(t.language), room)})"
        label = re.sub(r"[\[\]:*?/\\!]", " ", label).replace("'", "’").strip() or table.element.name
        name = clipped(label, _LONGEST_SHEET_NAME)
        number = 1
        while name.casefold() in used:
            number += 1
            name = f"{clipped(label, _LONGEST_SHEET_NAME - 5)} {number}"
        used.add(name.casefold())
        names[table] = name
    return names
