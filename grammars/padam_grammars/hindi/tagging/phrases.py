"""Ray's grouper in its four phases: clubbing, seeding, grouping and filtering.

Between the phases a word is `token/GROUP/unit`. A unit is one of Ray's categories, or f for a
finite verb, g for a genitive, s for a possessive pronoun, r for a pronoun with a fused
postposition, and `_` for a word that is clubbed to the one before.
"""

from functools import cache

import pynini
from pynini.lib import pynutil

from padam_grammars.hindi.tagging.fields import CHARACTERS, any_word, field
from padam_grammars.records import compact
from padam_grammars.strings import any_of, cost, insert, replace, union

# Each group costs this much, so grouping is maximal.
GROUP = 1.0
# A chunk that no expression fits stays as it is.
UNGROUPED = 1.5
# A club is better than its words apart. This outweighs GROUP, because clubbing comes first.
UNIT = 2.0
# A chunk that the clubber cannot read has no categories, and so stays as it is too.
UNREAD = 8.0
# What the filter rejects. It outweighs the groups that a wrong joining saves.
REJECTED = 4.0
# A heading or a list has no verb whatever the grouping, so this only settles ties.
ILL_FORMED_CLAUSE = 0.25

SEED = "."
FINITE = "v?[pbfumw]*"
GENITIVE = "p[gav]*"


@cache
def _token(patterns: str = "*") -> pynini.Fst:
    return compact(field(patterns) @ any_of(set(CHARACTERS) - {"/"}).plus)


def _unit(tokens: str, unit: str, group: str = "*") -> pynini.Fst:
    weight = 0 if unit == "_" else UNIT
    return _token(tokens) + "/" + _token(group) + "/" + insert(unit, weight) + " "


def _clubbed(tokens: str) -> pynini.Fst:
    return _unit(tokens, "_")


def _postposition() -> pynini.Fst:
    """के लिए and की ओर से are one postposition. It is a genitive if it ends in one."""
    chain = _clubbed("p* y*").star
    other = _unit("p[!gav]*", "p") | _unit("p*", "p") + chain + _clubbed("p[!gav]* yp*")
    return other | _unit(GENITIVE, "g") | _unit("p*", "g") + chain + _clubbed(GENITIVE)


def _chunk(kind: str, words: pynini.Fst) -> pynini.Fst:
    """The words, if they are the whole of one chunk."""
    return (field(f"*/B-{kind}/") + " " + (field(f"*/I-{kind}/") + " ").star) @ compact(words)


def clubber() -> pynini.Fst:
    """Gives each word its category, and clubs the sequences that act as one word."""
    particles = _clubbed("y* z*").star
    after = particles + (_postposition() + particles).ques
    modifiers = ((_unit("q*", "q") | _unit("j* y[lap]*", "j")) + particles).star
    # A compound or a name is one noun, and so is a modifier that stands for its noun.
    noun = _unit("n[!r]* nr[do]*", "n") + (particles + _clubbed("n*")).star
    noun |= _unit("j[!p]*", "n") + cost(UNIT)
    fused = (
        _unit("nrf*", "r") + _clubbed("p* y*").star
        | _unit("jp*", "r") + _clubbed("y*").star + _clubbed("p* yp*") + _clubbed("p* y*").star
    )
    possessive = _unit("jp*", "s") + _clubbed("y*").star
    nominal = _chunk("NG", modifiers + (noun + after | fused | possessive))

    # A verb is finite if its chunk ends in a tense, a mood or a perfective.
    inner = _clubbed("v* y* pv*").star
    first = _unit("v* y*", "f") + inner
    ends = _clubbed(f"{FINITE} v?y*") + particles
    finite = _unit(f"{FINITE} v?y*", "f") + particles | first + ends
    verb = _unit("v* y*", "v") + inner + cost(UNIT)
    # A verbal noun is a noun: लिखने की कला.
    verbal_noun = _unit("v* y*", "n") + _clubbed("v* y*").star + _postposition() + particles
    verbal = _chunk("VG", finite | verb | verbal_noun) | _chunk(
        "VG", _unit("v?na*", "n") + cost(UNIT)
    )

    adverbial = _chunk(
        "RG", _unit("q*", "q").star + _unit("a*", "a") + _clubbed("a* z* y*").star + after
    )
    predicate = _chunk(
        "JG", _unit("q* jk*", "q").star + _unit("j*", "j") + _clubbed("j* z* y*").star
    )
    # A doubled participle is an adverb: चलते चलते.
    doubled = union(
        _unit(verb, "a", "B-VG") + _unit("zh", "_").ques + _unit(verb, "_", "?-VG")
        for verb in ("v?tmp*", "v?ymp*")
    )
    # A participle between a genitive and its noun is an adjective: आसमान के झिलमिलाते सितारे.
    owner = _chunk("NG", modifiers + (noun + _unit(GENITIVE, "g") | possessive))
    described = owner + _chunk("VG", _unit("v?[ty]*", "j") + _clubbed("vhy*").ques) + nominal
    other = _unit("cj*", "c", "O") | _unit("*", "y") + cost(UNREAD)
    return compact(union([nominal, verbal, adverbial, predicate, doubled, described, other]).star)


def seeder() -> pynini.Fst:
    """Marks the units that can end a group: all but adjectives and qualifiers."""
    unit = any_of("jq_") | any_of("nrsvfapgcy") + insert(SEED)
    return compact((_token() + "/" + _token() + "/" + unit + " ").star)


class Expressions:
    """The units of one kind of group, each of which takes along the words clubbed to it."""

    def __init__(self, kind: str) -> None:
        self.kind = kind

    def word(self, unit: str, role: str) -> pynini.Fst:
        group = pynutil.delete(_token()) + insert(f"I-{self.kind}")
        return _token() + "/" + group + "/" + replace(unit, role) + " "

    def __call__(self, unit: str, role: str) -> pynini.Fst:
        seed = "" if unit in "jq" else SEED
        return compact(self.word(unit + seed, role) + self.word("_", role).star)

    def whole(self, group: pynini.Fst) -> pynini.Fst:
        """The group, which must start where a chunk does, and does so itself."""
        starts = field("*/B-*/*") + " " + (any_word() + " ").star
        opened = _token() + "/" + replace("I", "B") + any_word() + " " + (any_word() + " ").star
        return compact(starts @ compact(group) @ opened + cost(GROUP))


def noun_expression() -> pynini.Fst:
    """Conjoined nouns, each with its possessors and adjectives."""
    unit = Expressions("NG")
    conjunction = unit("c", "conjunction")
    adjective = unit("q", "modifier").star + unit("j", "modifier")
    adjectives = ((adjective + conjunction.ques).star + adjective).ques
    owner = adjectives + unit("n", "possessor") + unit("g", "genitive") | unit("s", "possessor")
    possessors = ((owner + conjunction.ques).star + owner).ques
    seed = unit("n", "head") + unit("p", "postposition").ques | unit("r", "head.marked")
    basic = compact(possessors + adjectives + seed)
    return unit.whole((basic + conjunction).star + basic)


def verb_expression() -> pynini.Fst:
    """Consecutive or conjoined verbs, of which at most the last is finite."""
    unit = Expressions("VG")
    verb = unit("v", "verb")
    return unit.whole((verb + unit("c", "conjunction").ques).star + (verb | unit("f", "finite")))


def adverb_expression() -> pynini.Fst:
    unit = Expressions("RG")
    adverb = unit("q", "modifier").star + unit("a", "head") + unit("p", "postposition").ques
    return unit.whole((adverb + unit("c", "conjunction").ques).star + adverb)


def adjective_expression() -> pynini.Fst:
    """Predicates, which Ray leaves ungrouped: सुंदर और मधुर."""
    unit = Expressions("JG")
    adjective = unit("q", "modifier").star + unit("j", "head")
    predicates = (field("*/?-JG/* */O/*") + " ").star
    return predicates @ unit.whole((adjective + unit("c", "conjunction")).star + adjective)


def grouper() -> pynini.Fst:
    def unchanged(group: str) -> pynini.Fst:
        return _token() + "/" + _token(group) + "/" + pynutil.delete(_token()) + " "

    chunk = unchanged("B-*") + unchanged("I-*").star + cost(UNGROUPED)
    # Only a faulty tagging has a chunk without its first word.
    rest = unchanged("O") + cost(GROUP) | unchanged("I-*") + cost(REJECTED)
    groups = [noun_expression(), verb_expression(), adverb_expression(), adjective_expression()]
    return union([*groups, compact(chunk), compact(rest)]).star


def _unless(accepted: pynini.Fst, anything: pynini.Fst, weight: float) -> pynini.Fst:
    return compact(accepted | anything + cost(weight))


def conjunct_filter() -> pynini.Fst:
    """Conjoined nouns have the same postposition, or only the last has one."""

    def words(patterns: str) -> pynini.Fst:
        return field(patterns) + " "

    conjunction = words("*/I-NG/conjunction")
    unmarked = words("*/modifier */possessor */genitive */head")
    marks = [words(f"{token}*/postposition") for token in ("pcE", "pcD", "pcI", "pcL", "pcT")]
    marks.append(words("p[!c]*/postposition").plus)
    next_noun = words("y*/postposition").star + conjunction + (unmarked + conjunction.ques).plus
    same = (compact(mark + (next_noun + mark).plus) for mark in marks)
    others = pynini.difference(words("*"), conjunction.copy().optimize())
    return union([others, unmarked + conjunction, *same, conjunction + cost(REJECTED)]).star


def clause_filter() -> pynini.Fst:
    """Between conjunctions there is at least one verb group, and at most one that is finite."""
    boundary = field("c*/O/* z*/O/*") + " "
    word = pynini.difference(any_word() + " ", boundary).optimize()
    verb, finite = field("*/verb") + " ", field("*/finite") + " "
    opens_finite = field("*/B-VG/finite") + " "
    other = pynini.difference(word, opens_finite).optimize().star
    has_verb = word.star + (verb | finite) + word.star
    well_formed = compact(has_verb @ (other + opens_finite.ques + other)).ques
    clause = _unless(well_formed, word.star, ILL_FORMED_CLAUSE)
    return compact((clause + boundary).star + clause)


def members() -> dict[str, pynini.Fst]:
    return {
        "clubber": clubber(),
        "seeder": seeder(),
        "grouper": grouper(),
        "conjunct_filter": conjunct_filter(),
        "clause_filter": clause_filter(),
    }
