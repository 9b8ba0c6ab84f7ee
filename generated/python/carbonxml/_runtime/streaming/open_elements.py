"""Follows the children of an element that spans windows, and says which can be forgotten.

A run of children that leads the content model from a state back to the same state can be left
out, and what remains is as valid as before. That is known as loop erasure.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable
from itertools import groupby, pairwise

from ..schema.automaton import Automaton, State, repeated_step, without_upper_bounds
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
        #: The index in the window of the first child that has not fitted.
        self._misfit: int | None = None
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
        self._misfit = None
        tags = [child.tag for child in children]
        for tag, namesakes in groupby(range(self._followed, len(tags) - 1), tags.__getitem__):
            run = list(namesakes)
            if self._is_tested(str(tag)):
                needed = set(run)
            else:
                needed = (
                    {index for index in run if is_needed(children[index])} if is_needed else set()
                )
            self._follow_run(str(tag), run, needed, kept)
        if tags and self._state is not None and self._after(str(tags[-1])) is None:
            self._misfit = len(tags) - 1
        misfit = None if self._misfit is None else children[self._misfit]
        self._followed = len(kept)
        return _gaps([*kept, len(children) - 1]), misfit

    def _follow_run(self, tag: str, run: list[int], needed: set[int], kept: list[int]) -> None:
        """Follows the children at these indexes, which have one name, and keeps some."""
        for index in run:
            before = self._state
            self._state = self._after(tag)
            if before is not None and self._state is None:
                self._misfit = index
            if index in needed or index == self._misfit:
                self._loop_starts.clear()
            kept.append(index)
            if not self._erase_loop(kept, tag) or needed:
                continue
            # Where one child is a loop, so is each of the others.
            if before is None or self._state is None:
                return
            if state := repeated_step(before, self._state, run[-1] - index):
                self._state = state
                return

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
