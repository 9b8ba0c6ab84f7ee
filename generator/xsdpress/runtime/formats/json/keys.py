"""What both directions of the JSON form agree on: the keys and their order."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property

from ...schema.automaton import Automaton
from ...schema.model import ComplexType, Element, Type
from ...schema.occurrences import max_occurs
from ...schema.type_resolver import TypeResolver
from ...schema_set import SchemaSet
from ...xml.names import XML, XSI, clark, local_name, namespace_of

TEXT = "#text"
ORDER = "#order"
CONTENT = "#content"
XMLNS = "@xmlns"
_PREFIXES = {XSI: "xsi", XML: "xml"}


def root_tag(schemas: SchemaSet, key: str) -> str | None:
    """The global element that the one key of a document names, if it names just one."""
    every = [tag for schema_module in schemas.schema_modules for tag in schema_module.tags]
    return _named_tag(key, schemas.roots, every)


def root_key(tag: str, roots: Sequence[str], every: Sequence[str]) -> str:
    """The one key of a document, given the tags of a package's roots and global elements."""
    if _named_tag(local_name(tag), roots, every) == tag:
        return local_name(tag)
    return _full_key(tag)


def package_root_key(schemas: SchemaSet, tag: str) -> str:
    """The one key of a document, which is the same from any module of the package."""
    roots = [root for module in schemas.all_schema_modules for root in module.roots]
    every = [one for module in schemas.all_schema_modules for one in module.tags]
    return root_key(tag, roots, every)


def _named_tag(key: str, roots: Sequence[str], every: Sequence[str]) -> str | None:
    for tags in (roots, every):
        named = {tag for tag in tags if key in (local_name(tag), _full_key(tag))}
        if len(named) == 1:
            return named.pop()
    return None


def _full_key(tag: str) -> str:
    return f"{{{namespace_of(tag)}}}{local_name(tag)}"


class JsonKeys:
    """Maps tags to keys and back. A key is the local name, or `{namespace}name` if ambiguous."""

    def __init__(self, declared: Iterable[str], *, prefixed: bool = False) -> None:
        tags = [tag for tag in declared if not (prefixed and namespace_of(tag) in _PREFIXES)]
        counts = Counter(map(local_name, tags))
        self.plain = {local_name(tag): tag for tag in tags if counts[local_name(tag)] == 1}
        self._prefixes = _PREFIXES if prefixed else {}

    def key(self, tag: str) -> str:
        namespace, name = namespace_of(tag), local_name(tag)
        if namespace in self._prefixes:
            return f"{self._prefixes[namespace]}:{name}"
        return name if self.plain.get(name, name) == tag else _full_key(tag)

    def tag(self, key: str) -> str:
        for namespace, prefix in self._prefixes.items():
            if key.startswith(f"{prefix}:"):
                return clark(namespace, key.removeprefix(f"{prefix}:"))
        return self.plain.get(key) or key.removeprefix("{}")


class Shape:
    """The JSON form of the elements of one type, or with `owner` None of unchecked ones."""

    def __init__(self, declarations: TypeResolver, owner: Type | None) -> None:
        self._declarations = declarations
        self.owner = owner
        self.complex = owner if isinstance(owner, ComplexType) else None
        self.simple = declarations.schema.value_type(owner.key) if owner else None
        self.children = declarations.children(self.complex) if self.complex else {}
        self.attributes = {a.tag: a for a in self.complex.attributes} if self.complex else {}
        self.child_names = JsonKeys(self.children)
        self.attribute_names = JsonKeys(self.attributes, prefixed=True)
        #: Text between children counts, even whitespace.
        self.mixed = owner is None or bool(self.complex and self.complex.mixed and not self.simple)
        self.has_text = bool(self.simple or self.mixed)
        #: With no attribute and no child, it is a bare value instead of an object.
        self.may_be_bare = not self.attributes and not self.children and self.has_text
        self._repeats: dict[str, bool] = {}
        self._ranks: dict[str, int] = {}

    def repeats(self, tag: str) -> bool:
        if tag not in self._repeats:
            self._repeats[tag] = self.owner is None or max_occurs(self.owner, tag) > 1
        return self._repeats[tag]

    @cached_property
    def _automaton(self) -> Automaton | None:
        return Automaton(self._declarations.schema, self.complex) if self.complex else None

    def _rank(self, tag: str) -> int:
        if tag not in self._ranks:
            self._ranks[tag] = self._first_leaf_for(tag)
        return self._ranks[tag]

    def _first_leaf_for(self, tag: str) -> int:
        """The index of the first particle that can match `tag`, or one past the last."""
        leaves = self._automaton.leaves if self._automaton else []
        for index, leaf in enumerate(leaves):
            if isinstance(leaf, Element):
                if tag == leaf.tag or tag in leaf.substitutes:
                    return index
            elif tag not in self.children and leaf.admits(tag):
                return index
        return len(leaves)

    def in_order(self, tags: Iterable[str]) -> list[str]:
        """The schema's order. It never depends on the order of keys, which JSON does not keep."""
        return sorted(tags, key=lambda tag: (self._rank(tag), tag))

    def accepts(self, tags: Iterable[str]) -> bool:
        return self._automaton is None or self._automaton.accepts(tags)


class Shapes:
    """Makes the Shape of each type once."""

    def __init__(self, declarations: TypeResolver) -> None:
        self._declarations = declarations
        self._known: dict[str | None, Shape] = {}

    def of(self, owner: Type | None) -> Shape:
        key = owner.key if owner else None
        if key not in self._known:
            self._known[key] = Shape(self._declarations, owner)
        return self._known[key]
