"""`xsdpress build` of SDMX and NeTEx. It takes about five minutes."""

import sys
from functools import partial
from pathlib import Path
from tempfile import mkdtemp

from tests.benchmarks.measure import SCRIPTS, best, row, run

#: What release 0.1 takes for NeTEx on the machine of the manual's figures.
RELEASE_SECONDS, RELEASE_MEGABYTES, RELEASE_IMPORT_SECONDS = 226, 2200, 5.9
#: In its default style, xsdata stops at the circular imports of both standards.
XSDATA_OPTIONS = ("--package", "plain", "--structure-style", "single-package")
BUILD_AND_PEAK = """
import resource
from xsdpress.cli import main
main(standalone_mode=False)
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000)
"""


def arguments(xsd, *options):
    return ("build", xsd, "--package", "large", "--out", "out", *options)


def against_xsdata(what, xsd, options, folder, target, runs):
    def in_new_folder(*command):
        return lambda: run(*command, cwd=mkdtemp(dir=folder))

    times = best(
        in_new_folder(sys.executable, "-m", "xsdpress", *arguments(xsd, *options)),
        in_new_folder(SCRIPTS / "xsdata", "generate", xsd, *XSDATA_OPTIONS),
        runs=runs,
    )
    row(what, *times, "`xsdata generate`", target)


def against_release(xsd, folder):
    printed = []
    command = (sys.executable, "-c", BUILD_AND_PEAK, *arguments(xsd))
    [seconds] = best(lambda: printed.append(run(*command, cwd=folder)), runs=1)
    row("`xsdpress build`, NeTEx", seconds, RELEASE_SECONDS, "the release", "≥ 3")
    peak = float(printed[0].split()[-1])
    row("Peak memory of that", peak, RELEASE_MEGABYTES, "the release", "≤ 1", "MB")
    # The first run compiles the modules, as installing them would.
    importing = partial(run, sys.executable, "-c", "from large import *", cwd=folder / "out/python")
    [seconds] = best(importing, runs=4)
    row("Importing its package", seconds, RELEASE_IMPORT_SECONDS, "the release", "≤ 1")


def measure(folder, reference):
    if reference is None:
        return
    sdmx = reference / "families/sdmx-3/schemas/SDMXMessage.xsd"
    netex = reference / "families/netex/xsd/NeTEx_publication.xsd"
    against_xsdata("`xsdpress build`, SDMX", sdmx, (), folder, "≤ 8", runs=3)
    against_xsdata("`build --only python`, NeTEx", netex, ("--only", "python"), folder, "≤ 1", 1)
    if sys.platform == "linux":
        against_release(netex, Path(mkdtemp(dir=folder)))
