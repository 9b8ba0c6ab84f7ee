"""Describes the public surface as headings, each with a list of facts.

A later version is compatible when each recorded heading still has its facts in the same order.
It may have more. Facts whose order does not matter are sorted.
"""

import ast
import dataclasses
import enum
import importlib
import inspect
import json
import os
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

from xsdpress.cli import main

HERE = Path(__file__).parent
REPOSITORY = HERE.parent.parent
GENERATED = REPOSITORY / "generated"
DOCUMENTS = HERE / "documents"
PROJECT = HERE / "project"

#: JSON keys whose values programs test. Of any other key, only the type is held.
STABLE_KEYS = {"breaks", "bump", "certain", "code", "constraint", "id", "ok", "severity"}


def format_facts(surface):
    lines = []
    for heading in sorted(surface):
        lines.append(heading)
        lines.extend(f"  {fact}" for fact in surface[heading])
    return "\n".join(lines) + "\n"


def read_facts(name):
    surface = {}
    for line in (HERE / "recorded" / f"{name}.txt").read_text("utf-8").splitlines():
        if not line.startswith("  "):
            facts = surface[line] = []
        else:
            facts.append(line[2:])
    return surface


def without_new_defaults(released, current):
    """The facts as if no required field had gained a default, which breaks no program."""
    facts, gained = [], 0
    for fact in current:
        name, has_default, _ = fact.partition(" = ")
        if has_default and name in released:
            fact, gained = name, gained + 1
        elif required := re.fullmatch(r"\((\d+) required\)", fact):
            fact = f"({int(required[1]) + gained} required)"
        facts.append(fact)
    return facts


def lost(released, current):
    """Lists each released heading or fact that is gone, changed or out of order."""
    losses = []
    for heading, facts in released.items():
        if heading not in current:
            losses.append(heading)
            continue
        position, present = 0, without_new_defaults(facts, current[heading])
        for fact in facts:
            try:
                position = present.index(fact, position) + 1
            except ValueError:
                losses.append(f"{heading}: {fact}")
    return losses


def run_python(*arguments, packages=GENERATED / "python", status=0):
    """Runs Python with the folder `packages` on its path, and returns the bytes that it prints."""
    result = subprocess.run(
        [sys.executable, *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": str(packages), "PYTHONUTF8": "1"},
        capture_output=True,
        check=False,
    )
    assert result.returncode == status, result.stderr.decode()
    return result.stdout


def run_carbonxml(*arguments, status=0):
    return run_python("-m", "carbonxml", *arguments, status=status).decode()


def run_xsdpress(*arguments, status=0):
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.stdout


def public_modules(module):
    yield module
    for child in pkgutil.iter_modules(getattr(module, "__path__", [])):
        if not child.name.startswith("_"):
            yield from public_modules(importlib.import_module(f"{module.__name__}.{child.name}"))


def public_names(module):
    names = {*vars(module), *getattr(module, "__all__", [])}
    return {name for name in names if not name.startswith("_") or name == "__version__"}


def own_names(module):
    """The public names that a module defines or exports, without those it imports to use."""
    if hasattr(module, "__path__"):
        names = {n for n in public_names(module) if not inspect.ismodule(getattr(module, n))}
        return (names - {"annotations"}) | set(getattr(module, "__all__", []))
    names = set(getattr(module, "__all__", []))
    for statement in ast.parse(inspect.getsource(module)).body:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            names.add(statement.name)
        elif isinstance(statement, ast.AnnAssign):
            names.add(statement.target.id)
        elif isinstance(statement, ast.Assign):
            names.update(ast.unparse(target) for target in statement.targets)
    return names & public_names(module)


def describe_value(value):
    if isinstance(value, enum.Enum):
        return f"{type(value).__name__}.{value.name}"
    if inspect.isroutine(value) or inspect.isclass(value):
        return value.__name__
    return repr(value)


def describe_signature(function):
    """One fact for each parameter. A last one counts those required, so that none can be added."""
    factories = {}
    if dataclasses.is_dataclass(function):
        factories = {field.name: field.default_factory for field in dataclasses.fields(function)}
    facts = []
    required = 0
    for index, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.name.startswith("_"):
            continue
        fact = parameter.name
        factory = factories.get(parameter.name, dataclasses.MISSING)
        if factory is not dataclasses.MISSING:
            fact += f" = {describe_value(factory())}"
        elif parameter.default is not parameter.empty:
            fact += f" = {describe_value(parameter.default)}"
        elif parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            required += 1
        if parameter.kind is parameter.VAR_KEYWORD:
            fact = f"**{fact}"
        elif parameter.kind is not parameter.KEYWORD_ONLY:
            fact += f" ({parameter.kind.description} {index})"
        facts.append(fact)
    return [*facts, f"({required} required)"]


def describe_class(cls, heading):
    if issubclass(cls, enum.Enum):
        facts = [f"{name} = {member.value!r}" for name, member in cls.__members__.items()]
    elif inspect.isfunction(cls.__init__) or inspect.isfunction(cls.__new__):
        facts = describe_signature(cls)
    else:
        facts = []
    surface = {heading: facts}
    bases = {base.__name__ for base in cls.__mro__[1:-1]}
    facts.extend(f"(is a {base})" for base in sorted(bases) if not base.startswith("_"))
    for name, member in inspect.getmembers(cls):
        if name.startswith("_"):
            continue
        if isinstance(member, property):
            facts.append(f"(property {name})")
        elif inspect.isfunction(member):
            surface[f"{heading}.{name}"] = describe_signature(member)
    return surface


def python_surface(names_of=public_names):
    """Modules, names, fields, enum members and signatures. Unmarked parameters are keywords."""
    surface = {}
    for module in public_modules(importlib.import_module("carbonxml")):
        names = sorted(names_of(module))
        surface[module.__name__] = names
        bindings = getattr(module, "bindings", None)
        for name in names:
            value = getattr(module, name)
            heading = f"{module.__name__}.{name}"
            if not getattr(value, "__module__", "").startswith("carbonxml"):
                continue
            if bindings and getattr(bindings, name, None) is value:
                continue  # It is described under the bindings module.
            if inspect.isclass(value):
                surface.update(describe_class(value, heading))
            elif inspect.isfunction(inspect.unwrap(value)):
                surface[heading] = describe_signature(value)
        if hasattr(module, "__path__"):
            statement = f"from {module.__name__} import *"
            namespace = {}
            exec(statement, namespace)
            surface[statement] = sorted(namespace.keys() & set(names))
    return surface


def help_section(text, title):
    """The entries under a title of click's help, each joined into one line."""
    section = text.replace("\r\n", "\n").partition(f"\n{title}:\n")[2].partition("\n\n")[0]
    return [entry.strip() for entry in re.sub(r"\n {3,}", "  ", section).splitlines()]


def describe_help(text):
    facts = []
    arguments = text.splitlines()[0].partition("[OPTIONS]")[2].split()
    required = [argument for argument in arguments if not argument.startswith("[")]
    facts.append(f"({len(required)} required arguments)")
    for number, argument in enumerate(arguments, 1):
        facts.append(f"argument {number}")
        if argument.endswith("..."):
            facts.append(f"argument {number} repeats")
    for entry in help_section(text, "Options"):
        words = entry.partition("  ")[0].replace(",", " ").split()
        value = "" if words[-1].startswith("-") else words[-1]
        default = re.search(r"\[default:\s+([^];]+)", entry)
        for option in (word for word in words if word.startswith("-")):
            facts.append(f"{option} takes a value" if value else f"{option} is a flag")
            if value.startswith("["):
                facts.extend(f"{option} accepts {choice}" for choice in value[1:-1].split("|"))
            if default:
                facts.append(f"{option} defaults to {default[1].strip()}")
    return sorted(facts)


def command_surface():
    """Both commands' subcommands, arguments and options, as their help gives them."""
    surface = {}
    for program, run in (("xsdpress", run_xsdpress), ("carbonxml", run_carbonxml)):
        text = run("--help")
        surface[program] = describe_help(text)
        for entry in help_section(text, "Commands"):
            command = entry.split()[0]
            surface[f"{program} {command}"] = describe_help(run(command, "--help"))
    return surface


def json_facts(value, path="$"):
    yield f"{path} is {type(value).__name__}"
    if isinstance(value, dict):
        for key, child in value.items():
            yield from json_facts(child, f"{path}.{key}")
    elif isinstance(value, list):
        for child in value:
            yield from json_facts(child, f"{path}[]")
    elif path.removesuffix("[]").rpartition(".")[2] in STABLE_KEYS:
        yield f"{path} = {json.dumps(value)}"


def describe_json(text):
    return sorted(set(json_facts(json.loads(text))))


def output_surface():
    """The keys, types and codes of the JSON reports, and the codes of findings."""
    surface = {}
    for name, status in (("cbam", 0), ("invalid", 1), ("malformed", 1), ("absent", 2)):
        path = DOCUMENTS / f"{name}.xml"
        report = run_carbonxml("validate", "--format", "json", path, status=status)
        surface[f"carbonxml validate {path.name}"] = describe_json(report)
    old, new = DOCUMENTS / "old.xsd", DOCUMENTS / "new.xsd"
    report = run_xsdpress("diff", old, new, "--format", "json", status=1)
    surface["xsdpress diff"] = describe_json(report)
    for schema in ("cbam", "ets"):
        manifest = GENERATED / "samples" / schema / "invalid" / "manifest.json"
        surface[f"{schema} manifest.json"] = describe_json(manifest.read_bytes())
    codes = re.findall(r"^\s*([\w-]+\.[\w.-]+)", run_carbonxml("explain"), re.MULTILINE)
    surface["carbonxml explain"] = sorted(set(codes))
    return surface


def versioned_diff_surface():
    """The JSON of `diff --against`. Makes a git repository in the working directory."""
    schema = Path("tray.xsd")
    schema.write_bytes((DOCUMENTS / "old.xsd").read_bytes())
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.com"]
    for arguments in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Old"]):
        subprocess.run([*git, *arguments], check=True, capture_output=True)
    schema.write_bytes((DOCUMENTS / "new.xsd").read_bytes())
    report = run_xsdpress("diff", "--against", "HEAD", schema, "--format", "json", status=1)
    return {"xsdpress diff --against": describe_json(report)}


def files_in(folder):
    paths = (path for path in folder.rglob("*") if path.is_file())
    return sorted(p.relative_to(folder).as_posix() for p in paths if not p.name.startswith("."))


def path_surface():
    return {
        "templates": files_in(REPOSITORY / "templates"),
        "generated/guides": files_in(GENERATED / "guides"),
    }


def site_surface(site):
    """Each file of a site, and the anchors of the fields on its English pages."""
    surface = {}
    for path in files_in(site):
        anchors = []
        if re.fullmatch(r"en/(.+/)?(type|element)\..+\.html", path):
            anchors = re.findall(r'\sid="([A-Z@][^"]*)"', (site / path).read_text("utf-8"))
        surface[path] = sorted(f"#{anchor}" for anchor in set(anchors))
    return surface
