import ast
import re
from pathlib import Path

import xsdpress.runtime
from xsdpress.runtime.validation.diagnosis.codes import CODES

RUNTIME = Path(xsdpress.runtime.__file__).parent
MANUAL = Path(__file__).parents[4] / "docs" / "findings.md"


def codes_in_the_source():
    """Every text of the form `word.word` that is not the name of a file, module or logger."""
    paths = (path for path in RUNTIME.rglob("*.py") if path.name != "codes.py")
    nodes = (node for path in paths for node in ast.walk(ast.parse(path.read_bytes())))
    texts = {node.value for node in nodes if isinstance(node, ast.Constant)}
    dotted = (t for t in texts if isinstance(t, str) and re.fullmatch(r"[a-z]+\.[a-z-]+", t))
    endings = (".json", ".py", ".xml", ".css", ".bindings")
    return {text for text in dotted if not text.endswith(endings)} - {"waitress.queue"}


def test_explain_knows_exactly_the_codes_that_can_be_reported():
    assert codes_in_the_source() == set(CODES)


def test_the_manual_lists_exactly_those_codes():
    listed = re.findall(r"^\| `([a-z]+\.[a-z-]+)` \|", MANUAL.read_text("utf-8"), re.M)
    assert listed == list(CODES)
