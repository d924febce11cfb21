"""The analyses of a word, and the forms of a lemma."""
