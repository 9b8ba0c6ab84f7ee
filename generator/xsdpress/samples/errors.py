"""The ways in which making a document can fail."""

from ..runtime.schema.model import Element


class NoSample(Exception):
    """Names the constraint that could not be met, and the example value that would settle it."""


class NoValue(NoSample):
    """No value of a simple type was found. A document may still do without the type."""

    def __init__(self, message: str, type_key: str) -> None:
        super().__init__(message)
        self.type_key = type_key


class ConstraintNotMet(NoSample):
    """An element breaks a constraint. Another document may do without the element."""

    def __init__(self, message: str, element: Element | None) -> None:
        super().__init__(message)
        self.element = element


class SearchLimitReached(ConstraintNotMet):
    """A search ran out of effort. It takes too long to try many more times."""


class OutlineRefused(NoSample):
    """A part that the caller asked for has no place in the document. `place` is the caller's."""

    def __init__(self, cause: str, place: str) -> None:
        super().__init__(f"{place}: {cause}")
        self.cause = cause
        self.place = place
