"""Hindi numbers and symbols as words."""

from pathlib import Path

import pynini

from padam_grammars.hindi.verbalize import (
    cardinal,
    english_ordinal,
    fraction,
    ordinal,
    time,
    year,
    zeros,
)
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


def members() -> dict[str, pynini.Fst]:
    words = Vocabulary(Path(__file__).parent)
    return archive(
        words,
        [
            zeros.as_stops(digits.plain_digits()),
            *electronic.steps(words),
            abbreviation.step(words),
            *in_context.steps(words, english_ordinal.step(words)),
            measure.percentage(words),
            measure.step(words),
            digits.spacing(ordinal.suffix(words)),
            alphanumeric.naming(words),
            symbols.polarity(words),
            *date.year_first(),
            date.step(words),
            ranges.step(words),
            time.step(words),
            money.step(words, cardinal.in_prices()),
            year.step(words),
            symbols.step(words),
            fraction.step(words),
            decimal.step(words),
            ordinal.step(words),
            cardinal.step(words),
        ],
    )
