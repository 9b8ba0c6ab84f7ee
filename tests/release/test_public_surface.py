"""What commit fdad5ec released is still there. `record.py` says how it was recorded."""

import json
import shutil

import carbonxml
import pytest

from tests.release import surface
from tests.release.surface import DOCUMENTS, GENERATED, REPOSITORY, lost, read_facts, run_carbonxml

RECORDED = surface.HERE / "recorded"
each_document = pytest.mark.parametrize("name", ["cbam", "ets-request", "ets-report"])


def test_modules_names_fields_members_and_signatures_stay():
    assert lost(read_facts("python"), surface.python_surface()) == []


def test_subcommands_arguments_and_options_stay():
    assert lost(read_facts("commands"), surface.command_surface()) == []


def test_json_reports_and_finding_codes_stay():
    assert lost(read_facts("outputs"), surface.output_surface()) == []


def test_json_of_a_diff_against_git_stays(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert lost(read_facts("versioned-diff"), surface.versioned_diff_surface()) == []


def test_template_and_guide_paths_stay():
    assert lost(read_facts("paths"), surface.path_surface()) == []


def test_site_urls_stay(xsdpress, tmp_path):
    shutil.copytree(REPOSITORY / "schema", tmp_path / "schema")
    for name in ("pyproject.toml", "LICENSE"):
        shutil.copy(REPOSITORY / name, tmp_path)
    (tmp_path / "generated").mkdir()
    for name in ("names.json", ".xsdpress-files"):
        shutil.copy(GENERATED / name, tmp_path / "generated")
    result = xsdpress("build")
    assert result.exit_code == 0, result.output
    assert lost(read_facts("site"), surface.site_surface(tmp_path / "generated" / "site")) == []


@each_document
def test_default_bytes_of_dumps_and_dump_stay(name, tmp_path):
    document = carbonxml.load(DOCUMENTS / f"{name}.xml")
    released = (RECORDED / f"{name}.xml").read_bytes()
    assert carbonxml.dumps(document).encode() == released
    carbonxml.dump(document, tmp_path / "out.xml")
    assert (tmp_path / "out.xml").read_bytes() == released


@each_document
def test_json_form_stays_and_opens(name):
    xml, stored = DOCUMENTS / f"{name}.xml", RECORDED / f"{name}.json"
    assert json.loads(run_carbonxml("convert", xml)) == json.loads(stored.read_bytes())
    assert carbonxml.loads(run_carbonxml("convert", stored)) == carbonxml.load(xml)


def test_csv_starts_with_the_released_columns():
    released = (RECORDED / "cbam-columns.txt").read_text("utf-8").splitlines()
    table = run_carbonxml("convert", DOCUMENTS / "cbam.xml", "--to", "csv")
    assert table.startswith("\ufeff")
    assert table[1:].splitlines()[0].split(",")[: len(released)] == released


@pytest.mark.parametrize(
    ("current", "losses"),
    [
        ({"f": ["a", "new", "b"], "g": []}, []),
        ({"f": ["a"]}, ["f: b"]),
        ({"f": ["b", "a"]}, ["f: b"]),
        ({}, ["f"]),
    ],
)
def test_only_additions_are_allowed(current, losses):
    assert lost({"f": ["a", "b"]}, current) == losses


def test_a_required_field_may_gain_a_default_but_none_may_be_added():
    released = {"C": ["a", "b = 1", "(1 required)"]}
    assert lost(released, {"C": ["a = None", "b = 1", "(0 required)"]}) == []
    assert lost(released, {"C": ["a = None", "b = 1", "c", "(1 required)"]}) == ["C: (1 required)"]
    assert lost(released, {"C": ["a", "b = 2", "(1 required)"]}) == ["C: b = 1"]
