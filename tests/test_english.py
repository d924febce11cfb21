"""Latin words under `speakable`, and the sounds that loans keep."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import padam
from padam.base.errors import PadamError
from padam.base.loans import LOAN_MARK, shown
from padam.grammar import grammar
from padam.speech.changes import applied
from padam.speech.english import english_stages
from padam.speech.english.guessing import Guesser
from padam.speech.reading import Reader
from padam_grammars.english.alphabet import read_rules
from padam_grammars.english.words import loans
from padam_grammars.tamil.english.voicing import voiced
from seeded import seeded

PIPELINES = {code: padam.load(code, "rules") for code in ("hi", "ta")}


def rows(table):
    return [tuple(row.split(" | ")) for row in table.strip().splitlines()]


def said(text, code):
    return PIPELINES[code].verbalize(text, speakable=True)


HINDI = """
app को update करें | ऐप को अपडेट करें
iPhone | आईफ़ोन
MyJioApp | माय जियो ऐप
getOTPNow | गेट ओ टी पी नाउ
RBI और ISRO | आर बी आई और इसरो
AICTE | ए आई सी टी ई
NPCIL | एन पी सी आई एल
otp, pdf, npci | ओ टी पी, पी डी एफ़, एन पी सी आई
XXXX | एक्स एक्स एक्स एक्स
विटामिन B | विटामिन बी
ATMs और OTPs | ए टी एम्स और ओ टी पीज़
U.S.A. में | यू एस ए में
B.Tech | बी टेक
A. R. Rahman | ए आर रहमान
FREE OFFER | फ़्री ऑफ़र
HURRY | हरी
US में | यू एस में
CALL US NOW | कॉल अस नाउ
IT sector | आई टी सेक्टर
batteries, taxes, stopped, caring | बैटरीज़, टैक्सेज़, स्टॉप्ड, केयरिंग
uploaders, downloaded, subscribing | अपलोडर्स, डाउनलोडेड, सब्सक्राइबिंग
doctor's | डॉक्टर्स
D’Souza | डी सूज़ा
no-cost | नो कॉस्ट
check-in | चेकइन
WhatsApp-ग्रुप | व्हाट्सऐप ग्रुप
appको | ऐप को
appों और company-यों | ऐपों और कंपनियों
résumé | RESUME
finally, toys | फ़ाइनली, टॉयज़
sooo good | सो गुड
"""
TAMIL = """
app-ஐ update செய்யவும் | ஆப்பை அப்டேட் செய்யவும்
IPL | ஐ பி எல்
bank-ல் | பேங்கில்
bankில் | பேங்கில்
bank இல் | பேங்கில்
bank ஆக | பேங்க் ஆக
OTP-யை | ஓ டி பியை
OTP ஐ | ஓ டி பியை
UN ஐ.நா. | யூ என் ஐ.நா.
busக்கு | பஸ்ஸுக்கு
bus-ஸில் | பஸ்ஸில்
ATM-ல் | ஏ டி எம்மில்
SBI-யின் | எஸ் பி ஐயின்
Chennai-க்கு | சென்னைக்கு
Jio-க்கு | ஜியோவுக்கு
menu-வில் | மெனுவில்
card-ஐ | கார்டை
club-ஐ | கிளப்பை
team-இல் | டீமில்
file-களை | ஃபைல்களை
password-ஐப் பகிர | பாஸ்வேர்டைப் பகிர
online-லும் | ஆன்லைனிலும்
Rameswaram-இல் | ராமேஸ்வரத்தில்
SMS-வழி | எஸ் எம் எஸ் வழி
locked, pausing | லாக்டு, பாசிங்
bookings, ATMs | புக்கிங்ஸ், ஏ டி எம்ஸ்
"""


@pytest.mark.parametrize(
    ("code", "text", "spoken"),
    [(code, *row) for code, table in (("hi", HINDI), ("ta", TAMIL)) for row in rows(table)],
)
def test_latin_words(code, text, spoken):
    assert said(text, code) == (said(spoken, code) if spoken.isascii() else spoken)


# Each shows a rule of the accent or of a spelling. The table is not asked.
GUESSES = """
station | स्टेशन | ஸ்டேஷன்
hospital | हॉस्पिटल | ஹாஸ்பிட்டல்
table | टेबल | டேபிள்
power | पावर | பவர்
point | पॉइंट | பாயிண்ட்
news | न्यूज़ | நியூஸ்
running | रनिंग | ரன்னிங்
payment | पेमेंट | பேமெண்ட்
class | क्लास | கிளாஸ்
match | मैच | மேட்ச்
radio | रेडियो | ரேடியோ
share | शेयर | ஷேர்
mail | मेल | மெயில்
card | कार्ड | கார்டு
Chandrapuram | चंद्रपुरम | சந்திரப்புரம்
Deshpande | देशपांडे | தேஷ்பாண்டே
Ramachandran | रामचंद्रन | ராமச்சந்திரன்
"""


@pytest.mark.parametrize(("word", "hindi", "tamil"), rows(GUESSES))
def test_guesses(word, hindi, tamil):
    assert [shown(Guesser(grammar(code)).spelling(word)) for code in PIPELINES] == [hindi, tamil]


SOUNDS = """
ta | bus | bɐs
ta | bus-இல் | bɐssɪl
ta | RBI | aːɾ bɪ ɐɪ̯
ta | PF | pɪ ɛf
ta | goblin | ɡaːbɭɪn
ta | பஸ் பஸ்ஸில் | bɐs bɐssɪl
ta | டிகிரி | ɖɪɡɪɾɪ
ta | டாக்டர்களிடம் | ɖaːkʈɐɾɡɐɭɪɖɐm
hi | software | sɔːfʈʋeːjəɾ
hi | good | ɡʊɖ
hi | cards | kɑːɾɖs
hi | entry | eːnʈɾiː
hi | कार्ड्स कंपनीज़ | kɑːɾɖs kəmpəniːz
"""


@pytest.mark.parametrize(("code", "text", "phonemes"), rows(SOUNDS))
def test_loans_keep_their_sounds(code, text, phonemes):
    pipeline = PIPELINES[code]
    assert pipeline.phonemize(text, speakable=True) == phonemes
    assert " ".join(one.phonemes for one in pipeline.speak(text, speakable=True)) == phonemes


def test_native_words_and_voiceless_loans_stay_as_they_are():
    text = "பால் பாலில் கை பை தன் தேன் கோவில் கோட்டை பாடி பார் ஆட்கள் பாட்டில் டிக்கெட் டீ பேக்"
    assert PIPELINES["ta"].phonemize(text, speakable=True) == PIPELINES["ta"].phonemize(text)


def test_nothing_changes_unless_asked():
    assert PIPELINES["ta"].verbalize("app-ஐ RBI") == "app-ஐ RBI"
    assert PIPELINES["ta"].phonemize("பஸ்") == "pɐs"


@pytest.mark.parametrize(("code", "text"), [("ta", "பஸ் bus-இல் வந்தது"), ("hi", "software है")])
def test_the_mark_never_shows(code, text, run):
    assert LOAN_MARK in Reader(english_stages(code)).rewrite(text)
    phrases = PIPELINES[code].speak(text, speakable=True)
    outputs = [
        run(name, "--speakable", "-t", text)[1] for name in ("verbalize", "ssml", "phonemize")
    ]
    outputs += [one.spoken + "".join(word.text for word in one.words) for one in phrases]
    assert all(outputs) and LOAN_MARK not in "".join(outputs)


def test_words_keep_their_offsets():
    text = "உங்கள் OTP-யை பஸ்ஸில் சொல்"
    words = [word for one in PIPELINES["ta"].speak(text, speakable=True) for word in one.words]
    assert [(word.text, text[word.start : word.end]) for word in words[1:5]] == [
        *((letter, "OTP-யை") for letter in ("ஓ", "டி", "பியை")),
        ("பஸ்ஸில்", "பஸ்ஸில்"),
    ]


@pytest.mark.parametrize(
    ("tamil", "hindi", "marked"),
    [("டாக்டர்", "डॉक्टर", "ட*ாக்டர்"), ("பேக்", "बैग", "ப*ேக*்"), ("பேக்", "पैक", "பேக்")],
)
def test_hindi_shows_which_stops_are_voiced(tamil, hindi, marked):
    assert voiced(tamil, hindi).replace(LOAN_MARK, "*") == marked


def test_every_listed_word_is_compiled_as_it_is_listed():
    hindi, tamil = (grammar(code)["english_words"] for code in PIPELINES)
    for word, *spellings in loans():
        assert [shown(hindi.best(word)), shown(tamil.best(word))] == spellings


PIECES = st.one_of(
    st.text("abcdefghijklmnopqrstuvwxyz", min_size=1, max_size=12),
    st.text("abeiosxyABEIOSXY", min_size=1, max_size=6),
    st.sampled_from([*" -.'’,+éßøŋǅªﬁ𝐀\u0301\u00ad", "'s", "ஐ", "ல்", "ों", "घर", "app", "US"]),
)


@pytest.mark.parametrize("code", PIPELINES)
@seeded(400)
@given(text=st.lists(PIECES, max_size=8).map("".join))
def test_no_latin_letter_is_left_and_none_is_silent(code, text):
    stage = english_stages(code)[-1]
    changes = stage.changes(text)
    assert not re.search("[A-Za-zéßøŋǅªﬁ𝐀]", applied(text, changes))
    ends = [offset for change in changes for offset in change[:2]]
    assert ends == sorted(ends)
    for change in changes:
        assert grammar(code).letters.search(change.spoken) and "+" not in change.spoken


@pytest.mark.parametrize("code", PIPELINES)
@pytest.mark.parametrize(
    "text", ["abracadabra" * 2000, "aB" * 5000, "A'B'" * 2000, "app-" * 3000], ids=len
)
def test_a_very_long_string_is_read(code, text):
    spoken = Reader(english_stages(code)).rewrite(text)
    assert len(spoken) > len(text) / 3 and not re.search("[A-Za-z]", spoken)


def test_a_fault_in_a_rule_has_its_line(tmp_path):
    (path := tmp_path / "rules.tsv").write_text("# a note\nAH0 > uh\t\t\tcut\n")
    with pytest.raises(PadamError, match=r"rules\.tsv:2: unknown sound 'uh'"):
        list(read_rules(path))
