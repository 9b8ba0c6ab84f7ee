"""The state of a comparison: the places where two schemas meet, and the changes found so far."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import TypeAlias

from ...runtime.language import N_, Translator
from ...runtime.schema.model import Element, Field, Schema, Type
from ...runtime.schema.phrases import Literal, Phrase, say
from ...runtime.xml.names import local_name, namespace_of
from ...samples.values import ValueFinder

#: A part of the old schema that has generated Python, such as `("attribute", type key, tag)`.
#: `python_api` matches each break in the Python to the schema change with the same subject.
Subject: TypeAlias = tuple[str, ...]

_MAX_ROUTE_STEPS = 200
_MAX_PARENTS = 8


@dataclass(frozen=True, kw_only=True)
class WitnessSpec:
    """What one element of a witness must be like. The builder fills in the rest."""

    tag: str = ""
    xsi_type: str | None = None
    #: None leaves xsi:nil out.
    nil: bool | None = None
    text: str | None = None
    #: A value of None asks for any valid value.
    attributes: Mapping[str, str | None] = field(default_factory=dict)
    #: The tags of all its children.
    children: tuple[str, ...] | None = None
    #: Children that it has among others, and the tags that come before the first of them.
    contains: tuple[WitnessSpec, ...] = ()
    before: tuple[str, ...] | None = None
    #: An attribute to leave out, though the other schema requires it.
    omitted_attribute: str = ""
    #: Leaves out every attribute and child that only the other schema requires.
    is_minimal: bool = False
    #: False for an element that is there only because its parent needs it.
    is_requested: bool = True
    #: It is followed by an exact copy.
    is_duplicated: bool = False
    #: The old and the new key of its type, where XSD 1.1 type alternatives choose it.
    types: tuple[str, str] | None = None

    def named(self, tag: str) -> WitnessSpec:
        return replace(self, tag=tag)


@dataclass(eq=False)
class TypePair:
    """An old and a new type that govern the same element of some document."""

    types: tuple[Type, Type]
    #: The elements that have these types, in the order in which they were found.
    element_pairs: list[ElementPair] = field(default_factory=list)


@dataclass(frozen=True, eq=False, kw_only=True)
class ElementPair:
    """An old and a new declaration of one child of `parent`, or of a document element."""

    parent: TypePair | None
    elements: tuple[Element, Element]
    #: The tag, xsi:type and attributes that make a document use these declarations.
    spec: WitnessSpec
    #: The siblings before it, where the tag alone does not select the declarations.
    before: tuple[str, ...] | None = None
    #: False for a place that nobody would think of, such as inside a wildcard.
    is_usual: bool = True

    @property
    def subjects(self) -> set[Subject]:
        """The generated fields that hold the element."""
        old = self.elements[0]
        subjects: set[Subject] = {("text", old.key), ("nil", old.key)}
        if self.parent:
            subjects.add(("child", self.parent.types[0].key, old.tag))
        return subjects


#: Where a change shows. None is the schema as a whole.
Place: TypeAlias = TypePair | ElementPair | None
#: The elements from a document element down to a place.
Route: TypeAlias = tuple[ElementPair, ...]


@dataclass(frozen=True)
class SuspectedBreak:
    """A reason not to call a direction compatible, and the elements that might prove it broken."""

    place: Place
    specs: Callable[[], Iterable[WitnessSpec]]
    #: A regular expression for the validator's error, where only that tells its cause.
    error_pattern: str = ""
    #: The witness needs the element twice.
    needs_duplicate: bool = False
    #: The other schema is given the witness as it is, not moved to that schema's namespaces.
    keeps_namespaces: bool = False


@dataclass(eq=False)
class PendingChange:
    """A change that is still collecting its places and suspected breaks, and has no witness yet."""

    id: str
    message: Phrase
    #: Each with the last step of its path, such as `@kind`, or with "".
    places: list[tuple[Place, str]] = field(default_factory=list)
    #: By the side whose documents the other side may refuse.
    suspected_breaks: tuple[list[SuspectedBreak], list[SuspectedBreak]] = field(
        default_factory=lambda: ([], [])
    )
    subjects: set[Subject] = field(default_factory=set)
    #: What it breaks in the generated Python.
    python: list[Phrase] = field(default_factory=list)

    def suspect(
        self, side: int, place: Place, *specs: WitnessSpec, error_pattern: str = ""
    ) -> None:
        """Notes that the other side may refuse a document that is valid on `side`."""
        self.suspected_breaks[side].append(SuspectedBreak(place, lambda: specs, error_pattern))


class PendingChanges:
    """Collects the changes between two schemas, and words them in the report's language."""

    def __init__(self, schemas: tuple[Schema, Schema], t: Translator) -> None:
        self.schemas = schemas
        self.value_finders = (ValueFinder(schemas[0]), ValueFinder(schemas[1]))
        self.t = t
        self.by_key: dict[tuple[str, Hashable, Phrase], PendingChange] = {}

    def say(self, template: str, /, **values: object) -> Phrase:
        return say(self.t, template, **values)

    def say_none(self) -> Phrase:
        return self.say(N_("(none)"))

    def origin(self, old: Field) -> str:
        """The key of a field's declaration, which for a reference is the global declaration."""
        if isinstance(old, Element):
            return f"/{old.tag}" if old.is_global else old.key
        declaration = self.schemas[0].attributes.get(old.tag)
        if declaration and declaration.type == old.type and old.namespace:
            return declaration.key
        return old.key

    def record(
        self, id: str, about: Hashable, message: Phrase, place: Place, step: str = ""
    ) -> PendingChange:
        """Adds a change, or one more place to a change that is known.

        `about` names the edited component, so that one edit is one change wherever it shows.
        """
        change = self.by_key.setdefault((id, about, message), PendingChange(id, message))
        if not change.places or change.places[-1] != (place, step):
            change.places.append((place, step))
        return change


def named(tag: str, among: Iterable[str] = ()) -> Literal:
    """A tag for a message: its local name, with the namespace if another tag has that name."""
    name = local_name(tag)
    if any(other != tag and local_name(other) == name for other in among):
        return Literal(f"{{{namespace_of(tag)}}}{name}")
    return Literal(name)


def routes(place: Place) -> Iterator[Route]:
    """The routes to a place: the first that was found, then a few usual ones."""
    first = _first_route(place)
    yield first
    if place is None:
        return
    last_steps = place.element_pairs if isinstance(place, TypePair) else [place]
    # A depth-first search upwards, which enters no type twice.
    stack: list[Route] = [(step,) for step in reversed(last_steps)]
    for _ in range(_MAX_ROUTE_STEPS):
        if not stack:
            return
        route = stack.pop()
        top = route[0]
        if not top.is_usual:
            continue
        if top.parent:
            stack.extend((step, *route) for step in reversed(_steps_above(top.parent, route)))
        elif route != first:
            yield route


def _first_route(place: Place) -> Route:
    route: Route = ()
    while place is not None:
        step = place.element_pairs[0] if isinstance(place, TypePair) else place
        route = (step, *route)
        place = step.parent
    return route


def _steps_above(parent: TypePair, route: Route) -> list[ElementPair]:
    visited = {step.parent for step in route}
    steps = (step for step in parent.element_pairs if step.is_usual and step.parent not in visited)
    return list(islice(steps, _MAX_PARENTS))


def path_of(route: Route, last_step: str = "") -> str:
    """A route as the report shows it, such as `/Order/Party[xsi:type=Firm]/@id`."""
    if not route:
        return last_step
    path = ""
    for step in route:
        path += "/" + local_name(step.spec.tag)
        if step.spec.xsi_type:
            path += f"[xsi:type={local_name(step.spec.xsi_type)}]"
    return f"{path}/{last_step}" if last_step else path
