"""Unfolds a document into a tree that grows with the schema's components, not with its paths."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from .view import Branch, Entry, Item, Section

#: A tree with more rows than this shows each section just once, and then stops at this size.
MOST_ROWS = 1400


@dataclass(eq=False, kw_only=True)
class Twig:
    item: Item
    depth: int = 0
    #: The one that it has at this place.
    classification: str | None = None
    children: list[Twig] = field(default_factory=list)
    #: Why its section is not unfolded here.
    folded: Literal["recursive", "elsewhere"] | None = None
    above: tuple[Section, ...] = ()


def unfold(top: Entry, wanted: Callable[[Section], bool] = lambda _: True) -> Twig:
    """Sections that are not `wanted` stay folded."""
    tree, is_whole = _unfold(top, wanted, repeat=True)
    return tree if is_whole else _unfold(top, wanted, repeat=False)[0]


def open_depth(tree: Twig, most_rows: int = 90) -> int:
    """How many levels can start out open before the tree is too long to take in."""
    level, rows, depth = tree.children, len(tree.children), 0
    while level:
        level = [
            child
            for twig in level
            if not (isinstance(twig.item, Entry) and twig.item.value)
            for child in twig.children
        ]
        rows += len(level)
        if rows > most_rows and (depth or len(tree.children) > 3):
            break
        depth += 1
    return depth


def _unfold(top: Entry, wanted: Callable[[Section], bool], *, repeat: bool) -> tuple[Twig, bool]:
    only = top.classifications[0] if len(top.classifications) == 1 else None
    root = Twig(item=top, classification=only)
    pending, seen, rows, is_whole = deque([root]), set[Section](), 1, True
    while pending:
        twig = pending.popleft()
        assert isinstance(twig.item, Entry)
        section = twig.item.section
        if section is None or not (section.content or section.attributes):
            continue
        size = len(section.attributes) + len(section.children)
        if section in twig.above:
            twig.folded = "recursive"
        elif not wanted(section) or (section in seen and not repeat):
            twig.folded = "elsewhere"
        elif twig is not root and (rows + size > MOST_ROWS or twig.depth > 24):
            twig.folded, is_whole = "elsewhere", False
        else:
            seen.add(section)
            rows += size
            _grow(twig, section.items, (*twig.above, section), pending)
    return root, is_whole


def _grow(twig: Twig, items: list[Item], above: tuple[Section, ...], pending: deque[Twig]) -> None:
    for item in items:
        own = item.field.classification if isinstance(item, Entry) else None
        child = Twig(
            item=item, depth=twig.depth + 1, classification=own or twig.classification, above=above
        )
        twig.children.append(child)
        if isinstance(item, Branch):
            _grow(child, item.items, above, pending)
        elif isinstance(item, Entry):
            pending.append(child)
