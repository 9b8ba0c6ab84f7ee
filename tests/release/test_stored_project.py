"""`project/` is as commit fdad5ec left it, and must keep working unchanged. Never edit it.

Of its output only `names.json` and `.xsdpress-files` are kept. The code `half-shade` was added
after `HALF SHADE` and is listed before it, so only `names.json` keeps their Python names apart.
"""

import contextlib
import json
import shutil

import pytest

from tests.release.surface import PROJECT, run_python, run_xsdpress

XML = PROJECT / "documents" / "order.xml"
JSON = PROJECT / "documents" / "order.json"

PROGRAM = """
import sys
from decimal import Decimal

import nursery

order = nursery.load(sys.argv[1], nursery.SeedOrder)
assert order.reference == "N-0042"
assert order.customer == "Horta & Pomar São João"
assert order.total == 15
first, second = order.tray
assert isinstance(first, nursery.SeedTray)
assert first.price.value == Decimal("4.50")
assert first.light is nursery.Light.HALF_SHADE
assert first.light.value == "HALF SHADE"
assert second.light is nursery.Light.HALF_SHADE_2
assert second.light.value == "half-shade"
assert nursery.plants(order) == 15
sys.stdout.buffer.write(nursery.dumps(order).encode())
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A built copy of the project, in which an earlier build and its owner each left a file."""
    folder = shutil.copytree(PROJECT, tmp_path_factory.mktemp("stored") / "project")
    output = folder / "generated"
    (output / "samples").mkdir()
    (output / "samples" / "minimal.xml").write_text("<old/>")
    (output / "notes.txt").write_text("mine")
    with contextlib.chdir(folder):
        run_xsdpress("build")
    return folder


def nursery(built, *arguments, status=0):
    packages = built / "generated" / "python"
    return run_python("-m", "nursery", *arguments, packages=packages, status=status)


def text_of(built, path):
    return (built / "generated" / path).read_text("utf-8")


def test_check_passes_after_a_build(built):
    with contextlib.chdir(built):
        run_xsdpress("check")


def test_python_names_stay(built):
    released = json.loads((PROJECT / "generated" / "names.json").read_bytes())
    current = json.loads(text_of(built, "names.json"))
    for schema, names in released.items():
        assert names.items() <= current[schema].items()


def test_the_list_of_files_says_what_may_be_replaced(built):
    assert "<Order" in text_of(built, "samples/minimal.xml")
    assert text_of(built, "notes.txt") == "mine"


def test_released_outputs_are_still_written(built):
    listed = (PROJECT / "generated" / ".xsdpress-files").read_text("utf-8").splitlines()[1:]
    public = [path for path in listed if "/_" not in path]
    assert "samples/spring.xml" in public
    assert [path for path in public if not (built / "generated" / path).is_file()] == []


def test_a_program_reads_and_writes_the_stored_document(built):
    written = run_python("-c", PROGRAM, XML, packages=built / "generated" / "python")
    assert written == XML.read_bytes()


def test_the_stored_documents_convert_to_each_other(built, tmp_path):
    assert json.loads(nursery(built, "convert", XML)) == json.loads(JSON.read_bytes())
    nursery(built, "convert", JSON, "-o", tmp_path / "order.xml")
    assert json.loads(nursery(built, "convert", tmp_path / "order.xml")) == json.loads(
        JSON.read_bytes()
    )


def test_the_rule_runs_and_is_translated(built, tmp_path):
    nursery(built, "validate", XML)
    wrong = tmp_path / "wrong.xml"
    wrong.write_bytes(XML.read_bytes().replace(b">15<", b">16<"))
    report = nursery(built, "validate", wrong, "--format", "json", "--lang", "pt", status=1)
    (finding,) = json.loads(report)["files"][0]["findings"]
    assert (finding["code"], finding["path"]) == ("nursery.total", "/Order/Total")
    assert finding["message"] == "O total é 16, mas as bandejas têm 15."


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("guides/pt/structure.md", "Quantas mudas há na bandeja."),
        ("guides/pt/samples.md", "Plantio de primavera"),
        ("guides/pt/ordering.md", "Diga quantas mudas"),
        ("guides/en/structure.md", "Commercial"),
        ("samples/spring.xml", "Community garden"),
        ("samples/complete.xml", "Hillside allotments"),
        ("site/en/ordering.html", 'id="trays"'),
        ("site/en/index.html", "Prices exclude delivery."),
        ("site/en/index.html", "Nursery orders"),
        ("site/pt/index.html", "Traduzido por um modelo de linguagem."),
        ("site/sitemap.xml", "https://nursery.example/docs/en/"),
        ("site/assets/custom.css", "letter-spacing: 0.02em"),
        ("site/assets/note.txt", "Seedlings"),
    ],
)
def test_what_the_project_says_reaches_the_output(built, path, text):
    assert text in text_of(built, path)
