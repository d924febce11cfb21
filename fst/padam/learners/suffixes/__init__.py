"""Learns suffixes and new roots from raw text, after Bajaj (2008), for any language."""
