"""The code in the README and the pages runs, prints what it says and type-checks."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import carbonxml
import pytest

from tests.ets.documents import edited, findings
from tests.ets.outline import SCHEMA

PACKAGE = str(Path(carbonxml.__file__).parents[1])
TEXTS = [SCHEMA / "package.md", *sorted(SCHEMA.glob("pages/*/*.md"))]


def blocks(path, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", path.read_text("utf-8"), re.M | re.S)


@pytest.mark.parametrize(
    "path",
    [path for path in TEXTS if blocks(path, "python")],
    ids=lambda path: f"{path.parent.name}/{path.name}",
)
def test_each_block_prints_what_its_comments_say(path, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("plan.xml").write_bytes(edited("EUETSRequest-combustion-plant"))
    Path("report.xml").write_bytes(edited("EUETSReport-combustion-plant"))
    for block in blocks(path, "python"):
        exec(compile(block, str(path), "exec"), {})
        promised = re.findall(r"print\(.*\)  # (.*)", block)
        assert promised
        assert capsys.readouterr().out.splitlines()[: len(promised)] == promised


def test_every_block_passes_strict_type_checking(tmp_path):
    distinct = sorted({block for path in TEXTS for block in blocks(path, "python")})
    for number, block in enumerate(distinct):
        (tmp_path / f"block_{number}.py").write_text(block, "utf-8")
    checked = subprocess.run(
        [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", "."],
        cwd=tmp_path,
        env=os.environ | {"MYPYPATH": PACKAGE},
        capture_output=True,
        text=True,
    )
    assert checked.returncode == 0, checked.stdout + checked.stderr


def test_the_commands_work(tmp_path):
    commands = dict.fromkeys(
        command
        for path in TEXTS
        for command in re.findall(r"(?:^|`)carbonxml ([^`\n]+)", path.read_text("utf-8"), re.M)
    )
    assert commands
    for command in commands:
        arguments, _, target = command.partition(" > ")
        done = subprocess.run(
            [sys.executable, "-B", "-m", "carbonxml", *shlex.split(arguments)],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": PACKAGE},
            capture_output=True,
        )
        assert done.returncode == 0, (command, done.stdout, done.stderr)
        if target:
            (tmp_path / target).write_bytes(done.stdout)


def test_the_slips_in_getting_started_give_the_findings_it_describes():
    def codes(changes):
        found = findings("EUETSReport-combustion-plant", changes)
        return {finding.code: finding.severity for finding in found}

    assert codes({"Emissions": "428652"}) == {
        "ets.source-emissions": "warning",
        "ets.installation-total": "warning",
    }
    assert codes({"SourceStreamReference": "Coal"})["ets.source-stream-reference"] == "error"
