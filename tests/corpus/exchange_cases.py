"""Tries the cases about sending and receiving: `python -m tests.corpus.exchange_cases FOLDER`.

Each is a folder with a `schema.xsd`, a `doc.xml` and perhaps a `bad.xml`.
"""

import io
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pytest
from lxml import etree

from tests.projects import package_for

BARE = {"indent": None, "declaration": False}
#: The options with which reading and writing gives `doc.xml` as it stands.
REWRITTEN = {
    "cdata-output": {"cdata": ["body"]},
    "compact-output": {},
    "defaults-written-out": {"defaults": False},
    "no-prefix-output": {"prefixes": False},
}


def text_of(path):
    return path.read_text("utf-8").strip()


def element_in_envelope(p, case):
    ping = etree.parse(case / "bad.xml").find(".//{*}ping")
    assert p.load(ping) == p.load(case / "doc.xml")
    assert p.validate(ping).ok


def newer_version(p, case):
    skipped = []
    assert p.load(case / "bad.xml", on_unknown=skipped.append) == p.load(case / "doc.xml")
    assert [finding.path for finding in skipped] == ["/ticket/@tier", "/ticket/meal"]


def numpy_integer(p, case):
    assert p.dumps(p.Stock(count=np.int64(3), sold=np.True_), **BARE) == text_of(case / "doc.xml")


def output_encoding(p, case):
    stream = io.BytesIO()
    p.dump(p.load(case / "doc.xml"), stream, indent=None, encoding="ISO-8859-1")
    assert stream.getvalue() == (case / "doc.xml").read_bytes().replace(b"\n", b"")


def record_stream(p, case):
    for line in p.load(case / "doc.xml").line:
        assert p.dumps(line, **BARE) in text_of(case / "doc.xml")
        assert p.loads(p.dumps(line), p.Line) == line


def set_schema_location(p, case):
    written = p.dumps(p.Slip(id=1), schema_location="urn:cases:slip schema.xsd", **BARE)
    assert written == text_of(case / "doc.xml")


def write_before_signing(p, case):
    unsigned = p.Receipt(total=p.load(case / "doc.xml").total, signature=None)
    assert p.dumps(unsigned, validate=False, **BARE) == text_of(case / "bad.xml")


CHECKS = {
    "element-in-envelope": element_in_envelope,
    "newer-version": newer_version,
    "numpy-integer": numpy_integer,
    "output-encoding": output_encoding,
    "record-stream": record_stream,
    "set-schema-location": set_schema_location,
    "write-before-signing": write_before_signing,
}


def main(folder):
    for name in sorted({*REWRITTEN, *CHECKS}):
        case = folder / name
        with TemporaryDirectory() as out:
            p = package_for(case / "schema.xsd", Path(out))
            if (case / "bad.xml").exists():
                with pytest.raises(p.DocumentError):
                    p.load(case / "bad.xml")
            if name in REWRITTEN:
                written = p.dumps(p.load(case / "doc.xml"), **BARE, **REWRITTEN[name])
                assert written == text_of(case / "doc.xml"), written
            else:
                CHECKS[name](p, case)
        print(f"{name}: holds")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
