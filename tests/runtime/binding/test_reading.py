"""Files as people save them, and files that must be refused."""

import io
import pickle
import threading
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from tests.projects import QUALIFIED, package_of
from tests.tools import needs_recent_libxml2

BODY = """
<xs:element name="jar"><xs:complexType><xs:sequence>
  <xs:element name="label" type="xs:string"/>
  <xs:element name="grams" type="xs:decimal" maxOccurs="unbounded"/>
  <xs:element name="lot" type="xs:integer" minOccurs="0"/>
  <xs:element name="seal" type="xs:base64Binary" minOccurs="0"/>
  <xs:element ref="jar" minOccurs="0"/>
</xs:sequence><xs:attribute name="lid" type="xs:string"/></xs:complexType></xs:element>"""
LABEL = "Goiabada – São João"
CLEAN = f'<jar xmlns="urn:t">\n<label>{LABEL}</label>\n<grams>250.50</grams>\n</jar>\n'


def declared(encoding, text=CLEAN):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{text}'


@pytest.fixture(scope="module")
def jars(tmp_path_factory):
    return package_of(tmp_path_factory.mktemp("jars"), BODY, QUALIFIED)


def refusal(package, content, **options):
    with pytest.raises(package.DocumentError) as raised:
        package.loads(content, **options)
    (finding,) = raised.value.findings
    return finding


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        declared("UTF-16").encode("utf-16"),
        b"\xfe\xff" + CLEAN.encode("utf-16-be"),
        declared("UTF-16LE").encode("utf-16-le"),
        CLEAN.encode("utf-32"),
        declared("windows-1252").encode("cp1252"),
        declared("ISO-8859-1", CLEAN.replace("–", "&#8211;")).encode("latin-1"),
        declared("windows-1252"),
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("250.50", "\n  250.50\n"),
        CLEAN.replace("<", "<ns0:").replace("<ns0:/", "</ns0:").replace("xmlns", "xmlns:ns0"),
        CLEAN.replace(LABEL, f"<![CDATA[{LABEL}]]>"),
        CLEAN.replace("São", "S<!-- c -->ã<?p?>o").replace("250", "2<!-- c -->50"),
        '<!DOCTYPE jar [<!ENTITY saint "São João">]>' + CLEAN.replace("São João", "&saint;"),
        '<!DOCTYPE jar SYSTEM "absent.dtd">' + CLEAN,
    ],
)
def test_the_way_a_file_is_saved_changes_nothing(jars, content):
    jar = jars.loads(content)
    assert (jar.label, jar.grams) == (LABEL, [Decimal("250.50")])
    assert jars.dumps(jar) == declared(
        "UTF-8", CLEAN.replace("\n<l", "\n  <l").replace("\n<g", "\n  <g")
    )


@pytest.mark.parametrize(
    ("content", "code", "line", "words"),
    [
        (declared("UTF-8").encode("cp1252"), "xml.encoding", 3, "0x96"),
        (CLEAN.encode("cp1252"), "xml.encoding", 2, "windows-1252"),
        (declared("ISO-8859-1").encode(), "xml.encoding", 1, "saved as UTF-8"),
        (declared("ISO-8859-1").encode("cp1252"), "xml.encoding", 3, "0x96"),
        (declared("UTF-8").encode("utf-16"), "xml.encoding", 1, "saved as UTF-16"),
        (declared("UTF-16").encode(), "xml.encoding", 1, "declares the encoding UTF-16"),
        (declared("rot13").encode(), "xml.encoding", 1, "unknown encoding rot13"),
        ("\n" + declared("UTF-8"), "xml.before-declaration", 1, "before the XML declaration"),
        ("Warning: x\n" + declared("UTF-8"), "xml.before-declaration", 1, "Remove it"),
        (b"", "xml.empty", 1, "empty"),
        (b"PK\x03\x04", "xml.not-xml", 1, "not XML"),
        (CLEAN[: CLEAN.index("0.5")], "xml.truncated", 3, "cut off"),
        (CLEAN[:-4], "xml.truncated", 4, "cut off"),
        (CLEAN.replace("</label>", "</lable>"), "xml.malformed", 2, "lable"),
        (CLEAN.replace("–", "&"), "xml.malformed", 2, "&amp;"),
        (CLEAN.replace("–", "&nbsp;"), "xml.entity", 2, "&nbsp;"),
        ('<!DOCTYPE jar SYSTEM "a.dtd">' + CLEAN.replace("–", "&x;"), "xml.entity", 2, "&x;"),
        (
            CLEAN.replace("</jar>", f"<lot>{'9' * 5000}</lot></jar>"),
            "value.unreadable",
            1,
            "Python",
        ),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(jars, content, code, line, words):
    finding = refusal(jars, content)
    assert (finding.code, finding.line) == (code, line)
    assert words in finding.message


def test_base64_may_be_wrapped_but_no_other_character_is_skipped(jars):
    sealed = CLEAN.replace("</jar>", "<seal>{}</seal></jar>")
    assert jars.loads(sealed.format(" cG90\r\n\tZQ = = ")).seal == b"pote"
    for base64url in ("cG90----", "__cG__90"):
        assert refusal(jars, sealed.format(base64url)).path.startswith("/jar")


def test_no_prefix_of_a_document_is_read_as_a_document(jars):
    data = CLEAN.strip().encode()
    assert all(not jars.validate(data[:length]).ok for length in range(len(data)))


def test_nothing_outside_the_file_is_read(jars, tmp_path):
    requests = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    (tmp_path / "text").write_text("outside")
    (tmp_path / "a.dtd").write_text('<!ATTLIST jar lid CDATA "outside">')
    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.01}).start()
        try:
            for folder in (tmp_path.as_uri(), f"http://127.0.0.1:{server.server_port}"):
                entity = f'<!DOCTYPE jar [<!ENTITY x SYSTEM "{folder}/text">]>'
                assert refusal(jars, entity + CLEAN.replace("–", "&x;")).code == "xml.entity"
                assert jars.loads(f'<!DOCTYPE jar SYSTEM "{folder}/a.dtd">{CLEAN}').lid is None
        finally:
            server.shutdown()
    assert requests == []


def test_entities_cannot_multiply_the_text(jars):
    entities = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 10))
    content = f'<!DOCTYPE jar [<!ENTITY e0 "ha">{entities}]>' + CLEAN.replace("–", "&e9;")
    assert refusal(jars, content).code == "xml.entity"


def nested(depth):
    start = '<jar xmlns="urn:t"><label/><grams>1</grams>'
    return start * (depth - 1) + "</jar>" * (depth - 1)


@pytest.mark.parametrize("limit", [5, pytest.param(256, marks=needs_recent_libxml2), 1500])
def test_the_depth_limit_is_exact_and_adjustable(jars, limit):
    limits = jars.Limits(max_depth=limit)
    jar = jars.loads(nested(limit), limits=limits)
    assert jars.dumps(jar, limits=limits).count("<label>") == limit - 1
    assert refusal(jars, nested(limit + 1), limits=limits).code == "limit.depth"


def test_the_size_limit_holds_for_paths_streams_and_text(jars, tmp_path):
    data = CLEAN.encode()
    (tmp_path / "a.xml").write_bytes(data)
    for source in (lambda: tmp_path / "a.xml", lambda: io.BytesIO(data), lambda: data):
        assert jars.validate(source(), limits=jars.Limits(max_bytes=len(data))).ok
        (finding,) = jars.validate(source(), limits=jars.Limits(max_bytes=len(data) - 1)).findings
        assert finding.code == "limit.size"


def test_one_very_long_text_is_within_the_limits(jars):
    assert len(jars.loads(CLEAN.replace(LABEL, "x" * 11_000_000)).label) == 11_000_000


def test_an_error_names_the_file_and_can_be_pickled(jars, tmp_path):
    path = tmp_path / "a.xml"
    path.write_text(CLEAN.replace("250.50", "2E3"), "utf-8")
    with pytest.raises(jars.DocumentError) as raised:
        jars.load(path)
    assert str(raised.value).startswith(f"{path}:3: error ")
    assert str(raised.value).endswith("(at /jar/grams[1])")
    assert pickle.loads(pickle.dumps(raised.value)).findings == raised.value.findings


def test_a_mistaken_argument_says_what_to_do(jars):
    for call, words in [
        (lambda: jars.load(CLEAN), "loads"),
        (lambda: jars.load(io.StringIO(CLEAN)), "binary mode"),
        (lambda: jars.loads(io.BytesIO()), "load"),
        (lambda: jars.dumps("jar"), "not the class of a document"),
    ]:
        with pytest.raises(TypeError, match=words):
            call()
    with pytest.raises(ValueError, match="en, pt"):
        jars.validate(b"", lang="xx")


def test_threads_share_a_package_from_its_first_use(tmp_path):
    package, barrier, results = package_of(tmp_path, BODY, QUALIFIED), threading.Barrier(8), {}

    def work(number):
        barrier.wait()
        good, bad = CLEAN.replace("250.50", str(number)), CLEAN.replace("250.50", f"bad{number}")
        results[number] = {
            (
                package.loads(package.dumps(package.loads(good))).grams[0],
                f"bad{number}" in refusal(package, bad).message,
            )
            for _ in range(30)
        }

    threads = [threading.Thread(target=work, args=(number,)) for number in range(8)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert results == {number: {(number, True)} for number in range(8)}
