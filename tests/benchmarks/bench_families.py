"""Building the 50 events of eSocial as one family, against `xsdata generate`."""

import shutil
import sys
from functools import partial

from tests.benchmarks.measure import SCRIPTS, best, row, run

#: In megabytes, what version 0.1.0 makes of the events as 50 schemas with a folder each.
SEPARATELY = 305


def measure(folder, reference):
    if not reference:
        return
    family = (reference / "families/esocial-1.3").resolve()

    def ours(out, *options):
        shutil.rmtree(folder / out, ignore_errors=True)
        arguments = ("build", family, "--package", "esocial", "--out", out, *options)
        run(sys.executable, "-m", "xsdpress", *arguments, cwd=folder)

    def theirs():
        run(SCRIPTS / "xsdata", "generate", family, "--package", "plain", cwd=folder)

    actions = (partial(ours, "whole"), partial(ours, "package", "--only", "python"), theirs)
    whole, package, plain = best(*actions, runs=2)
    row("`xsdpress build`, eSocial", whole, plain, "`xsdata generate`", "≤ 3")
    row("`xsdpress build --only python`, eSocial", package, plain, "`xsdata generate`", "≤ 3")
    size = sum(path.stat().st_size for path in (folder / "whole").rglob("*") if path.is_file())
    row("The output for eSocial", size / 1e6, SEPARATELY, "as 50 schemas", "≤ 0.2", "MB")
