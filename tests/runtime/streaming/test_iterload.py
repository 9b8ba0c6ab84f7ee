"""`iterload` gives what `load` gives, and refuses what it refuses, in the same words."""

import gzip
import io

import pytest

from tests.projects import XSI
from tests.runtime.streaming.ledgers import as_file, described, ledger, windows_of

TEXT = ledger()
ENTRY = '<entry n="15" id="e1-15" see="e2-19">\n<account>0</account><amount>15.50</amount></entry>'


def with_entry(old, new):
    """The document with a change in its 36th entry."""
    return TEXT.replace(ENTRY, ENTRY.replace(old, new))


def entries_of(document):
    return [entry for journal in document.journal for entry in journal.items if is_entry(entry)]


def is_entry(item):
    return hasattr(item, "amount")


def read_until_refused(p, text, **options):
    records = []
    with pytest.raises(p.DocumentError) as caught:
        records.extend(p.iterload(as_file(text), p.Entry, **options))
    return records, caught.value.findings


def test_records_at_any_depth_equal_those_of_load(each):
    document = each.loads(TEXT)
    assert list(each.iterload(as_file(TEXT), each.Entry)) == entries_of(document)
    assert list(each.iterload(as_file(TEXT), each.Journal)) == document.journal
    assert list(each.iterload(as_file(TEXT), each.Ledger)) == [document]


def test_several_classes_come_in_document_order(p):
    found = p.iterload(as_file(TEXT), (p.Head, p.Account, p.Journal, p.Entry))
    assert [type(one).__name__ for one in found] == ["Head", *["Account"] * 5, *["Journal"] * 3]


def test_a_derived_class_selects_by_xsi_type(p):
    text = with_entry("<entry", f'<entry {XSI} xsi:type="Refund"')
    assert [one.id for one in p.iterload(as_file(text), p.Refund)] == ["e1-15"]
    assert len(list(p.iterload(as_file(text), p.Entry))) == 60


@pytest.mark.parametrize("size", [100, 1 << 18])
@pytest.mark.parametrize(
    ("text", "before"),
    [
        (with_entry("15.50", "15,50"), 35),
        (with_entry('n="15"', '\n\nn="3"'), 35),
        (with_entry('id="e1-15"', 'id="e0-1"'), 35),
        (with_entry("<account>0</account>", ""), 35),
        (with_entry("amount>", "amuont>"), 35),
        (with_entry("</amount>", "</account>"), 35),
        (with_entry("15.50", "&nbsp;"), 35),
        (TEXT[: TEXT.index(ENTRY) + 20], 35),
        (with_entry('see="e2-19"', 'see="e2-20"'), 60),
        (with_entry(">0<", ">77<"), 60),
        (TEXT.replace("<end>1</end>", ""), 60),
        (TEXT.replace("</ledger>", "</journal>"), 60),
        (TEXT + "<more/>", 60),
        (TEXT.replace("<account>", "<account/><account>", 1), 0),
        (TEXT.replace("urn:t", "urn:other"), 0),
        ("", 0),
    ],
    ids=range(16),
)
def test_a_fault_raises_after_the_records_before_it(each, text, before, size):
    with pytest.raises(each.DocumentError) as in_memory:
        each.loads(text)
    with windows_of(each, size):
        records, findings = read_until_refused(each, text)
    assert described(findings) == described(in_memory.value.findings)
    assert len(records) == before


@pytest.mark.parametrize("version", ["1.1", "open"])
@pytest.mark.parametrize(
    ("text", "before"),
    [
        (with_entry("15.50", "13.00"), 35),
        (TEXT.replace("<count>1", "<count>21", 1), 20),
        (TEXT.replace("<end>1", "<end>-1"), 60),
    ],
    ids=["record", "journal", "root"],
)
def test_an_assertion_raises_when_its_element_ends(ledger_package, version, text, before):
    p = ledger_package(version)
    with windows_of(p, 300):
        records, findings = read_until_refused(p, text)
    assert described(findings) == described(p.validate(text.encode()).findings)
    assert (findings[0].code, len(records)) == ("assertion.failed", before)


@pytest.mark.parametrize("size", [300, 700])
def test_forgotten_records_count_towards_max_occurs(p, size):
    with windows_of(p, size):
        assert len(list(p.iterload(as_file(ledger(accounts=40)), p.Account))) == 40
        _, findings = read_until_refused(p, ledger(accounts=41))
    assert [(one.code, one.line, one.path) for one in findings] == [
        ("element.too-many", 43, "/ledger/account[41]")
    ]


def test_a_loop_that_is_taken_up_again_raises_again(p):
    records = p.iterload(as_file(TEXT[:-20]), p.Entry)
    for _ in range(2):
        with pytest.raises(p.DocumentError, match=r"xml\.truncated"):
            list(records)


def test_the_header_is_there_before_and_after_the_loop(p):
    for ask_first in (True, False):
        records = p.iterload(as_file(TEXT), p.Entry)
        if ask_first:
            assert records.header.head.company == "Acme é"
        assert len(list(records)) == 60
        header = records.header
        assert [account.code for account in header.account] == [0, 1, 2, 3, 4]
        assert [(one.name, one.items) for one in header.journal] == [("J0", [])]
        assert header.end is None


def test_with_no_record_the_header_is_the_document(p):
    text = ledger(journals=0, accounts=30)
    assert p.iterload(as_file(text), p.Entry).header == p.loads(text)


@pytest.mark.parametrize("encoding", ["UTF-8", "utf-8-sig", "UTF-16", "UTF-32", "windows-1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_entities_and_line_ends(p, encoding, line_end):
    prolog = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>\n'
    prolog += '<!DOCTYPE ledger [<!ENTITY price "é>"><!ATTLIST entry unit CDATA "&price;">]>\n'
    text = (prolog + with_entry("15.50", "x")).replace("\n", line_end).encode(encoding)
    records, findings = read_until_refused(p, text)
    assert [one.unit for one in records] == ["é>"] * 35
    assert described(findings) == described(p.validate(text).findings)


def test_the_entities_that_a_package_knows(p, monkeypatch):
    monkeypatch.setattr(p._package, "entities", {"eacute": "é"})
    records = p.iterload(as_file(TEXT.replace("é", "&eacute;")), p.Entry)
    assert (len(list(records)), records.header.head.company) == (60, "Acme é")


def test_an_entity_may_hold_elements(p):
    text = "<!DOCTYPE ledger [<!ENTITY a \"<account xmlns='urn:t'>0</account>\">]>"
    text += TEXT.replace("<account>0</account>", "&a;")
    assert list(p.iterload(as_file(text), p.Entry)) == entries_of(p.loads(TEXT))


@pytest.mark.parametrize(
    ("declared", "late"),
    [("UTF-8", b"\xe9"), ("ISO-8859-1", b"\x80"), ("ISO-8859-1", "é".encode())],
)
def test_a_wrong_byte_far_into_the_file(ledger_package, declared, late):
    p = ledger_package("1.0")
    text = f'<?xml version="1.0" encoding="{declared}"?>' + ledger(2, 2000).replace("é", "e")
    data = text.encode().replace(b"<end>", b"<!--" + late + b"--><end>")
    _, findings = read_until_refused(p, data)
    assert described(findings) == described(p.validate(data).findings)
    assert findings[0].code == "xml.encoding"


def test_on_unknown_hears_of_each_thing_once(each):
    text = with_entry("<amount>", "<colour/>\n<amount>").replace("<head>", '<head new="1">')
    text = text.replace("<count>", "<extra><deep/></extra><count>")
    streamed, whole = [], []
    records = each.iterload(as_file(text), each.Entry, on_unknown=streamed.append)
    assert list(records) == entries_of(each.loads(text, on_unknown=whole.append))
    assert described(streamed) == described(whole)
    assert len(whole) == 5
    assert records.header.head == each.loads(TEXT).head


def test_max_bytes_bounds_a_record_and_max_stream_bytes_the_file(ledger_package):
    p = ledger_package("1.0")
    text = ledger(entries=300)
    limits = p.Limits(max_bytes=4000)
    assert len(list(p.iterload(as_file(text), p.Entry, limits=limits))) == 900
    large = text.replace(
        "<amount>200.50</amount>", f"<amount>1.00</amount><text>{'x' * 4000}</text>"
    )
    records, findings = read_until_refused(p, large, limits=limits)
    assert (len(records), findings[0].code) == (200, "limit.size")
    _, findings = read_until_refused(p, text, limits=p.Limits(max_stream_bytes=4000))
    assert "max_stream_bytes" in findings[0].message
    _, findings = read_until_refused(p, text, limits=p.Limits(max_depth=3))
    assert findings[0].code == "limit.depth"


def test_sources(p, tmp_path):
    path = tmp_path / "ledger.xml.gz"
    path.write_bytes(gzip.compress(TEXT.encode()))
    with gzip.open(path) as file, p.iterload(file, p.Entry) as records:
        assert next(records).n == 0
    assert list(records) == []
    with pytest.raises(FileNotFoundError):
        list(p.iterload(tmp_path / "none.xml", p.Entry))
    with pytest.raises(TypeError, match="binary mode"):
        list(p.iterload(io.StringIO(TEXT), p.Entry))
    with pytest.raises(TypeError, match="generated class"):
        p.iterload(path, str)
