"""Singh's noun group and verb group, each by itself, and the tokens that the grammars read."""

import pytest

from hindi_examples import lines
from padam.engine import Slot
from padam.grammar import grammar
from padam.morphology.analysis import Analyser
from padam.tagging.lattice import LABELS, best_path, decoder
from padam.tagging.rules import RuleTagger


@pytest.fixture(scope="module")
def tagger():
    return RuleTagger(Analyser(grammar("hi")))


def labels(tagger, key, text):
    """The groups that one group grammar finds by itself."""
    slots = [entry.slot for entry in tagger.entries(text.split())]
    outputs = best_path(decoder(tagger.grammar, [key]), slots)[1][:-1]
    return [LABELS[output][0] if "/" in output else "O" for output in outputs]


def is_one_group(tagger, kind, text):
    key = {"NG": "noun_group", "VG": "verb_group"}[kind]
    return labels(tagger, key, text) == [f"B-{kind}", *[f"I-{kind}"] * text.count(" ")]


def phrases(text):
    return [phrase for line in lines(text) for phrase in line.split(", ")]


NOUN_GROUPS = phrases("""
मेज़, वो मेज़, मेरा कमरा, सुंदर लड़की, वो सुंदर लड़की, चार घोड़े, दूसरा लड़का, कुछ किताबें, तुम
कुछ पुरानी किताबें, बहुत पुरानी किताबें, लड़के के लिए, कमरे में, मेज़ पर, लड़की ही, लड़की भी, पानी तक
# Set 1, in either order.
वो तुम्हारी मीठी बातें, तुम्हारी वो मीठी बातें, वो मीठी बातें, तुम्हारी मीठी बातें
# Set 2.
बहुत कम लोग, लगभग दस लोग, सभी दस लोग, पहले दो लोग, दोनों लड़के, साढ़े तीन किलो, दो गुना दाम
# Set 3.
भागता हुआ काला घोड़ा, थका हुआ घोड़ा, लंबी काली रेशमी बनारसी साड़ी, नया खुशहाल भारतीय समुदाय
# An adjective or an infinitive as the head.
अच्छे का, मेरा जाना, तैरने के
""")
NO_NOUN_GROUPS = phrases("""
लगभग दूसरा व्यक्ति, सभी कुछ लोग, दो दोनों लोग, दोनों दुगुना दाम, आधा दोनों, आधा दुगुना दाम
बहुत सभी लोग, वे पूरे मामले को, मोटी घोड़ा, काला घोड़े को, काला भी घोड़ा, राम का बेटा
""")
VERB_GROUPS = phrases("""
खाया, खाया गया है, आया था, खाऊँगा, खा रहा होगा, खा ही नहीं सकता, आता तो है, नहीं जा सका
आना चाहिए, आना चाहिए था, खाने देता है, खाना पड़ता है, खाना है, खाना होगा, खा सकता है, खा सके
# Compound verbs.
कर डाला, खा लिया था, चला गया, बोल उठी, गिर पड़ा, ले जाया गया
""")
NO_VERB_GROUPS = phrases("""
# (a) चाहिए follows an infinitive, and only the past follows it.
आता चाहिए, आना चाहिए रहा, आना चाहिए चुका, आना चाहिए है, आना चाहिए होगा
# (c) Neither the progressive nor the completive follows सकना.
खा सक रहा है, खा सक चुका है
# (d) No modal precedes the completive.
खा पा चुका है, खाना पड़ चुका है
# (e) An aspect has its gender and number, and they agree.
खा रह है, खा चुक था, भाई था, आता रही है
# Nothing follows a marker that must end.
आएगा था, आता है था, आइए है
""")


@pytest.mark.parametrize("text", NOUN_GROUPS + NO_NOUN_GROUPS)
def test_singhs_noun_group(tagger, text):
    assert is_one_group(tagger, "NG", text) == (text in NOUN_GROUPS)


@pytest.mark.parametrize("text", VERB_GROUPS + NO_VERB_GROUPS)
def test_singhs_verb_group(tagger, text):
    assert is_one_group(tagger, "VG", text) == (text in VERB_GROUPS)


def lightest(key, tokens):
    return min(found for _, found in grammar("hi")[key].paths(tokens))


@pytest.mark.parametrize(
    ("key", "better", "worse"),
    [
        # Size comes before colour.
        ("noun_group", "jiz jic nfsdC ", "jic jiz nfsdC "),
        # (b) An infinitive needs a tense or a mood.
        ("verb_group", "vmna vepxs3 ", "vmna "),
        # A marker that must continue, against one that may end.
        ("verb_group", "vmyms ", "vmtms "),
        ("verb_group", "vms vsuxs3 ", "vms vss "),
        # (c) The perfective of सकना, which the paper bars.
        ("verb_group", "vms vstms vepxs3 ", "vms vsyms vepxs3 "),
    ],
)
def test_a_soft_constraint_is_a_weight(key, better, worse):
    assert lightest(key, better) < lightest(key, worse)


def test_group_grammars_work_with_pynini_alone():
    pynini = pytest.importorskip("pynini")
    from archives import installed

    tokens = "jaq nmsdP vms vryms vepxs3 "
    found = {
        key: pynini.shortestpath(tokens @ installed("hi", key)).string().split()
        for key in ("noun_group", "verb_group")
    }
    assert found["noun_group"][:3] == ["jaq/B-NG/modifier.msd", "nmsdP/I-NG/head", "vms"]
    assert found["verb_group"][1:4] == ["nmsdP", "vms/B-VG/head", "vryms/I-VG/progressive"]


def test_every_analysis_has_a_token_that_every_cascade_reads(tagger):
    hindi = tagger.grammar
    tokens = sorted({token for _, token in hindi["category"].pairs()})
    assert len(tokens) > 100
    for name in ("chunks", "chunks_hindi", "constraints"):
        cascade = decoder(hindi, hindi["cascade"].best(name).split())
        outputs = best_path(cascade, [Slot([(f"{token} ", 0)]) for token in tokens])[1]
        assert [output.strip().partition("/")[0] for output in outputs[:-1]] == tokens
