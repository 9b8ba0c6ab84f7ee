"""Fills blank computed fields with what the schema's `complete` helper works out."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ...binding.reader import Reader
from ...binding.serialising import Serialiser
from ...output.options import OutputOptions
from ...schema_module import SchemaModule
from ...xml.parsing import Limits, Node, Parsed, parse
from .from_xml import RowBuilder
from .paths import Column, PathElement
from .rows import Row


def completer(module: SchemaModule) -> Callable[[Any], Any] | None:
    """The schema's `complete` helper, set to keep the values that are given."""
    complete: Callable[..., Any] | None = getattr(module.authored("helpers"), "complete", None)
    if complete and "replace" in inspect.signature(complete).parameters:
        return lambda document: complete(document, replace=False)
    return complete


def fill_blanks(
    module: SchemaModule, parsed: Parsed, blanks: list[tuple[Row, Column]], limits: Limits
) -> list[Column]:
    """Fills the rows that `parsed` was written from, and returns the columns that it filled.

    Only blank fields are taken from the helper's result, so it cannot change what was given.
    The document has not been validated, so the reader and the helper may raise anything.
    """
    complete = completer(module)
    if complete is None:
        return []
    document = complete(_partial_reader(module).read(parsed.root))
    options = OutputOptions(indent=None)
    written = Serialiser(module, str(parsed.root.tag), options, limits).serialise(document)
    completed = parse(written, limits) if isinstance(written, bytes) else written.parsed
    nodes = _RowNodes(completed.root)
    builder = RowBuilder(reversible=False)
    filled: dict[Column, None] = {}
    for row, column in blanks:
        found = Row(row.element)
        for node in nodes.find(row, column.owner):
            if column.kind == "attribute":
                if column.tag in node.attrib:
                    found.values[column] = str(node.get(column.tag))
            elif column.owner.repeats and column.owner is not row.element:
                row.add(added := builder.row(node, column.owner))
                filled |= {one: None for below in added.walk() for one in below.values}
            else:
                builder.fill(found, node, column.owner)
        row.values = found.values | row.values
        for rows in found.children.values():
            for added in rows:
                row.add(added)
        filled |= {one: None for below in found.walk() for one in below.values}
    return list(filled)


@lru_cache(maxsize=16)
def _partial_reader(module: SchemaModule) -> Reader:
    """A reader for which every field is optional, so that a missing one is None."""
    classes = {}
    for name, class_map in module.binding.classes.items():
        slots = tuple(replace(slot, required=False) for slot in class_map.slots)
        classes[name] = replace(class_map, slots=slots)
    return Reader(replace(module.binding, classes=classes), module.bindings, lambda: module.schema)


class _RowNodes:
    """Finds the elements of a tree that correspond to rows."""

    def __init__(self, root: Node) -> None:
        self._root = root
        self._nodes: dict[Row, Node | None] = {}

    def find(self, row: Row, element: PathElement) -> list[Node]:
        """The occurrences of an element that is the row's own, or lies inside it."""
        start = self._node(row)
        nodes = [] if start is None else [start]
        for step in element.lineage[len(row.element.lineage) :]:
            nodes = [child for node in nodes for child in node.iterchildren(step.tag)]
        return nodes

    def _node(self, row: Row) -> Node | None:
        if row.parent is None:
            return self._root
        if row not in self._nodes:
            siblings = row.parent.children[row.element]
            self._nodes |= dict.fromkeys(siblings)
            self._nodes |= zip(siblings, self.find(row.parent, row.element), strict=False)
        return self._nodes[row]
