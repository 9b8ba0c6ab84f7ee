"""Reads a validator's errors: which element each is about, and of what category it is."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, TypeAlias

from ...language import Translator
from ...schema.model import Assertion, ComplexType
from ...xml.parsing import Node
from ..validator import ValidatorError
from .problems import DiagnosisContext, Problem, sentences
from .quoting import name_of, quoted, shortened

#: `local`: the validator went on to check all that is inside and after the element.
#: `unexpected`: it skipped the element and its later siblings. `skipped`: it skipped the content.
ErrorCategory: TypeAlias = Literal["local", "unexpected", "skipped", "key", "id", "assertion"]

_LOCAL = re.compile(
    r"SCHEMAV_CVC_(\w*VALID|AU$|ATTRIBUTE_[34]|ELT_5|COMPLEX_TYPE_(2_3|3|4|5)|TYPE_3_1_1)"
)


def category_of(error: ValidatorError) -> ErrorCategory:
    kind = error.kind
    message = error.message
    if kind.startswith("SCHEMAV"):
        return _libxml2_category(kind, message)
    if kind in ("ID", "IDREF") or re.search(r"duplicated xs:ID|^IDREF .* not found", message):
        return "id"
    if kind == "COUNT":
        return "local"
    if "Assert" in kind:
        return "assertion"
    if re.search(r"Xsd(11)?(Key|Unique|FieldSelector)|FieldValueSelector", f"{kind} {message}"):
        return "key"
    concerns_parent = "AnyElement" in kind or re.search("cannot substitute|abstract el", message)
    if kind.startswith("Xsd") and not concerns_parent:
        return "local"
    return "skipped"


def _libxml2_category(kind: str, message: str) -> ErrorCategory:
    if kind == "SCHEMAV_ELEMENT_CONTENT":
        return "local" if "Missing child" in message else "unexpected"
    if kind.endswith("_IDC"):
        return "key"
    if _LOCAL.match(kind):
        return "local"
    return "skipped"


def failed_assertion(
    context: DiagnosisContext, error: ValidatorError, node: Node, others: list[Problem]
) -> Problem | None:
    """Describes a failed assertion; None if it tests something that has a problem already."""
    is_facet = error.kind != "XsdAssert"
    candidates = list(_assertions(context, node, on_values=is_facet))
    if quoted_in_error := [pair for pair in candidates if pair[1].test in error.message]:
        candidates = [max(quoted_in_error, key=lambda pair: len(pair[1].test))]
    words = {word for _, one in candidates for word in re.findall(r"[\w.\-]+", one.test)}
    if any(_is_tested(problem, node, words) for problem in others):
        return None
    if not candidates:
        return unexplained(context, error, node)
    return _assertion_problem(context.t, node, candidates, is_facet=is_facet)


def _assertion_problem(
    t: Translator, node: Node, candidates: list[tuple[str | None, Assertion]], *, is_facet: bool
) -> Problem:
    attribute = candidates[0][0] if len(candidates) == 1 else None
    name = f"@{name_of(attribute)}" if attribute else name_of(node.tag)
    if is_facet:
        value = node.get(attribute) if attribute else node.text
        name += " " + quoted(value or "")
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


def _is_tested(problem: Problem, node: Node, words: set[str]) -> bool:
    """Whether an assertion on `node`, whose test has these words, names what has the problem."""
    if problem.node is node:
        if problem.code.startswith("value.") and "value" in words:
            return True
    elif node not in problem.node.iterancestors():
        return False
    names = [name_of(problem.attribute or problem.node.tag), *problem.lacks, *problem.accounts_for]
    return any(name.lstrip("@") in words for name in names)


def _assertions(
    context: DiagnosisContext, node: Node, *, on_values: bool
) -> Iterator[tuple[str | None, Assertion]]:
    """The assertions of an element's type or of its values, each with its attribute if any."""
    declared = context.resolver.of(node)
    if declared is None:
        return
    if not on_values:
        if isinstance(declared.type, ComplexType):
            yield from ((None, assertion) for assertion in declared.type.assertions)
        return
    keys: dict[str | None, str] = {None: declared.type.key}
    for tag in node.attrib:
        if attribute := context.resolver.attribute(declared.type, tag):
            keys[tag] = attribute.type
    for holder, key in keys.items():
        if simple := context.schema.value_type(key):
            yield from ((holder, assertion) for assertion in simple.facets.assertions)


def unexplained(context: DiagnosisContext, error: ValidatorError, node: Node) -> Problem:
    """Passes on the validator's own words."""
    # The braces of a pattern or of a set of codes are not a namespace.
    detail = re.sub(r"\{[^{}\s']+\}(?=[^\W\d]|\*)", "", " ".join(error.message.split()))
    detail = re.sub(r" at 0x[0-9a-f]+", "", detail)
    message = context.t(
        "The schema refuses {name}. The validator says: {detail}",
        name=name_of(node.tag),
        detail=shortened(detail, 400),
    )
    return Problem("schema.invalid", message, node)
