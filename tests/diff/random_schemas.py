"""Makes small random schemas, edits them at random, and disturbs their documents."""

import copy

from lxml import etree

from tests.projects import QUALIFIED, XS, xsd

XSI = "http://www.w3.org/2001/XMLSchema-instance"
NAMES = ["a", "b", "c", "d", "e", "f", "head", "member"]
TEXTS = [
    *("", " ", "a", "b", "A", "ab", "abc", "abcde", "AB", " a", "a b", "a  b", "a a a", "x1", "é"),
    *("0", "1", "01", "+1", " 1 ", "-1", "2", "5", "7", "10", "12", "100", "300", "12345", "1 2"),
    *(
        "1.0",
        "1.5",
        "0.25",
        "1.125",
        ".5",
        "1e2",
        "NaN",
        "true",
        "false",
        "2020-01-01",
        "1999-05-05",
    ),
]
NUMBER_FACETS = {
    "minInclusive": ["0", "1", "-5"],
    "maxInclusive": ["5", "10", "100"],
    "minExclusive": ["0", "-1"],
    "maxExclusive": ["10", "11", "101"],
    "totalDigits": ["1", "2", "4"],
    "pattern": ["[0-9]+", r"\d{1,2}", r"[0-9]+\.[0-9]"],
    "enumeration": ["1", "2", "5", "01"],
}
TEXT_FACETS = {
    "minLength": ["1", "2"],
    "maxLength": ["2", "3", "5"],
    "length": ["1", "2"],
    "pattern": ["[a-z]+", "[a-c]{1,3}", r"\w*", "[0-9]{1,2}", "a|b|ab", "[A-Za-z0-9 ]*", r"\S.*"],
    "enumeration": ["a", "b", "ab", "1", "a b"],
    "whiteSpace": ["collapse", "replace"],
}
FACETS = {
    "xs:string": TEXT_FACETS,
    "xs:token": TEXT_FACETS,
    "xs:NCName": TEXT_FACETS,
    "xs:int": NUMBER_FACETS,
    "xs:unsignedByte": NUMBER_FACETS,
    "xs:decimal": {**NUMBER_FACETS, "fractionDigits": ["0", "1", "2"]},
    "xs:double": {"minInclusive": ["0"], "maxExclusive": ["10", "100"]},
    "xs:date": {"minInclusive": ["2000-01-01", "2010-01-01"], "maxExclusive": ["2030-01-01"]},
    "xs:boolean": {"pattern": ["true|false"]},
}
SIMPLE = [*FACETS, "S0", "S1", "S2", "S0", "S1", "S2", "List", "Union", "xs:ID", "xs:IDREF"]
COMPLEX = ["T1", "T2", "Derived", "Amount", "T1", "T2", "xs:anyType"]
OCCURS = [(1, 1), (1, 1), (0, 1), (0, 1), (0, "unbounded"), (1, 3), (2, 2), (1, 99999), (0, 2)]


def make(kind, *children, **attributes):
    node = etree.Element(f"{{{XS}}}{kind}", {name: str(v) for name, v in attributes.items()})
    node.extend(children)
    return node


def occurs(rng, node):
    node.attrib.update(zip(("minOccurs", "maxOccurs"), map(str, rng.choice(OCCURS)), strict=True))
    return node


def facet(rng, base):
    name = rng.choice(list(FACETS[base]))
    return make(name, value=rng.choice(FACETS[base][name]))


def restriction(rng):
    base = rng.choice(list(FACETS))
    return make("restriction", *(facet(rng, base) for _ in range(rng.randrange(3))), base=base)


def element(rng, name, types=SIMPLE):
    if name in ("head", "member"):
        return occurs(rng, make("element", ref=name))
    return occurs(rng, make("element", name=name, type=rng.choice(types)))


def wildcard(rng, kind):
    node = make(
        kind,
        namespace=rng.choice(["##any", "##other", "##other", "##targetNamespace", "##local"]),
        processContents=rng.choice(["skip", "lax", "lax", "strict"]),
    )
    return occurs(rng, node) if kind == "any" else node


def attribute(rng):
    use = rng.choice(["optional", "optional", "required"])
    return make("attribute", name=rng.choice("pqr"), type=rng.choice(SIMPLE), use=use)


def body(rng, names, types):
    parts = [element(rng, name, types) for name in rng.sample(names, rng.randint(1, 4))]
    if len(parts) > 2 and rng.random() < 0.5:
        parts[1:] = [occurs(rng, make(rng.choice(["choice", "sequence"]), *parts[1:]))]
    if rng.random() < 0.15:
        parts.append(wildcard(rng, "any"))
    found = [make(rng.choice(["sequence", "sequence", "choice"]), *parts)]
    found += [attribute(rng)] if rng.random() < 0.6 else []
    return found + ([wildcard(rng, "anyAttribute")] if rng.random() < 0.15 else [])


def schema(rng):
    root = etree.fromstring(xsd("", f'{QUALIFIED} xmlns:t="urn:t"'))
    extension = make("extension", make("sequence", element(rng, "extra")), base="T2")
    amount = make("extension", attribute(rng), base="S0")
    root.extend(
        [
            make("element", name="root", type="T0"),
            make("element", name="head", type="xs:string"),
            make("element", name="member", type="xs:token", substitutionGroup="head"),
            make("complexType", *body(rng, NAMES, SIMPLE + COMPLEX * 3), name="T0"),
            make("complexType", *body(rng, NAMES, [*SIMPLE, "T2", "Amount"]), name="T1"),
            make("complexType", *body(rng, NAMES, SIMPLE), name="T2"),
            make("complexType", make("complexContent", extension), name="Derived"),
            make("complexType", make("simpleContent", amount), name="Amount"),
            *(make("simpleType", restriction(rng), name=f"S{n}") for n in range(3)),
            make("simpleType", make("list", itemType="S1"), name="List"),
            make("simpleType", make("union", memberTypes="S1 S2"), name="Union"),
        ]
    )
    for _ in range(rng.randrange(4)):
        edit(rng, root)
    return root


def has_facet_twice(root):
    """That is incorrect, though libxml2 lets it pass."""
    kinds = ([f.tag for f in node] for node in root.iter(f"{{{XS}}}restriction"))
    singles = ([k for k in tags if not k.endswith(("pattern", "enumeration"))] for tags in kinds)
    return any(len(set(tags)) < len(tags) for tags in singles)


def toggle(node, name, value):
    if node.attrib.pop(name, None) is None:
        node.set(name, value)


def edit(rng, root):
    """One edit. The schema may well be incorrect afterwards."""

    def some(*kinds, where=lambda node: True):
        found = [n for n in root.iter(*(f"{{{XS}}}{kind}" for kind in kinds)) if where(n)]
        return rng.choice(found) if found else make(kinds[0], base="xs:string")

    def remove(node):
        if node.getparent() is not None:
            node.getparent().remove(node)

    def insert(parent, node):
        parent.insert(rng.randint(0, len(parent)), node)

    def is_local(node):
        return node.getparent() is not root

    def is_typed(node):
        return "type" in node.attrib

    groups = ("sequence", "choice", "all")
    match rng.randrange(27):
        case 0 | 1:
            occurs(rng, some("element", "any", *groups, where=is_local))
        case 2:
            insert(some(*groups), element(rng, rng.choice(NAMES), SIMPLE + COMPLEX))
        case 3:
            remove(some("element", "any", where=is_local))
        case 4:
            group = some(*groups)
            group[:] = rng.sample(list(group), len(group))
        case 5:
            some(*groups).tag = f"{{{XS}}}{rng.choice(groups)}"
        case 6:
            group = some("sequence", "choice")
            group.append(occurs(rng, make(rng.choice(groups[:2]), *group[-2:])))
        case 7 | 8:
            node = some("element", "attribute", where=is_typed)
            node.set("type", rng.choice(SIMPLE + COMPLEX * node.tag.endswith("element")))
        case 9 | 10:
            node = some("restriction")
            node.append(facet(rng, node.get("base")))
        case 11:
            remove(some(*NUMBER_FACETS, *TEXT_FACETS, "fractionDigits"))
        case 12:
            some("restriction").set("base", rng.choice(list(FACETS)))
        case 13:
            some("complexType", "extension").append(attribute(rng))
        case 14:
            remove(some("attribute", "anyAttribute", "unique", "key"))
        case 15:
            toggle(some("attribute", where=is_local), "use", "required")
        case 16 | 17:
            node = some("element", "attribute", where=is_typed)
            toggle(node, rng.choice(["default", "fixed"]), rng.choice(["1", "01", "a", "2"]))
        case 18:
            toggle(some("element", where=is_typed), "nillable", "true")
        case 19:
            toggle(some("complexType"), rng.choice(["mixed", "abstract"]), "true")
        case 20:
            toggle(some("element", "complexType", where=lambda n: n.get("name")), "block", "#all")
        case 21:
            node = some("element", where=lambda n: n.get("name") in ("head", "member"))
            toggle(node, *rng.choice([("abstract", "true"), ("substitutionGroup", "head")]))
        case 22:
            insert(some("sequence", "choice"), wildcard(rng, "any"))
        case 23:
            node = some("any", "anyAttribute")
            name = rng.choice(["namespace", "processContents"])
            node.set(name, wildcard(rng, "any").get(name))
        case 24:
            kind, name = rng.choice([("element", rng.choice("abz")), ("attribute", "g")])
            root.append(make(kind, name=name, type=rng.choice(SIMPLE)))
        case 25:
            some("complexType").append(wildcard(rng, "anyAttribute"))
        case 26:
            child = rng.choice(
                [n.get("name") or n.get("ref") for n in root[3].iter(root[0].tag)] or "a"
            )
            field = make("field", xpath=rng.choice([".", ".", "@p"]))
            kind = rng.choice(["unique", "key"])
            root[0].append(
                make(kind, make("selector", xpath=f"t:{child}"), field, name=f"k{child}")
            )


def disturb(rng, document):
    """A copy with one small thing changed. It may well be invalid."""
    root = copy.deepcopy(document)
    node = rng.choice(list(root.iter("*")))
    parent = node.getparent()
    match rng.randrange(10):
        case 0 if parent is not None:
            parent.remove(node)
        case 1 if parent is not None:
            node.addnext(copy.deepcopy(node))
        case 2 if parent is not None:
            parent.insert(rng.randint(0, len(parent) - 1), node)
        case 3:
            namespace = rng.choice(["{urn:t}", "{urn:t}", "{urn:other}", ""])
            child = etree.Element(namespace + rng.choice([*NAMES, "z", "extra"]))
            child.text = rng.choice(TEXTS)
            node.insert(rng.randint(0, len(node)), child)
        case 4:
            node.set(rng.choice([*"pqr", "{urn:t}g", "{urn:other}g"]), rng.choice(TEXTS))
        case 5 if node.attrib:
            del node.attrib[rng.choice(node.keys())]
        case 6:
            node[:], node.text = [], None
            if rng.random() < 0.5:
                node.set(f"{{{XSI}}}nil", "true")
        case _:
            node.text = rng.choice(TEXTS)
    return root
