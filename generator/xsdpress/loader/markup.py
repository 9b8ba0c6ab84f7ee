"""Turns the markup inside xs:documentation into plain text that keeps its structure.

The text reads well as it is, in a docstring or a catalogue, and `docs.model.blocks` makes lists,
tables and links of it again:

    - an item                  | Code | Fuel |         the manual (https://example.org)
      1. an inner item         | --- | --- |
                               | A | gas |             Examples: a named part
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element

from ..runtime.xml.names import local_name

DEFINITION_NAMES = ("definition", "description")
_LISTS = ("ul", "ol", "itemizedlist", "orderedlist")
_BLOCKS = frozenset(
    "p div para blockquote section dl dt dd li center html body hr h1 h2 h3 h4 h5 h6".split()  # noqa: SIM905
)
_INLINE = frozenset(
    "a ulink br img b i u s em strong emphasis span font code tt literal kbd samp var cite dfn q"  # noqa: SIM905
    " abbr acronym sub sup small big mark".split()
)
_MARKUP = _BLOCKS | _INLINE | {*_LISTS, "table", "pre"}
#: The parts of a UN/CEFACT core component (CCTS) that repeat its name, type and cardinality.
_BOOKKEEPING = re.compile(
    "(associated)?objectclass.*|propertyterm.*|representationterm.*|datatype.*|primitivetype"
    "|componenttype|categorycode|acronym|cardinality|dictionaryentryname|uniqueid|versionid"
)
_LIST_ITEM = re.compile(r"[-*•]\s|\w{1,3}\s?[-–=)]\s?\S|\d+\.\s")
#: Stands for <br> until lines are unwrapped. XML cannot hold this character.
_BREAK = "\0"


# Each schema of a family reads the files that it shares again.
@lru_cache(maxsize=8192)
def unwrap_lines(text: str) -> str:
    """Joins wrapped lines. Blank lines and the lines of a list keep their breaks."""
    paragraphs = []
    for block in re.split(r"\n\s*\n", text):
        lines = [" ".join(line.split()) for line in block.split("\n") if line.strip()]
        if not lines:
            continue
        list_items = [line for line in lines if _LIST_ITEM.match(line)]
        paragraph = lines[0]
        for line in lines[1:]:
            if len(list_items) > 1 and _LIST_ITEM.match(line):
                paragraph += "\n" + line
            else:
                paragraph += " " + line
        paragraphs.append(paragraph)
    return "\n\n".join(paragraphs)


def structured_text(documentation: Element) -> str:
    """Returns the text of one xs:documentation element."""
    if len(documentation) == 0:
        return unwrap_lines(documentation.text or "")
    return _record(documentation) or _content(documentation)


def named_part(name: str, text: str) -> str:
    """Puts a name such as `BusinessTerms` before a text, as `Business terms: …`."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[-_]", " ", name).split() or [name]
    label = " ".join(word if word.isupper() else word.lower() for word in words)
    separator = "\n" if "\n" in text else " "
    return f"{label[:1].upper()}{label[1:]}:{separator}{text}"


def _name(node: Element) -> str:
    return local_name(node.tag).lower()


def _record(documentation: Element) -> str:
    """Reads documentation that consists of named parts: its definition, then the other parts."""
    parts = list(_parts(documentation))
    definition = next((part for part in parts if _name(part) in DEFINITION_NAMES), None)
    if definition is None and (len(parts) < 2 or any(part.attrib for part in parts)):
        return ""  # More likely a sample of XML.
    blocks = [] if definition is None else [_content(definition)]
    for part in parts:
        if definition is not None and (part is definition or _BOOKKEEPING.fullmatch(_name(part))):
            continue
        if text := _content(part):
            blocks.append(named_part(local_name(part.tag), text))
    return "\n\n".join(filter(None, blocks))


def _parts(node: Element) -> Iterator[Element]:
    """Yields the named parts of a record, at any depth. Prose has none."""
    if _is_record(node):
        for child in node:
            if _is_record(child) and _name(child) not in DEFINITION_NAMES:
                yield from _parts(child)
            else:
                yield child


def _is_record(node: Element) -> bool:
    own_text = "".join([node.text or "", *(child.tail or "" for child in node)])
    names = {_name(child) for child in node}
    is_prose = bool(names & _MARKUP) and names.isdisjoint(DEFINITION_NAMES)
    return bool(names) and not own_text.strip() and not is_prose


def _content(node: Element) -> str:
    """Returns the blocks inside an element, apart by blank lines."""
    blocks = []
    run = node.text or ""
    for child in node:
        block = _block(child)
        if block is None:
            run += _inline(child)
        else:
            blocks += [_paragraphs(run), block]
            run = ""
        run += child.tail or ""
    return "\n\n".join(filter(None, [*blocks, _paragraphs(run)]))


def _paragraphs(run: str) -> str:
    lines = (unwrap_lines(line) for line in run.split(_BREAK))
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()


def _block(node: Element) -> str | None:
    """Returns the text of an element that stands apart, and None for one within a line."""
    name = _name(node)
    if name in _LISTS:
        return _list(node)
    if name == "table":
        return _table(node)
    if name == "pre":
        lines = _inner(node).replace(_BREAK, "\n").split("\n")
        return "\n".join(line.strip() for line in lines if line.strip())
    return _content(node) if name in _BLOCKS else None


def _inner(node: Element) -> str:
    return (node.text or "") + "".join(_inline(child) + (child.tail or "") for child in node)


def _inline(node: Element) -> str:
    name = _name(node)
    if name == "br":
        return _BREAK + _inner(node)
    if name == "img":
        return _with_address(node.get("alt", ""), node.get("src", ""))
    if name in ("a", "ulink"):
        return _with_address(_inner(node), node.get("href") or node.get("url", ""))
    if name in _INLINE:
        return _inner(node)
    if name in _MARKUP:
        return f" {_block(node)} "
    # Any other element is a piece of XML that the author is showing.
    tag = local_name(node.tag)
    attributes = "".join(f' {local_name(key)}="{value}"' for key, value in node.items())
    if inner := _inner(node):
        return f"<{tag}{attributes}>{inner}</{tag}>"
    return f"<{tag}{attributes}/>"


def _with_address(text: str, address: str) -> str:
    address = address.strip().replace(" ", "%20")
    if not address or address.startswith("#") or address == text.strip():
        return text
    return f"{text} ({address})" if text.strip() else address


def _list(node: Element) -> str:
    is_numbered = _name(node) in ("ol", "orderedlist")
    lines = [_paragraphs(node.text or "")]
    number = 0
    for child in node:
        if _name(child) in _LISTS:
            lines += (f"  {line}" for line in _list(child).split("\n"))
        elif text := _content(child):
            number += 1
            first, *rest = filter(None, text.split("\n"))
            lines.append(f"{number}. {first}" if is_numbered else f"- {first}")
            lines += (f"  {line}" for line in rest)
        lines.append(_paragraphs(child.tail or ""))
    return "\n".join(filter(None, lines))


def _table(node: Element) -> str:
    rows = list(_rows(node))
    if not rows:
        return _content(node)
    lines = [f"| {' | '.join(map(_cell, row))} |" for row in rows]
    if all(_name(cell) == "th" for cell in rows[0]):
        lines.insert(1, "|" + " --- |" * len(rows[0]))
    captions = [_content(child) for child in node if _name(child) in ("caption", "title")]
    return "\n\n".join(filter(None, [*captions, "\n".join(lines)]))


def _rows(node: Element) -> Iterator[Element]:
    for child in node:
        if _name(child) not in ("tr", "row"):
            yield from _rows(child)
        elif len(child):
            yield child


def _cell(node: Element) -> str:
    """Returns a cell on one line, and an empty one for each further column that it spans."""
    text = " ".join(_content(node).split()).replace("|", "\\|")
    span = node.get("colspan", "")
    if re.fullmatch("[1-9][0-9]?", span):
        return text + " | " * (int(span) - 1)
    return text
