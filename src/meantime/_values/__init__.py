"""The public value types, one to a file, and the operations that they share."""
