"""Hindi stress as the voices learned it. A silent schwa still counts as a syllable: kˈʌɾnˌaː."""

from pathlib import Path

import pynini

from padam.base.errors import unknown
from padam_grammars.phonology.phones import STRESS, Phones
from padam_grammars.strings import any_of, any_text, in_order, insert, mapping, union
from padam_grammars.tables import read_table
from padam_grammars.voices.stress import SECONDARY, UNSTRESSED, WEAK, alternating

SHORT = "short"  # The last vowel is written short.


def marks() -> pynini.Fst:
    """A word to the mark that goes before its phones, if it has one."""
    listed: dict[str, str] = {}
    for row in read_table(Path(__file__).parent / "function_words.tsv", 2):
        mark, words = row.cells
        if mark not in (UNSTRESSED, WEAK):
            raise row.error(unknown("stress", mark, (UNSTRESSED, WEAK)))
        listed |= dict.fromkeys(words.split(), f"{mark} ")
    short = (any_text() + any_of("िुइउ")).optimize() - any_of(listed)
    return (mapping(listed.items()) | pynini.cross(short, "") + insert(f"{SHORT} ")).optimize()


def stress(phones: Phones) -> pynini.Fst:
    nucleus = phones.having("vowel") | phones("ᵊ")
    return in_order(
        short_final_vowel(phones),
        phones.rule(phones.change("ᵊ >"), before=phones.end),
        primary(phones),
        function_words(phones, UNSTRESSED, phones.change(f"{STRESS} >")),
        alternating(phones, nucleus, last=True),
        function_words(phones, WEAK, phones.change(f"{STRESS} > {SECONDARY}")),
        function_words(phones, UNSTRESSED, phones.change(f"{SECONDARY} >")),
        phones.rule(phones.change(f"{SECONDARY} >"), before=phones("ᵊ")),
        phones.without(f"ᵊ {UNSTRESSED} {WEAK}"),
    )


def short_final_vowel(phones: Phones) -> pynini.Fst:
    """A voice knows the vowel of कि and कवि by the symbol for its spelling."""
    shorten = phones.change("iː > ɪ", "uː > ʊ")
    return in_order(
        phones.rule(shorten, phones(SHORT) + phones.anything, phones.end), phones.without(SHORT)
    )


def function_words(phones: Phones, mark: str, change: pynini.Fst) -> pynini.Fst:
    return phones.rule(change, phones(mark) + phones.anything)


def primary(phones: Phones) -> pynini.Fst:
    """The last of the heaviest syllables before the final one is stressed: ləɡˈaːjaː.

    If they are all light, the first is: mˈʌhɪlˌaː. The final syllable is stressed if it stands
    alone, or is the only superheavy one: kɪtˈaːb. Here a syllable runs from one vowel to the next.
    """
    consonant, nasality = phones.having("consonant") | phones("ṃ"), phones("~").ques
    short, long = phones.having("vowel short") + nasality, phones.having("vowel long") + nasality
    silent, cluster = phones("ᵊ") + consonant.star, consonant + consonant.plus
    light = short + consonant.ques | silent
    heavy = long + consonant.ques | short + cluster
    superheavy = long + cluster
    last_superheavy = long + consonant.plus | short + cluster
    last_ordinary = long | short + consonant.ques
    mark = phones.change(f"> {STRESS}")
    patterns = [
        mark + (short + consonant.ques + light.star).ques + last_ordinary,
        (light | heavy).star + mark + heavy + light.star + last_ordinary,
        (light | heavy).star + mark + last_superheavy,
        (light | heavy | superheavy).star
        + (mark + superheavy + (light | heavy).star)
        + (last_ordinary | last_superheavy),
    ]
    onset = phones.any_of(f"{UNSTRESSED} {WEAK}").ques + consonant.star
    stressed = (onset + union(patterns)).optimize()
    others = phones.anything - pynini.project(stressed, "input").rmepsilon().optimize()
    return (stressed | others).optimize()
