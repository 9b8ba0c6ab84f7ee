"""Repairs a draft until the XSD 1.1 assertions of its complex types hold."""

from __future__ import annotations

from ..model import Model
from .draft import Draft
from .editing import Editor


class Assertions:
    def __init__(self, model: Model, editor: Editor) -> None:
        self._model = model

    def repair(self, root: Draft) -> bool:
        return False
