"""The flags of `convert` that say how XML is written: the keywords of `dump`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

import click

from ..language import N_, Translator
from .console import usage_translator

_Command = TypeVar("_Command", bound=Callable[..., Any])
_WIDEST_INDENT = 16
#: For other languages, since the errors of `dump` about its keywords are in English.
_EXPECTED = {
    "encoding": N_("expected an encoding in which XML can be written, such as ISO-8859-1"),
    "prefixes": N_("expected a name as the prefix and a URI as its namespace, neither reserved"),
    "schema_location": N_("expected a namespace and a file's address, or just the address"),
    "cdata": N_("expected the name of an element, with no prefix"),
}
_FLAGS = (
    click.option("--indent", metavar="N", help="XML: indent by N spaces, or `tab` or `none`."),
    click.option("--compact", is_flag=True, help="XML: no whitespace, as --indent none."),
    click.option(
        "--declaration/--no-declaration", default=None, help="XML: start with <?xml ...?>."
    ),
    click.option("--encoding", metavar="NAME", help="XML: an encoding such as ISO-8859-1."),
    click.option(
        "--prefix",
        "--prefixes",
        "prefixes",
        metavar="PREFIX=URI",
        multiple=True,
        help="XML: a namespace's prefix, or =URI for the default one. Can be repeated.",
    ),
    click.option("--no-prefixes", is_flag=True, help="XML: give no element a prefix."),
    click.option("--schema-location", metavar="TEXT", help="XML: the text of xsi:schemaLocation."),
    click.option(
        "--defaults/--no-defaults",
        default=None,
        help="XML: keep the optional attributes that have their default value.",
    ),
    click.option(
        "--cdata",
        metavar="NAME",
        multiple=True,
        help="XML: write this element's text as CDATA. Can be repeated.",
    ),
    click.option(
        "--validate/--no-validate",
        default=None,
        help="XML: refuse an incomplete document, such as one that is not signed yet.",
    ),
)


def xml_flags(command: _Command) -> _Command:
    for flag in reversed(_FLAGS):
        command = flag(command)
    return command


def take_xml_options(flags: dict[str, Any]) -> dict[str, object]:
    """Removes these flags from a command's, and gives those that are set as checked keywords."""
    t = usage_translator()
    given: dict[str, object] = {}
    for keyword in ("declaration", "encoding", "schema_location", "defaults", "validate"):
        if (value := flags.pop(keyword)) is not None:
            given[keyword] = value
    indent, is_compact = flags.pop("indent"), flags.pop("compact")
    if indent is not None and is_compact:
        raise click.UsageError(t("Give either --indent or --compact."))
    if indent is not None or is_compact:
        given["indent"] = _indent(t, indent)
    pairs, has_no_prefixes = flags.pop("prefixes"), flags.pop("no_prefixes")
    if pairs and has_no_prefixes:
        raise click.UsageError(t("Give either --prefix or --no-prefixes."))
    if pairs:
        given["prefixes"] = _prefixes(t, pairs)
    elif has_no_prefixes:
        given["prefixes"] = False
    if names := flags.pop("cdata"):
        given["cdata"] = [name for text in names for name in text.split(",") if name]
    _check(t, given)
    return given


def _check(t: Translator, given: dict[str, object]) -> None:
    for keyword, value in given.items():
        from ..output.options import checked_option

        try:
            checked_option(keyword, value)
        except ValueError as error:
            flag = f"--{keyword.replace('_', '-')}"
            cause = t.messages.get(_EXPECTED.get(keyword, ""), str(error))
            raise click.BadParameter(cause, param_hint=flag) from None


def _indent(t: Translator, text: str | None) -> str | None:
    if text is None or text == "none":
        return None
    if text == "tab":
        return "\t"
    if text.isdecimal() and len(text) <= 2 and int(text) <= _WIDEST_INDENT:
        return " " * int(text)
    if text.strip(" \t"):
        cause = t(
            "{text!r} is not a number up to {most}, `tab` or `none`", text=text, most=_WIDEST_INDENT
        )
        raise click.BadParameter(cause, param_hint="--indent")
    return text


def _prefixes(t: Translator, pairs: tuple[str, ...]) -> dict[str, str]:
    prefixes: dict[str, str] = {}
    for pair in pairs:
        prefix, equals, namespace = pair.partition("=")
        if not equals:
            raise click.BadParameter(
                t("{text!r} is not PREFIX=URI", text=pair), param_hint="--prefix"
            )
        if prefixes.setdefault(prefix, namespace) != namespace:
            raise click.BadParameter(
                t("{text!r} is given twice", text=prefix), param_hint="--prefix"
            )
    return prefixes
