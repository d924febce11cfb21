"""The stages that `speakable` adds: markup before digits are read, and leftover signs last."""

from padam.grammar import grammar
from padam.speech.changes import Stage
from padam.speech.speakable.layout import masked
from padam.speech.speakable.leftovers import Leftovers
from padam.speech.speakable.letters import plain_letters
from padam.speech.speakable.markup import markup
from padam.speech.speakable.stage import Found
from padam.speech.verbalization import verbalizer

STEPS = "speakable_"


def first_stages(code: str) -> list[Stage]:
    grammar(code).require("speakable")
    return [Found(markup), Found(plain_letters), verbalizer(code, STEPS)]


def last_stage(code: str) -> Stage:
    return Found(Leftovers(code).changes)


def mask(text: str, code: str) -> str:
    """The text as it is cut into sentences and tagged: just as long, but without its markup."""
    return masked(text, verbalizer(code, STEPS))
