"""Conversion between scripts and Roman schemes."""

from padam.transliteration.conversion import transliterate
from padam.transliteration.words import romanizer

__all__ = ["romanizer", "transliterate"]
