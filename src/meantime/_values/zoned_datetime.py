"""`ZonedDateTime`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal, final, overload

from .. import _checks, _errors, _pickling
from .._calendar import fields, gregorian, periods, rounding
from .._options import UNSET
from .._primitives import objects
from .._text import iso_reader, iso_shortcut, pattern_writer, reading, rfc2822, steps
from .._zones import store, zone
from . import (
    amounts,
    boundaries,
    clock,
    date as dates,
    differencing,
    instant,
    moment,
    offset_datetime,
    plain_datetime,
    resolving,
    stdlib,
    time as times,
    time_delta,
    value,
)

if TYPE_CHECKING:
    import datetime
    from collections.abc import Sequence

    from .._options import (
        ClockUnit,
        DateOrder,
        DeltaTotalUnitStr,
        DeltaUnitStr,
        DisambiguationStr,
        FloatTotalUnit,
        IsoSeparator,
        IsoUnit,
        LocaleLike,
        OffsetMismatchStr,
        Period,
        RoundModeStr,
        TimestampUnitStr,
    )
    from .._zones.store import ZoneLike
    from .aliases import AnyDelta, Exact
    from .date import Date
    from .instant import Instant
    from .itemized_delta import ItemizedDelta
    from .offset_datetime import OffsetDateTime
    from .plain_datetime import PlainDateTime
    from .time import Time
    from .time_delta import TimeDelta

_ID_DISPLAYS = dict.fromkeys(("required", "if_available", "omit"), True)
_NO_ID = "the system's zone has no ID"


@final
class ZonedDateTime(moment.LocalMoment["Exact"]):
    """A point in time in a time zone, whose rules its arithmetic follows.

    Make one from fields and a `tz`, ISO 8601 text with a zone, or a `datetime` with a `ZoneInfo`.
    `disambiguation` settles a local time that the zone skips or repeats.

    >>> ZonedDateTime(2024, 3, 15, 14, 30, tz="Europe/Paris")
    ZonedDateTime("2024-03-15 14:30:00+01:00[Europe/Paris]")
    """

    __slots__ = ("_zone",)
    _zone: zone.Zone
    _PARTS = steps.DATE | steps.TIME | steps.OFFSET | steps.ZONE

    @overload
    def __new__(
        cls,
        source: str | datetime.datetime,
        /,
        *,
        disambiguation: DisambiguationStr = ...,
        offset_mismatch: OffsetMismatchStr = "raise",
    ) -> ZonedDateTime: ...
    @overload
    def __new__(
        cls,
        year: int,
        month: int,
        day: int,
        hour: int = 0,
        minute: int = 0,
        second: int = 0,
        *,
        nanosecond: int = 0,
        tz: ZoneLike,
        disambiguation: DisambiguationStr = ...,
    ) -> ZonedDateTime: ...
    def __new__(
        cls,
        year: Any = UNSET,
        month: int = UNSET,
        day: int = UNSET,
        hour: int = 0,
        minute: int = 0,
        second: int = 0,
        *,
        nanosecond: int = 0,
        tz: ZoneLike = UNSET,
        disambiguation: DisambiguationStr = UNSET,
        offset_mismatch: OffsetMismatchStr = UNSET,
    ) -> ZonedDateTime:
        if month is UNSET and day is UNSET and tz is UNSET:
            if not (hour or minute or second or nanosecond):
                mismatch = "raise" if offset_mismatch is UNSET else offset_mismatch
                return _convert(year, mismatch, disambiguation)
        _checks.required(tz, "ZonedDateTime", "tz")
        if offset_mismatch is not UNSET:
            raise TypeError("offset_mismatch goes with text or a datetime: fields have no offset")
        local = fields.local(year, month, day, hour, minute, second)
        nanos = fields.nanos(nanosecond)
        return at_local(store.get(tz), local, nanos, disambiguation, resolving.NO_OFFSET)

    @classmethod
    def now(cls, tz: ZoneLike, /) -> ZonedDateTime:
        """Return the current time in a zone, which may be `SYSTEM_TZ`."""
        secs, nanos = clock.now()
        return at_exact(store.get(tz), secs, nanos)

    @classmethod
    def parse_iso(
        cls,
        text: str,
        /,
        *,
        disambiguation: DisambiguationStr = UNSET,
        offset_mismatch: OffsetMismatchStr = "raise",
    ) -> ZonedDateTime:
        """Read an ISO 8601 date and time with a zone in brackets (RFC 9557).

        >>> ZonedDateTime.parse_iso("2024-07-01T10:00Z[Europe/Paris]")
        ZonedDateTime("2024-07-01 12:00:00+02:00[Europe/Paris]")
        """
        return _parse(text, offset_mismatch, disambiguation)

    @classmethod
    def parse(
        cls,
        text: str,
        /,
        *,
        pattern: str = UNSET,
        format: str = UNSET,
        locale: LocaleLike | None = None,
        base_year: int | None = None,
        disambiguation: DisambiguationStr = UNSET,
        offset_mismatch: OffsetMismatchStr = "raise",
    ) -> ZonedDateTime:
        """Read text by a pattern that has a zone ID. `format` is another name for `pattern`.

        >>> ZonedDateTime.parse("2024-03-15 14:30 Asia/Tokyo", pattern="YYYY-MM-DD HH:mm VV")
        ZonedDateTime("2024-03-15 14:30:00+09:00[Asia/Tokyo]")
        """
        compiled = value.pattern_of(pattern, format, locale)
        r = value.by_pattern(text, compiled, base_year, cls._PARTS)
        result = from_reading(r, offset_mismatch, disambiguation)
        steps.warn_if_ambiguous(compiled)
        return result

    @classmethod
    def parse_strptime(
        cls,
        text: str,
        /,
        format: str,
        *,
        disambiguation: DisambiguationStr = UNSET,
        offset_mismatch: OffsetMismatchStr = "raise",
    ) -> ZonedDateTime:
        """Read text by the `%` directives of `datetime`, where `%Z` is the zone's ID."""
        r = value.by_strptime(text, format, cls._PARTS)
        return from_reading(r, offset_mismatch, disambiguation)

    @classmethod
    def parse_lenient(
        cls,
        text: str,
        /,
        order: DateOrder | None = None,
        *,
        base_year: int | None = None,
        disambiguation: DisambiguationStr = "raise",
        offset_mismatch: OffsetMismatchStr = "raise",
    ) -> ZonedDateTime:
        """Read text as people and programs write it, with a zone ID or UTC. This never guesses.

        >>> ZonedDateTime.parse_lenient("15 March 2024, 2:30 pm Asia/Tokyo")
        ZonedDateTime("2024-03-15 14:30:00+09:00[Asia/Tokyo]")
        """
        r = value.leniently(text, order, base_year, cls._PARTS)
        return from_reading(r, offset_mismatch, disambiguation)

    def format_iso(
        self,
        *,
        unit: IsoUnit = "auto",
        basic: bool = False,
        sep: IsoSeparator = "T",
        tz_id_display: Literal["required", "if_available", "omit"] = "required",
    ) -> str:
        """Write ISO 8601 text with the zone in brackets (RFC 9557).

        >>> ZonedDateTime(2024, 3, 15, tz="Asia/Tokyo").format_iso(tz_id_display="omit")
        '2024-03-15T00:00:00+09:00'
        """
        key = self._zone.key
        if tz_id_display != "required":
            _checks.choice(tz_id_display, _ID_DISPLAYS, "tz_id_display")
            if tz_id_display == "omit":
                key = None
        elif key is None:
            raise ValueError(f"{_NO_ID}: pass tz_id_display='if_available' or 'omit'")
        return offset_datetime.write_iso(self, unit, basic, sep, key)

    def __str__(self) -> str:
        return offset_datetime.write_iso(self, "auto", False, "T", self._zone.key)

    def _repr_text(self) -> str:
        return offset_datetime.write_iso(
            self, "auto", False, " ", self._zone.key or "<system time zone without ID>"
        )

    def format_rfc2822(self) -> str:
        """Write a date for a mail header, which keeps the offset but not the zone."""
        return rfc2822.write(self._secs + self._offset, self._offset, False)

    def to_stdlib(self) -> datetime.datetime:
        """Convert to a `datetime` with a `ZoneInfo` and the right `fold`, to the microsecond."""
        tz, local = self._zone, self._secs + self._offset
        if tz.key is None:
            return self.to_fixed_offset().to_stdlib()
        fold = zone.offsets_for_local(tz, local)[0] != self._offset
        tzinfo = tz.tzinfo
        result = stdlib.to_datetime(local, self._nanos, tzinfo, fold)
        if tzinfo is not None and stdlib.length_of(tzinfo.utcoffset(result))[0] == self._offset:
            return result
        from .._zones import tzinfos

        return tzinfos.attach(tz, result, self._offset)

    @property
    def tz_id(self) -> str | None:
        """The zone's ID. It is None only for a system zone that has none."""
        return self._zone.key

    def date(self) -> Date:
        """Return the date."""
        return dates.from_days(moment.days_of(self))

    def time(self) -> Time:
        """Return the time of day."""
        return times.from_parts(moment.seconds_of(self), self._nanos)

    @property
    def offset(self) -> TimeDelta:
        """The offset from UTC."""
        return time_delta.from_parts(self._offset, 0)

    def timestamp(self, *, unit: TimestampUnitStr = "second") -> int:
        """Return the Unix time, rounded down to a whole unit."""
        return moment.timestamp(self, unit)

    def to_instant(self) -> Instant:
        """Keep only the point in time."""
        return instant.from_parts(self._secs, self._nanos)

    def to_plain(self) -> PlainDateTime:
        """Keep only the local date and time."""
        return plain_datetime.from_parts(self._secs + self._offset, self._nanos)

    def to_tz(self, tz: ZoneLike, /) -> ZonedDateTime:
        """Return the same instant in a zone."""
        return at_exact(store.get(tz), self._secs, self._nanos)

    def to_fixed_offset(self, offset: TimeDelta | int = UNSET, /) -> OffsetDateTime:
        """Return the same instant at an offset, by default the present one."""
        return offset_datetime.of_moment(self, offset)

    def difference(self, other: Exact, /) -> TimeDelta:
        """Return the time from another exact time to this one, as `-` does."""
        return instant.elapsed(moment.exact_argument(other, "the other time"), self)

    def strict_eq(self, other: ZonedDateTime, /) -> bool:
        """Tell whether the zones are equal too. `==` compares only the instants."""
        peer: ZonedDateTime = value.expect(other, ZonedDateTime, "the other value")
        return self == peer and zone.same(self._zone, peer._zone)

    def is_repeated(self) -> bool:
        """Tell whether the zone's clocks show this local time twice."""
        before, after = zone.offsets_for_local(self._zone, self._secs + self._offset)
        return before > after

    def next_transition(self) -> ZonedDateTime | None:
        """Return the zone's next change of offset, abbreviation or DST, if there is one.

        >>> ZonedDateTime(2024, 1, 1, tz="Europe/Paris").next_transition()
        ZonedDateTime("2024-03-31 03:00:00+02:00[Europe/Paris]")
        """
        return _at_transition(self._zone, zone.transition_near(self._zone, self._secs, True))

    def prev_transition(self) -> ZonedDateTime | None:
        """Return the zone's last change before this time, if there is one."""
        latest = self._secs if self._nanos else self._secs - 1
        return _at_transition(self._zone, zone.transition_near(self._zone, latest, False))

    def dst_offset(self) -> TimeDelta:
        """Return the part of the offset that is daylight saving. It can be negative."""
        return time_delta.from_parts(zone.state_at(self._zone, self._secs)[1], 0)

    def tz_abbrev(self) -> str:
        """Return the zone's abbreviation at this time, like "CEST" or "-03"."""
        return zone.state_at(self._zone, self._secs)[2]

    def day_length(self) -> TimeDelta:
        """Return how long this day lasts in the zone.

        >>> ZonedDateTime(2024, 10, 6, tz="Australia/Lord_Howe").day_length()
        TimeDelta("PT23h30m")
        """
        start, end = boundaries.of_period(self._zone, self._secs, self._offset, 86_400)
        return time_delta.from_parts(end - start, 0)

    def replace(
        self,
        *,
        year: int = UNSET,
        month: int = UNSET,
        day: int = UNSET,
        hour: int = UNSET,
        minute: int = UNSET,
        second: int = UNSET,
        nanosecond: int = UNSET,
        tz: ZoneLike = UNSET,
        disambiguation: DisambiguationStr = UNSET,
    ) -> ZonedDateTime:
        """Change some fields. A new `tz` keeps the local time, not the instant.

        If the result is a repeated time and the present offset is one of its two, that stays.
        """
        local = self._secs + self._offset
        local = fields.replace_local(local, year, month, day, hour, minute, second)
        nanos = fields.replace_nanos(self._nanos, nanosecond)
        if tz is UNSET:
            return at_local(self._zone, local, nanos, disambiguation, self._offset)
        target = store.get(tz)
        preferred = self._offset if zone.same(target, self._zone) else resolving.NO_OFFSET
        return at_local(target, local, nanos, disambiguation, preferred)

    def replace_date(
        self, new_date: Date, /, *, disambiguation: DisambiguationStr = UNSET
    ) -> ZonedDateTime:
        """Change the date, keeping the time of day."""
        local = plain_datetime.on_date(self, new_date)
        return at_local(self._zone, local, self._nanos, disambiguation, self._offset)

    def replace_time(
        self, new_time: Time, /, *, disambiguation: DisambiguationStr = UNSET
    ) -> ZonedDateTime:
        """Change the time of day, keeping the date."""
        local, nanos = plain_datetime.at_time(self, new_time)
        return at_local(self._zone, local, nanos, disambiguation, self._offset)

    def add(
        self,
        delta: AnyDelta = UNSET,
        /,
        *,
        years: int = 0,
        months: int = 0,
        weeks: int = 0,
        days: int = 0,
        hours: float = 0,
        minutes: float = 0,
        seconds: float = 0,
        milliseconds: float = 0,
        microseconds: float = 0,
        nanoseconds: int = 0,
        disambiguation: DisambiguationStr = UNSET,
    ) -> ZonedDateTime:
        """Add months and days on the wall clock, then hours and less as elapsed time.

        >>> eve = ZonedDateTime(2024, 3, 30, 12, tz="Europe/Paris")
        >>> eve.add(days=1).hour, eve.add(hours=24).hour
        (12, 13)
        """
        by = amounts.of_call(
            1, delta, years, months, weeks, days, hours, minutes, seconds, milliseconds,
            microseconds, nanoseconds,
        )  # fmt: skip
        return _shift(self, by, disambiguation)

    def subtract(
        self,
        delta: AnyDelta = UNSET,
        /,
        *,
        years: int = 0,
        months: int = 0,
        weeks: int = 0,
        days: int = 0,
        hours: float = 0,
        minutes: float = 0,
        seconds: float = 0,
        milliseconds: float = 0,
        microseconds: float = 0,
        nanoseconds: int = 0,
        disambiguation: DisambiguationStr = UNSET,
    ) -> ZonedDateTime:
        """Like `add`, with the signs reversed."""
        by = amounts.of_call(
            -1, delta, years, months, weeks, days, hours, minutes, seconds, milliseconds,
            microseconds, nanoseconds,
        )  # fmt: skip
        return _shift(self, by, disambiguation)

    def __add__(self, delta: AnyDelta) -> ZonedDateTime:
        if not amounts.is_delta(delta):
            return NotImplemented
        return _shift(self, amounts.of_delta(1, delta), UNSET)

    def __radd__(self, delta: AnyDelta) -> ZonedDateTime:
        return self.__add__(delta)

    @overload
    def __sub__(self, other: Exact) -> TimeDelta: ...
    @overload
    def __sub__(self, other: AnyDelta) -> ZonedDateTime: ...
    def __sub__(self, other: Any) -> Any:
        if isinstance(other, ZonedDateTime) or moment.both_exact(self, other):
            return instant.elapsed(other, self)
        if not amounts.is_delta(other):
            return NotImplemented
        return _shift(self, amounts.of_delta(-1, other), UNSET)

    @overload
    def since(self, other: ZonedDateTime, /, *, total: Literal["nanoseconds"]) -> int: ...
    @overload
    def since(self, other: ZonedDateTime, /, *, total: FloatTotalUnit) -> float: ...
    @overload
    def since(
        self,
        other: ZonedDateTime,
        /,
        *,
        in_units: Sequence[DeltaUnitStr],
        round_mode: RoundModeStr = "trunc",
        round_increment: int = 1,
    ) -> ItemizedDelta: ...
    def since(
        self,
        other: ZonedDateTime,
        /,
        *,
        total: DeltaTotalUnitStr = UNSET,
        in_units: Sequence[DeltaUnitStr] = UNSET,
        round_mode: RoundModeStr = UNSET,
        round_increment: int = UNSET,
    ) -> Any:
        """Measure from another value to this one. Calendar units need one zone.

        >>> eve = ZonedDateTime(2024, 3, 30, 12, tz="Europe/Paris")
        >>> eve.add(hours=24).since(eve, in_units=["days", "hours"])
        ItemizedDelta("P1dT1h")
        """
        value.expect(other, ZonedDateTime, "the other value")
        query = differencing.query(total, in_units, round_mode, round_increment, False)
        return _measure(other, self, query)

    @overload
    def until(self, other: ZonedDateTime, /, *, total: Literal["nanoseconds"]) -> int: ...
    @overload
    def until(self, other: ZonedDateTime, /, *, total: FloatTotalUnit) -> float: ...
    @overload
    def until(
        self,
        other: ZonedDateTime,
        /,
        *,
        in_units: Sequence[DeltaUnitStr],
        round_mode: RoundModeStr = "trunc",
        round_increment: int = 1,
    ) -> ItemizedDelta: ...
    def until(
        self,
        other: ZonedDateTime,
        /,
        *,
        total: DeltaTotalUnitStr = UNSET,
        in_units: Sequence[DeltaUnitStr] = UNSET,
        round_mode: RoundModeStr = UNSET,
        round_increment: int = UNSET,
    ) -> Any:
        """Measure from this value to another, as `since` does."""
        value.expect(other, ZonedDateTime, "the other value")
        query = differencing.query(total, in_units, round_mode, round_increment, False)
        return _measure(self, other, query)

    def round(
        self,
        unit: ClockUnit | Literal["day"] | TimeDelta = "second",
        /,
        *,
        increment: int = UNSET,
        mode: RoundModeStr = "half_even",
    ) -> ZonedDateTime:
        """Round to a multiple of a unit on the wall clock, by the time elapsing to each side.

        >>> ZonedDateTime(2024, 3, 31, 1, 50, tz="Europe/Paris").round("hour")
        ZonedDateTime("2024-03-31 03:00:00+02:00[Europe/Paris]")
        """
        step, code = time_delta.step_of_day(unit, increment, 1), rounding.mode_named(mode, "mode")
        tz = self._zone
        if zone.is_steady(tz, self._secs):
            secs, nanos = moment.rounded(self, step, code)
            return _make(tz, secs, nanos, self._offset)
        secs, nanos = boundaries.rounded(tz, self._secs, self._nanos, self._offset, step, code)
        return at_exact(tz, secs, nanos)

    def start_of(self, unit: Period, /) -> ZonedDateTime:
        """Return the first moment of a period. A day need not start at midnight.

        >>> ZonedDateTime(2018, 11, 4, 12, tz="America/Sao_Paulo").start_of("day")
        ZonedDateTime("2018-11-04 01:00:00-02:00[America/Sao_Paulo]")
        """
        tz, period = self._zone, periods.named(unit, True)
        if period > 0 and zone.is_steady(tz, self._secs):
            start = periods.bounds(self._secs + self._offset, period)[0]
            return _make(tz, start - self._offset, 0, self._offset)
        return at_exact(tz, boundaries.of_period(tz, self._secs, self._offset, period)[0], 0)

    def end_of(self, unit: Period, /) -> ZonedDateTime:
        """Return the last nanosecond of a period."""
        tz, period = self._zone, periods.named(unit, True)
        end = boundaries.of_period(tz, self._secs, self._offset, period)[1]
        return at_exact(tz, end - 1, 999_999_999)

    def _write(self, pattern: steps.Pattern) -> str:
        local = self._secs + self._offset
        return pattern_writer.write(
            pattern, self._PARTS, local, self._nanos, self._offset, self._zone
        )

    def __reduce__(self) -> tuple[Any, ...]:
        if self._zone.key is None:
            raise ValueError(f"{_NO_ID} to pickle: convert with to_tz or to_fixed_offset first")
        return _pickling._load_zoned, (self._secs, self._nanos, self._offset, self._zone.key)


objects.publish(ZonedDateTime, b"meantime.ZonedDateTime", True)


def _make(tz: zone.Zone, secs: int, nanos: int, offset: int) -> ZonedDateTime:
    made: ZonedDateTime = objects.allocate_holder(ZonedDateTime)
    made._zone = tz
    moment.fill(made, secs, nanos, offset)
    return made


def at_exact(tz: zone.Zone, secs: int, nanos: int) -> ZonedDateTime:
    """Make a ZonedDateTime from an exact time, checking the range."""
    return _make(tz, secs, nanos, zone.offset_at(tz, secs))


def at_local(
    tz: zone.Zone, local: int, nanos: int, disambiguation: Any, preferred: int
) -> ZonedDateTime:
    """Make a ZonedDateTime from a local time."""
    secs, offset = resolving.resolve(tz, local, nanos, disambiguation, preferred)
    made = _make(tz, secs, nanos, offset)
    if disambiguation is UNSET:
        resolving.warn_if_implicit(tz, local, preferred)
    return made


def from_reading(r: reading.Reading, mismatch: Any, disambiguation: Any) -> ZonedDateTime:
    """Make a ZonedDateTime from parsed text that names a zone."""
    try:
        return _place(r, mismatch, disambiguation)
    except ValueError as error:
        if not _errors.is_out_of_range(error):
            raise
        raise _errors.ParseError(str(error), r.text, 0) from None


def _place(r: reading.Reading, mismatch: Any, disambiguation: Any) -> ZonedDateTime:
    tz, local = store.get(r.zone), reading.local(r)
    resolving.check_policies(mismatch, disambiguation)
    if r.offset_form == "-":
        return at_local(tz, local, r.nanos, disambiguation, resolving.NO_OFFSET)
    if r.offset_form == "Z":
        return at_exact(tz, local, r.nanos)
    return at_offset(tz, local, r.nanos, r.offset, r.offset_form == "m", mismatch, disambiguation)


def at_offset(
    tz: zone.Zone, local: int, nanos: int, offset: int, to_minute: bool, mismatch: Any, policy: Any
) -> ZonedDateTime:
    """Make a ZonedDateTime from a local time and an offset, which may not fit the zone."""
    secs, found = resolving.reconcile(tz, local, nanos, offset, to_minute, mismatch, policy)
    made = _make(tz, secs, nanos, found)
    if policy is UNSET and mismatch == "keep_local":
        resolving.warn_if_implicit(tz, local, offset)
    return made


def _parse(text: Any, mismatch: Any, disambiguation: Any) -> ZonedDateTime:
    local, nanos, offset, left = iso_shortcut.date_and_time(text)
    tz = store.loaded(iso_shortcut.bracketed(text, left)) if offset < iso_shortcut.UNUSUAL else None
    if tz is None:
        return from_reading(iso_reader.zoned(text), mismatch, disambiguation)
    resolving.check_policies(mismatch, disambiguation)
    return at_offset(tz, local, nanos, offset, True, mismatch, disambiguation)


def _convert(source: Any, mismatch: Any, disambiguation: Any) -> ZonedDateTime:
    if isinstance(source, str):
        return _parse(source, mismatch, disambiguation)
    if not stdlib.is_datetime(source):
        raise _checks.not_convertible("ZonedDateTime", "a datetime", source)
    offset, tz = stdlib.whole_offset_of(source), store.of_tzinfo(source.tzinfo)
    if tz is None:
        raise ValueError(
            f"a tzinfo of type {type(source.tzinfo).__name__} names no zone: "
            "use a ZoneInfo, or pass the datetime to OffsetDateTime and call assume_tz"
        )
    local, nanos = stdlib.local_of(source)
    resolving.check_policies(mismatch, disambiguation)
    before, after = zone.offsets_for_local(tz, local)
    if before < after and (offset == before or offset == after):  # `fold` has chosen a side
        return at_exact(tz, local - offset, nanos)
    return at_offset(tz, local, nanos, offset, False, mismatch, disambiguation)


def _at_transition(tz: zone.Zone, secs: int | None) -> ZonedDateTime | None:
    if secs is None or not gregorian.in_range(secs // 86_400):
        return None
    return at_exact(tz, secs, 0)


def _shift(old: ZonedDateTime, by: tuple[int, int, int, int], disambiguation: Any) -> ZonedDateTime:
    months, days, secs, nanos = by
    start = old._secs
    if months or days:
        local = amounts.shift_local(start + old._offset, months, days)
        start = resolving.resolve(old._zone, local, old._nanos, disambiguation, old._offset)[0]
    elif disambiguation is not UNSET:
        resolving.check_policy(disambiguation)
    nanos += old._nanos
    made = at_exact(old._zone, start + secs + nanos // 1_000_000_000, nanos % 1_000_000_000)
    if (months or days) and disambiguation is UNSET:
        resolving.warn_if_implicit(old._zone, local, old._offset)
    return made


def _measure(start: ZonedDateTime, end: ZonedDateTime, query: differencing.Query) -> Any:
    if query.has_calendar and not zone.same(start._zone, end._zone):
        raise ValueError(
            f"calendar units need one zone, but these are in {start.tz_id} and {end.tz_id}: "
            "convert one with to_tz"
        )
    return differencing.measure(
        query, start._secs, start._nanos, start._offset, start._zone, end._secs, end._nanos
    )
