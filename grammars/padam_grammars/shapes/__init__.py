"""Tokens that every language reads alike: English words, addresses, emoji and signs."""
