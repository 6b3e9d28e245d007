"""The public types, one to a file, and their base classes."""
