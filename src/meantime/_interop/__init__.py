"""The clock, and the objects of `datetime`, NumPy and pandas, as plain numbers."""
