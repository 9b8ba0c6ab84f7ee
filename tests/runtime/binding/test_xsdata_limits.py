"""What docs/bindings.md says of xsdata's own serializers is true, and so is the way round."""

from xsdata.formats.dataclass.parsers import JsonParser
from xsdata.formats.dataclass.serializers import JsonSerializer

from tests.codegen.notation import MANY, choice, el, expanded, root, seq, simple
from tests.peers import xsdata_serializer
from tests.projects import package_of

BODY = simple("Code", "~int", ("pattern", r"\d{3}")) + root(
    seq(el("code", "Code"), choice(el("credit", "~int"), el("debit", "~int"), extra=MANY))
)
TEXT = "<r><code>007</code><debit>1</debit><credit>2</credit><debit>3</debit></r>"


def test_xsdata_loses_what_the_packages_own_functions_keep(tmp_path):
    package = package_of(tmp_path, expanded(BODY))
    document = package.loads(TEXT)

    copy = JsonParser().from_string(JsonSerializer().render(document), package.R)
    assert len({type(item) for item in copy.items}) == 1
    assert package.from_dict(package.to_dict(document)) == document

    assert "<code>7</code>" in xsdata_serializer(package).render(document)
    assert "<code>007</code>" in package.dumps(document)
