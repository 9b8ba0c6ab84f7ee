import json
import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest


def process(shop, *arguments, **environment):
    path = str(Path(shop.__file__).parent.parent)
    return subprocess.Popen(
        [sys.executable, "-m", shop.__name__, *map(str, arguments)],
        env=os.environ | {"PYTHONPATH": path} | environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )


def test_a_finding_has_its_place_its_path_and_the_offending_line(run, order):
    order("a.xml", "1,5")
    result = run("validate", "a.xml")
    first, *rest = result.stdout.splitlines()
    assert first.startswith('a.xml:2: error value.type Price cannot be "1,5".')
    assert rest == [
        "    /Order/Line[1]/Price",
        "    2 | <Line><Name>tea</Name><Price>1,5</Price></Line>",
        "Files that pass: 0 of 1. Errors: 1. Warnings: 0.",
    ]
    assert (result.exit_code, result.stderr) == (1, "")


def test_warnings_fail_only_when_strict(run, order):
    order("a.xml", 0)
    assert [run("validate", "a.xml", *more).exit_code for more in ([], ["--strict"])] == [0, 1]


def test_json_and_standard_input(run, order):
    result = run("validate", "-", "--format=json", stdin=order("a.xml", 0).read_bytes())
    finding = {
        "severity": "warning",
        "code": "shop.free",
        "line": 2,
        "path": "/Order/Line[1]/Price",
        "message": "tea is free.",
    }
    file = {
        "file": "<stdin>",
        "ok": True,
        "findings": [finding],
        "truncated": False,
        "failure": None,
    }
    assert json.loads(result.stdout) == {"ok": True, "files": [file]}


def test_no_bad_file_stops_the_rest(run, order, tmp_path):
    order("in/b/z.XML", 1)
    order("in/a.xml", 1, name="crash")
    order("in/notes.txt", 1)
    (tmp_path / "in" / "c.xml").write_bytes(b"PK\x03\x04\0")
    (tmp_path / "empty").mkdir()
    result = run("validate", "gone.xml", "empty", "in", "--format=json")
    files = json.loads(result.stdout)["files"]
    assert [(Path(f["file"]).name, f["ok"], bool(f["failure"])) for f in files] == [
        ("gone.xml", False, True),
        ("empty", False, True),
        ("a.xml", False, True),
        ("z.XML", True, False),
        ("c.xml", False, False),
    ]
    assert result.exit_code == 2
    assert "a.xml: The check stopped on an error in the program: KeyError" in result.stderr


def test_related_documents(run, order):
    order("new.xml", 1, 2), order("old.xml", 1), order("bad.xml", "x")
    assert "shop.longer" in run("validate", "new.xml", "--related", "old.xml").stdout
    for related, words in (("bad.xml", "bad.xml:2: error value.type"), ("gone", "no such file")):
        result = run("validate", "new.xml", "--related", related)
        assert (result.exit_code, result.stdout) == (2, "")
        assert words in result.stderr


@pytest.mark.parametrize(
    ("option", "words"),
    [
        ("--max-bytes=9", "limit.size"),
        ("--max-depth=2", "limit.depth"),
        ("--max-findings=1", "more findings"),
        ("--lang=pt_BR", "não pode ser"),
    ],
)
def test_options(run, order, option, words):
    order("a.xml", "x", "y")
    assert words in run("validate", "a.xml", option).stdout


def test_an_unknown_language_cannot_run(run, order):
    result = run("validate", str(order("a.xml", 1)), "--lang=xx")
    assert result.exit_code == 2
    assert "it has en, pt" in result.stderr


def test_one_long_line_is_clipped_around_the_fault_and_cannot_steer_the_terminal(run, order):
    path = order("a.xml", *[1] * 500, "x\u009b2J", *[1] * 500)
    path.write_bytes(path.read_bytes().replace(b"\n", b""))
    excerpt = run("validate", "a.xml").stdout.splitlines()[2]
    assert excerpt.startswith("    1 | …ine><Name>tea</Name><Price>x\\u009b2J</Price>")
    assert len(excerpt) < 140


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (
            "<Order/>",
            "document.namespace Order is in no namespace but must be in the namespace"
            ' "urn:sales:2". Write xmlns=',
        ),
        ('<Order xmlns="urn:sales:1"/>', "another version"),
        ("<html/>", "document.kind This document is html, where Order or Letter is expected."),
        ('<Envelope><Order xmlns="urn:sales:2"/></Envelope>', "There is one Order inside it"),
    ],
)
def test_another_root(run, document, words):
    assert words in run("validate", "-", stdin=document).stdout


def test_the_module_that_reads_another_kind_is_named(shop):
    (finding,) = shop.sales.validate(b'<Letter xmlns="urn:post:2"/>').findings
    assert finding.message.endswith(f"Read it with {shop.__name__}.post.")


def test_several_processes_give_what_one_does(shop, run, order, monkeypatch):
    batch = import_module(f"{shop.__name__}._runtime.cli.batch")
    paths = [str(order(f"in/{number:02}.xml", [1, 0, "x"][number % 3])) for number in range(20)]
    order("in/10.xml", 1, name="crash")
    alone = run("validate", "in", "--related", paths[0])
    monkeypatch.setattr(batch, "cores", lambda: 2)
    assert batch.worker_count(paths) == 1
    monkeypatch.setattr(batch, "_START", 1)
    assert batch.worker_count(paths) == 2
    monkeypatch.syspath_prepend(Path(shop.__file__).parent.parent)
    monkeypatch.setattr(batch.Checker, "check", None)  # So this process cannot stand in for them.
    together = run("validate", "in", "--related", paths[0])
    assert (together.output, together.exit_code) == (alone.output, 2)


def test_progress_shows_on_a_terminal_and_is_wiped(shop, capsys, monkeypatch):
    listing = import_module(f"{shop.__name__}._runtime.cli.printing")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    with listing.Progress(shop._package.translator("en"), 2) as progress, progress.step():
        pass
    assert capsys.readouterr().err.endswith(f"\rChecked 1 of 2\r{' ' * 14}\r")


def test_an_ascii_console_gets_escapes_and_one_file_no_pool(shop, order):
    arguments = ("validate", order("a.xml", "x"), "--lang=pt")
    out, imports = process(
        shop, *arguments, PYTHONIOENCODING="ascii", PYTHONPROFILEIMPORTTIME="1"
    ).communicate()
    assert rb"n\xe3o pode" in out
    assert b"lxml" in imports
    assert b"multiprocessing" not in imports


@pytest.mark.parametrize("command", [["validate", "--max-findings=9000"], ["convert"]])
def test_a_closed_pipe_ends_it_quietly(shop, order, command):
    with process(shop, *command, order("a.xml", *[0] * 3000)) as running:
        running.stdout.read(10)
        running.stdout.close()
        assert (running.stderr.read(), running.wait()) == (b"", 2)


def test_version(shop, run):
    assert run("--version").stdout == f"{shop.__name__} {shop._package.version}\n"
