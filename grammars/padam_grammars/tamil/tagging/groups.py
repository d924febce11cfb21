"""Noun groups and verb groups. kinds.tsv and forms.tsv explain the letters."""

import pynini

from padam_grammars.groups import Words, label
from padam_grammars.records import compact
from padam_grammars.strings import cost, union
from padam_grammars.tamil.tagging.tokens import kinds, over_bytes

# These weights choose among groupings, and are too small to choose a tag.
GROUP = 0.01  # Of two groupings, the one with fewer groups.
UNGROUPED = 0.03  # A word that could be in a group, and is not.
UNLIKELY = 0.002  # Of two groupings with as many groups, the less usual.

NOMINAL = "[nhefpl]?"
INFLECTED = "[!x]"
ENGLISH = "x nx"
VERB = "[vam]?"
POSTPOSITION = "k k?"
PARTICLE = "t tj tr"


class Grammar:
    """The words of one kind of group, by their roles."""

    def __init__(self, words: Words, group: str) -> None:
        self._words, self._label = words, f"I-{group}"

    def word(self, patterns: str, role: str) -> pynini.Fst:
        return self._words.put(kinds(patterns), self._label, role)

    def qualifier(self, patterns: str, role: str) -> pynini.Fst:
        """A word that qualifies the next, unless a user's table says that it cannot."""
        return self._words.put(kinds(patterns, ("", "+")), self._label, role)

    def allowed(self, patterns: str, role: str) -> pynini.Fst:
        """A word that qualifies the next only where a user's table says so."""
        return self._words.put(kinds(patterns, ("+",)), self._label, role)


def noun_group(words: Words) -> pynini.Fst:
    """A head with its modifiers and postpositions: அந்த இரண்டு பெரிய மரப் பெட்டிகள் மீது.

    A possessor is a group of its own. An oblique stem qualifies anything. A nominative is more
    often a subject or an object, so it qualifies only what it commonly makes a compound with.
    """
    noun = Grammar(words, "NG")
    adjective = noun.qualifier("i", "intensifier").star + noun.qualifier("j", "modifier")
    number = noun.qualifier("q", "quantifier")
    stem = noun.qualifier("[nhefl]o", "compound") | noun.allowed(f"{NOMINAL} x", "compound")
    modifier = noun.qualifier("d", "determiner") | number | adjective | stem

    # அரசு அதிகாரி, அதிமுக பொதுச் செயலாளர்; but not மருந்து காலையில், or பந்து ஒரு பாதையில்.
    thing = noun.qualifier("nn", "compound") | noun.qualifier("fn", "compound") + adjective.star
    things = (thing + stem.star).star
    common = things + noun.word(f"[nhf]{INFLECTED}", "head")
    # கட்சித் தலைவர் கருணாநிதி, ரவி குமார்
    title = things + noun.qualifier("hn", "compound") | noun.qualifier("en fn", "compound")
    named = title.plus + noun.word("[ef]?", "head")
    # ஜனவரி 26-ம் தேதி, வியாழக்கிழமை காலை, ஜனவரி 26
    times = noun.qualifier("ln", "compound") + (number | adjective).star
    dated = times.plus + (noun.word("l?", "head") | noun.word("q", "head") + cost(UNLIKELY))
    # online class
    loans = (noun.qualifier(ENGLISH, "compound") + cost(UNLIKELY)).star
    english = loans + noun.word(ENGLISH, "head")
    nominal = modifier.star + (common | named | dated | english | noun.word("[el]? q", "head"))
    # கடந்த 20 ஆண்டுகளாக, நல்ல ஆசிரியராக
    adverbial = modifier.plus + noun.word("rn", "head")
    markers = noun.word(POSTPOSITION, "postposition") | noun.word(PARTICLE, "particle")
    return words.opened((nominal | adverbial | noun.word("p?", "head")) + markers.star)


def borrowed_verb(words: Words) -> pynini.Fst:
    """An English word before a verb is no part of a compound: meeting cancel ஆச்சு.

    Its group and the verb's count as one, which makes them cheaper than the compound and the verb.
    """
    loan = words.opened(Grammar(words, "NG").word(ENGLISH, "head"))
    return loan + verb_group(words) + cost(UNLIKELY / 2)


def verb_group(words: Words) -> pynini.Fst:
    """A verb with its auxiliaries, and what closes its clause: படித்துக் கொண்டு இருந்த போது.

    Each auxiliary follows a converb or an infinitive. A gerund keeps its postposition.
    """
    verb = Grammar(words, "VG")
    particles = verb.word(PARTICLE, "particle").star

    def ending_in(forms: str) -> pynini.Fst:
        linked = verb.word("[am][vi]", "auxiliary") + particles
        chain = verb.word("[vam][vi]", "head") + particles + linked.star
        return verb.word(f"[vam]{forms}", "head") | chain + verb.word(f"[am]{forms}", "auxiliary")

    clause = ending_in("r") + verb.word(f"tc {POSTPOSITION}", "postposition")
    gerund = ending_in("[nmgadc]") + particles + verb.word(POSTPOSITION, "postposition").plus
    return words.opened((ending_in("?") | clause | gerund) + particles)


def modifier_group(words: Words, group: str, heads: str) -> pynini.Fst:
    """An adjective or quantifier without a noun, or an adverb: மிக வேகமாக, இன்று முதல்."""
    modifier = Grammar(words, group)
    intensifiers = modifier.word("i", "intensifier").star
    markers = modifier.word(PARTICLE, "particle") | modifier.word(POSTPOSITION, "postposition")
    return words.opened(intensifiers + modifier.word(heads, "head") + markers.star)


def _sentence(words: Words, groups: list[pynini.Fst], other: pynini.Fst) -> pynini.Fst:
    counted = union(groups) + pynini.accep("", weight=GROUP)
    return over_bytes(words, compact(counted | other).star)


def chunker() -> pynini.Fst:
    """Labels every word of any sentence."""
    words = Words(kinds("*"))
    groups = [
        noun_group(words),
        verb_group(words),
        borrowed_verb(words),
        modifier_group(words, "JG", "j d"),
        modifier_group(words, "RG", "r r? i"),
    ]
    outside = words.change(((token, label(token, "O")) for token in words.tokens), UNGROUPED)
    return _sentence(words, groups, outside)


def one_kind() -> dict[str, pynini.Fst]:
    """Each of the two main grammars alone. It leaves the other words as they are."""
    words = Words(kinds("*"))
    return {
        grammar.__name__: _sentence(words, [grammar(words)], words.keep(words.tokens, UNGROUPED))
        for grammar in (noun_group, verb_group)
    }
