"""Tamil by rule: tags, groups, and Pandian and Geetha's tag set."""

import random
import re

import pytest

import padam
from padam.engine import Cascade
from padam.formats.plain import bracketed
from padam.grammar import grammar


def tagged(text, **options):
    (sentence,) = padam.load("ta", "rules", **options)(text)
    return sentence


def groups(text, **options):
    return [f"{group.kind} {group.text}" for group in tagged(text, **options).groups]


@pytest.mark.parametrize(
    ("text", "tags"),
    [
        ("புத்தகத்தைப் படி.", "NOUN VERB PUNCT"),
        ("சட்டத்தின் படி நட.", "NOUN ADP VERB PUNCT"),
        ("நாளை வரும் ரயில் எப்போது வரும்?", "ADV ADJ NOUN ADV VERB PUNCT"),
        ("கடிதம் எழுதப் பட்டு இருக்கிறது.", "NOUN VERB AUX AUX PUNCT"),
        ("அவள் வீட்டில் இருக்கிறாள்.", "PRON NOUN VERB PUNCT"),
        ("அவன் வர வேண்டும் என்று சொன்னேன்.", "PRON VERB AUX PART VERB PUNCT"),
    ],
)
def test_context_chooses_the_tag(text, tags):
    assert [word.upos for word in tagged(text).words] == tags.split()


def test_a_suffixed_number_or_latin_word_is_one_token():
    words = tagged("2020-ல், COVID-19-ஆல் ஐ.நா.வின் கூட்டம் நின்றது!").words
    lemmas = ["2020", ",", "COVID-19", "ஐ.நா.", "கூட்டம்", "நில்", "!"]
    assert [word.lemma for word in words] == lemmas
    assert [words[1].xpos, words[-1].xpos] == ["Z:-------", "Z#-------"]


def test_the_pieces_of_a_split_word_keep_their_line(run, tmp_path):
    rows = [("1-2", "மரங்களையும்"), ("1", "மரங்களைய்"), ("2", "உம்"), ("3", "வெட்டினான்")]
    path = tmp_path / "split.conllu"
    path.write_text("".join("\t".join([*row, *"_" * 8]) + "\n" for row in rows), encoding="utf-8")
    output = run("tag", "--model", "rules", "--input", "conllu", path)[1]
    found = [line.split("\t") for line in output.splitlines() if line[:1].isdigit()]
    assert [tuple(row[:2]) for row in found] == rows
    assert [row[3] for row in found] == ["_", "NOUN", "PART", "VERB"]


def test_each_sentence_goes_to_its_own_language():
    sentences = padam.load(None, "rules")("वह घर गया। அவன் வீட்டுக்கு வந்தான்.")
    assert [(one.lang, one.words[2].lemma) for one in sentences] == [("hi", "जाना"), ("ta", "வா")]


def test_positional_tags():
    words = tagged("அவர் மரங்களை வெட்டினார்.").words
    assert [word.xpos for word in words] == ["RpN-3SH--", "NNA-3PN--", "Vr-D3SHAA", "Z#-------"]


def test_noun_and_verb_groups():
    text = "அந்த இரண்டு பெரிய மரப் பெட்டிகள் மீது பூனை தூங்கிக் கொண்டு இருக்கிறது."
    boxes, cat, sleeping = tagged(text).groups
    assert (boxes.text, boxes.head.text) == ("அந்த இரண்டு பெரிய மரப் பெட்டிகள் மீது", "பெட்டிகள்")
    assert (boxes.features["Number"], cat.text) == ("Plur", "பூனை")
    assert (sleeping.kind, sleeping.head.lemma) == ("VG", "தூங்கு")
    assert sleeping.features.items() >= {"Tense": "Pres", "Gender": "Neut"}.items()


def test_a_verb_group_takes_features_from_its_auxiliaries():
    features = tagged("கடிதம் எழுதப் பட மாட்டாது.").groups[-1].features
    assert features.items() >= {"Voice": "Pass", "Polarity": "Neg", "Tense": "Fut"}.items()


@pytest.mark.parametrize(
    ("text", "voice", "polarity"),
    [
        ("அவள் பாடினாள்.", "Act", "Pos"),
        ("அவள் பாட மாட்டாள்.", "Act", "Neg"),
        ("அவள் பாடாமல் இருந்தாள்.", "Act", "Neg"),
        ("கடிதம் எழுதப் பட்டு இருக்கிறது.", "Pass", "Pos"),
        ("கடிதம் எழுதப்படவில்லை.", "Pass", "Neg"),
    ],
)
def test_a_verb_group_has_voice_and_polarity(text, voice, polarity):
    subject, verb = tagged(text).groups
    assert (verb.features["Voice"], verb.features["Polarity"]) == (voice, polarity)
    assert not {"Voice", "Polarity"} & subject.features.keys()


GROUPED = [
    # Two nouns that are no compound, and two that are
    "[NG உச்ச நீதிமன்றம்] [NG வியாழக்கிழமை] [VG கூடியது]",
    "[NG மருந்து] [NG காலையில்] [VG சாப்பிடு]",
    "[NG கடிதம்] [NG குமாருக்கு] [VG வந்தது]",
    "[NG பந்து] [NG ஒரு பெட்டியில்] [VG விழுந்தது]",
    "[NG நீதிமன்றம்] [NG தீர்ப்பு] [VG வழங்கியது]",
    "[NG பூனை] [NG பால்] [VG குடித்தது]",
    "[NG அரசு அதிகாரி] [VG வந்தார்]",
    "[NG அதிமுக பொதுச் செயலாளர் ஜெயலலிதா] [VG பேசினார்]",
    # Dates and sums
    "[NG 2009 ஜனவரி முதல்] [NG அவர்] [VG வருகிறார்]",
    "[NG ஜனவரி 26-ம் தேதி] [NG விழா] [VG நடந்தது]",
    "[NG மார்ச் 5-ல்] [VG வந்தார்]",
    "[NG காலை] [NG 5 பேர்] [VG வந்தனர்]",
    "[NG ரூ. 500] [VG கொடுத்தேன்]",
    "[RG நேற்று வரை] [VG காத்திருந்தேன்]",
    # A quantifier without a noun
    "[JG கொஞ்சம்] [VG சாப்பிடு]",
    # ஆக and ஆன
    "[NG கடந்த 20 ஆண்டுகளாக] [VG உழைக்கிறார்]",
    "[NG அவர்] [NG ஒரு நல்ல ஆசிரியராக] [VG இருந்தார்]",
    "[NG அவள்] [RG வேகமாக] [VG ஓடினாள்]",
    "[NG வேலை] [VG செய்ததாக] [VG கூறினார்]",
    "[NG வீடு] [VG கட்டுவதற்கான] [NG பணம்] [VG வந்தது]",
    # The causative
    "[NG குண்டை] [VG செயலிழக்கச் செய்துள்ளனர்]",
    # English words and interjections
    "[NG வீடு] [JG clean] [VG செய்தேன்]",
    "[NG meeting] [JG cancel] [VG ஆகிவிட்டது]",
    "[NG phone cover] [RG நன்றாக] [VG இருக்கிறது]",
    "சரி , [VG போகலாம்]",
]


@pytest.mark.parametrize("grouped", GROUPED)
def test_groups(grouped):
    text = re.sub(r"\[.G |\]", "", grouped)
    assert bracketed(tagged(f"{text}.")) == f"{grouped} ."


def test_a_title_joins_a_name_and_a_subject_stays_apart():
    assert groups("முதல்வர் கருணாநிதி பேசினார்.")[0] == "NG முதல்வர் கருணாநிதி"
    assert groups("குமார் புத்தகம் படித்தான்.") == ["NG குமார்", "NG புத்தகம்", "VG படித்தான்"]


def test_phrases_join_possessors_and_conjuncts():
    text = "ராமனின் தம்பி மற்றும் சீதை வந்தனர்."
    assert groups(text) == ["NG ராமனின்", "NG தம்பி", "NG சீதை", "VG வந்தனர்"]
    assert groups(text, grouping="phrases") == ["NG ராமனின் தம்பி மற்றும் சீதை", "VG வந்தனர்"]


PANDIAN = """
மரம்/N மரத்தை/NP மரப்பெட்டி/NN மரப்பெட்டியில்/NNP யார்/IN யாருக்கு/INP அவன்/Pn அவனை/PnP வந்தான்/FV
வந்தவன்/PN வந்தவனை/PNP படித்தல்/VN படிப்பதற்கு/VNP நல்லவன்/Nn நல்லவனை/NnP வாருங்கள்/V
அவன்/Pn வந்தால்/VP படித்து/Vvp விட்டு/AV எழுத/Vinf வந்த/Vrp பையன்/N வரவில்லை/NFV
ஐயோ/Inter எந்த/Iadj பெரிய/Adj வீடு/N என்பதை/SP மிக/Int மெல்ல/Adv சொன்னான்/FV என்று/SCC தெரிகிறது/FV
இந்த/Dadj மூன்று/CNum வீடுகள்/N மீது/PO மட்டும்/Par நேற்று/DT 25/Num கற்கள்/N விழுந்தன/FV
"""


def test_all_35_tags_of_pandian_and_geetha():
    tagger = padam.load("ta", "rules", tagset="pandian")
    seen = set()
    for line in PANDIAN.strip().splitlines():
        words, tags = zip(*(word.split("/") for word in line.split()), strict=True)
        assert tuple(word.xpos for word in tagger.tag(words).words) == tags
        seen.update(tags)
    assert len(seen) == 35


def test_any_tokens_get_groups_and_features():
    tamil, chance = grammar("ta"), random.Random(6)
    tokens = sorted({token for _, token in tamil["category"].pairs()})
    labels = ["O", *(f"{edge}-{kind}" for edge in "BI" for kind in ("NG", "VG", "JG", "RG"))]
    chunks, phrases = (
        Cascade([tamil[key] for key in tamil["cascade"].best(name).split()])
        for name in ("chunks", "phrases")
    )
    for _ in range(200):
        words = [word + chance.choice(["", "", "+", "-"]) for word in chance.choices(tokens, k=6)]
        text = "".join(f"{word} " for word in words)
        labelled = "".join(f"{word}/{chance.choice(labels)}/ " for word in words)
        outputs = [chunks.paths(text, 1)[0][0], phrases.paths(labelled, 1)[0][0]]
        for output in [*outputs, tamil["noun_group"].best(text), tamil["verb_group"].best(text)]:
            assert [word.split("/")[0] for word in output.split()] == words
        assert tamil["group_features"].best(f"{chance.choice(labels[1:])[2:]} {text}")


def test_every_analysis_has_a_token_and_tags(data):
    tamil, tagger = grammar("ta"), padam.load("ta", "rules")
    words = (data / "ta" / "wikipedia.txt").read_text(encoding="utf-8").split()
    readings = {
        (a.upos, a.feats, a.word_class) for word in set(words) for a in tagger.analyze(word)
    }
    for reading in readings:
        assert tamil["category"].best("\t".join(reading)), reading
        assert len(tamil["tags"].best("\t".join([*reading, "head"])).split("\t")[1]) == 9
