"""Analyses the XPaths of a schema without running them: what they mean and what they read."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cached_property
from itertools import chain, product

from ...loader import Model
from ...runtime.schema.identity_paths import NameTest, parse_paths
from ...runtime.schema.model import Identity
from ...runtime.xml.names import XS, clark, local_name
from ...runtime.xml.parsing import Limits, parse

_NAME = r"[^\W\d][\w.-]*"
_TOKEN = re.compile(rf"""'[^']*'|"[^"]*"|({_NAME}):(?!:)|{_NAME}|\S""")
_ANY_NODE = re.compile(r"(^|[/(\[,@:|])\s*\*|node\s*\(|\(\s*\.\s*\)")
_TESTS = tuple(f"{{{XS}}}{name}" for name in ("assert", "alternative"))

#: The steps of one branch of an identity constraint's path: tags, `@tag`, `*` or `//`.
Steps = tuple[str, ...]


def branches(xpath: str, namespaces: Mapping[str, str]) -> tuple[Steps, ...]:
    """The branches of a selector or a field, in a form that ignores prefixes and their order."""
    found = set()
    for path in parse_paths(xpath, namespaces):
        steps = ["//"] if path.deep else []
        steps += map(_step, path.steps)
        if path.attribute:
            steps.append("@" + _step(path.attribute))
        found.add(tuple(steps))
    return tuple(sorted(found))


def _step(test: NameTest) -> str:
    return clark(test.namespace, test.local or "*")


def attributes_meeting(test: str | None) -> dict[str, str | None]:
    """Attributes that are likely to make the condition of a type alternative true."""
    found = re.findall(
        rf"""@({_NAME})(?:\s*(?:=|eq)\s*(?:'([^']*)'|"([^"]*)"|([\d.]+)))?""", test or ""
    )
    return {name: "".join(value) or None for name, *value in reversed(found)}


class XPaths:
    """The identity constraints, assertions and type alternatives of one version of a schema."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._schema = model.schema

    def test(self, test: str | None) -> tuple[str, ...]:
        """The tokens of an assertion or a condition, whatever its spacing and prefixes."""
        scopes = self._scopes.get(test or "") or [{}]
        tokens = []
        for token in _TOKEN.finditer(test or ""):
            if prefix := token[1]:
                tokens.append(" ".join(sorted({scope.get(prefix, prefix) for scope in scopes})))
            else:
                tokens.append(token[0])
        default_namespaces = sorted({scope.get("", "") for scope in scopes})
        return (*tokens, *default_namespaces)

    def meaning(self, identity: Identity) -> tuple[object, ...]:
        """An identity constraint, whatever its name and prefixes."""
        if identity.refer in self._identities:
            owner, key = self._identities[identity.refer]
            return identity.kind, _all_branches(identity), owner, _all_branches(key)
        return identity.kind, _all_branches(identity), "", None

    def target(self, identity: Identity) -> Identity | None:
        """The key that a keyref refers to."""
        _, key = self._identities.get(identity.refer or "", ("", None))
        return key

    def is_key(self, tag: str) -> bool:
        """Whether an identity constraint may read an element, or an attribute given as `@tag`."""
        return not self._key_fields.isdisjoint((tag, _any_name(tag)))

    def is_read(self, tag: str) -> bool:
        """Whether an identity constraint or an assertion may read it."""
        names = ("*", local_name(tag.removeprefix("@")))
        return self.is_key(tag) or not self._asserted.isdisjoint(names)

    @cached_property
    def _identities(self) -> dict[str, tuple[str, Identity]]:
        """By name: the tag of the element that declares the constraint, and the constraint."""
        return {
            identity.name: (element.tag, identity)
            for element in self._schema.all_elements()
            for identity in element.identities
        }

    @cached_property
    def _key_fields(self) -> set[str]:
        """The last steps of all fields: tags, `@tag`, `*` or `@*`."""
        names = set()
        for owner, identity in self._identities.values():
            selector, *fields = _all_branches(identity)
            for selector_steps, field_steps in product(selector, chain(*fields)):
                last = (owner, *selector_steps, *field_steps)[-1]
                if last.endswith(("*", "//")):
                    last = _any_name(last)
                names.add(last)
        return names

    @cached_property
    def _asserted(self) -> set[str]:
        """The local names that assertions mention, and `*` if one may read any element."""
        names = set()
        for owner in self._schema.complex_types():
            for assertion in owner.assertions:
                names.update(re.findall(_NAME, assertion.test))
                if _ANY_NODE.search(assertion.test):
                    names.add("*")
        return names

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


def _all_branches(identity: Identity) -> tuple[tuple[Steps, ...], ...]:
    """The branches of the selector, then those of each field."""
    xpaths = (identity.selector, *identity.fields)
    return tuple(branches(xpath, identity.namespaces) for xpath in xpaths)


def _any_name(step: str) -> str:
    return "@*" if step.startswith("@") else "*"
