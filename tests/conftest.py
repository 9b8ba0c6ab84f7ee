import sys
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from xsdpress.cli import main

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
