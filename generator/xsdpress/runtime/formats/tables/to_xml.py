"""Turns rows into XML text. It checks nothing: the validator does that."""

from __future__ import annotations

import re
from functools import cached_property

from ...schema.model import Attribute
from ...xml.escaping import escape, quote
from ...xml.names import XML, XSI_NIL, namespace_of
from ...xml.prefixes import PrefixTable
from ...xml.tag_writer import XML_DECLARATION, format_declarations, insertion_point
from .ordering import ChildOrder, Occurrence
from .paths import Column, PathElement, TypeContent
from .rows import ABSENT, MARKS, NIL, Row

_CLARK_NAME = re.compile(r"\{[^{}\s]+\}[^\s{}]+")


class RowWriter:
    """Writes the document of one root row, and notes the computed fields that are blank.

    An element is written if a cell inside it is filled, or if it is required and needs no text.
    A required field that is blank takes its fixed or default value, or else is nil if it can be.
    """

    def __init__(self, root: Row, columns: list[Column]) -> None:
        """`columns` has every column that a row may have a value in."""
        self._root = root
        self._schema = root.element.schema
        self._columns = columns
        self._order = ChildOrder(self._schema)
        self._prefixes = PrefixTable({})
        self._declared: dict[str, str] = {}
        self._names: dict[str, str] = {}
        self._out: list[str] = []
        #: Each blank computed field, with the row that it belongs in.
        self.blanks: list[tuple[Row, Column]] = []
        #: In the order of the schema, wherever their columns are.
        self._attributes: dict[PathElement, list[Column]] = {}
        #: The elements that are nothing but a text, which most are, with their tags.
        self._plain: dict[PathElement, tuple[str, str]] = {}
        given = {column for column in columns if column.kind in ("attribute", "prefix")}
        for owner in {column.owner for column in given}:
            self._attributes[owner] = [column for column in owner.columns() if column in given]

    def document(self) -> str:
        if any(column.kind == "prefix" for column in self._columns):
            for row in self._root.walk():
                self._reserve_prefixes(row)
        self._row(self._root, "\n")
        text = "".join(self._out)
        declarations = sorted(self._declared.items())
        if self._default:
            declarations.insert(0, ("", self._default))
        at = insertion_point(text)
        return f"{XML_DECLARATION}{text[:at]}{format_declarations(declarations)}{text[at:]}\n"

    def _reserve_prefixes(self, row: Row) -> None:
        """Keeps the prefixes that cells declare from being used for any other namespace."""
        for column, namespace in row.values.items():
            if column.kind == "prefix":
                # Under a name that no namespace has, since two cells may differ on a prefix.
                self._prefixes.by_namespace[f"{column.tag} {namespace}"] = column.tag

    @cached_property
    def _default(self) -> str:
        """The root's namespace, unless some name may be in none."""
        schema = self._schema
        names = [*schema.named_types, *(element.tag for element in schema.all_elements())]
        if not all(map(namespace_of, names)) or any(c.owner.has_qnames for c in self._columns):
            return ""
        return namespace_of(self._root.element.tag)

    def _prefixed(self, tag: str) -> str:
        namespace = namespace_of(tag)
        if namespace:
            prefix = self._prefixes.of(namespace, self._schema.prefixes.get(namespace, ""))
            if namespace != XML:
                self._declared[prefix] = namespace
        return self._prefixes.qualified(tag)

    def _name(self, tag: str) -> str:
        """The name of an element or a type, as it is written."""
        if tag not in self._names:
            if namespace_of(tag) == self._default:
                self._names[tag] = self._prefixes.qualified(tag, self._default)
            else:
                self._names[tag] = self._prefixed(tag)
        return self._names[tag]

    def _row(self, row: Row, indent: str) -> None:
        self._element(row.element, row, row.present_elements(), indent)

    def _element(
        self, element: PathElement, row: Row, present: set[PathElement], indent: str
    ) -> None:
        values = row.values
        name = self._names.get(element.tag) or self._name(element.tag)
        content = element.content(values.get(element.xsi_type))
        start = f"{indent}<{name}"
        if content.expected_attributes or element in self._attributes:
            start += self._attribute_text(element, row, content)
        elif not (content.children or element.has_qnames):
            self._plain[element] = (f"<{name}>", f"</{name}>")
        text = values.get(element.value)
        if text is None and element.has_text:
            text = self._unstated_text(element, row, present)
        if text == NIL:
            start += f' {self._prefixed(XSI_NIL)}="true"'
            content = content._replace(required_children=frozenset())
        if text is None or text in MARKS:
            text = ""
        elif element.has_qnames:
            text = self._with_prefixes(text)
        if content.children:
            self._out.append(f"{start}>{escape(text)}")
            self._children_and_end_tag(element, content, row, present, indent, name)
        elif text:
            self._out.append(f"{start}>{escape(text)}</{name}>")
        else:
            self._out.append(f"{start}/>")

    def _children_and_end_tag(
        self,
        element: PathElement,
        content: TypeContent,
        row: Row,
        present: set[PathElement],
        indent: str,
        name: str,
    ) -> None:
        out = self._out
        length = len(out)
        if element.is_mixed:
            indent = ""
        self._children(element, content, row, present, indent and indent + "  ")
        if len(out) > length:
            out.append(f"{indent}</{name}>")
        else:
            out.append(f"</{name}>")

    def _unstated_text(self, element: PathElement, row: Row, present: set[PathElement]) -> str:
        """The text of an element whose own cell is blank."""
        declaration = element.declaration
        if element.is_computed:
            self.blanks.append((row, element.value))
        elif declaration.value_constraint is not None and not element.children:
            return declaration.value_constraint
        elif declaration.nillable and element not in present:
            return NIL
        return ""

    def _attribute_text(self, element: PathElement, row: Row, content: TypeContent) -> str:
        given = {}
        for column in self._attributes.get(element, ()):
            if column in row.values:
                given[column] = row.values[column]
        for column in content.expected_attributes:
            if column in given:
                continue
            is_required = isinstance(column.field, Attribute) and column.field.required
            if is_required and column.implied is not None:
                given[column] = column.implied
            elif column.is_computed:
                self.blanks.append((row, column))
        written = ""
        for column, text in given.items():
            if text in MARKS:
                continue
            if column.kind == "prefix":
                name = column.step[1:]
                if element is self._root.element:
                    self._declared[column.tag] = text
                    continue
            else:
                name = column.tag if column.tag[0] != "{" else self._prefixed(column.tag)
                text = self._attribute_value(column, text)
            written += f' {name}="{quote(escape(text))}"'
        return written

    def _attribute_value(self, column: Column, text: str) -> str:
        if column is column.owner.xsi_type:
            named = self._schema.types.get(text)
            return self._name(named.name) if named and named.name else text
        return self._with_prefixes(text) if column.owner.has_qnames else text

    def _with_prefixes(self, text: str) -> str:
        return _CLARK_NAME.sub(lambda name: self._prefixed(name[0]), text)

    def _children(
        self,
        element: PathElement,
        content: TypeContent,
        row: Row,
        present: set[PathElement],
        indent: str,
    ) -> None:
        children: list[Occurrence] = []
        for child in content.children:
            if child in row.children:
                children += [(child, child_row) for child_row in row.children[child]]
            elif child in present or self._is_implied(child, content, row):
                children.append((child, row))
        if element.has_free_order:
            children = self._order.of(content, children)
            _keep_order(row, children)
        for child, holder in children:
            if holder is not row:
                self._row(holder, indent)
            elif (
                child in self._plain and (text := row.values.get(child.value)) and text not in MARKS
            ):
                start, end = self._plain[child]
                self._out.append(f"{indent}{start}{escape(text)}{end}")
            else:
                self._element(child, row, present, indent)

    def _is_implied(self, child: PathElement, content: TypeContent, row: Row) -> bool:
        """Whether to write a child that no cell shows. Notes it if it is computed."""
        is_required = child in content.required_children
        declaration = child.declaration
        if child.is_computed and (is_required or child in child.lineage[-2].computed_children):
            if row.values.get(child.value) != ABSENT:
                self.blanks.append((row, child.value))
            return False
        if not is_required or child.repeats or child.is_recursive:
            return False
        if child.has_text and not child.children:
            return declaration.nillable or declaration.value_constraint is not None
        return True


def _keep_order(row: Row, children: list[Occurrence]) -> None:
    """Leaves the child rows in the order that they are written, which findings count on."""
    ordered: dict[PathElement, list[Row]] = {}
    for child, holder in children:
        if holder is not row:
            ordered.setdefault(child, []).append(holder)
    row.children.update(ordered)
