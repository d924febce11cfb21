"""Tamil."""

CODE = "ta"
DEFAULT_FOR = "Tamil"
