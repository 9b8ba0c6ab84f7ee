import pytest

from xsdpress.errors import InputError
from xsdpress.i18n.extract import extract
from xsdpress.i18n.interface import REFERENCE_LANGUAGE, SHIPPED
from xsdpress.i18n.po import PoFile, SourceText, placeholders

HEADER = '# By a translator.\nmsgid ""\nmsgstr ""\n"Content-Type: text/plain; charset={}\\n"\n\n'
ENTRY = '# A remark.\nmsgctxt "a"\nmsgid "Tea, 5% {x}"\nmsgstr "Chá"\n'
TEA = SourceText("a", "Tea, 5% {x}")


def catalogue(tmp_path, data):
    (tmp_path / "pt.po").write_bytes(data.encode() if isinstance(data, str) else data)
    return PoFile(tmp_path / "pt.po", "pt")


def test_the_shipped_catalogues_are_complete():
    parts = extract()
    assert {path.stem for path in (SHIPPED / REFERENCE_LANGUAGE).iterdir()} == set(parts)
    for part, wanted in parts.items():
        file = PoFile(SHIPPED / REFERENCE_LANGUAGE / f"{part}.po", REFERENCE_LANGUAGE)
        assert (set(file.sources()), file.gaps(wanted)) == (set(wanted), [])
        for one in wanted:
            assert placeholders(file.current(one)) == placeholders(one.source), one.source


@pytest.mark.parametrize(
    "data",
    [
        (HEADER.format("UTF-8") + ENTRY).replace("\n", "\r\n").encode("utf-8-sig"),
        (HEADER.format("UTF-8") + ENTRY).encode("utf-16"),
        (HEADER.format("ISO-8859-1") + ENTRY).encode("latin-1"),
    ],
)
def test_updating_keeps_the_header_and_the_remarks(tmp_path, data):
    assert catalogue(tmp_path, data).updated([TEA]).decode() == HEADER.format("UTF-8") + ENTRY


def test_a_translation_follows_its_text_and_outlives_it(tmp_path):
    moved = SourceText("b", TEA.source)
    assert catalogue(tmp_path, catalogue(tmp_path, ENTRY).updated([moved])).current(moved) == "Chá"
    retired = catalogue(tmp_path, catalogue(tmp_path, ENTRY).updated([]))
    assert retired.current(TEA) is None
    assert catalogue(tmp_path, retired.updated([TEA])).current(TEA) == "Chá"


@pytest.mark.parametrize(
    ("data", "line"),
    [
        (ENTRY.replace('"Chá"', '"Chá'), 4),
        (ENTRY.replace("Chá", 'O "chá"'), 4),
        (ENTRY + "<<<<<<< HEAD\n", 5),
        (ENTRY + "\n" + ENTRY, 7),
        (ENTRY.encode("cp1252"), 4),
    ],
)
def test_a_damaged_catalogue_is_refused_at_its_line(tmp_path, data, line):
    with pytest.raises(InputError) as raised:
        catalogue(tmp_path, data)
    assert raised.value.line == line


def test_a_template_cannot_gain_a_placeholder(tmp_path):
    with pytest.raises(InputError, match="placeholders"):
        catalogue(tmp_path, ENTRY.replace("Chá", "Chá {y}")).template(TEA)
