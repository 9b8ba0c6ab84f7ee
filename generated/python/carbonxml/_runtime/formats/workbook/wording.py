"""Rewords the findings about a workbook's XML with its labels, sheets and cells."""

from __future__ import annotations

import re
from dataclasses import replace

from ...findings import Finding
from ...language import N_, Translator
from ...validation.diagnosis.quoting import one_of
from ..tables.paths import Column, PathElement
from .guidance import DECIMAL_NUMBER, as_typed, column_label, enclosing, full_label, is_number
from .locating import CellLocator, FieldPlace, field_named, nearest_field

# Private-use characters, which quoting escapes in users' text.
_OPEN, _CLOSE = "\ue000", "\ue001"
_POINT = "\ue002"
_MARKED = re.compile(f"{_OPEN}(\\w+)=([^{_CLOSE}]*){_CLOSE}")
_NAME_KEYWORDS = ("name", "names", "parent", "other", "fields", "scope", "target", "key")
_PLACE_KEYWORDS = ("place", "first", "second")
#: Parts of other messages, in which those keywords stand for no name and no place.
_PHRASES = ("{one} or {other}", "{first}, then {next}")
_QUOTED_OR_WORD = re.compile(r'"[^"]*"|@?[^\W\d][\w.-]*(?<![.-])')
#: In a rule's message: a quoted value, or what may be an XML name. That is one such as CnCode, or
#: a word with a capital that does not start a sentence.
_QUOTED_OR_NAME = re.compile(r'"[^"]*"|\b[A-Za-z]\w*[a-z0-9][A-Z]\w*|(?<=[\w,] )[A-Z][a-z]+\b')
#: Other words for the messages that speak of XML.
OTHER_WORDS = {
    "If there is no value, leave it out altogether.": N_(
        "If there is no value, clear the other cells that belong to it."
    ),
    "{name} is out of order in {parent}.": N_(
        "{name} is out of order in {parent}. Number the parts in their Position columns."
    ),
    "{name} is {value}, which has too many decimal places.": N_(
        "{name} is {value}, which has too many decimal places. A cell can hold more of them than"
        " it shows: round the value itself, as the function ROUND does."
    ),
    "{name} needs an xsi:type attribute to say which kind it is.": N_(
        "{name} needs a value in its Kind column."
    ),
    "It needs an xsi:type on {parent}: {names}.": N_(
        "That needs the Kind of {parent} to be {names}."
    ),
    "The xsi:type {value} is not a type of the schema.": N_("There is no Kind {value}."),
    "{name} cannot have the xsi:type {value}.": N_("{name} cannot be of the Kind {value}."),
    "{name} cannot have xsi:nil.": N_("{name} cannot be (nil)."),
    "{name} is marked xsi:nil, so it must be empty, even of whitespace.": N_(
        "{name} is (nil), so the cells of its parts must be blank."
    ),
}


class MarkingTranslator(Translator):
    """Marks the names and paths in the validator's messages, for FindingRewriter to replace."""

    def __call__(self, template: str, /, **values: object) -> str:
        if template not in _PHRASES:
            for keyword in values.keys() & {*_NAME_KEYWORDS, *_PLACE_KEYWORDS}:
                values[keyword] = f"{_OPEN}{keyword}={values[keyword]}{_CLOSE}"
        return super().__call__(OTHER_WORDS.get(template, template), **values)


class RuleTranslator(Translator):
    """Marks the decimal points in the figures of a rule's message, for FindingRewriter."""

    def __call__(self, template: str, /, **values: object) -> str:
        for keyword, value in values.items():
            if isinstance(value, str) and not value[:1].isalpha():
                values[keyword] = DECIMAL_NUMBER.sub(rf"\1{_POINT}\2", value)
        return super().__call__(template, **values)


class FindingRewriter:
    """Gives a finding its cell, and puts labels and cells in place of its names and paths."""

    def __init__(self, cells: CellLocator, t: Translator) -> None:
        self._cells = cells
        self.t = t

    def of_schema(self, finding: Finding) -> tuple[Finding, FieldPlace]:
        """A finding worded by a MarkingTranslator, and the field that it is about."""
        row, column = self._cells.follow(finding.path)
        if finding.code in ("element.missing", "attribute.missing"):
            lacking = _lacking(finding, column.owner)
            if lacking:
                place = FieldPlace(row, lacking[0])
                return self._missing(finding, place, lacking), place
        message = finding.message
        if is_number(column):
            message = as_typed(message, self.t)
        message = _MARKED.sub(lambda found: self._replaced(found, column), message)
        if finding.code == "type.abstract":
            column = column.owner.xsi_type
        place = FieldPlace(row, column)
        return replace(finding, message=message, cell=self._cells.cell(place), line=None), place

    def of_rule(self, finding: Finding) -> Finding:
        """A finding worded by a RuleTranslator."""
        place = self._cells.follow(finding.path)

        def label(found: re.Match[str]) -> str:
            text = self._label(found[0], place.column)
            return text if text == found[0] else f"“{text}”"

        message = _QUOTED_OR_NAME.sub(label, finding.message)
        # About a text, 2.0 may be a version or a code.
        is_about_figures = place.column.simple is None or is_number(place.column)
        point = self.t("{whole}.{fraction}", whole="", fraction="") if is_about_figures else "."
        message = message.replace(_POINT, point)
        if place.column.kind == "value":
            message = re.sub(rf"^{re.escape(place.column.owner.name)}\b", label, message)
        return replace(finding, message=message, cell=self._cells.cell(place), line=None)

    def _replaced(self, marked: re.Match[str], subject: Column) -> str:
        keyword, text = marked.groups()
        if keyword in _PLACE_KEYWORDS:
            return self._cells.cell(self._cells.follow(text))
        if keyword in ("name", "fields") and text == (subject.step or subject.owner.name):
            return full_label(subject, self.t)
        return _QUOTED_OR_WORD.sub(lambda found: self._label(found[0], subject), text)

    def _label(self, name: str, subject: Column) -> str:
        column = nearest_field(subject.owner, name)
        return column_label(column, self.t) if column else name

    def _missing(self, finding: Finding, place: FieldPlace, lacking: list[Column]) -> Finding:
        t, column = self.t, place.column
        name = full_label(column, t)
        cell = self._cells.cell(place)
        sheet = None
        if column.kind == "value":
            sheet = self._cells.sheets.get(column.owner)
        if len(lacking) > 1:
            labels = [column_label(one, t) for one in lacking]
            message = t("One of these is required: {names}.", names=one_of(t, labels))
        elif sheet and place.row.parent:
            message = t(
                "The sheet {sheet} has too few rows that belong to this row.", sheet=sheet.name
            )
        elif sheet:
            message = t("The sheet {sheet} has too few rows.", sheet=sheet.name)
            cell = sheet.next_cell()
        elif self._cells.has_column(place):
            message = self._blank(place, name)
        else:
            message = t(
                "{name} is required, but this workbook has no place for it. Copy its column or"
                " sheet from a blank workbook.",
                name=name,
            )
        if sheet and sheet.is_hidden and len(lacking) == 1:
            message += " " + t("It is hidden: right-click any sheet's tab and choose to unhide it.")
        return replace(finding, message=message, cell=cell, line=None)

    def _blank(self, place: FieldPlace, name: str) -> str:
        """Says that a cell is required, and why if it is part of something optional."""
        t = self.t
        optional = [
            one for one in enclosing(place.column, place.row.element) if not one.is_required
        ]
        if not optional:
            return t("{name} is required. Fill it in.", name=name)
        return t(
            "{name} is required when {section} is used. Fill it in, or clear that section.",
            name=name,
            section=optional[-1].label(t.language),
        )


def _lacking(finding: Finding, parent: PathElement) -> list[Column]:
    """The fields that a finding says are missing, any one of which would do."""
    for keyword, text in _MARKED.findall(finding.message):
        if keyword in ("name", "names"):
            names = re.findall(r"[\w.-]+", text.partition(" (")[0])
            if finding.code == "attribute.missing":
                names = [f"@{name}" for name in names]
            return [column for name in names if (column := field_named(parent, name))]
    return []
