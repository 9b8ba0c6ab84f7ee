"""Makes valid documents for one schema."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import pairwise
from math import inf
from typing import Literal, NamedTuple, TypeAlias

from ..loader import Model
from ..runtime.findings import Refusal
from ..runtime.schema.model import Element, Type
from ..runtime.xml.names import local_name
from ..runtime.xml.parsing import Node, parse
from .builder.content_layout import ContentModels
from .builder.draft import Draft, ValueSlot
from .builder.editing import Editor
from .builder.instance_builder import InstanceBuilder
from .builder.rendering import indented, render
from .builder.routes import RouteStep
from .builder.sizes import Sizes
from .builder.strategies import Complete, Minimal, SampleTooLarge, Varied
from .constraints.assertions import Assertions
from .constraints.id_references import IdReferenceSolver
from .constraints.identities import IdentitySolver
from .errors import Exhausted, Misfit, NoSample, NoValue, Unmet
from .rng import Rng
from .values import ValueFinder

Kind: TypeAlias = Literal["minimal", "complete", "random"]
_ATTEMPTS, _LONG_ATTEMPTS = 8, 2
_PASSES = 60


class Placed(NamedTuple):
    root: Node
    #: The element at the end of the chain.
    target: Node


class Sampler:
    """Keep one for a model: it remembers what it has worked out. Failures raise NoSample."""

    def __init__(self, model: Model, values: ValueFinder | None = None) -> None:
        self.model = model
        self.schema = model.schema
        self.values = values or ValueFinder(model.schema)
        self.models = ContentModels(model.schema)
        self.sizes = Sizes(model.schema, {})

    def document(self, root: str, kind: Kind, seed: int = 0) -> bytes:
        element = next(iter(self.schema.candidates(self.schema.elements[root])), None)
        if element is None:
            raise NoSample(f"{local_name(root)} is abstract, and nothing can stand in for it")
        return self.written(self.grown(Draft(element.tag, element), kind, seed))

    def containing(
        self,
        chain: Sequence[RouteStep | str],
        *,
        children: Iterable[RouteStep | str] = (),
        attributes: dict[str, str | None] | None = None,
        text: str | None = None,
        nil: bool = False,
    ) -> Placed:
        """A small valid document with these elements, each inside the one before, from the root.

        The last has at least `children`, in that order if it is valid, and `attributes` (None
        leaves the value to be chosen), and the value `text`.
        """
        drafts = [self._asked(step) for step in chain]
        drafts[0].element = self.schema.elements[drafts[0].tag]
        for outer, inner in pairwise(drafts):
            outer.add(inner)
        last = drafts[-1]
        for child in children:
            last.add(self._asked(child))
        last.attributes = {
            t: ValueSlot(v, pinned=v is not None) for t, v in (attributes or {}).items()
        }
        last.value, last.nil = None if text is None else ValueSlot(text, pinned=True), nil
        root = target = self.grown(drafts[0])
        for _ in chain[1:]:
            target = next(child for child in target.children if child.given)
        nodes = render(self.values, root, self.values.prefixes.by_namespace)
        return Placed(nodes[root], nodes[target])

    def subtree(self, element: Element, type_key: str | None = None) -> Node:
        """The least that this declaration needs. Out of context, so it is not validated."""
        found: Type | None = self.schema.types[type_key] if type_key else None
        draft = Draft(element.tag, element, found)
        self.editor().builder.grow(draft)
        return render(self.values, draft, self.values.prefixes.by_namespace)[draft]

    def grown(self, wish: Draft, kind: Kind = "minimal", seed: int = 0) -> Draft:
        """A valid document that has all that `wish` has. `wish` stays as it is."""
        failures: list[NoSample] = []
        # A random document that cannot be had is no reason to give none.
        for one in (kind, "minimal") if kind == "random" else (kind,):
            avoided: dict[str, str] = {}
            exhausted = 0
            for attempt in range(_ATTEMPTS):
                try:
                    return self._attempt(wish, partial(_style, one, seed, attempt), avoided)
                except Misfit:
                    raise
                except NoSample as failure:
                    failures.append(failure)
                    exhausted += isinstance(failure, Exhausted)
                    if isinstance(failure, Unmet) and failure.element and wish.element:
                        wider = avoided | {failure.element.key: str(failure)}
                        if self._without(wider).of_element(wish.element) < inf:
                            avoided = wider
                if exhausted == _LONG_ATTEMPTS:
                    break
        raise failures[0]

    def written(self, root: Draft) -> bytes:
        return indented(render(self.values, root)[root])

    def editor(self) -> Editor:
        return Editor(InstanceBuilder(self.values, self.models, Minimal(self.sizes)))

    def mend(self, root: Draft, builder: InstanceBuilder) -> None:
        """Repairs what spans several elements, and validates the document as it will be read."""
        editor = Editor(InstanceBuilder(self.values, self.models, Minimal(builder.sizes)))
        editor.builder.filler = builder.filler
        repairs = [IdReferenceSolver(editor).repair, IdentitySolver(editor).repair]
        if self.schema.xsd_version == "1.1":
            repairs.append(Assertions(self.model, editor).repair)
        for _ in range(_PASSES):
            if not any(repair(root) for repair in repairs):
                break
        try:
            tree = parse(self.written(root)).root
        except Refusal as refusal:
            cause = refusal.template.format(**refusal.values)
            raise NoSample(f"the smallest {root.name} cannot be read back: {cause}") from None
        for fault in self.model.validator.faults(tree, 1, literal=True):
            raise NoSample(
                f"the best attempt at {root.name} is not valid: {fault.message.rstrip('.')}. "
                "An xp:example with a valid value there would settle it"
            )

    def _asked(self, step: RouteStep | str) -> Draft:
        tag, key = RouteStep(step) if isinstance(step, str) else step
        return Draft(tag, type=self.schema.types[key] if key else None, given=True)

    def _without(self, avoided: dict[str, str]) -> Sizes:
        return (
            Sizes(self.schema, {**self.sizes.unsatisfiable, **avoided}) if avoided else self.sizes
        )

    def _attempt(
        self, wish: Draft, new_style: Callable[[Sizes], Minimal], avoided: dict[str, str]
    ) -> Draft:
        style = new_style(self._without(avoided))
        while True:
            root, builder = wish.copy(), InstanceBuilder(self.values, self.models, style)
            try:
                builder.grow(root)
                break
            except SampleTooLarge:
                style = Complete(style.sizes, style.rng, once=True)
            except NoValue as failure:
                if failure.type_key in self.sizes.unsatisfiable:
                    raise
                # The document may have a way round the type.
                unsatisfiable = {**self.sizes.unsatisfiable, failure.type_key: str(failure)}
                self.sizes = Sizes(self.schema, unsatisfiable)
                style = new_style(self._without(avoided))
        self.mend(root, builder)
        return root


def _style(kind: str, seed: int, attempt: int, sizes: Sizes) -> Minimal:
    """Later attempts vary the choices, which may avoid what the first ran into."""
    rng = Rng(f"{seed}/{attempt}")
    if kind == "random":
        return Varied(sizes, rng, rng.pick((30, 100, 300)) >> attempt // 2)
    return (Complete if kind == "complete" else Minimal)(sizes, rng if attempt else None)
