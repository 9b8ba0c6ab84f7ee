"""The state of a comparison: where two schemas meet, and the changes found so far."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import TypeAlias

from ...runtime.language import Translator
from ...runtime.schema.model import Element, Field, Schema, Type
from ...runtime.schema.phrases import Literal, Phrase, say
from ...runtime.xml.names import local_name, namespace_of
from ...samples.values import ValueFinder


@dataclass(frozen=True, kw_only=True)
class WitnessSpec:
    """What an element of a witness has to be like. The rest is filled in."""

    tag: str = ""
    xsi_type: str | None = None
    #: None leaves xsi:nil out.
    nil: bool | None = None
    text: str | None = None
    #: None asks for any valid value.
    attributes: Mapping[str, str | None] = field(default_factory=dict)
    #: The tags of all its children.
    children: tuple[str, ...] | None = None
    #: Children that it has among others, and the tags that come before the first of them.
    holds: tuple[WitnessSpec, ...] = ()
    before: tuple[str, ...] | None = None
    #: An attribute to leave out, though the other schema requires it. `bare` leaves out all such.
    without: str = ""
    bare: bool = False
    #: False for an element that is there only because its parent needs it.
    is_wanted: bool = True
    #: It is followed by an exact copy.
    is_doubled: bool = False
    #: The old and the new key of its type, where XSD 1.1 alternatives choose it.
    types: tuple[str, str] | None = None

    def named(self, tag: str) -> WitnessSpec:
        return replace(self, tag=tag)


@dataclass(eq=False)
class TypePair:
    """An old and a new type that govern the same element of some document."""

    types: tuple[Type, Type]
    entries: list[ElementPair] = field(default_factory=list)


@dataclass(frozen=True, eq=False, kw_only=True)
class ElementPair:
    """An old and a new declaration of one child of `parent`, or of a document element."""

    parent: TypePair | None
    elements: tuple[Element, Element]
    sketch: WitnessSpec
    before: tuple[str, ...] | None = None
    #: False for a way in that no reader would think of, such as a wildcard.
    is_usual: bool = True

    @property
    def subjects(self) -> set[tuple[str, ...]]:
        """The Python that holds the element, as in `PendingChange.subjects`."""
        old = self.elements[0]
        found: set[tuple[str, ...]] = {("text", old.key), ("nil", old.key)}
        return found | {("child", self.parent.types[0].key, old.tag)} if self.parent else found


Place: TypeAlias = TypePair | ElementPair | None
Route: TypeAlias = tuple[ElementPair, ...]


@dataclass(frozen=True)
class SuspectedBreak:
    """A reason not to call a direction safe, and the elements that might prove it broken."""

    place: Place
    sketches: Callable[[], Iterable[WitnessSpec]]
    #: A regular expression for the refusal, where only the validator can tell its cause.
    fault: str = ""
    #: The witness needs the element twice.
    twice: bool = False
    #: The other schema is to see the witness in its own namespaces, not translated.
    as_written: bool = False


@dataclass(eq=False)
class PendingChange:
    id: str
    message: Phrase
    #: Each with the last step of the path, such as `@kind`, or with none.
    places: list[tuple[Place, str]] = field(default_factory=list)
    doubts: tuple[list[SuspectedBreak], list[SuspectedBreak]] = field(
        default_factory=lambda: ([], [])
    )
    #: The things in the old schema whose Python it can affect: see `python.py`.
    subjects: set[tuple[str, ...]] = field(default_factory=set)
    python: list[Phrase] = field(default_factory=list)

    def doubt(self, side: int, place: Place, *sketches: WitnessSpec, fault: str = "") -> None:
        self.doubts[side].append(SuspectedBreak(place, lambda: sketches, fault))


class PendingChanges:
    def __init__(self, schemas: tuple[Schema, Schema], t: Translator) -> None:
        self.schemas = schemas
        self.values = (ValueFinder(schemas[0]), ValueFinder(schemas[1]))
        self.t = t
        self.found: dict[tuple[str, Hashable, Phrase], PendingChange] = {}

    def say(self, template: str, /, **values: object) -> Phrase:
        return say(self.t, template, **values)

    def origin(self, old: Field) -> str:
        """The key of what declares a field, which for a reference is the global declaration."""
        if isinstance(old, Element):
            return f"/{old.tag}" if old.is_global else old.key
        found = self.schemas[0].attributes.get(old.tag)
        return found.key if found and found.type == old.type and old.namespace else old.key

    def note(
        self, id: str, about: Hashable, message: Phrase, place: Place, step: str = ""
    ) -> PendingChange:
        """`about` names the edited component, so that one edit is one change wherever it shows."""
        draft = self.found.setdefault((id, about, message), PendingChange(id, message))
        if (place, step) not in draft.places[-1:]:
            draft.places.append((place, step))
        return draft


def named(tag: str, among: Iterable[str] = ()) -> Literal:
    """With its namespace, where the name alone would not tell it from one of some others."""
    name = local_name(tag)
    is_shared = any(other != tag and local_name(other) == name for other in among)
    return Literal(f"{{{namespace_of(tag)}}}{name}" if is_shared else name)


def routes(place: Place) -> Iterator[Route]:
    """The ways down from a document element to a place: the first found, then a few usual ones."""
    first: Route = ()
    step = place
    while step is not None:
        first = (step.entries[0] if isinstance(step, TypePair) else step, *first)
        step = first[0].parent
    yield first
    if place is None:
        return
    queue: deque[Route] = deque(
        (entry,) for entry in (place.entries[::-1] if isinstance(place, TypePair) else [place])
    )
    for _ in range(200):
        if not queue:
            return
        route = queue.pop()
        top = route[0]
        if top.is_usual and top.parent is None and route != first:
            yield route
        elif top.is_usual and top.parent:
            inside = {entry.parent for entry in route}
            others = (e for e in top.parent.entries if e.is_usual and e.parent not in inside)
            queue.extend((entry, *route) for entry in reversed([*islice(others, 8)]))


def path_of(route: Route, step: str = "") -> str:
    if not route:
        return step
    steps = [
        local_name(entry.sketch.tag)
        + (f"[xsi:type={local_name(name)}]" if (name := entry.sketch.xsi_type) else "")
        for entry in route
    ]
    return "/" + "/".join([*steps, *([step] if step else [])])
