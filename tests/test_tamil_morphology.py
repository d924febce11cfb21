"""The Tamil analyser and generator."""

import random
from pathlib import Path

import pytest

from padam.base.errors import PadamError
from padam.base.features import parse_features
from padam.files.rows import Row
from padam.grammar import grammar
from padam.morphology.analysis import Analyser

LEXICON = Path(__file__).parents[1] / "grammars" / "padam_grammars" / "tamil" / "lexicon"


def table(text):
    return [line.split() for line in text.strip().splitlines()]


@pytest.fixture(scope="module")
def tamil():
    return grammar("ta")


@pytest.fixture(scope="module")
def analyser(tamil):
    return Analyser(tamil)


def check(found, lemma, upos, morphemes, feats):
    assert (found.lemma, found.upos, found.morphemes) == (lemma, upos, morphemes)
    assert parse_features(found.feats).items() >= parse_features(feats).items()


BEST = table("""
மரத்தில் மரம் NOUN மரம்+அத்து+இல் Case=Loc|Number=Sing
மரங்களுக்கு மரம் NOUN மரம்+கள்+கு Case=Dat|Number=Plur
மரத்திற்கு மரம் NOUN மரம்+அத்து+இன்+கு Case=Dat
வீட்டிலிருந்து வீடு NOUN வீடு+இல்+இருந்து Case=Abl
ஆற்றில் ஆறு NOUN ஆறு+இல் Case=Loc
பந்தை பந்து NOUN பந்து+ஐ Case=Acc
பசுவை பசு NOUN பசு+ஐ Case=Acc
பசுக்கள் பசு NOUN பசு+கள் Number=Plur
கிளிக்கு கிளி NOUN கிளி+கு Case=Dat
கிளியோடு கிளி NOUN கிளி+ஓடு Case=Com
கண்ணை கண் NOUN கண்+ஐ Case=Acc
கற்கள் கல் NOUN கல்+கள் Number=Plur
நாட்கள் நாள் NOUN நாள்+கள் Number=Plur
தாய்க்காக தாய் NOUN தாய்+கு+ஆக Case=Ben|Gender=Fem
மரத்தைப்பற்றி மரம் NOUN மரம்+அத்து+ஐ+பற்றி Case=Acc
வீட்டில்தானா வீடு NOUN வீடு+இல்+தான்+ஆ Case=Loc
அழகான அழகு ADJ அழகு+ஆன _
வேகமாக வேகம் ADV வேகம்+ஆக _
நல்லவளுக்கு நல்ல NOUN நல்ல+அவள்+கு Case=Dat|Gender=Fem
அவனைப் அவன் PRON அவன்+ஐ Case=Acc
எனக்கு நான் PRON நான்+கு Case=Dat|Person=1
உங்களிடம் நீங்கள் PRON நீங்கள்+இடம் Case=Loc|Person=2
அதற்கு அது PRON அது+அன்+கு Case=Dat
அதுவும் அது PRON அது+உம் Case=Nom
செய்தான் செய் VERB செய்+த்+ஆன் Tense=Past|Gender=Masc
ஆண்டார்கள் ஆள் VERB ஆள்+ந்த்+ஆர்கள் Tense=Past|Number=Plur
சென்றேன் செல் VERB செல்+ந்த்+ஏன் Tense=Past|Person=1
ஓடினாள் ஓடு VERB ஓடு+இன்+ஆள் Tense=Past|Gender=Fem
போட்டோம் போடு VERB போடு+த்+ஓம் Tense=Past
உண்பான் உண் VERB உண்+ப்+ஆன் Tense=Fut
தின்றாய் தின் VERB தின்+த்+ஆய் Person=2
கேட்கிறார் கேள் VERB கேள்+கிற்+ஆர் Tense=Pres|Polite=Form
விற்றான் வில் VERB வில்+த்த்+ஆன் Tense=Past
படித்தான் படி VERB படி+த்த்+ஆன் Tense=Past
நடக்கின்றன நட VERB நட+கின்ற்+அன Gender=Neut|Number=Plur
வந்தான் வா VERB வா+ந்த்+ஆன் Tense=Past
தருவேன் தா VERB தா+வ்+ஏன் Tense=Fut
போனான் போ VERB போ+இன்+ஆன் Tense=Past
சொன்னார் சொல் VERB சொல்+இன்+ஆர் Tense=Past
கண்டேன் காண் VERB காண்+த்+ஏன் Tense=Past
நின்றான் நில் VERB நில்+ந்த்+ஆன் Tense=Past
செத்தான் சா VERB சா+த்த்+ஆன் Tense=Past
வரவில்லை வா VERB வா+அ+இல்லை Polarity=Neg
வரமாட்டேன் வா VERB வா+அ+மாட்டு+ஏன் Polarity=Neg|Tense=Fut
வாருங்கள் வா VERB வா+உங்கள் Mood=Imp|Number=Plur
போகாதே போ VERB போ+ஆதே Mood=Imp|Polarity=Neg
படிக்காமல் படி VERB படி+க்க்+ஆமல் Polarity=Neg|VerbForm=Conv
படித்தால் படி VERB படி+த்த்+ஆல் Mood=Cnd
படித்த படி VERB படி+த்த்+அ Tense=Past|VerbForm=Part
படிப்பதற்கு படி VERB படி+ப்ப்+அது+அன்+கு Case=Dat|VerbForm=Ger
வருபவர் வா NOUN வா+ப்+அவர் Tense=Fut|VerbForm=Part
படித்துக்கொண்டிருந்தார்கள் படி VERB படி+த்த்+உ+கொண்டிரு+ந்த்+ஆர்கள் Aspect=Prog|Tense=Past
எழுதப்பட்டிருக்கிறது எழுது VERB எழுது+அ+படு+த்+உ+இரு+கிற்+அது Aspect=Perf|Voice=Pass
ஆய்வுத்துறையின் ஆய்வுத்துறை NOUN ஆய்வு+துறை+இன் Case=Gen
மரப்பெட்டி மரப்பெட்டி NOUN மரம்+பெட்டி Case=Nom
மரஞ்செடி மரஞ்செடி NOUN மரம்+செடி Case=Nom
பொற்காசு பொற்காசு NOUN பொன்+காசு Case=Nom
முட்செடி முட்செடி NOUN முள்+செடி Case=Nom
கேளாமல் கேள் VERB கேள்+ஆமல் Polarity=Neg|VerbForm=Conv
இருக்காங்க இரு VERB இரு+கிற்+ஆர்கள் Tense=Pres|Number=Plur
அதைத்தான் அது PRON அது+ஐ+தான் Case=Acc
இச்சட்டம் சட்டம் NOUN இ+சட்டம் Case=Nom
இருபத்தைந்து இருபத்தைந்து NUM இருபத்து+ஐந்து NumType=Card
மூன்றாவது மூன்று ADJ மூன்று+ஆவது NumType=Ord
""")


@pytest.mark.parametrize("row", BEST, ids=lambda row: row[0])
def test_the_best_analysis(analyser, row):
    found = analyser.analyze(row[0])[0]
    check(found, *row[1:])
    assert found.source == "lexicon"


GUESSED = table("""
ஸ்வெட்லானாவுக்கு ஸ்வெட்லானா PROPN ஸ்வெட்லானா+கு Case=Dat
குவாண்டத்தில் குவாண்டம் NOUN குவாண்டம்+அத்து+இல் Case=Loc
கூகுளிக்கிறார்கள் கூகுளி VERB கூகுளி+கிற்+ஆர்கள் Tense=Pres
மொரிட்டானியா மொரிட்டானியா PROPN மொரிட்டானியா Case=Nom
துர்க்மெனிஸ்தான் துர்க்மெனிஸ்தான் PROPN துர்க்மெனிஸ்தான் Case=Nom
ஜிங்கலப்பேட்டை ஜிங்கலப்பேட்டை PROPN ஜிங்கலப்பேட்டை Case=Nom
1,000-த்தில் 1,000 NUM 1,000+அத்து+இல் Case=Loc
2010-ல் 2010 NUM 2010+இல் Case=Loc
2010இல் 2010 NUM 2010+இல் Case=Loc
10:30க்கு 10:30 NUM 10:30+கு Case=Dat
78வது 78 ADJ 78+ஆவது NumType=Ord
5-ம் 5 ADJ 5+ஆம் NumType=Ord
IBM-இன் IBM PROPN IBM+இன் Case=Gen
ஐ.நா.வின் ஐ.நா. PROPN ஐ.நா.+இன் Case=Gen
எம்.பி.க்கள் எம்.பி. PROPN எம்.பி.+கள் Number=Plur
""")


@pytest.mark.parametrize("row", GUESSED, ids=lambda row: row[0])
def test_the_best_guess(tamil, analyser, row):
    assert tamil["guess"].paths(row[0])
    check(analyser.analyze(row[0])[0], *row[1:])


PIECES = table("""
துறைகளைய் துறை NOUN துறை+கள்+ஐ Case=Acc
எழுதிய் எழுது VERB எழுது+இ VerbForm=Conv
நடந்த் நட VERB நட+ந்த்+உ VerbForm=Conv
ப்பட்ட் படு AUX படு+த்+உ Voice=Pass
உம் உம் PART உம் _
இப் இந்த DET இந்த PronType=Dem
""")


@pytest.mark.parametrize("row", PIECES, ids=lambda row: row[0])
def test_pieces_of_a_split_word(analyser, row):
    check(analyser.analyze(row[0], piece=True)[0], *row[1:])


@pytest.mark.parametrize("word", ["மரமை", "கிளிவை", "வீடில்", "வாந்தான்", "ஓடுத்தான்", "அவன்ப்"])
def test_wrong_sandhi_is_no_word(analyser, word):
    assert not analyser.knows(word)


@pytest.mark.parametrize(
    ("typed", "normal"),
    [
        ("க\u0bc6\u0bbeடு", "க\u0bcaடு"),
        ("ப\u0bbe\u0bc7", "ப\u0bcb"),
        ("\u0b92\u0bd7வை", "\u0b94வை"),
        ("அவன்\u200c", "அவன்"),
        ("அவா் சாி", "அவர் சரி"),
        ("ஶ்ரீ", "ஸ்ரீ"),
        ("கல்் [1] 👨\u200d👩 C:\\x", "கல் [1] 👨\u200d👩 C:\\x"),
    ],
)
def test_one_spelling(tamil, typed, normal):
    assert tamil["normalize"].best(typed) == tamil["normalize"].best(normal) == normal


GENERATED = table("""
மரம் Case=Dat|Number=Sing மரத்துக்கு
வீடு Case=Loc|Number=Sing வீட்டில்
அரசன் Case=Loc|Number=Sing அரசனிடம்
அரசன் Case=Nom|Number=Plur அரசர்கள்
நான் Case=Acc என்னை
படி Gender=Masc|Tense=Past|VerbForm=Fin படித்தான்
போ Gender=Neut|Number=Sing|Polarity=Pos|Tense=Fut|VerbForm=Fin போகும்
சொல் Polarity=Pos|VerbForm=Conv சொல்லி
கொள் VerbForm=Inf கொள்ள
செய் Gender=Fem|Tense=Pres|Voice=Pass செய்யப்படுகிறாள்
வா Aspect=Prog|Gender=Masc|Tense=Past வந்துகொண்டிருந்தான்
""")


@pytest.mark.parametrize(("lemma", "feats", "form"), GENERATED)
def test_the_usual_form_comes_first(tamil, lemma, feats, form):
    cells = (cell.split("\t") for cell, _ in tamil["inflect"].paths(lemma))
    wanted = parse_features(feats).items()
    assert next(made for made, _, has in cells if parse_features(has).items() >= wanted) == form


def lemmas(name):
    lines = (LEXICON / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    return [line.split("\t")[0] for line in lines if not line.startswith("#")]


@pytest.mark.parametrize("name", ["nouns", "verbs", "adjectives", "adverbs", "names"])
def test_generated_forms_analyse_back(tamil, analyser, name):
    chance = random.Random(6)
    for lemma in [*chance.sample(lemmas(name), 60), "வா", "போ", "ஆகு", "சா", "நான்", "அது"]:
        cells = [cell.split("\t") for cell, _ in tamil["inflect"].paths(lemma)]
        assert cells, lemma
        for form, upos, feats in chance.sample(cells, min(len(cells), 40)):
            analyses = {found[:3] for found in analyser.analyze(form, guess=False)}
            assert (lemma, upos, feats) in analyses, form
            reading = f"{lemma}\t{upos}\t{feats}"
            assert reading in dict(tamil["analyze"].paths(form))
            assert form in dict(tamil["generate"].paths(reading))


def test_an_unlisted_lemma_inflects(tamil):
    forms = {cell.split("\t")[0] for cell, _ in tamil["inflect_guess"].paths("ஜிங்கலம்")}
    assert forms >= {"ஜிங்கலத்தை", "ஜிங்கலங்கள்"}


def test_endings_and_unimorph(tamil):
    accusative = "ம்\tத்தை\tNOUN\tCase=Acc|Gender=Neut|Number=Sing|Person=3"
    assert accusative in dict(tamil["endings"].paths("மரம்"))
    assert tamil["unimorph"].best("PST") == "_\tTense=Past"


@pytest.mark.parametrize("word", ["படித்து" + "க்கொண்டிருந்து" * 200, "மரம்" * 500, "அ" * 2000])
def test_a_very_long_word_has_few_analyses(tamil, word):
    assert not tamil["parse"].paths(word)
    assert len(tamil["guess"].paths(word)) < 100


def test_a_users_words():
    pynini = pytest.importorskip("pynini")
    from padam_grammars.tamil.morphology import compile_lexicon

    members = compile_lexicon([Row("mine.tsv", 1, ("ஜூனோ", "பசு", "woman-name", ""))], "learned")
    feats = "Case=Acc|Gender=Fem|Number=Sing|Person=3"
    records = set((pynini.accep("ஜூனோவை") @ members["parse"]).paths().ostrings())
    assert records == {f"ஜூனோ(+ஐ)\tPROPN\t{feats}\tname.person\tlearned"}
    cells = set((pynini.accep("ஜூனோ") @ members["inflect"]).paths().ostrings())
    assert f"ஜூனோவை\tPROPN\t{feats}" in cells
    with pytest.raises(PadamError, match=r"mine.tsv:2: .* does not fit paradigm மரம்"):
        compile_lexicon([Row("mine.tsv", 2, ("கிளி", "மரம்", "", ""))], "lexicon")
