"""`names.json`: the Python names that a build gave, which the next one keeps."""

from __future__ import annotations

import json
from collections import defaultdict

from ..errors import InputError
from ..runtime.storage import SHARED
from ..textfile import read_text
from .config import Config
from .context import BuildContext
from .entries import module_key
from .output import names_file


def record_names(context: BuildContext) -> bytes:
    """Writes a table for each schema, and one for the names that all of a family's have."""
    tables = {schema.config.name: dict(schema.plan.names) for schema in context.schemas}
    given: dict[str, list[str]] = defaultdict(list)
    family = []
    for schema in context.config.schemas:
        if schema.family:
            family.append(tables[schema.name])
            for key, name in family[-1].items():
                given[key].append(name)
            family[-1][module_key(schema.file, schema.family)] = schema.name
    for key, names in given.items():
        if len(names) == len(family) > 1 and len(set(names)) == 1:
            tables.setdefault(SHARED, {})[key] = names[0]
            for table in family:
                table.pop(key, None)
    return (json.dumps(tables, ensure_ascii=False, indent=1, sort_keys=True) + "\n").encode()


def previous_names(config: Config) -> dict[str, dict[str, str]]:
    """Reads the Python names that the last build gave, by the name of the schema."""
    path = names_file(config.out)
    if not path.is_file():
        return {}
    try:
        tables = {
            schema: {key: str(name) for key, name in names.items()}
            for schema, names in json.loads(read_text(path)).items()
        }
    except (ValueError, AttributeError) as error:
        cause = "this record of the Python names is damaged. Restore it, or delete it and rebuild"
        raise InputError(path, cause, getattr(error, "lineno", None)) from None
    shared = tables.pop(SHARED, {})
    for schema, names in tables.items():
        was_in_family = any(key.startswith("module ") for key in names)
        if was_in_family:
            tables[schema] = shared | names
    return tables
