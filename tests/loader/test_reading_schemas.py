import pytest
from lxml import etree

from tests.projects import QUALIFIED, XS, model_of, write_schema, xsd
from xsdpress.errors import InputError
from xsdpress.i18n.catalogues import Catalogues
from xsdpress.loader import ReadOptions, read_model
from xsdpress.runtime.storage import from_json, to_json
from xsdpress.runtime.xml.parsing import parse

OTHER = 'targetNamespace="urn:o" xmlns="urn:o" xmlns:t="urn:t"'
COIN = '<xs:simpleType name="Coin"><xs:restriction base="xs:int"/></xs:simpleType>'
PURSE = '<xs:element name="purse" type="o:Coin" xmlns:o="urn:o"/>'


def documented(*texts, info=""):
    inside = f"<xs:annotation>{''.join(texts)}<xs:appinfo>{info}</xs:appinfo></xs:annotation>"
    return f'<xs:element name="a" type="xs:int">{inside}</xs:element>'


def doc(text, attributes=""):
    return f"<xs:documentation {attributes}>{text}</xs:documentation>"


def is_valid(model, document):
    return model.validator.is_valid(parse(document).root)


@pytest.mark.parametrize(
    ("body", "line", "words"),
    [
        ('<xs:import namespace="urn:o" schemaLocation="gone.xsd"/>', 2, '"gone.xsd"'),
        ('<xs:include schemaLocation="https://example.invalid/a.xsd"/>', 2, "never fetched"),
        (f'<xs:import namespace="urn:o"/>\n{PURSE}', 3, '--location "urn:o=FILE"'),
        ('\n\n<xs:element name="a" type="Nowhere"/>', 4, "Nowhere"),
        ('<xs:element name="a"/>\n<xs:element name="a"/>', 3, "already exist"),
        ('<xs:element name="a">', 3, "still open"),
        ('\n<xs:complexType name="A"><xs:assert test="1 +"/></xs:complexType>', 3, ""),
        (
            '<xs:simpleType name="A"><xs:restriction>'
            '<xs:enumeration value="a"/></xs:restriction></xs:simpleType>',
            2,
            "base",
        ),
        (
            '<xs:complexType name="M" mixed="true"><xs:sequence>'
            '<xs:element name="e" minOccurs="0"/></xs:sequence></xs:complexType>\n'
            '<xs:complexType name="S"><xs:simpleContent><xs:restriction base="M"><xs:simpleType>'
            '<xs:restriction base="xs:int"/></xs:simpleType></xs:restriction></xs:simpleContent>'
            "</xs:complexType>",
            3,
            "not supported",
        ),
        (documented(info="<xp:exemple/>"), 2, "xp:exemple"),
        (documented(info="<xp:name>class</xp:name>"), 2, '"class"'),
        (documented(info="<xp:classification>x</xp:classification>"), 2, "unknown classification"),
    ],
)
def test_a_broken_schema_gets_file_line_and_cause(tmp_path, body, line, words):
    with pytest.raises(InputError) as raised:
        model_of(tmp_path, body)
    assert (raised.value.file, raised.value.line) == (str(tmp_path / "schema.xsd"), line)
    assert words in raised.value.cause


def test_an_empty_target_namespace_is_refused(tmp_path):
    with pytest.raises(InputError, match=":1: targetNamespace cannot be empty"):
        model_of(tmp_path, '<xs:element name="a"/>', 'targetNamespace=""')


def test_a_fault_in_an_included_file_is_placed_there(tmp_path):
    inner = write_schema(
        tmp_path, '<!--\n-->\n<xs:element\n name="a" type="Nowhere"/>', name="sub/in.xsd"
    )
    with pytest.raises(InputError) as raised:
        model_of(tmp_path, '<xs:include schemaLocation="sub/in.xsd"/>')
    assert (raised.value.file, raised.value.line) == (str(inner), 5)


@pytest.mark.parametrize("key", ["https://example.invalid/o.xsd", "urn:o"])
def test_a_url_or_a_namespace_maps_to_a_local_file(tmp_path, key):
    copy = write_schema(tmp_path, COIN, OTHER, "vendor/o.xsd")
    link = '<xs:import namespace="urn:o" schemaLocation="https://example.invalid/o.xsd"/>'
    model = read_model(write_schema(tmp_path, link + PURSE), ReadOptions(locations={key: copy}))
    assert (is_valid(model, "<purse>1</purse>"), is_valid(model, "<purse>x</purse>")) == (
        True,
        False,
    )


def test_circular_imports_and_files_of_one_name(tmp_path):
    back = '<xs:import namespace="urn:t" schemaLocation="../schema.xsd"/>'
    write_schema(
        tmp_path, back + COIN + '<xs:element name="x" type="t:Own"/>', OTHER, "my lib/schema.xsd"
    )
    link = '<xs:import namespace="urn:o" schemaLocation="my%20lib/schema.xsd"/>'
    model = model_of(tmp_path, link + PURSE + '<xs:complexType name="Own"/>', QUALIFIED)
    assert list(model.bundle.files) == ["schema.xsd", "schema-2.xsd"]
    assert model.schema.roots == ("{urn:t}purse",)
    assert model.schema.elements["{urn:o}x"].type == "Own"


def test_redefine_and_a_chameleon_include(tmp_path):
    part = '<xs:sequence><xs:element name="{}" type="xs:int"/></xs:sequence>'.format
    write_schema(
        tmp_path, f'<xs:complexType name="T">{part("old")}</xs:complexType>', name="old.xsd"
    )
    extension = (
        '<xs:complexContent><xs:extension base="T">'
        f"{part('new')}</xs:extension></xs:complexContent>"
    )
    body = (
        '<xs:redefine schemaLocation="old.xsd"><xs:complexType name="T">'
        f"{extension}</xs:complexType></xs:redefine>"
    )
    found = model_of(tmp_path, body + '<xs:element name="r" type="T"/>', QUALIFIED).schema.types[
        "T"
    ]
    assert ([e.tag for e in found.elements()], found.base) == (["old", "{urn:t}new"], None)


def test_simple_content_can_be_redefined(tmp_path):
    content = '<xs:complexType name="T"><xs:simpleContent>{}</xs:simpleContent></xs:complexType>'
    write_schema(tmp_path, content.format('<xs:extension base="xs:int"/>'), name="old.xsd")
    narrower = content.format(
        '<xs:restriction base="T"><xs:maxInclusive value="9"/></xs:restriction>'
    )
    model = model_of(tmp_path, f'<xs:redefine schemaLocation="old.xsd">{narrower}</xs:redefine>')
    value = model.schema.value_type("T")
    assert (value.builtin, value.facets.max_inclusive) == ("int", "9")


def test_groups_cannot_multiply_without_end(tmp_path):
    group = '<xs:group name="g{}"><xs:sequence>{}</xs:sequence></xs:group>'.format
    body = "".join(group(n, f'<xs:group ref="g{n - 1}"/>' * 2) for n in range(1, 40))
    with pytest.raises(InputError, match="g14 expands"):
        model_of(tmp_path, group(0, '<xs:element name="a"/>') + body)


def test_a_prefix_means_what_it_does_where_it_is_used(tmp_path):
    fields = (
        f'<xs:element name="a" type="date" xmlns="{XS}"/>'
        f'<xs:element name="b" type="p:date" xmlns:p="{XS}"/>'
        '<xs:element name="c" type="p:date" xmlns:p="urn:t"/><xs:element name="d" type="date"/>'
    )
    body = f'<xs:complexType name="date"><xs:choice>{fields}</xs:choice></xs:complexType>'
    found = model_of(tmp_path, body, QUALIFIED).schema.types["date"].elements()
    assert [element.type for element in found] == ["xs:date", "xs:date", "date", "date"]


def test_an_import_of_another_namespace_is_refused(tmp_path):
    write_schema(tmp_path, COIN, OTHER, "o.xsd")
    with pytest.raises(InputError, match='has "urn:o"'):
        model_of(tmp_path, '<xs:import schemaLocation="o.xsd"/>', QUALIFIED)


def test_an_inherited_assertion_is_listed_once(tmp_path):
    base = '<xs:complexType name="A"><xs:assert test="@a"/></xs:complexType>'
    more = (
        '<xs:complexContent><xs:extension base="A">'
        '<xs:assert test="@b"/></xs:extension></xs:complexContent>'
    )
    schema = model_of(tmp_path, f'{base}<xs:complexType name="B">{more}</xs:complexType>').schema
    assert [assertion.test for assertion in schema.types["B"].assertions] == ["@a", "@b"]


def test_the_xml_namespace_needs_no_download(tmp_path):
    link = (
        '<xs:import namespace="http://www.w3.org/XML/1998/namespace"'
        ' schemaLocation="http://www.w3.org/2001/xml.xsd"/>'
    )
    body = (
        '<xs:element name="a"><xs:complexType>'
        '<xs:attribute ref="xml:lang"/></xs:complexType></xs:element>'
    )
    model = model_of(tmp_path, link + body)
    assert (is_valid(model, '<a xml:lang="pt"/>'), is_valid(model, '<a xml:lang="p t"/>')) == (
        True,
        False,
    )


def test_xsd_1_1_is_detected_without_a_mark(tmp_path):
    content = '<xs:attribute name="n" type="xs:int"/><xs:assert test="@n eq 1"/>'
    model = model_of(
        tmp_path, f'<xs:element name="a"><xs:complexType>{content}</xs:complexType></xs:element>'
    )
    assert model.schema.xsd_version == "1.1"
    assert (is_valid(model, '<a n="01"/>'), is_valid(model, '<a n="2"/>')) == (True, False)


def test_references_to_ids_are_checked(tmp_path):
    content = '<xs:attribute name="id" type="xs:ID"/><xs:attribute name="to" type="xs:IDREFS"/>'
    model = model_of(
        tmp_path, f'<xs:element name="a"><xs:complexType>{content}</xs:complexType></xs:element>'
    )
    assert (is_valid(model, '<a id="x" to="x"/>'), is_valid(model, '<a id="x" to="x y"/>')) == (
        True,
        False,
    )


@pytest.mark.parametrize(
    ("texts", "versions"),
    [
        ([doc("Número de\n  quadros da caixa.")], {"pt": "Número de quadros da caixa."}),
        ([doc("Um.", 'xml:lang="pt"'), doc("One.", 'xml:lang="en"')], {"en": "One.", "pt": "Um."}),
        ([doc("<p>A <b>bold</b> word.</p><p>More.</p>")], {"en": "A bold word.\n\nMore."}),
        (
            [doc("<Card><Kind>K</Kind><Definition>Meant.</Definition></Card>")],
            {"en": "Meant.\n\nKind: K"},
        ),
        (
            [doc("2.0+", 'source="version"'), doc("Meant.", 'source="description"')],
            {"en": "Meant.\n\nVersion: 2.0+"},
        ),
        ([doc("Kinds:\n 1 - one\n 2 - two")], {"en": "Kinds:\n1 - one\n2 - two"}),
        ([], {}),
    ],
)
def test_documentation_becomes_plain_text_by_language(tmp_path, texts, versions):
    found = model_of(tmp_path, documented(*texts)).schema.elements["a"].text.versions
    assert list(found.items()) == list(versions.items())


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: f'<?xml version="1.0" encoding="ISO-8859-1"?>{text}'.encode("latin-1"),
        lambda text: (
            '<!DOCTYPE s SYSTEM "s.dtd" [<!ENTITY i "int">]>' + text.replace(":int", ":&i;")
        ).encode(),
        lambda text: text.replace("Café", "<![CDATA[Café]]>").encode(),
    ],
)
def test_the_way_a_schema_is_saved_changes_nothing(tmp_path, save):
    clean = model_of(tmp_path, documented(doc("Café")))
    (tmp_path / "schema.xsd").write_bytes(save(xsd(documented(doc("Café")))))
    saved = read_model(tmp_path / "schema.xsd")
    assert (saved.schema, saved.bundle) == (clean.schema, clean.bundle)


def test_a_wrong_root_gets_a_suggestion(tmp_path):
    with pytest.raises(InputError, match="Try: Order"):
        read_model(
            write_schema(tmp_path, '<xs:element name="Order"/>'), ReadOptions(roots=["order"])
        )


def test_the_model_survives_being_stored(tmp_path):
    schema = model_of(tmp_path, documented(doc("One."), info="<xp:example>1</xp:example>")).schema
    assert from_json(to_json(schema)) == schema
    assert str(tmp_path).encode() not in to_json(schema)


def test_translations_go_inline_for_download(tmp_path):
    (tmp_path / "pt.po").write_text('msgctxt "/a"\nmsgid "One."\nmsgstr "Um & <só>."\n', "utf-8")
    path = write_schema(tmp_path, documented(doc("One.")))
    root = etree.fromstring(
        read_model(path, None, Catalogues(tmp_path, ["pt"])).multilingual_files()["schema.xsd"]
    )
    assert etree.XMLSchema(root).validate(etree.fromstring("<a>1</a>"))
    assert [(*n.values(), n.text) for n in root.iter(f"{{{XS}}}documentation")] == [
        ("en", "One."),
        ("pt", "Um & <só>."),
    ]


ONLY_1_0 = (
    'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning" vc:minVersion="1.0" vc:maxVersion="1.1"'
)


def test_a_schema_that_says_it_is_1_0_is_read_as_1_0(tmp_path):
    model = model_of(tmp_path, '<xs:element name="a" type="xs:int"/>', ONLY_1_0)
    assert (model.schema.roots, model.bundle.engine) == (("a",), "libxml2")
    assert is_valid(model, "<a>1</a>")
    assert not is_valid(model, "<a>x</a>")


def test_a_fault_in_such_a_schema_does_not_make_it_empty(tmp_path):
    with pytest.raises(InputError, match="Nowhere"):
        model_of(tmp_path, '<xs:element name="a" type="Nowhere"/>', ONLY_1_0)


def test_a_schema_with_no_global_element_gets_a_warning(tmp_path):
    [warning] = model_of(tmp_path, COIN).warnings
    assert "no global element" in warning


def test_an_idle_import_of_the_xsi_attributes_needs_no_file(tmp_path):
    xsi = "http://www.w3.org/2001/XMLSchema-instance"
    body = f'<xs:import namespace="{xsi}" schemaLocation="{xsi}"/><xs:element name="a"/>'
    model = model_of(tmp_path, body)
    assert (model.bundle.engine, model.warnings) == ("libxml2", ())


def test_a_schema_that_imports_the_xml_namespace_is_validated_by_libxml2(tmp_path):
    body = """<xs:import namespace="http://www.w3.org/XML/1998/namespace"/>
    <xs:element name="a"><xs:complexType><xs:attribute ref="xml:lang"/></xs:complexType>
    </xs:element>"""
    assert model_of(tmp_path, body).bundle.engine == "libxml2"
