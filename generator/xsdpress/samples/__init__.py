"""Makes valid documents, and counter-examples, for any schema."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, count
from pathlib import Path
from typing import Literal

from ..errors import InputError
from ..i18n.catalogues import Catalogues
from ..loader import Model
from ..project.config import SchemaConfig
from ..project.context import Sample, Samples
from ..project.real_values import RealValues
from ..runtime.language import Text
from ..runtime.xml.names import local_name
from .builder.draft import Draft
from .counterexamples import counter_examples
from .errors import NoSample, OutlineRefused
from .examples import check_examples
from .sampler import Sampler
from .scenarios import read_scenario
from .values import ValueFinder
from .values.near_misses import near_misses

__all__ = [
    "NoSample",
    "Sampler",
    "make_counter_examples",
    "make_sample",
    "make_samples",
    "near_misses",
    "scenario_texts",
    "with_translations",
]


def make_sample(
    model: Model,
    root: str,
    kind: Literal["minimal", "complete", "random"],
    seed: int = 0,
    warn: Callable[[str], object] | None = None,
) -> bytes:
    """One validated document for the global element with the tag `root`."""
    sampler = Sampler(model)
    check_examples(sampler.values)
    data = sampler.document(root, kind, seed)
    if warn and (omitted := sampler.omitted.get(root)):
        warn(f"the complete sample {omitted}")
    return data


def make_counter_examples(model: Model) -> dict[str, bytes]:
    """By file name, with `manifest.json`. Each starts from a valid document, so one must exist."""
    sampler = Sampler(model)
    check_examples(sampler.values)
    files = counter_examples(sampler)
    if len(files) == 1:
        sampler.document(model.schema.roots[0], "minimal")
    return files


def make_samples(model: Model, config: SchemaConfig, real: RealValues | None = None) -> Samples:
    """Minimal and complete for each root, the scenarios, and counter-examples if configured."""
    sampler = Sampler(model, ValueFinder(model.schema, real))
    check_examples(sampler.values)
    documents = []
    warnings = []
    labels = _labels(sampler)
    for root, label in labels.items():
        for kind in ("minimal", "complete"):
            try:
                data = sampler.document(root, kind)
            except NoSample as failure:
                warnings.append(f"{config.file}: no {kind} sample of {local_name(root)}: {failure}")
            else:
                file = f"{label}-{kind}.xml" if len(labels) > 1 else f"{kind}.xml"
                documents.append(Sample(file=file, root=root, kind=kind, data=data))
        if omitted := sampler.omitted.get(root):
            warnings.append(f"{config.file}: the complete sample of {local_name(root)} {omitted}")
    documents += _scenarios(sampler, config, {sample.file for sample in documents})
    invalid = counter_examples(sampler) if config.counter_examples else {}
    return Samples(
        documents=tuple(documents),
        counter_examples={f"invalid/{name}": data for name, data in invalid.items()},
        warnings=tuple(warnings),
        real_values=sampler.values.real,
    )


def with_translations(samples: Samples, catalogues: Catalogues) -> Samples:
    """Adds the catalogues' translations to the titles and descriptions of the scenarios."""

    def translated(text: Text) -> Text:
        return catalogues.text(text.key, text.versions) if text else text

    documents = [
        replace(sample, title=translated(sample.title), text=translated(sample.text))
        for sample in samples.documents
    ]
    return replace(samples, documents=tuple(documents))


def scenario_texts(model: Model, config: SchemaConfig) -> Iterator[Text]:
    """The titles and descriptions of the scenarios, without making their documents."""
    if paths := _scenario_files(config):
        sampler = Sampler(model)
        for path in paths:
            scenario = read_scenario(sampler, path)
            yield from filter(None, (scenario.title, scenario.description))


def _scenario_files(config: SchemaConfig) -> list[Path]:
    return sorted((config.folder / "scenarios").glob("[!.]*.toml"), key=lambda path: path.name)


def _labels(sampler: Sampler) -> dict[str, str]:
    """A name for each root to use in file names, distinct even where case is ignored."""
    labels: dict[str, str] = {}
    taken = set()
    for root in sampler.schema.roots:
        label = local_name(root)
        options = chain([label], (f"{label}-{number}" for number in count(2)))
        labels[root] = next(option for option in options if option.lower() not in taken)
        taken.add(labels[root].lower())
    return labels


def _scenarios(sampler: Sampler, config: SchemaConfig, taken: set[str]) -> Iterator[Sample]:
    labels = _labels(sampler)
    taken = {file.lower() for file in taken}
    for path in _scenario_files(config):
        scenario = read_scenario(sampler, path)
        root = scenario.outline.tag
        file = f"{scenario.name}-{labels[root]}.xml" if len(labels) > 1 else f"{scenario.name}.xml"
        if file.lower() in taken:
            raise InputError(path, f"another sample is already called {file}: rename this scenario")
        taken.add(file.lower())
        try:
            data = sampler.written(sampler.grown(scenario.outline))
        except OutlineRefused as failure:
            raise InputError(path, str(failure)) from None
        except NoSample as failure:
            raise InputError(path, f"no valid document has these values: {failure}") from None
        yield Sample(
            file=file,
            root=root,
            kind=scenario.name,
            data=data,
            title=scenario.title,
            text=scenario.description,
            given_values=frozenset(_given_values(scenario.outline)),
        )


def _given_values(outline: Draft) -> Iterator[tuple[str, str]]:
    for node in outline.walk():
        for tag, slot in node.slots():
            if slot.text is not None:
                yield f"@{local_name(tag)}" if tag else node.name, slot.text
