"""Goes from the validator's complaints to the problems behind them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...xml.parsing import Node
from ..validator import ValidatorError
from .identities import IdentityChecker
from .inspection import Inspection
from .problems import DiagnosisContext, Problem
from .validator_errors import ErrorLocator, Sort, failed_assertion, sort_of, unexplained


class _Complaint(NamedTuple):
    fault: ValidatorError
    sort: Sort
    node: Node | None


class Explanation:
    def __init__(self, context: DiagnosisContext, faults: Sequence[ValidatorError]) -> None:
        self._context = context
        self._inspection = Inspection(context)
        subjects = ErrorLocator(context.root)
        self._complaints = [_Complaint(f, sort_of(f), subjects.of(f)) for f in faults]
        #: The validator had more to say than it was allowed.
        self._cut_short = len(faults) > context.limit

    def problems(self) -> tuple[list[Problem], bool]:
        """At least one, and whether there may be more."""
        context, inspection = self._context, self._inspection
        for complaint in self._complaints:
            self._follow(complaint)
        if self._cut_short:
            self._go_on()
        identified = self._identities()
        found = inspection.problems()
        left = [] if inspection.is_full else self._left_over(found, identified)
        if not found and not left:
            fault, _, node = self._complaints[0]
            left = [unexplained(context, fault, context.root if node is None else node)]
        only_it_knows = any(complaint.sort == "assertion" for complaint in self._complaints)
        return found + left, self._cut_short and (bool(left) or only_it_knows)

    def _follow(self, complaint: _Complaint) -> None:
        _, sort, node = complaint
        inspect = self._inspection.inspect
        if self._inspection.is_full or sort in ("key", "id", "assertion"):
            return
        if node is None:
            inspect(self._context.root, whole=True)
            return
        parent = node.getparent()
        if parent is not None and sort != "own":
            inspect(parent)
        inspect(node, whole=sort != "own")
        for sibling in node.itersiblings() if sort == "unexpected" else ():
            if self._inspection.is_full:
                break
            inspect(sibling, whole=True)

    def _go_on(self) -> None:
        """Several complaints can be one problem, so the last may come before the cap is reached."""
        inspection = self._inspection
        placed = (
            c.node for c in reversed(self._complaints) if c.sort != "key" and c.node is not None
        )
        last = next(placed, None)
        if last is None or inspection.is_full:
            return
        inspection.inspect(last, whole=True)
        for step in (last, *last.iterancestors()):
            inspection.inspect(step)
            for sibling in step.itersiblings():
                if inspection.is_full:
                    return
                inspection.inspect(sibling, whole=True)

    def _identities(self) -> bool:
        """Where the validator complained of them, or did not see the whole document."""
        inspection = self._inspection
        sorts = {complaint.sort for complaint in self._complaints}
        unseen = self._cut_short or bool(sorts & {"unexpected", "opaque"})
        ids = "id" in sorts or any("xs:ID'" in c.fault.message for c in self._complaints)
        if inspection.is_full or not (unseen or ids or "key" in sorts):
            return False
        identities = IdentityChecker(self._context, inspection.problems())
        found = self._take(identities.problems()) if unseen or "key" in sorts else False
        if ids or (unseen and inspection.values.met_identifiers):
            found |= self._take(identities.references())
        return found

    def _take(self, problems: Iterable[Problem]) -> bool:
        found = False
        for problem in problems:
            self._inspection.add(problem)
            found = True
            if self._inspection.is_full:
                break
        return found

    def _left_over(self, found: list[Problem], identified: bool) -> list[Problem]:
        """Assertions, which only the validator evaluates, and whatever nothing has explained."""
        context, troubled = self._context, self._inspection.with_bad_content
        blamed = self._inspection.nodes_with_problems() | troubled
        left: dict[Problem | None, None] = {}
        for fault, sort, subject in self._complaints:
            node = context.root if subject is None else subject
            if sort == "assertion":
                left[failed_assertion(context, fault, node, found)] = None
                continue
            if sort in ("key", "id"):
                explained = identified or (bool(found) and "uplicate" not in fault.message)
                explained |= node in blamed or any(child in blamed for child in node)
            elif node is context.root and sort == "opaque":
                explained = bool(found)
            else:
                unchecked = bool(found) and context.governing.of(node) is None
                explained = (
                    node in blamed or unchecked or (sort != "own" and node.getparent() in troubled)
                )
                explained |= sort == "opaque" and any(child in blamed for child in node)
            if not explained:
                blamed.add(node)
                left[unexplained(context, fault, node)] = None
        return [problem for problem in left if problem]
