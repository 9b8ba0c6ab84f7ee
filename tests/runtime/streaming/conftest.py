from functools import cache

import pytest

from tests.projects import package_of
from tests.runtime.streaming.ledgers import NAMESPACES, VERSIONS, ledger_schema, windows_of


@pytest.fixture(scope="session")
def ledger_package(tmp_path_factory):
    @cache
    def of(version):
        return package_of(tmp_path_factory.mktemp("ledger"), ledger_schema(version), NAMESPACES)

    return of


@pytest.fixture
def p(ledger_package):
    """The XSD 1.0 package, with small windows."""
    with windows_of(ledger_package("1.0"), 300):
        yield ledger_package("1.0")


@pytest.fixture(params=VERSIONS)
def each(request, ledger_package):
    """The package of each engine, with small windows."""
    with windows_of(ledger_package(request.param), 300):
        yield ledger_package(request.param)
