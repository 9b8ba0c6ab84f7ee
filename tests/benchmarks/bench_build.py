"""`xsdpress build`, against `xsdata generate`."""

import shutil
import sys
from pathlib import Path
from tempfile import mkdtemp

from tests.benchmarks.measure import (
    CBAM,
    ETS,
    REPOSITORY,
    SCRIPTS,
    best,
    corpus,
    row,
    run,
)


def build_time(name, arguments, schemas, folder):
    def ours():
        project = Path(mkdtemp(dir=folder))
        if not arguments:
            shutil.copytree(REPOSITORY / "schema", project / "schema")
            for file in ("pyproject.toml", "LICENSE"):
                shutil.copy(REPOSITORY / file, project)
        run(sys.executable, "-m", "xsdpress", "build", *arguments, cwd=project)

    def theirs():
        for schema in schemas:
            run(
                SCRIPTS / "xsdata",
                "generate",
                schema,
                "--package",
                "plain",
                cwd=mkdtemp(dir=folder),
            )

    row(f"`xsdpress build`, {name}", *best(ours, theirs, runs=3), "`xsdata generate`", "≤ 3")


def measure(folder, reference):
    build_time("this repository", (), [CBAM, ETS], folder)
    if reference:
        xsd = corpus(reference)["ubl-2.1-invoice"]["xsd"]
        build_time("UBL", (xsd, "--package", "ubl", "--out", "out"), [xsd], folder)
