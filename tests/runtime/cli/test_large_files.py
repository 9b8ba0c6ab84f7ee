"""`validate` streams a large file, unless a rule needs all of it."""

import io
import sys
from importlib import import_module

import pytest

from tests.runtime.streaming.ledgers import windows_of

LETTER = (
    '<Letter xmlns="urn:post:2">\n<To>a</To>\n'
    + "<!-- a line -->\r\n" * 100
    + "<To>b</To></Letter>"
)


@pytest.mark.parametrize("layout", ["text", "json"])
def test_the_output_is_the_same(shop, run, order, tmp_path, layout):
    (tmp_path / "letter.xml").write_bytes(LETTER.encode())
    order("free.xml", *[1] * 50, 0)
    order("bad.xml", *[1] * 50, "x")
    whole = run("validate", ".", "--format", layout)
    with windows_of(shop, 100):
        streamed = run("validate", ".", "--format", layout)
    assert (streamed.exit_code, streamed.output) == (1, whole.output)
    assert "shop.free" in streamed.output


def test_the_limits(shop, run):
    with windows_of(shop, 100):
        for option in ("--max-stream-bytes", "--max-bytes"):
            result = run("validate", "-", option, "1000", stdin=LETTER)
            assert f"({option[2:].replace('-', '_')})" in result.output


def test_a_terminal_shows_progress(shop, tmp_path, monkeypatch):
    path = tmp_path / "letter.xml"
    path.write_text(f'<Letter xmlns="urn:post:2"><To>{"a" * 2_100_000}</To></Letter>')
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    monkeypatch.setattr(sys, "stderr", terminal)
    program = import_module(f"{shop.__name__}._runtime.cli").program(shop._package)
    with windows_of(shop, 1000):
        assert program.main(["validate", str(path)], standalone_mode=False) == 0
    shown = [part for part in terminal.getvalue().split("\r") if part.strip()]
    assert shown == [f"Checked {done} of 2 MB" for done in range(3)]
    assert terminal.getvalue().endswith(" \r")
