"""The rows of a document, between its XML and its tables."""

from __future__ import annotations

from collections.abc import Iterator

from .paths import Column, PathElement

# What a cell can say that is not text. XML has no such character, so no text is taken for one.
#: The element has xsi:nil.
NIL = "\0nil"
#: The element occurs, though no other cell shows it.
PRESENT = "\0present"
#: A computed field is left out on purpose.
ABSENT = "\0absent"
MARKS = frozenset({NIL, PRESENT, ABSENT})


class Row:
    """One occurrence of a repeating element, or the root, with all that occurs once inside it."""

    __slots__ = ("children", "element", "number", "parent", "values")

    def __init__(self, element: PathElement, number: int = 0) -> None:
        self.element = element
        #: Where it is in its sheet, counted from 1; 0 if it was not read from one.
        self.number = number
        self.parent: Row | None = None
        #: Text as XML has it, or one of the marks. A blank cell has no entry.
        self.values: dict[Column, str] = {}
        self.children: dict[PathElement, list[Row]] = {}

    def add(self, child: Row) -> None:
        child.parent = self
        self.children.setdefault(child.element, []).append(child)

    def walk(self) -> Iterator[Row]:
        """This row and all below it. Those of one element come in the order of the document."""
        yield self
        for rows in self.children.values():
            for row in rows:
                yield from row.walk()

    def present_elements(self) -> set[PathElement]:
        """The elements that its cells and its child rows show to occur."""
        present = {self.element}
        for column, text in self.values.items():
            is_new = column.owner not in present
            if is_new and column.is_content and text != column.implied and text != ABSENT:
                present.update(column.owner.lineage)
        for element in self.children:
            present.update(element.lineage)
        return present
