"""The Hindi analyser: paradigms, word formation, spellings, guesses and the lexicon's checks."""

import random
import unicodedata
from pathlib import Path

import pytest

from padam.base.errors import PadamError
from padam.base.features import parse_features
from padam.grammar import grammar
from padam.morphology.analysis import Analyser

HINDI = Path(__file__).parents[1] / "grammars" / "padam_grammars" / "hindi"
TABLES = ("nouns", "verbs", "adjectives", "adverbs", "names")


def table(text):
    return [line.split() for line in text.strip().splitlines()]


def lemmas(name):
    lines = (HINDI / "lexicon" / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    return [line.split("\t")[0] for line in lines]


@pytest.fixture(scope="module")
def hindi():
    return grammar("hi")


@pytest.fixture(scope="module")
def analyser(hindi):
    return Analyser(hindi)


def has(analyses, lemma, upos, feats):
    wanted = parse_features(feats).items()
    return any(
        (found.lemma, found.upos) == (lemma, upos) and parse_features(found.feats).items() >= wanted
        for found in analyses
    )


# Gender, then the direct and oblique singular, and the direct and oblique plural.
NOUNS = table("""
Masc घोड़ा घोड़े घोड़े घोड़ों
Masc किराया किराए किराए किरायों
Masc कुआँ कुएँ कुएँ कुओं
Masc मकान मकान मकान मकानों
Masc पिता पिता पिता पिताओं
Masc हाथी हाथी हाथी हाथियों
Masc भाई भाई भाई भाइयों
Masc मुनि मुनि मुनि मुनियों
Masc साधु साधु साधु साधुओं
Masc डाकू डाकू डाकू डाकुओं
Masc रेडियो रेडियो रेडियो रेडियो
Fem मछली मछली मछलियाँ मछलियों
Fem मिठाई मिठाई मिठाइयाँ मिठाइयों
Fem गुड़िया गुड़िया गुड़ियाँ गुड़ियों
Fem जाति जाति जातियाँ जातियों
Fem रात रात रातें रातों
Fem माला माला मालाएँ मालाओं
Fem धातु धातु धातुएँ धातुओं
Fem बहू बहू बहुएँ बहुओं
Fem माँ माँ माएँ माओं
Fem लौ लौ लौ लौ
""")


@pytest.mark.parametrize("row", NOUNS, ids=lambda row: row[1])
def test_a_noun_has_its_four_forms(analyser, row):
    gender, *forms = row
    cells = [(number, case) for number in ("Sing", "Plur") for case in ("Nom", "Acc")]
    for form, (number, case) in zip(forms, cells, strict=True):
        feats = f"Case={case}|Gender={gender}|Number={number}"
        assert has(analyser.analyze(form, guess=False), forms[0], "NOUN", feats), form


FORMS = table("""
बेटे बेटा NOUN Case=Voc|Number=Sing
भाइयो भाई NOUN Case=Voc|Number=Plur
लोगों लोग NOUN Case=Acc|Number=Plur
काले काला ADJ Case=Acc|Gender=Masc|Number=Sing
काली काला ADJ Gender=Fem|Number=Plur
नई नया ADJ Gender=Fem
बाएँ बायाँ ADJ Case=Acc|Gender=Masc
पाँचवीं पाँचवाँ ADJ Gender=Fem
21वें 21वाँ ADJ Case=Acc|Gender=Masc
चलता चलना VERB Aspect=Imp|Gender=Masc|Number=Sing
चलीं चलना VERB Aspect=Perf|Gender=Fem|Number=Plur
चलूँ चलना VERB Mood=Sub|Person=1
चलोगी चलना VERB Gender=Fem|Person=2|Tense=Fut
चलिए चलना VERB Mood=Imp|Polite=Form
चलकर चलना VERB VerbForm=Conv
चलने चलना VERB Case=Acc|VerbForm=Inf
खाया खाना VERB Aspect=Perf|Gender=Masc
सोएँगे सोना VERB Number=Plur|Tense=Fut
पिया पीना VERB Aspect=Perf|Gender=Masc
छुआ छूना VERB Aspect=Perf|Gender=Masc
""")
# Each irregular verb: its four perfectives, a future and an imperative.
IRREGULAR = table("""
करना किया किए की कीं करूँगा कीजिए
देना दिया दिए दी दीं दूँगा दीजिए
लेना लिया लिए ली लीं लूँगा लीजिए
पीना पिया पिए पी पीं पियूँगा पीजिए
जाना गया गए गई गईं जाऊँगा जाइए
होना हुआ हुए हुई हुईं होऊँगा होइए
""")
IRREGULAR_CELLS = [
    *(f"Aspect=Perf|Gender={g}|Number={n}" for g in ("Masc", "Fem") for n in ("Sing", "Plur")),
    "Person=1|Tense=Fut",
    "Mood=Imp|Polite=Form",
]
CLOSED = table("""
हूँ है AUX Person=1|Tense=Pres
हो है AUX Person=2|Tense=Pres
थीं था AUX Gender=Fem|Number=Plur|Tense=Past
चाहिए चाहिए AUX _
की का ADP Gender=Fem
बावजूद बावजूद ADP _
दोनों दो NUM Number=Plur
उनतालीस उनतालीस NUM _
लेकिन लेकिन CCONJ _
क्योंकि क्योंकि SCONJ _
मत मत PART _
अरे अरे INTJ _
""")


@pytest.mark.parametrize(("form", "lemma", "upos", "feats"), FORMS + CLOSED)
def test_a_listed_form(analyser, form, lemma, upos, feats):
    assert has(analyser.analyze(form, guess=False), lemma, upos, feats)


@pytest.mark.parametrize("row", IRREGULAR, ids=lambda row: row[0])
def test_an_irregular_verb(analyser, row):
    lemma, *forms = row
    for form, feats in zip(forms, IRREGULAR_CELLS, strict=True):
        assert has(analyser.analyze(form, guess=False), lemma, "VERB", feats), form


@pytest.mark.parametrize("word", ["देया", "लेया", "होया", "घोड़ाओं", "मछलीं", "मकानें", "मकानो"])
def test_a_form_from_the_wrong_paradigm_is_not_generated(hindi, word):
    made = {
        cell.split("\t")[0]
        for lemma in ("देना", "लेना", "होना", "घोड़ा", "मछली", "मकान")
        for cell, _ in hindi["inflect"].paths(lemma)
    }
    assert {"दिया", "घोड़ों", "मकानों"} <= made
    assert word not in made


# The lemma, its number and person, and its oblique, dative, ergative, possessive and other forms.
PRONOUNS = table("""
मैं Sing 1 मुझ मुझे मैंने मेरा मुझसे मुझको मुझी
हम Plur 1 हम हमें हमने हमारी हमपर
तू Sing 2 तुझ तुझे तूने तेरे तुझमें
तुम Plur 2 तुम तुम्हें तुमने तुम्हारा तुमसे तुम्हीं
आप Sing 2 आप आपको आपने आपकी आपसे
यह Sing 3 इस इसे इसने इसका इसमें इसी
यह Plur 3 इन इन्हें इन्होंने इनके इनसे इन्हींको
वह Sing 3 उस उसे उसने उसकी उसपर उसीने
वह Plur 3 उन उन्हें उन्होंने उनकी उनमें उन्हीं
जो Sing 3 जिस जिसे जिसने जिसकी जिससे
जो Plur 3 जिन जिन्हें जिन्होंने जिनका जिनमें
कौन Sing 3 किस किसे किसने किसका किससे
कौन Plur 3 किन किन्हें किन्होंने किनका
कोई Sing 3 किसी किसीको किसीने किसीका
""")


@pytest.mark.parametrize("row", PRONOUNS, ids=lambda row: row[3])
def test_a_pronoun_with_its_fused_postpositions(analyser, row):
    lemma, number, person, *forms = row
    for form in forms:
        feats = f"Case=Acc|Number={number}|Person={person}"
        assert has(analyser.analyze(form, guess=False), lemma, "PRON", feats), form


MORPHEMES = table("""
मछलियाँ मछली NOUN मछल+ियाँ
चलूँगी चलना VERB चल+ूँ+गी
उन्होंने वह PRON उन्हों+ने
बनवाया बनवाना VERB बन+वा+या
नचवाया नचवाना VERB नच+वा+या
दूधवाले दूधवाला NOUN दूध+वाल+े
जानेवाली जानेवाला ADJ जा+ने+वाल+ी
असफल असफल ADJ अ+सफल
बेघर बेघर ADJ बे+घर
उपसचिव उपसचिव NOUN उप+सचिव
सुंदरता सुंदरता NOUN सुंदर+ता
पागलपन पागलपन NOUN पागल+पन
दोस्ती दोस्ती NOUN दोस्त+ी
ऐतिहासिक ऐतिहासिक ADJ ऐतिहास+िक
माता-पिता माता-पिता NOUN माता-+पिता
धीरे-धीरे धीरे-धीरे ADV धीरे-+धीरे
चाय-वाय चाय NOUN चाय+वाय
सवालात सवाल NOUN सवाल+ात
टीचर्स टीचर NOUN टीचर+्स
बड़ों बड़ा NOUN बड़+ों
""")


@pytest.mark.parametrize(("word", "lemma", "upos", "morphemes"), MORPHEMES)
def test_the_best_analysis_shows_the_morphemes(analyser, word, lemma, upos, morphemes):
    best = analyser.analyze(word)[0]
    assert (best.lemma, best.upos, best.morphemes, best.source) == (
        (lemma, upos, morphemes, "lexicon")
    )


UNLISTED_DERIVATIVES = table("""
अमरूदवालों अमरूदवाला NOUN
बेकंबल बेकंबल ADJ
खुरदरापन खुरदरापन NOUN
ठिठकनेवाले ठिठकनेवाला ADJ
रटवाएगी रटवाना VERB
""")


@pytest.mark.parametrize(("word", "lemma", "upos"), UNLISTED_DERIVATIVES)
def test_word_formation_is_productive(analyser, word, lemma, upos):
    assert not any(lemma in lemmas(name) for name in TABLES)
    assert has(analyser.analyze(word, guess=False), lemma, upos, "_")


def test_a_listed_word_is_not_taken_apart(analyser):
    assert {found.morphemes for found in analyser.analyze("असर")} == {"असर"}
    assert analyser.analyze("बकरी")[0].morphemes == "बकरी"


SPELLINGS = [
    ("दु:खी", "दुःखी"),
    ("स्\u200dथिति", "स्थिति"),
    ("ल\u095cका", "लड\u093cका"),
    ("जरूर", "ज़रूर"),
    ("हिन्दी", "हिंदी"),
    ("सम्बन्ध", "संबंध"),
    ("हूं", "हूँ"),
    ("गयी", "गई"),
    ("लिये", "लिए"),
    ("नदियां", "नदियाँ"),
    ("अ\u093eदमी", "आदमी"),
    ("अ\u093e\u0948रत", "औरत"),
    ("म\u0902\u0947", "में"),
    ("है\u0902\u0902", "हैं"),
]
SLIPS = table("""
फ़िर फिर
भाईयों भाइयों
जरुरी ज़रूरी
वर्षो वर्षों
आँखे आँखें
लाईन लाइन
नही नहीं
उन्होने उन्होंने
""")


@pytest.mark.parametrize(("typed", "standard"), SPELLINGS + SLIPS)
def test_every_spelling_has_the_same_analyses(analyser, typed, standard):
    expected = [found[:5] for found in analyser.analyze(standard, guess=False)]
    assert expected
    assert {found[:5] for found in analyser.analyze(typed, guess=False)} == set(expected)


@pytest.mark.parametrize(("typed", "standard"), SPELLINGS)
def test_normalize_writes_one_spelling(hindi, typed, standard):
    for line in (f"[1] {typed}, ok", f"[1] {standard}, ok"):
        assert hindi["normalize"].best(line) == f"[1] {standard}, ok"


@pytest.mark.parametrize(
    "line",
    ["पता: दिल्ली", "राज और राज़", "नही", "डॉक्टर ऑफ़िस", "C:\\नया 👨\u200d👩 https://example.org/a_b"],
)
def test_normalize_leaves_alone_what_it_cannot_be_sure_of(hindi, line):
    assert hindi["normalize"].best(line) == line


def test_a_word_as_typed_comes_before_one_that_lost_a_mark(analyser):
    assert analyser.analyze("राज")[0].lemma == "राज"
    assert "राज़" in {found.lemma for found in analyser.analyze("राज")}
    assert {found.lemma for found in analyser.analyze("सज़ा")} == {"सज़ा"}


GUESSES = table("""
रामपुरिया रामपुरिया PROPN _
टिमकपुर टिमकपुर PROPN _
बीएसएनएलयू बीएसएनएलयू PROPN _
झिंगलियाँ झिंगली NOUN Gender=Fem|Number=Plur
झिंगलों झिंगल NOUN Case=Acc|Number=Plur
झिंगलाएगी झिंगलाना VERB Gender=Fem|Tense=Fut
झिंगलाहट झिंगलाहट NOUN Gender=Fem
झिंगलात्मक झिंगलात्मक ADJ _
झिंगलपूर्वक झिंगलपूर्वक ADV _
""")


@pytest.mark.parametrize(("word", "lemma", "upos", "feats"), GUESSES)
def test_the_best_guess(analyser, word, lemma, upos, feats):
    guesses = analyser.analyze(word)
    assert has(guesses[:1], lemma, upos, feats)
    assert {found.source for found in guesses} == {"guess"}
    assert not analyser.analyze(word, guess=False)


def test_any_word_gets_a_few_guesses_and_its_stem_gains_no_mark(hindi):
    chance = random.Random(2)
    endings = ["", "ों", "ियाँ", "ियां", "ाए", "ाये", "ता", "ेगी", "ाना", "कर", "िक", "बाज"]
    for _ in range(500):
        syllables = (chance.choice("कगजडफरमयन") + chance.choice(["", *"ािीुें"]) for _ in range(9))
        stem = "".join(syllables) + "ल"
        records = hindi["guess"].paths(stem + chance.choice(endings))
        assert 1 <= len(records) <= 10
        assert all(record.startswith(stem[:-1]) for record, _ in records)


def test_the_lexicon_is_large_and_in_the_spelling_that_parse_reads(analyser):
    listed = [lemma for name in TABLES for lemma in lemmas(name)]
    assert len(listed) >= 8000
    assert [lemma for lemma in listed if analyser.spell(lemma) != lemma] == []
    assert all(unicodedata.is_normalized("NFC", lemma) for lemma in listed)


@pytest.mark.parametrize("name", TABLES)
def test_a_root_is_a_lemma_of_itself(analyser, name):
    for lemma in random.Random(3).sample(lemmas(name), 300):
        assert lemma in {found.lemma for found in analyser.analyze(lemma, guess=False)}


def test_members_work_with_pynini_alone():
    pynini = pytest.importorskip("pynini")
    from archives import installed

    def best(key, text):
        return pynini.shortestpath(pynini.escape(text) @ installed("hi", key)).string()

    reading = "लड़की\tNOUN\tCase=Nom|Gender=Fem|Number=Plur|Person=3"
    assert best("analyze", "लड़कियाँ") == best("analyze", "ल\u095cकियां") == reading
    assert best("generate", reading) == "लड़कियाँ"
    assert best("normalize", "हिन्दी जरूर [1]") == "हिंदी ज़रूर [1]"


BAD_ROWS = [
    ("मछली\tनदी", "duplicate of line 2: 'मछली' in paradigm नदी"),
    ("तितली\tनदि", "unknown paradigm 'नदि'"),
    ("मकान\tनदी", "'मकान' does not fit paradigm नदी, whose lemmas end in ी or ई"),
    ("पढ़ाना\tचलना", "whose lemmas end in a consonant + ना"),
    ("तितली\tनदी\tanimol", "unknown meaning 'animol'"),
    ("तितली\tनदी\tanimal\t-1", "the weight '-1' is not a number of 0 or more"),
    ("नई तितली\tनदी", "is not one word"),
    ("तितली", "expected 4 columns, found 1"),
]


@pytest.mark.parametrize(("row", "cause"), BAD_ROWS)
def test_a_bad_row_is_reported_with_its_file_and_line(tmp_path, row, cause):
    pytest.importorskip("pynini")
    from padam_grammars.hindi.morphology.roots import entries
    from padam_grammars.lexicon import read_lexicon

    (tmp_path / "nouns.tsv").write_text(f"# Fish.\nमछली\tनदी\n\n{row}\n", encoding="utf-8")
    with pytest.raises(PadamError) as raised:
        entries(read_lexicon(tmp_path))
    assert str(raised.value).startswith(f"{tmp_path / 'nouns.tsv'}:4: ")
    assert cause in str(raised.value)


def test_a_duplicate_in_another_table_names_both_places(tmp_path):
    pytest.importorskip("pynini")
    from padam_grammars.hindi.morphology.roots import entries
    from padam_grammars.lexicon import read_lexicon

    (tmp_path / "a.tsv").write_text("ल\u095cकी\tनदी\n", encoding="utf-8")
    (tmp_path / "b.tsv").write_text("लड\u093cकी\tनदी\n", encoding="utf-8")
    with pytest.raises(PadamError, match=r"b\.tsv:1: duplicate of .*a\.tsv:1"):
        entries(read_lexicon(tmp_path))


@pytest.mark.parametrize(("name", "floor"), [("hdtb-dev", 0.965), ("hdtb-fiction", 0.94)])
def test_coverage_without_guessing(data, analyser, name, floor):
    lines = (data / "hi" / f"{name}.conllu").read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines if line[:1].isdigit())
    words = [row[1] for row in rows if row[3] not in ("PROPN", "PUNCT") and row[1][0].isalpha()]
    assert sum(map(analyser.knows, words)) / len(words) >= floor
