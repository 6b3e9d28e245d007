"""Text formats, to and from plain fields. Nothing here knows a value type."""
