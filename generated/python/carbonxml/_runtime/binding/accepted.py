"""What the constructors of the generated classes accept, for type checkers. Nothing runs this.

A field keeps the one type that reading gives. Writing converts these others to it.
"""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, Protocol, TypeAlias, TypeVar

from xsdata.models.datatype import XmlDate, XmlDateTime, XmlDuration, XmlPeriod, XmlTime

_T = TypeVar("_T")
_T_co = TypeVar("_T_co", covariant=True)


class NumpyScalar(Protocol[_T_co]):
    """A scalar of numpy, described without importing it."""

    @property
    def dtype(self) -> Any: ...

    def item(self) -> _T_co: ...

    def __hash__(self) -> int: ...


class PandasPeriod(Protocol):
    """A `pandas.Period`."""

    @property
    def freqstr(self) -> str: ...

    @property
    def ordinal(self) -> int: ...


class _NonStringCollection(Protocol[_T_co]):
    """Any collection but `str`, whose `in` takes only strings."""

    def __iter__(self) -> Iterator[_T_co]: ...

    def __contains__(self, item: object, /) -> bool: ...


Items: TypeAlias = Iterable[_T]
#: One string is an iterable of strings too, and is refused.
Strings: TypeAlias = _NonStringCollection[_T] | Iterator[_T]
Boolean: TypeAlias = bool | NumpyScalar[bool]
Integer: TypeAlias = int | NumpyScalar[int]
Number: TypeAlias = Decimal | float | NumpyScalar[float]
Binary: TypeAlias = bytes | bytearray | memoryview
_Datetime64: TypeAlias = NumpyScalar[datetime.date | int | None]
Date: TypeAlias = XmlDate | datetime.date | _Datetime64
DateTime: TypeAlias = XmlDateTime | datetime.datetime | _Datetime64
Time: TypeAlias = XmlTime | datetime.time
Period: TypeAlias = XmlPeriod | Integer | PandasPeriod | _Datetime64
Duration: TypeAlias = (
    XmlDuration | datetime.timedelta | NumpyScalar[datetime.timedelta | int | None]
)
