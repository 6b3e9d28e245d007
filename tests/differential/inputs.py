"""Random arguments as source text, which each library evaluates with its own types."""

import datetime as dt
import functools
import typing

import meantime

HARD_ZONES = """America/Toronto Pacific/Apia Australia/Lord_Howe America/Sao_Paulo America/Havana
Europe/Dublin Africa/Casablanca Africa/Monrovia America/St_Johns Europe/Paris Pacific/Kwajalein
America/Juneau Asia/Kathmandu Antarctica/Troll UTC""".split()
HARD_DAYS = {
    "America/Toronto": "1919-03-29",
    "Pacific/Apia": "2011-12-28",
    "Africa/Monrovia": "1972-01-05",
    "America/St_Johns": "2006-10-27",
    "Pacific/Kwajalein": "1969-09-28",
    "America/Juneau": "1867-10-15",
}
UNITS = typing.get_args(meantime.DeltaUnitStr)
CLOCK_UNITS = ["hour", "minute", "second", "millisecond", "microsecond", "nanosecond"]
WRONG = [
    *["None", "'x'", "''", "1.5", "-1", "0", "[]", "b'1'", "int", "2**31", "10**12", "2**63"],
    *["-2**64", "10**50", "nan", "inf", "-inf", "1e300", "hours(1)", "Date(2020, 1, 1)", "MONDAY"],
]
PATTERN_PIECES = """YYYY YY M MM MMM MMMM D DD EEE EEEE H HH i ii a aa m mm s ss f fff .FFF FF x xx
xxx xxxx xxxxx X XXX XXXXX VV zz mm[:ss] mm[ss] mm[:ss.fff] mm[:ss.FF]
'T' '' - : . / , 1 Y [ #""".split()
PATTERNS = {
    "Date": ["YYYY-MM-DD", "EEE, D MMM YYYY", "MMMM D, YYYY EEEE", "YYYYMMDD"],
    "Time": ["HH:mm:ss", "i:mm aa", "H:mm[:ss.FFF]", "HHmm[ss]", "ii a m s.fffffffff"],
    "offset": ["xx", "XXX", " xxxx", "XXXXX", "x"],
}


@functools.cache
def all_zones():
    return sorted(meantime.available_timezones())


class Inputs:
    """The arguments of one case. Its values cluster around one moment in one zone."""

    def __init__(self, rng):
        self.rng = rng
        self.zone = self.pick(self.pick([HARD_ZONES, HARD_ZONES, all_zones()]))
        self.anchor = self._anchor()

    def pick(self, options):
        return self.rng.choice(options)

    def chance(self, probability):
        return self.rng.random() < probability

    def _anchor(self):
        if self.chance(0.06):
            return self.pick([meantime.Instant.MIN, meantime.Instant.MAX]).timestamp()
        year = self.rng.randint(*self.pick([(1880, 2060), (1970, 2030), (1970, 2030), (2, 9998)]))
        start = meantime.Date(year, self.rng.randint(1, 12), 1).end_of("month")
        if self.zone in HARD_DAYS and self.chance(0.6):
            start = meantime.Date(HARD_DAYS[self.zone])
        moment = start.at(meantime.Time()).assume_utc().to_tz(self.zone)
        return ((self.chance(0.75) and moment.next_transition()) or moment).timestamp()

    def zoned(self):
        """A value near the anchor, or some days, months or years away at a similar hour."""
        while True:
            days = self.pick([0, 0, 0, 0, 1, 2, 7, 28, 29, 30, 31, 61, 365, 366, 1461, 40_000])
            step = self.pick([1, 60, 900, 900, 1800, 3600, 3600 * 3])
            secs = (
                self.anchor + days * self.pick([86_400, -86_400]) + step * self.rng.randint(-4, 4)
            )
            nanos = self.pick([0, 0, 0, 1, 500_000_000, 999_999_999, self.rng.randrange(10**9)])
            try:
                instant = meantime.Instant.from_timestamp(secs * 10**9 + nanos, unit="nanosecond")
                return instant.to_tz(self.zone if self.chance(0.95) else self.pick(HARD_ZONES))
            except ValueError:
                continue

    def value(self, kind):
        if kind == "TimeDelta":
            size = self.pick([1, 10**3, 5 * 10**8, 10**9, 9 * 10**11, 36 * 10**11, 432 * 10**11])
            return meantime.nanoseconds(size * self.count() + self.pick([0, 0, 0, 1, -1]))
        if kind.startswith("Itemized"):
            sign, names = self.pick([1, -1]), UNITS[: 4 if "Date" in kind else 8]
            chosen = self.rng.sample(names, self.rng.randint(1, 3))
            return getattr(meantime, kind)(**{name: sign * abs(self.count()) for name in chosen})
        zoned = self.zoned()
        return {
            "ZonedDateTime": lambda: zoned,
            "OffsetDateTime": zoned.to_fixed_offset,
            "PlainDateTime": self.plain,
            "Instant": zoned.to_instant,
            "Date": zoned.date,
            "Time": lambda: self.plain().time(),
            "YearMonth": zoned.date().year_month,
            "MonthDay": zoned.date().month_day,
            "IsoWeekDate": zoned.date().iso_week_date,
        }[kind]()

    def plain(self):
        """A local time, which may be one that the zone skips."""
        zoned = self.zoned()
        shift = self.pick([0, 0, 30, -30]) if 1 < zoned.year < 9999 else 0
        return zoned.to_plain().add(minutes=shift, naive_arithmetic_ok=True)

    def count(self):
        return self.rng.randint(*self.pick([(-2, 2), (-2, 2), (-13, 13), (-70, 70), (-999, 999)]))

    def of(self, *kinds):
        return repr(self.value(self.pick(kinds)))

    def stdlib(self, kind):
        value = self.value(kind).to_stdlib()
        if isinstance(value, dt.datetime) and self.chance(0.3):
            value = self.plain().to_stdlib().replace(tzinfo=value.tzinfo, fold=self.pick([0, 1]))
        return repr(value)

    def spoiled(self, text):
        """The text, or now and then a slip of the keyboard away from it."""
        if self.chance(0.6) or not text:
            return repr(text)
        at = self.rng.randrange(len(text))
        typed = self.pick(["", "", *"0123456789", *"-+:.,TZ []WPHSD", text[at].swapcase()])
        return repr(text[:at] + typed + text[at + self.pick([0, 1, 1, 3]) :])

    def iso(self, kind):
        value = self.value(kind)
        text = str(value)
        if kind in ("ZonedDateTime", "OffsetDateTime", "Instant") and self.chance(0.5):
            offset = self.pick(["", "Z", "+01", "-00:45", self.zoned().format("xxxxx")])
            text = f"{self.plain()}{offset}[{self.zone}]"
        elif "basic" in str(getattr(value.format_iso, "__text_signature__", "basic")):
            text = self.pick([text, text, text.replace(":", ""), text.replace("-", "", 2)])
        return self.spoiled(text)

    def pattern(self, kind):
        if self.chance(0.5):
            pieces = self.rng.sample(PATTERN_PIECES, self.rng.randint(1, 4))
            return self.pick(["", " "]).join(pieces)
        parts = [self.pick(PATTERNS[name]) for name in ("Date", "Time") if kind in (name, *LOCAL)]
        if kind in ("Instant", "OffsetDateTime", "ZonedDateTime"):
            parts.append(self.pick(PATTERNS["offset"]))
        return " ".join(parts) + ("'['VV']'" if kind == "ZonedDateTime" else "")

    def units(self, kind):
        names = UNITS[: 4 if kind in ("Date", "ItemizedDateDelta") else 8]
        chosen = set(self.rng.sample(names, self.rng.randint(1, 4)))
        if "nanoseconds" in chosen and self.chance(0.95):
            chosen.add("seconds")
        return repr(sorted(chosen, key=names.index, reverse=self.chance(0.02)))

    def field(self, name):
        return repr(getattr(self.plain(), name) if self.chance(0.9) else self.rng.randint(0, 61))

    def amount(self, name):
        if name not in ("years", "months", "nanoseconds") and self.chance(0.15):
            return repr(self.pick([self.count() / 4, self.rng.uniform(-50, 50)]))
        return repr(self.count())


LOCAL = ("PlainDateTime", "OffsetDateTime", "ZonedDateTime", "Instant")
