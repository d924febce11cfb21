"""The features of each stage. `padam.tagging.columns` explains the notation."""


def _listed(text: str) -> list[str]:
    return [
        "",
        *(template.strip() for template in text.replace("\n", ",").split(",") if template.strip()),
    ]


# Templates that see only the word itself come first: their scores are summed once for each word.
TAG = _listed("""
    word, lemma, shape, prefix1, prefix2, prefix3, suffix1, suffix2, suffix3, suffix4
    last_morpheme, last_morpheme morpheme_before, parts, classes, best, parts suffix2, best forms
    word[-1], word[-2], word[+1], word[+2], suffix2[-1], suffix2[+1], lemma[+1]
    word word[-1], word word[+1], word[+1] word[+2]
    parts[-1], parts[+1], best[-1], best[+1], best[-2], best[+2], shape[+1]
    best best[-1], best best[+1], parts word[+1], parts word[-1], word best[+1], word best[-1]
    lemma lemma[+1]
    rule_token, rule_class rule_group, rule_upos rule_group, rule_feats rule_group, word rule_group
    rule_group[-1], rule_group[+1] rule_upos[+1], rule_upos rule_group rule_group[+1]
    rule_token[+1] parts, rule_upos rule_root[+1], rule_root rule_root[-1]
    rule_class rule_class[+1] rule_group[+1], word best[+2]
    word[-1] word[+1], word[+1] best[+2], classes word[+1]
""")

GROUP = _listed("""
    word, tag, suffix2, picked_class, picked_token, word tag
    word[-1], word[+1], word[-2], tag[-1], tag[+1], tag[-2]
    tag tag[-1], tag tag[+1], tag[-1] tag tag[+1], tag[-2] tag[-1] tag
    word[-1] tag, word tag[+1], word word[-1], picked_class[-1] picked_class
    picked_token[-1] picked_token, picked_class[-1] tag tag[+1], picked_class tag[-1] tag[+1]
    word tag[-1] tag[-2], word[-1] tag[-2] tag[-3], word tag[-1] tag[+1]
    rule_group, rule_group tag, rule_group tag tag[-1], rule_group[-1] rule_group
""")

FEATS = _listed("""
    word, tag, suffix1, suffix2, suffix3, last_morpheme, genders, forms tag
    picked_root, picked_feats, picked_feats tag, picked_class, picked_token group
    word[+1], tag[-1], tag tag[+1], group group[+1] tag[+1]
    feats[+1] tag[+1] group[+1], feats[+1] picked_feats, word[+1] picked_feats
    word[+2] tag[+1], feats[+2] tag[+1], feats[next_noun] picked_feats, feats[group_noun] group[+1]
    word[next_group-1], tag[next_group-1] tag, tag[next_group-1] forms, tag[second_group-1] tag[+1]
    feats[next_verb] tag[next_group-1], word[after_verbs-1] picked_feats
    word[last_pronoun], tag[last_noun] word[last_noun+1]
    word[last_opening], tag[next_group] picked_feats
    picked_token[subject] picked_feats, word[subject], picked_token[last_nominative] picked_feats
""")
