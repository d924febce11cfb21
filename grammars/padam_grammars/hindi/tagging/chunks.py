"""Whole sentences as groups: the noun and verb groups, the two small kinds, and their agreement."""

import pynini

from padam_grammars.groups import Words
from padam_grammars.hindi.tagging.categories import Categories, core_categories
from padam_grammars.hindi.tagging.fields import any_word
from padam_grammars.hindi.tagging.slots import GROUP, Slots, particles
from padam_grammars.hindi.tagging.tokens import AGREEMENTS, DETAILS, Agreement
from padam_grammars.records import compact
from padam_grammars.strings import cost, insert, literal, union

# A word that belongs in a group and is in none.
STRAY = 8.0
# Where one kind of group is found alone, a word that could be in it costs more outside.
LEFT_OUT = 3.0
# Any other word costs a little there, so that particles join, and खाना in खाना है is a verb.
UNLABELLED = 0.4
# A word of quantity as a predicate: कम है.
QUANTITY_AS_PREDICATE = 0.2
# बहुत before an adjective is an intensifier before it is a word of quantity.
QUANTITY_AS_DEGREE = 0.3
# A conjunction is marked as joining verbs only where the context asks for it.
JOINS_VERBS = 0.1
# The genitive disagrees with the next head, which is then seldom the thing possessed.
GENITIVE_DISAGREES = 0.9
# The next verb that shows a person has another than मैं, हम, तू or तुम.
SUBJECT_DISAGREES = 1.5
# A postposition that a bracket has cut off from its noun: दल (संप्रग) के.
DETACHED = 1.5
# A negation that no verb follows: न राम न श्याम, जी नहीं.
LONE_NEGATION = 3.0


def adjective_group(words: Words) -> pynini.Fst:
    """A predicate: बहुत सुंदर, काफ़ी कम."""
    word = Slots(words, "JG")
    degree = word.intensifier | word("amount", "intensifier", QUANTITY_AS_DEGREE)
    degree += word("emphatic, final-particle", "particle").ques
    quantity = "amount, ordinal, multiplicative, fraction, similative"
    head = word("adjective", "head") | word(quantity, "head", QUANTITY_AS_PREDICATE)
    repeated = word("adjective", "compound") + word.hyphen
    return words.opened(degree.ques + repeated.ques + head + particles(word) + cost(GROUP))


def adverb_group(words: Words) -> pynini.Fst:
    """बहुत तेज़, धीरे - धीरे, फिर से."""
    word = Slots(words, "RG")
    repeated = word("adverb", "compound") + word.hyphen
    head = word.intensifier.ques + repeated.ques + word("adverb", "head")
    case = word("case-marker", "postposition", GROUP)
    return words.opened(head + case.ques + particles(word) + cost(GROUP))


def outside(words: Words) -> pynini.Fst:
    """Conjunctions, interjections and punctuation are in no group."""

    def word(description: str, role: str = "", weight: float = 0) -> pynini.Fst:
        return words.put(core_categories()(description), "O", role, weight)

    return union(
        [
            word("conjunction, punctuation"),
            word("coordinator", "verbal", JOINS_VERBS),
            word("case-marker, genitive, link, free-postposition", "detached", DETACHED),
            word("interjection", weight=GROUP),
            word("negation", weight=LONE_NEGATION),
            word("word", weight=STRAY),
        ]
    )


def spelled(words: Words, group: pynini.Fst) -> pynini.Fst:
    """A group over bytes, which reads tokens with their details."""
    return words.spelled(group, DETAILS)


def sentence(*groups: pynini.Fst) -> pynini.Fst:
    """Any sequence of spelled groups. They are joined over bytes, so that all share one start."""
    return union(groups).star.arcsort("ilabel")


def alone(words: Words, group: pynini.Fst, members: str) -> pynini.Fst:
    """Labels one kind of spelled group, and leaves other words as they are."""
    inside = core_categories()(members)
    others = [token for token in words.tokens if token not in inside]
    unlabelled = words.keep(inside, LEFT_OUT) | words.keep(others, UNLABELLED)
    return sentence(group, spelled(words, unlabelled))


def agreements(labelled: Categories) -> pynini.Fst:
    """Agreement between groups. It is one machine, because each stage slows the search."""
    return compact(genitive_agreement(labelled) @ subject_agreement(labelled))


def genitive_agreement(labelled: Categories) -> pynini.Fst:
    """का, के, की and possessives agree with the next head, which they write into their role."""
    word = labelled.acceptor
    possessors = {
        shape: (
            word(f"{shape} agreeing-postposition as-genitive"),
            word(f"{shape} lone-possessive"),
        )
        for shape in ("a-form", "e-form", "i-form")
    }
    possessor = compact(union(one for pair in possessors.values() for one in pair))
    heads = {agreement: word(_possessed(agreement)) for agreement in AGREEMENTS}
    end_of_search = word("verb as-any-head, pause, connective, subordinator")
    closing = compact(union(heads.values()) | end_of_search)
    ordinary = pynini.difference(any_word(), possessor).optimize()
    between = pynini.difference(ordinary, closing).optimize()

    pieces = []
    for agreement, head in heads.items():
        genitive, possessive = possessors[agreement.shape]
        opening = (genitive + insert(f".{agreement.code}") | possessive) + " "
        pieces.append(opening + (between + " ").star + head + " ")
    unmatched = possessor + literal(" ", GENITIVE_DISAGREES)
    return compact(union([ordinary + " ", unmatched, *pieces]).star)


def _possessed(noun: Agreement) -> str:
    """The heads with this agreement. A name is singular, and an infinitive masculine singular."""
    heads = [f"{noun.description} common-noun as-head"]
    if noun.number == "singular":
        heads.append(f"{noun.gender}/genderless {noun.case} name as-head")
        if noun.gender == "masculine":
            heads.append(f"{noun.case} infinitive as-any-head")
    return ", ".join(heads)


def subject_agreement(labelled: Categories) -> pynini.Fst:
    """A subject of the first or second person gives its verb that person: हम हैं, तुम हो."""
    word = labelled.acceptor
    persons = ("first-person", "second-person")
    subjects = {person: word(f"{person} familiar-subject") for person in persons}
    subject = compact(union(subjects.values()))
    boundary = word("conjunction, pause")
    personal = word("first-person/second-person/third-person verb")
    ordinary = pynini.difference(any_word(), subject).optimize() + " "
    between = pynini.difference(any_word(), compact(personal | boundary)).optimize()
    clause = " " + (between + " ").star
    agreeing = (
        pronoun + clause + (word(f"{person} verb") | boundary) + " "
        for person, pronoun in subjects.items()
    )
    unmatched = subject + literal(" ", SUBJECT_DISAGREES)
    return compact(union([ordinary, unmatched, *agreeing]).star + (subject + clause).ques)
