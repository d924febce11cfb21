"""A pipeline's options. Its pickle holds its settings, and nothing else."""

from typing import Literal, NamedTuple

from padam.base.errors import PadamError
from padam.tagging.names import BUILT_IN

Cut = Literal["text", "lines", "every line"]  # What a sentence is.


def cut_at(lines: bool, keep_blank: bool) -> Cut:
    if keep_blank and not lines:
        raise PadamError("blank lines can be kept only where each line is one sentence")
    return "every line" if keep_blank else "lines" if lines else "text"


class Settings(NamedTuple):
    """A new field needs a default, so that older pickles still load."""

    lang: str | None
    model: str
    grouping: str
    tagset: str
    lexicons: tuple[str, ...]
    script: str | None
    qualifiers: str | None
    say: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    split_words: bool = False

    @property
    def is_typed(self) -> bool:
        """Whether the text is in free Roman spelling, and not in a scheme."""
        return isinstance(self.script, str) and self.script.lower() == "readable"

    @property
    def are_plain(self) -> bool:
        """Whether no option needs the taggers to check it, or to say what the language is."""
        usual = (self.grouping, self.tagset) == ("chunks", "ud") and self.model in BUILT_IN
        return usual and not (self.lexicons or self.script or self.qualifiers)


class Notation(NamedTuple):
    """How phonemes are written."""

    syllables: bool
    stress: bool
    symbols: str
