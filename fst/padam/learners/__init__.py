"""Learners: from corpora to weights and transducers."""
