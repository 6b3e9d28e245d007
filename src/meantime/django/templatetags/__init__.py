"""The template tag library of the app."""
