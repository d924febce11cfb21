"""Recognises text typed for a legacy font, in which Latin letters stand for Indian ones."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

from padam.base.errors import PadamError
from padam.files.reading import Undecodable
from padam.grammar import defaults, grammar

_SAMPLE = 4000
_LEAST_SHARE = 0.08  # Real text in such a font is well above this, and English has none.


def legacy_font(text: str) -> str | None:
    """A message, if the text's common words are those of such a font."""
    words = [word for word in text[:_SAMPLE].split() if word.isascii()]
    for code in defaults():
        look_up = grammar(code).look_up
        found = {word: font for word in set(words) if (font := look_up("legacy_font", word))}
        fonts = Counter(found[word] for word in words if word in found)
        if len(found) >= 2 and fonts.total() >= _LEAST_SHARE * len(words):
            return (
                f"this looks like {grammar(code).about['name']} in a legacy font encoding such as "
                f"{fonts.most_common(1)[0][0]}; convert it to Unicode first"
            )
    return None


@contextmanager
def font_advice() -> Iterator[None]:
    """Names the font of a file that is not Unicode, where no `--encoding` would help."""
    try:
        yield
    except Undecodable as error:
        if advice := legacy_font(error.sample):
            raise PadamError(f"{error.fault}; {advice}") from None
        raise
