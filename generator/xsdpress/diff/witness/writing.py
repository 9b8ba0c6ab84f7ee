"""Writes a witness as text: in the namespaces of either schema, whole or abridged."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from itertools import groupby
from xml.sax.saxutils import quoteattr, unescape

from lxml import etree

from ...runtime.xml.parsing import Node
from ...samples.builder.draft import Draft
from ...samples.builder.rendering import indent, render
from ...samples.values import ValueFinder

#: An abridged witness shows two of a longer run of elements with one tag.
_LONGEST_RUN = 4
_NAMESPACE_DECLARATION = re.compile(r'( xmlns(?::[^=]+)?=)"([^"]*)"')
_START_TAG_AND_VALUE = re.compile(r"(<[^/!][^>]*(?<!/)>)([^<]+)(?=</)")
_VISIBLE_WHITESPACE = str.maketrans({"\n": "&#10;", "\t": "&#9;"})


def write_witness(
    values: ValueFinder, draft: Draft, moves: Mapping[str, str], *, abridged: bool = False
) -> str:
    """The draft as XML. `moves` gives the namespace to write in place of some of the draft's."""

    def moved(match: re.Match[str]) -> str:
        namespace = unescape(match[2])
        return match[1] + quoteattr(moves.get(namespace, namespace))

    root = render(values, draft)[draft]
    if abridged:
        _abridge(root)
    indent(root)
    text = etree.tostring(root, encoding="unicode")
    text = _START_TAG_AND_VALUE.sub(lambda m: m[1] + m[2].translate(_VISIBLE_WHITESPACE), text)
    # The root declares every namespace.
    start_tag, bracket, rest = text.partition(">")
    return _NAMESPACE_DECLARATION.sub(moved, start_tag) + bracket + rest


def written_length(draft: Draft) -> int:
    """About how many characters the draft takes, without writing it."""
    length = 2 * len(draft.name) + len(draft.text) + 8
    for tag, slot in draft.slots():
        length += len(slot.text or "") + len((tag or "").rpartition("}")[2]) + 4 * bool(tag)
    for child, times in Counter(draft.children).items():
        length += times * written_length(child)
    return length


def trimmed(draft: Draft, most: int) -> Draft:
    """A shallow copy in which no element has more than `most` children."""
    kept = draft.children
    if len(kept) > most:
        kept = kept[: most // 2] + kept[-most // 2 :]
    copies = {child: trimmed(child, most) for child in dict.fromkeys(kept)}
    return replace(draft, children=[copies[child] for child in kept])


def _abridge(node: Node) -> None:
    kept: list[Node] = []
    for _, group in groupby(node, lambda child: child.tag):
        run = list(group)
        if len(run) > _LONGEST_RUN:
            kept += [*run[:2], etree.Comment(f" … × {len(run)} ")]
        else:
            kept += run
    node[:] = kept
    for child in node.iterchildren(etree.Element):
        _abridge(child)
