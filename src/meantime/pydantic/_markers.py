"""The `Annotated` markers."""

from __future__ import annotations

import typing
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, ClassVar, Generic, Literal, TypeAlias, TypeVar, cast

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema

from meantime import (
    SYSTEM_TZ,
    Date,
    DisambiguationStr,
    Instant,
    OffsetDateTime,
    ParseError,
    PlainDateTime,
    Time,
    TimeDelta,
    TimestampUnitStr,
    ZonedDateTime,
)

from .. import _checks
from .._options import ClockUnit
from . import _json_schema, _numbers, _schemas
from ._field import Field
from ._kinds import EXACT, Exact, Patterned, Value

if TYPE_CHECKING:
    from .._zones.store import ZoneLike

_Served = TypeVar("_Served", bound=Value)
_Dated: TypeAlias = Exact | PlainDateTime | Date
_Clocked: TypeAlias = Exact | PlainDateTime | Time | TimeDelta

_EPOCH = Instant.from_timestamp(0)


class _Marker(Generic[_Served]):
    """Changes the field inside an annotation, so the order of markers does not matter."""

    _SERVES: ClassVar[tuple[type, ...]]

    def __get_pydantic_core_schema__(
        self, source: object, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        def change(field: Field) -> Field:
            if field.cls not in self._SERVES:
                raise self._misplaced(field.cls.__name__)
            return self._apply(field)

        schema = _schemas.changed(handler(source), handler, change)
        if schema is None:
            raise self._misplaced(repr(source))
        return schema

    def _misplaced(self, annotation: str) -> TypeError:
        served = ", ".join(cls.__name__ for cls in self._SERVES)
        return TypeError(f"{type(self).__name__} cannot mark {annotation}: it serves {served}")

    def _apply(self, field: Field) -> Field:
        return replace(field, checks=(*field.checks, self._check_served))

    def _check_served(self, field: Field, value: Value) -> Value:
        return self._check(field, cast("_Served", value))

    def _check(self, field: Field, value: _Served) -> _Served:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class _RelativeToNow(_Marker[_Dated]):
    tz: ZoneLike = SYSTEM_TZ
    _SERVES = (*EXACT, PlainDateTime, Date)

    def __post_init__(self) -> None:
        if self.tz is not SYSTEM_TZ:
            _EPOCH.to_tz(self.tz)

    def _compare_with_now(self, value: _Dated) -> int:
        """Return a number below zero for the past, and above zero for the future."""
        if isinstance(value, Date):
            today = Date.today(self.tz)
            return (value > today) - (value < today)
        if isinstance(value, PlainDateTime):
            local = ZonedDateTime.now(self.tz).to_plain()
            return (value > local) - (value < local)
        now = Instant.now()
        return (value > now) - (value < now)


@dataclass(frozen=True, kw_only=True)
class Past(_RelativeToNow):
    """The value must be before now. `tz` says whose clock a date or plain time is compared with."""

    def _check(self, field: Field, value: _Dated) -> _Dated:
        if self._compare_with_now(value) >= 0:
            raise field.error("past", "Input should be in the past")
        return value


@dataclass(frozen=True, kw_only=True)
class Future(_RelativeToNow):
    """The value must be after now. `tz` says whose clock a date or plain time is compared with."""

    def _check(self, field: Field, value: _Dated) -> _Dated:
        if self._compare_with_now(value) <= 0:
            raise field.error("future", "Input should be in the future")
        return value


@dataclass(frozen=True)
class RequireOffset(_Marker[OffsetDateTime | ZonedDateTime]):
    """The value must have this UTC offset: a TimeDelta, or whole hours."""

    offset: TimeDelta | int
    _SERVES = (OffsetDateTime, ZonedDateTime)

    def __post_init__(self) -> None:
        object.__setattr__(self, "offset", _EPOCH.to_fixed_offset(self.offset).offset)

    def _check(
        self, field: Field, value: OffsetDateTime | ZonedDateTime
    ) -> OffsetDateTime | ZonedDateTime:
        if value.offset != self.offset:
            wanted = _EPOCH.to_fixed_offset(self.offset)
            reason = f"Input should have the UTC offset {wanted:xxxxx}, not {value:xxxxx}"
            raise field.error("offset", reason)
        return value


@dataclass(frozen=True, init=False)
class RequireZone(_Marker[ZonedDateTime]):
    """The value must be in one of these zones. An alias of an ID counts as another zone."""

    ids: tuple[str | None, ...]
    _SERVES = (ZonedDateTime,)

    def __init__(self, *ids: ZoneLike) -> None:
        if not ids:
            raise TypeError("RequireZone needs at least one zone ID")
        object.__setattr__(self, "ids", tuple(_EPOCH.to_tz(tz).tz_id for tz in ids))

    def _check(self, field: Field, value: ZonedDateTime) -> ZonedDateTime:
        if value.tz_id not in self.ids:
            wanted = " or ".join(map(str, self.ids))
            raise field.error("zone", f"Input should be in the zone {wanted}, not {value.tz_id}")
        return value


@dataclass(frozen=True)
class AssumeZone(_Marker[Exact]):
    """Read naive input as a time in this zone. By default a skipped or repeated one is refused."""

    tz: ZoneLike
    disambiguation: DisambiguationStr = "raise"
    _SERVES = EXACT

    def __post_init__(self) -> None:
        _EPOCH.to_tz(self.tz).add(disambiguation=self.disambiguation)  # checks both

    def _apply(self, field: Field) -> Field:
        return replace(field, assumed_zone=(self.tz, self.disambiguation))


@dataclass(frozen=True)
class Precision(_Marker[_Clocked]):
    """Cut off what is finer than a unit, or refuse it. This comes before every other check."""

    unit: ClockUnit
    excess: Literal["truncate", "error"] = "truncate"
    _SERVES = (*EXACT, PlainDateTime, Time, TimeDelta)

    def __post_init__(self) -> None:
        _checks.choice(self.unit, dict.fromkeys(typing.get_args(ClockUnit), True), "unit")
        _checks.choice(self.excess, {"truncate": True, "error": True}, "excess")

    def _apply(self, field: Field) -> Field:
        return replace(field, checks=(self._check_served, *field.checks))

    def _check(self, field: Field, value: _Clocked) -> _Clocked:
        try:
            cut = self._cut(value)
        except ValueError as error:  # before the year 1 in UTC
            raise field.error(
                "precision", f"Input cannot be cut to {self.unit}s, {error}"
            ) from None
        if self.excess == "error" and cut != value:
            raise field.error("precision", f"Input should be in whole {self.unit}s")
        return cut

    def _cut(self, value: _Clocked) -> _Clocked:
        if isinstance(value, OffsetDateTime):
            return value.round(self.unit, mode="trunc", stale_offset_ok=True)
        return value.round(self.unit, mode="trunc")


@dataclass(frozen=True)
class Timestamp(_Marker[Instant | Date]):
    """Read and write the value as a Unix time in this unit: an integer, if it is a whole one."""

    unit: TimestampUnitStr = "second"
    _SERVES = (Instant, Date)

    def __post_init__(self) -> None:
        _checks.choice(self.unit, _numbers.UNITS, "unit")

    def _apply(self, field: Field) -> Field:
        _refuse_second_format(field)
        unit = _numbers.UNITS[self.unit]
        return replace(field, read_unit=unit, write_unit=unit, is_timestamp=True)


@dataclass(frozen=True)
class Pattern(_Marker[Patterned]):
    """Read and write the value's text by this pattern, in place of ISO 8601."""

    pattern: str
    _SERVES = (*EXACT, PlainDateTime, Date, Time)

    def _apply(self, field: Field) -> Field:
        _refuse_second_format(field)
        cls = cast("type[Patterned]", field.cls)
        text = _json_schema.example_of(cls).format(self.pattern)
        is_naive = cls in EXACT and _reads_as_plain(text, self.pattern)
        if not is_naive:
            cls.parse(text, pattern=self.pattern)  # a pattern that cannot be read fails now
        return replace(field, pattern=self.pattern, pattern_is_naive=is_naive)


def _reads_as_plain(text: str, pattern: str) -> bool:
    try:
        PlainDateTime.parse(text, pattern=pattern)
    except ParseError:
        return False
    return True


def _refuse_second_format(field: Field) -> None:
    if field.is_timestamp or field.pattern is not None:
        raise TypeError("a field has one format, so it takes only one Timestamp or Pattern")
