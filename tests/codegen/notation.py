"""A short notation for test schemas, in which `~` stands for `xs:`."""

from tests.projects import XS, XSI

T = 'xmlns="urn:t"'
V11 = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning" vc:minVersion="1.1"'


def el(name, kind="~string", extra=""):
    return f'<~element name="{name}" type="{kind}" {extra}/>'


def root(content, extra=""):
    return f'<~element name="r"><~complexType {extra}>{content}</~complexType></~element>'


def seq(*parts, extra=""):
    return f"<~sequence {extra}>{''.join(parts)}</~sequence>"


def choice(*parts, extra=""):
    return f"<~choice {extra}>{''.join(parts)}</~choice>"


def simple(name, base, *facets):
    inner = "".join(f'<~{facet} value="{value}"/>' for facet, value in facets)
    return (
        f'<~simpleType name="{name}"><~restriction base="{base}">'
        f"{inner}</~restriction></~simpleType>"
    )


def named(name, content, extra=""):
    return f'<~complexType name="{name}" {extra}>{content}</~complexType>'


def derived(name, base, content, how="extension", kind="complex"):
    return named(name, f'<~{kind}Content><~{how} base="{base}">{content}</~{how}></~{kind}Content>')


def attr(name, kind="~string", extra=""):
    return f'<~attribute name="{name}" type="{kind}" {extra}/>'


def values(kind, *texts, types=""):
    """The same values as elements and as attributes."""
    holder = f'<~element name="h" {MANY}><~complexType>{attr("v", kind)}</~complexType></~element>'
    body = types + root(seq(el("v", kind, MANY), holder))
    return (
        body,
        "",
        [
            "<r>"
            + "".join([*(f"<v>{t}</v>" for t in texts), *(f'<h v="{t}"/>' for t in texts)])
            + "</r>"
        ],
    )


MANY = 'minOccurs="0" maxOccurs="unbounded"'
OPTIONAL = 'minOccurs="0"'
NILLABLE = 'nillable="true"'
NIL = 'xsi:nil="true"'
XSD = f'{XSI} xmlns:s="{XS}"'
SHAPES = (
    named("Shape", seq(el("id", "~int")) + attr("colour", extra='default="red"'))
    + derived("Disc", "Shape", seq(el("radius", "~decimal")))
    + derived("Ring", "Disc", attr("hole", "~int"))
    + derived("Twice", "Shape", seq(el("mid"), el("id", "~int")))
    + derived(
        "Blue",
        "Shape",
        seq(el("id", "~int")) + attr("colour", extra='default="blue"'),
        "restriction",
    )
    + derived(
        "Plain",
        "Shape",
        seq(el("id", "~int")) + attr("colour", extra='use="prohibited"'),
        "restriction",
    )
)
ANY = f'<~any processContents="lax" {MANY}/>'


def expanded(text):
    return text.replace("~", "xs:")
