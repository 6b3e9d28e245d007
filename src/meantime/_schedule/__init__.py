"""Intervals, recurrence and business days."""
