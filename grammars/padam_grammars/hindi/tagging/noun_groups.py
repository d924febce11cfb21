"""Singh's noun group: (determiners) (quantifiers) (adjectives) head (postpositions) (particles)."""

import pynini

from padam_grammars.groups import Words
from padam_grammars.hindi.tagging.slots import GROUP, Slots
from padam_grammars.hindi.tagging.tokens import AGREEMENTS, letters, shape_of
from padam_grammars.records import compact
from padam_grammars.strings import cost, union

# An oblique with no postposition is a time or a goal: पिछले साल, दिल्ली गया.
BARE_OBLIQUE = 1.2
# An oblique pronoun needs its postposition more: उस is then a determiner.
BARE_OBLIQUE_PRONOUN = 3.0
# A direct form before a postposition is a slip, or a name in -ा: ओबामा ने.
DIRECT_BEFORE_POSTPOSITION = 2.5
# Against a new group: a postposition closes a compound, and a bare noun may well be an object.
COMPOUND = {"o": 0.6, "d": 0.85}
NAME_AS_ATTRIBUTE = {"o": 0.6, "d": 0.9}
NAME_PART = 0.1
# A noun before a name is more often in apposition than a part of it: अभिनेता विवेक.
NOUN_BEFORE_NAME = 0.5
# Adjectives out of their order are odd, but still modifiers: काली लंबी साड़ी.
OUT_OF_ORDER = 0.4
# दो किलो and कई बार are singular, but more often what is counted is plural.
COUNTED_SINGULAR = 0.6
COUNTED_PLURAL_OF_ONE = 1.0
# A quantifier or an adjective as the head: दोनों ने, अच्छे का.
QUANTIFIER_HEAD = 0.7
ADJECTIVE_HEAD = 1.5
# An infinitive is a noun where a possessive or a postposition shows it: मेरा जाना, तैरने के.
INFINITIVE_HEAD = 0.2
# The demonstrative before the possessive is the marked order: वह तुम्हारी बात.
DEMONSTRATIVE_FIRST = 0.8
PARTICIPLE = 0.5


class NounGroup:
    """With `whole`, as Singh has it. Without, as the treebank cuts it: a possessive is a group of
    its own, and participles and infinitives are left to the verb group."""

    def __init__(self, words: Words, *, whole: bool) -> None:
        self.words, self.word, self.whole = words, Slots(words, "NG"), whole

    def agreeing(self, prefix: str, agreement: str, suffix: str = "") -> pynini.Fst:
        """A modifier that inflects for its head, or one that does not inflect."""
        inflected = self.word(prefix + shape_of(agreement) + suffix, f"modifier.{agreement}")
        role = "modifier" if prefix.startswith("jk") else f"modifier.{agreement[2]}"
        return inflected | self.word(f"{prefix}x{suffix}", role)

    def determiners(self, agreement: str) -> pynini.Fst:
        """Set 1: a demonstrative and a possessive, in either order."""
        demonstrative = self.word(f"jd{agreement[1:]}", "determiner") | self.agreeing(
            "js", agreement
        )
        if not self.whole:
            return demonstrative.ques
        possessive = self.word(f"jp{shape_of(agreement)}", "possessor")
        marked_order = demonstrative + possessive + cost(DEMONSTRATIVE_FIRST)
        return possessive.ques + demonstrative.ques | marked_order

    def quantifiers(self, agreement: str) -> pynini.Fst:
        """Set 2: approximate, universal or indefinite, ordinal, number, multiplicative."""
        word, singular = self.word, agreement[1] == "s"
        counted = cost(COUNTED_SINGULAR if singular else 0)
        fraction = self.agreeing("jkf", agreement)
        one = word("jks?", "modifier", 0 if singular else COUNTED_PLURAL_OF_ONE)
        parts = word("jk[cs]?", "compound") + word("zh", "mark").ques
        cardinal = fraction.ques + (parts.star + word("jkc?", "modifier") + counted | one)
        multiple = self.agreeing("jkt", agreement)
        # The aggregative (दोनों) excludes a cardinal, a fraction and a multiplicative.
        aggregate = word("jkg?", "modifier") + counted
        number = cardinal + multiple.ques | aggregate | fraction | multiple
        ordinal = self.agreeing("jko", agreement)
        # An approximate excludes an ordinal, and an intensifier takes no universal.
        exact = ordinal.ques + number.ques | number + ordinal
        amount = word("q", "intensifier").ques + self.agreeing("jkm", agreement)
        indefinite = word("jki?", "modifier") + counted + amount.ques | amount
        universal = self.agreeing("jku", agreement)
        approximate = word("ya", "modifier") + (number | universal)
        return approximate | (universal | indefinite).ques + exact

    def adjectives(self, agreement: str) -> pynini.Fst:
        """Set 3: verbal adjectives, then quality, size, age, shape, colour, origin, material."""
        degree = (self.word("q", "intensifier") + self.word("ye", "particle").ques).ques

        def adjective(meaning: str) -> pynini.Fst:
            particle = self.word("ye yt", "particle")  # छोटा ही, छोटा सा
            return degree + self.agreeing("j", agreement, meaning) + particle.ques

        in_order = cost(0)
        meanings = letters()["adjective"]
        for meaning in ("state", *(name for name in meanings if name != "state")):
            in_order += adjective(meanings[meaning]).star
        adjectives = in_order + (adjective("?") + cost(OUT_OF_ORDER)).star
        return self.participle(agreement).ques + adjectives if self.whole else adjectives

    def participle(self, agreement: str) -> pynini.Fst:
        """भागता हुआ, थका हुआ."""
        ending = {"a": "ms", "e": "mp", "i": "f?"}[shape_of(agreement)]
        verb = self.word(f"v?[ty]{ending}", "modifier", PARTICIPLE)
        return verb + self.word(f"vhy{ending}", "participle")

    def head(self, agreement: str) -> pynini.Fst:
        """Set 4: a noun or a name, which may end a compound."""
        word, (gender, number, case) = self.word, tuple(agreement)
        hyphen = word("zh", "mark").ques
        noun = word("n[mf]sd", "compound", COMPOUND[case]) + hyphen
        noun |= word("n[mf]pd n[mf]?o", "compound", COMPOUND[case]) + word("zh", "mark")
        name = (word("ne?d n[tix]", "compound", NAME_PART) + hyphen | word("jk[cs]?", "date")).star
        attribute = name + word("ne?d nx", "attribute", NAME_AS_ATTRIBUTE[case])
        common = (noun | attribute).star + word(f"n{agreement}", "head")
        if number == "p":
            return common
        return common | (noun + cost(NOUN_BEFORE_NAME)).star + name + word(
            f"ne[{gender}x]{case} n[tix]", "head"
        )

    def marked_for(self, case: str, bare: float = BARE_OBLIQUE) -> pynini.Fst:
        """Set 5: the postpositions that an oblique needs."""
        postpositions = self.word.postpositions()
        if case == "o":
            return postpositions | cost(bare)
        return (postpositions + cost(DIRECT_BEFORE_POSTPOSITION)).ques

    def nominal(self, case: str) -> pynini.Fst:
        phrases = []
        for agreement in (agreement for agreement in AGREEMENTS if agreement[2] == case):
            emphasis = self.word("ye yt", "particle")
            inner = self.word("yf", "particle.inner")
            adjectives = compact(self.adjectives(agreement))
            quantifiers = compact(self.quantifiers(agreement))
            # An adjective of time or order may precede a number: पिछले दो साल.
            early = self.agreeing("j", agreement, "?") + cost(OUT_OF_ORDER)
            modifiers = (early.ques + quantifiers + emphasis.ques).ques + adjectives
            determiners = self.determiners(agreement) + (emphasis | inner).ques
            phrase = determiners + modifiers + self.head(agreement)
            phrases.append(compact(self.without_leading_particle(phrase)))
        return compact(union(phrases)) + self.marked_for(case)

    def without_leading_particle(self, phrase: pynini.Fst) -> pynini.Fst:
        """Slots that are all optional must not let a group begin with the particle after them."""
        others = [token for token in self.words.tokens if token not in ("ye", "yt", "yf")]
        return (self.words.keep(others) + self.words.keep(self.words.tokens).star) @ phrase

    def pronominal(self) -> pynini.Fst:
        word = self.word
        direct = word("n[rw]d", "head")
        oblique = word("n[rw]o", "head") + self.marked_for("o", BARE_OBLIQUE_PRONOUN)
        fused = word("nrf", "head") + word("pc ps?", "postposition").star
        # A possessive stands for the के or की of a compound postposition: उसके लिए, मेरी ओर.
        linked = word("jpe", "head.linked") + word.second_word("m")
        linked |= word("jpi", "head.linked") + word.second_word("f")
        possessive = word("jp?", "head", GROUP * self.whole)
        return direct | oblique | fused | linked | possessive

    def relational(self) -> pynini.Fst:
        """A noun of space or time as the head: अंदर, इस बीच, दूसरी ओर से."""
        word = self.word
        masculine = word("jdso", "determiner").ques + word("nsm", "head")
        modifier = word("jdso", "determiner") | word("jk[oug][ix] jks?", "modifier")
        feminine = modifier.ques + word("nsf", "head")
        return (masculine | feminine) + word.postpositions().ques

    def headless(self) -> pynini.Fst:
        """A quantifier or adjective stands for its noun."""
        word = self.word
        specifier = word("ya jd??", "modifier").ques
        before = specifier + word("jk[csf]?", "compound").star
        # A year ends a date: वर्ष 2004, 5 मई 2004.
        month = word("jk[cs]?", "date").ques + word("ne?d", "compound") + word("zc", "mark").ques
        before |= word("nmsd", "compound") | month
        postpositions = word.postpositions()

        def head(direct: str, oblique: str) -> pynini.Fst:
            marked = word(oblique, "head.o") + postpositions
            return (word(direct, "head.d") | marked) + cost(QUANTIFIER_HEAD)

        quantifier = before + head("jk[cs]?", "jk[cs]?") | specifier + head(
            "jk[giu]?", "jk[giumf]?"
        )
        adjective = word("j[eix]? jko[eix]", "head.noun", ADJECTIVE_HEAD) + postpositions
        return quantifier | word("jd?o", "determiner").ques + adjective

    def verbal(self) -> pynini.Fst:
        word = self.word
        direct = word("jpa", "possessor") + word("v?na", "head", INFINITIVE_HEAD)
        oblique = word("jpe", "possessor").ques + word("v?ne", "head", INFINITIVE_HEAD)
        return direct | oblique + word.postpositions()

    def machine(self) -> pynini.Fst:
        kinds = [self.nominal("d"), self.nominal("o"), self.pronominal(), self.relational()]
        kinds += [self.headless(), *([self.verbal()] if self.whole else [])]
        group = self.word("yl yp", "particle").ques + union(kinds) + self.word.particles()
        return self.words.opened(compact(group + cost(GROUP)))
