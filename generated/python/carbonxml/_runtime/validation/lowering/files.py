"""Rewrites the files of an XSD 1.1 schema in XSD 1.0, leaving out what 1.0 cannot say."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from lxml import etree

from ...xml.names import XS
from ...xml.parsing import Node, parse
from ..bundle import Bundle

_VERSIONING = "http://www.w3.org/2007/XMLSchema-versioning"
_PREFIXES = {"xs": XS, "vc": _VERSIONING}
_ASSERTIONS = (f"{{{XS}}}assert", f"{{{XS}}}assertion")
#: What changes which declaration or type governs an element, or which of them exist.
_HAS_NO_1_0_FORM = etree.XPath(
    """boolean(
        //xs:alternative | //xs:openContent | //xs:defaultOpenContent | //xs:override
        | //xs:all/xs:any | //xs:all/xs:group
        | //xs:*/@defaultAttributes | //xs:*/@notNamespace | //xs:*/@notQName
        | //xs:element/@targetNamespace | //xs:attribute/@targetNamespace
        | //xs:key/@ref | //xs:keyref/@ref | //xs:unique/@ref
        | //xs:selector[ancestor-or-self::*/@xpathDefaultNamespace[. != '##local']]
        | //xs:field/@xpathDefaultNamespace
        | //@vc:*[not(local-name() = 'minVersion' and . <= 1.1)]
                 [not(local-name() = 'maxVersion' and . > 1.1)]
    )""",
    namespaces=_PREFIXES,
)
_FREER_ALLS = etree.XPath("//xs:all[xs:element/@maxOccurs[. != 1]]", namespaces=_PREFIXES)


class LoweredFiles(NamedTuple):
    """An XSD 1.0 schema that accepts every document that the original does, and some more."""

    bundle: Bundle
    #: By the test of an assertion, its prefixes, with `""` for the default namespace. None if two
    #: assertions with that test differ in them.
    namespaces: dict[str, dict[str, str] | None]


def lower_files(bundle: Bundle) -> LoweredFiles | None:
    """Drops assertions and explicitTimezone, and relaxes xs:all. None if that is not enough."""
    files = {}
    namespaces: dict[str, dict[str, str] | None] = {}
    for name, data in bundle.files.items():
        root = parse(data).root
        if _HAS_NO_1_0_FORM(root):
            return None
        for assertion in root.iter(*_ASSERTIONS):
            test = assertion.get("test", "").strip()
            in_scope = _xpath_namespaces(root, assertion)
            if namespaces.setdefault(test, in_scope) != in_scope:
                namespaces[test] = None
        etree.strip_elements(root, *_ASSERTIONS, f"{{{XS}}}explicitTimezone")
        etree.strip_attributes(root, "inheritable", "xpathDefaultNamespace", f"{{{_VERSIONING}}}*")
        for group in _FREER_ALLS(root):
            _relax(group)
        files[name] = etree.tostring(root)
    return LoweredFiles(replace(bundle, files=files, engine="libxml2"), namespaces)


def _xpath_namespaces(root: Node, assertion: Node) -> dict[str, str] | None:
    """None where xmlschema, which reads the prefixes of the root alone, may see others."""
    if assertion.nsmap != root.nsmap:
        return None
    default = assertion.get("xpathDefaultNamespace", root.get("xpathDefaultNamespace", ""))
    if default == "##targetNamespace" and root.get("targetNamespace") is None:
        return None  # The file may be included in any namespace.
    keywords = {
        "##local": "",
        "##targetNamespace": root.get("targetNamespace", ""),
        "##defaultNamespace": root.nsmap.get(None, ""),
    }
    prefixes = {prefix: uri for prefix, uri in root.nsmap.items() if prefix}
    return prefixes | {"": keywords.get(default, default)}


def _relax(group: Node) -> None:
    """Makes an xs:all take any number of its elements. The automaton then counts them."""
    group.tag = f"{{{XS}}}choice"
    group.attrib.update({"minOccurs": "0", "maxOccurs": "unbounded"})
    for element in group.iterchildren(f"{{{XS}}}element"):
        element.attrib.update({"minOccurs": "1", "maxOccurs": "1"})
