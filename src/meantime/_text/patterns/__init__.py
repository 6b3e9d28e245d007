"""Patterns and strftime, which compile to the same steps."""
