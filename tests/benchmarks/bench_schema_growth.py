"""The commands on a schema that is ten times as large in one dimension."""

import io
import shutil
from contextlib import chdir, redirect_stderr, redirect_stdout
from functools import partial

from tests.benchmarks.measure import best, row
from tests.benchmarks.schema_shapes import SHAPES, write_project
from xsdpress.cli import main

#: In this order, each finds what the one before has left.
COMMANDS = ("build", "translate", "check", "diff schema.xsd next.xsd")


def run_in_process(project, command):
    """Leaves out the start of Python, which would flatter the ratio."""
    if command == "build":
        shutil.rmtree(project / "generated", ignore_errors=True)
    printed = io.StringIO()
    with chdir(project), redirect_stdout(printed), redirect_stderr(printed):
        try:
            main(command.split())
        except SystemExit as end:
            assert end.code in (0, 1), printed.getvalue()


def measure(folder, reference):
    write_project(folder / "first", next(iter(SHAPES)), 3)
    for command in COMMANDS:
        run_in_process(folder / "first", command)  # It pays for the imports.
    for shape, size in SHAPES.items():
        projects = [folder / f"{shape.__name__}-{n}" for n in (size, size // 10)]
        for project, n in zip(projects, (size, size // 10), strict=True):
            write_project(project, shape, n)
        for command in COMMANDS:
            times = best(*(partial(run_in_process, one, command) for one in projects), runs=1)
            what = f"`{command.split()[0]}`, {shape.__name__.replace('_', ' ')}: {size:,}"
            row(what, *times, "a tenth", "≤ 12")
