"""Checks xs:unique, xs:key and xs:keyref, and IDs with the references to them."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from functools import cached_property
from typing import Any, NamedTuple

from lxml import etree

from ...schema.model import ComplexType, Identity, SimpleType
from ...schema.phrases import plain_xpath
from ...schema.values import member_for, normalise
from ...xml.names import is_nil, local_name, resolve_qname, tokens
from ...xml.parsing import Node
from .problems import DiagnosisContext, Problem, sentences
from .quoting import gist, listed, name_of, nearest, quoted

_UNPREFIXED = re.compile(r"(?<![\w@:.\-])(?<!attribute::)([^\W\d][\w.\-]*+)(?!\s*:)")


class _Cell(NamedTuple):
    node: Node
    attribute: str | None
    text: str
    #: Equal for two spellings of one value.
    value: Hashable


class _Row(NamedTuple):
    target: Node
    #: None for a field that is absent.
    cells: tuple[_Cell | None, ...]


def _shown(cells: Iterable[_Cell | None]) -> str:
    return " + ".join(quoted(cell.text) for cell in cells if cell)


class IdentityChecker:
    """`problems` are those found so far, whose consequences here are not reported again."""

    def __init__(self, context: DiagnosisContext, problems: list[Problem]) -> None:
        self._context = context
        self.t = context.t
        self._blamed = {(problem.node, problem.attribute) for problem in problems}
        self._around = {n for p in problems for n in (p.node, *p.node.iterancestors())}
        self._strays = [
            p.node for p in problems if p.scope is not None or p.code.startswith("type.")
        ]
        self._paths: dict[tuple[str, str], etree.XPath] = {}
        self._tables: dict[tuple[Node, str], list[_Row]] = {}

    def problems(self) -> Iterator[Problem]:
        scopes = [*self._scopes()]
        by_name: dict[str, list[tuple[Node, Identity]]] = {}
        for node, identity in scopes:
            by_name.setdefault(identity.name, []).append((node, identity))
        for node, identity in scopes:
            with suppress(etree.XPathError):  # The validator's own words then stand.
                if identity.kind == "keyref":
                    yield from self._dangling(node, identity, by_name.get(identity.refer or "", []))
                else:
                    yield from self._duplicates(node, identity)

    def _scopes(self) -> Iterator[tuple[Node, Identity]]:
        schema = self._context.schema
        owners = (owner for owner in schema.types.values() if isinstance(owner, ComplexType))
        elements = [*schema.elements.values(), *(e for owner in owners for e in owner.elements())]
        tags = {element.tag for element in elements if element.identities}
        for node in self._context.root.iter(*tags) if tags else ():
            declared = self._context.governing.of(node)
            if declared and declared.element:
                yield from ((node, identity) for identity in declared.element.identities)

    def _select(self, node: Node, identity: Identity, path: str) -> Any:
        key = (identity.name, path)
        if key not in self._paths:
            prefixes = {
                prefix or "_default": uri for prefix, uri in identity.namespaces.items() if uri
            }
            if "_default" in prefixes:
                path = _UNPREFIXED.sub(r"_default:\1", path.replace("child::", ""))
            self._paths[key] = etree.XPath(path, namespaces=prefixes, regexp=False)
        return self._paths[key](node)

    def _rows(self, scope: Node, identity: Identity) -> list[_Row]:
        if (scope, identity.name) not in self._tables:
            self._tables[scope, identity.name] = [
                _Row(target, tuple(self._cell(target, identity, path) for path in identity.fields))
                for target in self._select(scope, identity, identity.selector)
                if self._context.governing.of(target)
            ]
        return self._tables[scope, identity.name]

    def _cell(self, target: Node, identity: Identity, path: str) -> _Cell | None:
        governing, schema = self._context.governing, self._context.schema
        found = next(iter(self._select(target, identity, path)), None)
        if isinstance(found, Node):
            node, tag, text = found, None, found.text or ""
        elif found is not None:
            node, tag, text = found.getparent(), found.attrname, str(found)
        elif path.strip().startswith("@"):
            node, tag, text = target, path.strip()[1:], None
        else:
            return None
        declared = governing.of(node)
        if declared is None or (tag is None and is_nil(node)):
            return None
        field = governing.attribute(declared.type, tag) if tag else declared.element
        if field and (text is None or not (text or tag)):
            implied = field.default if field.fixed is None else field.fixed
            text = text if implied is None else implied
        if text is None:
            return None
        simple = schema.value_type(field.type if tag and field else declared.type.key)
        return _Cell(node, tag, text, self._value(node, simple, text) if simple else text)

    def _value(self, node: Node, simple: SimpleType, text: str) -> Hashable:
        member = member_for(self._context.schema, simple, text) or simple
        text = normalise(member, text)
        if member.primitive in ("decimal", "float", "double") and "N" not in text.upper():
            with suppress(InvalidOperation):
                return Decimal(text)
        if member.primitive == "boolean":
            return ("boolean", text in ("1", "true"))
        return resolve_qname(node, text) if member.primitive == "QName" else text

    def _duplicates(self, scope: Node, identity: Identity) -> Iterator[Problem]:
        t, place = self.t, self._context.place
        seen: dict[Hashable, _Cell] = {}
        for target, found in self._rows(scope, identity):
            cells = [cell for cell in found if cell]
            if len(cells) < len(found):
                if identity.kind == "key" and target not in self._around:
                    message = t(
                        "{name} needs {fields}, which identifies it within {scope}.",
                        name=name_of(target.tag),
                        fields=plain_xpath(identity.fields[found.index(None)]),
                        scope=name_of(scope.tag),
                    )
                    yield Problem("key.missing", message, target)
                continue
            cell = cells[0]
            first = seen.setdefault(tuple(one.value for one in cells), cell)
            if first is not cell and not self._is_blamed(cells):
                message = t(
                    "{fields} {value} is used twice ({first} and {second})."
                    " Each {name} in {scope} needs its own.",
                    fields=_names(cells),
                    value=_shown(cells),
                    second=place(cell.node, cell.attribute),
                    first=place(first.node, first.attribute),
                    name=name_of(target.tag),
                    scope=name_of(scope.tag),
                )
                yield Problem("key.duplicate", message, cell.node, cell.attribute)

    def _is_blamed(self, cells: list[_Cell]) -> bool:
        return any((cell.node, cell.attribute) in self._blamed for cell in cells)

    def _dangling(
        self, scope: Node, identity: Identity, keys: list[tuple[Node, Identity]]
    ) -> Iterator[Problem]:
        inside = [pair for pair in keys if pair[0] is scope or scope in pair[0].iterancestors()]
        rows = [row for pair in inside for row in self._rows(*pair)]
        known = {
            tuple(cell.value for cell in cells if cell): cells for _, cells in rows if all(cells)
        }
        # A reference to a key that is itself faulty is not a second fault.
        doubtful = sum(
            target in self._around and (not all(cells) or self._is_blamed([*filter(None, cells)]))
            for target, cells in rows
        )
        excused: set[Hashable] = set()
        options: list[str] = []
        for _, found in self._rows(scope, identity):
            cells = [cell for cell in found if cell]
            value = tuple(cell.value for cell in cells)
            if len(cells) < len(found) or value in known or self._is_blamed(cells):
                continue
            if value in excused or len(excused) < doubtful or self._in_a_stray(cells[0]):
                excused.add(value)
                continue
            options = options or [_shown(key) for key in known.values()]
            key = keys[0][1] if keys else None
            message = self.t(
                "{fields} is {value}, but there is no {target} with that {key}.",
                fields=_names(cells),
                value=_shown(cells),
                target=plain_xpath(key.selector) if key else local_name(identity.refer or ""),
                key=" + ".join(map(plain_xpath, key.fields)) if key else _names(cells),
            )
            about = gist(self.t, identity.text)
            message = sentences(
                message, self._choices(_shown(cells), options), about and f"({about}.)"
            )
            yield Problem("key.unknown", message, cells[0].node, cells[0].attribute)

    @cached_property
    def _stray_values(self) -> dict[str | None, set[Node]]:
        found: dict[str | None, set[Node]] = {}
        for node in (node for stray in self._strays for node in stray.iter()):
            for text in (node.text, *node.values()):
                found.setdefault(text, set()).add(node)
        return found

    def _in_a_stray(self, cell: _Cell) -> bool:
        """The key may be there after all, in an element that could not be recognised."""
        return any(node is not cell.node for node in self._stray_values.get(cell.text, ()))

    def _choices(self, value: str, options: list[str]) -> str:
        t = self.t
        close = nearest(value, options[:300], cutoff=0.8)
        return sentences(
            t("Those in the document are {names}.", names=listed(t, options, 8)) if options else "",
            t("Did you mean {value}?", value=close[0]) if close else "",
        )

    def references(self) -> Iterator[Problem]:
        """Of the types xs:ID and xs:IDREF. This walks the whole document."""
        t, schema, place = self.t, self._context.schema, self._context.place
        ids: dict[str, _Cell] = {}
        references = []
        for node, attribute, simple, text in self._context.governing.values(self._context.root):
            member = member_for(schema, simple, text) or simple
            item = schema.simple(member.item) if member.item else member
            for token in tokens(text):
                builtin = (member_for(schema, item, token) or item).builtin
                if builtin not in ("ID", "IDREF"):
                    continue
                cell = _Cell(node, attribute, token, token)
                if builtin == "IDREF":
                    references.append(cell)
                elif (first := ids.setdefault(token, cell)) is not cell and not self._is_blamed(
                    [cell]
                ):
                    message = t(
                        "The identifier {value} is used twice ({first} and {second}).",
                        value=quoted(token),
                        second=place(node, attribute),
                        first=place(first.node, first.attribute),
                    )
                    yield Problem("id.duplicate", message, node, attribute)
        options = [*map(quoted, ids)]
        for cell in references:
            if cell.text not in ids and not self._is_blamed([cell]) and not self._in_a_stray(cell):
                message = t(
                    "{name} refers to {value}, but no element has that identifier.",
                    name=_names([cell]),
                    value=quoted(cell.text),
                )
                message = sentences(message, self._choices(quoted(cell.text), options))
                yield Problem("id.unknown", message, cell.node, cell.attribute)


def _names(cells: list[_Cell]) -> str:
    return " + ".join(
        f"@{name_of(cell.attribute)}" if cell.attribute else name_of(cell.node.tag)
        for cell in cells
    )
