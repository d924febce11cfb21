"""A small number that belongs to an English phrase is said in English: Top 10 is Top टेन."""

import string

from padam_grammars.speakable.wording import Wording, cased, token_start
from padam_grammars.spoken.alphanumeric import english
from padam_grammars.spoken.matching import Reading, before, both, longest_match, without
from padam_grammars.spoken.steps import Step, either
from padam_grammars.spoken.vocabulary import spellings
from padam_grammars.spoken.written import chain_end, digit, gap, latin, word_end
from padam_grammars.strings import any_of, any_text, mapping

# After any other word the number may belong to the native sentence: Uber 4 मिनट में आएगी.
LEADS = (
    "buy|get|top|group|season|episode|level|day|step|phase|stage|round|part|chapter|type|tier|"
    "grade|terminal|form|nifty|press|option|pack of|Pack Of|set of|Set Of"
)
# Besides the units, these need the figure that stands before them.
COUNTED = "am|pm|a.m|p.m|rs|inr|lakh|lakhs|crore|cr|k|x"


def step(words: Wording) -> Step:
    leads = cased(LEADS.split("|"))
    tables = (words.spoken.table("units", 3, optional=1), words.spoken.table("months", 1))
    forms = [form for rows in tables for row in rows for form in spellings(row[0])]
    unit = any_of([*forms, *cased(COUNTED.split("|"))]) + word_end()
    counts = gap() + (unit | (words.any("measures") | words.any("links")) + any_text())
    signs = gap().ques + any_of("%°+×=/★\"”″'’") | gap() + any_of("-–") + gap() + digit()
    end = without(both(word_end(), chain_end()), counts, before(signs, "-" + latin()))
    said = mapping((str(number), english(words.spoken, number)) for number in range(100))
    rule = longest_match([Reading(said, token_start() + any_of(leads) + gap(), end)])
    openings = either(lead.lower().split()[0] for lead in leads)
    cue = f"(?<![A-Za-z])(?i:{openings})(?![A-Za-z])"
    return Step("english_number", rule, cue, string.ascii_letters)
