"""All the modules are formatted in one run of ruff."""

import pytest

from xsdpress.codegen.distribution.formatting import RenderedModule, formatted
from xsdpress.errors import InputError


def test_each_module_comes_back_under_its_own_path():
    paths = ["dist/a.py", "venv/b.py", ".hidden/c.py", *(f"m{n}.py" for n in range(10))]
    modules = {path: RenderedModule("any", f"name  =  {path!r}") for path in paths}
    assert formatted(modules) == {path: f'name = "{path}"\n'.encode() for path in paths}


def test_a_module_that_is_not_python_names_its_template_and_line():
    modules = {
        "a.py": RenderedModule("python/good.py.jinja", "x = 1"),
        "b.py": RenderedModule("python/bad.py.jinja", "x = 1\ndef (:"),
    }
    with pytest.raises(InputError, match=r"python/bad\.py\.jinja.*valid Python: 2:"):
        formatted(modules)
