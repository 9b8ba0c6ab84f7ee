"""Validates with libxml2, and takes back the errors that it gets wrong."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cached_property
from io import BufferedReader, BytesIO
from typing import TYPE_CHECKING

from lxml import etree

from ...xml.parsing import Node, Readable
from ..bundle import Bundle, ValidatorError, may_have_long_code_lists
from .libxml2_compiling import compile_libxml2
from .libxml2_log import FacetTooCostly, accepts_stream, stream_errors, tree_errors

if TYPE_CHECKING:
    from ...schema.model import Schema

_UNKNOWN_XSI_TYPE = "SCHEMAV_CVC_ELT_4_2"
_QUOTED_PADDED_VALUE = re.compile(r"(:|QName value) '(\{[^}]*\})?\s|\s' ")
#: A keyref error about the values whose equality libxml2 can miss: a zero, or a time or its zone.
_DOUBTFUL_KEYREF_MESSAGE = re.compile(r"No match found for key-sequence .*('-?0[.']|\d:\d\d|\dZ)")


class Libxml2Engine:
    """One schema, compiled when it is first needed. It serves one thread at a time."""

    def __init__(
        self, bundle: Bundle, schema: Callable[[], Schema], compiled: etree.XMLSchema | None = None
    ) -> None:
        self._bundle = bundle
        self._schema = schema
        self._given = compiled

    @cached_property
    def _compiled(self) -> etree.XMLSchema | None:
        """None if this libxml2 is too old for the long numbers in the schema's facets."""
        try:
            return self._given or compile_libxml2(self._bundle)
        except etree.XMLSchemaParseError:
            from ...schema.long_numbers import libxml2_reads_long_numbers

            if libxml2_reads_long_numbers():
                raise
            return None

    @cached_property
    def _compiled_without_hard_facets(self) -> etree.XMLSchema:
        from .hard_facets import without_hard_facets

        return compile_libxml2(without_hard_facets(self._bundle))

    @cached_property
    def _has_long_code_lists(self) -> bool:
        return may_have_long_code_lists(self._bundle)

    def errors(self, root: Node, limit: int | None, *, literal: bool) -> list[ValidatorError]:
        """At least `limit` errors, or all that there are. `Validator.faults` has the details."""
        if self._compiled is not None:
            try:
                return self._errors(self._compiled, root, limit, literal)
            except FacetTooCostly:
                pass
        from .hard_facets import hard_facet_errors

        errors = self._errors(self._compiled_without_hard_facets, root, limit, literal)
        return errors + hard_facet_errors(self._schema(), root, limit)

    def surely_accepts(self, data: bytes | Readable) -> bool:
        """Validates while parsing, with no tree. False means only that `errors` has to decide."""
        if self._compiled is None or not self._can_stream:
            return False
        return accepts_stream(self._compiled, data)

    @cached_property
    def _can_stream(self) -> bool:
        """Whether this version of lxml logs the errors of a parse that builds no tree."""
        assert self._compiled is not None
        invalid = b'<undeclared xmlns="urn:xsdpress:nothing"/>'
        return not any(
            accepts_stream(self._compiled, one)
            for one in (invalid, BufferedReader(BytesIO(invalid)))
        )

    def _errors(
        self, compiled: etree.XMLSchema, root: Node, limit: int | None, literal: bool
    ) -> list[ValidatorError]:
        has_long_lists = compiled is self._compiled and self._has_long_code_lists
        log = tree_errors(compiled, root, limit, has_long_lists=has_long_lists)
        if not log.errors:
            return []
        from .. import corrections
        from ..id_errors import id_errors

        if any(map(_is_about_padded_value, log.errors)):
            corrections.strip_padding(self._schema(), root)
            log = tree_errors(compiled, root, limit, has_long_lists=has_long_lists)
        errors = self._upheld(log.errors, root, literal)
        if log.is_complete or errors == log.errors:
            return errors
        # Errors that did not count have filled the log, so there may be others further on.
        corrections.strip_padding(self._schema(), root)
        errors += self._upheld(stream_errors(compiled, root), root, literal)[len(errors) :]
        if self._bundle.id_attributes:
            errors += id_errors(self._schema(), root)
        return errors

    def _upheld(
        self, errors: list[ValidatorError], root: Node, literal: bool
    ) -> list[ValidatorError]:
        """The errors, without those that are libxml2's own mistakes."""
        from .. import corrections
        from .long_number_errors import with_long_numbers_judged

        errors = with_long_numbers_judged(self._schema, root, errors)
        if literal:
            return errors
        are_doubtful = all(_DOUBTFUL_KEYREF_MESSAGE.search(error.message) for error in errors)
        if errors and are_doubtful and corrections.keyrefs_hold(self._schema(), root, len(errors)):
            return []
        return errors


def _is_about_padded_value(error: ValidatorError) -> bool:
    is_about_a_value = "DATATYPE_VALID" in error.kind or error.kind == _UNKNOWN_XSI_TYPE
    return is_about_a_value and bool(_QUOTED_PADDED_VALUE.search(error.message))
