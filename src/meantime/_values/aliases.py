"""Names for the unions of value types that signatures and checks mention."""

from typing import TypeAlias

from .instant import Instant
from .itemized_date_delta import ItemizedDateDelta
from .itemized_delta import ItemizedDelta
from .offset_datetime import OffsetDateTime
from .plain_datetime import PlainDateTime
from .time_delta import TimeDelta
from .zoned_datetime import ZonedDateTime

Exact: TypeAlias = Instant | OffsetDateTime | ZonedDateTime
Local: TypeAlias = PlainDateTime | OffsetDateTime | ZonedDateTime
AnyDelta: TypeAlias = TimeDelta | ItemizedDelta | ItemizedDateDelta

EXACT_TYPES = (Instant, OffsetDateTime, ZonedDateTime)
