"""Singh's noun group: (determiners) (quantifiers) (adjectives) head (postpositions) (particles)."""

import pynini

from padam_grammars.groups import Words
from padam_grammars.hindi.tagging.categories import core_categories
from padam_grammars.hindi.tagging.slots import (
    GROUP,
    Slots,
    after_ke,
    after_ki,
    particles,
    postpositions,
)
from padam_grammars.hindi.tagging.tokens import AGREEMENTS, Agreement
from padam_grammars.records import compact
from padam_grammars.strings import cost, union

# An oblique with no postposition is a time or a goal: पिछले साल, दिल्ली गया.
BARE_OBLIQUE = 1.2
# An oblique pronoun needs its postposition more: उस is then a determiner.
BARE_OBLIQUE_PRONOUN = 3.0
# A direct form before a postposition is a slip, or a name in -ा: ओबामा ने.
DIRECT_BEFORE_POSTPOSITION = 2.5
# Against a new group: a postposition closes a compound, and a bare noun may well be an object.
COMPOUND = {"oblique": 0.6, "direct": 0.85}
NAME_AS_ATTRIBUTE = {"oblique": 0.6, "direct": 0.9}
NAME_PART = 0.1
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

ADJECTIVE_ORDER = ("state", "quality", "size", "age", "shape", "colour", "origin", "material")
# A participle shows gender and number where an adjective has its ending: भागते हुए, भागती हुई.
PARTICIPLE_FOR = {
    "a-form": "masculine singular",
    "e-form": "masculine plural",
    "i-form": "feminine",
}


def inflected(word: Slots, kind: str, noun: Agreement) -> pynini.Fst:
    """A modifier with the ending that its noun asks for: ऐसा, ऐसे, ऐसी."""
    return word(f"{noun.shape} {kind}", f"modifier.{noun.code}")


def quantifier(word: Slots, kind: str, noun: Agreement) -> pynini.Fst:
    """A quantifier that agrees (आधी रोटी) or cannot (डेढ़ रोटी)."""
    return inflected(word, kind, noun) | word(f"invariable {kind}", "modifier")


def adjective(word: Slots, kind: str, noun: Agreement) -> pynini.Fst:
    """An adjective that agrees (काले घोड़े), or cannot and is given only the case (लाल घोड़े)."""
    return inflected(word, kind, noun) | word(f"invariable {kind}", f"modifier.{noun.case_code}")


def determiners(word: Slots, noun: Agreement, *, whole: bool) -> pynini.Fst:
    """A demonstrative and a possessive, in either order: तुम्हारी वो (बातें)."""
    demonstrative = word(f"{noun.number} {noun.case} demonstrative", "determiner")
    demonstrative |= inflected(word, "similative", noun)
    if not whole:
        return demonstrative.ques
    possessive = word(f"{noun.shape} possessive", "possessor")
    marked_order = demonstrative + possessive + cost(DEMONSTRATIVE_FIRST)
    return possessive.ques + demonstrative.ques | marked_order


def counted(noun: Agreement) -> pynini.Fst:
    """The weight of counting more than one of this noun."""
    return cost(COUNTED_SINGULAR if noun.number == "singular" else 0)


def number(word: Slots, noun: Agreement) -> pynini.Fst:
    """एक, साढ़े तीन, दो सौ, दो गुना, दोनों."""
    fraction = quantifier(word, "fraction", noun)
    one = word("one", "modifier", 0 if noun.number == "singular" else COUNTED_PLURAL_OF_ONE)
    parts = word("numeral", "compound") + word.hyphen.ques
    cardinal = fraction.ques + (parts.star + word("cardinal", "modifier") + counted(noun) | one)
    multiple = inflected(word, "multiplicative", noun)
    # The aggregative excludes a cardinal, a fraction and a multiplicative.
    aggregate = word("aggregative", "modifier") + counted(noun)
    return cardinal + multiple.ques | aggregate | fraction | multiple


def indefinite_quantity(word: Slots, noun: Agreement) -> pynini.Fst:
    """कुछ, बहुत कम, कुछ कम."""
    amount = word.intensifier.ques + quantifier(word, "amount", noun)
    return word("indefinite quantifier", "modifier") + counted(noun) + amount.ques | amount


def quantifiers(word: Slots, noun: Agreement) -> pynini.Fst:
    """Approximate, universal or indefinite, ordinal, number: लगभग दस, सभी दस, पहले दो."""
    count, ordinal = number(word, noun), quantifier(word, "ordinal", noun)
    exact = ordinal.ques + count.ques | count + ordinal
    # An approximate excludes an ordinal, and an intensifier takes no universal.
    indefinite, universal = indefinite_quantity(word, noun), quantifier(word, "universal", noun)
    approximate = word("approximate", "modifier") + (count | universal)
    return approximate | (universal | indefinite).ques + exact


def participle(word: Slots, noun: Agreement) -> pynini.Fst:
    """भागता हुआ, थका हुआ."""
    agreeing = PARTICIPLE_FOR[noun.shape]
    verb = word(f"{agreeing} participle", "modifier", PARTICIPLE)
    return verb + word(f"{agreeing} perfective होना", "participle")


def adjectives(word: Slots, noun: Agreement, *, whole: bool) -> pynini.Fst:
    """A participle, then adjectives in the order of their meanings: थका हुआ बड़ा काला (घोड़ा)."""
    degree = (word.intensifier + word.emphatic.ques).ques

    def graded(kind: str) -> pynini.Fst:
        enclitic = word.enclitic  # छोटा ही, छोटा सा
        return degree + adjective(word, kind, noun) + enclitic.ques

    in_order = cost(0)
    for meaning in ADJECTIVE_ORDER:
        in_order += graded(f"{meaning} adjective").star
    qualities = in_order + (graded("adjective") + cost(OUT_OF_ORDER)).star
    return participle(word, noun).ques + qualities if whole else qualities


def compounded_noun(word: Slots, case: str) -> pynini.Fst:
    """A noun before another: शिक्षा (विभाग). An inflected one needs a hyphen: बच्चों - (बूढ़ों)."""
    hyphen = word.hyphen
    bare = word("bare-noun", "compound", COMPOUND[case]) + hyphen.ques
    marked = word("plural direct common-noun, oblique common-noun", "compound", COMPOUND[case])
    return bare | marked + hyphen


def name_parts(word: Slots) -> pynini.Fst:
    """All of a name but its last word: श्री लाल बहादुर (शास्त्री), 15 (अगस्त)."""
    part = word("direct name, caseless-name", "compound", NAME_PART) + word.hyphen.ques
    return (part | word("numeral", "date")).star


def head(word: Slots, noun: Agreement) -> pynini.Fst:
    """A noun or a name, which may end a compound: कांग्रेस नेता, अभिनेता विवेक."""
    compounded, parts = compounded_noun(word, noun.case), name_parts(word)
    attribute = parts + word("direct name, foreign", "attribute", NAME_AS_ATTRIBUTE[noun.case])
    common = (compounded | attribute).star + word(f"{noun.description} common-noun", "head")
    if noun.number == "plural":
        return common
    name = word(f"{noun.gender}/genderless {noun.case} name, caseless-name", "head")
    return common | compounded.star + parts + name


def marked_for(word: Slots, case: str, bare: float = BARE_OBLIQUE) -> pynini.Fst:
    """The postpositions that an oblique needs, and a direct form should not have: घोड़े को."""
    if case == "oblique":
        return postpositions(word) | cost(bare)
    return (postpositions(word) + cost(DIRECT_BEFORE_POSTPOSITION)).ques


def without_leading_particle(words: Words, phrase: pynini.Fst) -> pynini.Fst:
    """Slots that are all optional must not let a group begin with the particle after them."""
    others = core_categories()("non-enclitic non-final-particle")
    return (words.keep(others) + words.keep(words.tokens).star) @ phrase


def noun_phrase(word: Slots, noun: Agreement, *, whole: bool) -> pynini.Fst:
    """A head with all that agrees with it: उन दो काले घोड़ों."""
    enclitic, inner = word.enclitic, word("final-particle", "particle.inner")
    qualities = compact(adjectives(word, noun, whole=whole))
    quantity = compact(quantifiers(word, noun))
    # An adjective of time or order may precede a number: पिछले दो साल.
    early = adjective(word, "adjective", noun) + cost(OUT_OF_ORDER)
    modifiers = (early.ques + quantity + enclitic.ques).ques + qualities
    specifiers = determiners(word, noun, whole=whole) + (enclitic | inner).ques
    return compact(without_leading_particle(word.words, specifiers + modifiers + head(word, noun)))


def nominal(word: Slots, case: str, *, whole: bool) -> pynini.Fst:
    """A noun as the head: काला घोड़ा, उस काले घोड़े को."""
    phrases = [noun_phrase(word, noun, whole=whole) for noun in AGREEMENTS if noun.case == case]
    return compact(union(phrases)) + marked_for(word, case)


def pronominal(word: Slots, *, whole: bool) -> pynini.Fst:
    """A pronoun as the head: वह, उस को, मुझसे पहले, मेरा."""
    direct = word("direct pro-form", "head")
    oblique = word("oblique pro-form", "head") + marked_for(word, "oblique", BARE_OBLIQUE_PRONOUN)
    fused = word("fused-pronoun", "head") + word("case-marker, relation", "postposition").star
    # A possessive stands for the के or की of a compound postposition: उसके लिए, मेरी ओर.
    linked = word("e-form possessive", "head.linked") + after_ke(word)
    linked |= word("i-form possessive", "head.linked") + after_ki(word)
    possessive = word("possessive", "head", GROUP * whole)
    return direct | oblique | fused | linked | possessive


def relational(word: Slots) -> pynini.Fst:
    """A noun of space or time as the head: अंदर, इस बीच, दूसरी ओर से."""
    demonstrative = word("singular oblique demonstrative", "determiner")
    masculine = demonstrative.ques + word("masculine relational-noun", "head")
    counting = word("i-form/invariable ordinal/universal, aggregative, one", "modifier")
    feminine = (demonstrative | counting).ques + word("feminine relational-noun", "head")
    return (masculine | feminine) + postpositions(word).ques


def quantifier_as_noun(word: Slots) -> pynini.Fst:
    """A quantifier stands for its noun: दोनों ने, लगभग दो सौ."""
    specifier = word("approximate, demonstrative", "modifier").ques
    higher_figures = specifier + word("numeral, fraction", "compound").star
    # A year ends a date: वर्ष 2004, 5 मई 2004.
    month = word("numeral", "date").ques + word("direct name", "compound")
    month += word("comma", "mark").ques
    date = word("masculine bare-noun", "compound") | month
    marks = postpositions(word)

    def as_head(direct: str, oblique: str) -> pynini.Fst:
        marked = word(oblique, "head.o") + marks
        return (word(direct, "head.d") | marked) + cost(QUANTIFIER_HEAD)

    numeral = (higher_figures | date) + as_head("numeral", "numeral")
    standing_alone = "aggregative, indefinite quantifier, universal"
    return numeral | specifier + as_head(standing_alone, f"{standing_alone}, amount, fraction")


def price(word: Slots) -> pynini.Fst:
    """₹ 500 में, लगभग ₹ 2 लाख. Its figure is no year, whatever it looks like: ₹ 2000."""
    sign = word("approximate", "modifier").ques + word("currency", "modifier")
    figures = (word("numeral", "compound") + word.hyphen.ques).star + word("numeral", "head.price")
    return sign + figures + postpositions(word).ques


def adjective_as_noun(word: Slots) -> pynini.Fst:
    """An adjective stands for its noun before a postposition: अच्छे का, उस दूसरे को."""
    noun = word("non-a-form adjective/ordinal", "head.noun", ADJECTIVE_HEAD) + postpositions(word)
    return word("oblique demonstrative", "determiner").ques + noun


def infinitive_as_noun(word: Slots) -> pynini.Fst:
    """मेरा जाना, तैरने के."""
    direct = word("a-form possessive", "possessor")
    direct += word("direct infinitive", "head", INFINITIVE_HEAD)
    oblique = word("e-form possessive", "possessor").ques
    oblique += word("oblique infinitive", "head", INFINITIVE_HEAD)
    return direct | oblique + postpositions(word)


def noun_group(words: Words, *, whole: bool) -> pynini.Fst:
    """Any head, with the particles around it: केवल उस काले घोड़े को ही.

    With `whole`, as Singh has it. Without, as the treebank cuts it: a possessive is a group of its
    own, and participles and infinitives are left to the verb group.
    """
    word = Slots(words, "NG")
    kinds = [
        nominal(word, "direct", whole=whole),
        nominal(word, "oblique", whole=whole),
        pronominal(word, whole=whole),
        relational(word),
        quantifier_as_noun(word) | adjective_as_noun(word) | price(word),
        *([infinitive_as_noun(word)] if whole else []),
    ]
    group = word("leading-particle, privative", "particle").ques + union(kinds) + particles(word)
    return words.opened(compact(group + cost(GROUP)))
