"""A small project whose types are used in several places, for the tests of paths."""

from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.docs.model.depot import noted, write_project
from xsdpress.project.build import build


def about(text, label, more=""):
    return noted(text, None, f"<xp:label>{label}</xp:label>{more}")


def town(value):
    return f'<xp:example path="Address/Town">{value}</xp:example>'


_CLASSES = (
    '<xp:classify id="secret" label="SECRET">Keep it.</xp:classify>'
    '<xp:classify id="open" label="OPEN">Share it.</xp:classify>'
)
_SECRET, _OPEN = (f"<xp:classification>{c}</xp:classification>" for c in ("secret", "open"))
_CHAIN = "".join(
    f'<xs:complexType name="Step{n}"><xs:sequence>'
    f'<xs:element name="Left" type="Step{n + 1}" minOccurs="0"/>'
    f'<xs:element name="Right" type="Step{n + 1}" minOccurs="0"/>'
    "</xs:sequence></xs:complexType>"
    for n in range(30)
)
BODY = f"""
{noted("Payments.", None, _CLASSES)}
<xs:element name="Transfer"><xs:complexType><xs:sequence>
  <xs:element name="Payer" type="Party">
    {about("Who sends the money.", "Sender", _SECRET + town("Faro"))}
  </xs:element>
  <xs:element name="Payee" type="Party">
    {about("Who gets it.", "Receiver", _OPEN + town("Braga"))}
  </xs:element>
  <xs:element ref="Proof" minOccurs="0"/>
  <xs:element name="REF.1" type="xs:string" minOccurs="0"/>
  <xs:element name="Maze" type="Step0" minOccurs="0"/>
</xs:sequence></xs:complexType></xs:element>
<xs:complexType name="Party">{noted("A person or a company.")}<xs:sequence>
  <xs:element name="Address" type="Address">{about("Where letters go.", "Postal address")}
  </xs:element>
  <xs:element name="Account" minOccurs="0">{about("Its number.", "Account number")}
    <xs:simpleType><xs:restriction base="xs:string"><xs:maxLength value="34"/></xs:restriction>
    </xs:simpleType>
  </xs:element>
  <xs:element name="Agent" type="Party" minOccurs="0"/>
</xs:sequence><xs:attribute name="id" type="xs:string"/></xs:complexType>
<xs:complexType name="Bank"><xs:complexContent><xs:extension base="Party"><xs:sequence>
  <xs:element name="Branch" type="xs:int"/>
</xs:sequence></xs:extension></xs:complexContent></xs:complexType>
<xs:complexType name="Address"><xs:sequence>
  <xs:element name="Town" type="xs:string"/>
</xs:sequence></xs:complexType>
<xs:element name="Proof" abstract="true">{noted("Who saw it.", None, _SECRET)}</xs:element>
<xs:element name="Witness" type="Party" substitutionGroup="Proof"/>
{_CHAIN}
<xs:complexType name="Step30"><xs:sequence>
  <xs:element name="Treasure" type="xs:int"/>
</xs:sequence></xs:complexType>
"""
RULES = """
from collections.abc import Iterator
from . import bindings
from .rulekit import Violation, rule

@rule("bank.town", "warning", summary="The payer is in Faro.", message="Not Faro.",
      fields=["Payer/Address/Town"])
def town(transfer: bindings.Transfer) -> Iterator[Violation]:
    yield from ()
"""


@cache
def bank():
    """Built once: no test changes it."""
    config = 'roots = ["Transfer"]\nonly = ["site"]'
    with TemporaryDirectory() as folder:
        return build(write_project(Path(folder), config, BODY, {"rules.py": RULES}))
