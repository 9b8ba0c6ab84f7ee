"""Makes every output for the W3C suite's schemas: `python -m tests.w3c.full_builds FOLDER`.

It takes the options of `tests.w3c.run`, and fails if a build ends in a traceback.
"""

import sys
import traceback
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.w3c.run import parse_options, select
from xsdpress.errors import InputError
from xsdpress.project.build import build
from xsdpress.project.config import Config, SchemaConfig


def main():
    options = parse_options(__doc__)
    paths = dict.fromkeys(options.folder / group["schema"] for group in select(options))
    refused = crashed = 0
    for path in paths:
        with TemporaryDirectory() as out:
            schema = SchemaConfig(file=path, folder=Path(out), counter_examples=True)
            try:
                build(Config(package="drawn", out=Path(out), schemas=(schema,)))
            except InputError as error:
                refused += 1
                print(error, flush=True)
            except Exception:
                crashed += 1
                print(path, traceback.format_exc(limit=-4), sep="\n", flush=True)
    print(f"{len(paths)} schemas: {refused} refused, {crashed} tracebacks")
    if crashed:
        sys.exit(1)


if __name__ == "__main__":
    main()
