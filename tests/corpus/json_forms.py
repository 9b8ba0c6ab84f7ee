"""Tries the JSON Schema and pydantic on a corpus: `python -m tests.corpus.json_forms MANIFEST`.

Every real document and sample must be accepted. Every counter-example must be refused, unless
its kind of constraint is one that the manual says a JSON Schema does not check.
"""

import json
import re
import sys
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.projects import fresh_name, import_built
from tests.runtime.formats.forms import assert_other_forms, json_schema_validator
from xsdpress.loader import ReadOptions, read_model
from xsdpress.project.config import Config, SchemaConfig
from xsdpress.runtime.formats.json.from_xml import JsonBuilder
from xsdpress.runtime.xml.parsing import parse
from xsdpress.samples import make_counter_examples, make_sample

SEEDS = 5
UNCHECKED = {"order", "unexpected-text", "unique", "key", "keyref", "id", "idref", "assertion"}
BOUNDS = ("minInclusive", "minExclusive", "maxInclusive", "maxExclusive")


def is_unchecked(counter_example):
    constraint, description = counter_example["constraint"], counter_example["description"]
    if constraint in BOUNDS:
        return bool(re.search(r'"-?\d{4,}-\d\d', description))  # A date.
    if constraint.lower().endswith("length"):
        return bool(re.search(r'"([A-Za-z0-9+/]{4})*[A-Za-z0-9+/=]{4}"', description))  # Base64.
    # Any text becomes true or false, so a wrong boolean has no JSON form.
    return constraint in UNCHECKED or description.endswith("xs:boolean.")


def run_set(folder, entry, out, tally):
    """Yields the failures, and counts the valid documents and the counter-examples."""
    path = folder / entry["entry"]
    schema = SchemaConfig(file=path, folder=folder, roots=(entry["root"],))
    config = Config(package=fresh_name(), out=out, schemas=(schema,), only=("python",))
    package = import_built(config)
    model = read_model(path, ReadOptions(roots=[entry["root"]]))
    root = model.schema.roots[0]
    valid = [(folder / name).read_bytes() for name in entry["instances"]]
    valid += [make_sample(model, root, "random", seed) for seed in range(SEEDS)]
    for data in valid:
        document = package.loads(data)
        assert_other_forms(package, document)
        tally["valid"] += 1
    validator = json_schema_validator(package, type(document))
    [key] = package.to_dict(document)
    files = make_counter_examples(model)
    for one in json.loads(files["manifest.json"])["documents"]:
        data = {key: JsonBuilder(model.schema).document(parse(files[one["file"]]).root)}
        tally["counter-examples"] += 1
        if not validator.is_valid(data):
            tally["refused"] += 1
        elif not is_unchecked(one):
            yield f"{entry['name']}: {one['file']} is accepted: {one['description']}"


def main(manifest):
    tally = Counter()
    failures = []
    for entry in json.loads(manifest.read_text("utf-8")):
        with TemporaryDirectory() as out:
            failures += run_set(manifest.parent / entry["name"], entry, Path(out), tally)
    print(", ".join(f"{what}: {count}" for what, count in tally.items()))
    print(*failures, sep="\n", file=sys.stderr)
    return 1 if failures or not tally else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
