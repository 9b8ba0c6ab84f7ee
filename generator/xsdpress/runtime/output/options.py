"""The keywords of `dump` and `dumps`, which the configuration and `convert` set too."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal, NamedTuple

from lxml import etree

from ..xml.names import XML, tokens
from ..xml.tag_writer import is_name
from .encodings import declared_name

_XMLNS = "http://www.w3.org/2000/xmlns/"


class OptionError(ValueError):
    """An option that is well-formed, but does not fit the schema or the document."""


class OutputOptions(NamedTuple):
    """How a document is written. The manual's page on exchanging documents describes each."""

    indent: str | None = "  "
    declaration: bool = True
    encoding: str = "UTF-8"
    prefixes: Mapping[str, str] | Literal[False] | None = None
    schema_location: str | None = None
    defaults: bool = True
    cdata: tuple[str, ...] = ()
    validate: bool = True
    name: str | None = None

    def updated(self, given: Mapping[str, object]) -> OutputOptions:
        """These options with others in their place. Raises TypeError or ValueError for bad ones."""
        changes = {}
        for keyword, value in given.items():
            present = getattr(self, keyword)
            if value is not present and not (isinstance(value, str) and value == present):
                changes[keyword] = checked_keyword(keyword, value)
        return self._replace(**changes) if changes else self


def checked_keyword(keyword: str, value: object) -> Any:
    """As `checked_option`, with the keyword at the start of an error's message."""
    try:
        return checked_option(keyword, value)
    except (TypeError, ValueError) as error:
        raise type(error)(f"{keyword}: {error}") from None


def checked_option(keyword: str, value: object) -> Any:
    """The value as `OutputOptions` holds it. Raises TypeError or ValueError with the cause."""
    return _CHECKS[keyword](value)


def _wrong_type(expected: str, value: object) -> TypeError:
    return TypeError(f"expected {expected}, found {value!r}")


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise _wrong_type("True or False", value)
    return value


def _indent(value: object) -> str | None:
    if value is not None and not isinstance(value, str):
        raise _wrong_type('a string of spaces or tabs such as "  ", or None', value)
    if value and value.strip(" \t"):
        raise ValueError(f"only spaces and tabs can indent, not {value!r}")
    return value


def _encoding(value: object) -> str:
    if not isinstance(value, str):
        raise _wrong_type('a name such as "ISO-8859-1"', value)
    declared_name(value)
    return value


def _prefixes(value: object) -> Mapping[str, str] | Literal[False] | None:
    if value is None:
        return None
    if value is False:
        return False
    if not isinstance(value, Mapping):
        raise _wrong_type('namespaces by prefix such as {"p": "urn:example"}, or False', value)
    checked = {}
    for key, namespace in value.items():
        prefix = "" if key is None else key  # lxml's nsmap has None for the default namespace.
        if not isinstance(prefix, str) or not isinstance(namespace, str):
            raise _wrong_type("a prefix and its namespace as strings", {key: namespace})
        if (prefix, namespace) != ("xml", XML):
            _check_binding(prefix, namespace)
            checked[prefix] = namespace
    return checked


def _check_binding(prefix: str, namespace: str) -> None:
    if prefix in ("xml", "xmlns") or namespace in (XML, _XMLNS):
        raise ValueError(f"XML does not allow binding {prefix!r} to {namespace!r}")
    if prefix and not _is_local_name(prefix):
        raise ValueError(f"{prefix!r} cannot be a prefix. The prefix comes before its namespace")
    if prefix and not namespace:
        raise ValueError(f"the prefix {prefix!r} needs a namespace")
    try:
        etree.Element("probe", nsmap={"p": namespace})
    except ValueError:
        raise ValueError(f"{namespace!r} cannot be a namespace: it is not a URI") from None


def _is_local_name(name: str) -> bool:
    return is_name(name) and not name.startswith("{")


def _schema_location(value: object) -> str | None:
    if value is None:
        return None
    if not isinstance(value, str):
        raise _wrong_type('a string such as "urn:example order.xsd"', value)
    if not all(token.isprintable() for token in tokens(value)):
        raise ValueError(f"{value!r} has a character that is not printable")
    return value


def _cdata(value: object) -> tuple[str, ...]:
    if isinstance(value, str):
        value = [value]
    if not isinstance(value, Iterable):
        raise _wrong_type("a list of the names of elements", value)
    names = tuple(value)
    for name in names:
        if not isinstance(name, str):
            raise _wrong_type("the name of an element", name)
        if not _is_local_name(name):
            raise ValueError(f"{name!r} is not the local name of an element, with no prefix")
    return names


def _name(value: object) -> str | None:
    if value is not None and not isinstance(value, str):
        raise _wrong_type("the name of an element", value)
    if value is not None and not is_name(value):
        raise ValueError(f"{value!r} is not a name. Write it as `name` or `{{namespace}}name`")
    return value


_CHECKS: dict[str, Callable[[object], Any]] = {
    "indent": _indent,
    "declaration": _flag,
    "encoding": _encoding,
    "prefixes": _prefixes,
    "schema_location": _schema_location,
    "defaults": _flag,
    "cdata": _cdata,
    "validate": _flag,
    "name": _name,
}
