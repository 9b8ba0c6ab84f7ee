"""Two versions of a standard in one package have the same root element."""

import io
import subprocess
import sys
from pathlib import Path

import pytest

from tests.families.schemas import complex_type, element, in_namespace, package_in, root
from tests.projects import write_schema
from tests.runtime.streaming.ledgers import windows_of
from tests.workbooks import Book, to_workbook, to_xml

OLD = '<bill xmlns="urn:bill"><head/><line><sum>1</sum></line></bill>'
NEW = OLD.replace("sum", "total")
EITHER = '<bill xmlns="urn:bill"><head/></bill>'


@pytest.fixture(scope="module")
def p(tmp_path_factory):
    folder = tmp_path_factory.mktemp("versions")
    lines = element("line", "Line", 'minOccurs="0" maxOccurs="unbounded"')
    for name, field in (("v1", "sum"), ("v2", "total")):
        body = root("bill", element("head", "Head"), lines) + complex_type("Head")
        body += complex_type("Line", element(field, "xs:int"))
        write_schema(folder / "xsd", body, in_namespace("bill"), f"{name}.xsd")
    package = package_in(folder)
    assert package.v1.Head is package.v2.Head
    return package


def test_the_first_schema_that_accepts_a_document_reads_it(p):
    for text, module in ((OLD, p.v1), (NEW, p.v2), (EITHER, p.v1)):
        document = p.loads(text)
        assert type(document) is module.Bill
        assert p.from_dict(p.to_dict(document)) == document
        assert p.validate(text.encode()).ok


def test_a_class_chooses_the_schema(p):
    document = p.loads(EITHER, p.v2.Bill)
    assert type(document) is p.v2.Bill
    assert p.from_dict(p.to_dict(document), p.v2.Bill) == document
    assert list(p.iterload(io.BytesIO(NEW.encode()), p.v2.Line)) == [p.v2.Line(total=1)]
    with pytest.raises(p.DocumentError, match="no element called sum"):
        p.loads(OLD, p.v2.Bill)


def test_a_bad_document_gets_the_findings_of_the_schema_that_fits_best(p):
    text = NEW.replace("</bill>", "<line><total>x</total></line></bill>")
    assert [one.code for one in p.validate(text.encode()).findings] == ["value.type"]


def test_a_large_file_is_validated_by_its_own_schema(p):
    with windows_of(p, 40):
        assert p.validate(io.BytesIO(NEW.encode())).ok


def test_iterload_does_not_guess(p):
    with pytest.raises(p.DocumentError, match=r"Several modules have this document: .*v1, .*v2"):
        list(p.iterload(io.BytesIO(NEW.encode()), p.v2.Head))


def test_a_class_of_the_other_module_is_named_in_full(p):
    with pytest.raises(p.DocumentError, match=r"is \S+v1\.bindings\.Bill, where \S+v2\.bindings"):
        p.v1.loads(EITHER, p.v2.Bill)
    with pytest.raises(p.DocumentError, match=r"Expected Line but found \S+\.v2\.Line"):
        p.dumps(p.v1.Bill(head=p.v1.Head(), line=[p.v2.Line(total=1)]))


def test_a_workbook_is_read_by_the_schema_that_it_was_made_for(p):
    workbook = to_workbook(p, NEW.encode())
    assert p.validate(workbook).findings == ()
    assert p.loads(to_xml(p, workbook)) == p.loads(NEW)


@pytest.mark.parametrize(("name", "field"), [("v1", "sum"), ("v2", "total")])
def test_the_command_gives_the_blank_workbook_of_the_named_schema(p, tmp_path, name, field):
    file = tmp_path / "blank.xlsx"
    command = [sys.executable, "-m", p.__name__, "sample", name, "--kind", "blank", "-o", file]
    subprocess.run(command, cwd=Path(p.__file__).parents[1], check=True)
    cells = (cell for row in Book(file.read_bytes()).sheets["line"].values for cell in row)
    assert f"/bill/line|{field}" in cells
