"""Whole sentences as groups: the noun and verb groups, the two small kinds, and their agreement."""

import pynini

from padam_grammars.groups import Words
from padam_grammars.hindi.tagging.fields import any_word, field
from padam_grammars.hindi.tagging.slots import GROUP, Slots
from padam_grammars.hindi.tagging.tokens import AGREEMENTS, DETAILS, matching, shape_of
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


def adjective_group(words: Words) -> pynini.Fst:
    """A predicate: बहुत सुंदर, काफ़ी कम."""
    word = Slots(words, "JG")
    degree = word("q", "intensifier") | word("jkm?", "intensifier", QUANTITY_AS_DEGREE)
    degree += word("ye yf", "particle").ques
    head = word("j[aeix]?", "head") | word("jk[motf]? js?", "head", QUANTITY_AS_PREDICATE)
    repeated = word("j[aeix]?", "compound") + word("zh", "mark")
    return words.opened(degree.ques + repeated.ques + head + word.particles() + cost(GROUP))


def adverb_group(words: Words) -> pynini.Fst:
    """बहुत तेज़, धीरे - धीरे, फिर से."""
    word = Slots(words, "RG")
    repeated = word("a", "compound") + word("zh", "mark")
    head = word("q", "intensifier").ques + repeated.ques + word("a", "head")
    case = word("pc", "postposition", GROUP)
    return words.opened(head + case.ques + word.particles() + cost(GROUP))


def outside(words: Words) -> pynini.Fst:
    """Conjunctions, interjections and punctuation are in no group."""
    return union(
        [
            words.put(matching("c* z*"), "O", ""),
            words.put(["cj"], "O", "verbal", JOINS_VERBS),
            words.put(matching("p[cgkf]*"), "O", "detached", DETACHED),
            words.put(["yi"], "O", "", GROUP),
            words.put(words.tokens, "O", "", STRAY),
        ]
    )


def sentence(words: Words, *pieces: pynini.Fst) -> pynini.Fst:
    """Any sequence of groups. They are joined over bytes, so that all share one start."""
    return union(words.spelled(piece, DETAILS) for piece in pieces).star.arcsort("ilabel")


def alone(words: Words, group: pynini.Fst, members: str) -> pynini.Fst:
    """Labels one kind of group, and leaves other words as they are."""
    inside = matching(members)
    others = [token for token in words.tokens if token not in inside]
    return sentence(words, group, words.keep(inside, LEFT_OUT) | words.keep(others, UNLABELLED))


def agreements() -> pynini.Fst:
    """Agreement between groups. It is one machine, because each stage slows the search."""
    return compact(genitive_agreement() @ subject_agreement())


def genitive_agreement() -> pynini.Fst:
    """का, के, की and possessives agree with the next head, which they write into their role."""
    possessors = {
        shape: (field(f"p[gav]{shape}*/*/genitive"), field(f"jp{shape}*/*/head")) for shape in "aei"
    }
    possessor = compact(union(word for pair in possessors.values() for word in pair))
    heads = {agreement: _heads(agreement) for agreement in AGREEMENTS}
    closing = compact(union(heads.values()) | field("v*/head* z[!qh]* z/* c[cs]*"))
    ordinary = pynini.difference(any_word(), possessor).optimize()
    between = pynini.difference(ordinary, closing).optimize()

    pieces = []
    for agreement, head in heads.items():
        genitive, possessive = possessors[shape_of(agreement)]
        opening = (genitive + insert(f".{agreement}") | possessive) + " "
        pieces.append(opening + (between + " ").star + head + " ")
    unmatched = possessor + literal(" ", GENITIVE_DISAGREES)
    return compact(union([ordinary + " ", unmatched, *pieces]).star)


def _heads(agreement: str) -> pynini.Fst:
    gender, number, case = tuple(agreement)
    patterns = [f"n{agreement}*/head"]
    if number == "s":
        patterns.append(f"ne[{gender}x]{case}*/head")
    infinitive = {"msd": "a", "mso": "e"}.get(agreement)
    if infinitive:
        patterns.append(f"v?n{infinitive}*/head*")
    return field(" ".join(patterns))


def subject_agreement() -> pynini.Fst:
    """A subject of the first or second person gives its verb that person: हम हैं, तुम हो."""
    subjects = {person: field(f"nrd{person}/* nrd{person}[+-]/*") for person in "12"}
    subject = compact(union(subjects.values()))
    boundary = field("c* z[!hq]*")
    ordinary = pynini.difference(any_word(), subject).optimize() + " "
    between = pynini.difference(any_word(), compact(field("v*[123]*") | boundary)).optimize()
    clause = " " + (between + " ").star
    agreeing = (
        pronoun + clause + (field(f"v*{person}*") | boundary) + " "
        for person, pronoun in subjects.items()
    )
    unmatched = subject + literal(" ", SUBJECT_DISAGREES)
    return compact(union([ordinary, unmatched, *agreeing]).star + (subject + clause).ques)
