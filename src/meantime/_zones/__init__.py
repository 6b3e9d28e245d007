"""Time zones: reading their rules, finding them, and answering questions in integers."""
