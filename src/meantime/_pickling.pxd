from . cimport _checks
from ._calendar cimport fields
from ._values cimport date, instant, offset_datetime, plain_datetime, time, time_delta
from ._values cimport zoned_datetime
from ._zones cimport store
