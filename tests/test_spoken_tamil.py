"""Spoken Tamil, names that look inflected, and compounds that no table lists."""

import pytest

import padam
from padam.base.features import parse_features


def table(text):
    return [line.split() for line in text.strip().splitlines()]


@pytest.fixture(scope="module")
def tamil():
    return padam.load("ta", model="rules")


def has(feats, wanted):
    return parse_features(feats).items() >= parse_features(wanted).items()


SPOKEN = table("""
பண்றேன் பண்ணு VERB Tense=Pres|Person=1|Number=Sing
சாப்பிட்டியா சாப்பிடு VERB Tense=Past|Person=2|Number=Sing
இருந்துச்சு இரு VERB Tense=Past|Gender=Neut
முடிஞ்சுதா முடி VERB Tense=Past|Gender=Neut
நெனச்சேன் நினை VERB Tense=Past|Person=1
செஞ்சீங்க செய் VERB Tense=Past|Person=2|Number=Plur
பாக்குறாரு பார் VERB Tense=Pres|Polite=Form
கேக்குது கேள் VERB Tense=Pres|Gender=Neut
போயிட்டாங்களா போ VERB Tense=Past|Person=3|Number=Plur
அனுப்பியிருக்கேன் அனுப்பு VERB Aspect=Perf|Tense=Pres
படிச்சுக்கிட்டிருக்கேன் படி VERB Aspect=Prog|Tense=Pres
குடுங்க கொடு VERB Mood=Imp|Number=Plur
குடிங்க குடி VERB Mood=Imp|Number=Plur
வாடா வா VERB Mood=Imp|Number=Sing
சொல்லு சொல் VERB Mood=Imp|Number=Sing
வாங்காதீங்க வாங்கு VERB Mood=Imp|Polarity=Neg
கவலப்படாதீங்க கவலைப்படு VERB Mood=Imp|Polarity=Neg
வேணாம் வேண்டு VERB Polarity=Neg
புரியல புரி VERB Polarity=Neg
சொல்லலீங்க சொல் VERB Polarity=Neg
தெரியாம தெரி VERB Polarity=Neg|VerbForm=Conv
போகணும் போ VERB Mood=Nec
போலாமா போ VERB Mood=Pot
இருந்தா இரு VERB Mood=Cnd
திட்டுவாரோன்னு திட்டு VERB Tense=Fut
சொல்றத சொல் VERB Case=Acc|VerbForm=Ger
வீட்ல வீடு NOUN Case=Loc
எடத்துல இடம் NOUN Case=Loc
ஊர்லேர்ந்து ஊர் NOUN Case=Abl
பணத்த பணம் NOUN Case=Acc
டாக்டர்கிட்ட டாக்டர் NOUN Case=Loc
பசங்களுக்கு பையன் NOUN Case=Dat|Number=Plur
என்னால நான் PRON Case=Ins
என்னோடது நான் PRON Case=Gen
அவங்களுக்கு அவர் PRON Case=Dat|Number=Plur
எதுக்குடா எது PRON Case=Dat
கண்டிப்பா கண்டிப்பு ADV _
ரெண்டு இரண்டு NUM NumType=Card
ஊர்லேருந்து ஊர் NOUN Case=Abl
தோட்டத்துலருந்து தோட்டம் NOUN Case=Abl
அம்மாகிட்டேருந்து அம்மா NOUN Case=Abl
எங்கிட்டேருந்து நான் PRON Case=Abl
நேத்துலேருந்து நேற்று ADV _
எப்பலேருந்து எப்போது ADV _
எடுத்துட்டுப் எடு VERB VerbForm=Conv
தைரியமாப் தைரியம் ADV _
இன்னைக்குப் இன்று ADV _
பொண்ணுக்குப் பெண் NOUN Case=Dat
வந்தாதான் வா VERB Mood=Cnd
உங்ககிட்டதானே நீங்கள் PRON Case=Loc
வயித்துலதான் வயிறு NOUN Case=Loc
ஆத்துலதான் ஆறு NOUN Case=Loc
எழுதினியாமே எழுது VERB Person=2|Tense=Past
பாரேன் பார் VERB Mood=Imp
அறுபதுன்னு அறுபது NUM NumType=Card
பொய்யின்னு பொய் NOUN Case=Nom
எனக்கென்னவோ நான் PRON Case=Dat
என்னைய நான் PRON Case=Acc
குடைய குடை NOUN Case=Acc
கடைய கடை NOUN Case=Acc
வரலன்னா வா VERB Mood=Cnd|Polarity=Neg
மாட்டிக்கிச்சு மாட்டு VERB Tense=Past|Gender=Neut
பொறந்துச்சு பிற VERB Tense=Past
நல்லா நன்றாக ADV _
அச்சச்சோ அச்சச்சோ INTJ _
டபாய்ச்சுட்டான் டபாய் VERB Tense=Past|Gender=Masc
ஜோசப்கிட்ட ஜோசப் PROPN Case=Loc
""")


@pytest.mark.parametrize(("word", "lemma", "upos", "feats"), SPOKEN)
def test_a_spoken_form_has_its_written_lemma(tamil, word, lemma, upos, feats):
    found = tamil.analyze(word)[0]
    assert (found.lemma, found.upos) == (lemma, upos)
    assert has(found.feats, feats)
    assert has(found.feats, "Style=Coll")


@pytest.mark.parametrize("word", ["வந்தேன்", "வீட்டில்", "படித்த", "மர", "ரூபா", "த", "பேருவல"])
def test_a_written_form_is_not_colloquial(tamil, word):
    assert "Style" not in tamil.analyze(word)[0].feats


@pytest.mark.parametrize("word", ["மரங்களுக்கு", "செய்திருந்தது", "கடையிலிருந்து", "மீனே"])
def test_a_written_form_has_no_spoken_twin(tamil, word):
    assert not [found for found in tamil.analyze(word) if "Style" in found.feats]


@pytest.mark.parametrize(
    ("sentence", "tags"),
    [
        ("நீ எங்க இருக்க?", "PRON ADV VERB PUNCT"),
        ("எங்க வீடு பெருசு.", "PRON NOUN NOUN PUNCT"),
        ("மேசை மேல புக் இருக்கு.", "NOUN ADP NOUN VERB PUNCT"),
        ("மேல போ.", "ADV VERB PUNCT"),
        ("கோயில் முன்னால நில்லு.", "NOUN ADP VERB PUNCT"),
        ("குழந்தை மாதிரி அழுறான்.", "NOUN ADP VERB PUNCT"),
        ("இந்த மாதிரி வேணும்.", "DET NOUN VERB PUNCT"),
        ("வானம் தெளிவாக இருந்தது.", "NOUN ADV VERB PUNCT"),
        ("நன்றி, போய் வருகிறேன்.", "INTJ PUNCT VERB AUX PUNCT"),
        ("எனக்கு பயமா இருக்கு.", "PRON ADV VERB PUNCT"),
        ("இது மரமா?", "PRON NOUN PUNCT"),
        ("அவன பத்தி தெரியல.", "PRON ADP VERB PUNCT"),
        ("மீட்டிங் லேட்டா முடிஞ்சுது.", "NOUN ADV VERB PUNCT"),
    ],
)
def test_context_chooses_the_reading(tamil, sentence, tags):
    assert [word.upos for word in tamil(sentence)[0].words] == tags.split()


def test_a_spoken_accusative_is_no_stem_before_a_verb(tamil):
    assert tamil("பால குடிச்சேன்.")[0].words[0].lemma == "பால்"


@pytest.mark.parametrize("sentence", ["வந்தான் என்பது உண்மை.", "வந்தான் என்பதை அறிவேன்."])
def test_a_quotative_noun_is_in_no_group(tamil, sentence):
    grouped = [word.text for group in tamil(sentence)[0].groups for word in group.words]
    assert "வந்தான்" in grouped
    assert sentence.split()[1] not in grouped


@pytest.mark.parametrize(
    ("sentence", "upos"),
    [("அரசுக்கான திட்டம்", "ADP"), ("மக்களுக்காக வந்தார்", "ADP"), ("ஆசிரியராக இருந்தார்", "PART")],
)
def test_a_piece_after_a_dative_is_a_postposition(sentence, upos):
    splitting = padam.load("ta", model="rules", split_words=True)
    assert splitting(sentence)[0].words[1].upos == upos


NAMES = table("""
கார்த்திகா கார்த்திகா Case=Nom|Gender=Fem
கார்த்திகாவுக்கு கார்த்திகா Case=Dat
அமுதா அமுதா Case=Nom
கருப்பையா கருப்பையா Case=Nom
சுக்ரீவனை சுக்ரீவன் Case=Acc
ஜாம்பவதனை ஜாம்பவதன் Case=Acc
""")


@pytest.mark.parametrize(("word", "lemma", "feats"), NAMES)
def test_a_name_that_looks_inflected_or_is(tamil, word, lemma, feats):
    found = tamil.analyze(word)[0]
    assert (found.lemma, found.upos) == (lemma, "PROPN")
    assert has(found.feats, feats)


GENERATED = table("""
ஷாம்பு Case=Acc|Number=Sing ஷாம்புவை
டோஃபு Case=Acc|Number=Sing டோஃபுவை
பாம்பு Case=Acc|Number=Sing பாம்பை
வீடு Case=Loc|Number=Sing|Style=Coll வீட்ல
மரம் N;LOC;SG;COL மரத்துல
நான் Case=Ins|Style=Coll என்னால
நீங்கள் Case=Nom|Style=Coll நீங்க
படி Tense=Past|Person=2|Number=Plur|Style=Coll படிச்சீங்க
வா Tense=Pres|Person=1|Number=Sing|Style=Coll வர்றேன்
வா Tense=Past|Person=1|Number=Sing|Style=Coll வந்தேன்
போ Mood=Nec|Style=Coll போகணும்
பார் Aspect=Prog|Tense=Pres|Person=1|Number=Sing|Style=Coll பாத்துக்கிட்டிருக்கேன்
""")


@pytest.mark.parametrize(("lemma", "feats", "form"), GENERATED)
def test_the_usual_form_comes_first(tamil, lemma, feats, form):
    assert tamil.generate(lemma, feats)[0] == form


def test_spoken_forms_are_generated_only_on_request(tamil):
    assert tamil.generate("வீடு", "Case=Loc|Number=Sing") == ["வீட்டில்"]
    assert tamil.generate("மரம்", "Case=Nom|Number=Plur|Style=Coll") == ["மரங்க"]
    assert not [form for form in tamil.paradigm("வா") if "Style" in form.feats]


@pytest.mark.parametrize("lemma", ["வா", "போ", "படி", "கேள்", "செய்", "மரம்", "வீடு", "அவன்"])
def test_spoken_forms_analyse_back(tamil, lemma):
    forms = {form.text for form in tamil.paradigm(lemma, "Style=Coll")}
    assert len(forms) > 5
    assert not [f for f in forms if lemma not in {found.lemma for found in tamil.analyze(f)}]


@pytest.mark.parametrize("word", ["மரப்பெட்டி", "பூனைமேசையில்", "பூனைமேசையாக", "பூனைமேசையா"])
def test_a_compound_of_any_two_nouns_says_so(tamil, word):
    assert {found.word_class for found in tamil.analyze(word)} == {"noun.compound"}


@pytest.mark.parametrize("word", ["பெட்டி", "டீக்கடையில்", "அழகாக"])
def test_a_listed_word_is_no_such_compound(tamil, word):
    assert tamil.analyze(word)[0].word_class != "noun.compound"
