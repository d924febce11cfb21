"""Latin letters of any shape as plain ASCII."""

import unicodedata

import regex

# Those of the Latin script, and the bold and italic ones that are made for mathematics.
LETTER = r"[[\p{Latin}&&\p{L}]\U0001d400-\U0001d6a3]"
# Such a name ends in the plain letters: O WITH STROKE, DOTLESS I, AE.
_NAME = regex.compile(r"\b([A-Z]{1,2})(?: WITH .*)?$")
_NO_LETTER = regex.compile(r"[^\p{L}']")


def plain(word: str) -> str:
    """Without accents. A letter with no plain one in its name gives the first of its name: ŋ, e."""
    word = word.replace("’", "'")
    if word.isascii():
        return word
    letters = _NO_LETTER.sub("", unicodedata.normalize("NFKD", word))
    return "".join(one if one.isascii() else _base(one) for one in letters)


def _base(letter: str) -> str:
    if letter.casefold().isascii():
        return letter.casefold()
    name = unicodedata.name(letter, "X")
    base = found[1] if (found := _NAME.search(name)) else name.split()[-1][0]
    return base if letter.isupper() else base.lower()
