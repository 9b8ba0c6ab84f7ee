"""Chooses the values in a witness."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from ...runtime.schema.model import Attribute, Field, SimpleType
from ...runtime.schema.values import accepts
from ...runtime.xml.names import clark
from ...samples.values import ValueFinder
from ..compare.xpaths import XPaths
from .trees import QNameValue, Tree


def valid_texts(
    values: ValueFinder, simple: SimpleType, count: int, name: str = "value"
) -> list[str]:
    return list(islice(values.ordinary(simple, name), count))


def as_name(values: ValueFinder, simple: SimpleType | None, text: str) -> str:
    """A QName, in Clark notation or with a prefix of the sampler's, as a `QNameValue`."""
    if simple is None or simple.primitive not in ("QName", "NOTATION"):
        return text
    prefix, _, name = text.rpartition(":")
    known = {short: namespace for namespace, short in values.prefixes.by_namespace.items()}
    if text.startswith("{") or not prefix:
        return QNameValue(text)
    return QNameValue(clark(known[prefix], name)) if prefix in known else text


class WitnessValues:
    """For one direction, and one document at a time."""

    def __init__(self, ours: ValueFinder, theirs: ValueFinder, xpaths: XPaths) -> None:
        self._values = (ours, theirs)
        self._ours, self._theirs, self._xpaths = ours.schema, theirs.schema, xpaths
        self._known: dict[tuple[str, str], list[str]] = {}
        self._uses: Counter[str] = Counter()
        self._ids: list[str] = []
        self._is_referring = False
        #: The ID attributes that the document could have, and has not.
        self._spare: list[tuple[Tree, str]] = []

    @property
    def distinct_so_far(self) -> int:
        """It grows with each value that a copy of its element could not repeat."""
        return self._uses.total()

    def restart(self) -> None:
        self._uses.clear()
        self._ids, self._is_referring, self._spare = [], False, []

    def text(self, ours: Field, theirs: Field | None) -> str:
        simple = self._ours.value_type(ours.type)
        if simple is None or ours.fixed is not None:
            return self.spelled(ours.type, ours.fixed or "")
        role = self._role(simple)
        if role == "IDREF" and accepts(self._ours, simple, "id1"):
            self._is_referring = True
            return "id1"
        if role == "ID" and accepts(self._ours, simple, text := f"id{len(self._ids) + 1}"):
            self._uses[role] += 1
            self._ids.append(text)
            return text
        tag, index = "@" * isinstance(ours, Attribute) + ours.tag, 0
        if role == "ID" or self._xpaths.is_key(tag):
            index = self._uses[role or tag]
            self._uses[role or tag] += 1
        options = self._options(ours, simple, theirs, index + 1)
        return self.spelled(ours.type, options[index % len(options)] if options else "")

    def spelled(self, key: str, text: str) -> str:
        return as_name(self._values[0], self._ours.value_type(key), text)

    def offer(self, tree: Tree, attributes: Iterable[Attribute]) -> None:
        ids = (one for one in attributes if self._role(self._ours.simple(one.type)) == "ID")
        self._spare += [(tree, one.tag) for one in ids if one.tag not in tree.attributes]

    def link(self) -> None:
        """Gives the IDREFs something to refer to."""
        for tree, tag in self._spare[:1] if self._is_referring and not self._ids else ():
            tree.attributes[tag] = "id1"

    def _role(self, simple: SimpleType) -> str:
        builtin = (self._ours.simple(simple.item) if simple.item else simple).builtin
        return builtin if builtin in ("ID", "IDREF") else ""

    def _options(
        self, ours: Field, simple: SimpleType, theirs: Field | None, count: int
    ) -> list[str]:
        """Valid texts, those that the other schema accepts too coming first."""
        key = (ours.key + ours.type, theirs.key + theirs.type if theirs else "")
        if key not in self._known or len(self._known[key]) == count - 1 > 0:
            other = self._theirs.value_type(theirs.type) if theirs else None
            fixed = theirs.fixed if theirs else None

            def shared() -> Iterator[str]:
                yield from [] if fixed is None else [fixed]
                yield from (example.value for example in ours.examples if not example.path)
                yield from valid_texts(self._values[0], simple, 2 * count + 2, ours.name)
                yield from (
                    valid_texts(self._values[1], other, 2 * count + 2, ours.name) if other else ()
                )

            both = (
                text
                for text in shared()
                if accepts(self._ours, simple, text)
                and (not other or accepts(self._theirs, other, text))
            )
            found = dict.fromkeys(islice(both, 2 * count - 1))
            if len(found) < count:
                found |= dict.fromkeys(valid_texts(self._values[0], simple, 2 * count, ours.name))
            self._known[key] = list(found)
        return self._known[key]
