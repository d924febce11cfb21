"""What a Hindi group reports: its features and its head."""

import pytest

import padam
from hindi_examples import lines
from padam.base.features import parse_features


@pytest.fixture(scope="module")
def hindi():
    return padam.load("hi", "rules")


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
