"""Shifting, differences, boundaries and scaling, on integers and zones."""
