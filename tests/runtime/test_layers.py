"""The runtime's folders import only from those below them, and no import goes in a circle."""

import ast
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

import xsdpress.runtime

RUNTIME = Path(xsdpress.runtime.__file__).parent
BASE = {"findings", "language"}


def imports():
    """The modules of the runtime that each one imports, at any depth of its code."""
    paths = {}
    for path in RUNTIME.rglob("*.py"):
        parts = path.relative_to(RUNTIME.parent).with_suffix("").parts
        paths[".".join(parts).removesuffix(".__init__")] = path
    graph = {name: set() for name in paths}
    for name, path in paths.items():
        package = ".".join(path.parent.relative_to(RUNTIME.parent).parts)
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ImportFrom) and node.level:
                source = resolve_name("." * node.level + (node.module or ""), package)
                for alias in node.names:
                    submodule = f"{source}.{alias.name}"
                    graph[name].add(submodule if submodule in paths else source)
    return graph


def layer(module):
    return module.partition(".")[2].partition(".")[0]


@pytest.mark.parametrize(("name", "below"), [("xml", BASE), ("schema", {*BASE, "xml"})])
def test_a_low_layer_imports_nothing_above_it(name, below):
    used = set()
    for module, imported in imports().items():
        if layer(module) == name:
            used.update(map(layer, imported))
    assert name in used
    assert used <= {name, *below}


def test_nothing_else_imports_the_command():
    users = {layer(module) for module, used in imports().items() if "cli" in map(layer, used)}
    assert users == {"cli"}


def test_no_import_goes_in_a_circle():
    graph = imports()
    assert set(TopologicalSorter(graph).static_order()) == set(graph)
