"""What is wrong with a document."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NoReturn, TypeAlias

from .language import N_, Translator

Severity: TypeAlias = Literal["error", "warning"]
#: Their classes have the names of others, such as `bool` and `QName`.
_LIBRARIES = ("numpy", "pandas", "lxml")


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """One problem in a document: its severity, stable code, place and how to fix it."""

    severity: Severity
    code: str
    message: str
    #: Such as `/Order/Line[2]/@unit`. Empty when the problem is not in an element.
    path: str = ""
    #: None when there is no file to count in, as when an object is refused on writing.
    line: int | None = None
    file: str = ""
    #: In a workbook, the sheet and the cell, such as `Product!F7`.
    cell: str | None = None

    def __str__(self) -> str:
        where = self.cell or self.line
        place = f"{self.file}:{where}" if where else self.file
        path = f" (at {self.path})" if self.path else ""
        return f"{place}: {self.severity} {self.code} {self.message}{path}"


@dataclass(frozen=True, slots=True)
class ValidationReport:
    """The findings of one document, in the order of their lines."""

    findings: tuple[Finding, ...] = ()
    #: True when there were more findings than the cap allowed.
    truncated: bool = False

    @property
    def ok(self) -> bool:
        """True when no finding is an error."""
        return all(finding.severity != "error" for finding in self.findings)


class DocumentError(ValueError):
    """A document cannot be read or written. `findings` says why."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(findings)
        super().__init__(self.findings)

    def __str__(self) -> str:
        return "\n".join(map(str, self.findings))


class Refusal(Exception):
    """An error that ends reading or writing at once. It becomes a Finding once translated."""

    def __init__(self, code: str, template: str, line: int | None = None, **values: object) -> None:
        super().__init__(code, template)
        self.code = code
        self.template = template
        self.line = line
        self.values = values
        self.path = ""

    def finding(self, file: str, t: Translator) -> Finding:
        message = t(self.template, **self.values)
        return Finding(
            severity="error",
            code=self.code,
            message=message,
            path=self.path,
            line=self.line,
            file=file,
        )


def refuse_type(value: object, expected: str) -> NoReturn:
    """Raises the Refusal for a Python value of the wrong type."""
    shown = " ".join(repr(value).splitlines())
    if len(shown) > 60:
        shown = shown[:59] + "…"
    template = N_("Expected {expected} but found {found}.")
    cls = type(value)
    found = f"{cls.__name__} {shown}"
    library, *inner = cls.__module__.split(".")
    if inner[1:] == ["bindings"]:  # The schemas of a package may have classes of one name.
        found = f"{library}.{inner[0]}.{found}"
    elif library in _LIBRARIES or (cls.__name__ == expected and library != "builtins"):
        found = f"{library}.{found}"
    raise Refusal("python.type", template, expected=expected, found=found)
