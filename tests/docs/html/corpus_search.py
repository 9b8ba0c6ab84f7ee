"""Searches the sites of real standards: `python -m tests.docs.html.corpus_search REFERENCE`.

Besides a table of queries, it draws paths from each schema, and mistypes the names of its fields.
"""

import random
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks.measure import corpus, run
from tests.docs.html.searching import chromium, finds, first_three, open_search
from xsdpress.loader import read_model
from xsdpress.runtime.schema.field_paths import members
from xsdpress.runtime.schema.model import Attribute

DRAWS = 100
#: By schema: the query, and the last steps of the wanted field.
QUERIES = {
    "pain.001.001.09": [
        ("Cdtr/Nm", "CdtTrfTxInf/Cdtr/Nm"),
        ("CdtrAcct.Id.IBAN", "CdtrAcct/Id/IBAN"),
        ("/Document/CstmrCdtTrfInitn/PmtInf[1]/CdtTrfTxInf[2]/Amt/InstdAmt/@Ccy", "InstdAmt/@Ccy"),
        ("IBNA", "IBAN"),
    ],
    "nfe-4.00": [
        ("det[3]/prod/NCM", "det/prod/NCM"),
        ("enderDest.xMun", "enderDest/xMun"),
        ("ICMS00/vBC", "ICMS00/vBC"),
        ("tpImo", "tpImp"),
        ("natureza da operacao", "natOp"),
    ],
    "ubl-2.1-invoice": [
        ("InvoiceLine/ID", "Invoice/InvoiceLine/ID"),
        ("cac:InvoiceLine/cac:Item/cbc:Name", "Invoice/InvoiceLine/Item/Name"),
        ("PostalAddress.Country", "PostalAddress/Country"),
        ("AccountingSupplierParty/Party/PartyName/Name", "Party/PartyName/Name"),
        ("PayableAmount/@currencyID", "PayableAmount/@currencyID"),
        ("issue dates", "Invoice/IssueDate"),
        ("InvoiceLien", "Invoice/InvoiceLine"),
    ],
}


def site_of(entry, folder):
    """Builds the English site of an entry of the corpus, and returns its first page's address."""
    out = folder / entry["name"]
    options = ("--root", entry["root"], "--only", "site", "--languages", "en")
    run(
        sys.executable,
        "-m",
        "xsdpress",
        "build",
        entry["xsd"],
        *options,
        "--package",
        "p",
        "--out",
        out,
    )
    return (out / "site/en/index.html").as_uri()


def drawn_queries(entry):
    """Yields a random path with slashes, the same with dots, and its last name with a typo."""
    schema, draw = read_model(entry["xsd"]).schema, random.Random(1)
    root = next(one for one in schema.elements.values() if one.name == entry["root"])
    for _ in range(DRAWS):
        field, steps = root, [root.name]
        while len(steps) < 12 and (inside := list(members(schema, field.type))):
            field = draw.choice(inside).field
            steps.append("@" * isinstance(field, Attribute) + field.name)
            if draw.random() < 0.15:
                break
        path = "/".join(steps)
        yield "/" + "[1]/".join(steps), path
        yield ".".join(steps[-6:]), "/".join(steps[-6:])
        if len(field.name) > 5:
            at = draw.randrange(len(field.name))
            yield field.name[:at] + "q" + field.name[at + 1 :], steps[-1]


def main(reference):
    entries, misses = corpus(reference), 0
    with TemporaryDirectory() as folder, chromium() as browser:
        for name, table in QUERIES.items():
            page = browser.new_page()
            page.goto(site_of(entries[name], Path(folder)))
            open_search(page)
            queries = [*table, *drawn_queries(entries[name])]
            missed = [query for query, wanted in queries if not finds(page, query, wanted)]
            for query in missed:
                print(f"{name}: {query} gives {first_three(page, query)}")
            print(
                f"{name}: {len(queries) - len(missed)} of {len(queries)} queries find their field"
            )
            misses += len(missed)
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
