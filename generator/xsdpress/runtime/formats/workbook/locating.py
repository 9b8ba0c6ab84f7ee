"""Finds the cell that holds a part of the document."""

from __future__ import annotations

from typing import NamedTuple

from ...xml.names import local_name
from ..tables.paths import Column, PathElement
from ..tables.rows import Row
from .recognising import FoundSheet


class FieldPlace(NamedTuple):
    """A field of one row."""

    row: Row
    column: Column


class CellLocator:
    """Follows the paths of findings through the rows that the document was made from."""

    def __init__(self, root: Row, sheets: dict[PathElement, FoundSheet]) -> None:
        self._root = root
        self.sheets = sheets

    def follow(self, path: str) -> FieldPlace:
        """The field at a path such as `/Order/Line[2]/@unit`, or the nearest that is known."""
        row, element = self._root, self._root.element
        for step in path.split("/")[2:]:
            name, _, number = step.removesuffix("]").partition("[")
            if name.startswith("@"):
                return FieldPlace(row, field_named(element, name) or element.value)
            children = [child for child in element.children.values() if child.name == name]
            if len(children) > 1:  # They differ in their namespace, which a path does not give.
                present = row.present_elements()
                children = [child for child in children if child in present]
            index = int(number or 1) - 1
            for child in children:
                rows = row.children.get(child, [row])
                if index < len(rows) or child is children[-1]:
                    row, element = rows[min(index, len(rows) - 1)], child
                    break
                index -= len(rows)
        return FieldPlace(row, element.value)

    def has_column(self, place: FieldPlace) -> bool:
        sheet = self.sheets.get(place.row.element)
        return sheet is not None and any(_is_inside(one, place.column) for one in sheet.places)

    def is_filled(self, place: FieldPlace) -> bool:
        """Whether the field's own cell has a value."""
        sheet = self.sheets.get(place.row.element)
        if sheet is None or place.column not in sheet.places:
            return False
        return sheet.places[place.column] in sheet.records.get(place.row.number, {})

    def cell(self, place: FieldPlace) -> str:
        """The field's own cell, or else the first of its section, or else the first of its row."""
        row, column = place
        while row.parent and not row.number:
            row = row.parent  # A helper added it.
        sheet = self.sheets.get(row.element)
        if sheet is None:
            return next(iter(self.sheets.values())).next_cell()
        if column in sheet.places:
            return sheet.cell(row.number, sheet.places[column])
        filled = sheet.records[row.number]
        for element in reversed(column.owner.lineage[len(row.element.lineage) :]):
            places = [
                at
                for one, at in sheet.places.items()
                if _is_inside(one, element.value) and one.is_computed == column.is_computed
            ]
            if places:
                return sheet.cell(row.number, min(places, key=lambda at: (at not in filled, at)))
        return sheet.cell(row.number, min(sheet.paths))


def _is_inside(column: Column, outer: Column) -> bool:
    if outer.kind == "value":
        return outer.owner in column.owner.lineage
    return column is outer


def field_named(element: PathElement, name: str) -> Column | None:
    """The child of that local name, or the attribute; `@name` is only ever an attribute."""
    for child in element.children.values():
        if child.name == name:
            return child.value
    for column in element.columns():
        if column.kind == "attribute" and local_name(column.tag) == name.removeprefix("@"):
            return column
    return None


def nearest_field(element: PathElement, name: str) -> Column | None:
    """The field of that name that is closest to an element: in it, around it, or further in."""
    for outer in reversed(element.lineage):
        if outer.name == name:
            return outer.value
        if column := field_named(outer, name):
            return column
    for outer in reversed(element.lineage):
        for child in outer.children.values():
            if column := field_named(child, name):
                return column
    return None
