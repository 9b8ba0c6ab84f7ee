"""Builds three large standards and tries their documents: `python -m tests.corpus.large FOLDER`."""

import sys
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.projects import fresh_name
from xsdpress.cli import main

ENTRIES = {
    "esocial-1.3": ".",
    "sdmx-3": "schemas/SDMXMessage.xsd",
    "netex": "xsd/NeTEx_publication.xsd",
}


def round_trips(package, paths):
    """How many of the files are valid and read back equal, out of how many."""
    kept = 0
    for path in paths:
        try:
            document = package.load(path)
            kept += package.loads(package.dumps(document)) == document
        except package.DocumentError as error:
            print(str(error)[:300], file=sys.stderr)
    if kept < len(paths):
        sys.exit(f"only {kept} of {len(paths)} files are valid and read back equal")
    return f"{kept}/{len(paths)}"


def run_set(folder, entry, out):
    name = fresh_name()
    options = ["--package", name, "--out", str(out), "--only", "python,samples"]
    main(["build", str(folder / entry), *options], standalone_mode=False)
    sys.path.insert(0, str(out / "python"))
    package = import_module(name)
    documents = round_trips(package, sorted(folder.glob("instances/**/*.xml")))
    samples = round_trips(package, sorted(out.glob("samples/**/*.xml")))
    print(f"| {folder.name} | ok | {documents} | {samples} |", flush=True)


if __name__ == "__main__":
    for set_name, entry_file in ENTRIES.items():
        with TemporaryDirectory() as temporary:
            run_set(Path(sys.argv[1], set_name), entry_file, Path(temporary))
