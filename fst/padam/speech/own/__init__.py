"""A user's own readings: a table of them, or transducers."""
