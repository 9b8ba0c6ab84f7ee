"""The maintainer's loop: init, build, check and translate."""

import re
import shutil
from pathlib import Path

import pytest

from tests.projects import QUALIFIED, write_schema
from xsdpress.project import output

POT = "A pot for one plant."
DEPTH = "Depth in centimetres."


def about(text):
    return f"<xs:annotation><xs:documentation>{text}</xs:documentation></xs:annotation>"


def write_pot(folder, depth=DEPTH, more=""):
    fields = f'<xs:element name="depth" type="xs:int">{about(depth)}</xs:element>{more}'
    content = f"<xs:complexType><xs:sequence>{fields}</xs:sequence></xs:complexType>"
    body = f'<xs:element name="pot">{about(POT)}{content}</xs:element>'
    write_schema(folder, body, QUALIFIED, "pots.xsd")


def translate(path, translations):
    text = path.read_text("utf-8")
    for source, translation in translations.items():
        entry = rf'(#, fuzzy\n)?(msgctxt .*\nmsgid "{re.escape(source)}"\nmsgstr )".*"'
        text, count = re.subn(entry, rf'\2"{translation}"', text)
        assert count
    path.write_text(text, "utf-8")


def snapshot(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in files}


def text_of(folder):
    return "".join(data.decode(errors="replace") for data, _ in snapshot(Path(folder)).values())


@pytest.fixture
def project(tmp_path, xsdpress):
    write_pot(tmp_path)
    assert xsdpress("init", "pots.xsd").exit_code == xsdpress("translate").exit_code == 0
    translations = {POT: "Um vaso para uma planta.", DEPTH: "Profundidade em centímetros."}
    translate(tmp_path / "locale/pt.po", translations)
    assert xsdpress("build").exit_code == xsdpress("check").exit_code == 0
    return tmp_path


def test_a_new_field_reaches_everything(project, xsdpress):
    write_pot(
        project,
        more=(
            '<xs:element name="glaze" type="xs:string"'
            f' minOccurs="0">{about("The coating.")}</xs:element>'
        ),
    )
    before = snapshot(project)
    checked = xsdpress("check")
    assert checked.exit_code == 1
    assert "generated/python/pots/bindings.py: stale" in checked.stdout
    assert 'missing translation of /pot/glaze: "The coating."' in checked.stdout
    assert snapshot(project) == before
    assert "/pot/glaze" in xsdpress("translate").stdout
    translate(project / "locale/pt.po", {"The coating.": "O esmalte."})
    assert xsdpress("build").exit_code == xsdpress("check").exit_code == 0
    assert "glaze: str | None" in (project / "generated/python/pots/bindings.py").read_text("utf-8")
    assert "<glaze>" in (project / "generated/samples/complete.xml").read_text("utf-8")
    for folder in ("generated/guides", "generated/site"):
        assert "The coating." in text_of(f"{folder}/en")
        assert "O esmalte." in text_of(f"{folder}/pt")


def test_a_reworded_text_makes_its_translation_stale(project, xsdpress):
    write_pot(project, depth="Depth in inches.")
    for _ in ("before translate", "after it"):
        assert "stale translation of /pot/depth" in xsdpress("check").stdout
        assert xsdpress("build").exit_code == 0
        assert "Depth in inches." in text_of("generated/guides/pt")
        assert "Profundidade" not in text_of("generated")
        xsdpress("translate")
    catalogue = (project / "locale/pt.po").read_text("utf-8")
    assert f"#. Was: {DEPTH}\n#, fuzzy" in catalogue
    assert "Profundidade em centímetros." in catalogue


def test_nothing_is_rewritten_without_a_change(project, xsdpress):
    before = snapshot(project)
    assert " 0 written" in xsdpress("build").stdout
    assert xsdpress("translate").stdout == "Everything is translated.\n"
    assert snapshot(project) == before


def test_the_site_need_not_be_committed(project, xsdpress):
    shutil.rmtree(project / "generated/site")
    assert xsdpress("check").exit_code == 0


def test_orphans_go_and_other_files_stay(project, xsdpress):
    own = project / "generated/guides/pt/notes.md"
    own.write_text("mine")
    config = project / "xsdpress.toml"
    config.write_text(
        config.read_text().replace('["en", "pt"]', '["en"]').replace('"pots"', '"jars"')
    )
    assert "generated/python/pots/bindings.py: orphaned" in xsdpress("check").stdout
    assert xsdpress("build").exit_code == 0
    assert list(own.parent.iterdir()) == [own]
    assert not (project / "generated/python/pots").exists()
    assert not (project / "generated/site/pt").exists()


def test_a_file_of_the_users_is_not_overwritten(tmp_path, xsdpress):
    write_pot(tmp_path)
    (tmp_path / "out/python").mkdir(parents=True)
    (tmp_path / "out/python/README.md").write_text("mine")
    before = snapshot(tmp_path)
    result = xsdpress("build", "pots.xsd", "--package", "pots", "--out", "out")
    assert result.exit_code == 2
    assert "out/python/README.md: xsdpress did not write this file" in result.stderr
    assert snapshot(tmp_path) == before


def test_a_manifest_cannot_reach_outside_its_folder(project, xsdpress):
    with (project / "generated" / output.MANIFEST).open("a") as manifest:
        manifest.write("../pots.xsd\n")
    assert "not a path inside this folder" in xsdpress("build").stderr
    assert (project / "pots.xsd").exists()


def test_a_failed_build_leaves_the_old_output(project, xsdpress, monkeypatch):
    before = snapshot(project / "generated")
    write_pot(project, more='<xs:element name="x" type="Nowhere"/>')
    result = xsdpress("build")
    assert (result.exit_code, result.stderr.count("\n")) == (2, 1)
    write_pot(project, more='<xs:element name="x" type="xs:int"/>')
    move, calls = Path.replace, iter(range(1000))

    def fail_once(source, target):
        if Path(target).name == "bindings.py" and next(calls) == 0:
            raise OSError(28, "No space left on device", str(target))
        return move(source, target)

    monkeypatch.setattr(Path, "replace", fail_once)
    assert "No space left" in xsdpress("build").stderr
    assert snapshot(project / "generated") == before


def test_a_catalogue_documents_a_schema_that_cannot_be_edited(project, xsdpress):
    write_pot(project, more='<xs:element name="x" type="xs:int"/>')
    xsdpress("translate", "--undocumented")
    entry = 'msgctxt "/pot/x"\nmsgid "(no description)"\nmsgstr "{}"'
    english = project / "locale/en.po"
    english.write_text(english.read_text().replace(entry.format(""), entry.format("The width.")))
    xsdpress("build")
    assert "x: The width." in text_of("generated/python")
    assert xsdpress("check").stdout.splitlines() == [
        'locale/pt.po: missing translation of /pot/x: "(no description)"'
    ]


def test_a_third_language_needs_catalogues_only(project, xsdpress):
    config = project / "xsdpress.toml"
    config.write_text(config.read_text().replace('["en", "pt"]', '["en", "pt", "es"]'))
    assert "locale/interface.es.po: missing translation" in xsdpress("check").stdout
    xsdpress("translate")
    translate(project / "locale/es.po", {POT: "Una maceta."})
    words = project / "locale/interface.es.po"
    words.write_text(
        words.read_text("utf-8").replace(
            '"whole number"\nmsgstr ""', '"whole number"\nmsgstr "entero"'
        ),
        "utf-8",
    )
    assert xsdpress("build").exit_code == 0
    for folder in ("generated/guides/es", "generated/site/es"):
        assert "Una maceta." in text_of(folder)
        assert "entero" in text_of(folder).lower()


def test_init_leaves_a_configuration_alone(project, xsdpress):
    before = snapshot(project)
    assert xsdpress("init", "pots.xsd").exit_code == 2
    assert snapshot(project) == before


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            'package = "p"\nshema = "pots.xsd"',
            'xsdpress.toml:2: shema: unknown key. Did you mean "schema"?',
        ),
        (
            'package = "p"\nschema = "gone.xsd"',
            "xsdpress.toml:2: schema: there is no file gone.xsd",
        ),
        (
            'package = "p"\nschema = "pots.xsd"\nroots = ["pots"]',
            'the root "pots" is not a global element',
        ),
        ('package = "p"\nschema = "pots.xsd"\nlanguages = "pt"', ":3: languages: expected a list"),
        (
            'package = "p"\n[schemas.a]\nfile = "pots.xsd"\nroot = 1',
            ":4: schemas.a.root: unknown key",
        ),
        (
            'package = "p"\n[schemas.load]\nfile = "pots.xsd"',
            ":2: schemas.load: this cannot be a module",
        ),
        ('package = "my-p"\nschema = "pots.xsd"', ':1: package: "my-p" is not a package name'),
        ('package = "json"\nschema = "pots.xsd"', "would clash"),
        ('schema = "pots.xsd"', "package: this key is required"),
        ('package = "p"', "give either"),
        ('package = "p"\nschema = pots.xsd', "xsdpress.toml:2: not valid TOML"),
        ('package = "p"\nschema = "pots.xsd"\n[site]\ncolour = "red"', ":4: site.colour"),
    ],
)
def test_a_bad_configuration_gets_one_message(tmp_path, xsdpress, text, message):
    write_pot(tmp_path)
    (tmp_path / "xsdpress.toml").write_text(text, "utf-8-sig")
    result = xsdpress("build")
    assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert message in result.stderr


def test_a_fault_in_the_projects_own_code_is_placed(project, xsdpress):
    (project / "rules.py").write_text("from .bindings import Pot\n\nPot.lid\n")
    assert "rules.py:3: AttributeError" in xsdpress("build").stderr
    (project / "rules.py").unlink()
    (project / "own/python").mkdir(parents=True)
    (project / "own/python/README.md.jinja").write_text("# Title\n{{ nothing }}\n")
    config = project / "xsdpress.toml"
    config.write_text('templates = "own"\n' + config.read_text())
    assert "README.md.jinja:2: template error" in xsdpress("build").stderr
