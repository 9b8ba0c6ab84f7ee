"""`dump` from generators writes what it writes from lists, or leaves the target as it was."""

import io
import os
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from xml.etree.ElementTree import QName

import pytest

from tests.projects import package_for
from tests.runtime.streaming.ledgers import ledger, windows_of

TEXT = ledger()


def lazy(document):
    """The document with generators at two depths."""
    journals = (replace(one, items=iter(one.items)) for one in document.journal)
    return replace(document, account=iter(document.account), journal=journals)


def dumped(p, document, **options):
    file = io.BytesIO()
    p.dump(document, file, **options)
    return file.getvalue()


@pytest.mark.parametrize("size", [300, 1 << 18])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"indent": None, "declaration": False},
        {"indent": "\t", "schema_location": "urn:t ledger.xsd"},
        {"encoding": "UTF-16"},
        {"encoding": "ASCII", "cdata": ["note", "company"]},
        {"prefixes": {"l": "urn:t"}, "defaults": False},
        {"prefixes": False, "encoding": "ISO-8859-1", "indent": None},
    ],
    ids=str,
)
def test_the_bytes_are_those_of_lists(each, options, size):
    document = each.loads(TEXT)
    refund = each.Refund(n=99, account=1, amount=Decimal("1.00"), why=QName("{urn:new}late"))
    document.journal[1].items.append(refund)
    with windows_of(each, size):
        assert dumped(each, lazy(document), **options) == dumped(each, document, **options)


def test_values_are_converted_and_spelt_to_fit(each):
    document = each.loads(TEXT)
    document.journal[2].items[1].amount = Decimal("1.5")
    document.journal[2].items[2].account = pytest.importorskip("numpy").int64(2)
    assert dumped(each, lazy(document)) == dumped(each, document)


def test_a_name_in_no_namespace(p):
    document = p.loads(TEXT)
    document.journal[1].items.append(
        p.Refund(n=99, account=1, amount=Decimal("1.00"), why=QName("late"))
    )
    assert p.loads(dumped(p, lazy(document))) == document


@pytest.mark.parametrize(
    ("field", "value", "code", "path"),
    [
        ("amount", Decimal("1.234"), "value.pattern", "/amount"),
        ("amount", None, "element.missing", ""),
        ("amount", object(), "python.type", "/amount"),
        ("n", 0, "key.duplicate", "/@n"),
        ("id", "e0-0", "id.duplicate", "/@id"),
        ("see", "nobody", "id.unknown", "/@see"),
        ("account", 77, "key.unknown", "/account"),
    ],
)
def test_a_refusal_leaves_the_target_as_it_was(p, tmp_path, field, value, code, path):
    document = p.loads(TEXT)
    setattr(document.journal[2].items[2], field, value)
    target, file = tmp_path / "ledger.xml", io.BytesIO()
    target.write_bytes(b"old")
    for one in (target, file):
        with pytest.raises(p.DocumentError) as caught:
            p.dump(lazy(document), one)
        assert [(f.code, f.path, f.line) for f in caught.value.findings] == [
            (code, f"/ledger/journal[3]/entry[3]{path}", None)
        ]
    assert (target.read_bytes(), file.getvalue()) == (b"old", b"")
    assert list(tmp_path.iterdir()) == [target]


def test_the_error_of_a_generator_is_passed_on(p, tmp_path):
    document = p.loads(TEXT)

    def journals():
        yield from document.journal
        raise ValueError("the database is gone")

    with pytest.raises(ValueError, match=r"^the database is gone$"):
        p.dump(replace(document, journal=journals()), tmp_path / "new.xml")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("old", [b"x", b"x" * 100_000])
def test_a_file_with_two_names_is_overwritten(p, tmp_path, old):
    (tmp_path / "a.xml").write_bytes(old)
    os.link(tmp_path / "a.xml", tmp_path / "b.xml")
    p.dump(lazy(p.loads(TEXT)), tmp_path / "a.xml")
    assert p.load(tmp_path / "b.xml") == p.loads(TEXT)


@pytest.mark.parametrize("options", [{}, {"prefixes": {"l": "urn:t"}}])
def test_an_incomplete_document_on_request(p, options):
    document = replace(p.loads(TEXT), end=None)
    options = {"validate": False, **options}
    assert dumped(p, lazy(document), **options) == dumped(p, document, **options)


def test_a_generator_can_set_a_total_and_reuse_its_object(p):
    document = p.loads(ledger(journals=0))

    def accounts():
        account = p.Account()
        for account.code in range(30):
            yield account
            document.end = account.code

    document.account = accounts()
    written = p.loads(dumped(p, document))
    assert ([one.code for one in written.account], written.end) == (list(range(30)), 29)


def test_a_used_generator_is_never_written_as_empty(p):
    document = lazy(p.loads(TEXT))
    dumped(p, document)
    for write in (p.dumps, lambda one: dumped(p, one)):
        with pytest.raises(p.DocumentError, match="used up"):
            write(document)


def test_the_limit_stops_an_endless_generator(p):
    document = replace(p.loads(TEXT), account=iter(lambda: p.Account(code=1), None))
    with pytest.raises(p.DocumentError, match="max_stream_bytes"):
        dumped(p, document, limits=p.Limits(max_stream_bytes=10_000))


def test_a_schema_that_needs_no_tree(tmp_path):
    p = package_for(Path(__file__).parents[3] / "examples/large/feed.xsd", tmp_path)

    def feed(*last):
        lines = [p.Line(sku=f"S{number}", price=Decimal(1)) for number in range(200)]
        return p.Feed(header=p.Header(supplier="Acme"), line=iter([*lines, *last]), count=1)

    with windows_of(p, 300):
        assert dumped(p, feed()) == p.dumps(feed()).encode()
        for last, code in (
            (p.Line(sku=" S7", price=1), "key.duplicate"),
            (p.Line(sku="x", price=None), "element.missing"),
        ):
            with pytest.raises(p.DocumentError, match=rf"{code} .*/Feed/Line\[201\]"):
                dumped(p, feed(last))
