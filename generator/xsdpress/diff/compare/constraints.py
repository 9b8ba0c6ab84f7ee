"""Compares identity constraints and assertions, and sketches documents that would break them."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice, product

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.model import Element, Identity, Type
from ...runtime.schema.phrases import Literal
from ...runtime.schema.values import accepts
from ...runtime.xml.names import collapse, local_name
from ..inclusion.content_models import Contents, as_complex
from ..witness.values import valid_texts
from .state import ElementPair, PendingChanges, SuspectedBreak, TypePair, WitnessSpec
from .xpaths import Steps, XPaths, branches

_IDENTITIES = (
    ("identity-removed", N_("A constraint was removed: {rule}")),
    ("identity-added", N_("A constraint was added: {rule}")),
)
_ASSERTIONS = (
    ("assertion-removed", N_("The assertion {test} was removed.")),
    ("assertion-added", N_("The assertion {test} was added.")),
)
_CONSTANT = re.compile(r"""'([^']*)'|"([^"]*)"|(?<![\w.])(\d+(?:\.\d+)?)""")


class Constraints:
    def __init__(
        self,
        drafts: PendingChanges,
        schemas: tuple[Contents, Contents],
        xpaths: tuple[XPaths, XPaths],
    ) -> None:
        self._drafts, self._schemas, self._xpaths = drafts, schemas, xpaths

    def compare_identities(self, entry: ElementPair) -> None:
        drafts = self._drafts
        old, new = (
            {xpaths.meaning(one): one for one in element.identities}
            for xpaths, element in zip(self._xpaths, entry.elements, strict=True)
        )
        for side, (ours, theirs) in enumerate(((old, new), (new, old))):
            id, template = _IDENTITIES[side]
            for meaning, identity in ours.items():
                if meaning not in theirs:
                    rule = phrases.identity(drafts.t, identity, self._xpaths[side].target(identity))
                    about = (drafts.origin(entry.elements[side]), meaning)
                    draft = drafts.record(id, about, drafts.say(template, rule=rule), entry)
                    if identity.kind != "unique" or ("key", *meaning[1:]) not in theirs:
                        sketches = partial(
                            self._breaches, 1 - side, entry.elements[1 - side], identity
                        )
                        draft.suspected_breaks[1 - side].append(
                            SuspectedBreak(entry, sketches, _fault(identity))
                        )

    def compare_assertions(self, pair: TypePair) -> None:
        old, new = (
            {xpaths.test(one.test): one.test for one in as_complex(found).assertions}
            for xpaths, found in zip(self._xpaths, pair.types, strict=True)
        )
        for side, (ours, theirs) in enumerate(((old, new), (new, old))):
            id, template = _ASSERTIONS[side]
            for test in (test for meaning, test in ours.items() if meaning not in theirs):
                message = self._drafts.say(template, test=Literal(collapse(test)))
                draft = self._drafts.record(
                    id, self._asserter(side, pair.types[side], test), message, pair
                )
                sketches = partial(self.variations, 1 - side, pair.types[1 - side], test)
                draft.suspected_breaks[1 - side].append(
                    SuspectedBreak(pair, sketches, re.escape(test.strip()))
                )

    def _asserter(self, side: int, found: Type, test: str) -> str:
        while found.base:
            base = self._schemas[side].schema.types[found.base]
            if all(one.test != test for one in as_complex(base).assertions):
                break
            found = base
        return found.key

    def variations(self, side: int, found: Type, test: str) -> Iterator[WitnessSpec]:
        """Elements with various values, and none, for the fields that a test names."""
        contents, names = self._schemas[side], set(re.findall(r"[\w.-]+", test))
        owner, content = as_complex(found), contents.of(found)
        constants = ["".join(groups) for groups in _CONSTANT.findall(test)]
        constants += [str(int(n) + step) for n in constants if n.isdigit() for step in (1, -1)]

        def options(key: str) -> Sequence[str | None]:
            simple = contents.schema.value_type(key)
            if simple is None:
                return [None]
            texts = (
                *constants,
                *valid_texts(self._drafts.value_finders[side], simple, 2),
                "0",
                "1",
                "-1",
                "1000",
            )
            return [*dict.fromkeys(t for t in texts if accepts(contents.schema, simple, t))][:6]

        fields: list[list[tuple[str, str | None] | None]] = []
        named = [(f"@{a.tag}", a.type) for a in owner.attributes if a.name in names]
        named += [
            (t, uses[0][1].type) for t, uses in content.declared.items() if local_name(t) in names
        ]
        for step, key in [*named, *([(".", found.key)] if owner.value else [])]:
            fields.append([None, *((step, text) for text in options(key))])
        ranks = islice(product(*(range(len(field)) for field in fields)), 5000)
        for rank in sorted(ranks, key=sum)[:80]:
            chosen = [pick for field, n in zip(fields, rank, strict=True) if (pick := field[n])]
            yield WitnessSpec(
                text=dict(chosen).get("."),
                attributes={step[1:]: text for step, text in chosen if step[0] == "@"},
                contains=tuple(
                    WitnessSpec(tag=s, text=text) for s, text in chosen if s[0] not in "@."
                ),
                is_minimal=True,
            )
        for tag, _ in named:
            yield from (
                []
                if tag[0] == "@"
                else (WitnessSpec(contains=(WitnessSpec(tag=tag),) * n) for n in (2, 4, 11))
            )

    def _breaches(self, side: int, owner: Element, identity: Identity) -> Iterator[WitnessSpec]:
        """A selected element with its fields, twice over at each depth, and one without them."""
        for selector in branches(identity.selector, identity.namespaces):
            for chain in islice(self._chains(side, owner, selector), 4):
                target = self._selected(side, chain[-1], identity)
                tags = [element.tag for element in chain[1:]]
                yield _nested(tags, target)
                for depth in reversed(range(len(tags))) if identity.kind != "keyref" else ():
                    yield _nested(tags, target, depth)
                yield _nested(tags, WitnessSpec(is_minimal=True))

    def _selected(self, side: int, element: Element, identity: Identity) -> WitnessSpec:
        schema, sketch = self._schemas[side].schema, WitnessSpec()
        for path in identity.fields:
            options = branches(path, identity.namespaces)
            found = ((s, chain) for s in options for chain in self._chains(side, element, s))
            for steps, chain in islice(found, 1):
                attribute = steps[-1][1:] if steps and steps[-1][0] == "@" else None
                declared = as_complex(schema.types[chain[-1].type]).attributes
                key = next((a.type for a in declared if a.tag == attribute), chain[-1].type)
                simple = schema.value_type(key) if identity.kind == "keyref" else None
                # Keys get the first values of their type, so a later one refers to nothing.
                texts = valid_texts(self._drafts.value_finders[side], simple, 9) if simple else []
                tags = [one.tag for one in chain[1:]]
                sketch = _with_field(sketch, tags, attribute, texts[-1] if texts else None)
        return sketch

    def _chains(self, side: int, top: Element, steps: Steps) -> Iterator[tuple[Element, ...]]:
        """The declarations from `top` down to the elements that some steps lead to."""
        contents = self._schemas[side]
        wanted = tuple(step for step in steps if not step.startswith("@"))
        queue: deque[tuple[tuple[Element, ...], Steps]] = deque([((top,), wanted)])
        seen = set()
        while queue:
            chain, left = queue.popleft()
            if not left:
                yield chain
            elif (chain[-1].key, left) not in seen:
                seen.add((chain[-1].key, left))
                if left[0] == "//":
                    queue.append((chain, left[1:]))
                for tag, uses in contents.of(
                    contents.schema.types[chain[-1].type]
                ).declared.items():
                    if left[0] in ("//", tag) or left[0].endswith("*"):
                        queue.append(((*chain, uses[0][1]), left if left[0] == "//" else left[1:]))


def _with_field(
    sketch: WitnessSpec, tags: list[str], attribute: str | None, text: str | None
) -> WitnessSpec:
    if not tags and attribute:
        return replace(sketch, attributes={**sketch.attributes, attribute: text})
    if not tags:
        return replace(sketch, text=text)
    holds = {child.tag: child for child in sketch.contains}
    inner = holds.get(tags[0], WitnessSpec(tag=tags[0]))
    holds[tags[0]] = _with_field(inner, tags[1:], attribute, text)
    return replace(sketch, contains=tuple(holds.values()))


def _fault(identity: Identity) -> str:
    """libxml2 names the constraint; for a keyref, xmlschema names the key that it refers to."""
    name, key = (re.escape(local_name(one)) for one in (identity.name, identity.refer or "#"))
    return rf"[}}:']{name}'|not found for .*[}}:']{key}'"


def _nested(tags: list[str], inner: WitnessSpec, doubled: int = -1) -> WitnessSpec:
    for depth, tag in reversed(list(enumerate(tags))):
        inner = WitnessSpec(contains=(replace(inner, tag=tag, is_duplicated=depth == doubled),))
    return inner
