"""Plans the Python classes of a schema, and has xsdata render them (`render`)."""

from __future__ import annotations

from collections.abc import Mapping

from ...loader import Model
from .plan import Plan
from .sharing import SchemaInput, plan_package


def plan_bindings(
    model: Model,
    configured: Mapping[str, str] | None = None,
    previous: Mapping[str, str] | None = None,
    short_names: bool = False,
) -> Plan:
    """Plans the classes and enums of a schema on its own.

    `configured` is names by component key; `previous` is `Plan.names` of the last build.
    """
    schema = SchemaInput(model, configured or {}, previous or {}, short_names)
    return plan_package([schema]).schemas[0]
