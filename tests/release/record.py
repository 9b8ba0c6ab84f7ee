"""Writes `recorded/`. It was run on the release, commit fdad5ec, after `make`:

    PYTHONPATH=generated/python python -m tests.release.record generated/site

Run it again only at a new release, while the tests pass. Never run it to make a test pass.
"""

import contextlib
import sys
import tempfile
from pathlib import Path

import carbonxml

from tests.release import surface

RECORDED = surface.HERE / "recorded"


def record(site):
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        versioned_diff = surface.versioned_diff_surface()
    surfaces = {
        "python": surface.python_surface(names_of=surface.own_names),
        "commands": surface.command_surface(),
        "outputs": surface.output_surface(),
        "versioned-diff": versioned_diff,
        "paths": surface.path_surface(),
        "site": surface.site_surface(site),
    }
    files = {f"{name}.txt": surface.format_facts(facts) for name, facts in surfaces.items()}
    for name in ("cbam", "ets-request", "ets-report"):
        document = surface.DOCUMENTS / f"{name}.xml"
        files[f"{name}.xml"] = carbonxml.dumps(carbonxml.load(document))
        files[f"{name}.json"] = surface.run_carbonxml("convert", document)
    table = surface.run_carbonxml("convert", surface.DOCUMENTS / "cbam.xml", "--to", "csv")
    files["cbam-columns.txt"] = table.splitlines()[0].lstrip("\ufeff").replace(",", "\n") + "\n"
    for name, text in files.items():
        (RECORDED / name).write_bytes(text.encode())


if __name__ == "__main__":
    record(Path(sys.argv[1]))
