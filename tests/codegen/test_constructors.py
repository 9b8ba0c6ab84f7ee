"""A type checker accepts what writing converts, and still knows the types that reading gives."""

import re
import subprocess
import sys
from pathlib import Path

from tests.projects import package_of

BODY = """
<xs:complexType name="Row"><xs:sequence>
  <xs:element name="count" type="xs:int" minOccurs="0"/>
  <xs:element name="amount" type="xs:decimal" minOccurs="0"/>
  <xs:element name="sold" type="xs:boolean" minOccurs="0"/>
  <xs:element name="day" type="xs:date" minOccurs="0"/>
  <xs:element name="span" type="xs:duration" minOccurs="0"/>
  <xs:element name="note" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>
  <xs:element name="x" type="xs:double" minOccurs="0" maxOccurs="unbounded"/>
  <xs:element name="row" type="Row" minOccurs="0" maxOccurs="unbounded"/>
</xs:sequence><xs:attribute name="self" type="xs:string"/></xs:complexType>
<xs:complexType name="Note"/>
<xs:element name="top" type="Row"/>"""
PROGRAM = """
import datetime
import io
from decimal import Decimal
from typing import assert_type
from xml.etree import ElementTree

import numpy as np
from lxml import etree

import PACKAGE as p

p.Row(count=np.int64(3), amount=np.float32(1), sold=np.True_, day=datetime.date.today(), self="a")
p.Row(amount=1, day=np.datetime64("2026-01-02"), span=datetime.timedelta(1), note=("a", "b"))
p.Row(amount=np.int8(1), span=np.timedelta64(1, "s"), x=np.ones(2), note=np.array(["a"]))
top = p.Top(amount=0.5, row=(p.Row() for _ in "ab"), note=iter("ab"), x={1, 2})
assert_type(top.amount, Decimal | None)
assert_type(top.row, list[p.Row])
skipped: list[p.Finding] = []
text = p.dumps(top, indent=None, prefixes=False, cdata=["note"], validate=False)
assert_type(p.load(etree.fromstring(text.encode()), on_unknown=skipped.append), p.Top)
assert_type(p.load(ElementTree.fromstring("<row/>"), p.Row), p.Row)
assert p.validate(top).ok
p.dumps(top, prefixes=etree.fromstring("<a/>").nsmap)
for record in p.iterload(io.BytesIO(text.encode()), (p.Row, p.Note)):
    assert_type(record, p.Row | p.Note)
WRONG
"""
WRONG = [
    'p.Row(note="one string")',
    "p.Row(count=1.5)",
    "p.Row(day=2026)",
    "p.Row(row=[1])",
    "p.Row(cuont=1)",
    'p.dumps(top, encoding="ascii")',
]


def test_mypy_accepts_what_writing_does_and_no_wrong_type(tmp_path):
    package = package_of(tmp_path, BODY)
    folder = Path(package.__file__).parents[1]
    program = PROGRAM.replace("PACKAGE", package.__name__)
    subprocess.run([sys.executable, "-c", program.replace("WRONG", "")], cwd=folder, check=True)
    (folder / "program.py").write_text(program.replace("WRONG", "\n".join(WRONG)))
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", "program.py"]
    printed = subprocess.run(command, cwd=folder, capture_output=True, text=True).stdout
    first = program.splitlines().index("WRONG") + 1
    refused = set(map(int, re.findall(r"program\.py:(\d+): error", printed)))
    assert refused == set(range(first, first + len(WRONG))), printed
