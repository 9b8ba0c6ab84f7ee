"""Compares identity constraints and assertions, and specifies elements that would violate them."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice, product

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.model import Element, Identity, Type
from ...runtime.schema.phrases import Literal
from ...runtime.schema.values import accepts
from ...runtime.xml.names import collapse, local_name
from ..changes import NEW, OLD
from ..inclusion.content_models import Contents, as_complex
from ..witness.values import valid_texts
from .state import ElementPair, PendingChanges, SuspectedBreak, TypePair, WitnessSpec
from .xpaths import Steps, XPaths, branches

#: By the side that has the constraint.
_IDENTITIES = (
    ("identity-removed", N_("A constraint was removed: {rule}")),
    ("identity-added", N_("A constraint was added: {rule}")),
)
_ASSERTIONS = (
    ("assertion-removed", N_("The assertion {test} was removed.")),
    ("assertion-added", N_("The assertion {test} was added.")),
)
_CONSTANT = re.compile(r"""'([^']*)'|"([^"]*)"|(?<![\w.])(\d+(?:\.\d+)?)""")


class ConstraintComparer:
    """Records the identity constraints and assertions that only one of the schemas has."""

    def __init__(
        self,
        changes: PendingChanges,
        contents: tuple[Contents, Contents],
        xpaths: tuple[XPaths, XPaths],
    ) -> None:
        self._changes = changes
        self._contents = contents
        self._xpaths = xpaths

    def compare_identities(self, pair: ElementPair) -> None:
        changes = self._changes
        by_meaning = [
            {xpaths.meaning(identity): identity for identity in element.identities}
            for xpaths, element in zip(self._xpaths, pair.elements, strict=True)
        ]
        for side, other in ((OLD, NEW), (NEW, OLD)):
            id, template = _IDENTITIES[side]
            for meaning, identity in by_meaning[side].items():
                if meaning in by_meaning[other]:
                    continue
                rule = phrases.identity(changes.t, identity, self._xpaths[side].target(identity))
                about = (changes.origin(pair.elements[side]), meaning)
                change = changes.record(id, about, changes.say(template, rule=rule), pair)
                if identity.kind == "unique" and ("key", *meaning[1:]) in by_meaning[other]:
                    continue  # The key implies it.
                specs = partial(self._violations, other, pair.elements[other], identity)
                suspected = SuspectedBreak(pair, specs, _error_pattern(identity))
                change.suspected_breaks[other].append(suspected)

    def compare_assertions(self, pair: TypePair) -> None:
        by_meaning = [
            {xpaths.test(one.test): one.test for one in as_complex(type_).assertions}
            for xpaths, type_ in zip(self._xpaths, pair.types, strict=True)
        ]
        for side, other in ((OLD, NEW), (NEW, OLD)):
            id, template = _ASSERTIONS[side]
            for meaning, test in by_meaning[side].items():
                if meaning in by_meaning[other]:
                    continue
                message = self._changes.say(template, test=Literal(collapse(test)))
                about = self._asserting_type(side, pair.types[side], test)
                change = self._changes.record(id, about, message, pair)
                specs = partial(self.variations, other, pair.types[other], test)
                suspected = SuspectedBreak(pair, specs, re.escape(test.strip()))
                change.suspected_breaks[other].append(suspected)

    def _asserting_type(self, side: int, type_: Type, test: str) -> str:
        """The key of the topmost base type that has an assertion."""
        while type_.base:
            base = self._contents[side].schema.types[type_.base]
            if all(one.test != test for one in as_complex(base).assertions):
                break
            type_ = base
        return type_.key

    def variations(self, side: int, type_: Type, test: str) -> Iterator[WitnessSpec]:
        """Elements with various values, and none, for the fields that a test names."""
        fields = self._fields_named_in(side, type_, test)
        options = [self._texts_to_try(side, key, test) for key in fields.values()]
        # Rank 0 leaves a field out. The combinations of the first options come first.
        combinations = product(*(range(len(texts) + 1) for texts in options))
        for ranks in sorted(islice(combinations, 5000), key=sum)[:80]:
            spec = WitnessSpec(is_minimal=True)
            for step, texts, rank in zip(fields, options, ranks, strict=True):
                if rank:
                    spec = _with_step(spec, step, texts[rank - 1])
            yield spec
        for step in fields:
            if not step.startswith(("@", ".")):
                for count in (2, 4, 11):
                    yield WitnessSpec(contains=(WitnessSpec(tag=step),) * count)

    def _fields_named_in(self, side: int, type_: Type, test: str) -> dict[str, str]:
        """The key of each field's type, by its step: `@tag`, `tag`, or `.` for the text."""
        names = set(re.findall(r"[\w.-]+", test))
        owner = as_complex(type_)
        fields = {f"@{a.tag}": a.type for a in owner.attributes if a.name in names}
        for tag, declarations in self._contents[side].of(type_).declared.items():
            if local_name(tag) in names:
                _, element = declarations[0]
                fields[tag] = element.type
        if owner.value:
            fields["."] = type_.key
        return fields

    def _texts_to_try(self, side: int, type_key: str, test: str) -> list[str | None]:
        """Valid values of a type, starting with the constants in a test and their neighbours."""
        schema = self._changes.schemas[side]
        simple = schema.value_type(type_key)
        if simple is None:
            return [None]
        texts = ["".join(groups) for groups in _CONSTANT.findall(test)]
        texts += [str(int(text) + step) for text in texts if text.isdigit() for step in (1, -1)]
        texts += valid_texts(self._changes.value_finders[side], simple, 2)
        texts += ["0", "1", "-1", "1000"]
        valid = [text for text in dict.fromkeys(texts) if accepts(schema, simple, text)]
        return [*valid[:6]]

    def _violations(self, side: int, owner: Element, identity: Identity) -> Iterator[WitnessSpec]:
        """A selected element with its fields, duplicated at each depth, and one without them."""
        for selector in branches(identity.selector, identity.namespaces):
            for chain in islice(self._chains(side, owner, selector), 4):
                selected = self._with_fields(side, chain[-1], identity)
                tags = [element.tag for element in chain[1:]]
                yield _nested(tags, selected)
                if identity.kind != "keyref":
                    for depth in reversed(range(len(tags))):
                        yield _nested(tags, selected, duplicated_depth=depth)
                yield _nested(tags, WitnessSpec(is_minimal=True))

    def _with_fields(self, side: int, element: Element, identity: Identity) -> WitnessSpec:
        """A selected element that has every field of an identity constraint."""
        spec = WitnessSpec()
        for xpath in identity.fields:
            for steps in branches(xpath, identity.namespaces):
                chain = next(self._chains(side, element, steps), None)
                if chain is None:
                    continue
                attribute = steps[-1][1:] if steps and steps[-1].startswith("@") else None
                text = None
                if identity.kind == "keyref":
                    text = self._dangling_reference(side, chain[-1], attribute)
                spec = _with_field(spec, [inner.tag for inner in chain[1:]], attribute, text)
                break
        return spec

    def _dangling_reference(self, side: int, element: Element, attribute: str | None) -> str | None:
        """A late value of a field's type. Keys get the first values, so none has this one."""
        schema = self._changes.schemas[side]
        declared = as_complex(schema.types[element.type]).attributes
        key = next((a.type for a in declared if a.tag == attribute), element.type)
        simple = schema.value_type(key)
        if simple is None:
            return None
        texts = valid_texts(self._changes.value_finders[side], simple, 9)
        return texts[-1] if texts else None

    def _chains(self, side: int, top: Element, steps: Steps) -> Iterator[tuple[Element, ...]]:
        """The declarations from `top` down to each element that some steps lead to."""
        contents = self._contents[side]
        element_steps = tuple(step for step in steps if not step.startswith("@"))
        queue: deque[tuple[tuple[Element, ...], Steps]] = deque([((top,), element_steps)])
        seen = set()
        while queue:
            chain, remaining = queue.popleft()
            if not remaining:
                yield chain
                continue
            if (chain[-1].key, remaining) in seen:
                continue
            seen.add((chain[-1].key, remaining))
            step = remaining[0]
            if step == "//":
                queue.append((chain, remaining[1:]))
            model = contents.of(contents.schema.types[chain[-1].type])
            for tag, declarations in model.declared.items():
                _, child = declarations[0]
                if step == "//":
                    queue.append(((*chain, child), remaining))
                elif step == tag or step.endswith("*"):
                    queue.append(((*chain, child), remaining[1:]))


def _with_step(spec: WitnessSpec, step: str, text: str | None) -> WitnessSpec:
    if step == ".":
        return _with_field(spec, [], None, text)
    if step.startswith("@"):
        return _with_field(spec, [], step[1:], text)
    return _with_field(spec, [step], None, text)


def _with_field(
    spec: WitnessSpec, tags: list[str], attribute: str | None, text: str | None
) -> WitnessSpec:
    """Gives a value to the descendant that `tags` lead to, or to an attribute of it."""
    if not tags and attribute:
        return replace(spec, attributes={**spec.attributes, attribute: text})
    if not tags:
        return replace(spec, text=text)
    children = {child.tag: child for child in spec.contains}
    inner = children.get(tags[0], WitnessSpec(tag=tags[0]))
    children[tags[0]] = _with_field(inner, tags[1:], attribute, text)
    return replace(spec, contains=tuple(children.values()))


def _error_pattern(identity: Identity) -> str:
    """libxml2 names the constraint; for a keyref, xmlschema names the key that it refers to."""
    name, key = (re.escape(local_name(one)) for one in (identity.name, identity.refer or "#"))
    return rf"[}}:']{name}'|not type_ for .*[}}:']{key}'"


def _nested(tags: list[str], inner: WitnessSpec, duplicated_depth: int = -1) -> WitnessSpec:
    """An element that has `inner` at the end of a path of tags."""
    for depth, tag in reversed(list(enumerate(tags))):
        inner = WitnessSpec(
            contains=(replace(inner, tag=tag, is_duplicated=depth == duplicated_depth),)
        )
    return inner
