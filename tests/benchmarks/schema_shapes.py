"""Schemas that are large in one dimension each.

A shape takes a size and returns the body of the entry file. A `Code` type is in use in each, and
a second version has one more code and a longer `Text`, so that `diff` has something to find.
"""

from tests.projects import xsd

LANGUAGES = (
    *("en", "pt", "de", "fr", "es", "it", "nl", "pl", "sv", "da"),
    *("fi", "hu", "cs", "ro", "el", "bg", "sk", "sl", "lt", "lv"),
)


def each(size, template):
    """`template` for each number, with `{n}` and `{next}` filled in."""
    return "\n".join(template.format(n=n, next=n + 1) for n in range(size))


def described(words):
    return f"<xs:annotation><xs:documentation>{words}</xs:documentation></xs:annotation>"


def element(name, type_name="Text", more=""):
    words = described(f"The field {name}.")
    return f'<xs:element name="{name}" type="{type_name}" {more}>{words}</xs:element>'


def root(content, attributes="", constraints=""):
    return (
        '<xs:element name="root"><xs:complexType><xs:sequence>'
        f"{element('code', 'Code')}{element('text')}{content}</xs:sequence>{attributes}"
        f"</xs:complexType>{constraints}</xs:element>"
    )


def complex_type(name, content):
    return f'<xs:complexType name="{name}"><xs:sequence>{content}</xs:sequence></xs:complexType>'


def restriction(name, base, facets):
    return (
        f'<xs:simpleType name="{name}"><xs:restriction base="{base}">{facets}'
        "</xs:restriction></xs:simpleType>"
    )


def codes(size):
    return root("")


def optional_fields(size):
    return root(each(size, element("f{n}", more='minOccurs="0"')))


def required_fields(size):
    return root(each(size, element("f{n}")))


def all_fields(size):
    fields = each(size, element("f{n}", more='minOccurs="0"'))
    return f'<xs:complexType name="T"><xs:all>{fields}</xs:all></xs:complexType>' + root(
        element("t", "T")
    )


def types(size):
    """Ten to a parent, so that no one type grows much."""
    leaves = each(size, complex_type("T{n}", element("a{n}") + element("b{n}", "xs:int")))
    parents = "".join(
        complex_type(f"P{p}", "".join(element(f"t{n}", f"T{n}") for n in range(p, p + 10)))
        for p in range(0, size, 10)
    )
    return leaves + parents + root(each(size // 10, element("p{n}0", "P{n}0")).replace("P00", "P0"))


def global_elements(size):
    """Each is a root."""
    content = f"<xs:complexType><xs:sequence>{element('a{n}')}</xs:sequence></xs:complexType>"
    return each(size, f'<xs:element name="g{{n}}">{content}</xs:element>') + root("")


def attributes(size):
    return root("", each(size, '<xs:attribute name="a{n}" type="Text"/>'))


def choice_branches(size):
    return root(f"<xs:choice>{each(size, element('b{n}'))}</xs:choice>")


def repeated_branches(size):
    return root(f'<xs:choice maxOccurs="unbounded">{each(size, element("b{n}"))}</xs:choice>')


def nesting(size):
    chain = each(size, complex_type("T{n}", element("a{n}") + element("t{n}", "T{next}")))
    return chain + complex_type(f"T{size}", element("end")) + root(element("t", "T0"))


def derivations(size):
    """Extensions of a complex type, and restrictions of a simple one. They add no fields."""
    extension = (
        '<xs:complexType name="T{next}"><xs:complexContent><xs:extension base="T{n}"/>'
        "</xs:complexContent></xs:complexType>"
    )
    chains = each(size, extension + restriction("S{next}", "S{n}", ""))
    bases = complex_type("T0", element("a")) + restriction("S0", "Text", "")
    return bases + chains + root(element("t", "T0") + element("s", f"S{size}"))


def derived_types(size):
    extension = (
        '<xs:complexType name="D{n}"><xs:complexContent><xs:extension base="T"><xs:sequence>'
        f"{element('d{n}')}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>"
    )
    return complex_type("T", element("a")) + each(size, extension) + root(element("t", "T"))


def substitutes(size):
    members = each(size, element("m{n}", more='substitutionGroup="head"'))
    choice = f'<xs:choice maxOccurs="unbounded"><xs:element ref="head"/>{element("b")}</xs:choice>'
    return element("head") + members + root(choice)


def union_members(size):
    members = each(size, restriction("M{n}", "xs:string", '<xs:pattern value="m{n}-[a-z]+"/>'))
    names = each(size, "M{n}")
    union = f'<xs:simpleType name="U"><xs:union memberTypes="{names}"/></xs:simpleType>'
    return members + union + root(element("u", "U"))


def identity_constraints(size):
    key = (
        '<xs:key name="k{n}"><xs:selector xpath="row{n}"/><xs:field xpath="."/></xs:key>'
        '<xs:keyref name="r{n}" refer="k{n}"><xs:selector xpath="use{n}"/><xs:field xpath="."/>'
        "</xs:keyref>"
    )
    fields = element("row{n}", more='maxOccurs="unbounded"') + element("use{n}")
    return root(each(size, fields), constraints=each(size, key))


def files(size):
    includes = each(size, '<xs:include schemaLocation="part{n}.xsd"/>')
    return includes + root(each(size, element("t{n}", "T{n}")))


def languages(size):
    return types(30)


def max_occurs(size):
    most = f'maxOccurs="{size}"'
    group = f'<xs:sequence minOccurs="0" {most}>{element("b")}{element("c")}</xs:sequence>'
    return root(element("a", more=most) + group)


def documentation(size):
    words = each(size, "Sentence {n} says what *the* field holds, and https://example.com/{n} why.")
    return root(f'<xs:element name="long" type="Text">{described(words)}</xs:element>')


#: Each shape, with the larger of its two sizes.
SHAPES = {
    codes: 5000,
    optional_fields: 2000,
    required_fields: 1000,
    all_fields: 1000,
    types: 500,
    global_elements: 300,
    attributes: 1000,
    choice_branches: 1000,
    repeated_branches: 1000,
    nesting: 100,
    derivations: 100,
    derived_types: 300,
    substitutes: 1000,
    union_members: 300,
    identity_constraints: 200,
    files: 300,
    languages: 20,
    max_occurs: 100_000,
    documentation: 5000,
}


def write_project(folder, shape, size):
    """Writes a project for `schema.xsd`, and a second version of that as `next.xsd`."""
    folder.mkdir(parents=True)
    count = size if shape is codes else 3
    for name, added in (("schema.xsd", 0), ("next.xsd", 1)):
        code = f'<xs:enumeration value="C{{n}}">{described("Code {n}.")}</xs:enumeration>'
        simple_types = restriction("Code", "xs:string", each(count + added, code))
        simple_types += restriction("Text", "xs:string", f'<xs:maxLength value="{40 + added}"/>')
        (folder / name).write_text(xsd(shape(size) + simple_types), "utf-8")
    if shape is files:
        for n in range(size):
            part = complex_type(f"T{n}", element(f"a{n}"))
            (folder / f"part{n}.xsd").write_text(xsd(part), "utf-8")
    tags = LANGUAGES[: size if shape is languages else 2]
    (folder / "xsdpress.toml").write_text(
        f'package = "grown"\nschema = "schema.xsd"\nlanguages = {list(tags)}\n', "utf-8"
    )
