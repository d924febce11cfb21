"""Sentences, tokens and spelling."""
