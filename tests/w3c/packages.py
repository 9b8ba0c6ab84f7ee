"""Builds and imports the Python package of a schema, thousands of times in one process.

The stages are those of `xsdpress build`. To save time there are no samples or documentation, ruff
does not format the code, and each package imports the generator's `runtime`, of which its own
`_runtime` would be a copy.
"""

import pkgutil
import sys
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from tests.equivalence import schema_of
from tests.projects import fresh_name
from xsdpress import runtime
from xsdpress.codegen.bindings import plan_bindings
from xsdpress.codegen.distribution import emit_code
from xsdpress.loader import read_model
from xsdpress.project.config import Config, SchemaConfig
from xsdpress.project.context import BuildContext, Samples, SchemaContext
from xsdpress.templating import environment

_templates = cache(environment)


@contextmanager
def built(path):
    """Yields the package of the XSD at `path`, and forgets it afterwards."""
    name = fresh_name()
    with TemporaryDirectory() as folder:
        for file, data in _code(path, name, Path(folder)).items():
            target = Path(folder, name, file)
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(data)
        for suffix, module in _runtime_modules().items():
            sys.modules[f"{name}._runtime{suffix}"] = module
        sys.path.insert(0, folder)
        try:
            yield import_module(name)
        finally:
            sys.path.remove(folder)
            schema_of.cache_clear()
            for module in [one for one in sys.modules if one.partition(".")[0] == name]:
                del sys.modules[module]


def _code(path, name, out):
    settings = SchemaConfig(file=path, folder=path.parent)
    model = read_model(path)
    plan = plan_bindings(model, {}, {})
    schema = SchemaContext(config=settings, module=name, model=model, plan=plan, samples=Samples())
    config = Config(package=name, out=out, schemas=(settings,))
    context = BuildContext(config=config, schemas=(schema,), translators={})
    with (
        patch("xsdpress.codegen.distribution._runtime_files", dict),
        patch("xsdpress.codegen.distribution.formatted", _unformatted),
    ):
        return emit_code(context, _templates(None))


def _unformatted(modules):
    return {path: module.source.encode() for path, module in modules.items()}


@cache
def _runtime_modules():
    """Every module of the runtime, by its name after `xsdpress.runtime`."""
    modules = {"": runtime}
    for found in pkgutil.walk_packages(runtime.__path__, f"{runtime.__name__}."):
        modules[found.name.removeprefix(runtime.__name__)] = import_module(found.name)
    return modules
