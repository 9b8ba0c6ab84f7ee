"""Building some parts of the output, and choosing its languages."""

import pytest

from tests.project.test_staying_in_sync import snapshot, text_of, write_pot

ALONE = ("build", "pots.xsd", "--package", "pots", "--out", "out")


def contents(folder):
    return {path.relative_to(folder): data for path, (data, _) in snapshot(folder).items()}


def test_each_part_alone_is_what_the_whole_build_makes(tmp_path, xsdpress):
    write_pot(tmp_path)
    assert xsdpress(*ALONE[:-1], "whole").exit_code == 0
    for part in ("python", "guides", "samples", "site"):
        assert not (tmp_path / "out" / part).exists()
        assert xsdpress(*ALONE, "--only", part).exit_code == 0
        assert contents(tmp_path / "out" / part) == contents(tmp_path / "whole" / part)
    assert contents(tmp_path / "out") == contents(tmp_path / "whole")


def test_the_other_parts_are_left_as_they_are(tmp_path, xsdpress):
    write_pot(tmp_path)
    xsdpress("init", "pots.xsd")
    xsdpress("build")
    before = snapshot(tmp_path / "generated/guides") | snapshot(tmp_path / "generated/site")
    write_pot(tmp_path, depth="How deep.")
    assert xsdpress("build", "--only", "python,samples").exit_code == 0
    assert "How deep." in text_of("generated/python")
    assert snapshot(tmp_path / "generated/guides") | snapshot(tmp_path / "generated/site") == before
    assert "structure.md: stale" in xsdpress("check").stdout
    assert xsdpress("build").exit_code == 0
    assert "How deep." in text_of("generated/guides")


def test_check_compares_only_the_configured_parts(tmp_path, xsdpress):
    write_pot(tmp_path)
    settings = 'package = "pots"\nschema = "pots.xsd"\nlanguages = ["en"]\nonly = ["python"]\n'
    (tmp_path / "xsdpress.toml").write_text(settings)
    assert xsdpress("build").exit_code == xsdpress("check").exit_code == 0
    assert not (tmp_path / "generated/guides").exists()


def test_the_languages_option(tmp_path, xsdpress):
    write_pot(tmp_path)
    assert xsdpress(*ALONE, "--languages", "hu,en", "--only", "guides").exit_code == 0
    assert sorted(path.name for path in (tmp_path / "out/guides").iterdir()) == ["en", "hu"]


@pytest.mark.parametrize(
    ("option", "value", "message"),
    [
        ("--only", "docs", "python, guides, samples, site"),
        ("--only", "", "python, guides, samples, site"),
        ("--languages", "en,../x", "not a language tag"),
        ("--languages", "en,en", "each just once"),
    ],
)
def test_a_wrong_value_is_refused(xsdpress, option, value, message):
    result = xsdpress(*ALONE, option, value)
    assert result.exit_code == 2
    assert message in result.stderr
