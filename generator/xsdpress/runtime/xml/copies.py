"""Trees that a program passes in, and parsed documents whose text is not the user's file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard
from xml.etree import ElementTree

from lxml import etree

from .parsing import Node, Parsed

if TYPE_CHECKING:
    Tree: TypeAlias = Node | etree._ElementTree | ElementTree.Element | ElementTree.ElementTree[Any]
else:
    Tree = Node | etree._ElementTree | ElementTree.Element | ElementTree.ElementTree

LineOf: TypeAlias = Callable[[Node], int | None]
_TREES = (Node, etree._ElementTree, ElementTree.Element, ElementTree.ElementTree)


def is_tree(source: object) -> TypeGuard[Tree]:
    """Whether it is an element, or a whole tree, of lxml or ElementTree."""
    return isinstance(source, _TREES)


@dataclass(frozen=True, slots=True)
class ParsedCopy(Parsed):
    """A tree whose lines cannot be counted in `data`: it was copied, or has lost elements."""

    line_of: LineOf
