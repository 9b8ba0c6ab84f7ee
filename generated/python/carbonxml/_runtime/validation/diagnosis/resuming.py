"""Gets the validator past an unexpected element, after which it checks nothing in the same parent.

Inspecting the rest in Python is several times slower. So when the rest is much of a large
document, the validator gets a copy in which that parent's list of children is repaired.
"""

from __future__ import annotations

import copy
from collections.abc import Callable
from functools import cached_property
from typing import TypeAlias

from lxml import etree

from ...schema.missing_children import matching_tag
from ...xml.parsing import Node
from ..bundle import ValidatorError
from ..engines.libxml2_paths import ErrorLocator
from .content import ContentMatcher
from .problems import DiagnosisContext
from .validator_errors import category_of

#: Gives the errors of a tree, up to a number.
Validate: TypeAlias = Callable[[Node, int], list[ValidatorError]]

_SIZE = etree.XPath("count(descendant-or-self::*)")
_FEW_ELEMENTS = 10_000
_MOST_COPIES = 2


class Resumer:
    """Finds the errors in what the validator has passed over in one document."""

    def __init__(self, context: DiagnosisContext, validate: Validate) -> None:
        self._context = context
        self._validate = validate
        self._copies = 0

    @cached_property
    def _document_size(self) -> float:
        return float(_SIZE(self._context.root))

    def is_worthwhile(self, unexpected: Node) -> bool:
        if self._copies == _MOST_COPIES:
            return False
        skipped = sum(map(_SIZE, (unexpected, *unexpected.itersiblings())))
        # What is found in one window is found again in thousands.
        few = _FEW_ELEMENTS / 20 if self._context.is_window else _FEW_ELEMENTS
        return bool(skipped > few and skipped > self._document_size / 4)

    def errors_inside(self, parent: Node, model: ContentMatcher) -> list[ValidatorError] | None:
        """The errors in the children of `parent`, each with its node. None if it cannot tell.

        A child that is dropped or renamed is reported as one that was skipped.
        """
        self._copies += 1
        root = copy.deepcopy(self._context.root)
        twin = _at(root, _indexes(parent, self._context.root))
        originals = dict(zip(twin, parent, strict=True))
        found = [
            ValidatorError("SKIPPED", "", node=originals.pop(child))
            for child in self._repair(twin, parent, model)
        ]
        errors = self._validate(root, self._context.limit + 1)
        if len(errors) > self._context.limit:
            return None
        locator = ErrorLocator(root)
        for error in errors:
            node = locator.node_of(error)
            if category_of(error) == "key":
                continue  # The model checks all keys anyway.
            if node is None:
                return None
            if twin not in node.iterancestors():
                continue
            child = twin[_indexes(node, twin)[0]]
            if child is node and category_of(error) == "unexpected":
                return None
            if child in originals:
                found.append(error._replace(node=_at(originals[child], _indexes(node, child))))
        return found

    def _repair(self, twin: Node, parent: Node, model: ContentMatcher) -> list[Node]:
        """Edits the children of the copy, and returns those that it has dropped or renamed."""
        children = list(twin)
        changed = []
        # Drops come last, since something may be inserted before a child that is dropped.
        for repair in sorted(model.repairs(parent, list(parent)), key=lambda r: r.kind == "drop"):
            if repair.position == len(children):
                continue
            child = children[repair.position]
            if repair.kind == "insert":
                leaf = model.automaton.leaves[repair.leaves[0]]
                tag = matching_tag(self._context.schema, leaf) or "*"
                child.addprevious(etree.Element(tag.replace("*", "any")))
                continue
            changed.append(child)
            if repair.kind == "rename":
                child.clear()
                child.tag = repair.tag
            else:
                twin.remove(child)
        return changed


def _indexes(node: Node, ancestor: Node) -> list[int]:
    """The position of each element among its siblings, on the way down from `ancestor`."""
    indexes = []
    while node is not ancestor and (parent := node.getparent()) is not None:
        indexes.append(parent.index(node))
        node = parent
    return indexes[::-1]


def _at(node: Node, indexes: list[int]) -> Node:
    for index in indexes:
        node = node[index]
    return node
