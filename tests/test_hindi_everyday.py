"""Commands, chat and household words, under the rules; and the forms that generation must know."""

import pytest

import padam
from hindi_examples import check, lines

HINDI = padam.load("hi", "rules")


@pytest.mark.parametrize(
    "example",
    lines("""
[NG वह] [VG न आया] [VG न गया] ।
[NG उसने] [VG न खाया] [VG न पिया/VERB] ।
[NG दवा] [NG दिन में] [VG लें]
[NG चाय] [NG कप में] [VG डालो]
[NG चाबी] [NG जेब में] [VG है]
[NG माँ ने] [NG दिया/NOUN] [VG जलाया] ।
[NG उसने] [NG मुझे] [VG दिया/VERB] ।
[NG मुझे] [NG दो/NUM रुपये] [VG दो/VERB] ।
[NG स्वेटर] [VG पहन के/AUX] [VG जाना] ।
[NG मेरेको/PRON] [JG बोहोत/ADV अच्छा] [VG लगा]
[NG माँ] [NG राम को] [VG बुलाती है]
[NG प्रधानमंत्री मनमोहन सिंह ने] [VG कहा]
[NG सोमवार रात] [NG नाम] [NG सामने/ADV] [VG आया]
[NG I] [VG love/VERB] [NG you]
"""),
)
def test_tags_and_chunks(example):
    check(HINDI, example)


@pytest.mark.parametrize(
    "text", ["मुझे पानी दो।", "सो जा बेटा", "कल मत आना।", "खाना खा ले।", "रुक यार", "कल आ जाइयो"]
)
def test_a_command(text):
    [sentence] = HINDI(text)
    [group] = [group for group in sentence.groups if group.kind == "VG"]
    assert group.features["Mood"] == group.words[-1].feats["Mood"] == "Imp"


@pytest.mark.parametrize("noun", ["जेल", "मीडिया", "टिकट", "दही"])
@pytest.mark.parametrize(("owner", "gender"), [("हमारा", "Masc"), ("हमारी", "Fem")])
def test_a_noun_of_both_genders(noun, owner, gender):
    assert HINDI.tag([owner, noun, "है"]).words[1].feats["Gender"] == gender


PRESENT = "Aspect=Hab|Number=Sing|Person=3|Tense=Pres"
PAST = "Aspect=Perf|Number=Sing|Tense=Past"


@pytest.mark.parametrize(
    ("lemma", "feats", "form"),
    [
        ("जाना", f"{PRESENT}|Gender=Masc|Voice=Pass", "जाया जाता है"),
        ("ले जाना", f"{PAST}|Gender=Masc|Voice=Pass", "ले जाया गया"),
        ("ले जाना", f"{PAST}|Gender=Fem|Voice=Pass", "ले जाई गई"),
        ("ले जाना", f"{PAST}|Gender=Masc", "ले गया"),
        ("आना-जाना", f"{PRESENT}|Gender=Fem", "आती-जाती है"),
        ("पढ़ना-लिखना", f"{PAST}|Gender=Masc", "पढ़ा-लिखा"),
        ("छोटा-मोटा", "Gender=Fem", "छोटी-मोटी"),
        ("माता-पिता", "Case=Acc|Number=Plur", "माता-पिताओं"),
        ("मैं", "Case=Erg", "मैंने"),
        ("मैं", "Case=Dat", "मुझे"),
        ("मैं", "Case=Gen", "मेरा"),
        ("वह", "Case=Acc", "उस"),
        ("तुम", "Case=Gen|Gender=Fem", "तुम्हारी"),
        ("वह", "Case=Erg|Number=Plur", "उन्होंने"),
        ("कुआँ", "Case=Nom|Number=Plur", "कुएँ"),
    ],
)
def test_generation(lemma, feats, form):
    assert HINDI.generate(lemma, feats)[0] == form
