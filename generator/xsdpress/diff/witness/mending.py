"""Has the sampler supply what spans a whole document: keys, references and assertions."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property

from ...loader import Model
from ...runtime.schema.model import ANY_TYPE
from ...runtime.xml.names import XSI_NIL, XSI_TYPE
from ...samples import NoSample, Sampler
from ...samples.builder.draft import Draft, ValueSlot
from .trees import QNameValue, Tree
from .values import as_name

_MOST_CUTS = 400


class Mender:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._samples: dict[str, list[Draft]] = {}

    @cached_property
    def _sampler(self) -> Sampler:
        return Sampler(self._model)

    def mended(self, tree: Tree) -> Tree | None:
        """A valid document that still has all that the sketch asked for."""
        wish = self._draft(tree)
        wish.element = self._model.schema.elements[tree.tag]
        try:
            found = self._tree(self._sampler.grown(wish))
        except NoSample:
            return None
        return found if _keeps(tree, found) else None

    def samples(self, root: str) -> Iterator[Tree]:
        """Documents that were not made for any one change."""
        if root not in self._samples:
            self._samples[root] = []
            for seed in range(6):
                wish = Draft(root, self._model.schema.elements[root])
                try:
                    grown = self._sampler.grown(wish, "random" if seed else "complete", seed)
                except NoSample:
                    break
                self._samples[root].append(grown)
        return map(self._tree, self._samples[root])

    def _draft(self, tree: Tree) -> Draft:
        def slot(name: str, text: str) -> ValueSlot:
            written = (
                self._sampler.values.prefixes.qualified(text)
                if isinstance(text, QNameValue)
                else text
            )
            return ValueSlot(written, pinned=True) if name in tree.asked else ValueSlot()

        schema, attributes = self._model.schema, dict(tree.attributes)
        key = schema.named_types.get(attributes.pop(XSI_TYPE, ""))
        draft = Draft(tree.tag, type=schema.types[key] if key else None, given=bool(tree.asked))
        draft.nil = attributes.pop(XSI_NIL, "") == "true"
        draft.attributes = {tag: slot(tag, text) for tag, text in attributes.items()}
        draft.value = slot("#text", tree.text) if "#text" in tree.asked else None
        for child in tree.children:
            draft.add(self._draft(child))
        return draft

    def _tree(self, draft: Draft) -> Tree:
        def text(slot: ValueSlot) -> str:
            return (
                "" if slot.implied else as_name(self._sampler.values, slot.simple, slot.text or "")
            )

        tree = Tree(draft.tag, {tag: text(slot) for tag, slot in draft.attributes.items()})
        if draft.retyped and draft.type and draft.type.name and draft.type.key != ANY_TYPE:
            tree.attributes[XSI_TYPE] = QNameValue(draft.type.name)
        if draft.nil:
            tree.attributes[XSI_NIL] = "true"
        tree.text = text(draft.value) if draft.value and not draft.nil else draft.text
        tree.children = [*map(self._tree, draft.children)]
        return tree


def _keeps(asked: Tree, found: Tree) -> bool:
    if "#children" in asked.asked and [c.tag for c in asked.children] != [
        c.tag for c in found.children
    ]:
        return False
    if "#text" in asked.asked and asked.text != found.text:
        return False
    if any(asked.attributes.get(tag) != found.attributes.get(tag) for tag in asked.asked):
        return False
    return all(
        any(child.tag == other.tag and _keeps(child, other) for other in found.children)
        for child in asked.children
        if child.asked
    )


def shrunk(root: Tree, is_witness: Callable[[Tree], bool]) -> Tree:
    """Takes out, from the top down, whatever the proof does not need."""
    cuts = 0
    for tree in root.walk():
        for child in reversed(tree.children):
            before, tree.children = tree.children, [c for c in tree.children if c is not child]
            if (cuts := cuts + 1) > _MOST_CUTS or not is_witness(root):
                tree.children = before
        for tag in list(tree.attributes):
            attributes = tree.attributes
            tree.attributes = {name: text for name, text in attributes.items() if name != tag}
            if (cuts := cuts + 1) > _MOST_CUTS or not is_witness(root):
                tree.attributes = attributes
    return root
