"""Moves a window along a document: cuts the text, parses and validates it, and forgets records.

Each window is a whole, well-formed document. It has the prolog, the elements that are still
open, enough of their earlier children for their content models, and the new text. So it goes
through the same parser, validator and diagnosis as a document in memory.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from lxml import etree

from ..findings import DocumentError, Refusal
from ..language import N_, Translator
from ..schema.automaton import Automaton
from ..schema.model import ComplexType
from ..schema.type_resolver import TypeResolver
from ..schema_module import SchemaModule
from ..schema_set import SchemaSet
from ..xml.entities import with_entities
from ..xml.gaps import Gaps
from ..xml.names import local_name
from ..xml.parsing import Limits, Node, Parsed, parse_utf8
from .cutting import after_last_element, before_last_start_tag, end_tags, open_names, written_name
from .open_elements import OpenElement
from .skeleton import Removal, Skeleton
from .sources import PIECE_BYTES, TextSource
from .window import Window

#: Whether an element is a record, which no window may have just a part of.
IsRecord = Callable[[SchemaModule, TypeResolver, Node], bool]


class WindowReader:
    """Gives the windows of one document. Call `forget` on each before taking the next."""

    def __init__(
        self,
        schemas: SchemaSet,
        source: TextSource,
        file: str,
        t: Translator,
        limits: Limits,
        is_record: IsRecord | None = None,
    ) -> None:
        self.file = file
        self.t = t
        self.limits = limits
        self.source = source
        self.skeleton = Skeleton()
        self._schemas = schemas
        self._is_record = is_record
        self._step = max(1, min(PIECE_BYTES, limits.max_bytes // 16))
        self._open: list[OpenElement] = []
        self._automata: dict[str, Automaton] = {}
        #: The names of the open elements and of the last child, where the last window ended.
        self._last_names: list[bytes] = []

    def __iter__(self) -> Iterator[Window]:
        skeleton = self.skeleton
        while True:
            # Reading at least as much as is kept makes the time linear, whatever has to be kept.
            size = min(max(self._step, len(skeleton.text)), self._room())
            skeleton.text += self.source.take(size)
            if self.source.is_finished:
                last = self._window(len(skeleton.text), [], 0)
                assert last is not None
                yield last
                return
            if window := self._guessed() or self.up_to(len(skeleton.text), self._step // 2):
                yield window

    def _room(self) -> int:
        room = self.limits.max_bytes - len(self.skeleton.text)
        if room <= 0:
            template = N_(
                "A record, with what has to be kept around it, is larger than the limit of"
                " {limit} bytes (max_bytes)."
            )
            line = self.skeleton.text.count(b"\n", 0, self.skeleton.frontier) + 1
            line = self.skeleton.gaps().line_in_file(line)
            raise Refusal("limit.size", template, line, limit=self.limits.max_bytes)
        return room

    def _guessed(self) -> Window | None:
        """A window that ends among the same kind of records as the last, which saves a parse."""
        if not self._last_names:
            return None
        *names, child = self._last_names
        text = self.skeleton.text
        cut = before_last_start_tag(text, child, (self.skeleton.frontier + len(text)) // 2 + 1)
        with suppress(Refusal):
            return self._window(cut, names, self._step // 2) if cut else None
        return None

    def up_to(self, end: int, least: int = 0) -> Window | None:
        """The longest window that ends before this offset. None if there is no such window.

        An unfinished element of fewer than `least` bytes is left for the next window.
        """
        text = self.skeleton.text
        cut = after_last_element(text, self.skeleton.frontier, end)
        if cut is None:
            if text.lstrip()[:1] not in b"<":
                self._parse(text)
            return None
        entities = self._schemas.entities
        names = open_names(with_entities(text[:cut], entities) if entities else text[:cut])
        if names is None:
            self._parse(text[:cut])  # It says what is wrong, unless the root has ended.
            return None
        return self._window(cut, names, least)

    def _parse(self, text: bytes) -> Parsed:
        try:
            return parse_utf8(text, self.limits, entities=self._schemas.entities)
        except Refusal as refusal:
            gaps = self.skeleton.gaps()
            refusal.line = refusal.line and gaps.line_in_file(refusal.line)
            if opened := refusal.values.get("opened"):
                refusal.values["opened"] = gaps.line_in_file(int(str(opened)))
            raise

    def _window(self, cut: int, names: list[bytes], least: int) -> Window | None:
        """The window that ends at `cut`, where these elements are open. None inside a record."""
        skeleton = self.skeleton
        parsed = self._parse(skeleton.text[:cut] + end_tags(names))
        root = parsed.root
        if rivals := self._schemas.rivals_for(str(root.tag)):
            template = N_(
                "Several modules have this document: {modules}. Call the function of one."
            )
            modules = ", ".join(module.module_name for module in rivals)
            raise Refusal("document.kind", template, root.sourceline, modules=modules)
        module = self._schemas.schema_module_for(root)
        if module is None:
            _, report = self._schemas.check(parsed, self.file, self.t, self.limits)
            raise DocumentError(report.findings)
        if not names and not skeleton.known_elements:
            return Window(module, parsed, cut)
        known = list(islice(root.iter(), skeleton.known_elements))
        resumed = [known[ordinal] for ordinal in skeleton.unfinished]
        unfinished = [root][: len(names)]
        resolver = TypeResolver(module.schema)
        if names and self._is_record and self._is_record(module, resolver, root):
            return None
        for _ in names[1:]:
            node = unfinished[-1][-1]
            if node not in resumed and not self._can_span(module, resolver, node, least):
                unfinished[-1].remove(node)
                break
            unfinished.append(node)
        window = Window(module, replace(parsed, gaps=skeleton.gaps(known, unfinished)), cut)
        window.resumed = resumed
        window.known_elements = len(known)
        window.done = set(known).difference(resumed)
        return window

    def _can_span(
        self, module: SchemaModule, resolver: TypeResolver, node: Node, least: int
    ) -> bool:
        """Whether an unfinished element is to be read a part at a time."""
        declared = resolver.of(node)
        if declared is None or declared.element is None:
            return False
        if not isinstance(declared.type, ComplexType) or declared.type.value:
            return False
        if self._is_record and self._is_record(module, resolver, node):
            return False
        return len(etree.tostring(node)) >= least

    def forget(self, window: Window, needed: set[Node]) -> list[tuple[OpenElement, Node, int]]:
        """Takes from the text what is no longer `needed`.

        Returns each child that does not fit, after its parent and before its number among its
        namesakes. The validator misses such a child when it is one too many.
        """
        followed = dict(zip(window.resumed, self._open, strict=True))
        outer = None
        for node in window.unfinished:
            if node not in followed:
                followed[node] = self._opened(window, node, outer)
            outer = followed[node]
        is_needed: Callable[[Node], bool] | None = needed.__contains__ if needed else None
        if not window.start_tags.reliable:
            is_needed = etree.iselement  # Elements that come from entities have no place.
        removals: list[Removal] = []
        misfits = []
        for node, element in followed.items():
            children = list(node)
            runs, misfit = element.follow(children, is_needed)
            if misfit is not None:
                earlier = len(list(misfit.itersiblings(str(misfit.tag), preceding=True)))
                misfits.append((element, misfit, element.forgotten[str(misfit.tag)] + earlier + 1))
            removals += (_removal(window, element, children, run) for run in runs)
        self._advance(window, removals)
        self._open = [followed[node] for node in window.unfinished]
        return misfits

    def _opened(self, window: Window, node: Node, outer: OpenElement | None) -> OpenElement:
        declared = window.resolver.of(node)
        assert declared is not None
        owner = declared.type
        if not isinstance(owner, ComplexType):
            owner = ComplexType(key=owner.key)
        if owner.key not in self._automata:
            self._automata[owner.key] = Automaton(window.module.schema, owner)
        return OpenElement(owner, self._automata[owner.key], outer)

    def _advance(self, window: Window, removals: list[Removal]) -> None:
        if not window.unfinished:
            return
        skeleton = self.skeleton
        skeleton.frontier = window.cut
        skeleton.known_elements = window.size
        skeleton.unfinished = [window.ordinal(node) for node in window.unfinished]
        last = [*window.unfinished, *window.unfinished[-1][-1:]]
        self._last_names = [written_name(node) for node in last if len(window.unfinished[-1])]
        # A run inside an element that is itself in a run goes with it.
        outermost: list[Removal] = []
        for removal in sorted(removals, key=lambda one: one.start):
            if not outermost or removal.start >= outermost[-1].end:
                outermost.append(removal)
        for removal in reversed(outermost):
            skeleton.remove(removal)


def _removal(window: Window, parent: OpenElement, children: list[Node], run: range) -> Removal:
    tags = Counter([str(child.tag) for child in children[run.start : run.stop]])
    parent.forgotten.update(tags)
    names: Counter[str] = Counter()
    for tag, count in tags.items():
        names[local_name(tag)] += count
    first, following = children[run.start], children[run.stop]
    start, end = window.place(first), window.place(following)
    for node, hidden in (window.parsed.gaps or Gaps()).hidden_siblings.items():
        if node.getparent() is first.getparent() and start <= window.place(node) <= end:
            names.update(hidden)
    return Removal(start, end, names)
