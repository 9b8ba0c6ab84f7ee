"""Follows the children of an element that spans windows, and says which can be forgotten.

A run of children that leads the content model from a state back to the same state can be left
out, and what remains is as valid as before. That is known as loop erasure.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable
from itertools import pairwise

from ..schema.automaton import Automaton, State, without_upper_bounds
from ..schema.model import ComplexType
from ..xml.names import local_name
from ..xml.parsing import Node

#: In an XPath test, what can reach an element without naming it.
_REACHES_UNNAMED = re.compile(
    r"\*|//|::|(node|text|data|string|space|length|number)\s*\(\s*\)|deep-equal"
    r"|(?<![\w.])\.(?![\w./])"
)


class OpenElement:
    """What is remembered about one element from its start tag to its end tag."""

    def __init__(self, owner: ComplexType, automaton: Automaton, outer: OpenElement | None) -> None:
        self.owner = owner
        self._automaton = automaton
        #: None once a child has not fitted.
        self._state: State | None = automaton.start
        #: How many of the children in the window have been followed.
        self._followed = 0
        #: By state, how many children were kept when it was first reached.
        self._loop_starts: dict[Hashable, int] = {}
        #: By tag, the children that are gone.
        self.forgotten: Counter[str] = Counter()
        self._tests: str = outer._tests if outer else ""
        self._tests += " ".join(["", *(assertion.test for assertion in owner.assertions)])
        self._tested_names = set(re.findall(r"[\w.\-]+", self._tests))
        self._tests_all = bool(self._tests) and (
            owner.mixed or _REACHES_UNNAMED.search(self._tests) is not None
        )

    def follow(
        self, children: list[Node], is_needed: Callable[[Node], bool] | None
    ) -> tuple[list[range], Node | None]:
        """The runs of children to forget, and the first child that does not fit, if any.

        The last child is always kept. So is any that `is_needed`, or that an assertion may read.
        """
        kept = list(range(self._followed))
        misfit = None
        looping_tag = None
        for index in range(self._followed, len(children) - 1):
            child = children[index]
            tag = child.tag
            must_stay = is_needed is not None and is_needed(child)
            if tag == looping_tag and not must_stay:
                continue
            before = self._state
            self._state = self._after(str(tag))
            if before is not None and self._state is None:
                misfit = child
            if must_stay or child is misfit or self._is_tested(str(tag)):
                self._loop_starts.clear()
            kept.append(index)
            is_erased = self._erase_loop(kept, str(tag))
            looping_tag = tag if is_erased and self._state == before else None
        if children and self._state is not None and self._after(str(children[-1].tag)) is None:
            misfit = children[-1]
        self._followed = len(kept)
        return _gaps([*kept, len(children) - 1]), misfit

    def _after(self, tag: str) -> State | None:
        step = None if self._state is None else self._automaton.step(self._state, tag)
        return step.state if step else None

    def _is_tested(self, tag: str) -> bool:
        return bool(self._tests) and (self._tests_all or local_name(tag) in self._tested_names)

    def _erase_loop(self, kept: list[int], tag: str) -> bool:
        """Takes from `kept` the children since the model was last in this state, if it was."""
        # After a misfit the document is refused anyway, and a repeated name will do as a loop.
        state = tag if self._state is None else without_upper_bounds(self._state)
        length = self._loop_starts.setdefault(state, len(kept))
        if length == len(kept):
            return False
        del kept[length:]
        while next(reversed(self._loop_starts.values())) > length:
            self._loop_starts.popitem()
        return True


def _gaps(indexes: list[int]) -> list[range]:
    """The runs of numbers that are missing between the ascending `indexes`."""
    return [range(one + 1, other) for one, other in pairwise(indexes) if other > one + 1]
