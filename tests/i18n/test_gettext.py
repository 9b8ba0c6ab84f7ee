"""Catalogues keep every translation, and pass through GNU gettext's tools and back."""

import subprocess

import pytest

from tests.tools import require_tool
from xsdpress.errors import InputError
from xsdpress.i18n.po import PoFile, SourceText

HEADER = 'msgid ""\nmsgstr ""\n"Language: pt\\n"\n"Content-Type: text/plain; charset={}\\n"\n\n'
BUYER, SELLER, AGENT = (SourceText(f"{who}/name", "The name.") for who in ("B", "S", "A"))
LONG = SourceText("long", 'A "quoted"\ttext, C:\\temp\n\n' + "that runs on and on " * 9)
NOTES = "# Ask the buyer.\n#. Extracted.\n#: order.xsd:12\n#, no-wrap, max-length:40\n"
ENTRIES = rf"""{NOTES}msgctxt "B/name"
msgid "The name."
msgstr "O nome."

# A company.
msgctxt "S/name"
msgid "The name."
msgstr "A razão social."

msgctxt "long"
msgid "A \"quoted\"\ttext, C:\\temp\n\n{"that runs on and on " * 9}"
msgstr "Ação\t\"longa\"\n{"e mais " * 30}"

#, fuzzy
#~| msgctxt "town"
#~| msgid "The town."
#~ msgctxt "city"
#~ msgid "The city."
#~ msgstr "A cidade."

#~ msgid "One box"
#~ msgid_plural "Boxes"
#~ msgstr[0] "Uma caixa"
#~ msgstr[1] "Caixas"
"""
TRANSLATIONS = {
    BUYER: "O nome.",
    SELLER: "A razão social.",
    LONG: 'Ação\t"longa"\n' + "e mais " * 30,
}


@pytest.fixture
def path(tmp_path):
    (tmp_path / "pt.po").write_bytes((HEADER.format("UTF-8") + ENTRIES).encode())
    return tmp_path / "pt.po"


def gettext(tool, *arguments):
    done = subprocess.run([require_tool(tool), *arguments, "-o", "-"], capture_output=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def translate(path, *wanted):
    path.write_bytes(PoFile(path, "pt").updated(wanted))
    gettext("msgfmt", path)
    file = PoFile(path, "pt")
    assert file.updated(wanted) == path.read_bytes()
    return {text: file.current(text) for text in wanted}


@pytest.mark.parametrize("gone", [BUYER, SELLER])
@pytest.mark.parametrize("meanwhile", [[], [AGENT]])
def test_a_component_that_returns_gets_its_own_translation(path, gone, meanwhile):
    translate(path, *TRANSLATIONS)
    before = path.read_bytes()
    translate(path, *(text for text in TRANSLATIONS if text != gone), *meanwhile)
    assert translate(path, *TRANSLATIONS) == TRANSLATIONS
    assert path.read_bytes().startswith(before)


def test_a_choice_between_translations_is_left_to_the_translator(path):
    assert translate(path, BUYER, SELLER, AGENT)[AGENT] is None
    assert PoFile(path, "pt").gaps([AGENT])[0].state == "stale"


def test_a_renamed_component_takes_its_own_translation(path):
    assert translate(path, BUYER, AGENT)[AGENT] == TRANSLATIONS[SELLER]


def test_an_entry_that_is_also_obsolete_becomes_one(path):
    with path.open("ab") as file:
        file.write(b'\n#~ msgctxt "B/name"\n#~ msgid "The name."\n#~ msgstr "O apelido."\n')
    assert translate(path, *TRANSLATIONS) == TRANSLATIONS
    assert b"# Earlier translation: O apelido.\n" in path.read_bytes()


def test_comments_and_flags_outlive_rewording_and_removal(path):
    reworded = SourceText(BUYER.context, "The full name, " + "at length, " * 20)
    translate(path, reworded)
    translate(path, BUYER._replace(source="The last wording."))
    text = path.read_text("utf-8")
    assert "#: order.xsd:12\n#. Was: The name.\n#, fuzzy, no-wrap, max-length:40\n" in text
    assert ENTRIES[ENTRIES.index("#, fuzzy") :] in text
    assert '# A company.\n#~ msgctxt "S/name"' in text


def test_the_old_source_goes_once_the_translation_is_corrected(path):
    reworded = LONG._replace(source="Short.")
    translate(path, reworded)
    assert path.read_text("utf-8").count("#. ") > 2
    path.write_bytes(path.read_bytes().replace(b"#, fuzzy\nmsgctxt", b"#. Mine.\nmsgctxt"))
    assert translate(path, reworded)[reworded] == TRANSLATIONS[LONG]
    assert '\n\n#. Mine.\nmsgctxt "long"' in path.read_text("utf-8")


@pytest.mark.parametrize(
    "command",
    [
        "msgcat --indent",
        "msgcat --strict",
        "msgcat --escape",
        "msgcat --width=20",
        "msgcat --no-wrap --sort-output",
        "msgcat --to-code=ISO-8859-1",
        "msgcat --to-code=CP1252 --escape",
        "msgconv --to-code=GB18030",
        "msgattrib --clear-fuzzy",
        "msgattrib --clear-obsolete",
        "msgmerge --previous --indent {}",
    ],
)
def test_what_gettext_writes_is_read(path, command):
    path.write_bytes(gettext(*command.format(path).split(), path))
    assert translate(path, *TRANSLATIONS) == TRANSLATIONS
    for kept in ("# Ask the buyer.", "#. Extracted.", "order.xsd", "no-wrap", "Caixas"):
        assert kept in path.read_text("utf-8")


def test_what_msgmerge_and_msgcat_mark_as_fuzzy_stays_so(path):
    other = path.with_name("other.po")
    other.write_bytes(path.read_bytes().replace(b"O nome", b"Nome").replace(b"Ask", b"Tell"))
    path.write_bytes(gettext("msgcat", path, other))
    assert translate(path, *TRANSLATIONS) == TRANSLATIONS | {BUYER: None}
    other.write_bytes(other.read_bytes().replace(b"quoted", b"cited"))
    path.write_bytes(gettext("msgmerge", "--previous", path, other))
    cited = LONG._replace(source=LONG.source.replace("quoted", "cited"))
    assert translate(path, cited) == {cited: None}
    assert '#| msgctxt "long"' in path.read_text("utf-8")


@pytest.mark.parametrize(
    ("declared", "saved", "cause"),
    [
        ("ISO-8859-1", "utf-8", "ISO-8859-1 but is saved as UTF-8"),
        ("windows-1252", "utf-8-sig", "windows-1252 but is saved as UTF-8"),
        ("ASCII", "utf-8", "ASCII but is saved as UTF-8"),
        ("ISO-8859-1", "cp1252", "a Windows code page"),
        ("UTF-8", "cp1252", "0xE3 is not UTF-8"),
        ("UTF-16", "utf-8", "UTF-16 but is not saved in it"),
        ("base64", "utf-8", "unknown encoding base64"),
    ],
)
def test_a_charset_that_contradicts_the_bytes_is_refused(path, declared, saved, cause):
    path.write_bytes((HEADER.format(declared) + ENTRIES + "# “End”\n").encode(saved))
    with pytest.raises(InputError, match=cause):
        PoFile(path, "pt")


def test_only_the_header_gives_the_charset(path):
    path.write_bytes(f"# Sent as charset=ISO-8859-1.\n{ENTRIES}".encode())
    assert translate(path, *TRANSLATIONS) == TRANSLATIONS
