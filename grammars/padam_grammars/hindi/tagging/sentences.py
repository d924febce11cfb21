"""What only the sentence shows of a tagged word: its voice, its mood, and whether न denies.

A sentence is read as one character a word, its cue. cues.tsv has the names of the cues.
"""

from functools import cache, reduce

import pynini
from pynini.lib import pynutil

from padam.base.errors import PadamError, unknown
from padam_grammars.hindi.tagging.fields import field
from padam_grammars.hindi.tagging.tokens import TABLES
from padam_grammars.hindi.tagging.word_features import FROM_SENTENCE, ROW, with_trait
from padam_grammars.records import compact
from padam_grammars.strings import any_of, insert, literal, union
from padam_grammars.tables import read_table

EDGE, OTHER = "\n", "-"
FIRST_CUE = ord(":")  # The digits are before it.
VERBS = {"VERB": {"verb", "main"}, "AUX": {"verb", "auxiliary"}}
# The names that a word keeps for the later rules, once it has a trait.
MARKED = {
    "urging": {"particle"},
    "passive": {"verb", "main"},
    "command": {"verb", "finite", "imperative"},
    "subjunctive": {"verb", "finite", "subjunctive"},
}


@cache
def _cues() -> tuple[dict[str, set[str]], pynini.Fst]:
    """The names of each cue, and `UPOS⇥token⇥trait` to its cue."""
    cues: dict[frozenset[str], str] = {}
    rules: list[pynini.Fst] = []
    for row in read_table(TABLES / "cues.tsv", 4):
        own, tags, token, trait = row.cells
        for upos, more in VERBS.items() if tags == "verb" else [(tags, VERBS.get(tags, set()))]:
            cue = cues.setdefault(frozenset({*own.split(), *more}), chr(FIRST_CUE + len(cues)))
            words = field(upos) + "\t" + field(token) + "\t" + with_trait(trait)
            rules.append(pynutil.delete(words) + insert(cue, len(rules) * ROW))
    names = {cue: set(called) for called, cue in cues.items()}
    names |= {FROM_SENTENCE[trait]: called for trait, called in MARKED.items()}
    return names | {EDGE: {"edge", "end"}, OTHER: set()}, union(rules).rmepsilon()


def word_cue() -> pynini.Fst:
    return _cues()[1]


def _fitting(description: str) -> set[str]:
    """As in categories.py, a space narrows and a comma lists."""
    names = _cues()[0]
    for name in set(description.replace(",", " ").split()).difference(*names.values()):
        raise PadamError(unknown("cue", name, set().union(*names.values())))
    wanted = [set(alternative.split()) for alternative in description.split(",")]
    return {cue for cue, called in names.items() if any(these <= called for these in wanted)}


def word(description: str) -> pynini.Fst:
    return any_of(_fitting(description))


def word_but(description: str) -> pynini.Fst:
    return any_of(_cues()[0].keys() - _fitting(description) - {EDGE})


def _rule(words: str, cue: str, after: pynini.Fst | str, before: pynini.Fst | str) -> pynini.Fst:
    change = pynini.cross(word(words), literal(FROM_SENTENCE.get(cue, cue)))
    return pynini.cdrewrite(change, after, before, any_of(_cues()[0]).star).optimize()


def clause_without(barred: str) -> pynini.Fst:
    """From the start of a main clause."""
    start = word("end, then, pause")
    return start + word_but(f"end, then, pause, subordinator, irrealis, relative, {barred}").star


def clause_end() -> pynini.Fst:
    """What follows the last verb of a command: ध्यान रखना।, कल आना बेटा!"""
    return word("particle").star + word("person").ques + word("end")


def urging_at_the_end() -> pynini.Fst:
    """आओगे ना?, बैठो न। But ना, मैं नहीं आऊँगा and हाँ या ना? deny."""
    after = word_but("end, pause, coordinator, subordinator, न, ना")
    return _rule("न, ना", "urging", after, word("end, pause"))


def neither_nor() -> pynini.Fst:
    """The second न of न आया न गया joins two clauses, as और does."""
    first = (word_but("verb") | word("edge")) + word("न, ना")
    return _rule("न, ना", min(_fitting("coordinator")), first + word_but("end").star, "")


def urging_within() -> list[pynini.Fst]:
    """बताओ न क्या हुआ, है ना यार, आया ना मज़ा. But मानो न मानो and है न कि deny."""
    noun = word_but("verb, emphatic, limiting, कि")
    statement = word_but("imperative, subjunctive, emphatic, limiting, कि")
    return [
        _rule("न, ना", "urging", word("imperative"), statement),
        _rule("न", "urging", word("copula"), noun),
        _rule("ना", "urging", word("finite"), noun),
    ]


def passive() -> list[pynini.Fst]:
    """A perfective and जाना: खाया गया, खा लिया गया. But चला गया is active, unless it is denied."""
    inner, negation = word("particle, negation").star, word("negation")
    going = inner + word("auxiliary जाना")
    later = (inner + word("auxiliary")).star + inner + word("auxiliary perfective")
    agent = word("instrumental") + word_but("verb, end, pause").star
    return [
        _rule("main perfective", "passive", "", going),
        _rule("main", "passive", "", later + going),
        _rule("main चला", "passive", "", inner + negation + going),  # मुझसे चला नहीं जाता
        _rule("main चला", "passive", agent + negation, going),  # मुझसे नहीं चला जाता
    ]


def infinitive_as_command() -> list[pynini.Fst]:
    """मत आना, जाना मत, ध्यान रखना। But not मुझे नहीं जाना, अब क्या करना? or उसका आना।"""
    last = word_but("auxiliary") | word("edge")
    unowned = word("end") | word_but("genitive")
    plain = compact(clause_without("नहीं, question, copula") @ (any_of(_cues()[0]).star + unowned))
    return [
        _rule("infinitive", "command", word("मत") + word("verb").star, last),
        _rule("infinitive", "command", "", word("मत") + (word_but("verb") | word("edge"))),
        _rule("infinitive", "command", plain, clause_end()),
        # तो that opens a main clause may be taken for the particle: वह आए तो बताना।
        _rule("infinitive", "command", word("finite") + word("तो"), clause_end()),
    ]


def subjunctive_as_command() -> pynini.Fst:
    """With no other subject: कृपया बैठें, खाना खा ले। But not हम चलें, चलो, चलें or क्या करें?"""
    others = "speaker, pronoun, plural, question, inviting"
    start = word("end, then") + (word_but("end, then, inviting").star + word("pause")).ques
    clause = word_but(f"end, then, pause, subordinator, irrealis, relative, {others}").star
    ends = word("end, pause, coordinator") - word("question-mark")
    before = word("particle").star + word("person").ques + ends
    return _rule("plural-subjunctive, bare-subjunctive", "command", start + clause, before)


def subjunctive() -> pynini.Fst:
    """आए is no plural perfective in शायद वह आए or चाहता हूँ कि वह आए, as it is in शायद बच्चे आए."""
    opening = word("irrealis") | word("wishing") + word("auxiliary").star + word("कि")
    clause = word_but("end, pause, then, कि, ergative, plural, speaker, addressee").star
    before = word("particle").star + word("end, pause, then, coordinator, तो")
    return _rule("either-mood", "subjunctive", opening + clause, before)


def sentence_traits() -> pynini.Fst:
    """The cues of sentences, with a digit in place of each word that has a trait."""
    rules = [
        *(urging_at_the_end(), neither_nor(), *urging_within()),
        *passive(),
        *infinitive_as_command(),
        *(subjunctive_as_command(), subjunctive()),
    ]
    cues = any_of(_cues()[0].keys() - FROM_SENTENCE.values()).star
    return reduce(lambda done, rule: compact(done @ rule), rules, cues)
