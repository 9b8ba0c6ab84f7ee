"""Follows the tutorial: runs its commands and its code, and makes its edits."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).parent.parent
TUTORIAL = (REPOSITORY / "docs/tutorial.md").read_text("utf-8")
ENVIRONMENT = os.environ | {
    "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
    # Stands for `pip install ./generated/python`.
    "PYTHONPATH": "generated/python",
    "GIT_CONFIG_GLOBAL": os.devnull,
    "GIT_AUTHOR_NAME": "test",
    "GIT_AUTHOR_EMAIL": "test@example.com",
    "GIT_COMMITTER_NAME": "test",
    "GIT_COMMITTER_EMAIL": "test@example.com",
}


def run_commands(block, folder):
    """Each `$` line is run, and must print the lines that follow it."""
    for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
        line, *shown = step.splitlines()
        command, _, status = line.partition("# exits with ")
        done = subprocess.run(
            command, shell=True, cwd=folder, env=ENVIRONMENT, capture_output=True, text=True
        )
        assert done.returncode == int(status or 0), command + done.stdout + done.stderr
        for text in shown:
            assert text in done.stdout, command


def run_python(block, folder):
    subprocess.run([sys.executable, "-c", block], cwd=folder, env=ENVIRONMENT, check=True)


def apply_edits(block, folder):
    heading, _, edits = block.partition("\n")
    path = folder / heading.removeprefix("--- ")
    text = path.read_text("utf-8")
    for edit in edits.strip("\n").split("\n\n"):
        lines = edit.splitlines()
        before = "\n".join(line[1:] for line in lines if line[0] != "+")
        after = "\n".join(line[1:] for line in lines if line[0] != "-")
        assert text.count(before) == 1, before
        text = text.replace(before, after)
    path.write_text(text, "utf-8")


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_the_tutorial_works_from_start_to_end(tmp_path):
    shutil.copy(REPOSITORY / "examples/order.xsd", tmp_path)
    actions = {"console": run_commands, "python": run_python, "diff": apply_edits}
    for kind, block in re.findall(r"^```(\w+)\n(.*?)^```", TUTORIAL, re.M | re.S):
        actions[kind](block, tmp_path)
    assert "Pedido de compra" in (tmp_path / "generated/site/pt/index.html").read_text("utf-8")
    assert "bag" in (tmp_path / "CHANGES.md").read_text("utf-8")
