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
    """One row of a document's tree: a field, a group or a wildcard."""

    item: Item
    depth: int = 0
    #: That of its field. A group or a wildcard has its parent's.
    path: str = ""
    #: The classification that it has at this place.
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
    """Builds the tree below `top`. Sections that are not `wanted` stay folded."""
    most = min(MOST_ROWS, _ALL_ROWS // max(len(reference.roots), 1))

    def is_shown(section: TypeDoc) -> bool:
        return wanted(section) and (section is top.section or not reference.is_borrowed(section))

    tree, is_whole = _unfold(top, is_shown, most, repeat=True)
    return tree if is_whole else _unfold(top, is_shown, most, repeat=False)[0]


def open_depth(tree: TreeNode, most_rows: int = 90) -> int:
    """How many levels can start out open before the tree is too long to take in."""
    level, rows, depth = tree.children, len(tree.children), 0
    while level:
        level = [
            child
            for node in level
            if not (isinstance(node.item, FieldDoc) and node.item.value)
            for child in node.children
        ]
        rows += len(level)
        if rows > most_rows and (depth or len(tree.children) > 3):
            break
        depth += 1
    return depth


def _unfold(
    top: FieldDoc, wanted: Callable[[TypeDoc], bool], most: int, *, repeat: bool
) -> tuple[TreeNode, bool]:
    """Builds a tree of about `most` rows at most, breadth first, and says whether all fitted."""
    root = TreeNode(item=top, path=top.path, classification=_only_classification(top))
    pending = deque([root])
    seen: set[TypeDoc] = set()
    rows = 1
    is_whole = True
    while pending:
        node = pending.popleft()
        assert isinstance(node.item, FieldDoc)
        section = node.item.section
        if section is None or not section.items:
            continue
        size = _row_count(section)
        if node.item.value and node is not root and not (repeat and wanted(section)):
            # The same few attributes on every value would drown the rest.
            required = _required_attributes(section)
            rows += len(required)
            _add_children(node, required, node.above, pending)
        elif section in node.above:
            node.folded = "recursive"
        elif not wanted(section) or (section in seen and not repeat):
            node.folded = "elsewhere"
        elif node is not root and (rows + size > most or node.depth > _DEEPEST):
            node.folded = "elsewhere"
            is_whole = False
        else:
            seen.add(section)
            rows += size
            _add_children(node, section.items, (*node.above, section), pending)
    return root, is_whole


def _only_classification(field_doc: FieldDoc) -> str | None:
    if field_doc.classifications and not field_doc.varies:
        return field_doc.classifications[0]
    return None


def _row_count(section: TypeDoc) -> int:
    return sum(1 + len(field_doc.substitutes) for field_doc in section.fields)


def _required_attributes(section: TypeDoc) -> list[Item]:
    return [attribute for attribute in section.attributes if attribute.min]


def _add_children(
    node: TreeNode,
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
            depth=node.depth + 1,
            path=node.path,
            classification=own or node.classification,
            stands_in=stands_in,
            above=above,
        )
        if isinstance(item, GroupDoc):
            _add_children(child, item.items, above, pending)
        elif isinstance(item, FieldDoc) and item.candidates != [item] and not stands_in:
            if not item.candidates:
                continue  # No document can have it.
            options: list[Item] = [*item.candidates]
            child.item = GroupDoc(kind="choice", min=item.min, max=item.max, items=options)
            _add_children(child, options, above, pending, stands_in=True)
        elif isinstance(item, FieldDoc):
            child.path += f"/{item.name}"
            pending.append(child)
        node.children.append(child)
