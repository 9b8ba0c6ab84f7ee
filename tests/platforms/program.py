"""A program that uses all of carbonxml, to be run from a zip archive or frozen.

Its argument is the package's source folder, every file of which must be within its reach.
"""

import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import carbonxml
from carbonxml.__main__ import main

source = Path(sys.argv[1])
assert Path(carbonxml.__file__).parent != source
for path in source.rglob("*"):
    relative = path.relative_to(source)
    if path.is_dir() or {"__pycache__", "_pyinstaller"} & set(relative.parts):
        continue
    if path.suffix == ".py":
        name = ".".join(("carbonxml", *relative.with_suffix("").parts))
        assert find_spec(name.removesuffix(".__init__")), name
    else:
        carried = carbonxml._package._folder / relative.as_posix()
        assert carried.read_bytes() == path.read_bytes(), relative

for command, status in [
    ("sample cbam --kind complete -o a.xml", 0),
    ("sample EUETSReport -o b.xml", 0),
    ("convert a.xml -o a.json", 0),
    ("convert a.json -o c.xml", 0),
    ("convert a.xml -o a.xlsx", 0),
    ("convert a.xlsx -o e.xml", 0),
    ("validate --lang pt .", 0),
    ("explain value.type", 0),
    ("validate a.json", 1),
    ("serve --help", 0),
]:
    sys.argv[1:] = command.split()
    try:
        main()
    except SystemExit as stop:
        assert stop.code == status, command
carbonxml.dump(carbonxml.load("b.xml"), "d.xml")
if find_spec("flask"):
    page = import_module("carbonxml.web").app.test_client()
    assert page.get("/").status_code == page.get("/assets/page.css").status_code == 200
print("Everything is there.")
