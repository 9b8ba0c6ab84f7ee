"""Goes from the validator's errors to the problems behind them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...xml.parsing import Node
from ..engines.libxml2_paths import ErrorLocator
from ..validator import ValidatorError
from .identities import IdentityChecker
from .inspection import Inspection
from .problems import DiagnosisContext, Problem
from .resuming import Resumer, Validate
from .validator_errors import ErrorCategory, category_of, failed_assertion, unexplained


class _LocatedError(NamedTuple):
    """A validator's error, with the element that it is about if that could be found."""

    error: ValidatorError
    category: ErrorCategory
    node: Node | None


class Explanation:
    """Inspects the elements that the validator reported, and those that it then skipped."""

    def __init__(
        self, context: DiagnosisContext, errors: Sequence[ValidatorError], validate: Validate | None
    ) -> None:
        self._resumer = validate and Resumer(context, validate)
        #: The errors in what the validator passed over at first. They only say where to look.
        self._later_errors: list[_LocatedError] = []
        self._context = context
        self._inspection = Inspection(context)
        locator = ErrorLocator(context.root)
        self._errors = [_LocatedError(e, category_of(e), locator.node_of(e)) for e in errors]
        self._categories = {located.category for located in self._errors}
        #: The validator was stopped before it had reported everything.
        self._is_truncated = len(errors) > context.limit

    def problems(self) -> tuple[list[Problem], bool]:
        """Returns at least one problem, and whether there may be more."""
        for located in self._errors:
            self._inspect_around(located)
        if self._is_truncated:
            self._inspect_after_last_error()
        has_identity_problems = self._check_identities()
        found = self._inspection.problems()
        remaining = []
        if not self._inspection.is_full:
            remaining = self._remaining(found, has_identity_problems)
        if not found and not remaining:
            first = self._errors[0]
            remaining = [unexplained(self._context, first.error, self._node_or_root(first))]
        # Only the validator can find more problems of these kinds.
        may_have_more = bool(remaining) or "assertion" in self._categories
        return found + remaining, self._is_truncated and may_have_more

    def _node_or_root(self, located: _LocatedError) -> Node:
        return self._context.root if located.node is None else located.node

    def _inspect_around(self, located: _LocatedError) -> None:
        _, category, node = located
        inspection = self._inspection
        if inspection.is_full or category in ("key", "id", "assertion"):
            return
        if node is None:
            inspection.inspect(self._context.root, whole=True)
        elif category == "local":
            inspection.inspect(node)
        else:
            if (parent := node.getparent()) is not None:
                inspection.inspect(parent)
                if category == "unexpected" and self._resume_after(node, parent):
                    return
            inspection.inspect(node, whole=True)
            if category == "unexpected":
                self._inspect_later_siblings(node)

    def _resume_after(self, unexpected: Node, parent: Node) -> bool:
        """Has the validator say where to look in the rest of `parent`. False if it does not."""
        model = self._inspection.content_matcher(parent)
        if self._resumer is None or model is None or self._inspection.is_full:
            return False
        if not self._resumer.is_worthwhile(unexpected):
            return False
        errors = self._resumer.errors_inside(parent, model)
        for error in errors or ():
            self._later_errors.append(_LocatedError(error, category_of(error), error.node))
            self._inspect_around(self._later_errors[-1])
        return errors is not None

    def _inspect_later_siblings(self, node: Node) -> None:
        for sibling in node.itersiblings():
            if self._inspection.is_full:
                return
            self._inspection.inspect(sibling, whole=True)

    def _inspect_after_last_error(self) -> None:
        """Several errors can be one problem, so the last may come before the limit is reached."""
        nodes = [e.node for e in self._errors if e.category != "key" and e.node is not None]
        if not nodes or self._inspection.is_full:
            return
        last = nodes[-1]
        self._inspection.inspect(last, whole=True)
        for node in (last, *last.iterancestors()):
            self._inspection.inspect(node)
            self._inspect_later_siblings(node)

    def _check_identities(self) -> bool:
        """Checks keys and IDs, if the validator reported them or skipped part of the document."""
        inspection = self._inspection
        skipped_some = self._is_truncated or bool(self._categories & {"unexpected", "skipped"})
        needs_keys = skipped_some or "key" in self._categories
        needs_ids = any(map(_is_about_ids, self._errors + self._later_errors)) or (
            skipped_some and inspection.values.has_seen_ids
        )
        if inspection.is_full or not (needs_keys or needs_ids):
            return False
        identities = IdentityChecker(self._context, inspection.problems())
        found = False
        if needs_keys:
            found |= self._add_until_full(identities.problems())
        if needs_ids:
            found |= self._add_until_full(identities.references())
        return found

    def _add_until_full(self, problems: Iterable[Problem]) -> bool:
        """Returns whether there was any problem."""
        found = False
        for problem in problems:
            self._inspection.add(problem)
            found = True
            if self._inspection.is_full:
                break
        return found

    def _remaining(self, found: list[Problem], has_identity_problems: bool) -> list[Problem]:
        """Assertions, which only the validator evaluates, and errors that nothing has explained."""
        reported = self._inspection.nodes_with_problems() | self._inspection.with_bad_content
        remaining = []
        for located in self._errors:
            node = self._node_or_root(located)
            if located.category == "assertion":
                if problem := failed_assertion(self._context, located.error, node, found):
                    remaining.append(problem)
            elif located.category in ("key", "id") and has_identity_problems:
                continue
            elif not self._is_explained(located, reported, found_any=bool(found)):
                reported.add(node)
                remaining.append(unexplained(self._context, located.error, node))
        return list(dict.fromkeys(remaining))

    def _is_explained(
        self, located: _LocatedError, reported: set[Node], *, found_any: bool
    ) -> bool:
        """Whether a problem that has been found is the likely cause of the validator's error."""
        node = self._node_or_root(located)
        category = located.category
        if located.node is None and category not in ("key", "id"):
            return found_any  # The whole document has been inspected.
        if category == "skipped" and node is self._context.root:
            return found_any
        if node in reported:
            return True
        if category in ("key", "id", "skipped") and not reported.isdisjoint(node):
            return True
        if category in ("key", "id"):
            return found_any and "duplicate" not in located.error.message.lower()
        if found_any and self._context.resolver.of(node) is None:
            return True
        return category != "local" and node.getparent() in self._inspection.with_bad_content


def _is_about_ids(located: _LocatedError) -> bool:
    return located.category == "id" or "xs:ID'" in located.error.message
