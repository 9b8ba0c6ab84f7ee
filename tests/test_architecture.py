"""The rules of the generator's layout: who may import whom, and one meaning for each class name."""

import ast
import json
import os
import shutil
import subprocess
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

from tests.projects import write_schema

REPOSITORY = Path(__file__).parents[1]
GENERATOR = REPOSITORY / "generator"
XSDATA_GENERATOR = (
    "xsdata.codegen",
    "xsdata.formats.dataclass.filters",
    "xsdata.formats.dataclass.generator",
    "xsdata.formats.mixins",
    "xsdata.models.config",
)


class Sources:
    """The syntax trees of the Python modules under a folder, by module name."""

    def __init__(self, folder):
        self.trees = {}
        self.packages = {}
        for path in sorted(folder.rglob("*.py")):
            parts = path.relative_to(folder).with_suffix("").parts
            module = ".".join(parts).removesuffix(".__init__")
            self.trees[module] = ast.parse(path.read_bytes())
            self.packages[module] = ".".join(parts[:-1])

    def imports(self, module, *, for_typing=True):
        """Yields the absolute name of all that a module imports, in functions too."""
        for node in walk(self.trees[module], for_typing):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                source = resolve_name("." * node.level + (node.module or ""), self.packages[module])
                yield from (f"{source}.{alias.name}" for alias in node.names)

    def importers_of(self, *packages):
        importers = set()
        for module in self.trees:
            if any(is_inside(name, *packages) for name in self.imports(module)):
                importers.add(module)
        return importers

    def import_cycle(self):
        """Returns the modules of one cycle, or an empty list."""
        graph = TopologicalSorter()
        for module in self.trees:
            for name in self.imports(module, for_typing=False):
                graph.add(module, name if name in self.trees else name.rpartition(".")[0])
        try:
            graph.prepare()
        except CycleError as error:
            return error.args[1]
        return []


def walk(node, for_typing):
    """Like `ast.walk`, but can leave out what is under `if TYPE_CHECKING`."""
    yield node
    children = ast.iter_child_nodes(node)
    if not for_typing and isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
        children = node.orelse
    for child in children:
        if not isinstance(child, ast.expr):
            yield from walk(child, for_typing)


def is_inside(name, *packages):
    return any(f"{name}.".startswith(f"{package}.") for package in packages)


@pytest.fixture(scope="module")
def sources():
    return Sources(GENERATOR)


def test_there_is_no_import_cycle(sources):
    assert sources.import_cycle() == []


@pytest.mark.parametrize(
    ("back", "cycle"),
    [
        ("from .a import x", {"p.a", "p.b"}),
        ("def f():\n    from . import a", {"p.a", "p.b"}),
        ("import p.a", {"p.a", "p.b"}),
        ("if TYPE_CHECKING:\n    from .a import x", set()),
    ],
)
def test_a_cycle_is_found_unless_it_is_only_for_typing(tmp_path, back, cycle):
    (tmp_path / "p").mkdir()
    (tmp_path / "p/a.py").write_text("from .b import y")
    (tmp_path / "p/b.py").write_text(back)
    assert set(Sources(tmp_path).import_cycle()) == cycle


def test_the_runtime_imports_nothing_else_from_the_generator(sources):
    runtime = [module for module in sources.trees if is_inside(module, "xsdpress.runtime")]
    assert runtime
    for module in runtime:
        for name in sources.imports(module):
            assert is_inside(name, "xsdpress.runtime") or not is_inside(name, "xsdpress"), module


def test_only_the_entry_point_imports_the_command_of_a_package(sources):
    importers = sources.importers_of("xsdpress.runtime.cli")
    assert {
        module for module in importers if not is_inside(module, "xsdpress.runtime.cli")
    } == set()
    templates = set()
    for path in (REPOSITORY / "templates/python").glob("*.py.jinja"):
        for line in path.read_text("utf-8").splitlines():
            words = line.replace(".", " ").replace(",", " ").split()
            if "import" in words and "cli" in words:
                templates.add(path.name)
    assert templates == {"__main__.py.jinja"}


def test_only_the_bindings_know_the_generator_of_xsdata(sources):
    packages = {sources.packages[module] for module in sources.importers_of(*XSDATA_GENERATOR)}
    assert packages == {"xsdpress.codegen.bindings"}


def test_no_class_name_is_defined_twice(sources):
    modules = defaultdict(list)
    for module, tree in sources.trees.items():
        for node in walk(tree, for_typing=True):
            if isinstance(node, ast.ClassDef):
                modules[node.name].append(module)
    assert {name: found for name, found in modules.items() if len(found) > 1} == {}


def test_a_message_in_a_new_runtime_folder_reaches_a_package_in_portuguese(tmp_path):
    for folder in ("generator", "templates"):
        shutil.copytree(REPOSITORY / folder, tmp_path / folder)
    copy = tmp_path / "generator/xsdpress"
    (copy / "runtime/kettle").mkdir()
    (copy / "runtime/kettle/__init__.py").write_text(
        'def status(t):\n    return t("The kettle is on.")\n'
    )

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(copy.parent), "PYTHONUTF8": "1"}
        command = [sys.executable, "-m", *arguments]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, encoding="utf-8")

    assert "The kettle is on." in run("xsdpress.i18n.extract")
    catalogue = copy / "i18n/locale/pt/runtime.kettle.po"
    untranslated = catalogue.read_text("utf-8").removesuffix('""\n')
    catalogue.write_text(untranslated + '"A chaleira está ligada."\n', "utf-8")
    write_schema(tmp_path, '<xs:element name="tea" type="xs:string"/>')
    run("xsdpress", "build", "schema.xsd", "--package", "tea", "--out", "out")

    package = tmp_path / "out/python/tea"
    assert (package / "_runtime/kettle/__init__.py").is_file()
    messages = json.loads((package / "_messages.json").read_bytes())
    assert messages["pt"]["The kettle is on."] == "A chaleira está ligada."
