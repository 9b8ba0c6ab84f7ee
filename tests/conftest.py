import sys
from dataclasses import replace
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from xsdpress.cli import main
from xsdpress.project.build import build
from xsdpress.project.config import load_config

REPOSITORY = Path(__file__).parent.parent
sys.path.insert(0, str(REPOSITORY / "generated" / "python"))

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")


@pytest.fixture
def xsdpress(tmp_path, monkeypatch):
    """Runs the command in `tmp_path`. A traceback fails the test."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(
        main, list(map(str, arguments)), catch_exceptions=False
    )


@pytest.fixture(scope="session")
def our_site(tmp_path_factory):
    """The folder of this repository's site, which git does not keep."""
    folder = tmp_path_factory.mktemp("ours")
    for name, data in build(replace(load_config(REPOSITORY), only=("site",))).files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return folder / "site"
