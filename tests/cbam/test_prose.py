"""The code in the README, the pages and the manual runs, and their Python type-checks."""

import csv
import os
import re
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import carbonxml
import pytest
from carbonxml import cbam

from tests.cbam.test_annual import quarter
from tests.projects import fresh_name, import_built
from xsdpress.project.config import Config, SchemaConfig

REPOSITORY = Path(__file__).parents[2]
FOLDER = REPOSITORY / "schema" / "cbam"
INSTALLED = str(Path(carbonxml.__file__).parents[1])
README = FOLDER / "package.md"


def blocks(path, language="python"):
    return re.findall(rf"^```{language}\n(.*?)^```$", path.read_text("utf-8"), re.M | re.S)


PAGES = [page for page in sorted(FOLDER.glob("pages/*/*.md")) if blocks(page)]


def run(path):
    for block in blocks(path):
        exec(compile(block, str(path), "exec"), {})


def test_the_readme_builds_a_clean_document_from_nothing(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    run(README)
    assert cbam.validate("q1.xml").findings == ()
    assert capsys.readouterr().out == "SLAB-250 1.690 tCO2e/t\nTrue\n"


@pytest.mark.parametrize(
    "page",
    sorted(FOLDER.glob("pages/*/python.md")),
    ids=lambda page: f"{page.parent.name}/{page.name}",
)
def test_a_pages_code_runs_and_prints_what_the_page_shows(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    run(page)
    assert capsys.readouterr().out == "".join(blocks(page, "text"))
    assert {cbam.validate(file).findings for file in tmp_path.glob("*.xml")} == {()}


@pytest.mark.parametrize(
    ("language", "folder", "delimiter", "average"),
    [("en", "received", ",", "1.25"), ("pt", "recebidos", ";", "1,25")],
)
def test_the_recipe_for_a_year_writes_a_spreadsheet(
    language, folder, delimiter, average, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    Path(folder).mkdir()
    cbam.dump(quarter(1, "100", "2.0", name="=1+1"), f"{folder}/q1.xml")
    cbam.dump(quarter(2, "300", "1.0", name="=1+1"), f"{folder}/q2.xml")
    Path(folder, "q3.xml").write_text("<broken")
    run(FOLDER / "pages" / language / "from-2026.md")
    assert "q3.xml" in capsys.readouterr().out
    (written,) = tmp_path.glob("*.csv")
    (row,) = csv.DictReader(written.read_text("utf-8-sig").splitlines(), delimiter=delimiter)
    assert (row["product_id"], row["direct_specific"]) == ("'=1+1", average)
    assert row["problems"] == "no-file Q3 Q4"


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_commands_of_getting_started_work(language, tmp_path):
    page = FOLDER / "pages" / language / "getting-started.md"
    for command in re.findall(r"(?:^|`)(carbonxml [^`\n]+)", page.read_text("utf-8"), re.M):
        command, _, target = command.partition(" > ")
        if command.split()[1] == "serve":
            command += " --help"  # It would run until it is stopped.
        done = subprocess.run(
            [sys.executable, "-m", *command.split()],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": INSTALLED},
            capture_output=True,
        )
        assert done.returncode == 0, (command, done.stdout, done.stderr)
        if target:
            (tmp_path / target).write_bytes(done.stdout)
    with (tmp_path / "q1.csv").open(encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file, delimiter=";" if language == "pt" else ",")
    total = "20956,00" if language == "pt" else "20956.00"
    assert (row["direct_determination"], row["total_tco2e"]) == ("01", total)


def test_every_block_passes_strict_type_checking(tmp_path):
    assert {page.parent.name for page in PAGES} == {"en", "pt"}
    for number, block in enumerate(block for path in [README, *PAGES] for block in blocks(path)):
        (tmp_path / f"block_{number}.py").write_text(block, "utf-8")
    checked = subprocess.run(
        [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", "."],
        cwd=tmp_path,
        env=os.environ | {"MYPYPATH": INSTALLED},
        capture_output=True,
        text=True,
    )
    assert checked.returncode == 0, checked.stdout + checked.stderr


def test_the_manuals_example_builds_and_does_what_it_says(tmp_path):
    manual = REPOSITORY / "docs" / "rules.md"
    sources = [*blocks(manual, "xml"), *blocks(manual)]
    for name, source in zip(["order.xsd", "rules.py", "helpers.py"], sources, strict=True):
        (tmp_path / name).write_text(source, "utf-8")
    schemas = (SchemaConfig(file=tmp_path / "order.xsd", folder=tmp_path),)
    orders = import_built(
        Config(
            file=tmp_path / "xsdpress.toml",
            package=fresh_name(),
            out=tmp_path / "out",
            schemas=schemas,
        )
    )
    order = orders.complete(orders.Order(price=[Decimal("1.5"), Decimal(2)]))
    assert list(orders.rows(order)) == [{"line": 1, "price": 1.5}, {"line": 2, "price": 2}]
    assert orders.validate(orders.dumps(order).encode()).findings == ()
    order.total = Decimal(4)
    (finding,) = orders.validate(orders.dumps(order).encode()).findings
    assert (finding.path, finding.message) == (
        "/Order/Total",
        "The total is 4, but the prices give 3.5. Write 3.5.",
    )
