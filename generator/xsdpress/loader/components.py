"""Has xmlschema read a schema's components, without the work that the model has no use for."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import xmlschema
from xmlschema.validators import XsdAnyElement, XsdGlobals, XsdGroup, xsd_globals
from xmlschema.validators.models import check_model

from ..runtime.validation.bundle import BASE_URL, Bundle
from ..runtime.validation.engines.xmlschema_engine import (
    LinearSchema10,
    compile_xmlschema,
    opener_of,
)


class _Globals(XsdGlobals):
    """The tables of global components, with shortcuts where xmlschema's time is quadratic."""

    __slots__ = ()

    def get_schema(self, namespace: Any = None, source: Any = None, base_url: Any = None) -> Any:
        """Finds a file that is already loaded. xmlschema normalises the URL anew for each file."""
        if namespace is None or not isinstance(source, str):
            return super().get_schema(namespace, source, base_url)
        url = xmlschema.normalize_url(source, base_url)
        return next((one for one in self.namespaces.get(namespace, ()) if one.url == url), None)

    def check(self, schemas: Any = None) -> None:
        """Checks the content models, unless what is found would be ignored."""
        if self.validation == "skip":
            return
        # xmlschema has no hook for this.
        vars(xsd_globals)["check_model"] = _check_model
        try:
            super().check(schemas)
        finally:
            vars(xsd_globals)["check_model"] = check_model


def _check_model(group: Any) -> None:
    """Compares every pair of particles, as xmlschema does, only if two can match the same name."""
    names: list[str] = []
    for leaf in group.iter_elements():
        if isinstance(leaf, XsdAnyElement):
            return check_model(group)
        names += [leaf.name, *(member.name for member in leaf.iter_substitutes())]
    if len(set(names)) < len(names) or getattr(group.parent, "open_content", None):
        return check_model(group)
    return None


class _Loader(xmlschema.SafeSchemaLoader):
    """The one part that can be replaced and that sees the tables before any file is loaded."""

    def __init__(self, maps: XsdGlobals, *args: Any, **kwargs: Any) -> None:
        object.__setattr__(maps, "__class__", _Globals)
        super().__init__(maps, *args, **kwargs)


class _SharingLoader(_Loader):
    """Parses just once the files that each schema of a family includes or imports.

    Only for XSD 1.0, where xmlschema never changes a tree.
    """

    def load_schema(
        self, source: Any, namespace: Any = None, base_url: Any = None, *args: Any, **kwargs: Any
    ) -> Any:
        loaded = self.maps.get_schema(namespace, source, base_url)
        if loaded is not None:
            return loaded
        url = xmlschema.normalize_url(source, base_url)
        assert self.maps.settings.opener is not None
        with self.maps.settings.opener.open(url) as file:
            parsed = _parsed(url, file.read())
        return super().load_schema(parsed, namespace, base_url, *args, **kwargs)


@lru_cache(maxsize=32)
def _parsed(url: str, data: bytes) -> xmlschema.XMLResource:
    opener = opener_of({url.removeprefix(BASE_URL): data})
    return xmlschema.XMLResource(url, opener=opener, defuse="never")


class _UncheckedSchema(LinearSchema10):
    """A file of a schema that is only read, and never validates a document."""

    def iter_components(self, xsd_classes: Any = None) -> Iterator[Any]:
        """Yields what is left to build: every model group, and no identity constraint.

        To build one of those, xmlschema makes an XPath tree of every path that a document can
        have. The entry file yields the groups of all files, since each would search them all.
        """
        if xsd_classes is XsdGroup and self is self.maps.validator:
            for component in list(self.maps.iter_globals()):
                if component.schema.maps is self.maps:
                    yield from component.iter_components(XsdGroup)


def read_components(bundle: Bundle) -> Any:
    """Reads an XSD 1.0 schema that is known to be correct."""
    return compile_xmlschema(bundle, "skip", _UncheckedSchema, _SharingLoader)


def check_components(bundle: Bundle) -> Any:
    """Reads a schema, and raises xmlschema's error unless it is correct."""
    return compile_xmlschema(bundle, "strict", loader_class=_Loader)
