"""Compares the text that two elements allow: a value, mixed text, whitespace alone, or none."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain

from ...runtime.language import N_
from ...runtime.schema.model import ComplexType, Facets, SimpleType, Type
from ...runtime.schema.phrases import Literal, Phrase, joined
from ..changes import NEW, OLD
from ..inclusion.content_models import Contents, as_complex
from .field_values import ValueComparer, ValuePair, has_value_constraint
from .state import ElementPair, PendingChange, PendingChanges, TypePair, WitnessSpec, named
from .value_changes import describe_type

_KIND_NAMES = {
    "mixed": N_("text mixed with elements"),
    "element-only": N_("child elements"),
    "empty": N_("no content"),
}
_MAX_NAMES = 8


class TextComparer:
    """Compares the kinds of content of two types, and the values of elements that have one."""

    def __init__(
        self, changes: PendingChanges, contents: tuple[Contents, Contents], values: ValueComparer
    ) -> None:
        self._changes = changes
        self._schemas = changes.schemas
        self._contents = contents
        self._values = values

    def compare_value(self, element_pair: ElementPair, pair: TypePair) -> None:
        old, new = map(as_complex, pair.types)
        if old.value and new.value:
            types = self._text_types(pair)
        elif any(map(has_value_constraint, element_pair.elements)):
            # Only the default or fixed value is compared here. `compare_kinds` does the rest.
            string = self._schemas[OLD].simple("xs:string")
            types = (string, string)
        else:
            return
        if all(isinstance(type_, ComplexType) for type_ in pair.types):
            about = (old.key, new.key)
        else:
            about = (self._changes.origin(element_pair.elements[OLD]), new.key)
        value = ValuePair(
            fields=element_pair.elements,
            types=types,
            place=element_pair,
            about=about,
            subjects=frozenset({*element_pair.subjects, ("text", old.key)}),
            is_asserted=(bool(old.assertions), bool(new.assertions)),
        )
        self._values.compare(value)

    def compare_kinds(self, pair: TypePair, is_suspected: list[bool]) -> None:
        """Reports another kind of content, unless a change to the children implies it.

        `is_suspected` says for each side whether its children may be refused by the other.
        """
        kinds = [_content_kind(type_) for type_ in pair.types]
        if kinds[OLD] == kinds[NEW]:
            return
        if set(kinds) == {"element-only", "empty"} and is_suspected[kinds.index("element-only")]:
            return
        change = self._kind_change(pair)
        types = self._text_types(pair)
        for side in (OLD, NEW):
            if gaps := self._values.gaps(side, types):
                # Whitespace makes the least readable witness, so it is tried last.
                texts = sorted(chain(*gaps.values()), key=lambda text: not text.strip())
                change.suspect(side, pair, *(WitnessSpec(text=text) for text in texts))
            elif self._is_depended_on(pair, types):
                change.suspect(side, pair)

    def simple_content_change(self, pair: TypePair) -> PendingChange | None:
        """Records that a value became children, or the reverse: one change, not one a child."""
        old, new = map(as_complex, pair.types)
        if bool(old.value) == bool(new.value):
            return None
        return self._kind_change(pair)

    def _is_depended_on(self, pair: TypePair, types: tuple[SimpleType, SimpleType]) -> bool:
        return any(
            self._values.is_depended_on(side, types[side], element_pair.elements[side])
            for side in (OLD, NEW)
            for element_pair in pair.element_pairs
        )

    def _kind_change(self, pair: TypePair) -> PendingChange:
        old, new = pair.types
        message = self._changes.say(
            N_("The element held {old} and now holds {new}."),
            old=self._describe(OLD, old),
            new=self._describe(NEW, new),
        )
        change = self._changes.record("text-changed", (old.key, new.key), message, pair)
        change.subjects |= {("content", old.key), ("text", old.key), ("type", old.key)}
        for element_pair in pair.element_pairs:
            change.subjects |= element_pair.subjects
        return change

    def _describe(self, side: int, type_: Type) -> Phrase:
        schema = self._schemas[side]
        if simple := schema.value_type(type_.key):
            description = describe_type(self._changes, schema, simple)
            return self._changes.say(N_("a value of {type}"), type=description)
        model = self._contents[side].of(type_)
        if _content_kind(type_) == "element-only" and not model.leaves:
            return self._changes.say(N_("only whitespace"))
        kind = self._changes.say(_KIND_NAMES[_content_kind(type_)])
        names = [named(tag) for tag in model.declared]
        if not names:
            return kind
        if len(names) > _MAX_NAMES:
            names[_MAX_NAMES:] = [Literal("…")]
        return Phrase((*kind.parts, " (", *joined(names).parts, ")"))

    def _text_types(self, pair: TypePair) -> tuple[SimpleType, SimpleType]:
        return self._text_type(OLD, pair.types[OLD]), self._text_type(NEW, pair.types[NEW])

    def _text_type(self, side: int, type_: Type) -> SimpleType:
        """A simple type that accepts just the text that an element of this type may have."""
        schema = self._schemas[side]
        if simple := schema.value_type(type_.key):
            return simple
        kind = _content_kind(type_)
        if kind == "mixed":
            return schema.simple("xs:string")
        # A token of length 0 is any whitespace. A string of length 0 is nothing at all.
        base = schema.simple("xs:token" if kind == "element-only" else "xs:string")
        return replace(base, key=f"#{kind}", facets=Facets(length=0))


def _content_kind(type_: Type) -> str:
    """The variety of the content type, as the XSD specification names it."""
    owner = as_complex(type_)
    if owner.value:
        return "simple"
    if owner.mixed:
        return "mixed"
    if owner.content or owner.open_content:
        return "element-only"
    return "empty"
