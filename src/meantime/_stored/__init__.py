"""Every stored form, once: pickles, JSON, database values and buffers of counts."""
