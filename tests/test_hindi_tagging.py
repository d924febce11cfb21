"""Hindi tags and chunks, on the worked examples of Ray, Singh and Gupta and on dialogue."""

import pytest

import padam
from hindi_examples import check, lines
from padam.base.features import parse_features


@pytest.fixture(scope="module")
def hindi():
    return padam.load("hi", "rules")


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
