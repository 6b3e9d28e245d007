"""The public value types, one to a file, and the operations that they share.

The modules below load on first use, as `_values.name`, to keep `import meantime` quick.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import (
        foreign,
        iso_week_date,
        itemized,
        itemized_date_delta,
        itemized_delta,
        month_day,
        relative,
        weekday,
        wording,
        year_month,
    )
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(name)
        return __import__(f"{__name__}.{name}", fromlist=["*"])


__all__ = [
    "foreign",
    "iso_week_date",
    "itemized",
    "itemized_date_delta",
    "itemized_delta",
    "month_day",
    "relative",
    "weekday",
    "wording",
    "year_month",
]
