"""Compares two small schemas, and checks every witness against both."""

from lxml import etree

from tests.projects import write_schema
from xsdpress.diff import Release, compare
from xsdpress.loader import read_model
from xsdpress.runtime.language import Translator


def changes_of(folder, old, new, attributes="", new_attributes=None, roots=()):
    models = [
        read_model(write_schema(folder, old, attributes, "old.xsd")),
        read_model(write_schema(folder, new, new_attributes or attributes, "new.xsd")),
    ]
    changes = compare(*map(Release, models), Translator(), roots)
    for change in changes:
        for side, direction in enumerate(("documents", "readers")):
            if witness := change.witnesses.get(direction):
                assert models[side].validator.is_valid(etree.fromstring(witness.xml))
                assert not models[1 - side].validator.is_valid(etree.fromstring(witness.xml))
    return changes


def verdicts(changes):
    """Such as `code-removed D`: D and R have witnesses, and `d` and `r` are possible breaks."""
    found = []
    for change in changes:
        marks = [name[0].upper() if w else name[0] for name, w in change.witnesses.items()]
        if not change.id.startswith("python-"):
            found.append(f"{change.id} {''.join(marks)}".strip())
    return sorted(found)


def root(content, after="", own=""):
    return (
        f'<xs:element name="r"><xs:complexType {own}>{content}</xs:complexType>{after}</xs:element>'
    )


def element(name, least=1, most=1, type="xs:string", more=""):
    return (
        f'<xs:element name="{name}" type="{type}" minOccurs="{least}" maxOccurs="{most}" {more}/>'
    )


def group(kind):
    return lambda *parts, least=1, most=1: (
        f'<xs:{kind} minOccurs="{least}" maxOccurs="{most}">{"".join(parts)}</xs:{kind}>'
    )


sequence, choice, every = group("sequence"), group("choice"), group("all")


def restricted(base, *codes, **facets):
    inner = "".join(f'<xs:enumeration value="{code}"/>' for code in codes)
    inner += "".join(f'<xs:{name} value="{value}"/>' for name, value in facets.items())
    return f'<xs:restriction base="xs:{base}">{inner}</xs:restriction>'


def simple(definition, name="V"):
    return f'<xs:simpleType name="{name}">{definition}</xs:simpleType>'
