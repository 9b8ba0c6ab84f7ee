"""What a generated schema module exports."""

import pytest
from carbonxml import cbam, ets
from xsdata.formats.dataclass.models import generics
from xsdata.models import datatype

from tests.release.surface import run_python


@pytest.mark.parametrize("module", [cbam, ets])
def test_import_star_gives_the_value_classes_of_xsdata(module):
    names = {}
    exec(f"from {module.__name__} import *", names)
    for name in ("XmlDate", "XmlDateTime", "XmlDuration", "XmlPeriod", "XmlTime"):
        assert names[name] is getattr(datatype, name)
    for name in ("AnyElement", "DerivedElement"):
        assert names[name] is getattr(generics, name)
    assert names["bindings"] is module.bindings
    assert not hasattr(module, "Absent")


def test_the_generic_classes_are_imported_only_when_used():
    program = f"import sys, carbonxml.ets; print({generics.__name__!r} in sys.modules)"
    assert run_python("-c", program).strip() == b"False"
