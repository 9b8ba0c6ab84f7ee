import io
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from tests.equivalence import assert_equivalent, schema_of
from tests.projects import QUALIFIED, XS, XSI, package_of, write_schema

OTHER = """
<xs:element name="seal"><xs:complexType>
  <xs:sequence><xs:element name="mark" type="xs:QName" minOccurs="0"/></xs:sequence>
</xs:complexType></xs:element>
<xs:attribute name="by" type="xs:string"/>"""
BODY = r"""
<xs:import namespace="urn:o" schemaLocation="other.xsd"/>
<xs:simpleType name="Price"><xs:restriction base="xs:decimal">
  <xs:pattern value="\d+\.\d\d"/></xs:restriction></xs:simpleType>
<xs:simpleType name="Names"><xs:list itemType="xs:QName"/></xs:simpleType>
<xs:complexType name="Row"><xs:sequence>
  <xs:element name="body" type="xs:string" minOccurs="0"/>
  <xs:element name="price" type="Price" minOccurs="0"/>
</xs:sequence>
  <xs:attribute name="align" type="xs:string" default="left"/>
  <xs:attribute name="width" type="xs:decimal" default="1.0"/>
  <xs:attribute name="kind" type="xs:string" fixed="plain"/>
  <xs:attribute name="names" type="Names"/><xs:attribute ref="o:by"/>
</xs:complexType>
<xs:complexType name="WideRow"><xs:complexContent><xs:extension base="Row"/></xs:complexContent>
</xs:complexType>
<xs:element name="page"><xs:complexType><xs:sequence>
  <xs:element name="row" type="Row" minOccurs="0" maxOccurs="unbounded"/>
  <xs:element name="prose" minOccurs="0"><xs:complexType mixed="true"><xs:sequence>
    <xs:element name="row" type="Row" minOccurs="0" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType></xs:element>
  <xs:element name="preço" type="xs:int" minOccurs="0"/>
  <xs:element name="free" minOccurs="0"/>
  <xs:element ref="o:seal"/>
</xs:sequence><xs:attribute name="version" type="xs:int" fixed="1" use="required"/>
</xs:complexType></xs:element>"""
BUSY = f"""<page xmlns="urn:t" xmlns:p="urn:p" xmlns:z="urn:o" {XSI} version="1">
<row xsi:type="WideRow" z:by="p:me" names="own z:other p:third"><body>/p:a[o:b]</body></row>
<row align="left" width="1"><body xmlns:p="urn:second" xmlns:s="{XS}" xsi:type="s:token">p:b</body>
  <price>7.50</price></row>
<prose> one <row><body> </body></row> <row/>
two</prose>
<free><a xmlns="" n="p:1"> <b xmlns="urn:b"/> </a><z:seal><z:mark>own</z:mark></z:seal></free>
<z:seal><z:mark xmlns="">MARK</z:mark></z:seal></page>"""
TEXT = st.lists(st.sampled_from([*"a \t\r\n&<é€😀\x85¥", "]]>", "Ã©", "<![CDATA["])).map("".join)
NAMESPACES = st.sampled_from(["urn:t", "urn:o", "urn:p", "urn:b", "urn:unused"])
OPTIONS = st.fixed_dictionaries(
    {},
    optional={
        "indent": st.sampled_from([None, "", "\t", "    "]),
        "declaration": st.booleans(),
        "encoding": st.sampled_from(["latin-1", "ascii", "utf-16", "cp1252", "shift_jis", "utf8"]),
        "prefixes": st.just(False)
        | st.dictionaries(st.sampled_from(["", "p", "o", "z", "xsi", "n1"]), NAMESPACES),
        "schema_location": st.just("urn:t página.xsd"),
        "defaults": st.booleans(),
        "cdata": st.sets(st.sampled_from(["body", "prose", "page", "mark", "price", "a"])),
        "validate": st.booleans(),
    },
)


@pytest.fixture(scope="module")
def p(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    write_schema(folder, OTHER, QUALIFIED.replace("urn:t", "urn:o"), "other.xsd")
    return package_of(folder, BODY, f'{QUALIFIED} xmlns:o="urn:o"')


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    body = """<xs:element name="slip"><xs:complexType><xs:sequence>
      <xs:element name="id" type="xs:int"/></xs:sequence></xs:complexType></xs:element>"""
    return package_of(tmp_path_factory.mktemp("slips"), body)


def page(p, **row):
    return p.Page(row=[p.Row(**row)], seal=p.Seal())


def dumped(p, document, **options):
    stream = io.BytesIO()
    p.dump(document, stream, **options)
    return stream.getvalue()


def bare(p, document, **options):
    return p.dumps(document, **{"indent": None, "declaration": False, "defaults": False} | options)


@settings(max_examples=250)
@given(options=OPTIONS, text=TEXT, mark=st.sampled_from(["none", "z:x", "p:x"]))
def test_any_mix_of_options_reads_back_equal(p, options, text, mark):
    document = p.loads(BUSY.replace("MARK", mark))
    document.row.append(p.Row(body=text, align=text))
    document.prose.content[0] += text
    written = dumped(p, document, **options)
    assert p.loads(written) == document
    location = options.get("schema_location")
    assert_equivalent(schema_of(p), p.dumps(document, schema_location=location), written)
    assert etree.fromstring(written).findall("{urn:t}row")[2].findtext("{urn:t}body") == text


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"indent": None}, "DECLARATION<slip><id>1</id></slip>"),
        ({"indent": ""}, "DECLARATION\n<slip>\n<id>1</id>\n</slip>\n"),
        ({"indent": "\t", "declaration": False}, "<slip>\n\t<id>1</id>\n</slip>\n"),
        ({"prefixes": False}, "DECLARATION\n<slip>\n  <id>1</id>\n</slip>\n"),
        (
            {"indent": None, "schema_location": "a&b.xsd"},
            f'DECLARATION<slip {XSI} xsi:noNamespaceSchemaLocation="a&amp;b.xsd"><id>1</id></slip>',
        ),
    ],
)
def test_layout_and_declaration(plain, options, expected):
    declaration = '<?xml version="1.0" encoding="UTF-8"?>'
    assert plain.dumps(plain.Slip(id=1), **options) == expected.replace("DECLARATION", declaration)


@pytest.mark.parametrize(
    ("prefixes", "expected"),
    [
        (False, '<page xmlns="urn:t" version="1"><row/><seal xmlns="urn:o"/></page>'),
        (
            {"rsm": "urn:t", "idle": "urn:i"},
            '<rsm:page xmlns:rsm="urn:t" xmlns:idle="urn:i" xmlns:o="urn:o" version="1">'
            "<rsm:row/><o:seal/></rsm:page>",
        ),
        (
            {"": "urn:o", "o": "urn:t"},
            '<o:page xmlns="urn:o" xmlns:o="urn:t" version="1"><o:row/><seal/></o:page>',
        ),
        ({"s": "urn:o"}, '<page xmlns="urn:t" xmlns:s="urn:o" version="1"><row/><s:seal/></page>'),
    ],
)
def test_prefixes(p, prefixes, expected):
    assert bare(p, page(p), prefixes=prefixes) == expected


def test_a_type_takes_the_prefix_of_its_namespace(p):
    document = p.Page(row=[p.WideRow()], seal=p.Seal())
    assert '<r:row xsi:type="r:WideRow"/>' in bare(p, document, prefixes={"r": "urn:t"})


def test_without_prefixes_only_an_element_with_a_name_in_no_namespace_keeps_one(p):
    written = p.dumps(p.loads(BUSY.replace("MARK", "none")), prefixes=False)
    assert set(re.findall(r"<\w+:(\w+)", written)) == {"mark"}


def test_only_optional_attributes_with_their_default_value_are_left_out(p):
    written = bare(p, page(p, align="right", width=1))
    assert 'version="1"><row align="right"/>' in written


def test_cdata(p):
    written = bare(p, page(p, body="<b>a & b</b>]]>\r"), cdata=["body", "row"], indent=" ")
    assert "<row>\n  <body><![CDATA[<b>a & b</b>]]]]><![CDATA[>]]>&#13;</body>" in written


def test_an_encoding_is_declared_by_its_standard_name(p):
    written = dumped(p, page(p, body="maçã €", align="€"), encoding="latin_1", cdata="body")
    assert written.startswith(b'<?xml version="1.0" encoding="ISO-8859-1"?>')
    assert b'align="&#8364;"' in written
    assert b"<![CDATA[ma\xe7\xe3 ]]>&#8364;</body>" in written


def test_a_name_that_the_encoding_lacks_is_refused(p):
    with pytest.raises(p.DocumentError, match="preço cannot be written in ascii"):
        dumped(p, p.Page(preco=1, seal=p.Seal()), encoding="ascii")


def test_a_schema_location_replaces_or_removes_the_one_that_was_read(p):
    document = p.loads(p.dumps(page(p), schema_location="urn:t a.xsd"))
    assert 'xsi:schemaLocation="urn:t a.xsd"' in p.dumps(document)
    assert 'Location="urn:t b.xsd" ' in p.dumps(document, schema_location="urn:t b.xsd")
    assert "xsi" not in p.dumps(document, schema_location="")


def test_an_incomplete_document_is_spelt_as_the_complete_one_will_be(p):
    unsealed = p.Page(row=[p.Row(price=7.5)], seal=None)
    with pytest.raises(p.DocumentError, match="seal"):
        p.dumps(unsealed)
    assert bare(p, unsealed, validate=False).endswith("<row><price>7.50</price></row></page>")


def test_an_incomplete_document_is_still_well_formed(p):
    for document in (page(p, body="\x00"), p.Page(free=p.AnyElement(qname="1a"), seal=object())):
        with pytest.raises(p.DocumentError):
            p.dumps(document, validate=False)


@pytest.mark.parametrize(
    ("keyword", "value", "error", "cause"),
    [
        ("indent", 2, TypeError, "a string of spaces"),
        ("indent", "--", ValueError, "only spaces and tabs"),
        ("declaration", "no", TypeError, "True or False"),
        ("encoding", "klingon", ValueError, "not a known text encoding"),
        ("encoding", "base64", ValueError, "not a known text encoding"),
        ("encoding", "cp037", ValueError, "does not extend ASCII"),
        ("prefixes", True, TypeError, "namespaces by prefix"),
        ("prefixes", {"urn:t": "t"}, ValueError, "comes before its namespace"),
        ("prefixes", {"xmlns": "urn:t"}, ValueError, "does not allow"),
        ("prefixes", {"t": ""}, ValueError, "needs a namespace"),
        ("prefixes", {"t": "a <b"}, ValueError, "not a URI"),
        ("schema_location", "page.xsd", ValueError, "'urn:t page.xsd'"),
        ("schema_location", {"urn:t": "a.xsd"}, TypeError, "a string"),
        ("cdata", True, TypeError, "a list"),
        ("cdata", ["t:body"], ValueError, "no prefix"),
        ("name", "a b", ValueError, "not a name"),
        ("name", "other", ValueError, "but as 'page'"),
    ],
)
def test_a_bad_option_is_named(p, keyword, value, error, cause):
    with pytest.raises(error, match=f"^{keyword}: .*{re.escape(cause)}"):
        dumped(p, page(p), **{keyword: value})


def test_cdata_for_an_element_that_cannot_occur_is_refused(plain):
    with pytest.raises(ValueError, match="cdata: the schema has no element 'Id'"):
        plain.dumps(plain.Slip(id=1), cdata=["Id"])
