"""The public names that `import meantime` leaves until one of them is used."""

from ._options import (
    DateDeltaUnitStr,
    DeltaTotalUnitStr,
    DeltaUnitStr,
    DisambiguationStr,
    ExactDeltaUnitStr,
    OffsetMismatchStr,
    RoundModeStr,
    TimestampUnitStr,
)
from ._schedule.business_calendar import BusinessCalendar
from ._schedule.interval import Interval
from ._schedule.interval_set import IntervalSet
from ._schedule.pickling import LOADERS as LOADERS
from ._schedule.recurrence import Recurrence
from ._values.aliases import AnyDelta
from ._values.iso_week_date import IsoWeekDate
from ._values.itemized_date_delta import ItemizedDateDelta
from ._values.itemized_delta import ItemizedDelta
from ._values.month_day import MonthDay
from ._values.patching import TimePatch, patch_current_time
from ._values.weekday import Weekday
from ._values.year_month import YearMonth

MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY = Weekday

__all__ = [
    "YearMonth",
    "MonthDay",
    "IsoWeekDate",
    "Weekday",
    "MONDAY",
    "TUESDAY",
    "WEDNESDAY",
    "THURSDAY",
    "FRIDAY",
    "SATURDAY",
    "SUNDAY",
    "ItemizedDelta",
    "ItemizedDateDelta",
    "Interval",
    "IntervalSet",
    "Recurrence",
    "BusinessCalendar",
    "patch_current_time",
    "TimePatch",
    "AnyDelta",
    "DateDeltaUnitStr",
    "DeltaTotalUnitStr",
    "DeltaUnitStr",
    "DisambiguationStr",
    "ExactDeltaUnitStr",
    "OffsetMismatchStr",
    "RoundModeStr",
    "TimestampUnitStr",
]
