"""Runs the recipes of the manual's page on exchanging documents, and the signing job."""

import datetime
import re
import shutil

import pytest
from lxml import etree
from signxml import InvalidDigest, XMLSigner, namespaces

from tests.projects import package_for
from tests.signing import key_and_certificate, verifier
from tests.test_tutorial import REPOSITORY, run_commands, run_python
from xsdpress.project.config import load_config

EXAMPLE = REPOSITORY / "examples/signed"


@pytest.fixture(scope="module")
def credentials():
    return key_and_certificate()


def test_the_recipes_work(tmp_path, credentials):
    shutil.copytree(EXAMPLE, tmp_path, dirs_exist_ok=True)
    (tmp_path / "key.pem").write_bytes(credentials[0])
    (tmp_path / "cert.pem").write_text(credentials[1])
    page = (REPOSITORY / "docs/exchanging.md").read_text("utf-8")

    def blocks(kind):
        return re.findall(rf"^```{kind}\n(.*?)^```", page, re.M | re.S)

    build, convert = blocks("console")
    run_commands(build, tmp_path)
    run_python("\n".join(blocks("python")), tmp_path)
    run_commands(convert, tmp_path)
    (table,) = blocks("toml")
    (tmp_path / "xsdpress.toml").write_text(f'package = "shop"\nschema = "receipt.xsd"\n{table}')
    assert load_config(tmp_path).schemas[0].output["indent"] is None


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    return package_for(EXAMPLE / "receipt.xsd", tmp_path_factory.mktemp("shop"))


@pytest.mark.parametrize(
    ("prefix", "options"),
    [
        (None, {"prefixes": False}),
        ("ds", {"prefixes": {"ds": namespaces.ds}}),
        ("s", {"prefixes": {"r": "urn:example:receipt", "s": namespaces.ds}, "defaults": False}),
    ],
)
def test_a_signature_verifies_after_reading_and_writing_again(shop, credentials, prefix, options):
    key, cert = credentials
    line = shop.Line(item=" a\r\n& b ", price=7, note="")
    receipt = shop.Receipt(issued=datetime.date(2026, 1, 2), line=[line])
    unsigned = shop.dumps(receipt, indent=None, validate=False, **options)
    assert [one.code for one in shop.validate(unsigned.encode()).findings] == ["element.missing"]
    signer = XMLSigner()
    signer.namespaces = {prefix: namespaces.ds}
    signed = etree.tostring(signer.sign(etree.fromstring(unsigned.encode()), key=key, cert=cert))

    received = shop.loads(signed)
    verifier().verify(shop.dumps(received, indent=None, **options).encode(), x509_cert=cert)
    received.line[0].price += 1
    with pytest.raises(InvalidDigest):
        verifier().verify(shop.dumps(received, indent=None, **options).encode(), x509_cert=cert)
