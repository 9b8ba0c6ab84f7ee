"""Reads a scenario: a TOML file with the part of a document that somebody cares about."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, time
from decimal import Decimal
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..runtime.language import Text
from ..runtime.schema.model import Attribute, ComplexType, Element, Field, Type
from ..runtime.xml.names import local_name
from ..textfile import read_toml
from .builder.draft import Draft, ValueSlot
from .sampler import Sampler
from .value_errors import refusal

_TEXT, _TYPE, _NIL = "#text", "@xsi:type", "@xsi:nil"


@dataclass(frozen=True, kw_only=True)
class Scenario:
    """A named sample. `outline` has the elements and values that its file gives."""

    path: Path
    name: str
    title: Text
    description: Text
    outline: Draft


def read_scenario(sampler: Sampler, path: Path) -> Scenario:
    name, _, named_root = path.stem.partition(".")
    if not re.fullmatch(r"\w[\w-]*", name) or name.lower() in ("minimal", "complete", "random"):
        cause = "name a scenario with letters, digits and -, and not minimal, complete or random"
        raise InputError(path, cause)
    data = read_toml(path, Decimal)
    roots = {local_name(tag): sampler.schema.elements[tag] for tag in sampler.schema.roots}
    texts = {}
    for key in ("title", "description"):
        is_root = key in roots and isinstance(data.get(key), dict)
        texts[key] = "" if is_root else data.pop(key, "")
        if not isinstance(texts[key], str):
            raise InputError(path, f"{key}: must be a string")
    for key in data:
        if key not in roots:
            raise InputError(path, f"{key}: {_unknown(key, [*roots, *texts])}")
    if len(data) != 1:
        raise InputError(path, f"give one table, named for the root element: {', '.join(roots)}")
    [(root, content)] = data.items()
    if named_root not in ("", root):
        raise InputError(path, f"the file is named for {named_root}, but its table is {root}")
    outline = _ScenarioReader(sampler, path).element(roots[root], content, root)

    def described(key: str, words: str) -> Text:
        return Text(key, {sampler.schema.language: words}) if words else Text()

    title = described(f"scenario:{path.stem}#title", texts["title"])
    description = described(f"scenario:{path.stem}", texts["description"])
    return Scenario(path=path, name=name, title=title, description=description, outline=outline)


class _ScenarioReader:
    """Turns the tables of one scenario into drafts, checking each name and value."""

    def __init__(self, sampler: Sampler, path: Path) -> None:
        self._sampler = sampler
        self._schema = sampler.schema
        self._path = path
        self._known: dict[str, dict[str, Field]] = {}

    def element(self, element: Element, content: object, place: str) -> Draft:
        table = dict(content) if isinstance(content, dict) else {_TEXT: content}
        node = Draft(element.tag, element, given=True, place=place)
        node.nil = self._nil(element, table, place)
        found = self._type(element, table, place)
        node.type = found
        fields = self._fields(found)
        for key, value in table.items():
            field = fields.get(key)
            inner = f"{place}.{key}"
            if key == _TEXT:
                self._text(node, found, value, place)
            elif isinstance(field, Attribute):
                node.attributes[field.tag] = self._slot(field, field.type, value, inner)
            elif not isinstance(field, Element):
                raise self._error(inner, _unknown(key, list(fields)))
            elif isinstance(value, list):
                for number, item in enumerate(value, 1):
                    node.add(self.element(field, item, f"{inner}[{number}]"))
            else:
                node.add(self.element(field, value, inner))
        return node

    def _nil(self, element: Element, table: dict[str, Any], place: str) -> bool:
        nil = table.pop(_NIL, False)
        if not isinstance(nil, bool) or (nil and not element.nillable):
            cause = "must be true or false" if element.nillable else "the element is not nillable"
            raise self._error(f"{place}.{_NIL}", cause)
        if nil and any(not key.startswith("@") for key in table):
            raise self._error(place, "a nil element can have only attributes")
        return nil

    def _type(self, element: Element, table: dict[str, Any], place: str) -> Type:
        """The one that is named, or else the first that has the most of the given fields."""
        options = self._sampler.sizes.instance_types(element)
        if not options:
            raise self._error(place, "its type is abstract, and none derives from it")
        if _TYPE in table:
            name = str(table.pop(_TYPE))
            named = {local_name(option.name): option for option in options if option.name}
            if name not in named:
                raise self._error(f"{place}.{_TYPE}", _unknown(name, list(named)))
            return named[name]
        return max(options, key=lambda found: len(table.keys() & self._fields(found)))

    def _fields(self, found: Type) -> Mapping[str, Field]:
        if not isinstance(found, ComplexType):
            return {}
        if found.key in self._known:
            return self._known[found.key]
        children = self._sampler.models.declarations.children(found).values()
        fields = self._known[found.key] = {}
        for field in (*found.attributes, *children):
            mark = "@" * isinstance(field, Attribute)
            is_taken = mark + field.name in fields
            qualified = self._sampler.values.prefixes.qualified(field.tag)
            fields[mark + (qualified if is_taken else field.name)] = field
        return fields

    def _text(self, node: Draft, found: Type, value: object, place: str) -> None:
        assert node.element
        if self._schema.value_type(found.key):
            node.value = self._slot(node.element, found.key, value, place)
        elif isinstance(found, ComplexType) and found.mixed:
            node.text = self._slot(node.element, "xs:string", value, place).text or ""
        else:
            raise self._error(place, "it holds no text: give a table, which may be empty")

    def _slot(self, field: Field, type_key: str, value: object, place: str) -> ValueSlot:
        simple = self._schema.value_type(type_key)
        assert simple
        items = value if isinstance(value, list) and simple.variety != "atomic" else [value]
        if any(isinstance(item, list | dict) for item in items):
            raise self._error(place, "give one value here, not an array or a table")
        if any(isinstance(item, Decimal) and abs(item.adjusted()) > 1000 for item in items):
            raise self._error(place, "the exponent is too large to write the number out")
        text = " ".join(map(_lexical_form, items))
        if cause := refusal(self._sampler.values, simple, text, field.fixed):
            raise self._error(place, f'"{text}" is refused: {cause}')
        return ValueSlot(text, pinned=True)

    def _error(self, place: str, cause: str) -> InputError:
        return InputError(self._path, f"{place}: {cause}")


def _lexical_form(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Decimal):
        return f"{value:f}".replace("Infinity", "INF")
    if isinstance(value, date | time):
        return value.isoformat().replace("+00:00", "Z")
    return str(value)


def _unknown(name: str, known: list[str]) -> str:
    if close := get_close_matches(name, known, 1):
        return f'unknown name. Did you mean "{close[0]}"?'
    return f"unknown name. Known here: {', '.join(known) or 'none'}"
