"""Makes valid documents, and counter-examples, for any schema."""

from __future__ import annotations

from typing import Literal

from ..config import SchemaConfig
from ..edition import Samples
from ..i18n.catalogues import Catalogues
from ..model import Model


class NoSample(Exception):
    """Names the constraint that could not be met, and the example value that would settle it."""


def make_sample(
    model: Model, root: str, kind: Literal["minimal", "complete", "random"], seed: int = 0
) -> bytes:
    """One validated document for the global element with the tag `root`."""
    raise NoSample("not written yet")


def make_samples(model: Model, config: SchemaConfig, catalogues: Catalogues) -> Samples:
    """Minimal and complete for each root, the scenarios, and counter-examples if configured."""
    return Samples()
