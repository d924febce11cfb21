"""Taggers: from the words of a sentence to their readings and groups."""
