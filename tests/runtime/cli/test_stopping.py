"""Both commands stop cleanly: on a signal, on a full disk and without memory."""

import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

from tests.projects import package_of, write_schema
from xsdpress.runtime.large_files import LARGE_FILE_BYTES

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's signals and limits")

NOTES = """<xs:element name="notes"><xs:complexType><xs:sequence>
<xs:element name="note" type="xs:string" maxOccurs="unbounded"/>
</xs:sequence></xs:complexType></xs:element>"""
#: As sitecustomize, it presses Ctrl-C at an import, counted from that of the guard.
CTRL_C = """
import atexit, os, signal, sys
left = int(os.environ["IMPORTS"])
def press():
    print("pressed", flush=True)
    os.kill(os.getpid(), signal.SIGINT)
def count(event, arguments):
    global left
    if event == "import" and any(hasattr(module, "interruptible") for name, module
                                 in list(sys.modules.items()) if name.endswith(".interrupts")):
        left -= 1
        if left == 0:
            press()
sys.addaudithook(count)
atexit.register(lambda: left > 0 and press())
"""
#: As sitecustomize, it makes even a few small files go to two workers that never finish.
WORKERS = """
import importlib, os, time
batch = importlib.import_module("{}._runtime.cli.batch")
batch.worker_count = lambda paths: 2
batch.Checker.check = lambda self, path: open(f"{{os.getpid()}}.busy", "w") and time.sleep(600)
"""


@pytest.fixture(scope="module")
def notes(tmp_path_factory):
    return package_of(tmp_path_factory.mktemp("notes"), NOTES)


@pytest.fixture
def start(notes, tmp_path):
    """Starts `python -m` in a process group of its own, with Ctrl-C enabled."""
    write_schema(tmp_path, NOTES)
    for name in "abcd":
        (tmp_path / f"{name}.xml").write_text("<notes><note>Hello</note></notes>")
    started = []

    def run(*arguments, customise="", stdout=subprocess.PIPE, **variables):
        reset = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        (tmp_path / "sitecustomize.py").write_text(reset + customise)
        path = os.pathsep.join([str(tmp_path), str(Path(notes.__file__).parents[1])])
        command = [notes.__name__ if argument == "notes" else argument for argument in arguments]
        process = subprocess.Popen(
            [sys.executable, "-m", *command],
            cwd=tmp_path,
            env=os.environ | variables | {"PYTHONPATH": path},
            stdout=stdout,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        started.append(process)
        return process

    yield run
    for process in started:
        if process.returncode is None:
            os.killpg(process.pid, signal.SIGKILL)


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


@pytest.mark.parametrize("imports", [1, 5, 25, 60, 100, 150, 100_000])
@pytest.mark.parametrize(
    "command", [("notes", "convert", "a.xml"), ("xsdpress", "sample", "schema.xsd")]
)
def test_ctrl_c_prints_nothing_at_any_moment(start, command, imports):
    process = start(*command, customise=CTRL_C, IMPORTS=str(imports))
    output, errors = process.communicate()
    assert "pressed" in output
    assert (errors, process.returncode) == ("", 2)


def test_a_program_that_imports_a_package_keeps_its_ctrl_c(start, notes, tmp_path):
    program = f"import signal, {notes.__name__}\nprint(signal.getsignal(signal.SIGINT).__name__)"
    (tmp_path / "program.py").write_text(program)
    assert start("program").communicate() == ("default_int_handler\n", "")


@pytest.mark.parametrize(
    ("name", "are_busy"),
    [("SIGINT", False), ("SIGINT", True), ("SIGTERM", True), ("SIGKILL", True)],
)
def test_workers_end_with_their_parent(start, notes, tmp_path, name, are_busy):
    process = start("notes", "validate", ".", customise=WORKERS.format(notes.__name__))
    parent = psutil.Process(process.pid)
    wait_for(lambda: len(parent.children()) >= 2)
    if are_busy:
        wait_for(lambda: len(list(tmp_path.glob("*.busy"))) == 2)
    children = parent.children()
    send = os.killpg if name == "SIGINT" else os.kill  # A terminal's Ctrl-C goes to all of them.
    send(process.pid, getattr(signal, name))
    assert process.communicate(timeout=120) == ("", "")

    def is_running(child):
        with suppress(psutil.NoSuchProcess):
            return child.status() != psutil.STATUS_ZOMBIE
        return False

    wait_for(lambda: not any(map(is_running, children)))


def test_the_files_of_a_lost_worker_are_still_checked(start, notes):
    dying = f"""
import importlib, os, sys
batch = importlib.import_module("{notes.__name__}._runtime.cli.batch")
batch.worker_count = lambda paths: 2
if "--multiprocessing-fork" in sys.orig_argv:
    batch.Checker.check = lambda self, path: os._exit(9)
"""
    output, errors = start("notes", "validate", ".", customise=dying).communicate()
    assert ("4 of 4" in output, errors) == (True, "")


@pytest.mark.parametrize(
    ("command", "file"),
    [
        ("notes convert a.xml -o a.json", "a.json"),
        ("notes sample", "<stdout>"),
        ("notes validate a.xml", "<stdout>"),
        ("xsdpress sample schema.xsd", "<stdout>"),
        ("xsdpress init schema.xsd", "xsdpress.toml"),
        ("xsdpress build schema.xsd --package p --out out --only guides", "out/guides/"),
        ("xsdpress build schema.xsd --package p --out out", r".*xsdpress_.*\.py"),
    ],
)
def test_a_full_disk_names_the_file(start, tmp_path, command, file):
    no_room = "import resource, sys; resource.setrlimit(resource.RLIMIT_FSIZE, (4, 4))\n"
    with (tmp_path / "printed").open("w") as printed:
        process = start(
            *command.split(), customise=no_room, stdout=printed, PYTHONDONTWRITEBYTECODE="1"
        )
    (error,) = process.communicate()[1].splitlines()
    assert re.search(f": {file}", error)
    assert process.returncode == 2


@pytest.mark.parametrize(
    "command",
    ["notes validate big.xml", "notes convert big.xml", "xsdpress sample big.xml"],
)
def test_running_out_of_memory_is_no_verdict(start, tmp_path, command):
    # Two million nodes, in a file that is just too small to be streamed.
    (tmp_path / "big.xml").write_text(f"<notes>{'<note/> ' * 1_000_000}</notes>")
    assert (tmp_path / "big.xml").stat().st_size < LARGE_FILE_BYTES
    limit = "import resource; resource.setrlimit(resource.RLIMIT_DATA, (200 << 20, 200 << 20))"
    process = start(*command.split(), customise=limit)
    (error,) = process.communicate()[1].splitlines()
    assert "not enough memory" in error
    assert process.returncode == 2
