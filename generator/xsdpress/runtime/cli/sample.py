"""`sample`: prints a document to start from."""

from __future__ import annotations

from dataclasses import replace

import click

from ..language import Translator
from ..package import Package
from ..resources import Resource
from ..schema_module import SchemaModule
from ..xml.names import local_name
from ..xml.parsing import DEFAULT_LIMITS
from . import console


@click.command()
@click.argument("name", metavar="[NAME]", required=False)
@click.option(
    "--kind",
    metavar="KIND",
    help="minimal (the default), complete, the name of a scenario, or blank for a workbook.",
)
@console.output_option
@console.language_option
@click.pass_obj
def sample(
    package: Package, name: str | None, kind: str | None, output: str | None, lang: str | None
) -> None:
    """Print a valid document to start from, or write a workbook with -o FILE.xlsx.

    NAME is a schema or a root element. Without it, the first that has this kind of sample.
    """
    t = console.translator(package, lang)
    as_workbook = bool(output and output.lower().endswith(".xlsx"))
    # Two versions of a standard can have the same root, so the others are set aside.
    named = package.with_only(
        module
        for module in package.schema_modules
        if any(_is_named(module, tag, name) for tag in module.roots)
    )
    path = _find_sample(named, name, kind)
    if path and not as_workbook:
        console.deliver(path.read_bytes(), output)
        return
    # A scenario may be called blank, too.
    source = path or (_find_root(named, name) if kind == "blank" else None)
    if source and not as_workbook:
        console.stop(t("A blank document is a workbook. Name its file with -o FILE.xlsx."))
    if source and output:
        console.deliver(_workbook(named, source, output, t), output)
        return
    lines = []
    for module in package.schema_modules:
        for tag, kinds in module.samples.items():
            document = f"{module.name}.{local_name(tag)}".removeprefix(".")
            lines.append(f"  {document} --kind {'|'.join(kinds)}")
    if not lines:
        console.stop(t("This package has no samples."))
    console.stop(t("There is no such sample. These are available:"), *lines)


def _workbook(package: Package, source: Resource | str, file: str, t: Translator) -> bytes:
    """The workbook of a sample, or the blank one for the tag of a root."""
    from ..formats.conversion import ConversionError
    from ..formats.workbook.converting import WorkbookConverter

    converter = WorkbookConverter(package, file, t, DEFAULT_LIMITS)
    try:
        if isinstance(source, str):
            return converter.blank_workbook(source)
        return converter.to_workbook(converter.read_xml(source.read_bytes()))
    except ConversionError as error:
        console.stop(*(str(replace(finding, line=None)) for finding in error.findings))


def _is_named(module: SchemaModule, tag: str, name: str | None) -> bool:
    names = (module.name, local_name(tag), f"{module.name}.{local_name(tag)}")
    return name is None or name.casefold() in map(str.casefold, names)


def _find_root(package: Package, name: str | None) -> str | None:
    for module in package.schema_modules:
        for tag in module.roots:
            if _is_named(module, tag, name):
                return tag
    return None


def _find_sample(package: Package, name: str | None, kind: str | None) -> Resource | None:
    """The first sample of that name and kind. With no kind, a minimal one or else any."""
    samples: list[tuple[str, Resource]] = []
    for module in package.schema_modules:
        for tag, kinds in module.samples.items():
            if _is_named(module, tag, name):
                samples += kinds.items()
    for its_kind, path in samples:
        if its_kind == (kind or "minimal"):
            return path
    if kind is None and samples:
        return samples[0][1]
    return None
