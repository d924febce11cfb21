"""The Hindi tagging grammars, on the worked examples of Ray, Singh and Gupta and on dialogue."""

import re
from pathlib import Path

import pytest

import padam
from padam.base.features import parse_features
from padam.engine import Slot
from padam.formats.plain import bracketed
from padam.grammar import DATA, grammar
from padam.morphology.analysis import Analyser
from padam.tagging.lattice import LABELS, best_path, decoder
from padam.tagging.rules import RuleTagger


def lines(text):
    return [line for line in text.strip().splitlines() if not line.startswith("#")]


def words_of(example):
    """An example is its groups in brackets, with `/UPOS` on the words whose tag matters."""
    return re.sub(r"\[\w+ |]|/[A-Z]+", "", example).split()


def check(pipeline, example):
    sentence = pipeline.tag(words_of(example))
    assert bracketed(sentence) == re.sub(r"/[A-Z]+", "", example)
    tags = [word.partition("/")[2] for word in re.sub(r"\[\w+ |]", "", example).split()]
    assert [tag and word.upos for word, tag in zip(sentence.words, tags, strict=True)] == tags


@pytest.fixture(scope="module")
def hindi():
    return padam.load("hi", "rules")


@pytest.fixture(scope="module")
def tagger():
    return RuleTagger(Analyser(grammar("hi")))


def weight(key, tokens):
    [(_, found)] = grammar("hi")[key].paths("".join(f"{token} " for token in tokens))
    return found


RAY = lines("""
[NG श्याम/PROPN] [NG खाना/NOUN] [VG खाएगा/VERB]
[NG मोटा/ADJ लड़का] [VG आया]
[NG तेज़/ADJ लड़का] [VG दौड़ता है]
[NG लड़का] [RG तेज़/ADV] [VG दौड़ता है]
[RG बहुत/ADV तेज़/ADV] [VG दौड़ता है]
[NG वह/PRON] [NG विदेशी/ADJ वस्त्रों का] [NG व्यापारी] [VG है]
# The ten structures of modifier and modified.
[NG मोहन को/ADP] [JG अच्छा] [VG लगा]
[NG बड़ा/ADJ घर] [JG खाली/ADJ] [VG था]
[NG आज] [NG बहुत/ADV अच्छा दिन] [VG है]
[NG लड़का] [NG घर] [VG जा/VERB रहा/AUX था/AUX]
[NG मुझे] [VG नाचता हुआ] [NG मोर] [JG बहुत अच्छा] [VG लगता है]
[NG लड़का] [NG ज़ोर से] [VG रो रहा था]
[NG लड़के ने] [VG कहा] कि/SCONJ [NG उसने] [NG खाना/NOUN] [VG पकाया]
[NG वो] [VG नहा कर] [NG मंदिर] [VG गया]
[NG भारत का] [NG खेल] [VG जीतना] [NG सब को] [JG अच्छा] [VG लगा]
[NG वह/PRON] [NG ट्रेन से] [NG काशी] [VG गया]
""")
SINGH = lines("""
[NG गंजा आदमी] [NG अपने] [NG संदूक पे] [VG बैठा था]
[NG राम का] [NG बेटा]
# Demonstrative or pronoun: examples 1, 2 and 13.
[NG उस/DET काले घोड़े को] [VG रोको]
[NG उस/PRON को] [VG रोको]
[NG वो/PRON] [NG काले घोड़े को] [VG रोक रहा है]
[NG वो/DET काला घोड़ा] [VG सो/VERB रहा है]
[NG वह/DET काला घोड़ा] [VG सो/VERB रहा है]
[NG वे/PRON] [NG पूरे मामले को] [VG सुलझाना] [VG चाहते हैं]
# Adjective or noun: 3 and 4.
[NG अच्छे/ADJ काम का] [NG नतीजा] [JG अच्छा] [VG निकलता है]
[NG अच्छे/NOUN का] [NG नतीजा] [JG अच्छा] [VG निकलता है]
# Noun or verb: 5 to 8, and the footnote.
[VG तैरना] [JG बहुत लाभकारी] [VG है]
[VG तैरने के] [NG बहुत लाभ] [VG हैं]
[NG मुझे] [VG जाना है]
[NG मेरा] [VG जाना] [JG ज़रूरी] [VG है]
[NG मेरे] [NG कई खाते/NOUN] [VG हैं]
# An auxiliary before its verb makes two groups, as in the paper: 15.
[NG वो] [RG रोज़] [NG मुझसे] [VG है] [VG मिलता]
# Verb groups: 31 to 38.
[NG वह] [NG यहाँ] [VG रह/VERB रहा/AUX है]
[NG वह] [VG कर/VERB चुका/AUX था]
[NG वह] [NG कर/NOUN] [VG चुका/VERB देगा]
[NG बादल] [RG रोज़] [VG आते थे]
[NG वो] [NG मेरा] [NG भाई/NOUN] [VG था]
[NG उनकी] [NG योजना] [NG शांतिपूर्ण उद्देश्यों के लिए/ADP] [VG है]
[NG वे/PRON] [NG एक पाई/NOUN] [VG नहीं लेते थे]
# One of the paper's hard cases: 40.
[NG मैच का] [NG कर/NOUN] [VG दिया गया है]
""")
DIALOGUE = lines("""
[NG मुझे] [NG पानी] [VG दो/VERB] ।
[NG दो/NUM रोटी] [VG दे दो/AUX] ।
[NG मेरी] [NG बात] [VG मानो/VERB] ।
[VG चल/VERB] , [NG घर] [VG चल/VERB] ।
[NG बच्चो] , [NG शोर] [VG मत/PART करो] !
[NG तुम] [NG कौन] [VG हो/AUX] ?
[NG तू तो/PART] [JG बड़ा चालाक] [VG है] ।
[NG वह] [NG कौन सी/PART किताब] [VG है] ?
[NG हम लोग] [NG कल] [VG चलेंगे] ।
[NG आप] [VG बैठिए न] ।
जी/INTJ हाँ , [NG मैं] [VG आऊँगी] ।
अच्छा/INTJ , तो [NG तुम] [VG आ गए] !
""")
CHUNKS = lines("""
[NG घर के अंदर से] [NG आवाज़] [VG आई]
[NG उसके लिए] [NG एक छोटा सा घर] [VG बना]
[NG लड़की भी] [VG आई]
[NG शिक्षा विभाग ने] [VG बताया]
[VG पढ़ने के लिए] [NG किताब] [VG लाओ]
[VG पढ़ने वालों के लिए] [NG किताबें] [VG हैं]
[NG संस्था] ( [NG दिल्ली] ) के/ADP [NG लोग] [VG आए]
""")


@pytest.mark.parametrize("example", RAY + SINGH + DIALOGUE + CHUNKS)
def test_tags_and_chunks(hindi, example):
    check(hindi, example)


@pytest.mark.parametrize(
    ("text", "word", "feats"),
    [
        ("बेटे , इधर आओ ।", "बेटे", "Case=Voc|Number=Sing"),
        ("बेटे आए ।", "बेटे", "Case=Nom|Number=Plur"),
        ("बेटे ने कहा ।", "बेटे", "Case=Acc|Number=Sing"),
        ("हम ख़ुश हैं ।", "हैं", "Person=1"),
        ("वे ख़ुश हैं ।", "हैं", "Person=3"),
        ("तू कहाँ है ?", "है", "Person=2"),
        ("राम के बेटों ने कहा ।", "के", "Case=Acc|Gender=Masc|Number=Plur"),
        ("राम की बेटियाँ आईं ।", "की", "Case=Nom|Gender=Fem|Number=Plur"),
    ],
)
def test_context_chooses_the_features(hindi, text, word, feats):
    [found] = [found for found in hindi.tag(text.split()).words if found.text == word]
    assert found.feats.items() >= parse_features(feats).items()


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


GROUP_FEATURES = [
    line.split(": ")
    for line in lines("""
वह खाता है: Aspect=Hab|Mood=Ind|Polarity=Pos|Tense=Pres|Voice=Act
वे खा रही थीं: Aspect=Prog|Gender=Fem|Number=Plur|Tense=Past
वह आया: Aspect=Perf|Tense=Past
वह आएगी: Gender=Fem|Tense=Fut
वह आया होगा: Aspect=Perf|Tense=Fut
वह आता: Mood=Cnd
वह नहीं आता: Aspect=Hab|Mood=Ind|Polarity=Neg|Tense=Pres
तुम जा रहे हो: Aspect=Prog|Mood=Ind|Person=2|Tense=Pres
इधर आइए: Mood=Imp
खाना खाया गया है: Aspect=Perf|Tense=Pres|Voice=Pass
वह खा सकता है: Modality=Abil|Tense=Pres
वह नहीं जा सका: Modality=Abil|Polarity=Neg|Tense=Past
वह खा चुका है: Modality=Compl
उसे जाना चाहिए था: Modality=Nec|Tense=Past
उसे जाना पड़ता है: Aspect=Hab|Modality=Oblig
मुझे जाना है: Modality=Oblig|Tense=Pres
वह खाने देता है: Modality=Perm
वह रोने लगी: Modality=Incep|Tense=Past
वह आया करता था: Modality=Iter|Tense=Past
वह जाने वाला है: Aspect=Prosp|Tense=Pres
उसने कर डाला: Aspect=Perf|Tense=Past|Voice=Act
वह सो गया: Tense=Past|Voice=Act
उस काले घोड़े को: Case=Acc|Gender=Masc|Number=Sing
""")
]


@pytest.mark.parametrize(("text", "feats"), GROUP_FEATURES)
def test_the_features_of_the_last_group(hindi, text, feats):
    assert hindi.tag(text.split()).groups[-1].features.items() >= parse_features(feats).items()


def test_heads(hindi):
    [sentence] = hindi("उस काले घोड़े को किसी ने बेच डाला था।")
    assert [group.head.text for group in sentence.groups] == ["घोड़े", "किसी", "बेच"]


PHRASES = lines("""
[NG गहरा नीला आसमान के झिलमिलाते सितारे]
[NG लिखने की कला] [NG सबको] [VG नहीं आती]
[NG मुझे] [NG खाना और पीना] [JG बहुत पसंद] [VG है]
[NG रानी] [NG लक्ष्मीबाई] [VG आईं]
[NG वह] [VG खाता और पीता है]
[NG गीत] [JG बहुत सुंदर और मधुर] [VG है]
[NG उसने] [NG मार] [VG खाई]
[NG वह] [NG विदेशी वस्त्रों का व्यापारी] [VG है]
[NG मेरे भाई की बेटी] [VG आई]
# The clubber.
[NG वह] [RG चलते चलते] [VG थक गया]
[NG रेडियो के माध्यम से] [NG ख़बर] [VG मिली]
[NG पेड़ के नीचे से] [NG आवाज़] [VG आई]
# The filter: conjuncts share a postposition, or only the last has one.
[NG राम और मोहन ने] [NG खाना] [VG खाया]
[NG राम को और मोहन को] [VG बुलाओ]
[NG राम ने] और [NG मोहन को] [VG बुलाया]
# Two finite verbs are two groups.
[NG वह] [VG आया] और [VG बैठा]
""")


@pytest.mark.parametrize("example", PHRASES)
def test_rays_phrases(example):
    check(padam.load("hi", "rules", grouping="phrases"), example)


@pytest.mark.parametrize(
    "example",
    lines("""
राम/vv_sG ने/sM_bX मीठा/gN_vN आम/jv_sG खाया/mu_ky था/amu_ky ।/vr_cn
अरे/vmy_bX ,/ap_cn सेना/sv_sG में/sM_bX दो/sKv_vN लड़के/jv_sG थे/mu_ky
वह/apv_sr बहुत/prv_kvN धीरे/rv_kvN चलता/mu_ky है/amu_ky और/sy_smu_bX मैं/upv_sr यहाँ/sWv_kvN हूँ/mu_ky
तुम/mpv_sr अपना/njv_sr दूध/xv_sG पीकर/kvN_ky उस/sMv_vN कमरे/jv_sG में/sM_bX जाओ/mu_ky
थोड़ा/prv_vN साहस/Bv_sG था/mu_ky लेकिन/vB_smu_bX कोई/anSv_sr आया/mu_ky
"""),
)
def test_guptas_tag_set(example):
    words, tags = zip(*(word.split("/") for word in example.split()), strict=True)
    tagged = padam.load("hi", "rules", tagset="hindi").tag(words)
    assert tuple(word.xpos for word in tagged.words) == tags


def test_group_grammars_work_with_pynini_alone():
    pynini = pytest.importorskip("pynini")
    archive = pynini.Far(str(Path(DATA, "hi", "tagging.far")))
    tokens = "jaq nmsdP vms vryms vepxs3 "
    found = {
        key: pynini.shortestpath(tokens @ archive[key]).string().split()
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
