"""Numbers as words, sounds, phrases and SSML."""
