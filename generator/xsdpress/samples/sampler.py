"""Makes valid documents for one schema."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from math import inf
from typing import Literal, TypeAlias

from ..loader import Model
from ..runtime.findings import Refusal
from ..runtime.xml.names import local_name
from ..runtime.xml.parsing import parse
from .builder.content_layout import ContentModels
from .builder.draft import Draft
from .builder.editing import Editor
from .builder.instance_builder import InstanceBuilder
from .builder.rendering import indented, render
from .builder.sizes import Sizes
from .builder.strategies import Complete, Minimal, SampleTooLarge, Varied
from .constraints.assertions import Assertions
from .constraints.id_references import IdReferenceSolver
from .constraints.identities import IdentitySolver
from .errors import ConstraintNotMet, NoSample, NoValue, OutlineRefused, SearchLimitReached
from .omissions import omissions
from .rng import Rng
from .values import ValueFinder

Kind: TypeAlias = Literal["minimal", "complete", "random"]
_ATTEMPTS = 8
#: Fewer attempts may end in a search that runs out of effort, since each takes long.
_LONG_ATTEMPTS = 2
_REPAIR_PASSES = 60


class Sampler:
    """Makes valid documents, or raises NoSample. Keep one for a model: it caches its work."""

    def __init__(self, model: Model, values: ValueFinder | None = None) -> None:
        self.model = model
        self.schema = model.schema
        self.values = values or ValueFinder(model.schema)
        self.models = ContentModels(model.schema)
        self.sizes = Sizes(model.schema, {})
        #: By root, what its complete sample leaves out, if anything.
        self.omitted: dict[str, str | None] = {}
        self._last_style = Minimal(self.sizes)

    def document(self, root: str, kind: Kind, seed: int = 0) -> bytes:
        element = next(iter(self.schema.candidates(self.schema.elements[root])), None)
        if element is None:
            raise NoSample(f"{local_name(root)} is abstract, and nothing can stand in for it")
        draft = self.grown(Draft(element.tag, element), kind, seed)
        if kind == "complete":
            self.omitted[root] = omissions(draft, self._last_style)
        return self.written(draft)

    def grown(self, outline: Draft, kind: Kind = "minimal", seed: int = 0) -> Draft:
        """A valid document that has all that `outline` has. `outline` stays as it is."""
        failures: list[NoSample] = []
        # A random document that cannot be had is no reason to give none.
        kinds = (kind, "minimal") if kind == "random" else (kind,)
        for one in kinds:
            avoided: dict[str, str] = {}
            long_attempts = 0
            for attempt in range(_ATTEMPTS):
                try:
                    return self._attempt(outline, partial(_style, one, seed, attempt), avoided)
                except OutlineRefused:
                    raise
                except NoSample as failure:
                    failures.append(failure)
                    long_attempts += isinstance(failure, SearchLimitReached)
                    if (
                        isinstance(failure, ConstraintNotMet)
                        and failure.element
                        and outline.element
                    ):
                        wider = avoided | {failure.element.key: str(failure)}
                        if self._without(wider).of_element(outline.element) < inf:
                            avoided = wider
                if long_attempts == _LONG_ATTEMPTS:
                    break
        raise failures[0]

    def written(self, root: Draft) -> bytes:
        return indented(render(self.values, root)[root])

    def editor(self) -> Editor:
        return Editor(InstanceBuilder(self.values, self.models, Minimal(self.sizes)))

    def repair(self, root: Draft, builder: InstanceBuilder) -> None:
        """Repairs what spans several elements, and validates the document as it will be read."""
        editor = Editor(InstanceBuilder(self.values, self.models, Minimal(builder.sizes)))
        editor.builder.chooser = builder.chooser
        repairs = [IdReferenceSolver(editor).repair, IdentitySolver(editor).repair]
        if self.schema.xsd_version == "1.1":
            repairs.append(Assertions(self.model, editor).repair)
        for _ in range(_REPAIR_PASSES):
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

    def _without(self, avoided: dict[str, str]) -> Sizes:
        """The sizes when the avoided elements count as impossible."""
        if not avoided:
            return self.sizes
        return Sizes(self.schema, {**self.sizes.unsatisfiable, **avoided})

    def _attempt(
        self, outline: Draft, new_style: Callable[[Sizes], Minimal], avoided: dict[str, str]
    ) -> Draft:
        style = new_style(self._without(avoided))
        while True:
            root = outline.copy()
            builder = InstanceBuilder(self.values, self.models, style)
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
        self.repair(root, builder)
        self._last_style = style
        return root


def _style(kind: str, seed: int, attempt: int, sizes: Sizes) -> Minimal:
    """Later attempts vary the choices, which may avoid what the first ran into."""
    rng = Rng(f"{seed}/{attempt}")
    if kind == "random":
        return Varied(sizes, rng, rng.pick((30, 100, 300)) >> attempt // 2)
    strategy = Complete if kind == "complete" else Minimal
    return strategy(sizes, rng if attempt else None)
