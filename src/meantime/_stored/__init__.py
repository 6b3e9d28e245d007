"""Every stored form, once: pickles, JSON and database columns."""
