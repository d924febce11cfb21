"""The classes by which typed words tell each other's spelling, in training and at run time."""

from collections.abc import Container

# Those that are no words. An ending's class is a hyphen and the ending.
PAUSE, QUESTION, NUMBER, OTHER = ",", "?", "0", "-"


def context_class(word: str, classes: Container[str]) -> str:
    """A common word is its own class. Any other goes by its last letters, as लड़कों does by -ों."""
    for name in word, OTHER + word[-3:], OTHER + word[-2:], OTHER + word[-1:]:
        if name in classes:
            return name
    return OTHER
