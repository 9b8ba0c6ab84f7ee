"""What the build hands to the emitters: each schema, with all that was worked out from it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from ..codegen.bindings.plan import Plan
from ..loader import Model
from ..runtime.findings import Severity
from ..runtime.language import Text, Translator
from .config import Config, SchemaConfig

#: Contents by path, with forward slashes.
Files: TypeAlias = dict[str, bytes]


def in_folder(folder: str, files: Mapping[str, bytes]) -> Files:
    """Puts files inside a folder. With an empty name they stay where they are."""
    if not folder:
        return dict(files)
    return {f"{folder}/{path}": data for path, data in files.items()}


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


@dataclass(frozen=True, kw_only=True)
class Samples:
    """The sample documents of one schema."""

    documents: tuple[Sample, ...] = ()
    #: `invalid/*.xml` and `invalid/manifest.json`, when the configuration asks for them.
    counter_examples: Mapping[str, bytes] = field(default_factory=dict)
    #: The samples that could not be made, and what would fix each.
    warnings: tuple[str, ...] = ()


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
