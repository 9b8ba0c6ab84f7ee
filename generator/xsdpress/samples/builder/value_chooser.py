"""Chooses the values of a draft, in document order."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ...runtime.schema.model import ComplexType, Element, Field, SimpleType
from ...runtime.xml.names import local_name
from ..errors import NoValue
from ..examples import Examples
from ..value_errors import constraints
from ..values import ValueFinder
from .draft import Draft, ValueSlot
from .strategies import Minimal

# Names that say nothing without that of the element around them.
_VAGUE = {"value", "code", "id", "name", "type", "text", "cd", "identificationcode", "ref", "key"}
_VAGUE |= {"unit", "unitcode", "uom"}


class ValueChooser:
    """Gives each slot its fixed value, an example, or else a believable or random value."""

    def __init__(self, values: ValueFinder, style: Minimal) -> None:
        self._values = values
        self._style = style
        self._examples = Examples(style.kind, values)

    def fill(self, root: Draft) -> None:
        for node in root.walk():
            for _, slot in node.slots():
                if slot.text is None:
                    self._choose(node, slot)
            if isinstance(node.type, ComplexType) and node.type.mixed and node.value is None:
                self._mixed(node)

    def options(self, node: Draft, slot: ValueSlot) -> Iterator[str]:
        """Other values that the slot could take, its examples first. May never end."""
        assert slot.simple
        for _, examples in islice(self._examples.sources(node, slot), 1):
            yield from (text for text in examples if self._values.accepts(slot.simple, text))
        yield from self._values.ordinary(slot.simple, _name(node, slot))

    def _choose(self, node: Draft, slot: ValueSlot) -> None:
        simple = slot.simple
        declared = slot.declaration
        rng = self._style.variety
        assert simple
        implied = _implied(declared)
        if declared and implied is not None:
            implied = self._values.written(simple, implied)
            slot.pinned = declared.fixed is not None
            slot.implied = self._is_left_empty(declared, simple, implied)
            if slot.pinned or slot.implied:
                slot.text = implied
                return
        text = self._examples.next(node, slot)
        if rng and rng.happens(0.85):
            text = self._values.random_value(simple, rng)
        # An empty element would have its default instead.
        for option in (text, implied):
            is_usable = isinstance(option, str) and self._values.accepts(simple, option)
            if is_usable and (option or not implied):
                slot.text = option
                return
        slot.text = next(self._values.ordinary(simple, _name(node, slot)), None)
        if slot.text is None:
            raise self._no_value(declared.key if declared else node.path, simple)

    def _is_left_empty(self, declared: Field, simple: SimpleType, implied: str) -> bool:
        """A random document sometimes lets an empty element take its default or fixed value."""
        rng = self._style.variety
        if rng is None or simple.primitive in ("QName", "NOTATION"):
            return False
        may_omit = isinstance(declared, Element) and self._values.accepts(simple, implied)
        return may_omit and rng.happens(0.3)

    def _no_value(self, field: str, simple: SimpleType) -> NoValue:
        if "ENTITY" in self._values.schema.builtins(simple):
            return NoValue(f"{field} is an xs:ENTITY, which only a DTD can declare", simple.key)
        return NoValue(
            f"no value of {field} was found that meets {constraints(simple)}. "
            "An xp:example on it with any valid value would settle it",
            simple.key,
        )

    def _mixed(self, node: Draft) -> None:
        if node.text or node.nil or node.element is None or self._style.variety:
            return
        example = node.element.fixed or self._examples.next(
            node, ValueSlot(declaration=node.element)
        )
        is_bare = not node.children and not node.given and node.element.fixed is None
        node.text = example or ""
        if is_bare and not example:
            string = self._values.schema.simple("xs:string")
            node.text = next(self._values.ordinary(string, node.name))


def _implied(declared: Field | None) -> str | None:
    if declared is None:
        return None
    return declared.default if declared.fixed is None else declared.fixed


def _name(node: Draft, slot: ValueSlot) -> str:
    """The name from which to guess a believable value for the slot."""
    name = local_name(slot.declaration.tag) if slot.declaration else node.name
    around = node if slot is not node.value else node.parent
    return f"{around.name}_{name}" if around and name.lower() in _VAGUE else name
