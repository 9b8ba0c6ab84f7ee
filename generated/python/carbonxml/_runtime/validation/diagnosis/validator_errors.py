"""Reads a validator's complaints: which element each is about, and of what sort it is."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, TypeAlias

from ...schema.model import Assertion, ComplexType
from ...xml.names import local_name
from ...xml.parsing import Node
from ..validator import ValidatorError
from .problems import DiagnosisContext, Problem, sentences
from .quoting import name_of, quoted, shortened

#: `own`: the validator went on to check all that is inside and after the element.
#: `unexpected`: it passed over the element and its later siblings. `opaque`: over its content.
Sort: TypeAlias = Literal["own", "unexpected", "opaque", "key", "id", "assertion"]

_OWN = re.compile(
    r"SCHEMAV_CVC_(\w*VALID|AU$|ATTRIBUTE_[34]|ELT_5|COMPLEX_TYPE_(2_3|3|4|5)|TYPE_3_1_1)"
)
_STEP = re.compile(r"(?:([^:]+):)?([^\[]+)(?:\[(\d+)\])?")


def sort_of(fault: ValidatorError) -> Sort:
    kind, message = fault.kind, fault.message
    if kind.startswith("SCHEMAV"):
        if kind == "SCHEMAV_ELEMENT_CONTENT":
            return "own" if "Missing child" in message else "unexpected"
        return "key" if kind.endswith("_IDC") else "own" if _OWN.match(kind) else "opaque"
    if kind in ("ID", "IDREF") or re.search(r"duplicated xs:ID|^IDREF .* not found", message):
        return "id"
    if kind == "COUNT":
        return "own"
    if "Assert" in kind:
        return "assertion"
    if re.search(r"Xsd(11)?(Key|Unique|FieldSelector)|FieldValueSelector", f"{kind} {message}"):
        return "key"
    concerns_parent = "AnyElement" in kind or re.search("cannot substitute|abstract el", message)
    return "own" if kind.startswith("Xsd") and not concerns_parent else "opaque"


class ErrorLocator:
    """Follows libxml2's paths, whose prefixes are the document's own."""

    def __init__(self, root: Node) -> None:
        self._root = root
        self._children: dict[tuple[Node, str | None, str], tuple[Iterator[Node], list[Node]]] = {}

    def of(self, fault: ValidatorError) -> Node | None:
        if fault.node is not None or not fault.path:
            return fault.node
        node: Node | None = self._root
        for text in fault.path.split("/")[2:]:
            step = _STEP.fullmatch(text)
            if node is None or step is None or text.startswith(("@", "text()")):
                break
            node = self._child(node, step[1], step[2], int(step[3] or 1))
        return node

    def _child(self, parent: Node, prefix: str | None, name: str, position: int) -> Node | None:
        if (parent, prefix, name) not in self._children:
            namesakes = (
                child
                for child in parent
                if name == "*"
                or (
                    child.prefix == prefix
                    and (local_name(str(child.tag)) if prefix else child.tag) == name
                )
            )
            self._children[parent, prefix, name] = (namesakes, [])
        rest, found = self._children[parent, prefix, name]
        while len(found) < position and (child := next(rest, None)) is not None:
            found.append(child)
        return found[position - 1] if position <= len(found) else None


def failed_assertion(
    context: DiagnosisContext, fault: ValidatorError, node: Node, others: list[Problem]
) -> Problem | None:
    """None when it fails over something that is wrong in itself."""
    t = context.t
    candidates = [*_assertions(context, node, on_values=fault.kind != "XsdAssert")]
    named = [pair for pair in candidates if pair[1].test in fault.message]
    candidates = [max(named, key=lambda pair: len(pair[1].test))] if named else candidates
    words = {word for _, one in candidates for word in re.findall(r"[\w.\-]+", one.test)}
    for other in others:
        names = {name_of(other.attribute or other.node.tag), *other.lacks, *other.accounts_for}
        own_value = other.node is node and other.code.startswith("value.") and "value" in words
        inside = other.node is node or node in other.node.iterancestors()
        if own_value or (inside and words & {name.lstrip("@") for name in names}):
            return None
    if not candidates:
        return unexplained(context, fault, node)
    attribute = candidates[0][0] if len(candidates) == 1 else None
    name = f"@{name_of(attribute)}" if attribute else name_of(node.tag)
    if fault.kind != "XsdAssert":
        name += " " + quoted(node.get(attribute, "") if attribute else node.text or "")
    if len(candidates) == 1:
        opening = t("{name} does not meet a condition of the schema.", name=name)
    else:
        opening = t("{name} does not meet at least one of these conditions.", name=name)
    conditions = [
        sentences(
            shortened(" ".join(one.text.get(t.language).split()), 400),
            t("The test is: {test}", test=shortened(" ".join(one.test.split()), 300)),
        )
        for _, one in candidates
    ]
    return Problem("assertion.failed", sentences(opening, *conditions), node, attribute)


def _assertions(
    context: DiagnosisContext, node: Node, *, on_values: bool
) -> Iterator[tuple[str | None, Assertion]]:
    declared = context.governing.of(node)
    if declared is None:
        return
    if not on_values:
        own = declared.type.assertions if isinstance(declared.type, ComplexType) else ()
        yield from ((None, assertion) for assertion in own)
        return
    keys: dict[str | None, str] = {None: declared.type.key}
    for tag in node.attrib:
        if attribute := context.governing.attribute(declared.type, tag):
            keys[tag] = attribute.type
    for holder, key in keys.items():
        if simple := context.schema.value_type(key):
            yield from ((holder, assertion) for assertion in simple.facets.assertions)


def unexplained(context: DiagnosisContext, fault: ValidatorError, node: Node) -> Problem:
    # The braces of a pattern or of a set of codes are not a namespace.
    detail = re.sub(r"\{[^{}\s']+\}(?=[^\W\d]|\*)", "", " ".join(fault.message.split()))
    detail = re.sub(r" at 0x[0-9a-f]+", "", detail)
    message = context.t(
        "The schema refuses {name}. The validator says: {detail}",
        name=name_of(node.tag),
        detail=shortened(detail, 400),
    )
    return Problem("schema.invalid", message, node)
