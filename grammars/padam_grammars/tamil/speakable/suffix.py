"""Joins a suffix to the word that stands for a Latin one: Jan-இல் is ஜனவரியில்."""

from padam_grammars.speakable.wording import Wording
from padam_grammars.spoken.matching import Reading, after, longest_match, not_before
from padam_grammars.spoken.steps import Step, either
from padam_grammars.spoken.vocabulary import readings, spellings
from padam_grammars.spoken.written import letter
from padam_grammars.strings import any_of, delete, insert, literal, replace, rewrite
from padam_grammars.tamil.verbalize.joining import LINK, VOWEL_SIGNS, sandhi
from padam_grammars.tamil.verbalize.suffix import DOUBLED


def steps(words: Wording) -> list[Step]:
    rows = words.spoken.table("suffixes", 3, optional=1)
    hosts = [row[0].split("|")[0] for row in words.spoken.table("months", 1)]
    hosts += [row[1] for row in words.table("abbreviations", 3, optional=1)]
    hosts += [*words["weekdays"].split("|"), *words["measures"].split("|")]
    # The last two letters tell a host well enough, and keep the rule small.
    numbers = [row[1] for row in words.spoken.table("english", 2)]
    host = after(any_of({*(word[-2:] for word in hosts), *numbers}))
    linked = delete("-") + insert(LINK) + readings(rows) + any_of(DOUBLED).ques
    linking = longest_match([Reading(linked, host, not_before(letter(), literal(".") + letter()))])
    doubling = rewrite(replace("எண்", "எண்ண்"), before=literal(LINK) + any_of(VOWEL_SIGNS))
    cue = f"-(?<=[^\\d\\s]-)(?:{either(form for row in rows for form in spellings(row[0]))})"
    return [
        Step("suffix", linking, cue, "-"),
        Step("joining", (doubling @ sandhi()).optimize(), LINK, LINK),
    ]
