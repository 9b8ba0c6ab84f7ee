"""Prints speed and memory as ratios to the peers: `make bench`.

Each topic is a module `bench_TOPIC.py` with a function `measure(folder, reference)`. It gets an
empty folder, and the folder of reference material or None.
"""

import argparse
import os
import platform
import sys
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks.measure import PACKAGE

TOPICS = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*"))


def main():
    parser = argparse.ArgumentParser(description="Prints speed and memory as ratios to the peers.")
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=", ".join(TOPICS))
    parser.add_argument("--reference", type=Path, help="a folder with corpus/ and families/")
    arguments = parser.parse_args()
    if unknown := set(arguments.topics) - set(TOPICS):
        parser.error(f"unknown topic: {', '.join(sorted(unknown))}")
    reference = arguments.reference and arguments.reference.resolve()
    sys.path.insert(0, str(PACKAGE))

    libraries = ", ".join(f"{name} {version(name)}" for name in ("xsdata", "lxml"))
    machine = f"{platform.machine()}, {os.cpu_count()} cores"
    print(f"Python {platform.python_version()}, {machine}; {libraries}")
    for topic in arguments.topics or TOPICS:
        module = import_module(f"tests.benchmarks.bench_{topic}")
        print(f"\n{module.__doc__.splitlines()[0]}\n")
        print("| Measure | Ours | Compared with | Ratio | Target |")
        print("| --- | --- | --- | --- | --- |")
        with TemporaryDirectory() as folder:
            module.measure(Path(folder), reference)


if __name__ == "__main__":
    main()
