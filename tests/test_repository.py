"""The repository's own build, and both distributions once they are installed elsewhere."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from importlib.metadata import distribution
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from tests.projects import QUALIFIED, write_schema

REPOSITORY = Path(__file__).parent.parent
GENERATED = REPOSITORY / "generated"
SAMPLE = GENERATED / "samples/cbam/complete.xml"


def run(*command, cwd=None, **variables):
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONPATH"} | variables
    done = subprocess.run(
        list(map(str, command)), cwd=cwd, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def files_in(folder):
    files = (p for p in folder.rglob("*") if p.is_file() and "__pycache__" not in p.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_the_output_is_the_same_in_any_folder_and_with_any_hash_seed(tmp_path):
    builds = []
    for seed in ("1", "2"):
        folder = tmp_path / f"copy {seed}"
        shutil.copytree(REPOSITORY / "schema", folder / "schema")
        for name in ("pyproject.toml", "LICENSE"):
            shutil.copy(REPOSITORY / name, folder)
        run(sys.executable, "-m", "xsdpress", "build", cwd=folder, PYTHONHASHSEED=seed)
        builds.append(files_in(folder / "generated"))
    committed = files_in(GENERATED)
    assert [path for path, data in builds[0].items() if builds[1][path] != data] == []
    assert [
        p for p, data in builds[0].items() if not p.startswith("site/") and committed.get(p) != data
    ] == []


def imported_by(code):
    listing = run(
        sys.executable, "-c", f"{code}\nimport sys; print(*sys.modules)", cwd=GENERATED / "python"
    )
    return set(listing.split())


def test_help_imports_no_heavy_library():
    code = "from xsdpress.cli import main; main(['--help'], standalone_mode=False)"
    heavy = {
        "lxml",
        "xsdata",
        "xmlschema",
        "elementpath",
        "jinja2",
        "babel",
        "markdown_it",
        "pygments",
        "watchfiles",
    }
    assert {"click"} == imported_by(code) & {"click", *heavy}


def test_one_schema_does_not_load_the_other():
    modules = imported_by(f"import carbonxml.cbam; assert carbonxml.validate({str(SAMPLE)!r}).ok")
    assert "carbonxml.cbam.bindings" in modules
    assert not [
        name for name in modules if name.startswith(("carbonxml.ets", "xsdpress", "xmlschema"))
    ]


def test_a_consumer_gets_real_types(tmp_path):
    (tmp_path / "consumer.py").write_text("""\
from decimal import Decimal
from typing import assert_type

import carbonxml
from carbonxml import cbam, ets

package = assert_type(cbam.load("a.xml"), cbam.CbamProducerDataPackage)
product = package.installations.installation[0].products.product[0]
assert_type(product.production.quantity, Decimal)
assert_type(product.embedded_emissions.direct_emissions.determination_type, cbam.DeterminationType)
assert_type(ets.loads(b""), ets.EuEtsRequest | ets.EuEtsReport)
assert_type(carbonxml.load("a.xml", ets.EuEtsReport), ets.EuEtsReport)
assert_type(carbonxml.validate("a.xml", lang="pt").findings[0].line, int | None)
product.production.quantity = 1.5  # type: ignore[assignment]
""")
    mypy = (sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", "consumer.py")
    run(*mypy, cwd=tmp_path, MYPYPATH=str(GENERATED / "python"))


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """A repository of the sources as they are now, committed or not."""
    folder = tmp_path_factory.mktemp("clone")
    for name in ("generator", "templates", "generated/python"):
        shutil.copytree(
            REPOSITORY / name, folder / name, ignore=shutil.ignore_patterns("__pycache__")
        )
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(REPOSITORY / name, folder)
    if shutil.which("git"):
        git = (
            "git",
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.com",
            "-c",
            "commit.gpgsign=false",
        )
        for arguments in (("init",), ("add", "."), ("commit", "-m", "Sources")):
            run(*git, *arguments, cwd=folder)
    return folder


def install(clone, subfolder, way, folder):
    """Into a new environment that has only what the distribution declares. Returns its bin/.

    The dependencies are linked in from this environment, so that the test needs no network.
    """
    pip = (sys.executable, "-m", "pip", "--disable-pip-version-check")
    if way == "git":
        if not shutil.which("git"):
            pytest.skip("git is not installed")
        url = f"git+{clone.as_uri()}" + (f"#subdirectory={subfolder}" if subfolder else "")
        run(*pip, "wheel", "--no-deps", "--no-index", "--no-build-isolation", "-w", folder, url)
    else:  # By way of the source distribution.
        run(sys.executable, "-m", "build", "--no-isolation", "-o", folder, clone / subfolder)
    venv.create(folder / "env", symlinks=True)
    python = folder / "env/bin/python"
    run(*pip, "--python", python, "install", "--no-deps", "--no-index", *folder.glob("*.whl"))
    project = tomllib.loads((clone / subfolder / "pyproject.toml").read_text("utf-8"))["project"]
    link_dependencies(project["dependencies"], folder / "env")
    return python.parent


def link_dependencies(declared, environment):
    target = Path(sysconfig.get_path("purelib", vars={"base": environment}))
    pending, seen = [(Requirement(text), "") for text in declared], set()
    for requirement, extra in pending:
        if (requirement.marker and not requirement.marker.evaluate({"extra": extra})) or str(
            requirement
        ) in seen:
            continue
        seen.add(str(requirement))
        found = distribution(requirement.name)
        assert found.version in requirement.specifier
        for path in found.files:
            name = path.parts[0]
            link = environment / "bin" / path.name if name == ".." else target / name
            if name != "__pycache__" and not link.exists():
                link.symlink_to(Path(found.locate_file(path if name == ".." else name)).resolve())
        pending += [
            (Requirement(text), e)
            for text in found.requires or ()
            for e in ("", *requirement.extras)
        ]


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_carbonxml_runs_where_it_is_installed(clone, tmp_path, way):
    scripts = install(clone, "generated/python", way, tmp_path)
    script = f"""
from importlib.resources import files
from importlib.util import find_spec
from carbonxml import cbam
assert not find_spec("jinja2") and not find_spec("xsdpress")
assert (files("carbonxml") / "py.typed").is_file()
cbam.dump(cbam.load({str(SAMPLE)!r}), "copy.xml")
"""
    run(scripts / "python", "-c", script, cwd=tmp_path, PATH="")
    run(scripts / "carbonxml", "validate", "--strict", "copy.xml", cwd=tmp_path, PATH="")
    assert "<EUETSReport" in run(
        scripts / "python", "-m", "carbonxml", "sample", "EUETSReport", cwd=tmp_path, PATH=""
    )


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_xsdpress_runs_where_it_is_installed(clone, tmp_path, way):
    scripts = install(clone, "", way, tmp_path)
    write_schema(tmp_path, '<xs:element name="note" type="xs:string"/>', QUALIFIED)
    for arguments in (("init", "schema.xsd"), ("build",), ("check",)):
        run(scripts / "xsdpress", *arguments, cwd=tmp_path, PATH="")
    assert (tmp_path / "generated/site/pt/index.html").is_file()
