"""Hindi tagging: constraints on neighbours, and the grammars of word groups."""

import pynini

from padam_grammars.groups import Words
from padam_grammars.hindi.tagging import chunks, constraints, phrases, sentences, tagsets, tokens
from padam_grammars.hindi.tagging.categories import labelled_categories
from padam_grammars.hindi.tagging.group_features import group_features
from padam_grammars.hindi.tagging.noun_groups import noun_group
from padam_grammars.hindi.tagging.verb_groups import verb_group
from padam_grammars.hindi.tagging.word_features import word_features, word_trait
from padam_grammars.strings import mapping

CASCADES = {
    "chunks": "follow qual groups context agreement",
    "chunks_hindi": "follow_hindi qual groups context agreement",
    "features": "groups",  # A trained tagger learns the rest, and the rest is most of the time.
    "constraints": "follow qual",
    "phrases": "clubber seeder grouper conjunct_filter clause_filter",
}


def members() -> dict[str, pynini.Fst]:
    words = Words(tokens.cores())
    verbs = verb_group(words)
    groups = {
        "noun": noun_group(words, whole=False),
        "verb": verbs,
        "adjective": chunks.adjective_group(words),
        "adverb": chunks.adverb_group(words),
        "none": chunks.outside(words),
    }
    labelled = labelled_categories({word for one in groups.values() for word in words.written(one)})
    spelled = {kind: chunks.spelled(words, group) for kind, group in groups.items()}
    whole_noun = chunks.spelled(words, noun_group(words, whole=True))
    return {
        "cascade": mapping(CASCADES.items()),
        "category": tokens.category(),
        "follow": constraints.follow(tokens.TABLES / "follow.tsv"),
        "follow_hindi": constraints.follow(tokens.TABLES / "follow-hindi.tsv"),
        "qual": constraints.qual(),
        "groups": chunks.sentence(*spelled.values()),
        "context": constraints.context(labelled),
        "agreement": chunks.agreements(labelled),
        "noun_group": chunks.alone(
            words, whole_noun, "nominal, adjectival, intensifier, postposition"
        ),
        "verb_group": chunks.alone(words, spelled["verb"], "verb"),
        "group_features": group_features(),
        "word_trait": word_trait(),
        "word_features": word_features(),
        "word_cue": sentences.word_cue(),
        "sentence_traits": sentences.sentence_traits(),
        "tags": tagsets.tags(),
        "tagset_hindi": tagsets.tagset_hindi(),
        **phrases.members(),
    }
