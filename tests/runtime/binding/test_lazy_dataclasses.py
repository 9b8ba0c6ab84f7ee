"""The generated classes behave as those of `dataclasses` itself, however they are first used."""

import dataclasses
import inspect
from dataclasses import field

import pytest

from xsdpress.runtime.binding import lazy_dataclasses


def classes(dataclass):
    @dataclass(slots=True, kw_only=True)
    class Base:
        """Has a docstring."""

        name: str = field()
        hidden: object = field(default=None, repr=False, compare=False)

    @dataclass(slots=True, kw_only=True)
    class Line(Base):
        tags: list[str] = field(default_factory=list)

    class Mine(Line):
        def __init__(self):
            super().__init__(name="mine")

    return Base, Line, Mine


@pytest.mark.parametrize(
    "use",
    [
        lambda base, line, mine: repr(line(name="a", hidden=1)),
        lambda base, line, mine: (repr(mine()), repr(base(name="b"))),
        lambda base, line, mine: line(name="a", hidden=1) == line(name="a"),
        lambda base, line, mine: (line(name="a") != line(name="b"), base(name="a") == mine()),
        lambda base, line, mine: (str(inspect.signature(line)), line.__init__.__qualname__),
        lambda base, line, mine: (line.__doc__, base.__doc__),
        lambda base, line, mine: (line.__hash__, line.__slots__, repr(line.__dataclass_params__)),
        lambda base, line, mine: dataclasses.asdict(dataclasses.replace(line(name="a"), name="b")),
    ],
)
def test_it_is_as_a_plain_dataclass(use):
    assert use(*classes(lazy_dataclasses.dataclass)) == use(*classes(dataclasses.dataclass))
