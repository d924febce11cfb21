"""Sentences and tokens in text as people write it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import padam
from seeded import seeded

NLP = padam.load()

# ¶ stands where a sentence ends.
TEXTS = [
    '"ठहरो!" पिता ने कहा।',
    "“कौन है?” डॉ. राव ने धीरे से पूछा। ¶ कोई न बोला।",
    "‘चलो।’ कहकर वह उठा।",
    "'रुको!' वह चिल्लाई।",
    '"ठहरो!", पिता ने कहा।',
    '"ठहरो!" - पिता बोले।',
    '"ठहरो"! पिता बोले।',
    '"ठहरो!" पिता ने कहा, "मैं आता हूँ।" ¶ राम रुका।',
    'उसने कहा, "मैं आऊँगा।" ¶ फिर वह गया।',
    'उसने कहा, "आओ। ¶ बैठो।" ¶ राम ने कहा, "ठीक।"',
    '"चलो।" ¶ राम ने कुछ नहीं कहा।',
    '"चलो।" ¶ राम ने कहा कि देर है।',
    '"चलो।" ¶ "नहीं!" राम बोला।',
    '"हाँ।" राम ने जवाब दिया।',
    '"उठो।" ¶ यह माँ की आवाज़ थी।',
    "ரவி, டாக்டர். மணி வந்தனர்.",
    'फ़िल्म "कौन?" अच्छी है।',
    "वह (सच में!) आया।",
    "वह आया (सच में!)। ¶ सब हँसे।",
    '"எப்போது வருவாய்?" என்று அம்மா கேட்டார்.',
    "அம்மா, ‘வா!’ என்றாள். ¶ அவன் வந்தான்.",
    '"வா!"என அழைத்தார்.',
    '"யார் இது?" மாலு கேட்டாள்.',
    "வருவாயா? என்று கேட்டார்.",
    'அவர் சொன்னார், "வா." ¶ எனக்குப் புரியவில்லை.',
    "कल श्री. राव आए।",
    "कल श्रीमती. जोशी आईं।",
    "वह डॉक्टर. ¶ मैं वकील.",
    "நேற்று டாக்டர். ரவி வந்தார்.",
    "அவர் ஒரு டாக்டர். ¶ நான் ஆசிரியர்.",
    "அவர் ஒரு டாக்டர். ¶ ரவி ஆசிரியர்.",
    "मन लगाओ ॥१॥ ¶ गुण गाओ ॥२॥",
    "मन लगाओ ॥ १ ॥ ¶ गुण गाओ ।।2।। ¶ चलो ||3||",
    "वह आया। ¶ 5 लोग गए।",
    "हो गया! 🎉",
    "हो गया। 👍🏽 🇮🇳👩‍👩‍👧 ¶ अब चलो। :-) ¶ ठीक।",
    "முடிந்தது. ❤️ ¶ நன்றி! :D",
    '"हो गया! 🎉" उसने कहा।',
    "हो गया। ¶ 👉यहाँ देखें।",
    "वह गया। ¶ \ufeffडॉ. राव आए।",
]


def spans(blocks):
    return [span for batch in NLP._annotator.spans(blocks) for span in batch]


def tags(text):
    return [(word.lemma, word.upos) for sentence in NLP(text) for word in sentence.words]


def said(text):
    return [(phrase.phonemes.replace(".", ""), phrase.strength) for phrase in NLP.speak(text)]


@pytest.mark.parametrize("marked", TEXTS)
def test_sentences_whole_and_a_character_at_a_time(marked):
    text = marked.replace("¶ ", "")
    assert [span.text for span in spans([text])] == marked.split(" ¶ ")
    assert spans(text) == spans([text])


@seeded(200)
@given(st.lists(st.sampled_from([*" ".join(TEXTS).split(), *"    \n"]), max_size=30))
def test_blocks_do_not_change_dialogue(pieces):
    for text in ("".join(pieces), " ".join(pieces)):
        assert spans(text) == spans([text])


@pytest.mark.parametrize("arrived", ['"चलो।"\n', '"चलो।" फिर ', "हो गया! 🎉\n", "गाओ ॥१॥ मन "])
def test_a_certain_sentence_waits_for_nothing(arrived):
    blocks = iter([arrived, "unread"])
    assert len(next(NLP._annotator.spans(blocks))) == 1
    assert list(blocks) == ["unread"]


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("गाओ।।", "गाओ ।।"),
        ("डॉ॰राव, ए०के० राव", "डॉ॰ राव , ए०के० राव"),
        ("(बी॰ए) १० रु०", "( बी॰ए ) १० रु०"),
        ("रु०५०० दिनांक०५", "रु० ५०० दिनांक०५"),
        ("निश्चयत: पता: यह :-)", "निश्चयत: पता : यह :-)"),
    ],
)
def test_tokens(text, tokens):
    assert [word.text for sentence in NLP(text) for word in sentence.words] == tokens.split()


@pytest.mark.parametrize("sign", "॰०0")
@pytest.mark.parametrize("text", ["डॉ. राव आए।", "ए. के. राव आए।", "उ.प्र. में ५०० रु. मिले।"])
def test_a_sign_of_abbreviation_is_read_as_a_stop(text, sign):
    assert tags(text.replace(".", sign)) == tags(text)
    assert said(text.replace(".", sign)) == said(text)


@pytest.mark.parametrize("text", ["पुनः आओ", "अतः हम चले", "वह क्रमशः, बढ़ा", "छः लोग"])
def test_a_final_colon_is_read_as_a_visarga(text):
    typed = text.replace("ः", ":")
    assert tags(typed) == tags(text)
    assert said(typed) == said(text)
    assert NLP.ssml(typed) == NLP.ssml(text)
    assert NLP.phonemize(typed) == NLP.phonemize(text)
    assert NLP.verbalize(typed) == typed
    readable = {padam.transliterate(one, "deva", "readable") for one in (typed, text)}
    assert len(readable) == 1


def test_a_colon_after_another_word_is_a_pause():
    assert said("पता: दिल्ली")[0][1] == "medium"


@pytest.mark.parametrize("text", ["लड़के आए।", "வீடு பெரியது.", '"आओ"', "12 लोग", "डॉ. राव"])
def test_a_byte_order_mark_changes_no_tag(text):
    assert tags(f"\ufeff{text}") == tags(text)
    assert said(f"\ufeff{text}") == said(text)
    assert NLP(f"\ufeff{text}")[0].text == f"\ufeff{text}"


def test_a_byte_order_mark_changes_no_analysis_or_form():
    assert NLP.analyze("\ufeffलड़के") == NLP.analyze("लड़के")
    assert NLP.generate("\ufeffलड़का", "Case=Nom|Number=Plur") == ["लड़के"]
