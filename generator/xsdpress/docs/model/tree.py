"""Unfolds a document into a tree that grows with the schema's components, not with its paths."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from .reference import FieldDoc, GroupDoc, Item, Reference, TypeDoc

#: A tree with more rows than this shows each section just once, and then stops at this size.
MOST_ROWS = 1400
#: A schema with many roots shares this many rows out among their trees.
_ALL_ROWS = 6000
_DEEPEST = 24


@dataclass(eq=False, kw_only=True)
class TreeNode:
    item: Item
    depth: int = 0
    #: The one that it has at this place.
    classification: str | None = None
    children: list[TreeNode] = field(default_factory=list)
    #: Why its section is not unfolded here.
    folded: Literal["recursive", "elsewhere"] | None = None
    #: It is one of the elements that a substitution group offers.
    stands_in: bool = False
    above: tuple[TypeDoc, ...] = ()


def unfold(
    reference: Reference, top: FieldDoc, wanted: Callable[[TypeDoc], bool] = lambda _: True
) -> TreeNode:
    """Sections that are not `wanted` stay folded."""
    most = min(MOST_ROWS, _ALL_ROWS // max(len(reference.roots), 1))
    tree, is_whole = _unfold(top, wanted, most, repeat=True)
    return tree if is_whole else _unfold(top, wanted, most, repeat=False)[0]


def open_depth(tree: TreeNode, most_rows: int = 90) -> int:
    """How many levels can start out open before the tree is too long to take in."""
    level, rows, depth = tree.children, len(tree.children), 0
    while level:
        level = [
            child
            for twig in level
            if not (isinstance(twig.item, FieldDoc) and twig.item.value)
            for child in twig.children
        ]
        rows += len(level)
        if rows > most_rows and (depth or len(tree.children) > 3):
            break
        depth += 1
    return depth


def _unfold(
    top: FieldDoc, wanted: Callable[[TypeDoc], bool], most: int, *, repeat: bool
) -> tuple[TreeNode, bool]:
    only = top.classifications[0] if top.classifications and not top.varies else None
    root = TreeNode(item=top, classification=only)
    pending, seen, rows, is_whole = deque([root]), set[TypeDoc](), 1, True
    while pending:
        twig = pending.popleft()
        assert isinstance(twig.item, FieldDoc)
        section = twig.item.section
        if section is None or not section.items:
            continue
        size = sum(1 + len(entry.substitutes) for entry in section.entries)
        if twig.item.value and twig is not root and not (repeat and wanted(section)):
            # The same few attributes on every value would drown the rest.
            required: list[Item] = [entry for entry in section.attributes if entry.min]
            rows += len(required)
            _grow(twig, required, twig.above, pending)
        elif section in twig.above:
            twig.folded = "recursive"
        elif not wanted(section) or (section in seen and not repeat):
            twig.folded = "elsewhere"
        elif twig is not root and (rows + size > most or twig.depth > _DEEPEST):
            twig.folded, is_whole = "elsewhere", False
        else:
            seen.add(section)
            rows += size
            _grow(twig, section.items, (*twig.above, section), pending)
    return root, is_whole


def _grow(
    twig: TreeNode,
    items: list[Item],
    above: tuple[TypeDoc, ...],
    pending: deque[TreeNode],
    *,
    stands_in: bool = False,
) -> None:
    for item in items:
        own = item.field.classification if isinstance(item, FieldDoc) else None
        child = TreeNode(
            item=item,
            depth=twig.depth + 1,
            classification=own or twig.classification,
            stands_in=stands_in,
            above=above,
        )
        if isinstance(item, GroupDoc):
            _grow(child, item.items, above, pending)
        elif isinstance(item, FieldDoc) and item.candidates != [item] and not stands_in:
            if not item.candidates:
                continue  # No document can have it.
            options: list[Item] = [*item.candidates]
            child.item = GroupDoc(kind="choice", min=item.min, max=item.max, items=options)
            _grow(child, options, above, pending, stands_in=True)
        elif isinstance(item, FieldDoc):
            pending.append(child)
        twig.children.append(child)
