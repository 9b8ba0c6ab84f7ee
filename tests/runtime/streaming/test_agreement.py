"""A document gets the same verdict streamed as in memory, wherever its windows end."""

import random
from collections import Counter

import pytest

from tests.projects import write_schema
from tests.runtime.streaming.agreement import both_reports, with_changes
from tests.runtime.streaming.ledgers import NAMESPACES, VERSIONS, described, ledger, ledger_schema
from tests.w3c.packages import built
from xsdpress.loader import read_model
from xsdpress.samples import make_counter_examples, make_sample


@pytest.mark.parametrize("version", VERSIONS)
def test_samples_counter_examples_and_changed_copies(ledger_package, version, tmp_path):
    model = read_model(write_schema(tmp_path, ledger_schema(version), NAMESPACES))
    rng = random.Random(version)
    samples = [make_sample(model, model.schema.roots[0], "random", seed) for seed in range(5)]
    documents = [*with_changes(rng, samples, 4), *with_changes(rng, [ledger(2, 8).encode()], 30)]
    documents += [data for name, data in make_counter_examples(model).items() if ".xml" in name]
    verdicts = set()
    for data in documents:
        whole, streamed = both_reports(ledger_package(version), data, rng.choice((20, 70, 250)))
        assert streamed.ok == whole.ok, data.decode()
        verdicts.add(whole.ok)
    assert verdicts == {True, False}


def test_every_fault_is_found_with_its_line_and_path(each):
    text = ledger().replace(">7.50<", ">7,50<").replace('n="12"', 'n="2"').replace("J2", "J0")
    text = text.replace("<head><company>Acme é</company></head>", "")
    whole, streamed = both_reports(each, text.encode(), 300)
    assert len(whole.findings) == 8
    assert described(streamed.findings) == described(whole.findings)


def test_the_cap_on_findings(p):
    text = ledger(entries=100).replace(".50<", ",50<")
    whole, streamed = both_reports(p, text.encode(), 2000)
    assert streamed.truncated
    assert described(streamed.findings) == described(whole.findings)


NESTED = """
<xs:element name="shop">
  <xs:complexType><xs:choice maxOccurs="unbounded">
    <xs:element name="shelf" type="Shelf">
      <xs:unique name="item"><xs:selector xpath="item"/><xs:field xpath="code"/></xs:unique>
    </xs:element>
    <xs:element name="order" type="xs:decimal"/>
  </xs:choice></xs:complexType>
  <xs:keyref name="to" refer="item"><xs:selector xpath="order"/><xs:field xpath="."/></xs:keyref>
</xs:element>
<xs:complexType name="Shelf">
  <xs:sequence><xs:element name="item" type="Item" maxOccurs="6"/></xs:sequence>
</xs:complexType>
<xs:complexType name="Item">
  <xs:sequence><xs:element name="code" type="xs:decimal" minOccurs="0" maxOccurs="2"/></xs:sequence>
</xs:complexType>
"""


def test_a_keyref_to_the_keys_of_inner_scopes(tmp_path):
    rng = random.Random(0)
    verdicts = Counter()
    with built(write_schema(tmp_path, NESTED)) as package:
        for _ in range(120):
            codes = [f"<code>{rng.randrange(40)}</code>" for _ in range(rng.randrange(4, 14))]
            codes[-1] *= rng.choice((0, 1, 1, 1, 2))
            items = [f"<item>{code}</item>" for code in codes]
            parts = [f"<shelf>{''.join(some)}</shelf>" for some in (items[::2], items[1::2])]
            parts.append(rng.choice(codes).replace("</", ".0</").replace("code", "order"))
            rng.shuffle(parts)
            text = f"<shop>{''.join(parts)}</shop>"
            whole, streamed = both_reports(package, text.encode(), rng.choice((10, 40, 120)))
            assert streamed.ok == whole.ok, text
            verdicts[whole.ok] += 1
    assert min(verdicts[True], verdicts[False]) > 20
