"""Compiles and validates with xmlschema, which has XSD 1.1 but is written in Python."""

from __future__ import annotations

import email.message
import io
import urllib.error
import urllib.request
import urllib.response
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

import xmlschema
from xmlschema import limits
from xmlschema.validators.builders import XsdBuilders
from xmlschema.validators.facets import XsdPatternFacets

from ...schema.patterns.matching import matcher_for
from ...xml.parsing import Node
from ..bundle import BASE_URL, Bundle, ValidatorError
from .elementpath_corrections import correct_elementpath
from .xmlschema_elements import CorrectedElement


class _LinearPattern:
    """Stands in for the `re.Pattern` of a facet, which can backtrack without end."""

    def __init__(self, pattern: str, translated: Any) -> None:
        self._pattern = pattern
        self._translated = translated

    def match(self, text: str) -> object:
        matcher = matcher_for(self._pattern)
        if matcher is None or not isinstance(text, str):
            return self._translated.match(text)
        return matcher.matches(text) or None


class _LinearPatternFacets(XsdPatternFacets):
    """The patterns of one restriction, matched in linear time."""

    def _parse_value(self, elem: Any) -> Any:
        translated = super()._parse_value(elem)
        if "value" not in elem.attrib:
            return translated
        return _LinearPattern(elem.attrib["value"], translated)


class LinearSchema10(xmlschema.XMLSchema10):
    """XSD 1.0 with linear patterns."""

    builders = XsdBuilders(None, _LinearPatternFacets)


class LinearSchema11(xmlschema.XMLSchema11):
    """XSD 1.1 with linear patterns and corrected elements."""

    builders = XsdBuilders(None, _LinearPatternFacets, element_class=CorrectedElement)


class _BundleHandler(urllib.request.BaseHandler):
    """Gives xmlschema the files of a bundle, and no others."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self._files = files

    def default_open(self, request: urllib.request.Request) -> Any:
        data = self._files.get(request.full_url.removeprefix(BASE_URL))
        if data is None:
            raise urllib.error.URLError("not a file of the schema")
        headers = email.message.Message()
        return urllib.response.addinfourl(io.BytesIO(data), headers, request.full_url)


def opener_of(files: Mapping[str, bytes]) -> urllib.request.OpenerDirector:
    """Opens a bundle's files. With no other handler, it cannot reach the network or the disk."""
    opener = urllib.request.OpenerDirector()
    opener.add_handler(_BundleHandler(files))
    return opener


def compile_xmlschema(
    bundle: Bundle,
    validation: str = "lax",
    class_for_1_0: type[LinearSchema10] = LinearSchema10,
    loader_class: type[xmlschema.SchemaLoader] = xmlschema.SafeSchemaLoader,
) -> Any:
    """Compiles the bundle. `skip` is quicker, but leaves the operands of assertions untyped."""
    correct_elementpath()
    build = LinearSchema11 if bundle.engine == "xmlschema-1.1" else class_for_1_0
    # Its limit is for files from anywhere. One of ours may be loaded in several namespaces.
    limits.MAX_SCHEMA_SOURCES = max(limits.MAX_SCHEMA_SOURCES, 10 * len(bundle.files))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return build(
            BASE_URL + bundle.entry,
            validation=validation,
            opener=opener_of(bundle.files),
            use_fallback=False,
            defuse="never",
            loader_class=loader_class,
        )


def xmlschema_errors(component: Any, root: Node, **options: Any) -> Iterator[ValidatorError]:
    """The errors that a compiled schema, or one of its element declarations, finds in a tree."""
    try:
        for error in component.iter_errors(root, **options):
            node = error.elem if isinstance(error.elem, Node) else root
            kind = _kind(error.validator)
            message = error.reason or error.message
            if "Assert" in kind:
                message = getattr(error.validator, "path", "") or message
            yield ValidatorError(kind, message, node=node)
    except (
        xmlschema.XMLSchemaException,
        ArithmeticError,
        LookupError,
        TypeError,
        ValueError,
    ) as error:
        # It raises instead of yielding for some faults, such as an unknown xsi:type, and
        # elementpath does for an assertion on a value that is not of its type.
        yield ValidatorError(type(error).__name__, str(error), node=root)


def _kind(validator: object) -> str:
    """The name of its class, or of the class in xmlschema that ours derives from."""
    classes = type(validator).__mro__
    return next(cls.__name__ for cls in classes if not cls.__module__.startswith(__package__))
