"""What can be told from the XPaths of a schema without running them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cached_property

from ...loader import Model
from ...runtime.schema.model import ComplexType, Element, Identity
from ...runtime.xml.names import XS, clark, local_name
from ...runtime.xml.parsing import Limits, parse

_NAME = r"[^\W\d][\w.-]*"
_TOKEN = re.compile(rf"""'[^']*'|"[^"]*"|({_NAME}):(?!:)|{_NAME}|\S""")
_ANY_NODE = re.compile(r"(^|[/(\[,@:|])\s*\*|node\s*\(|\(\s*\.\s*\)")
_TESTS = tuple(f"{{{XS}}}{name}" for name in ("assert", "alternative"))

#: The steps of one branch of an identity constraint's path: tags, `@tag`, `*` or `//`.
Steps = tuple[str, ...]


def branches(xpath: str, namespaces: Mapping[str, str]) -> tuple[Steps, ...]:
    def step(text: str) -> str:
        mark = "@" if text.startswith("@") else ""
        prefix, _, name = text.removeprefix("@").rpartition(":")
        if not prefix and (mark or name == "*"):
            return text
        return mark + clark(namespaces.get(prefix), name)

    plain = re.sub(r"\s+", "", xpath).replace("child::", "").replace("attribute::", "@")
    found = {
        (
            *(["//"] if branch.startswith(".//") else []),
            *(step(text) for text in branch.split("/") if text not in ("", ".")),
        )
        for branch in plain.split("|")
    }
    return tuple(sorted(found))


def meeting_test(test: str | None) -> dict[str, str | None]:
    """Attributes that are likely to make the condition of a type alternative true."""
    found = re.findall(
        rf"""@({_NAME})(?:\s*(?:=|eq)\s*(?:'([^']*)'|"([^"]*)"|([\d.]+)))?""", test or ""
    )
    return {name: "".join(value) or None for name, *value in reversed(found)}


class XPaths:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._schema = model.schema

    def test(self, test: str | None) -> tuple[str, ...]:
        """An assertion or a condition, whatever its spacing and prefixes."""
        scopes = self._scopes.get(test or "") or [{}]
        return tuple(
            " ".join(sorted({scope.get(token[1], token[1]) for scope in scopes}))
            if token[1]
            else token[0]
            for token in _TOKEN.finditer(test or "")
        ) + tuple(sorted({scope.get("", "") for scope in scopes}))

    def meaning(self, identity: Identity) -> tuple[object, ...]:
        """An identity constraint, whatever its name and prefixes."""
        paths = [branches(p, identity.namespaces) for p in (identity.selector, *identity.fields)]
        owner, key = self._identities.get(identity.refer or "", ("", None))
        return identity.kind, tuple(paths), owner, key and self.meaning(key)[1]

    def target(self, identity: Identity) -> Identity | None:
        return self._identities.get(identity.refer or "", ("", None))[1]

    def is_key(self, tag: str) -> bool:
        """Whether an identity constraint may read an element, or an attribute given as `@tag`."""
        return not self._key_fields.isdisjoint((tag, "@*" if tag.startswith("@") else "*"))

    def is_read(self, tag: str) -> bool:
        """Whether an identity constraint or an assertion may."""
        names = ("*", local_name(tag.removeprefix("@")))
        return self.is_key(tag) or not self._asserted.isdisjoint(names)

    def _elements(self) -> Iterator[Element]:
        yield from self._schema.elements.values()
        for found in self._schema.types.values():
            yield from found.elements() if isinstance(found, ComplexType) else ()

    @cached_property
    def _identities(self) -> dict[str, tuple[str, Identity]]:
        return {one.name: (e.tag, one) for e in self._elements() for one in e.identities}

    @cached_property
    def _key_fields(self) -> set[str]:
        found = set()
        for owner, identity in self._identities.values():
            selected = branches(identity.selector, identity.namespaces)
            fields = (b for path in identity.fields for b in branches(path, identity.namespaces))
            for last in ((owner, *above, *steps)[-1] for steps in fields for above in selected):
                is_any = last.endswith(("*", "//"))
                found.add(("@*" if last.startswith("@") else "*") if is_any else last)
        return found

    @cached_property
    def _asserted(self) -> set[str]:
        types = (t for t in self._schema.types.values() if isinstance(t, ComplexType))
        tests = [assertion.test for found in types for assertion in found.assertions]
        names = {name for test in tests for name in re.findall(_NAME, test)}
        return names | ({"*"} if any(map(_ANY_NODE.search, tests)) else set())

    @cached_property
    def _scopes(self) -> dict[str, list[dict[str, str]]]:
        """By test: the namespaces in force where it is written, which the model does not keep."""
        found: dict[str, list[dict[str, str]]] = {}
        for data in self._model.bundle.files.values():
            root = parse(data, Limits()).root
            for node in root.iter(*_TESTS):
                default = node.get("xpathDefaultNamespace", root.get("xpathDefaultNamespace", ""))
                meant = {
                    "##defaultNamespace": node.nsmap.get(None, ""),
                    "##targetNamespace": root.get("targetNamespace", ""),
                    "##local": "",
                }
                scope = {prefix: uri for prefix, uri in node.nsmap.items() if prefix}
                scope[""] = meant.get(default, default)
                found.setdefault(node.get("test", ""), []).append(scope)
        return found
