"""The `[output]` table: a package's defaults for the keywords of `dump` and `dumps`."""

from __future__ import annotations

from .config_table import ConfigTable

#: What TOML can give for each key, and how to say that.
_KINDS: dict[str, tuple[tuple[type, ...], str]] = {
    "indent": ((str,), 'a string such as "  ", or false for no whitespace'),
    "prefixes": ((dict,), 'a table such as { p = "urn:example" }, or false'),
    "declaration": ((bool,), "true or false"),
    "defaults": ((bool,), "true or false"),
    "validate": ((bool,), "true or false"),
    "cdata": ((list, str), "a list of the names of elements"),
}


def read_output(table: ConfigTable) -> dict[str, object]:
    """The options that the table sets, by their keywords."""
    # It brings in lxml, which `xsdpress --help` does without.
    from ..runtime.output.options import OutputOptions, checked_option

    table.allow(*OutputOptions._fields, "schema-location")
    options: dict[str, object] = {}
    for key, value in table.data.items():
        keyword = key.replace("-", "_")
        if keyword in options:
            raise table.error(key, "this is set twice")
        kinds, expected = _KINDS.get(keyword, ((str,), "a string"))
        if keyword == "indent" and value is False:
            value = None  # TOML has no None.
        elif not isinstance(value, kinds) and not (keyword == "prefixes" and value is False):
            raise table.error(key, f"expected {expected}, found {value!r}")
        try:
            options[keyword] = checked_option(keyword, value)
        except (TypeError, ValueError) as error:
            raise table.error(key, str(error)) from None
    return options
