"""Compares two documents as the round trip promises: all but comments and formatting."""

import re
from functools import cache
from pathlib import Path

from xsdpress.runtime.schema.model import ComplexType, Group
from xsdpress.runtime.schema.type_resolver import TypeResolver
from xsdpress.runtime.schema.values import member_for, same_value
from xsdpress.runtime.storage import from_json
from xsdpress.runtime.xml.names import XSI_NIL, XSI_TYPE, is_nil, resolve_qname, tokens
from xsdpress.runtime.xml.parsing import parse


def assert_equivalent(schema, original, written):
    one, other = parse(original).root, parse(written).root
    lookup = TypeResolver(schema)
    _compare(lookup, lookup.declared(one, schema.elements.get(one.tag)), one, other, f"/{one.tag}")


def _compare(lookup, declared, one, other, path):
    assert one.tag == other.tag, f"{path}: became {other.tag}"
    kind = declared.type if declared else None
    ones, others = _attributes(kind, one), _attributes(kind, other)
    assert ones.keys() == others.keys(), f"{path}: attributes {ones} became {others}"
    for tag, text in ones.items():
        attribute = lookup.attribute(kind, tag) if kind else None
        simple = lookup.schema.simple(attribute.type) if attribute else None
        _same(lookup.schema, simple, (one, text), (other, others[tag]), f"{path}/@{tag}")
    simple = lookup.schema.value_type(kind.key) if kind else None
    if simple or kind is None or kind.mixed:
        texts = zip(_texts(declared, one), _texts(declared, other), strict=True)
        for before, after in texts:
            _same(lookup.schema, simple, (one, before), (other, after), path)
    children = [list(one), list(other)]
    if isinstance(kind, ComplexType) and _is_all(kind.content) and not kind.mixed:
        children = [sorted(nodes, key=lambda node: node.tag) for nodes in children]
    assert [n.tag for n in children[0]] == [n.tag for n in children[1]], f"{path}: other children"
    for before, after in zip(*children, strict=True):
        inner = lookup.child(kind, before) if kind else None
        _compare(lookup, inner, before, after, f"{path}/{before.tag}")


def _is_all(group):
    return isinstance(group, Group) and (group.kind == "all" or any(map(_is_all, group.particles)))


def _attributes(kind, node):
    implied = (
        (a.tag, a.default if a.fixed is None else a.fixed) for a in getattr(kind, "attributes", ())
    )
    found = {tag: text for tag, text in implied if text is not None} | dict(node.items())
    if XSI_TYPE in found:
        found[XSI_TYPE] = resolve_qname(node, found[XSI_TYPE])
    return found | ({XSI_NIL: str(is_nil(node))} if XSI_NIL in found else {})


def _texts(declared, node):
    element = declared.element if declared else None
    if element and not node.text and not len(node) and not is_nil(node):
        return [element.default or element.fixed or ""]
    return [node.text or "", *(child.tail or "" for child in node)]


def _same(schema, simple, before, after, path):
    (one, text), (other, written) = before, after
    member = member_for(schema, simple, text) if simple else None
    if member and member.item:
        for was, now in zip(tokens(text), tokens(written), strict=True):
            _same(schema, schema.simple(member.item), (one, was), (other, now), path)
        return
    if member and member.primitive in ("QName", "NOTATION"):
        names = [v if "{" in v else resolve_qname(node, v) for node, v in (before, after)]
        assert names[0] == names[1], f"{path}: {names[0]} became {names[1]}"
        return
    is_equal = text == written or (simple and same_value(schema, simple, text, written))
    assert is_equal, f"{path}: {text!r} became {written!r}"
    for prefix in set(re.findall(r"(?<![\w.:/-])([\w.-]+):", text)) & one.nsmap.keys():
        assert one.nsmap[prefix] == other.nsmap.get(prefix), f"{path}: {prefix} no longer resolves"


@cache
def schema_of(package):
    """In the generator's own classes: the package has a copy of each."""
    return from_json((Path(package.__file__).parent / "_model.json").read_bytes())


def assert_round_trip(package, document):
    """Returns the object. Writing has validated the output."""
    loaded = package.loads(document)
    written = package.dumps(loaded)
    assert_equivalent(schema_of(package), document, written)
    assert_equivalent(schema_of(package), written, package.dumps(package.loads(written)))
    return loaded
