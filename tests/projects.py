"""Small schemas and projects for tests."""

import itertools
import sys
from importlib import import_module

from xsdpress.loader import read_model
from xsdpress.project.build import build
from xsdpress.project.config import Config, SchemaConfig
from xsdpress.project.output import write

XS = "http://www.w3.org/2001/XMLSchema"
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
#: Attributes for `xsd`: a qualified schema whose own names need no prefix.
QUALIFIED = 'targetNamespace="urn:t" xmlns="urn:t" elementFormDefault="qualified"'
_numbers = itertools.count()


def xsd(body, attributes=""):
    return (
        f'<xs:schema xmlns:xs="{XS}" xmlns:xp="urn:xsdpress:annotations:1" {attributes}>\n'
        f"{body}\n</xs:schema>\n"
    )


def write_schema(folder, body, attributes="", name="schema.xsd"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(xsd(body, attributes), "utf-8")
    return path


def model_of(folder, body, attributes=""):
    return read_model(write_schema(folder, body, attributes))


def import_built(config):
    write(config.out, build(config).files)
    sys.path.insert(0, str(config.out / "python"))
    try:
        return import_module(config.package)
    finally:
        sys.path.pop(0)


def fresh_name():
    return f"generated_{next(_numbers)}"


def package_for(path, out, **schema_options):
    """Builds the XSD at `path` into `out` and imports the package."""
    schema = SchemaConfig(file=path, folder=path.parent, **schema_options)
    return import_built(Config(package=fresh_name(), out=out, schemas=(schema,)))


def package_of(folder, body, attributes=""):
    return package_for(write_schema(folder, body, attributes), folder / "out")
