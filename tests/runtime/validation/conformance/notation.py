"""A short notation for cases: a schema, with documents that the specification accepts or not."""

import re
from typing import NamedTuple

from tests.projects import XS, XSI


class Case(NamedTuple):
    """A schema's body, whose tags need no `xs:`, and documents that need not declare xs or xsi."""

    body: str
    valid: tuple[str, ...] = ()
    invalid: tuple[str, ...] = ()
    attributes: str = ""

    def schema_body(self):
        return re.sub(r"<(/?)(?=[a-z])", r"<\1xs:", self.body)


def document(text):
    return re.sub(r"<r\b", f'<r {XSI} xmlns:xs="{XS}"', text, count=1)


def root(content, attributes="", constraints=""):
    """Declares `r` with this content of its complex type."""
    declared_type = f"<complexType>{content}</complexType>"
    return f'<element name="r" {attributes}>{declared_type}{constraints}</element>'


def restriction(name, base, facets):
    content = f'<restriction base="{base}">{facets}</restriction>'
    return f'<simpleType name="{name}">{content}</simpleType>'


def union(name, members):
    return f'<simpleType name="{name}"><union memberTypes="{members}"/></simpleType>'


def list_of(name, item):
    return f'<simpleType name="{name}"><list itemType="{item}"/></simpleType>'


def values(types, valid, invalid=()):
    """A case for the simple type `T`. Each text is tried in an element and in an attribute."""
    content = '<sequence><element name="e" type="T" minOccurs="0"/></sequence>'
    body = root(content + '<attribute name="a" type="T"/>') + types

    def documents(texts):
        forms = ("<r><e>{}</e></r>", '<r a="{}"/>')
        return tuple(form.format(text) for text in texts for form in forms)

    return Case(body, documents(valid), documents(invalid))


def facet(base, name, limit, valid, invalid=()):
    return values(restriction("T", f"xs:{base}", f'<{name} value="{limit}"/>'), valid, invalid)


def builtin(name, valid, invalid=()):
    return values(restriction("T", f"xs:{name}", ""), valid, invalid)
