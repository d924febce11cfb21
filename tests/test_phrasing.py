"""The grammar of phrase breaks, on both tiers and in Pynini alone."""

from functools import cache

import pynini
import pytest

import padam
from padam_grammars.breaks.fixed import read_phrases
from padam_grammars.breaks.tokens import word
from spoken_texts import exported

# No break falls at a ~, which is a space.
WHOLE = """
आपके ₹4,999/-~की~किस्त कल कटेगी।
नया~iPhone~15 अब सिर्फ़~₹69,900~में मिलेगा।
वह बहुत~दु:खी था।
किसी~न~किसी~को यह फ़ॉर्म भरना होगा।
आप पहचान पत्र~के~रूप~में आधार दिखा सकते हैं।
खाते में कम~से~कम ₹1,000 रखें।
ज्यादा~से~ज्यादा लोग एक~दूसरे~के~साथ आए।
धीरे~धीरे सभी सेवाएँ शुरू होंगी।
हानिकारक रसायनों~से~रहित क्रीम लगाएँ।
पानी~से~भरी बोतल बाहर रखें।
कृपया Google~Play~Store~से ऐप लें।
भारतीय स्टेट बैंक (SBI)~ने दरें बढ़ाईं।
आपका ऑर्डर पहुँच गया है~🎉~🎉
🙏~धन्यवाद
Please~do~not~share~your~password~with~anyone.
ஏதோ~ஒரு~காரணத்தால் ஆர்டர் தாமதமானது.
திரும்பத்~திரும்ப அழைக்க வேண்டாம்.
கொஞ்சம்~கொஞ்சமாக கடனை அடைக்கலாம்.
தண்ணீர்~நிறைந்த~பாட்டிலை வெளியே வையுங்கள்.
நீங்கள் கேட்ட~பொருள் கையிருப்பில் இல்லை.
18 வயதுக்கு~மேற்பட்ட~அனைவரும் வரலாம்.
Samsung~Galaxy~S24~மீது தள்ளுபடி உண்டு~🎁
கோரிக்கை ஏற்கப்பட்டது~என்று வங்கி கூறியது.
2025~ஆம்~ஆண்டில் வரி உயர்ந்தது.
""".strip().splitlines()

LONG = [
    "भारत सरकार के वित्त मंत्रालय के राजस्व विभाग के प्रत्यक्ष कर बोर्ड के अध्यक्ष का बयान आया।",
    "आलू प्याज़ टमाटर गोभी मटर गाजर मूली पालक मेथी धनिया अदरक लहसुन नींबू मिर्च लाओ।",
    "उसके ₹1,23,456 के पुराने क़र्ज़ की पहली किस्त का भुगतान हुआ।",
    "இந்திய அரசின் நிதி அமைச்சகத்தின் வருவாய்த் துறையின் மத்திய நேரடி வரி வாரியத்தின் தலைவரின் அறிக்கை வெளியானது.",
    "Your order has been shipped and will be delivered to your home by tomorrow evening.",
]

tiers = pytest.mark.parametrize("model", ["rules", "default"])


@cache
def pipeline(model):
    return padam.load(model=model)


@tiers
@pytest.mark.parametrize("marked", WHOLE)
def test_what_stays_whole(model, marked):
    phrases = pipeline(model).speak(marked.replace("~", " "))
    assert [phrase.text for phrase in phrases[:-1] if marked[phrase.end] != " "] == []


@tiers
@pytest.mark.parametrize("text", LONG)
def test_a_long_run_is_cut_into_breaths(model, text):
    assert all(2 <= len(phrase.words) <= 11 for phrase in pipeline(model).speak(text))


@tiers
@pytest.mark.parametrize("text", ["राम आया, 🎉, *** फिर गया, 🙂", "⭐ - நன்றி, 🙏 (👍)"])
def test_every_phrase_has_something_to_say(model, text):
    assert all(any(map(str.isalpha, phrase.text)) for phrase in pipeline(model).speak(text))


def test_a_mark_parts_even_a_doubled_word():
    assert [phrase.strength for phrase in pipeline("rules").speak("नहीं, नहीं")] == [
        "medium",
        "strong",
    ]


# Each word with its UPOS, FEATS, group and spoken words, and the break before it.
TAGGED = {
    "hi": """
        राम PROPN Case=Acc B-NG 1 _
        ने ADP _ I-NG 1 _
        कम ADJ _ B-JG 1 x-weak
        से ADP _ I-JG 1 _
        कम ADJ _ B-JG 1 _
        खाया VERB VerbForm=Fin B-VG 1 _
        और CCONJ _ O 1 weak
        सोया VERB VerbForm=Fin B-VG 1 _
    """,
    "ta": """
        அரசின் NOUN Case=Gen B-NG 1 _
        123456 NUM _ B-NG 6 _
        வீடுகளின் NOUN Case=Gen I-NG 1 _
        987 NUM _ B-NG 3 x-weak
        கதவுகள் NOUN Case=Nom I-NG 1 _
        திறந்தன VERB VerbForm=Fin B-VG 1 _
    """,
}


@pytest.mark.parametrize("code", TAGGED)
def test_the_exported_members_run_in_pynini_alone(tmp_path_factory, code):
    far = pynini.Far(str(exported(tmp_path_factory.getbasetemp()) / f"{code}.far"))

    def best(text, key):
        return pynini.shortestpath(pynini.escape(text) @ far[key]).string()

    text, expected = "", []
    for row in TAGGED[code].strip().splitlines():
        form, upos, feats, group, length, before = row.split()
        kind = best("\t".join([form, upos, feats]), "break_class")
        text += f"_/{best(form, 'break_word')}/{kind}/{group}/{'.' * int(length)} "
        expected.append(before)
    for key in ("break_fixed", "break_joints", "break_lengths"):
        text = best(text, key)
    assert text.split() == expected


def test_mistakes_in_a_rule_or_a_table_are_named(tmp_path):
    with pytest.raises(padam.PadamError, match="nuon"):
        word("nuon")
    (table := tmp_path / "fixed.tsv").write_text("कम से कम\nकम\n", "utf-8")
    with pytest.raises(padam.PadamError, match=r"fixed\.tsv:2"):
        read_phrases(table)
