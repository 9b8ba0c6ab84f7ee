"""Takes a corpus's documents through workbooks: `python -m tests.corpus.workbooks MANIFEST`.

Each real document and each shipped sample must come back equal, also after LibreOffice has saved
its workbook again. Only those in MAY_REFUSE have content that a workbook cannot hold.
"""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.equivalence import assert_equivalent, schema_of
from tests.projects import fresh_name, import_built
from tests.workbooks import assert_workbook_round_trip, blank_workbook, saved_again, to_xml
from xsdpress.project.config import Config, SchemaConfig

SETS = ("cbam-qreport-23", "saft", "nav", "pain", "ubl")
#: These samples have extensions, which are wildcards.
MAY_REFUSE = ("pain.001.001.09 complete", "ubl-2.1-invoice complete")


def check_set(folder, entry, scratch):
    """Returns how many documents came back equal."""
    schema = SchemaConfig(file=folder / entry["entry"], folder=folder, roots=(entry["root"],))
    config = Config(package=fresh_name(), out=scratch / "out", schemas=(schema,), only=("python",))
    package = import_built(config)
    module = package._package.schema_modules[0]
    documents = {Path(name).stem: (folder / name).read_bytes() for name in entry["instances"]}
    documents |= {kind: path.read_bytes() for kind, path in module.samples[module.roots[0]].items()}
    workbooks = {}
    for name, document in documents.items():
        print(f"  {name}", flush=True)
        try:
            workbooks[name] = assert_workbook_round_trip(package, document)
            assert package.tables(package.loads(document))[entry["root"]]
        except package.DocumentError as error:
            is_refusal = error.findings[0].code == "workbook.unsupported"
            if not is_refusal or f"{entry['name']} {name}" not in MAY_REFUSE:
                raise
    real = {name: data for name, data in workbooks.items() if name != "complete"}
    for name, saved in saved_again(scratch, real).items():
        assert_equivalent(schema_of(package), documents[name], to_xml(package, saved))
    findings = package.validate(blank_workbook(package)).findings
    assert findings and all(finding.cell for finding in findings), findings
    return len(workbooks)


def main(manifest, *sets):
    manifest = Path(manifest).resolve()
    total = 0
    for entry in json.loads(manifest.read_text("utf-8")):
        if entry["name"].startswith(sets or SETS):
            print(entry["name"], flush=True)
            with TemporaryDirectory() as scratch:
                total += check_set(manifest.parent / entry["name"], entry, Path(scratch))
    assert total, "the manifest has none of the sets"
    print(f"{total} documents came back equal from their workbooks.")


if __name__ == "__main__":
    main(*sys.argv[1:])
