"""The steps that read a number by the words around it, in their order."""

from padam_grammars.spoken import (
    alphanumeric,
    codes,
    cues,
    periods,
    quantities,
    scales,
    scores,
    signs,
    telephone,
)
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary


def steps(words: Vocabulary, english_ordinal: Step) -> list[Step]:
    """Each leaves words and plain numbers, or marked digits for `alphanumeric.naming`."""
    return [
        signs.keypad(words),
        *telephone.steps(words),
        quantities.stops(words),
        quantities.spans(words),
        alphanumeric.codes(words),
        cues.marking(words),
        periods.named_months(),
        english_ordinal,
        signs.sizes(words),
        scales.step(words),
        scales.sums(words),
        periods.financial_years(words),
        *periods.short_dates(words),
        *scores.steps(words),
        alphanumeric.names(words),
        *codes.amounts(),
        codes.addresses(words),
        *periods.dotted_times(words),
        *codes.steps(words),
        cues.unmarking(),
        quantities.inches(words),
        signs.step(words),
    ]
