"""Plans the Python classes of a schema, and has xsdata render them (`render`)."""

from __future__ import annotations

from collections.abc import Mapping

from ...loader import Model
from .names import NameAllocator
from .plan import Plan
from .planner import Planner


def plan_bindings(
    model: Model,
    configured: Mapping[str, str] | None = None,
    previous: Mapping[str, str] | None = None,
) -> Plan:
    """Plans the classes and enums of a schema.

    `configured` is names by component key; `previous` is `Plan.names` of the last build.
    """
    names = NameAllocator(model.paths[0], configured or {}, previous or {})
    return Planner(model.schema, names).plan()
