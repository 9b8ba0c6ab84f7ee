"""Every command takes a family."""

import json
import subprocess
from pathlib import Path

import pytest

from tests.families.schemas import (
    COMMON,
    GROWER_TEXT,
    IMPORT,
    INCLUDE,
    configure,
    element,
    in_namespace,
    root,
    write_entry,
    write_family,
)
from tests.project.test_staying_in_sync import text_of, translate
from tests.projects import write_schema
from xsdpress.cli.preview import Preview
from xsdpress.project.config import load_config

TIGHTER = COMMON.replace('value="1"', 'value="5"')


def modules(folder, settings='schemas = "xsd"'):
    configure(folder, settings)
    return [schema.name for schema in load_config(folder).schemas]


def changes(result):
    report = json.loads(result.stdout)
    found = {schema["name"]: [] for schema in report["schemas"]}
    for change in report["changes"]:
        found[change["schema"]].append(change["id"])
    return found


@pytest.mark.parametrize("sources", [["xsd"], ["xsd/*.xsd"], ["xsd/order.xsd", "xsd/bill.xsd"]])
def test_build_and_init_take_files_a_folder_or_a_pattern(tmp_path, xsdpress, sources):
    write_family(tmp_path / "xsd")
    result = xsdpress("build", *sources, "--package", "p", "--out", "out", "--only", "samples")
    assert result.exit_code == 0
    assert sorted(path.name for path in (tmp_path / "out/samples").iterdir()) == ["bill", "order"]
    assert xsdpress("init", *sources).exit_code == 0
    assert sorted(schema.name for schema in load_config().schemas) == ["bill", "order"]


def test_which_files_are_entries(tmp_path):
    folder = tmp_path / "xsd"
    write_family(folder, common=COMMON + element("seal"), names=["order"])
    by_url = '<xs:import namespace="urn:mark" schemaLocation="https://example.com/a/mark.xsd"/>'
    write_schema(folder, by_url + element("a"), in_namespace("a"), "evtTSVInício-2.1.xsd")
    write_schema(folder, element("mark"), in_namespace("mark"), "mark.xsd")
    write_schema(
        folder, '<xs:include schemaLocation="order.xsd"/>', in_namespace("order"), "all.xsd"
    )
    for name, other in [("hen", "egg"), ("egg", "hen")]:
        link = f'<xs:import namespace="urn:{other}" schemaLocation="{other}.xsd"/>'
        write_schema(folder, link + element(name), in_namespace(name), f"{name}.xsd")
    for name in ("load", "3d", "._hidden"):
        write_schema(folder, element("a"), name=f"{name}.xsd")
    expected = ["schema_3d", "egg", "evt_tsv_inicio_2_1", "hen", "schema_load", "order"]
    assert modules(tmp_path) == expected


def test_the_output_is_not_taken_for_more_schemas(tmp_path, xsdpress):
    write_family(tmp_path / "xsd")
    settings = 'schemas = "**/*.xsd"\nonly = ["python"]\nlanguages = ["en"]'
    configure(tmp_path, settings)
    assert xsdpress("build").exit_code == xsdpress("check").exit_code == 0
    assert modules(tmp_path, settings) == ["bill", "order"]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ('schemas = "nowhere/*.xsd"', "there is no XSD here"),
        ('schemas = "xsd/c*.xsd"', "no XSD here has a global element"),
        ('schemas = ["xsd/order.xsd", "xsd/gone.xsd"]', "gone.xsd: cannot read the schema"),
        ("schemas = 3", "xsdpress.toml:2: schemas: expected a list"),
        ('schemas = "xsd"\nroots = ["quote"]', 'the root "quote" is not a global element'),
        ('schemas = "xsd"\n[names]\n"/quote" = "Q"', 'the configuration names "/quote"'),
    ],
)
def test_a_wrong_family_is_explained(tmp_path, xsdpress, settings, message):
    write_family(tmp_path / "xsd")
    configure(tmp_path, settings)
    result = xsdpress("build")
    assert (result.exit_code, message in result.stderr) == (2, True)


@pytest.mark.parametrize("link", [IMPORT, INCLUDE], ids=["imported", "included"])
def test_a_shared_text_is_translated_once(tmp_path, xsdpress, link):
    write_family(tmp_path / "xsd", link)
    path = tmp_path / "xsd/bill.xsd"
    path.write_text(path.read_text().replace("xmlns:c=", "xmlns:k=").replace('"c:', '"k:'))
    # Both documents have the same key, and each its own text.
    body = root("order", text="A repeat order.")
    write_schema(tmp_path / "xsd", body, in_namespace("again"), "again.xsd")
    configure(tmp_path, 'schemas = "xsd/*.xsd"\nonly = ["guides"]')
    assert "To translate: 4." in xsdpress("translate").stdout
    done = {GROWER_TEXT: "Quem cultiva.", "The order of a nursery.": "O pedido."}
    translate(tmp_path / "xsd/locale/pt.po", done | {"The bill of a nursery.": "A fatura."})
    listed = xsdpress("translate").stdout
    assert 'missing translation of /order: "A repeat order."\nTo translate: 1.' in listed
    translate(tmp_path / "xsd/locale/pt.po", {"A repeat order.": "Outro pedido."})
    assert xsdpress("build").exit_code == xsdpress("check").exit_code == 0
    assert "Quem cultiva." in text_of("generated/guides/pt/shared-types")
    assert "Outro pedido." not in text_of("generated/guides/pt/order")


def test_each_schema_has_a_folder_for_its_own_files(tmp_path, xsdpress):
    write_family(tmp_path / "xsd")
    configure(tmp_path, 'schemas = "xsd"\nonly = ["python"]\nlanguages = ["en"]')
    (tmp_path / "xsd/helpers.py").write_text("VAT = 5\n")
    assert f"such as {Path('xsd/order/helpers.py')}" in xsdpress("build").stderr
    (tmp_path / "xsd/bill").mkdir()
    (tmp_path / "xsd/helpers.py").rename(tmp_path / "xsd/bill/helpers.py")
    assert xsdpress("build").exit_code == xsdpress("check").exit_code == 0
    assert (tmp_path / "generated/python/nursery/bill/helpers.py").is_file()


def test_serve_takes_up_a_new_entry(tmp_path, monkeypatch):
    write_family(tmp_path / "xsd", names=["order"])
    configure(tmp_path)
    monkeypatch.chdir(tmp_path)
    with Preview(0) as server:
        server.rebuild()
        server.forget(write_entry(tmp_path / "xsd", "bill"))
        server.rebuild()
    assert {"en/bill/index.html", "en/shared-types/index.html"} <= server.state.files.keys()


def test_diff_of_two_folders(tmp_path, xsdpress):
    write_family(tmp_path / "old", names=["order", "bill", "quote"])
    write_family(tmp_path / "new", names=["order", "bill", "claim"], common=TIGHTER)
    (tmp_path / "old/bill.xsd").rename(tmp_path / "old/bill-1.xsd")
    (tmp_path / "new/bill.xsd").rename(tmp_path / "new/bill-2.xsd")
    result = xsdpress("diff", "old", "new", "--format", "json")
    found = changes(result)
    assert result.exit_code == 1
    assert found["bill_2"] == ["python-module-renamed", *found["order"]]
    assert len(found["order"]) == 1
    assert (found["claim"], found["quote"]) == (["schema-added"], ["schema-removed"])
    assert list(changes(xsdpress("diff", "old", "new", "--root", "order", "--format", "json"))) == [
        "order"
    ]


@pytest.mark.parametrize("link", [IMPORT, INCLUDE])
@pytest.mark.parametrize("form", ["text", "markdown"])
def test_a_report_for_people_tells_a_shared_change_once(tmp_path, xsdpress, link, form):
    write_family(tmp_path / "old", link, names=["order", "bill", "quote"])
    write_family(tmp_path / "new", link, names=["order", "bill", "quote"], common=TIGHTER)
    write_entry(tmp_path / "new", "quote", link, more=root("offer", element("price")))
    report = xsdpress("diff", "old", "new", "--format", form).stdout.replace("`", "")
    assert (report.count("range-changed"), report.count("element-added")) == (1, 1)
    assert "bill, order, quote" in report
    assert "Also at /order/grower/plot/area, /quote/grower/plot/area." in report
    assert report.index("range-changed") < report.index("element-added")
    assert (report.count("Changes: 1."), report.count("Changes: 2.")) == (1, 1)


@pytest.mark.parametrize(
    ("folder", "options", "package"),
    [("xsd", [], "seed_trade"), ("bulbs-2", [], "bulbs_2"), ("xsd", ["--package", "sow"], "sow")],
)
def test_init_names_the_package(tmp_path, xsdpress, monkeypatch, folder, options, package):
    write_family(tmp_path / "Seed trade" / folder)
    monkeypatch.chdir(tmp_path / "Seed trade")
    assert xsdpress("init", folder, "--package", "class").exit_code == 2
    assert xsdpress("init", folder, *options).exit_code == 0
    assert load_config().package == package


def test_diff_names_classes_as_a_build_with_short_names_does(tmp_path, xsdpress):
    inner = root("bed", root("row", element("seed"), element("depth")))
    write_schema(tmp_path, root("garden", inner), name="old.xsd")
    write_schema(tmp_path, root("garden", inner.replace(element("depth"), "")), name="new.xsd")
    configure(tmp_path, 'schema = "new.xsd"\nshort-names = true')
    (change,) = json.loads(xsdpress("diff", "old.xsd", "new.xsd", "--format=json").stdout)[
        "changes"
    ]
    assert " Row.depth " in change["python"][0]


@pytest.mark.parametrize("settings", ['schemas = "xsd/*.xsd"', 'schemas = ["xsd"]', None])
def test_diff_against_a_commit(tmp_path, xsdpress, settings):
    write_family(tmp_path / "xsd", names=["order", "quote"])
    if settings:
        configure(tmp_path, settings + '\n[names]\n"/order" = "Purchase"')
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "First"]):
        subprocess.run(["git", *command], check=True, capture_output=True)
    arguments = ["diff", "--against", "HEAD", "--format", "json", *([] if settings else ["xsd"])]
    assert xsdpress(*arguments).exit_code == 0
    (tmp_path / "xsd/quote.xsd").unlink()
    write_family(tmp_path / "xsd", names=["claim"], common=TIGHTER)
    found = {name.removesuffix(".xsd"): ids for name, ids in changes(xsdpress(*arguments)).items()}
    assert (found["claim"], found["quote"]) == (["schema-added"], ["schema-removed"])
    assert len(found["order"]) == 1
