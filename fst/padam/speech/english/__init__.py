"""English in native text: Latin words get a native spelling, and loans keep their sounds."""

from functools import cache

from padam.grammar import grammar
from padam.speech.changes import Stage
from padam.speech.english.latin import LatinWords
from padam.speech.english.loans import Loans


@cache
def english_stages(code: str) -> list[Stage]:
    loans = [Loans(code)] if "english_loans" in grammar(code) else []
    return [*loans, LatinWords(code)]
