"""Has the sampler supply what spans a whole witness: keys, references and assertions."""

from __future__ import annotations

from collections.abc import Callable

from ...samples import NoSample, Sampler
from ...samples.builder.draft import Draft, ValueSlot
from ..compare.state import WitnessSpec

_MAX_REMOVALS = 400


def repaired(sampler: Sampler, spec: WitnessSpec, invalid: Draft) -> Draft | None:
    """A valid document with the elements of `invalid` that still meets the spec, or None."""
    outline = invalid.copy()
    for node in outline.walk():
        node.element = None
        if not node.retyped:
            node.type = None
        if node.value and not node.value.pinned:
            node.value = None
        for tag, slot in node.attributes.items():
            if not slot.pinned:
                node.attributes[tag] = ValueSlot()
    outline.element = sampler.schema.elements[outline.tag]
    try:
        found = sampler.grown(outline)
    except NoSample:
        return None
    return found if _meets(spec, found) else None


def _meets(spec: WitnessSpec, node: Draft) -> bool:
    """Whether the element has all that the spec asks for. The sampler keeps pinned values."""
    if spec.tag != node.tag or spec.nil not in (None, node.nil):
        return False
    if spec.children not in (None, tuple(child.tag for child in node.children)):
        return False
    if spec.text is not None and not (node.value and node.value.pinned):
        return False
    if spec.omitted_attribute in node.attributes or spec.attributes.keys() - node.attributes.keys():
        return False
    return all(any(_meets(inner, child) for child in node.children) for inner in spec.contains)


def shrink(root: Draft, is_witness: Callable[[Draft], bool]) -> None:
    """Removes, from the top down, the elements and attributes that the proof does not need."""
    removals = 0
    for node in root.walk():
        for child in reversed(node.children):
            children = node.children
            node.children = [other for other in children if other is not child]
            removals += 1
            if removals > _MAX_REMOVALS or not is_witness(root):
                node.children = children
        for tag in list(node.attributes):
            attributes = node.attributes
            node.attributes = {name: slot for name, slot in attributes.items() if name != tag}
            removals += 1
            if removals > _MAX_REMOVALS or not is_witness(root):
                node.attributes = attributes
