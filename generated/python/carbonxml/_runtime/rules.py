"""Checks that an XSD cannot state, written as small functions over the bindings."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from types import ModuleType
from typing import Any, TypeVar, get_args, get_type_hints

from .findings import Severity

Check = TypeVar("Check", bound=Callable[..., Iterable["Violation"]])


class Violation:
    """One violation of a rule, at an object of the document or at one of its fields.

    `Violation(order, "total", stated=1, computed=2)` points at `order.total`, and
    `Violation(order, "note", 3)` at `order.note[3]`. The keywords fill in the rule's message.
    """

    __slots__ = ("field", "index", "target", "values")

    def __init__(
        self, target: object, field: str | None = None, index: int = 0, /, **values: object
    ) -> None:
        self.target = target
        self.field = field
        self.index = index
        self.values = values


@dataclass(frozen=True)
class Rule:
    """A check function, with what the `rule` decorator says about it."""

    code: str
    severity: Severity
    summary: str
    message: str
    fields: tuple[str, ...]
    check: Callable[..., Iterable[Violation]]

    @cached_property
    def parameters(self) -> list[tuple[type, ...]]:
        """The classes of the document, then those of the related document if it takes one."""
        hints = get_type_hints(self.check)
        return [get_args(hint) or (hint,) for name, hint in hints.items() if name != "return"]

    def violations(self, document: object, related: Sequence[object]) -> Iterator[Violation]:
        own, *others = self.parameters
        if not isinstance(document, own):
            return
        if not others:
            yield from self.check(document)
            return
        for other in related:
            if isinstance(other, others[0]):
                yield from self.check(document, other)


def rule(
    code: str, severity: Severity, *, summary: str, message: str, fields: Sequence[str] = ()
) -> Callable[[Check], Check]:
    """Makes a function a rule. The annotation of its parameter says which documents it checks.

    A second parameter asks for a related document, and the rule runs only when one is given.

    Args:
        code: What programs know the finding by. It never changes.
        severity: An error makes the document not `ok`; a warning does not.
        summary: What must hold, for the guides.
        message: The finding, with a {placeholder} for each keyword of the Violation.
        fields: Paths such as `/Order/Line/@unit`, whose guides mention the rule. The last steps
            alone (`Line/@unit`) match wherever they occur.
    """

    def mark(check: Check) -> Check:
        vars(check)["rule"] = Rule(code, severity, summary, message, tuple(fields), check)
        return check

    return mark


def rules_in(module: ModuleType) -> tuple[Rule, ...]:
    marked: list[Any] = [
        getattr(value, "rule", None) for value in vars(module).values() if callable(value)
    ]
    return tuple(dict.fromkeys(found for found in marked if isinstance(found, Rule)))
