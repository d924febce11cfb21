"""The format in which padam's own transducers are installed. docs/format.md describes it."""
