"""Has libxml2 compile the files of a bundle, and no others."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from lxml import etree

from ...xml.parsing import check_memory
from ..bundle import Bundle

#: The folder that libxml2 takes the files to be in. It is neither on a disk nor on a network.
LIBXML2_BASE_URL = "xsdpress://schema/"
_MANY_SUBSTITUTES = 200


class _BundleResolver(etree.Resolver):
    """Gives libxml2 the files of a bundle."""

    def __init__(self, bundle: Bundle) -> None:
        self._files = bundle.files

    def resolve(self, system_url: str | None, public_id: str | None, context: Any, /) -> Any:
        name = (system_url or "").rpartition("/")[2]
        return self.resolve_string(self._files.get(name, b" "), context, base_url=system_url)


def compile_libxml2(bundle: Bundle) -> etree.XMLSchema:
    """Compiles the bundle, or raises `etree.XMLSchemaParseError`."""
    quicker = bundle
    if bundle.has_wide_sequences:
        from .wide_sequences import with_relaxed_sequences

        quicker = with_relaxed_sequences(quicker)
    if sum(data.count(b"substitutionGroup") for data in bundle.files.values()) > _MANY_SUBSTITUTES:
        from .large_substitution_groups import with_heads_set_apart

        quicker = with_heads_set_apart(quicker)
    if quicker is not bundle:
        # Relaxing can make a correct content model ambiguous, and an error is on another line.
        with suppress(etree.XMLSchemaParseError):
            return _compile_all_files(quicker)
    return _compile_all_files(bundle)


def _compile_all_files(bundle: Bundle) -> etree.XMLSchema:
    """Compiles the bundle, and makes sure that libxml2 has missed none of its files.

    lxml installs its resolvers in a hook of the whole process, which any other thread takes away
    when it finishes parsing. libxml2 then looks on the disk. It fails if it misses an included
    file, but only warns of an imported one. Either way, the files are put where it will find them.
    """
    try:
        compiled = _compile(bundle, LIBXML2_BASE_URL)
    except etree.XMLSchemaParseError as error:
        if len(bundle.files) == 1:
            raise
        try:
            return _compile_from_disk(bundle)
        except (etree.XMLSchemaParseError, OSError):
            raise error from None
    if compiled.error_log.filter_types([etree.ErrorTypes.SCHEMAP_WARN_UNLOCATED_SCHEMA]):
        return _compile_from_disk(bundle)
    return compiled


def _compile_from_disk(bundle: Bundle) -> etree.XMLSchema:
    import tempfile

    with tempfile.TemporaryDirectory() as folder:
        for name, data in bundle.files.items():
            Path(folder, name).write_bytes(data)
        return _compile(bundle, Path(folder).as_uri() + "/")


def _compile(bundle: Bundle, base_url: str) -> etree.XMLSchema:
    parser = etree.XMLParser(no_network=True, resolve_entities=False)
    parser.resolvers.add(_BundleResolver(bundle))
    url = base_url + bundle.entry
    try:
        return etree.XMLSchema(etree.fromstring(bundle.files[bundle.entry], parser, base_url=url))
    except etree.LxmlError as error:
        check_memory(parser.error_log)
        if isinstance(error, etree.XMLSchemaParseError):
            check_memory(error.error_log)
        raise
