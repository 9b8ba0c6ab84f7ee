import json
import subprocess

import pytest
from markdown_it import MarkdownIt

from tests.diff.pairs import element, restricted, root, sequence, simple
from tests.projects import write_schema

HOLDER = root(sequence(element("v", type="V")))
INCLUDING = '<xs:include schemaLocation="../common/codes%20list.xsd"/>' + HOLDER


def codes(*values):
    return simple(restricted("string", *values))


@pytest.fixture
def pair(tmp_path):
    def write(old, new):
        return [
            write_schema(tmp_path, body, name=n) for body, n in ((old, "a.xsd"), (new, "b.xsd"))
        ]

    return write


def test_the_json(xsdpress, pair):
    result = xsdpress(
        "diff", *pair(HOLDER + codes("a", "b"), HOLDER + codes("a")), "--format", "json"
    )
    report = json.loads(result.stdout)
    assert (result.exit_code, report["bump"]) == (1, "major")
    assert report["changes"] == [
        {
            "id": "code-removed",
            "path": "/r/v",
            "message": "Enumeration values removed: b.",
            "breaks": ["documents", "python"],
            "certain": True,
            "witnesses": {"documents": "<r>\n  <v>b</v>\n</r>"},
            "also_at": [],
            "python": ["Members gone: V.B."],
            "schema": "b.xsd",
        }
    ]


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ((), 0),
        (("--fail-on", "python, readers"), 1),
        (("--fail-on", "none"), 0),
        (("--fail-on", "all"), 2),
    ],
)
def test_what_fails(xsdpress, pair, options, status):
    files = pair(HOLDER + codes("a"), HOLDER + codes("a", "b"))
    assert xsdpress("diff", *files, *options).exit_code == status


def test_a_possible_break_fails_and_says_so(xsdpress, pair):
    result = xsdpress("diff", *pair(*(root(sequence(element("a", 0, 10**n))) for n in (9, 8))))
    assert result.exit_code == 1
    assert "possibly breaking for documents (may not be backward compatible)" in result.stdout


def test_portuguese(xsdpress, pair):
    result = xsdpress("diff", *pair(HOLDER + codes("a", "b"), HOLDER + codes("a")), "--lang", "pt")
    assert "Valores de enumeração removidos: b." in result.stdout


def test_markdown_keeps_text_as_text_and_folds_witnesses(xsdpress, pair):
    hostile = ["&lt;b>*x*&lt;/b>", "``` [a](b)", "one&#10;# two", "&lt;/details>"]
    files = pair(HOLDER + codes(*hostile, "a"), HOLDER + codes("a"))
    html = MarkdownIt().render(xsdpress("diff", *files, "--format", "markdown").stdout)
    assert "<code>&lt;b&gt;*x*&lt;/b&gt;</code>, <code>``` [a](b)</code>" in html
    assert html.count("<details>") == html.count("</details>") == 1
    assert not any(tag in html for tag in ("<b>", "<a ", "<em>", "<h1>"))


def test_a_long_witness_is_shortened_for_people(xsdpress, pair):
    files = pair(*(root(sequence(element("a", 0, most))) for most in (999, 99)))
    assert "<!-- … × 100 -->" in xsdpress("diff", *files).stdout
    report = json.loads(xsdpress("diff", *files, "--format", "json").stdout)
    assert report["changes"][0]["witnesses"]["documents"].count("<a") == 100


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["a.xsd"], "Give OLD.xsd and NEW.xsd"),
        (["a.xsd", "gone.xsd"], "gone.xsd: cannot read"),
        (
            ["a.xsd", "b.xsd", "--root", "rr"],
            '"rr" is not a global element of either schema. Try: r',
        ),
        (["a.xsd", "b.xsd", "--lang", "xx"], 'no catalogue for "xx"'),
        (["a.xsd", "--against", "main"], "needs a git repository"),
    ],
)
def test_bad_input(xsdpress, pair, arguments, message):
    pair(root(""), root(""))
    result = xsdpress("diff", *arguments)
    assert result.exit_code == 2
    assert message in result.stderr


def git(folder, *arguments):
    identity = ["-c", "user.name=Tests", "-c", "user.email=tests@example.com"]
    command = ["git", "-C", folder, *identity, "-c", "commit.gpgsign=false", *arguments]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def commit(folder):
    git(folder, "add", ".")
    git(folder, "commit", "-m", "Release")


@pytest.fixture
def project(tmp_path, monkeypatch, xsdpress):
    """In a subfolder of its repository, with an include from outside that folder."""
    folder = tmp_path / "project"
    write_schema(folder, INCLUDING, 'version="1.2.0"', "one.xsd")
    write_schema(tmp_path, codes("a", "b"), name="common/codes list.xsd")
    write_schema(folder, '<xs:element name="n" type="xs:int"/>', name="two/two.xsd")
    tables = '[schemas.one]\nfile = "one.xsd"\n[schemas.two]\nfile = "two/two.xsd"\n'
    (folder / "xsdpress.toml").write_text(f'package = "things"\n{tables}')
    git(tmp_path, "init")
    commit(tmp_path)
    monkeypatch.chdir(folder)
    return folder


def against(xsdpress, *arguments):
    return json.loads(xsdpress("diff", "--against", "HEAD", "--format", "json", *arguments).stdout)


def replace_in(path, old, new):
    path.write_text(path.read_text().replace(old, new))


def test_no_change_against_a_commit(xsdpress, project):
    assert (against(xsdpress)["bump"], against(xsdpress)["changes"]) == ("none", [])


@pytest.mark.parametrize(
    ("version", "enough"), [("1.2.0", False), ("1.2.1", False), ("1.3", True), ("next", None)]
)
def test_the_version_is_checked(xsdpress, project, version, enough):
    write_schema(project.parent, codes("a", "b", "c"), name="common/codes list.xsd")
    replace_in(project / "one.xsd", "1.2.0", version)
    status = git(project, "status", "--porcelain")
    report = against(xsdpress)
    assert [(c["schema"], c["id"]) for c in report["changes"]] == [("one", "code-added")]
    assert (report["bump"], report["schemas"][0]["version"]["enough"]) == ("minor", enough)
    text = xsdpress("diff", "--against", "HEAD", "one.xsd").stdout
    assert ("should be at least 1.3.0" in text) == (enough is False)
    assert git(project, "status", "--porcelain") == status


def test_a_new_and_a_removed_schema(xsdpress, project):
    write_schema(project, '<xs:element name="m" type="xs:int"/>', name="three/three.xsd")
    replace_in(project / "xsdpress.toml", "two", "three")
    found = [
        (c["schema"], c["id"], c["breaks"], c["certain"]) for c in against(xsdpress)["changes"]
    ]
    assert found == [
        ("three", "schema-added", [], True),
        ("two", "schema-removed", ["documents", "python"], True),
    ]


def test_a_moved_file_and_a_renamed_module(xsdpress, project):
    (project / "one.xsd").rename(project / "first.xsd")
    replace_in(project / "xsdpress.toml", "one.xsd", "first.xsd")
    replace_in(project / "xsdpress.toml", "schemas.two", "schemas.second")
    (change,) = against(xsdpress)["changes"]
    assert change["message"] == "The module things.two is now called things.second."


def test_each_side_has_its_own_names(xsdpress, project):
    (project / "generated").mkdir()
    (project / "generated/names.json").write_text('{"one": {"class V": "VType"}}')
    commit(project)
    assert against(xsdpress)["changes"] == []
    replace_in(project / "xsdpress.toml", '"one.xsd"', '"one.xsd"\nnames = { V = "Grade" }')
    (change,) = against(xsdpress)["changes"]
    assert change["message"] == "The class VType is now called Grade."


def test_locations_come_from_the_configuration(xsdpress, project):
    url = "https://schemas.example.com/codes.xsd"
    replace_in(project / "one.xsd", "../common/codes%20list.xsd", url)
    with (project / "xsdpress.toml").open("a") as file:
        file.write(f'[locations]\n"{url}" = "../common/codes list.xsd"\n')
    commit(project)
    write_schema(project.parent, codes("a"), name="common/codes list.xsd")
    assert [change["id"] for change in against(xsdpress)["changes"]] == ["code-removed"]
    assert xsdpress("diff", "one.xsd", "one.xsd").stdout == "No changes.\n"


def test_errors_name_the_commit(xsdpress, project):
    replace_in(project / "two/two.xsd", "xs:int", "xs:nothing")
    commit(project)
    replace_in(project / "two/two.xsd", "xs:nothing", "xs:int")
    assert "error: HEAD:project/two/two.xsd:2: " in xsdpress("diff", "--against", "HEAD").stderr
    assert '"v9" is not a commit' in xsdpress("diff", "--against", "v9").stderr


def test_no_git(xsdpress, project, monkeypatch):
    monkeypatch.setenv("PATH", str(project))
    result = xsdpress("diff", "--against", "HEAD")
    assert (result.exit_code, "git is not installed" in result.stderr) == (2, True)


def test_a_schema_that_was_never_committed_is_new(xsdpress, project):
    git(project, "rm", "--cached", "two/two.xsd")
    git(project, "commit", "-m", "Forget a file")
    assert [(c["schema"], c["id"]) for c in against(xsdpress)["changes"]] == [
        ("two", "schema-added")
    ]
