"""The namespace prefixes of the samples of one schema."""

from __future__ import annotations

from ..runtime.schema.model import Schema
from ..runtime.xml.prefixes import PrefixTable

#: The namespace of the elements and attributes that are made up for a wildcard.
FOREIGN = "urn:example:extension"


class SamplePrefixes(PrefixTable):
    """Starts from the prefixes that the schema itself uses."""

    def __init__(self, schema: Schema) -> None:
        super().__init__(schema.prefixes)
