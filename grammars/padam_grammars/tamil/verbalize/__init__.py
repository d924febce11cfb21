"""Tamil numbers and symbols as words."""

from pathlib import Path

import pynini

from padam_grammars.spoken import (
    abbreviation,
    alphanumeric,
    date,
    decimal,
    digits,
    electronic,
    in_context,
    measure,
    money,
    ranges,
    symbols,
)
from padam_grammars.spoken.steps import archive
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import integer
from padam_grammars.tamil.verbalize import (
    cardinal,
    fraction,
    joining,
    numerals,
    ordinal,
    rate,
    suffix,
    time,
)


def members() -> dict[str, pynini.Fst]:
    words = Vocabulary(Path(__file__).parent)
    return archive(
        words,
        [
            numerals.step(),
            digits.plain_digits(),
            numerals.clerical_signs(),
            *electronic.steps(words),
            abbreviation.step(words),
            *in_context.steps(words, ordinal.english()),
            measure.percentage(words),
            measure.step(words),
            *suffix.steps(words),
            digits.spacing(),
            alphanumeric.naming(words),
            symbols.polarity(words),
            *date.year_first(),
            date.step(words),
            ranges.step(words),
            time.step(words),
            money.step(words, integer()),
            *rate.steps(words),
            symbols.step(words),
            fraction.step(words),
            decimal.step(words),
            ordinal.step(),
            cardinal.step(words),
            joining.step(),
        ],
    )
