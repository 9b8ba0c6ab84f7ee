"""Signs an NF-e as Brazil's tax authority wants it: `python -m tests.corpus.signed_nfe REFERENCE`.

It is written from objects with no whitespace between tags and no prefix, signed, read, validated
and written again, alone and inside the nfeProc that adds the authority's protocol.
"""

import re
import sys
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from lxml import etree
from signxml import SignatureConfiguration, XMLSigner, namespaces
from signxml.algorithms import CanonicalizationMethod, DigestAlgorithm, SignatureMethod

from tests.projects import package_for
from tests.signing import key_and_certificate, verifier

OPTIONS = {"indent": None, "prefixes": False}
SHA1 = SignatureConfiguration(
    signature_methods=frozenset({SignatureMethod.RSA_SHA1}),
    digest_algorithms=frozenset({DigestAlgorithm.SHA1}),
)


class Sha1Signer(XMLSigner):
    """The schema fixes SHA-1, which signxml uses only in a subclass that allows it."""

    def check_deprecated_methods(self):
        pass


def sign(text, reference, key, cert):
    signer = Sha1Signer(
        signature_algorithm=SignatureMethod.RSA_SHA1,
        digest_algorithm=DigestAlgorithm.SHA1,
        c14n_algorithm=CanonicalizationMethod.CANONICAL_XML_1_0,
    )
    signer.namespaces = {None: namespaces.ds}
    root = etree.fromstring(text.encode())
    return etree.tostring(signer.sign(root, key=key, cert=cert, reference_uri=reference))


def check(nfe, sample, key, cert):
    processed = nfe.load(sample)
    invoice = replace(processed.n_fe, signature=None)
    unsigned = nfe.dumps(invoice, validate=False, **OPTIONS)
    assert [one.code for one in nfe.validate(invoice).findings] == ["element.missing"]
    signed = nfe.loads(sign(unsigned, invoice.inf_n_fe.id, key, cert), type(invoice))
    assert signed.inf_n_fe == invoice.inf_n_fe
    for document in (signed, replace(processed, n_fe=signed)):
        assert nfe.validate(document).ok
        text = nfe.dumps(document, **OPTIONS)
        assert not re.search(r">\s+<|</?\w+:|xmlns:", text)
        verifier().verify(text.encode(), x509_cert=cert, expect_config=SHA1)


def main(reference):
    key, cert = key_and_certificate()
    with TemporaryDirectory() as out:
        nfe = package_for(reference / "corpus/nfe-4.00/procNFe_v4.00.xsd", Path(out))
        for kind in ("minimal", "complete"):
            check(nfe, Path(out) / f"samples/{kind}.xml", key, cert)
            print(f"The signature of the {kind} NF-e verifies.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
