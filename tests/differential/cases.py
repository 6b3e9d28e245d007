"""A random call of any of whenever's public operations, as source text."""

import dataclasses
import functools
import inspect
import typing

import meantime

from .inputs import CLOCK_UNITS, UNITS, WRONG, Inputs
from .surface import CLASSES, members

EXACT = ("Instant", "OffsetDateTime", "ZonedDateTime")
DELTAS = ("TimeDelta", "ItemizedDelta", "ItemizedDateDelta")
FIELDS = ("year", "month", "day", "hour", "minute", "second", "nanosecond")
AMOUNTS = (*UNITS, "milliseconds", "microseconds")
OURS_ALONE = {"format", "check_weekday", "locale", "base_year"}
CHOICES = {
    "disambiguation": typing.get_args(meantime.DisambiguationStr),
    "offset_mismatch": typing.get_args(meantime.OffsetMismatchStr),
    "mode": typing.get_args(meantime.RoundModeStr),
    "round_mode": typing.get_args(meantime.RoundModeStr),
    "increment": (1, 1, 2, 3, 5, 8, 15, 20, 45, 90, 250, 7),
    "round_increment": (1, 1, 2, 3, 5, 7, 12, 30, 90, 1000),
    "total": typing.get_args(meantime.DeltaTotalUnitStr),
    "sep": ("T", " "),
    "tz_id_display": ("required", "if_available", "omit"),
    "n": (1, 2, 4, 5, -1, -4, -5, 0, 53),
    "week": (1, 26, 52, 53),
    "key": UNITS,
    "default": (0,),
}
UNIT_CHOICES = {
    "round": [*CLOCK_UNITS, "hour", "minute", "day", "week"],
    "format_iso": [*CLOCK_UNITS, "auto"],
    "total": CHOICES["total"],
    "timestamp": CLOCK_UNITS[2:],
    "from_timestamp": CLOCK_UNITS[2:],
}
PERIODS = ["year", "month", "week_mon", "week_sun", "day", "day", "hour", "minute", "second"]
OPERATORS = [
    *[f"{{0}} {sign} {{1}}" for sign in "+ - + - * / // % == != < <= > >=".split()],
    *["{1} + {0}", "{1} * {0}", "-{0}", "+{0}", "abs({0})", "bool({0})", "str({0})", "dict({0})"],
    *["len({0})", "{0} != {1} or hash({0}) == hash({1})", "loads(dumps({0}))"],
]
HELPERS = ["hours", "minutes", "seconds", "milliseconds", "microseconds", "nanoseconds"]
OPERATIONS = [
    *[(kind, name) for kind in CLASSES for name in members(kind) if name not in ("now", "today")],
    *[(kind, name) for kind in CLASSES for name in ["()", "()", "operator", "operator"]],
    *[("", name) for name in HELPERS],
    *[(kind, "now") for kind in EXACT],
    ("Date", "today"),
]
# Arithmetic has by far the most ways to go wrong, so it gets more of the cases.
WEIGHTED = OPERATIONS + 6 * [
    (kind, name)
    for kind, name in OPERATIONS
    if name in ("since", "until", "round", "in_units", "total", "add", "start_of", "end_of")
]


@dataclasses.dataclass
class Case:
    kind: str
    name: str
    source: str
    #: If an argument was made wrong on purpose: the call before that.
    unspoiled: str | None = None


def make_case(rng, kind, name):
    inputs = Inputs(rng)
    if name == "operator":
        other = inputs.pick([inputs.of(kind), inputs.of(*DELTAS), inputs.of(*CLASSES)])
        if inputs.chance(0.4 if kind == "TimeDelta" else 0.05):
            other = inputs.pick([inputs.amount("days"), inputs.pick(WRONG)])
        return Case(kind, name, inputs.pick(OPERATORS).format(inputs.of(kind), f"({other})"))
    if name == "()":
        target, arguments = kind, constructor_arguments(inputs, kind)
    elif not kind:
        target, arguments = name, [("", inputs.amount(name))]
    else:
        target = f"{inputs.of(kind)}.{name}"
        if not callable(getattr(inputs.value(kind), name)):
            return Case(kind, name, target)
        arguments = method_arguments(inputs, kind, name)
    case = Case(kind, name, call(target, arguments))
    if inputs.chance(0.12):
        at = rng.randrange(len(arguments) + 1)
        keyword = arguments[at][0] if at < len(arguments) else "unknown="
        arguments[at : at + 1] = [(keyword, inputs.pick(WRONG))]
        case.unspoiled, case.source = case.source, call(target, arguments)
    return case


def call(target, arguments):
    return f"{target}({', '.join(keyword + text for keyword, text in arguments)})"


@functools.cache
def parameters(kind, name):
    cls = getattr(meantime, kind)
    found = inspect.signature(cls if name == "()" else getattr(cls, name)).parameters
    return {key: value for key, value in found.items() if key not in ("self", "cls", *OURS_ALONE)}


def constructor_arguments(inputs, kind):
    known = parameters(kind, "()")
    if kind == "Instant" or inputs.chance(0.4):
        has_stdlib = hasattr(getattr(meantime, kind), "to_stdlib") and inputs.chance(0.5)
        options = [name for name in ("disambiguation", "offset_mismatch") if name in known]
        return [
            ("", inputs.stdlib(kind) if has_stdlib else inputs.iso(kind)),
            *named(inputs, kind, "()", [name for name in options if inputs.chance(0.5)]),
        ]
    if kind in DELTAS:
        wanted = [name for name in known if name != "source" and inputs.chance(0.25)]
        return named(inputs, kind, "()", wanted)
    plain = inputs.plain()
    fields = [name for name in known if name in FIELDS]
    rest = [name for name in known if name not in (*fields, "offset_mismatch")]
    arguments = [(f"{name}=", repr(getattr(plain, name))) for name in fields]
    return arguments + named(inputs, kind, "()", [name for name in rest if inputs.chance(0.9)])


def method_arguments(inputs, kind, name):
    known = dict(parameters(kind, name))
    known.pop("overflow", None)  # whenever has no clamping
    if name == "parse":
        pattern = inputs.pattern(kind)
        try:
            text = inputs.zoned().format(
                pattern.replace("i", "H") if "a" not in pattern else pattern
            )
        except ValueError:
            text = "1"
        options = [key for key in ("disambiguation", "offset_mismatch") if key in known]
        start = [("", inputs.spoiled(text)), ("pattern=", repr(pattern))]
        return start + named(inputs, kind, name, [key for key in options if inputs.chance(0.5)])
    wanted = []
    if name in ("since", "until"):
        is_total = inputs.chance(0.3)
        wanted.append("total" if is_total else "in_units")
        for key in ["total", "in_units", *["round_mode", "round_increment"] * is_total]:
            del known[key]
    if name == "parse_iso":
        known.pop("days_assumed_24h_ok", None)
    has_delta = "delta" in known and inputs.chance(0.3)
    for key, parameter in known.items():
        if key == "delta" or (key in AMOUNTS and has_delta):
            probability = key == "delta" and has_delta
        elif parameter.default is parameter.empty:
            probability = 1
        else:
            probability = 0.25 if key in (*AMOUNTS, *FIELDS) or key.endswith("_ok") else 0.7
        if inputs.chance(probability):
            wanted.append(key)
    found = named(inputs, kind, name, wanted)
    by_position = {f"{key}=" for key, value in known.items() if value.kind == value.POSITIONAL_ONLY}
    return sorted([("" if key in by_position else key, text) for key, text in found], key=is_named)


def is_named(argument):
    return bool(argument[0])


def named(inputs, kind, method, names):
    return [(f"{name}=", argument(inputs, kind, method, name)) for name in names]


def argument(inputs, kind, method, name):
    if name in CHOICES:
        return repr(inputs.pick(CHOICES[name]))
    if name in FIELDS:
        return inputs.field(name)
    if name in AMOUNTS:
        if kind.startswith("Itemized"):
            return "None" if method == "replace" and inputs.chance(0.3) else repr(inputs.count())
        return inputs.amount(name)
    if name.endswith("_ok") or name in ("basic", "lowercase_units"):
        return repr(inputs.chance(0.7))
    if name == "unit":
        if method == "round" and inputs.chance(0.15):
            return f"minutes({inputs.pick([0.025, 15, 40, 90, 1440, 7, 0, -5])})"
        return repr(inputs.pick(UNIT_CHOICES.get(method, PERIODS)))
    if name == "text" and method == "parse_rfc2822":
        text = inputs.zoned().format("EEE, DD MMM YYYY HH:mm:ss ")
        return inputs.spoiled(text + inputs.pick(["GMT", "+0530", "-0000", "EST"]))
    return {
        "text": lambda: inputs.iso(kind),
        "pattern": lambda: repr(inputs.pattern(kind)),
        "other": lambda: inputs.of(*([kind] if inputs.chance(0.9) else EXACT)),
        "delta": lambda: inputs.of(*DELTAS),
        "units": lambda: inputs.units(kind),
        "in_units": lambda: inputs.units(kind),
        "relative_to": lambda: inputs.of(*EXACT[1:], "ZonedDateTime", "PlainDateTime", "Date"),
        "tz": lambda: repr(inputs.zone if inputs.chance(0.8) else inputs.zoned().tz_id.lower()),
        "offset": lambda: repr(inputs.zoned().offset),
        "weekday": lambda: inputs.pick(list(meantime.Weekday)).name,
        "new_date": lambda: inputs.of("Date"),
        "new_time": lambda: inputs.of("Time"),
        "time_of_day": lambda: inputs.of("Time"),
        "on_date": lambda: inputs.of("Date"),
        "timestamp": lambda: repr(inputs.anchor * inputs.pick([1, 1000, 10**9, 1.000_000_1])),
    }[name]()
