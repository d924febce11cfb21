"""Noun groups and verb groups. kinds.tsv and forms.tsv explain the letters."""

import pynini

from padam_grammars.groups import Words, label
from padam_grammars.records import compact
from padam_grammars.strings import union
from padam_grammars.tamil.tagging.tokens import kinds, over_bytes

# These weights choose among groupings, and are too small to choose a tag.
GROUP = 0.01  # Of two groupings, the one with fewer groups.
UNGROUPED = 0.03  # A word that could be in a group, and is not.

NOMINAL = "[nhefpl]?"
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

    A possessor is a group of its own. A singular noun for a thing may qualify another (அரசு
    அதிகாரி), and a title or a first name may qualify a name (முதல்வர் கருணாநிதி).
    """
    noun = Grammar(words, "NG")
    adjective = noun.qualifier("i", "intensifier").star + noun.qualifier("j", "modifier")
    specifiers = noun.qualifier("d", "determiner").star
    modifiers = (noun.qualifier("q", "quantifier") | adjective).star
    stem = noun.qualifier("[nhefl]o nn fn", "compound") | noun.allowed(NOMINAL, "compound")
    common = noun.word("[nhefl]? x", "head")
    named = noun.qualifier("hn en", "compound").plus + noun.word("[ef]?", "head")
    nominal = specifiers + (modifiers + stem).star + modifiers + (common | named)
    counted = specifiers + modifiers + noun.word("q", "head")
    markers = noun.word(POSTPOSITION, "postposition") | noun.word(PARTICLE, "particle")
    return words.opened((nominal | counted | noun.word("p?", "head")) + markers.star)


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
    """An adjective without a noun, or an adverb: மிக வேகமாக."""
    modifier = Grammar(words, group)
    intensifiers = modifier.word("i", "intensifier").star
    particles = modifier.word(PARTICLE, "particle").star
    return words.opened(intensifiers + modifier.word(heads, "head") + particles)


def _sentence(words: Words, groups: list[pynini.Fst], other: pynini.Fst) -> pynini.Fst:
    counted = union(groups) + pynini.accep("", weight=GROUP)
    return over_bytes(words, compact(counted | other).star)


def chunker() -> pynini.Fst:
    """Labels every word of any sentence."""
    words = Words(kinds("*"))
    groups = [
        noun_group(words),
        verb_group(words),
        modifier_group(words, "JG", "j"),
        modifier_group(words, "RG", "r i"),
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
