"""Tagging Tamil by rule: constraints between neighbours, then noun groups and verb groups."""

import pynini

from padam_grammars.shapes.features import foreign_features, latin_trait
from padam_grammars.strings import mapping
from padam_grammars.tamil.tagging import constraints, cuts, groups, phrases, tags, tokens

CASCADES = {"chunks": "neighbours groups", "constraints": "neighbours", "phrases": "noun_phrases"}


def members() -> dict[str, pynini.Fst]:
    return {
        "category": tokens.category(),
        "cascade": mapping(CASCADES.items()),
        "neighbours": constraints.neighbours(),
        "groups": groups.chunker(),
        **groups.one_kind(),
        "noun_phrases": phrases.phrases(),
        "word_trait": latin_trait().optimize(),
        "word_features": foreign_features(),
        "tags": tags.tags(),
        "tagset_pandian": tags.pandian(),
        "group_features": tags.group_features(),
        "split_points": cuts.points(),
        "split_piece": cuts.piece(),
        "split_joins": cuts.joins(),
    }
