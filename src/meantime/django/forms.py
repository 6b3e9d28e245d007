"""Form fields, one for each model field and of the same name."""
