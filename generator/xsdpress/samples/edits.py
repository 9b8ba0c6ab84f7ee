"""Makes a changed copy of a sample document: a value set, an element removed, repeated or added."""

from __future__ import annotations

import re
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace

from lxml import etree

from ..project.context import Edit
from ..runtime.findings import Refusal
from ..runtime.xml.names import local_name
from ..runtime.xml.parsing import Node, parse
from ..runtime.xml.tag_writer import format_declarations

_STEP = re.compile(r"(?:[^:]+:)?(?P<name>[^\[]*)(?:\[(?P<position>\d+)\])?")


class EditError(Exception):
    """An edit does not fit the document."""


def edited(data: bytes, edits: Sequence[Edit]) -> tuple[bytes, tuple[Edit, ...]]:
    """Returns the changed document, and the edits with their full paths and old values."""
    root = parse(data, comments=True).root
    # Every path means what it did before the first edit.
    places = [_find(root, edit.path) for edit in edits]
    paths = [_full_path(*place) for place in places]
    made = []
    for edit, (node, attribute), path in zip(edits, places, paths, strict=True):
        old = node.get(attribute) if attribute else node.text
        if attribute:
            _edit_attribute(node, attribute, edit)
        else:
            _edit_element(node, edit)
        made.append(replace(edit, path=path, old=old if edit.action == "set" else None))
    changed = etree.tostring(root.getroottree(), encoding="utf-8")
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + changed + b"\n", tuple(made)


def _find(root: Node, path: str) -> tuple[Node, str | None]:
    """The first element at the path, and the tag of the attribute if the path ends with one."""
    element_path, at_sign, attribute = path.partition("@")
    steps = [step for step in element_path.split("/") if step]
    for node in root.iter("*"):
        chain = [*reversed(list(node.iterancestors())), node]
        if len(chain) < len(steps) or (path.startswith("/") and len(chain) > len(steps)):
            continue
        if all(map(_is_step, reversed(chain), reversed(steps))):
            return node, _attribute_tag(node, attribute) if at_sign else None
    raise EditError(f"it has no {element_path.rstrip('/')}")


def _is_step(node: Node, step: str) -> bool:
    found = _STEP.fullmatch(step)
    if not found or found["name"] != local_name(str(node.tag)):
        return False
    return not found["position"] or int(found["position"]) == _position(node)


def _position(node: Node) -> int:
    return 1 + len(list(node.itersiblings(str(node.tag), preceding=True)))


def _attribute_tag(node: Node, written: str) -> str:
    name = written.rpartition(":")[2]
    if not name:
        raise EditError("a path cannot end with @")
    return next((tag for tag in node.attrib if local_name(tag) == name), name)


def _full_path(node: Node, attribute: str | None) -> str:
    path = f"/@{local_name(attribute)}" if attribute else ""
    for one in (node, *node.iterancestors()):
        repeats = _position(one) > 1 or next(one.itersiblings(str(one.tag)), None) is not None
        position = f"[{_position(one)}]" if repeats else ""
        path = f"/{local_name(str(one.tag))}{position}{path}"
    return path


def _edit_attribute(node: Node, tag: str, edit: Edit) -> None:
    if edit.action == "set":
        try:
            node.set(tag, edit.text)
        except ValueError as error:
            raise EditError(f"{edit.path} cannot be set: {error}") from None
    elif edit.action != "remove":
        raise EditError(f"{edit.action} takes an element, and {edit.path} is an attribute")
    elif node.attrib.pop(tag, None) is None:
        raise EditError(f"it has no {edit.path}")


def _edit_element(node: Node, edit: Edit) -> None:
    parent = node.getparent()
    if edit.action == "set":
        _set_text(node, edit)
    elif parent is None:
        raise EditError(f"{edit.action} cannot take {edit.path}, which is the root or is removed")
    elif edit.action == "remove":
        previous = node.getprevious()
        if previous is not None:
            previous.tail = node.tail
        parent.remove(node)
    else:
        added = [deepcopy(node)] if edit.action == "repeat" else _fragment(edit.text, parent)
        for new in reversed(added):
            node.addnext(new)
            new.tail, node.tail = node.tail, parent.text


def _set_text(node: Node, edit: Edit) -> None:
    if len(node):
        raise EditError(f"{edit.path} has elements inside, not a value")
    try:
        node.text = edit.text
    except ValueError as error:
        raise EditError(f"{edit.path} cannot be set: {error}") from None


def _fragment(xml: str, parent: Node) -> list[Node]:
    """Parses elements, with the namespace prefixes that hold inside `parent`."""
    try:
        wrapper = f"<wrapper{format_declarations(parent.nsmap.items())}>{xml}</wrapper>"
        return list(parse(wrapper.encode()).root)
    except Refusal:
        raise EditError(f"{xml} is not well-formed XML") from None
