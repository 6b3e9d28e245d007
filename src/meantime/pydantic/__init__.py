"""pydantic support."""
