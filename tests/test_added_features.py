"""The features that follow from a tagging, under every model."""

import io
from pathlib import Path

import pytest

import padam
from hindi_examples import lines
from padam.base.features import format_features, parse_features


@pytest.fixture(scope="module", params=["rules", "default", "open"])
def hindi(request):
    return padam.load("hi", request.param)


def starred(pipeline, text):
    """The word after the star, and its sentence."""
    forms = text.split()
    sentence = pipeline.tag([form.removeprefix("*") for form in forms])
    [word] = [word for word, form in zip(sentence.words, forms, strict=True) if form[0] == "*"]
    return word, sentence


def examples(text):
    return [line.split(": ") for line in lines(text)]


def has(found, feats):
    """A bare `Name=` is a feature that must be absent."""
    return all(found.get(name, "") == value for name, value in parse_features(feats).items())


WORDS = examples("""
*मैंने खाना खाया ।: PronType=Prs
*उसने खाना खाया ।: PronType=Prs
*उस घर में कोई नहीं है ।: PronType=Dem
उस घर में *कोई नहीं है ।: PronType=Ind
उस घर में कोई *नहीं है ।: Polarity=Neg
*जो आया वह गया ।: PronType=Rel
*जब वह आया तब मैं सो रहा था ।: PronType=Rel
जब वह आया *तब मैं सो रहा था ।: PronType=Dem
तुम *कहाँ रहते हो ?: PronType=Int
*कितने लोग आए ?: PronType=Int
*हर आदमी जानता है ।: PronType=Tot
*दो लड़के आए ।: NumType=Card
*25 लड़के आए ।: NumType=Card
*तीसरा लड़का आया ।: NumType=Ord
*डेढ़ किलो चीनी लाओ ।: NumType=Frac
*डॉ. शर्मा आए ।: Abbr=Yes
*सीबीआई ने जाँच की ।: Abbr=Yes
*भाजपा ने चुनाव जीता ।: Abbr=Yes
उसकी *बीवी आई ।: Abbr=
*RBI ने दर घटाई ।: Abbr=Yes|Foreign=Yes
आज *meeting हुई ।: Foreign=Yes
वह *www.example.com पर है ।: Foreign=
उसने खाना *खाया ।: Voice=Act
खाना *खाया गया ।: Voice=Pass
खाना खाया *गया ।: Voice=
खाना *खा लिया गया है ।: Voice=Pass
वह *सो गया ।: Voice=Act
वह *चला गया ।: Voice=Act
""")


@pytest.mark.parametrize(("text", "feats"), WORDS)
def test_a_word(hindi, text, feats):
    assert has(starred(hindi, text)[0].feats, feats)


IN_GROUPS = examples("""
तुम आओगे *ना ?: Polarity=Pos
बैठो *न ।: Polarity=Pos
बताओ *ना क्या हुआ ।: Polarity=Pos
वह *न आया ।: Polarity=Neg
तुम मानो *न मानो ।: Polarity=Neg
वह न आया *न गया ।: Polarity=Neg
वह न *आया न गया ।: Voice=Act
मुझसे *चला नहीं जाता ।: Voice=Pass
मुझसे नहीं *चला जाता ।: Voice=Pass
उससे *उठा नहीं गया ।: Voice=Pass
शायद वह *आए ।: Mood=Sub|Aspect=
मैं चाहता हूँ कि वह *पढ़े ।: Mood=Sub
शायद बच्चे *आए ।: Aspect=Perf
शायद वह घर *गए ।: Aspect=Perf
कल मत *आना ।: Mood=Imp|VerbForm=Fin
अपना ध्यान *रखना ।: Mood=Imp
कृपया यहाँ *बैठें ।: Mood=Imp
चलो , घर *चलें ।: Mood=Sub
हम क्या *करें ?: Mood=Sub
मुझे नहीं *जाना ।: Mood=
""")


@pytest.mark.parametrize(("text", "feats"), IN_GROUPS)
def test_a_word_and_its_group(hindi, text, feats):
    word, sentence = starred(hindi, text)
    assert has(word.feats, feats)
    assert all(has(group.features, feats) for group in sentence.groups if word in group.words)


def test_a_denial_survives_the_na_that_asks(hindi):
    word, sentence = starred(hindi, "तुम नहीं *आओगे ना ?")
    [group] = [group for group in sentence.groups if word in group.words]
    assert (group.features["Polarity"], sentence.words[3].feats["Polarity"]) == ("Neg", "Pos")


def test_no_sentence_changes_its_neighbour(hindi):
    texts = ["खाना खाया", "गया वह", "खाना खाया गया", "बैठो", "न आओ", "खाना खाया"]
    written = io.StringIO()
    hindi.write_tags(io.StringIO("\n".join(texts)), written, input="lines", format="conllu")
    rows = [row.split("\t") for row in written.getvalue().splitlines() if "\t" in row]
    alone = [word for text in texts for word in hindi.tag(text.split()).words]
    assert [row[5] for row in rows] == [format_features(word.feats) for word in alone]
    assert [row[5].count("Pass") for row in rows if row[1] == "खाया"] == [0, 1, 0]


@pytest.mark.parametrize("model", ["rules", "default"])
@pytest.mark.parametrize("form", ["call", "officeக்கு", "IBM-இன்"])
def test_a_latin_word_in_tamil(model, form):
    word, _ = starred(padam.load("ta", model), f"அவன் *{form} வந்தான் .")
    assert word.feats["Foreign"] == "Yes"


@pytest.mark.parametrize("text", ["*मैं आया", "*तीसरा लड़का आया", "उसने *खाया", "खाना *खाया गया"])
def test_what_is_printed_serves_as_a_request(text):
    hindi = padam.load("hi", "rules")
    word, _ = starred(hindi, text)
    assert word.text in hindi.generate(word.lemma, format_features(word.feats))


@pytest.mark.parametrize(
    ("gold", "right"), [("", 100), ("|PronType=Prs", 100), ("|PronType=Dem", 0)]
)
def test_evaluate_ignores_what_the_corpus_never_uses(tmp_path: Path, gold, right):
    path = tmp_path / "gold.conllu"
    row = f"1\tमैं\tमैं\tPRON\tPRP\tCase=Nom|Number=Sing|Person=1{gold}\t_\t_\t_\t_\n\n"
    path.write_text(row, encoding="utf-8")
    assert padam.evaluate(path, "rules")["accuracy"]["all"]["feats"] == right
