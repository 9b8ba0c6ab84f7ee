"""What the build hands to the emitters: each schema, with all that was worked out from it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Literal, TypeAlias, TypeVar

from ..codegen.bindings.plan import Plan
from ..loader import Model
from ..runtime.findings import Severity
from ..runtime.language import Text, Translator
from .config import Config, SchemaConfig
from .real_values import RealValues

T = TypeVar("T")
#: Contents by path, with forward slashes.
Files: TypeAlias = dict[str, bytes]


def in_folder(folder: str, files: Mapping[str, T]) -> dict[str, T]:
    """Puts files inside a folder. With an empty name they stay where they are."""
    if not folder:
        return dict(files)
    return {f"{folder}/{path}": data for path, data in files.items()}


def merged_folders(name: str, sets: Sequence[Mapping[str, bytes]]) -> tuple[Files, list[str]]:
    """Puts sets of files into as few folders as their names allow: `name`, `name-2` and so on.

    Returns the files, and the folder of each set.
    """
    #: The path as spelt and the content, by the path in lower case, since some disks ignore case.
    placed: dict[str, tuple[str, bytes]] = {}
    folders = []
    for files in sets:
        for number in count(1):
            folder = name if number == 1 else f"{name}-{number}"
            wanted = {file[0].lower(): file for file in in_folder(folder, files).items()}
            if all(placed.get(path, file) == file for path, file in wanted.items()):
                break
        placed |= wanted
        folders.append(folder)
    return dict(placed.values()), folders


@dataclass(frozen=True, kw_only=True)
class Sample:
    """A valid sample document."""

    #: In the schema's folder of samples: `minimal.xml`; with several roots `Order-minimal.xml`.
    file: str
    root: str
    #: `minimal`, `complete`, or the name of a scenario.
    kind: str
    data: bytes
    #: A scenario's own; empty for the other kinds.
    title: Text = field(default_factory=Text)
    text: Text = field(default_factory=Text)
    #: The values that a scenario states, each after the name of its field.
    given_values: frozenset[tuple[str, str]] = frozenset()


@dataclass(frozen=True, kw_only=True)
class Samples:
    """The sample documents of one schema."""

    documents: tuple[Sample, ...] = ()
    #: `invalid/*.xml` and `invalid/manifest.json`, when the configuration asks for them.
    counter_examples: Mapping[str, bytes] = field(default_factory=dict)
    #: The samples that could not be made, and what would fix each.
    warnings: tuple[str, ...] = ()
    real_values: RealValues = field(default_factory=RealValues)


@dataclass(frozen=True)
class Edit:
    """One change to a sample document."""

    action: Literal["set", "remove", "repeat", "after"]
    #: From the root, or its last steps: `Line[2]/@unit`. The first match is meant.
    path: str
    #: The value to set, or the XML to put after the element.
    text: str = ""
    #: The value that was there, once the edit is made.
    old: str | None = None


@dataclass(frozen=True, kw_only=True)
class FailingExample:
    """A sample, changed so that the XSD still accepts it but it breaks a rule."""

    #: The files of the sample, and of those that the rule needs beside it.
    sample: str
    related: tuple[str, ...]
    edits: tuple[Edit, ...]
    data: bytes
    #: The rule's finding.
    message: Text


@dataclass(frozen=True, kw_only=True)
class RuleText:
    """A business rule, as the guides and the site describe it."""

    code: str
    severity: Severity
    summary: Text
    message: Text
    #: Paths that `runtime.schema.field_paths.resolve` finds.
    fields: tuple[str, ...]
    #: The tags of the documents that it checks, and of those that it needs beside them.
    roots: tuple[str, ...]
    related: tuple[str, ...]
    example: FailingExample | None = None


@dataclass(frozen=True, kw_only=True)
class SchemaContext:
    """One schema, with its model, its Python classes, its samples and its rules."""

    config: SchemaConfig
    #: What a programmer imports: `package.name`, or `package` when it has just this schema.
    module: str
    model: Model
    plan: Plan
    samples: Samples
    #: `rules.py`, `helpers.py` and the modules that they import, by module name.
    modules: Mapping[str, str] = field(default_factory=dict)
    rules: tuple[RuleText, ...] = ()


@dataclass(frozen=True, kw_only=True)
class BuildContext:
    """The configuration and every schema of one build."""

    config: Config
    schemas: tuple[SchemaContext, ...]
    #: The interface in each of the project's languages.
    translators: Mapping[str, Translator]
    #: The classes that several schemas have in common, by module.
    shared_modules: Mapping[str, Plan] = field(default_factory=dict)
    #: By name, the text of the character entities that documents may use.
    entities: Mapping[str, str] = field(default_factory=dict)
