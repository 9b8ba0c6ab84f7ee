"""A standard builds as it is published: with URLs, add-ons, a WSDL or character entities."""

import json
import sys
from importlib import import_module

import pytest

from tests.codegen.notation import ANY, choice, el, expanded, root, seq
from tests.diff.test_command import commit, git
from tests.projects import XS, XSI, fresh_name, model_of, write_schema, xsd
from xsdpress.errors import InputError
from xsdpress.loader import ReadOptions, read_model
from xsdpress.loader.entities import read_entities
from xsdpress.loader.roots import describe_guess
from xsdpress.project.xml_catalog import read_catalogs

URL = "https://example.invalid/v2/unit.xsd"
DSIG = "http://www.w3.org/2000/09/xmldsig#"


def unit(folder, name, base="xs:int", namespace="urn:u"):
    body = f'<xs:simpleType name="Unit"><xs:restriction base="{base}"/></xs:simpleType>'
    return write_schema(folder, body, f'targetNamespace="{namespace}"', name)


def importing(folder, location=URL, more=""):
    link = f'<xs:import namespace="urn:u" schemaLocation="{location}"/>'
    return write_schema(folder, link + more + expanded(el("r", "u:Unit")), 'xmlns:u="urn:u"')


def base_of_unit(path, **options):
    return read_model(path, ReadOptions(**options)).schema.types["u:Unit"].builtin


@pytest.fixture
def built(xsdpress, tmp_path, monkeypatch):
    """Builds with the command. Returns the package, and what was said on standard error."""

    def build(*arguments):
        name = fresh_name()
        done = xsdpress("build", *arguments, "--package", name, "--out", name, "--only", "python")
        assert done.exit_code == 0, done.output
        monkeypatch.syspath_prepend(tmp_path / name / "python")
        return import_module(name), done.stderr

    return build


def test_a_copy_with_the_same_name_and_namespace_is_found_and_named(tmp_path, built):
    unit(tmp_path, "old/unit.xsd", "xs:date", "urn:old")
    unit(tmp_path, "v1/unit.xsd", "xs:date")
    unit(tmp_path, "v2/unit.xsd")
    package, said = built(importing(tmp_path).name)
    assert package.loads("<r>1</r>").value == 1
    assert f'note: for "{URL}", using v2' in said


def test_copies_that_differ_are_not_guessed_between(tmp_path):
    unit(tmp_path, "a/unit.xsd")
    chosen = unit(tmp_path, "b/unit.xsd", "xs:date")
    with pytest.raises(InputError, match=r"could be any of .*--location"):
        read_model(importing(tmp_path))
    assert base_of_unit(importing(tmp_path), locations={URL: chosen}) == "date"


def test_every_url_with_no_file_is_named_at_once(tmp_path, xsdpress):
    importing(tmp_path, more='<xs:include schemaLocation="https://example.invalid/p.xsd?v=1"/>')
    arguments = ("build", "schema.xsd", "--package", "p", "--out", "out", "--only", "samples")
    done = xsdpress(*arguments)
    assert done.exit_code == 2
    assert f'--location "{URL}=FILE"' in done.stderr
    assert '--location "https://example.invalid/p.xsd?v=1=FILE"' in done.stderr
    unit(tmp_path, "u.xsd")
    write_schema(tmp_path, "", name="q.xsd")
    mapped = (f"--location={URL}=u.xsd", "--location=https://example.invalid/p.xsd?v=1=q.xsd")
    assert xsdpress(*arguments, *mapped).exit_code == 0


@pytest.mark.parametrize("location", ['schemaLocation="http://www.w3.org/TR/sig.xsd"', ""])
def test_xml_signature_needs_no_copy(tmp_path, location):
    body = f'<xs:import namespace="{DSIG}" {location}/>' + root(
        seq('<~element ref="d:Signature"/>')
    )
    model = model_of(tmp_path, expanded(body), f'xmlns:d="{DSIG}"')
    assert f"{{{DSIG}}}SignedInfo" in model.schema.elements
    assert "xmlschema library" in model.notes[0]


def test_an_import_that_nothing_uses_brings_nothing(tmp_path):
    model = model_of(tmp_path, f'<xs:import namespace="{DSIG}"/>' + expanded(root(seq(ANY))))
    assert list(model.schema.elements) == ["r"]


def test_the_wrong_letter_case_is_a_warning(tmp_path):
    unit(tmp_path, "Common/Unit.xsd")
    [warning] = read_model(importing(tmp_path, "common/UNIT.xsd")).warnings
    assert 'schema.xsd:2: "common/UNIT.xsd" is in the wrong letter case' in warning


@pytest.mark.parametrize(
    "entry",
    [
        f'<system systemId="{URL}" uri="lib/v2/unit.xsd"/>',
        '<group xml:base="lib/"><uri name="urn:u" uri="v2/unit.xsd"/></group>',
        '<rewriteURI uriStartString="https://example.invalid/" rewritePrefix="lib/"/>',
        '<systemSuffix systemIdSuffix="/unit.xsd" uri="lib/v2/unit.xsd"/>',
        '<nextCatalog catalog="catalog.xml"/><nextCatalog catalog="lib/next.xml"/>',
    ],
)
def test_a_catalog_comes_before_a_copy(tmp_path, entry):
    catalog = '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{}</catalog>'.format
    unit(tmp_path, "lib/v2/unit.xsd", "xs:date")
    unit(tmp_path, "own/unit.xsd")
    (tmp_path / "lib/next.xml").write_text(catalog(f'<uri name="{URL}" uri="v2/unit.xsd"/>'))
    (tmp_path / "catalog.xml").write_text(catalog(entry))
    locations = read_catalogs([tmp_path / "catalog.xml"])
    assert base_of_unit(importing(tmp_path / "own"), locations=locations) == "date"


def test_add_ons_serve_a_wildcard_and_xsi_type(tmp_path, built):
    base = '<xs:complexType name="Base"/>' + root(seq(el("b", "Base"), '<~any namespace="urn:s"/>'))
    write_schema(tmp_path, expanded(base))
    write_schema(tmp_path, expanded(el("seal")), 'targetNamespace="urn:s"', "seal.xsd")
    write_schema(tmp_path, expanded(el("mark")), 'targetNamespace="urn:s"', "mark.xsd")
    more = (
        '<xs:complexType name="More"><xs:complexContent><xs:extension base="Base"/>'
        "</xs:complexContent></xs:complexType>"
    )
    write_schema(tmp_path, more, name="more.xsd")
    text = '<r {}><b {}/><mark xmlns="urn:s"/></r>'.format
    [finding] = built("schema.xsd")[0].validate(text("", "").encode()).findings
    assert "--with" in finding.message
    package, _ = built("schema.xsd", "--with=seal.xsd", "--with=mark.xsd", "--with=more.xsd")
    document = package.loads(text(XSI, 'xsi:type="More"'))
    assert isinstance(document.b, package.More)
    assert "Mark(" in repr(document)


def wsdl(types, messages=("a:Ask",), before=""):
    parts = "".join(f'<message name="m"><part element="{name}"/></message>' for name in messages)
    return (
        f'<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:xs="{XS}" xmlns:a="urn:a"'
        f' xmlns:u="urn:u">{before}\n<types>\n{expanded(types)}</types>{parts}</definitions>'
    )


ASK = f'<~schema targetNamespace="urn:a">{el("Ask", "u:Unit")}{el("Spare")}</~schema>'
UNIT = (
    '<~schema targetNamespace="urn:u">'
    '<~simpleType name="Unit"><~restriction base="~int"/></~simpleType></~schema>'
)


def test_a_wsdl_builds_from_its_schemas_with_its_messages_as_roots(tmp_path, built):
    second = f'<~schema targetNamespace="urn:a">{el("Answer")}</~schema>'
    (tmp_path / "s.wsdl").write_text(wsdl(UNIT + ASK + second, ("a:Ask", "a:Answer")))
    package, said = built("s.wsdl")
    assert package.loads('<Ask xmlns="urn:a">1</Ask>').value == 1
    assert read_model(tmp_path / "s.wsdl").schema.roots == ("{urn:a}Ask", "{urn:a}Answer")
    assert said == ""


def test_a_wsdl_follows_other_wsdls_and_files(tmp_path):
    unit(tmp_path, "unit.xsd")
    pointer = f'<~schema><~import namespace="urn:u" schemaLocation="{URL}"/></~schema>'
    (tmp_path / "types.wsdl").write_text(wsdl(pointer + ASK))
    (tmp_path / "s.wsdl").write_text(wsdl("", (), '<import location="types.wsdl"/>'))
    assert base_of_unit(tmp_path / "s.wsdl") == "int"


@pytest.mark.parametrize(
    ("types", "words"), [("", r"s\.wsdl:1: .*no schema"), (f"\n{ASK}", r"s\.wsdl:4: .*urn:u")]
)
def test_a_fault_in_a_wsdl_is_placed(tmp_path, types, words):
    (tmp_path / "s.wsdl").write_text(wsdl(types))
    with pytest.raises(InputError, match=words):
        read_model(tmp_path / "s.wsdl")


def test_an_embedded_schema_is_held_untyped(tmp_path, built):
    body = f'<xs:import namespace="{XS}"/>' + root(seq('<~element ref="~schema"/>', el("n")))
    package, _ = built(write_schema(tmp_path, expanded(body)))
    inner = xsd('<xs:element name="row" type="xs:int"/>')
    document = package.loads(f"<r>{inner}<n/></r>")
    assert package.loads(package.dumps(document)) == document
    assert 'type="xs:int"' in package.dumps(document)


def test_a_package_knows_the_entities_of_a_local_file(tmp_path, built):
    (tmp_path / "more.ent").write_text('<!ENTITY less "&#38;#60;"><!ENTITY two "&dash;&dash;">')
    dtd = '<!ENTITY dash "&#8212;"><!ENTITY % more SYSTEM "more.ent">%more;<!ELEMENT r ANY>'
    (tmp_path / "chars.dtd").write_text(dtd + '<!ENTITY file SYSTEM "more.ent">')
    write_schema(tmp_path, expanded(root(seq(el("a", extra='maxOccurs="9"')))))
    package, _ = built("schema.xsd", "--entities", "chars.dtd")
    body = "<r><a>&two;&less;<![CDATA[&dash;]]></a></r>"
    for prolog in ("", '<?xml version="1.0"?><!DOCTYPE r SYSTEM "no.dtd">', "<!DOCTYPE r [ ]>"):
        assert package.loads(prolog + body).a == ["——<&dash;"]
    assert package.loads('<!DOCTYPE r [<!ENTITY dash "-">]><r><a>&dash;</a></r>').a == ["-"]
    (tmp_path / "doc.xml").write_text(body)
    assert [record.a for record in package.iterload("doc.xml", package.R)] == [["——<&dash;"]]
    [finding] = package.validate(b'<!DOCTYPE r SYSTEM "chars.dtd">\n<r>&file;</r>').findings
    assert (finding.code, finding.line) == ("xml.entity", 2)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('\n<!ENTITY a "x>', r"e\.ent:2: not a DTD"),
        ('<!ENTITY % a SYSTEM "https://example.invalid/a.ent">%a;', "never fetched"),
        ("", "no declaration"),
    ],
)
def test_a_bad_entity_file_is_refused(tmp_path, text, words):
    (tmp_path / "e.ent").write_text(text)
    with pytest.raises(InputError, match=words):
        read_entities([tmp_path / "e.ent"])


def test_an_ambiguous_content_model_names_the_element_and_the_remedy(tmp_path):
    branches = choice(seq(el("fax"), el("post")), seq(el("fax"), el("telex")))
    with pytest.raises(InputError, match=r'element "r" is not determ.*"fax".*Rewrite'):
        model_of(tmp_path, expanded(root(branches)))


def holding(name, *children):
    uses = "".join(f'<~element ref="{child}" minOccurs="0"/>' for child in children)
    return f'<~element name="{name}"><~complexType>{seq(uses)}</~complexType></~element>'


def test_guessed_roots_are_the_outermost_and_are_said(tmp_path):
    cycle = holding("leaf") + holding("book", "leaf", "shelf") + holding("shelf", "book")
    assert model_of(tmp_path, expanded(cycle)).schema.roots == ("book", "shelf")
    guess = describe_guess(model_of(tmp_path, expanded(cycle + holding("tag"))).schema)
    assert "Taken: tag. Left out: book, shelf, leaf. Choose with --root" in guess
    assert describe_guess(model_of(tmp_path, expanded(holding("tag"))).schema) is None


def test_a_language_that_is_not_published_is_said(tmp_path, built):
    words = '<xs:annotation><xs:documentation xml:lang="hu">Szia</xs:documentation></xs:annotation>'
    write_schema(tmp_path, words + expanded(el("r")))
    assert "--languages en,pt,hu" in built("schema.xsd")[1]
    assert built("schema.xsd", "--languages", "hu")[1] == ""


def nested(*names):
    if not names:
        return el("x")
    inner = seq(nested(*names[1:]))
    return f'<~element name="{names[0]}"><~complexType>{inner}</~complexType></~element>'


def test_short_names_are_unique_and_rename_nothing(tmp_path, xsdpress):
    def classes(out, *options):
        arguments = ("schema.xsd", "--package", "p", "--only", "python", "--out", out, *options)
        assert xsdpress("build", *arguments).exit_code == 0
        [names] = json.loads((tmp_path / out / "names.json").read_bytes()).values()
        return {name for key, name in names.items() if key.startswith("class")}

    write_schema(tmp_path, expanded(root(seq(nested("buy", "who", "fax"), nested("sell", "who")))))
    short = {"R", "Buy", "Sell", "BuyWho", "SellWho", "Fax"}
    assert classes("short", "--short-names") == short == classes("short")
    assert "RBuyWhoFax" in classes("long") == classes("long", "--short-names")


def test_letters_keep_their_marks_unless_names_json_has_them_without(tmp_path, built, xsdpress):
    codes = '<~restriction base="~string"><~enumeration value="น้ำ"/></~restriction>'
    body = f'<~simpleType name="สี">{codes}</~simpleType>' + root(seq(el("हिन्दी", "สี")))
    package, _ = built(write_schema(tmp_path, expanded(body)))
    assert package.loads("<r><हिन्दी>น้ำ</हिन्दी></r>").हिन्दी is package.สี.น้ำ
    names = tmp_path / package.__name__ / "names.json"
    names.write_text(names.read_text("utf-8").replace(': "हिन्दी"', ': "ह_न_द"'), "utf-8")
    xsdpress("build", "schema.xsd", "--package", "p", "--only", "python", "--out", names.parent)
    assert "ह_न_द:" in (names.parent / "python/p/bindings.py").read_text("utf-8")


def test_a_terminal_shows_the_stage(monkeypatch, capsys):
    from xsdpress.cli import progress

    shown = []
    monkeypatch.setattr(progress, "_INTERVAL", 0.001)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    with progress.progress_line() as report:
        report("Stage 1 of 6: reading a.xsd")
        for _ in range(10_000):
            progress.time.sleep(0.001)
            shown.append(capsys.readouterr().err)
            if "reading a.xsd" in "".join(shown):
                break
    assert " s  Stage 1 of 6: reading a.xsd" in "".join(shown)


def test_diff_against_a_commit_finds_the_same_files(tmp_path, xsdpress):
    unit(tmp_path, "lib/unit.xsd")
    importing(tmp_path)
    write_schema(tmp_path, expanded(el("seal")), 'targetNamespace="urn:s"', "seal.xsd")
    keys = 'package = "p"\nschema = "schema.xsd"\nwith = ["seal.xsd"]\n'
    (tmp_path / "xsdpress.toml").write_text(keys)
    git(tmp_path, "init")
    commit(tmp_path)
    assert xsdpress("diff", "--against", "HEAD").exit_code == 0
    unit(tmp_path, "lib/unit.xsd", "xs:byte")
    assert xsdpress("diff", "--against", "HEAD").exit_code == 1
