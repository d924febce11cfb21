"""Ray's grouper in its four phases: clubbing, seeding, grouping and filtering.

Between the phases a word is `token/GROUP/unit`, with a letter of `Unit`.
"""

from enum import Enum
from functools import cache

import pynini
from pynini.lib import pynutil

from padam_grammars.hindi.tagging.categories import token_categories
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

# The labels of a word's place in its chunk or group.
STARTS_GROUP, CONTINUES_GROUP, OUTSIDE = "B-*", "I-*", "O"
STARTS_VERB_GROUP, IN_VERB_GROUP = "B-VG", "?-VG"
CONTINUES_NOUN_GROUP, IN_ADJECTIVE_GROUP = "I-NG", "?-JG"


class Unit(Enum):
    """What a word acts as: one of Ray's categories, or a finer one."""

    NOUN = "n"
    FUSED_PRONOUN = "r"
    POSSESSIVE = "s"
    VERB = "v"
    FINITE_VERB = "f"
    ADJECTIVE = "j"
    QUALIFIER = "q"
    ADVERB = "a"
    POSTPOSITION = "p"
    GENITIVE = "g"
    CONJUNCTION = "c"
    OTHER = "y"
    # A word that is clubbed to the one before.
    CLUBBED = "_"


class Role(Enum):
    """What a unit does in its phrase."""

    HEAD = "head"
    MARKED_HEAD = "head.marked"
    MODIFIER = "modifier"
    POSSESSOR = "possessor"
    GENITIVE = "genitive"
    POSTPOSITION = "postposition"
    CONJUNCTION = "conjunction"
    VERB = "verb"
    FINITE = "finite"


# The units that cannot end a group.
UNSEEDED = (Unit.ADJECTIVE, Unit.QUALIFIER, Unit.CLUBBED)
CASES = ("ergative", "dative", "instrumental", "locative", "terminative")


def _without_slash(texts: pynini.Fst) -> pynini.Fst:
    return compact(texts @ any_of(set(CHARACTERS) - {"/"}).plus)


@cache
def _part(pattern: str = "*") -> pynini.Fst:
    """One of the three parts of a word."""
    return _without_slash(field(pattern))


@cache
def _token(description: str) -> pynini.Fst:
    return _without_slash(token_categories().acceptor(description))


def _labelled(*groups: str, role: str = "*") -> pynini.Fst:
    """Any word that has one of these group labels."""
    return field(" ".join(f"*/{group}/{role}" for group in groups)) + " "


def _unit(description: str, unit: Unit, group: str = "*") -> pynini.Fst:
    weight = 0 if unit is Unit.CLUBBED else UNIT
    return _token(description) + "/" + _part(group) + "/" + insert(unit.value, weight) + " "


def _clubbed(description: str, group: str = "*") -> pynini.Fst:
    return _unit(description, Unit.CLUBBED, group)


def _chunk(kind: str, words: pynini.Fst) -> pynini.Fst:
    """The words, if they are the whole of one chunk."""
    first, later = _labelled(f"B-{kind}", role=""), _labelled(f"I-{kind}", role="")
    return (first + later.star) @ compact(words)


def _particles() -> pynini.Fst:
    return _clubbed("particle, punctuation").star


def _postposition() -> pynini.Fst:
    """के लिए and की ओर से are one postposition. It is a genitive if it ends in one: के बाद का."""
    chain = _clubbed("postposition, particle").star
    simple = _unit("fixed-postposition", Unit.POSTPOSITION)
    last = _clubbed("fixed-postposition, privative")
    compound = _unit("postposition", Unit.POSTPOSITION) + chain + last
    genitive = _unit("agreeing-postposition", Unit.GENITIVE)
    last_genitive = _clubbed("agreeing-postposition")
    compound_genitive = _unit("postposition", Unit.GENITIVE) + chain + last_genitive
    return simple | compound | genitive | compound_genitive


def _marks() -> pynini.Fst:
    """What follows a noun or an adverb: (घर) ही के लिए भी."""
    return _particles() + (_postposition() + _particles()).ques


def _modifiers() -> pynini.Fst:
    """केवल दो बहुत बड़े (घर)."""
    leading = "leading-particle, approximate, privative, currency"
    adjective = _unit(f"adjectival, {leading}", Unit.ADJECTIVE)
    return ((_unit("intensifier", Unit.QUALIFIER) | adjective) + _particles()).star


def _noun() -> pynini.Fst:
    """A compound or a name is one noun (शिक्षा विभाग), and so is a modifier for a noun (दोनों)."""
    noun = _unit("free-nominal", Unit.NOUN) + (_particles() + _clubbed("nominal")).star
    return noun | _unit("modifier", Unit.NOUN) + cost(UNIT)


def _fused_pronoun() -> pynini.Fst:
    """A pronoun that holds its postposition or the start of it: मुझे, मेरे लिए."""
    rest = _clubbed("postposition, particle").star
    linked = _unit("possessive", Unit.FUSED_PRONOUN) + _clubbed("particle").star
    second_word = _clubbed("postposition, privative")
    return _unit("fused-pronoun", Unit.FUSED_PRONOUN) + rest | linked + second_word + rest


def _possessive() -> pynini.Fst:
    """मेरा ही."""
    return _unit("possessive", Unit.POSSESSIVE) + _clubbed("particle").star


def _nominal() -> pynini.Fst:
    """उस काले घोड़े को."""
    return _chunk("NG", _modifiers() + (_noun() + _marks() | _fused_pronoun() | _possessive()))


def _verbal() -> pynini.Fst:
    """A verb is finite if its chunk ends in a tense, a mood or a perfective: खाता है, खाया."""
    inner = _clubbed("verb, particle, agentive").star
    first = _unit("verb, particle", Unit.FINITE_VERB) + inner
    last = _clubbed("finite, perfective") + _particles()
    finite = _unit("finite, perfective", Unit.FINITE_VERB) + _particles() | first + last
    verb = _unit("verb, particle", Unit.VERB) + inner + cost(UNIT)
    # A verbal noun is a noun: लिखने की कला, खाना और पीना.
    verbs = _unit("verb, particle", Unit.NOUN) + _clubbed("verb, particle").star
    marked_noun = verbs + _postposition() + _particles()
    bare_noun = _unit("direct infinitive", Unit.NOUN) + cost(UNIT)
    return _chunk("VG", finite | verb | marked_noun) | _chunk("VG", bare_noun)


def _adverbial() -> pynini.Fst:
    """बहुत धीरे - धीरे."""
    adverb = _unit("intensifier", Unit.QUALIFIER).star + _unit("adverb", Unit.ADVERB)
    return _chunk("RG", adverb + _clubbed("adverb, punctuation, particle").star + _marks())


def _predicate() -> pynini.Fst:
    """काफ़ी सुंदर."""
    degree = _unit("intensifier, quantifier", Unit.QUALIFIER).star
    rest = _clubbed("adjectival, punctuation, particle").star
    return _chunk("JG", degree + _unit("adjectival", Unit.ADJECTIVE) + rest)


def _doubled_participle() -> pynini.Fst:
    """A doubled participle is an adverb: चलते चलते."""
    return union(
        _unit(verb, Unit.ADVERB, STARTS_VERB_GROUP)
        + _clubbed("unpaired hyphen").ques
        + _clubbed(verb, IN_VERB_GROUP)
        for verb in ("masculine plural habitual", "masculine plural perfective")
    )


def _attributive_participle() -> pynini.Fst:
    """A participle between a genitive and its noun is an adjective: आसमान के झिलमिलाते सितारे."""
    genitive = _unit("agreeing-postposition", Unit.GENITIVE)
    owner = _chunk("NG", _modifiers() + (_noun() + genitive | _possessive()))
    participle = _unit("participle", Unit.ADJECTIVE) + _clubbed("perfective होना").ques
    return owner + _chunk("VG", participle) + _nominal()


def clubber() -> pynini.Fst:
    """Gives each word its category, and clubs the sequences that act as one word."""
    chunks = [_nominal(), _verbal(), _adverbial(), _predicate()]
    participles = [_doubled_participle(), _attributive_participle()]
    other = _unit("coordinator", Unit.CONJUNCTION, OUTSIDE)
    other |= _unit("word", Unit.OTHER) + cost(UNREAD)
    return compact(union([*chunks, *participles, other]).star)


def seeder() -> pynini.Fst:
    """Marks the units that can end a group: all but adjectives and qualifiers."""
    seeds = any_of(unit.value for unit in Unit if unit not in UNSEEDED) + insert(SEED)
    units = any_of(unit.value for unit in UNSEEDED) | seeds
    return compact((_part() + "/" + _part() + "/" + units + " ").star)


class Expressions:
    """The units of one kind of group, each of which takes along the words clubbed to it."""

    def __init__(self, kind: str) -> None:
        self.kind = kind

    def word(self, unit: Unit, role: Role) -> pynini.Fst:
        group = pynutil.delete(_part()) + insert(f"I-{self.kind}")
        seed = "" if unit in UNSEEDED else SEED
        return _part() + "/" + group + "/" + replace(unit.value + seed, role.value) + " "

    def __call__(self, unit: Unit, role: Role) -> pynini.Fst:
        return compact(self.word(unit, role) + self.word(Unit.CLUBBED, role).star)

    @property
    def qualifier(self) -> pynini.Fst:
        return self(Unit.QUALIFIER, Role.MODIFIER)

    @property
    def postposition(self) -> pynini.Fst:
        return self(Unit.POSTPOSITION, Role.POSTPOSITION)

    @property
    def conjunction(self) -> pynini.Fst:
        return self(Unit.CONJUNCTION, Role.CONJUNCTION)

    def whole(self, group: pynini.Fst) -> pynini.Fst:
        """The group, which must start where a chunk does, and does so itself."""
        starts = _labelled(STARTS_GROUP) + (any_word() + " ").star
        opened = _part() + "/" + replace("I", "B") + any_word() + " " + (any_word() + " ").star
        return compact(starts @ compact(group) @ opened + cost(GROUP))


def noun_expression() -> pynini.Fst:
    """Conjoined nouns, each with its possessors and adjectives: मेरे भाई की बेटी और मोहन ने."""
    unit = Expressions("NG")
    adjective = unit.qualifier.star + unit(Unit.ADJECTIVE, Role.MODIFIER)
    adjectives = ((adjective + unit.conjunction.ques).star + adjective).ques
    genitive = adjectives + unit(Unit.NOUN, Role.POSSESSOR) + unit(Unit.GENITIVE, Role.GENITIVE)
    owner = genitive | unit(Unit.POSSESSIVE, Role.POSSESSOR)
    possessors = ((owner + unit.conjunction.ques).star + owner).ques
    noun = unit(Unit.NOUN, Role.HEAD) + unit.postposition.ques
    seed = noun | unit(Unit.FUSED_PRONOUN, Role.MARKED_HEAD)
    basic = compact(possessors + adjectives + seed)
    return unit.whole((basic + unit.conjunction).star + basic)


def verb_expression() -> pynini.Fst:
    """Consecutive or conjoined verbs, of which at most the last is finite: खाता और पीता है."""
    unit = Expressions("VG")
    verb, finite = unit(Unit.VERB, Role.VERB), unit(Unit.FINITE_VERB, Role.FINITE)
    return unit.whole((verb + unit.conjunction.ques).star + (verb | finite))


def adverb_expression() -> pynini.Fst:
    """Consecutive or conjoined adverbs: बहुत धीरे और चुपचाप."""
    unit = Expressions("RG")
    adverb = unit.qualifier.star + unit(Unit.ADVERB, Role.HEAD) + unit.postposition.ques
    return unit.whole((adverb + unit.conjunction.ques).star + adverb)


def adjective_expression() -> pynini.Fst:
    """Predicates, which Ray leaves ungrouped: सुंदर और मधुर."""
    unit = Expressions("JG")
    adjective = unit.qualifier.star + unit(Unit.ADJECTIVE, Role.HEAD)
    predicates = _labelled(IN_ADJECTIVE_GROUP, OUTSIDE).star
    return predicates @ unit.whole((adjective + unit.conjunction).star + adjective)


def grouper() -> pynini.Fst:
    def unchanged(group: str) -> pynini.Fst:
        return _part() + "/" + _part(group) + "/" + pynutil.delete(_part()) + " "

    chunk = unchanged(STARTS_GROUP) + unchanged(CONTINUES_GROUP).star + cost(UNGROUPED)
    # Only a faulty tagging has a chunk without its first word.
    rest = unchanged(OUTSIDE) + cost(GROUP) | unchanged(CONTINUES_GROUP) + cost(REJECTED)
    groups = [noun_expression(), verb_expression(), adverb_expression(), adjective_expression()]
    return union([*groups, compact(chunk), compact(rest)]).star


def _word(description: str, *roles: Role, group: str = "") -> pynini.Fst:
    """A word of the grouper's output, in any of these roles."""
    labels = " ".join(f"{group and '/'}{group}/{role.value}" for role in roles)
    return compact(token_categories().acceptor(description) + field(labels)) + " "


def _unless(accepted: pynini.Fst, anything: pynini.Fst, weight: float) -> pynini.Fst:
    return compact(accepted | anything + cost(weight))


def conjunct_filter() -> pynini.Fst:
    """Conjoined nouns have the same postposition, or only the last has one: राम और मोहन ने."""
    conjunction = _word("word", Role.CONJUNCTION, group=CONTINUES_NOUN_GROUP)
    unmarked = _word("word", Role.MODIFIER, Role.POSSESSOR, Role.GENITIVE, Role.HEAD)
    marks = [_word(case, Role.POSTPOSITION) for case in CASES]
    marks.append(_word("secondary-postposition", Role.POSTPOSITION).plus)
    particles = _word("particle", Role.POSTPOSITION).star
    next_noun = particles + conjunction + (unmarked + conjunction.ques).plus
    same = (compact(mark + (next_noun + mark).plus) for mark in marks)
    others = pynini.difference(field("*") + " ", conjunction.copy().optimize())
    return union([others, unmarked + conjunction, *same, conjunction + cost(REJECTED)]).star


def clause_filter() -> pynini.Fst:
    """Between conjunctions there is at least one verb group, and at most one that is finite."""
    dividers = token_categories().acceptor("conjunction, punctuation")
    boundary = compact(dividers + field(f"/{OUTSIDE}/*")) + " "
    word = pynini.difference(any_word() + " ", boundary).optimize()
    verb, finite = _word("word", Role.VERB), _word("word", Role.FINITE)
    opens_finite = _word("word", Role.FINITE, group=STARTS_VERB_GROUP)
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
