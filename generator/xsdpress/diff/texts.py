"""Chooses the values in a witness."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from ..runtime.components import Attribute, Field, Schema, SimpleType
from ..runtime.values import accepts
from .machines import AnyOf, difference
from .spellings import at_most
from .trees import Name, Tree
from .xpaths import XPaths


def valid_texts(schema: Schema, simple: SimpleType, count: int) -> list[str]:
    e = difference(at_most(schema, simple), AnyOf([])).example
    c = [
        *(x.value for x in simple.codes),
        "a",
        "b",
        "1",
        "2",
        "2020-01-01",
        "2020-01-01T00:00:00",
        "true",
        e or "",
    ]
    return [t for t in c if accepts(schema, simple, t)][:count]


class Texts:
    """For one direction, and one document at a time."""

    def __init__(self, ours: Schema, theirs: Schema, xpaths: XPaths) -> None:
        self._ours, self._theirs, self._xpaths = ours, theirs, xpaths
        self._known: dict[tuple[str, str], list[str]] = {}
        self._uses: Counter[str] = Counter()
        self._ids: list[str] = []
        self._is_referring = False
        #: The optional ID and IDREF attributes in the document.
        self.open: list[tuple[Tree, Attribute, str]] = []

    @property
    def distinct_so_far(self) -> int:
        """It grows with each value that a copy of its element could not repeat."""
        return self._uses.total()

    def restart(self) -> None:
        self._uses.clear()
        self._ids, self._is_referring, self.open = [], False, []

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
        simple = self._ours.value_type(key)
        is_name = (
            simple
            and simple.primitive in ("QName", "NOTATION")
            and ":" not in text.rpartition("}")[2]
        )
        return Name(text) if is_name else text

    def offer(self, tree: Tree, attributes: Iterable[Attribute]) -> None:
        for attribute in attributes:
            role = self._role(self._ours.simple(attribute.type))
            if role and attribute.tag not in tree.attributes:
                self.open.append((tree, attribute, role))

    def link(self, root: Tree) -> None:
        """Gives the IDREFs something to refer to."""
        places = [(tree, attribute) for tree, attribute, role in self.open if role == "ID"]
        if self._is_referring and not self._ids and places:
            places[0][0].attributes[places[0][1].tag] = "id1"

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
                yield from valid_texts(self._ours, simple, 2 * count + 2)
                yield from valid_texts(self._theirs, other, 2 * count + 2) if other else ()

            both = (
                text
                for text in shared()
                if accepts(self._ours, simple, text)
                and (not other or accepts(self._theirs, other, text))
            )
            found = dict.fromkeys(islice(both, 2 * count - 1))
            if len(found) < count:
                found |= dict.fromkeys(valid_texts(self._ours, simple, 2 * count))
            self._known[key] = list(found)
        return self._known[key]
