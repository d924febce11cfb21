"""The constraints between Hindi neighbours: FOLLOW and QUAL."""

import pytest

import padam
from padam.grammar import grammar


@pytest.fixture(scope="module")
def hindi():
    return padam.load("hi", "rules")


def weight(key, tokens):
    [(_, found)] = grammar("hi")[key].paths("".join(f"{token} " for token in tokens))
    return found


# A token of each category, and the paper's row for it.
RAY_FOLLOW = {
    "nmsdC": "11111111",
    "vmyms": "11111111",
    "jaq": "10101100",
    "aM": "11111111",
    "q": "00111000",
    "cj": "11111101",
    "pcD": "11111111",
    "yf": "11111101",
}
GUPTA_FOLLOW = {
    "nmsdC": "111111101",
    "nrd": "111111100",
    "jaq": "111001001",
    "vmyms": "111111101",
    "aM": "111111101",
    "pcD": "111111000",
    "cj": "111111100",
    "yi": "111111000",
    "zc": "111111011",
}


@pytest.mark.parametrize(("key", "rows"), [("follow", RAY_FOLLOW), ("follow_hindi", GUPTA_FOLLOW)])
def test_follow_weighs_exactly_the_pairs_that_the_paper_bars(key, rows):
    free = {
        first: "".join("0" if weight(key, [first, second]) else "1" for second in rows)
        for first in rows
    }
    assert free == rows


@pytest.mark.parametrize(
    ("better", "worse"),
    [
        # Rule 1: an adjective before a noun that it can qualify, and else a noun.
        ("jaq nmsdP", "nmsdPJ nmsdP"),
        ("nmsdPJ nfsdP", "jaq nfsdP"),
        ("nmsdCJ nmsdA", "jxc nmsdA"),
        # Rule 2: the same against an adverb.
        ("jxq nmsdP", "aMJ nmsdP"),
        ("aMJ nmpdP", "jaq nmpdP"),
        # Rule 3: a qualifier before an adverb that has degrees.
        ("q aM", "aD aM"),
        ("aD aS", "q aS"),
    ],
)
def test_the_three_qual_rules(better, worse):
    assert weight("qual", better.split()) < weight("qual", worse.split())


def test_a_users_pairs_override_qual(tmp_path, hindi):
    pairs = tmp_path / "pairs.tsv"
    pairs.write_text("श्याम\tखाना\tyes\nतेज़\tलड़का\tno\n", encoding="utf-8")
    mine = padam.load("hi", "rules", qualifiers=pairs)
    for text, usual, told in [
        ("श्याम खाना खाएगा", "PROPN", "ADJ"),
        ("तेज़ लड़का दौड़ता है", "ADJ", "ADV"),
    ]:
        assert hindi.tag(text.split()).words[0].upos == usual
        assert mine.tag(text.split()).words[0].upos == told


def test_follow_leaves_three_of_rays_four_taggings(hindi):
    survivors = hindi.survivors(hindi.tag(["श्याम", "खाना", "खाएगा"]))
    assert sorted(map(" ".join, survivors)) == [
        "ADJ NOUN VERB",
        "PROPN NOUN VERB",
        "PROPN VERB VERB",
    ]


def test_a_sentence_that_breaks_follow_still_has_a_survivor(hindi):
    sentence = hindi.tag(["बड़ा", "घर", "खाली", "था"])
    assert hindi.survivors(sentence) == [["ADJ", "NOUN", "ADJ", "AUX"]]
