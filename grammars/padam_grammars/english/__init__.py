"""English as it is said in India: what the `english` parts of all languages share.

A word that no table lists is read by two pair n-gram models, of English and of Indian names. The
likelier reading becomes the sounds of `alphabet.py`, which each language then spells.
"""
