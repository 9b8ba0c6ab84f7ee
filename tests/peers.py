"""xsdata's own parser and serializer, on the generated dataclasses."""

import warnings
from dataclasses import fields, is_dataclass
from functools import cache

from lxml import etree
from xsdata.formats.dataclass.context import XmlContext
from xsdata.formats.dataclass.models.generics import AnyElement
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.parsers.handlers import LxmlEventHandler
from xsdata.formats.dataclass.serializers import XmlSerializer

from tests.equivalence import assert_equivalent, schema_of
from xsdpress.runtime.xml.names import XSI, collapse
from xsdpress.runtime.xml.parsing import parse


@cache
def _context(name):
    return XmlContext(models_package=name)


def xsdata_parser(package):
    return XmlParser(context=_context(package.__name__), handler=LxmlEventHandler)


def xsdata_serializer(package):
    return XmlSerializer(context=_context(package.__name__))


def disagreement(package, data):
    """How xsdata's object differs from ours: "" if it does not, None where xsdata is wrong.

    xsdata counts as right when its own round trip loses nothing.
    """
    root = parse(data).root
    for name in ("schemaLocation", "noNamespaceSchemaLocation"):
        root.attrib.pop(f"{{{XSI}}}{name}", None)  # xsdata has no place for them.
    data = etree.tostring(root, encoding="utf-8")
    ours = package.loads(data)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            theirs = xsdata_parser(package).from_bytes(data, type(ours))
            written = xsdata_serializer(package).render(theirs)
        assert_equivalent(schema_of(package), data, written)
    except (ValueError, AssertionError, Warning, TypeError, etree.LxmlError):
        return None
    return _difference(ours, theirs, type(ours).__name__)


def _difference(ours, theirs, path):
    if ours == theirs or repr(ours) == repr(theirs):  # NaN equals nothing.
        return ""
    if isinstance(ours, list) and isinstance(theirs, list) and len(ours) == len(theirs):
        parts = [(*pair, f"{path}[{i}]") for i, pair in enumerate(zip(ours, theirs, strict=True))]
    elif is_dataclass(ours) and type(ours) is type(theirs):
        names = [field.name for field in fields(ours) if field.compare]
        parts = [(getattr(ours, n), getattr(theirs, n), f"{path}.{n}") for n in names]
    elif isinstance(theirs, str) and collapse(theirs) == collapse(str(ours)) != theirs:
        return None  # xsdata ignores the whiteSpace facet.
    elif isinstance(ours, str | AnyElement) and hasattr(theirs, "_hints"):
        return None  # xsdata takes an untyped or skipped element for the global one of its name.
    else:
        return f"{path}: xsdata reads {theirs!r:.200} for {ours!r:.200}"
    found = [_difference(*part) for part in parts]
    return next(filter(None, found), None if None in found else "")
