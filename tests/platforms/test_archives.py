"""A generated package does not need its files to be on the disk."""

import os
import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import carbonxml

PACKAGE = Path(carbonxml.__file__).parent
PROGRAM = Path(__file__).with_name("program.py")


def test_it_runs_from_a_zip_archive(tmp_path):
    archive = shutil.make_archive(tmp_path / "library", "zip", PACKAGE.parent, PACKAGE.name)
    done = subprocess.run(
        [sys.executable, PROGRAM, PACKAGE],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": archive},
        capture_output=True,
    )
    assert done.stdout.strip().endswith(b"Everything is there."), done.stderr


def test_the_runtime_reaches_its_files_only_as_resources():
    """A Path made from `__file__` works in a folder, and fails in an archive."""
    modules = (PACKAGE / "_runtime").rglob("*.py")
    users = [path.name for path in modules if re.search(rb"__(file|path)__", path.read_bytes())]
    assert users == ["resources.py"]


def test_the_hook_for_pyinstaller_lists_whatever_is_added(tmp_path):
    package = shutil.copytree(PACKAGE, tmp_path / PACKAGE.name)
    (package / "_runtime/new").mkdir()
    for name in ("__init__.py", "lazy.py", "page.css"):
        (package / "_runtime/new" / name).touch()
    hook = runpy.run_path(str(package / "_pyinstaller/hook-carbonxml.py"))
    assert {"carbonxml._runtime.new", "carbonxml._runtime.new.lazy"} <= {*hook["hiddenimports"]}
    added = (str(package / "_runtime/new/page.css"), str(Path("carbonxml/_runtime/new")))
    assert added in hook["datas"]
