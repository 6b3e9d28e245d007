"""Random operations, each spelled for meantime and for JavaScript's Temporal."""

import dataclasses
import json
import typing

import meantime

from ..differential.inputs import UNITS, Inputs

MODES = typing.get_args(meantime.RoundModeStr)
THEIR_TYPES = {"Date": "PlainDate", "Time": "PlainTime", "TimeDelta": "Duration"}
INCREMENTS = {"hours": [1, 2, 8], "minutes": [1, 15, 20], "seconds": [1, 4, 30]}
LOCAL = ["ZonedDateTime", "ZonedDateTime", "ZonedDateTime", "PlainDateTime", "Date"]


@dataclasses.dataclass
class Case:
    name: str
    ours: str
    theirs: str
    #: The zoned values involved, so that a case is dropped if the two databases disagree on them.
    values: list


def camel(name):
    first, *rest = name.split("_")
    return first + "".join(word.title() for word in rest)


def js(value):
    name = type(value).__name__
    return f'{THEIR_TYPES.get(name, "Duration" if "Delta" in name else name)}("{value}")'


def options(**settings):
    return json.dumps({camel(name): setting for name, setting in settings.items()})


def add(inputs):
    value = inputs.value(inputs.pick(LOCAL))
    delta = inputs.value("ItemizedDateDelta" if type(value) is meantime.Date else "ItemizedDelta")
    verb = inputs.pick(["add", "subtract"])
    return f"{value!r}.{verb}({delta!r})", f"{js(value)}.{verb}({js(delta)})", [value]


def rounding(inputs, count):
    """Units as Temporal can ask for them: a run, with weeks only at one of its ends."""
    first, last = sorted(inputs.rng.randrange(count) for _ in range(2))
    run = UNITS[first : last + 1]
    units = [unit for unit in run if unit != "weeks" or unit in (run[0], run[-1])]
    mode, increment = inputs.pick(MODES), inputs.pick(INCREMENTS.get(units[-1], [1, 1, 2, 5]))
    ours = f"{units}, round_mode={mode!r}, round_increment={increment}"
    theirs = {"largest_unit": units[0], "smallest_unit": units[-1]}
    return ours, theirs | {"rounding_mode": camel(mode), "rounding_increment": increment}


def until(inputs):
    kind = inputs.pick(LOCAL)
    start, end = inputs.value(kind), inputs.value(kind)
    ours, theirs = rounding(inputs, 4 if kind == "Date" else 7)
    return (
        f"{start!r}.until({end!r}, in_units={ours})",
        f"{js(start)}.until({js(end)}, {options(**theirs)})",
        [start, end],
    )


def total(inputs):
    start, delta = inputs.zoned(), inputs.value(inputs.pick(["TimeDelta", "ItemizedDelta"]))
    unit = inputs.pick(UNITS[:7])
    return (
        f"{delta!r}.total({unit!r}, relative_to={start!r})",
        f"{js(delta)}.total({options(unit=unit, relative_to=str(start))})",
        [start],
    )


def in_units(inputs):
    delta = inputs.value("TimeDelta")
    while (chosen := rounding(inputs, 7))[1]["largest_unit"] in UNITS[:3]:
        pass
    return f"{delta!r}.in_units({chosen[0]})", f"{js(delta)}.round({options(**chosen[1])})", []


def round_(inputs):
    value = inputs.value(inputs.pick(["ZonedDateTime", "ZonedDateTime", "PlainDateTime", "Time"]))
    unit, mode = inputs.pick(UNITS[3 + (type(value) is meantime.Time) : 7]), inputs.pick(MODES)
    increment = inputs.pick(INCREMENTS.get(unit, [1]))
    theirs = options(smallest_unit=unit, rounding_mode=camel(mode), rounding_increment=increment)
    ours = f"{value!r}.round({unit[:-1]!r}, increment={increment}, mode={mode!r})"
    return ours, f"{js(value)}.round({theirs})", [value]


def query(inputs):
    value = inputs.zoned()
    ours, theirs = inputs.pick(
        [
            ("start_of('day')", "startOfDay()"),
            ("day_length().total('hours')", "hoursInDay"),
            ("day_of_year()", "dayOfYear"),
            ("date().iso_week_date().week", "weekOfYear"),
            ("replace(hour=0, minute=0)", "with({hour: 0, minute: 0})"),
            ("replace(hour=2)", "with({hour: 2})"),
        ]
    )
    return f"{value!r}.{ours}", f"{js(value)}.{theirs}", [value]


def parse(inputs):
    near = inputs.zoned()
    offset = inputs.pick(["", "Z", "-00:00", "+01", near.format("xxx"), near.format("xxxxx")])
    tags = inputs.pick(["", "", "[u-ca=iso8601]", "[!a=b]", "[u-ca=iso8601][!u-ca=iso8601]"])
    text = f"{inputs.plain()}{offset}[{inputs.zone}]{tags}"
    policy = inputs.pick(typing.get_args(meantime.DisambiguationStr))
    mismatch, same = inputs.pick(
        [("raise", "reject"), ("keep_instant", "use"), ("keep_local", "prefer")]
    )
    theirs = options(disambiguation=policy.replace("raise", "reject"), offset=same)
    ours = f"ZonedDateTime({text!r}, disambiguation={policy!r}, offset_mismatch={mismatch!r})"
    return ours, f'ZonedDateTime("{text}", {theirs})', [near]


OPERATIONS = [add, until, until, until, total, in_units, round_, query, parse]


def make_case(rng):
    """Temporal's zone data is ICU's, which is sure to match ours only since 1970."""
    while not 10**8 < (inputs := Inputs(rng)).anchor < 2 * 10**9:
        pass
    operation = rng.choice(OPERATIONS)
    ours, theirs, values = operation(inputs)
    zoned = [value for value in values if type(value) is meantime.ZonedDateTime]
    return Case(operation.__name__.rstrip("_"), ours, theirs, zoned)
