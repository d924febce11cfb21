"""Hindi."""

CODE = "hi"
DEFAULT_FOR = "Devanagari"
FALLBACK = True  # It takes text in no script that padam knows: 2010, OK.
