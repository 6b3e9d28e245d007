"""whenever's public, undeprecated names, found by introspection."""

import whenever

CLASSES = """Date Time Instant PlainDateTime OffsetDateTime ZonedDateTime TimeDelta ItemizedDelta
ItemizedDateDelta YearMonth MonthDay IsoWeekDate""".split()
RENAMED = {"WheneverWarning": "MeantimeWarning"}
# Each with a call that must show whenever's deprecation warning: see test_surface.py.
DEPRECATED = {
    "today_in_system_tz": "()",
    "now_in_system_tz": "()",
    "from_system_tz": "(2020, 1, 1)",
    "assume_system_tz": "()",
    "to_system_tz": "()",
    "exact_eq": "(value)",
    "is_ambiguous": "()",
    "is_leap": "()",
    "tz": "",
    "timestamp_millis": "()",
    "timestamp_nanos": "()",
    "from_timestamp_millis": "(0, **place)",
    "from_timestamp_nanos": "(0, **place)",
    "OffsetDateTime.from_timestamp": "(0, **place)",
    "ZonedDateTime.from_timestamp": "(0, **place)",
}


def deprecated_call(kind, name):
    return DEPRECATED.get(name, DEPRECATED.get(f"{kind}.{name}"))


def public(kind):
    return [name for name in dir(getattr(whenever, kind)) if not name.startswith("_")]


def members(kind):
    return [name for name in public(kind) if deprecated_call(kind, name) is None]
