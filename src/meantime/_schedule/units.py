"""The sizes of the units that schedules count in, and the range of their times."""

NANOS_PER_SECOND = 10**9
MINUTE, HOUR, DAY = 60, 3600, 86_400  # in seconds
DAYS_PER_WEEK = 7
MONTHS_PER_YEAR = 12
SHORTEST_MONTH, LONGEST_MONTH = 28, 31  # in days
SHORTEST_YEAR, LONGEST_YEAR = 365, 366  # in days
MOST_WEEKS_IN_YEAR = 53

#: The ends of the years 1 to 9999, in seconds since 1970.
FIRST_SECOND, LAST_SECOND = -62_135_596_800, 253_402_300_799
