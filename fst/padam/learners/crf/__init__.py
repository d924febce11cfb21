"""Trains the tagger of `padam.tagging.trained` with python-crfsuite."""
