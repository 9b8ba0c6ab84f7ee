"""Asks the model where an engine is known to depart from the XSD specification.

The checks are those of the diagnosis, so whatever they refuse it can also explain. They are in
Python, and so run only on a doubtful error, a suspect element or a suspect document.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import chain, islice

from ..language import Translator
from ..schema.model import Attribute, Element, Schema
from ..schema.values import FacetViolation
from ..xml.gaps import Gaps
from ..xml.names import XSI_TYPE
from ..xml.parsing import Node, Parsed
from .bundle import ValidatorError
from .diagnosis.identities import IdentityChecker
from .diagnosis.inspection import Inspection
from .diagnosis.problems import DiagnosisContext, Problem
from .diagnosis.simple_values import ValueCheck
from .engines.libxml2_paths import ErrorLocator

_MOST_ERRORS = 1000
#: By the code of a problem with keys or IDs, the kind of error that an engine would give.
_KINDS = {
    "id.duplicate": "ID",
    "id.unknown": "IDREF",
    **dict.fromkeys(("key.duplicate", "key.missing", "key.unknown"), "SCHEMAV_CVC_IDC"),
}
#: The kinds of error about one element that an engine also gives for some valid ones.
_DOUBTFUL_KIND = re.compile(
    r"SCHEMAV_CVC_(PATTERN|ENUMERATION|M..(IN|EX)CLUSIVE|DATATYPE)_VALID"
    r"|SCHEMAV_CVC_(ELT_5_2_2_2|ELT_4_3|COMPLEX_TYPE_2_1|AU$)"
    r"|Xsd(Pattern|Enumeration|M..(In|Ex)clusive)Facet"
)
#: The same by their words, since xmlschema's kinds are broad.
_DOUBTFUL_MESSAGE = re.compile(
    r"Unexpected child with tag|The content of element .* is not complete|(a|the) fixed value"
    r"|character data is not allowed because content is empty|unmapped prefix 'xml'"
)
_DOUBTFUL_KEY_MESSAGE = re.compile(
    r"No precomputed value available|^duplicated value|^value .* not found for Xsd"
)


class _TerseValueCheck(ValueCheck):
    """Looks for no suggestion, which would take longer than the check."""

    def describe(
        self, name: str, field: Element | Attribute | None, violation: FacetViolation
    ) -> tuple[str, str]:
        return "value.type", f"{name} breaks the facet {violation.facet}."


class SecondOpinion:
    """The model's view of one document."""

    def __init__(
        self, schema: Schema, root: Node, limit: int | None, gaps: Gaps | None = None
    ) -> None:
        self._root = root
        self._limit = limit or _MOST_ERRORS
        self._context = DiagnosisContext(
            schema, Parsed(root, b"", gaps=gaps), Translator(), self._limit, lines=False
        )

    def review(self, errors: list[ValidatorError]) -> list[ValidatorError]:
        """An engine's errors, without those that the model shows to be mistakes."""
        locator = ErrorLocator(self._root)
        nodes = {error: locator.node_of(error) for error in errors if self._is_doubtful(error)}
        located = [node for node in nodes.values() if node is not None]
        inspection = self._inspect(located)
        if inspection.is_full:
            return errors
        faulty = inspection.nodes_with_problems() | inspection.with_bad_content
        kept = [e for e in errors if nodes.get(e) is None or nodes[e] in faulty]
        if len(kept) < self._limit <= len(errors):
            # The engine was stopped, having spent its allowance on mistakes.
            return kept + self.all_errors()
        is_settled = any(e not in nodes and not _is_about_equal_keys(e) for e in kept)
        if is_settled or not faulty.isdisjoint(located):
            return kept
        # An engine passes over some content after an error, so the model has to see everything.
        return self.all_errors()

    def all_errors(self) -> list[ValidatorError]:
        """The errors of the whole document, assertions aside."""
        inspection = self._inspect([self._root], whole=True)
        if problems := inspection.problems():
            return _as_errors(problems)
        identities = IdentityChecker(self._context, [])
        return _as_errors(
            islice(chain(identities.problems(), identities.references()), self._limit)
        )

    def errors_of(self, nodes: Iterable[Node]) -> list[ValidatorError]:
        """The errors in the attributes, the text and the list of children of these elements."""
        return _as_errors(self._inspect(nodes).problems())

    def _inspect(self, nodes: Iterable[Node], *, whole: bool = False) -> Inspection:
        inspection = Inspection(self._context)
        inspection.values = _TerseValueCheck(self._context)
        for node in nodes:
            inspection.inspect(node, whole=whole)
            if inspection.is_full:
                break
        return inspection

    def _is_doubtful(self, error: ValidatorError) -> bool:
        if error.kind == "SCHEMAV_CVC_ELT_1":
            # libxml2 wants a declaration under a strict wildcard, where xsi:type is enough.
            node = ErrorLocator(self._root).node_of(error)
            return node is not None and XSI_TYPE in node.attrib
        if error.kind.startswith("SCHEMAV"):
            is_repeated_id = "xs:ID'" in error.message and self._context.schema.xsd_version == "1.0"
            return bool(_DOUBTFUL_KIND.match(error.kind)) and not is_repeated_id
        if "Assert" in error.kind:
            return False
        return bool(_DOUBTFUL_KIND.match(error.kind) or _DOUBTFUL_MESSAGE.search(error.message))


def _is_about_equal_keys(error: ValidatorError) -> bool:
    return bool(_DOUBTFUL_KEY_MESSAGE.search(error.message))


def _as_errors(problems: Iterable[Problem]) -> list[ValidatorError]:
    return [
        ValidatorError(_KINDS.get(problem.code, "MODEL"), problem.message, node=problem.node)
        for problem in problems
    ]
