"""What the engines get wrong or do slowly by themselves: many errors, patterns, long numbers."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from lxml import etree

from tests.projects import model_of, write_schema
from xsdpress.loader import read_model
from xsdpress.runtime.findings import Refusal
from xsdpress.runtime.language import Translator
from xsdpress.runtime.validation.diagnosis import diagnose
from xsdpress.runtime.validation.engines import libxml2_compiling, libxml2_log
from xsdpress.runtime.validation.engines.libxml2_log import tree_errors
from xsdpress.runtime.xml.parsing import parse

ITEMS = """
<xs:element name="r"><xs:complexType><xs:sequence>
  <xs:element name="item" maxOccurs="unbounded"><xs:complexType><xs:sequence>
    <xs:element name="code" type="xs:decimal"/>
    <xs:element name="flag" type="xs:boolean" fixed="true" minOccurs="0"/>
    <xs:element name="day" type="xs:date" minOccurs="0"/>
  </xs:sequence><xs:attribute name="id" type="xs:ID"/></xs:complexType></xs:element>
</xs:sequence></xs:complexType>
<xs:unique name="u"><xs:selector xpath="item"/><xs:field xpath="code"/></xs:unique>
</xs:element>"""
FAULTY_ITEMS = {
    "value.type": "<item><code>{n},5</code></item>",
    "key.duplicate": "<item><code>1</code></item>",
    "id.duplicate": '<item id="same"><code>{n}</code></item>',
    "element.unknown": "<item><code>{n}</code><colour/><flag/></item>",
    "element.missing": "<item/>",
}
LONG = "1." + "3" * 28


@pytest.fixture(scope="module")
def items(tmp_path_factory):
    return model_of(tmp_path_factory.mktemp("items"), ITEMS)


def document(item, count=1500, last=""):
    return "<r>\n" + "\n".join(item.format(n=n) for n in range(count)) + f"\n{last}</r>"


def report(model, text, limit=200):
    parsed = parse(text)
    errors = model.validator.faults(parsed.root, limit + 1)
    return errors and diagnose(model.schema, parsed, errors, Translator(), "", limit)


def codes(model, text):
    found = report(model, text)
    return [finding.code for finding in found.findings] if found else []


def restricted(base, facets, after=""):
    return f"""<xs:element name="r"><xs:complexType><xs:sequence>
      <xs:element name="v" maxOccurs="unbounded"><xs:simpleType>
        <xs:restriction base="xs:{base}">{facets}</xs:restriction>
      </xs:simpleType></xs:element></xs:sequence>{after}</xs:complexType></xs:element>"""


@pytest.mark.parametrize("code", FAULTY_ITEMS)
def test_libxml2_is_stopped_after_its_first_errors_and_the_tree_is_unchanged(items, code):
    compiled = libxml2_compiling.compile_libxml2(items.bundle)
    text = document(FAULTY_ITEMS[code])
    everything = tree_errors(compiled, parse(text).root, None)
    root = parse(text).root
    first = tree_errors(compiled, root, 20)
    assert len(compiled.error_log) < 30
    assert first == (everything.errors[:20], False)
    assert etree.tostring(root) == etree.tostring(parse(text).root)
    found = report(items, text)
    assert ([one.code for one in found.findings], found.truncated) == ([code] * 200, True)


def test_a_program_keeps_its_own_listener_to_lxml(items):
    heard = []

    class Listener(etree.PyErrorLog):
        def receive(self, log_entry):
            heard.append(log_entry.type_name)

    def program():
        etree.use_global_python_log(Listener())
        assert len(items.validator.faults(parse(document("<item/>")).root, 5)) == 5
        heard.clear()
        with pytest.raises(etree.XMLSyntaxError):
            etree.fromstring("<a></b>")

    with ThreadPoolExecutor(1) as thread:  # A listener lasts as long as its thread.
        thread.submit(program).result()
    assert "ERR_TAG_NAME_MISMATCH" in heard


def test_ctrl_c_while_errors_are_counted_is_not_lost(items, monkeypatch):
    def interrupt(*_):
        monkeypatch.undo()
        raise KeyboardInterrupt

    monkeypatch.setattr(libxml2_log._Stopper, "_count", interrupt)
    root = parse(document("<item/>")).root
    with pytest.raises(KeyboardInterrupt):
        items.validator.faults(root, 5)
    assert not list(root.iter(etree.Entity))


def test_a_large_document_with_just_the_limit_of_faults_is_not_called_truncated(items):
    text = document("<item><code>{n}</code></item>", last="<item/>" * 200)
    found = report(items, text)
    assert (len(found.findings), found.truncated) == (200, False)


@pytest.mark.parametrize(
    "item",
    [
        "<item><code>{n}</code><flag>1</flag></item>",
        "<item><code>{n}</code><day> 2020-01-01 </day></item>",
        f"<item><code>{{n}}{LONG}</code></item>",
    ],
)
def test_errors_that_do_not_count_hide_none_that_does(items, item):
    assert codes(items, document(item)) == []
    assert codes(items, document(item, last="<item><code>x</code></item>")) == ["value.type"]
    around = document(item, last='<item m="1"><code>-1</code></item>').replace(">0", ' m="1">0', 1)
    assert codes(items, around) == ["attribute.unknown"] * 2
    twice = '<item id="a"><code>-1</code></item><item id="a"><code>-2</code></item>'
    assert codes(items, document(item, last=twice)) == ["id.duplicate"]


@pytest.mark.parametrize("after", ["", '<xs:assert test="v"/>'], ids=["1.0", "1.1"])
@pytest.mark.parametrize(
    ("pattern", "good", "bad"),
    [
        ("([A-Za-z]+ ?)+", "Long Steel", "Integrated Works of Long and Flat Steel Inc."),
        (r"([a-z]{1,10} ?){1,20}|[a-z]+\.", "abcdefghij" * 5 + ".", "abcdefghij" * 5 + "!"),
    ],
)
def test_a_nested_pattern_gets_its_verdict(tmp_path, after, pattern, good, bad):
    model = model_of(tmp_path, restricted("string", f'<xs:pattern value="{pattern}"/>', after))
    assert codes(model, f"<r><v>{good}</v></r>") == []
    assert codes(model, f"<r><v>{good}</v><v>{bad}</v><w/></r>") == [
        "value.pattern",
        "element.unknown",
    ]


@pytest.mark.parametrize(
    ("base", "facets", "value", "expected"),
    [
        ("decimal", "", LONG, []),
        ("decimal", "", LONG + ",1", ["value.type"]),
        ("integer", "", "9" * 40, []),
        ("integer", "", LONG, ["value.type"]),
        ("long", "", "9" * 40, ["value.type"]),
        ("decimal", '<xs:maxInclusive value="1"/>', LONG, ["value.max-inclusive"]),
        ("decimal", '<xs:fractionDigits value="27"/>', LONG, ["value.fraction-digits"]),
        ("decimal", '<xs:fractionDigits value="1"/>', "1.5" + "0" * 30, []),
        ("decimal", '<xs:totalDigits value="29"/>', LONG, []),
        ("decimal", '<xs:totalDigits value="28"/>', LONG, ["value.total-digits"]),
        ("decimal", r'<xs:pattern value="\d+"/>', LONG, ["value.pattern"]),
        ("decimal", f'<xs:maxExclusive value="{LONG}"/>', "1.3", []),
        ("decimal", f'<xs:maxExclusive value="{LONG}"/>', LONG, ["value.max-exclusive"]),
    ],
)
def test_a_long_number_gets_one_verdict_from_every_libxml2(tmp_path, base, facets, value, expected):
    model = model_of(tmp_path, restricted(base, facets))
    assert codes(model, f"<r><v>{value}</v></r>") == expected


def test_long_numbers_are_keys_like_any_other(items):
    item = f"<item><code>{LONG}{{n}}</code></item>"
    assert codes(items, document(item, 3)) == []
    assert codes(items, document(item, 3, item.format(n="00"))) == ["key.duplicate"]


@pytest.mark.parametrize("markup", ["<![CDATA[{}]]>", "<!--{}-->", "<?note {}?>", '<b c="{}"/>'])
def test_markup_of_16_megabytes_is_well_formed(markup):
    assert parse(f"<a>{markup.format('x' * (16 << 20))}</a>").root.tag == "a"
    with pytest.raises(Refusal) as refused:
        parse(f"<a>{markup.format('x' * (16 << 20))}</b>")
    assert refused.value.values["found"] == "b"


def test_an_external_dtd_is_not_read_even_with_no_resolver(tmp_path, monkeypatch):
    (tmp_path / "a.dtd").write_text('<!ATTLIST a secret CDATA "read">')
    monkeypatch.setattr("xsdpress.runtime.xml.parsing._NothingOutside.resolve", lambda *_: None)
    doctype = f'<!DOCTYPE a SYSTEM\n"{tmp_path}/a.dtd" [<!ATTLIST a own CDATA "kept">]>'
    root = parse(f'<?xml version="1.0"?><!-- note -->{doctype}<a/>').root
    assert (dict(root.attrib), root.sourceline) == ({"own": "kept"}, 2)


@pytest.mark.parametrize("link", ["include", 'import namespace="urn:b"'])
def test_a_schema_compiles_whole_though_another_thread_takes_the_loader(
    tmp_path, monkeypatch, link
):
    namespace = 'targetNamespace="urn:b"' if "import" in link else ""
    write_schema(tmp_path, '<xs:element name="a"/>', name="a.xsd")
    write_schema(tmp_path, '<xs:element name="b"/>', namespace, name="b.xsd")
    links = f'<xs:include schemaLocation="a.xsd"/><xs:{link} schemaLocation="b.xsd"/>'
    bundle = model_of(tmp_path, links).bundle
    is_parsing, may_finish = threading.Event(), threading.Event()

    class SlowTarget:
        def start(self, *_):
            is_parsing.set()
            may_finish.wait(10)

        def close(self):
            pass

    other = threading.Thread(
        target=lambda: etree.fromstring("<a/>", etree.XMLParser(target=SlowTarget()))
    )
    resolve = libxml2_compiling._BundleResolver.resolve

    def resolve_as_the_other_finishes(*arguments):
        may_finish.set()
        other.join()
        return resolve(*arguments)

    monkeypatch.setattr(libxml2_compiling._BundleResolver, "resolve", resolve_as_the_other_finishes)
    other.start()
    is_parsing.wait(10)
    compiled = libxml2_compiling.compile_libxml2(bundle)
    assert compiled.validate(etree.Element("{urn:b}b" if namespace else "b"))


def test_a_change_of_engine_comes_with_a_warning(tmp_path):
    repeated = '<xs:all><xs:element name="a" maxOccurs="2"/></xs:all>'
    body = f'<xs:element name="r"><xs:complexType>{repeated}</xs:complexType></xs:element>'
    (warning,) = read_model(write_schema(tmp_path, body)).warnings
    assert "schema.xsd:2" in warning
    assert "xmlschema accepts the schema as XSD 1.1" in warning
    assert model_of(tmp_path, ITEMS).warnings == ()
