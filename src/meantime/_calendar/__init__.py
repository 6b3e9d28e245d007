"""The proleptic Gregorian calendar and rounding, on plain integers."""
