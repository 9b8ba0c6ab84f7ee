"""What a workbook tells the person who fills it in about each column and sheet."""

from __future__ import annotations

import re
from functools import cached_property

from ...language import N_, Translator
from ...schema import phrases
from ...schema.model import Attribute, SimpleType
from ...validation.diagnosis.problems import sentences
from ...validation.diagnosis.quoting import listed
from ...validation.diagnosis.simple_values import expectation
from ...xml.parsing import Node
from ..tables.layout import Table
from ..tables.offering import types_having
from ..tables.paths import Column, PathElement
from .markers import COMPUTED, CONDITIONAL, OPTIONAL, REQUIRED

STATUS_WORDS = {
    REQUIRED: N_("required"),
    CONDITIONAL: N_("required if used"),
    OPTIONAL: N_("optional"),
    COMPUTED: N_("may be left blank"),
}
_SEPARATOR = " › "
_MOST_NAMED = 6
#: One that stands alone, and is no part of a version such as 1.2.3.
DECIMAL_NUMBER = re.compile(r"(?<![\w.,])([0-9]+)\.([0-9]+)(?![.,]?\w)")


def clipped(text: str, longest: int) -> str:
    """At most `longest` of the UTF-16 units that a spreadsheet counts."""
    units = text.encode("utf-16-le")
    if len(units) <= 2 * longest:
        return text
    return units[: 2 * longest - 2].decode("utf-16-le", "ignore").rstrip() + "…"


def is_number(column: Column) -> bool:
    """Whether its cells hold numbers, and not codes or texts made of digits."""
    simple = column.simple
    if simple is None or simple.codes or simple.variety != "atomic":
        return False
    return simple.primitive in ("decimal", "float", "double")


def as_typed(text: str, t: Translator) -> str:
    """With its numbers as a person types them. In Portuguese, 1.684 would be taken for 1684."""
    return DECIMAL_NUMBER.sub(
        lambda found: t("{whole}.{fraction}", whole=found[1], fraction=found[2]), text
    )


def expected_value(column: Column, simple: SimpleType, t: Translator) -> str:
    expected = expectation(t, column.owner.schema, simple)
    return as_typed(expected, t) if is_number(column) else expected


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
        """When it can be used, the first paragraph of its description, and what it accepts."""
        return sentences(self._condition(), self._description())

    def _condition(self) -> str:
        """What the nearest choice has instead of it, or the Kinds that have it."""
        t = self.t
        for element in reversed(self._optional_levels):
            name = element.label(t.language)
            if element.alternatives:
                others = [one.label(t.language) for one in element.alternatives[:_MOST_NAMED]]
                return t(
                    "If you use {name}, leave blank: {names}.",
                    name=name,
                    names=listed(t, others, _MOST_NAMED, count=len(element.alternatives)),
                )
            if kinds := types_having(element):
                return t(
                    "{name} is only for the Kind {names}.",
                    name=name,
                    names=listed(t, kinds, _MOST_NAMED),
                )
        return ""

    def _description(self) -> str:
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
        expected = expected_value(column, column.simple, t)
        patterns = [one for group in column.simple.facets.patterns for one in group]
        if description and any(pattern[:100] in expected for pattern in patterns):
            # A regular expression helps nobody who has a description and an example.
            expected = phrases.kind(t, column.owner.schema, column.simple)
        if expected == t("text"):
            return description
        return f"{description} {t('Expected: {expected}.', expected=expected)}".strip()

    @cached_property
    def example(self) -> str:
        text = self._example_in_xml()
        return as_typed(text, self.t) if is_number(self.column) else text

    def _example_in_xml(self) -> str:
        column = self.column
        if column.field is None or column.simple is None:
            return ""
        if self._sample is not None:
            nodes = [self._sample]
            for element in column.owner.lineage[1:]:
                nodes = [child for node in nodes for child in node.iterchildren(element.tag)]
            for node in nodes:
                text = node.get(column.tag) if column.tag else node.text
                if text:
                    return text
        examples = (*column.field.examples, *column.simple.examples)
        return next((example.value for example in examples if not example.path), "")
