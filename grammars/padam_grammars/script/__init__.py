"""Script-neutral grammars, and the tables of the transliteration schemes."""
