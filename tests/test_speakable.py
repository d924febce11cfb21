"""What `speakable` does to markup, signs and the Latin forms that have a reading of their own."""

import warnings
from functools import cache
from xml.etree import ElementTree

import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st

import padam
from padam.base.errors import PadamWarning
from padam.speech.changes import applied
from padam.speech.reading import Reader, Readers
from padam.speech.speakable import first_stages
from seeded import seeded

CODES = ("hi", "ta")
UNSAYABLE = regex.compile(r"""[^\p{L}\p{M}\s.,;:!?।॥…()"'‘’“”–—-]|(?<![\p{L}\p{M}])\p{M}""")

# Written, and as it is handed to the steps that read digits.
MARKUP = [
    ("### **विधि:**", "विधि:"),
    ("## शीर्षक ##", "शीर्षक"),
    ("- [x] बिल भरना", "बिल भरना"),
    ("3) *10 मिनट* पकाएँ", "3, 10 मिनट पकाएँ"),
    ("> सच\n---\n```python\n`कोड`", "सच\n\n\nकोड"),
    ("| क | ख |\n|:--|--:|", "क, ख\n"),
    ("~~₹999~~ _अब_ ~₹799~ **₹499**", "₹999 अब ₹799 ₹499"),
    ('![बिल्ली](a.png "cat") और [नियम](https://a.in/t_(1).html) पढ़ें[2]।', "बिल्ली और नियम पढ़ें।"),
    ("**சென்னை**யில்", "சென்னையில்"),
    ('<p>नमस्ते&nbsp;<b>राम</b></p><a href="x?a=1">यहाँ</a> &amp;', "नमस्ते राम, यहाँ &"),
    ('<img src="a.png" alt="கோயில்"> அழகு', "கோயில் அழகு"),
    ("बधाई 🎂🎉 खुश रहो ❤️", "बधाई, खुश रहो"),
    ("👨‍👩‍👧 जय! 🇮🇳 हिंद 🙏🏽।", "जय! हिंद।"),
    ("हाँ, 😀, ना (😀)", "हाँ, ना"),
    ("1️⃣ खोलें 2️⃣ भरें", "1, खोलें, 2, भरें"),
    ("अच्छा :) ठीक :D चलो -_- :thumbsup: <3", "अच्छा, ठीक, चलो"),
    ("𝗦𝗮𝗹𝗲 ５０％ Łódź café ৫০ 1ˢᵗ CO₂", "Sale 50% Lodz cafe 50 1st CO2"),
]
HINDI = [
    ("#स्वच्छ#भारत ऑर्डर #OD123", "हैशटैग स्वच्छ हैशटैग भारत ऑर्डर OD123"),
    ("ravi.k@okaxis", "ravi डॉट k@okaxis"),
    ("C:\\Users\\HP", "C कोलन बैकवर्ड स्लैश Users बैकवर्ड स्लैश HP"),
    ("/etc/apache", "फॉरवर्ड स्लैश ई टी सी फॉरवर्ड स्लैश apache"),
    ("my_report.pdf भेजें", "my अंडरस्कोर report डॉट पी डी एफ़ भेजें"),
    ("अध्याय IV, कक्षा IX और X", "अध्याय 4, कक्षा 9 और 10"),
    ("Xवीं कक्षा, XXI सदी", "10वीं कक्षा, 21वीं सदी"),
    ("एलिज़ाबेथ II", "एलिज़ाबेथ द्वितीय"),
    ("(iv) उम्र, Tier-II", "(4) उम्र, Tier टू"),
    ("05-Jan-2025, 15AUG25, 21st March", "5 जनवरी 2025, 15 अगस्त 25, 21 मार्च"),
    ("3 May को, May में", "3 मई को, मई में"),
    ("Sun, 12 Jan को", "रविवार, 12 जनवरी को"),
    ("Mon-Fri खुला", "सोमवार से शुक्रवार खुला"),
    ("फल, e.g. आम etc. खाएँ", "फल, उदाहरण के लिए आम इत्यादि खाएँ"),
    ("Dr.Mehta, Flat No. 12", "डॉक्टर Mehta, Flat नंबर 12"),
    ("टाटा Pvt.Ltd. vs अन्य etc.", "टाटा प्राइवेट लिमिटेड बनाम अन्य इत्यादि."),
    ("A/c में Avl Bal Rs.50", "अकाउंट में अवेलेबल बैलेंस Rs.50"),
    ("2*3 और 4 * 5", "2 गुणा 3 और 4 गुणा 5"),
    ("5 < 7", "5, 7 से कम"),
    ("उम्र ≥ 18 साल, <5% लोग", "उम्र कम से कम 18 साल, 5% से कम लोग"),
    ("x² और 2^10", "x का वर्ग और 2 की घात 10"),
    ("कार्ड **4521", "कार्ड स्टार स्टार चार पाँच दो एक"),
    ("H&M", "H एंड M"),
    ("Buy 1 Get 1 FREE, Top 10 गाने", "Buy वन Get वन FREE, Top टेन गाने"),
    ("सोम-शुक्र, अप्रैल - जून", "सोम से शुक्र, अप्रैल से जून"),
    ("मंगलवार-शनिवार, Jan-Mar", "मंगलवार से शनिवार, जनवरी से मार्च"),
]
TAMIL = [
    ("பகுதி IV, X-ஆம் வகுப்பு", "பகுதி 4, 10-ஆம் வகுப்பு"),
    ("பகுதி I முடிந்தது", "பகுதி ஒன்று முடிந்தது"),
    ("எலிசபெத் II", "இரண்டாம் எலிசபெத்"),
    ("14 Jan-இல் பொங்கல்", "14 ஜனவரியில் பொங்கல்"),
    ("A/c No-ஐ", "அக்கவுண்ட் எண்ணை"),
    ("Anna St. சென்னை, St. Mary", "Anna தெரு சென்னை, செயின்ட் Mary"),
    ("Group 2 தேர்வு, Level 3-ல்", "Group டூ தேர்வு, Level த்ரீயில்"),
    ("Top 10-இல்", "Top டென்னில்"),
    ("திங்கள் - வெள்ளி, ஜனவரி-மார்ச்", "திங்கள் முதல் வெள்ளி, ஜனவரி முதல் மார்ச்"),
    ("<18 வயது", "18 வயதை விடக் குறைவு"),
]
UNTOUCHED = [
    "विटामिन C, X-ray, CD, MI, size XL, IV ड्रिप",
    "I am, I. K. Gujral, in class I was",
    "you may go, May I come, Sun TV, Jan Dhan",
    "No problem, MS Dhoni, Adobe XD, pp1a",
    "a_b@x.com https://x.com/_a_/jan/no.pdf?a=1&b=2#top",
    "Get 50% off, Get 2 GB, Day 2 PM, Top 100, Buy 1.5, Level 2-3, Uber 4",
    "मार्च-अप्रैल, शनि-रवि, गुरु-शनि, சனி-ஞாயிறு",
    "100 m² और -5 और *123#",
    "[सूचना](ज़रूरी) [क][ख] <time left> arr[0]",
]
LEFTOVERS = [
    ("hi", "माँ & पापा, चाय + समोसा = मज़ा", "माँ और पापा, चाय प्लस समोसा बराबर मज़ा"),
    ("hi", "© पदम™ § π", "कॉपीराइट पदम ट्रेडमार्क धारा पाई"),
    ("hi", "हाँ/नहीं और/या मील/घंटा", "हाँ या नहीं और या मील प्रति घंटा"),
    ("hi", "दिल्ली → मुंबई", "दिल्ली से मुंबई"),
    ("hi", "होम > खाता > भाषा", "होम, खाता, भाषा"),
    ("hi", "{नाम} «जी» स्वच्छ_भारत", "(नाम) “जी” स्वच्छ भारत"),
    ("hi", "न\u200bमस्ते\0 किताब ें, ् ं", "नमस्ते किताबें,"),
    ("hi", "कीमत ฿200", "कीमत दो सौ बाट"),
    ("ta", "ஆண்/பெண் & α-கதிர்", "ஆண் அல்லது பெண் மற்றும் ஆல்ஃபா-கதிர்"),
    ("ta", "తెలుగు ൫ हिंदी", "తెలుగు ஐந்து हिंदी"),
]
PIECES = [
    *"*_`~#>|[]()<>&\\/@^-+=.:!? \n\t\r\0😀⭐\ufe0f\u200d\u20e3\ufeff\ufdd0\ufdd1²½é汉ب्ा்ா।",
    *("**", "राम", "सीता", "சென்னை", "IV", "Jan", "No.", "a", "5", "1. ", "](a.in)", "<b>", "&lt;"),
]
TEXTS = st.one_of(st.text(), st.lists(st.sampled_from(PIECES), max_size=14).map("".join))


@cache
def pipeline(code):
    return padam.load(code, "rules")


def prepared(code, text):
    return Reader(first_stages(code)).rewrite(text)


def spans(text):
    phrases = pipeline("hi").speak(text, speakable=True)
    return [(word.text, text[word.start : word.end]) for one in phrases for word in one.words]


def sentences(text, **options):
    document = ElementTree.fromstring(pipeline("hi").ssml(text, speakable=True, **options))
    return [" ".join("".join(sentence.itertext()).split()) for sentence in document]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("written", "plain"), MARKUP)
def test_markup_goes_without_a_warning(code, written, plain):
    assert prepared(code, written) == plain


@pytest.mark.parametrize(
    ("code", "written", "read"),
    [*(("hi", *row) for row in HINDI), *(("ta", *row) for row in TAMIL)],
)
def test_latin_forms_and_signs_are_read_in_context(code, written, read):
    assert prepared(code, written) == read


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("text", UNTOUCHED)
def test_what_only_looks_like_them_is_left(code, text):
    assert prepared(code, text) == text


@pytest.mark.parametrize(("code", "written", "said"), LEFTOVERS)
def test_leftover_signs_are_named_or_go(code, written, said):
    assert pipeline(code).verbalize(written, speakable=True) == said


def test_nothing_changes_without_the_option():
    text = "**अध्याय IV** 🎉 #भारत e.g. May"
    assert pipeline("hi").verbalize(text) == text


def test_a_meaningful_sign_without_a_name_goes_with_a_warning():
    with pytest.warns(PadamWarning, match="⊕"):
        assert pipeline("hi").verbalize("क ⊕ ख", speakable=True) == "क ख"


def test_a_third_script_stays_in_the_text_but_not_in_the_phonemes():
    hindi, text = pipeline("hi"), "नाम سلام है"
    assert hindi.verbalize(text, speakable=True) == text
    assert sentences(text) == [text]
    with pytest.warns(PadamWarning, match="'سلام' is in the Arabic script") as caught:
        assert hindi.phonemize(text, speakable=True) == hindi.phonemize("नाम है")
    assert len(caught) == 1
    with pytest.warns(PadamWarning, match="Arabic"):
        words = [word for phrase in hindi.speak(text, speakable=True) for word in phrase.words]
    assert tuple(words[1]) == ("سلام", 4, 8, "")


def test_the_other_language_is_pronounced():
    assert pipeline("hi").phonemize("தமிழ்", speakable=True) == pipeline("ta").phonemize("தமிழ்")


def test_each_word_keeps_its_own_span():
    said = spans("**ज़रूरी बात:** [यहाँ](https://example.com) देखें")
    assert said == [(word, word) for word in ("ज़रूरी", "बात", "यहाँ", "देखें")]
    assert spans("#स्वच्छ_भारत")[:2] == [("हैशटैग", "#"), ("स्वच्छ", "स्वच्छ")]
    assert spans("अध्याय IV **राम**ने")[1:] == [("चार", "IV"), ("रामने", "राम**ने")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("सामान:\n1. दूध\n2. दही\n- आटा\nधन्यवाद", ["सामान:", "एक, दूध", "दो, दही", "आटा", "धन्यवाद"]),
        ("**नमस्ते। कैसे हैं?** 🎉 ठीक।", ["नमस्ते।", "कैसे हैं?", "ठीक।"]),
        ("[देखें। अभी](http://a.in/x.y?z=1) ![फ़ोटो](a.png)।", ["देखें। अभी फ़ोटो।"]),
        ("आया।\n\n👍\n\nगया।", ["आया।", "गया।"]),
        ("टाटा Pvt. Ltd. ने कहा।", ["टाटा प्राइवेट लिमिटेड ने कहा।"]),
        ("कल " * 20 + "वह\nआया।", ["कल " * 20 + "वह आया।"]),
        ("🎉", []),
    ],
)
def test_sentences_follow_the_layout(text, expected):
    assert sentences(text) == expected


def test_each_line_may_be_a_sentence():
    assert sentences("- **एक**। दो\n🎉\n## तीन", lines=True) == ["एक। दो", "तीन"]


def test_an_emoji_leaves_a_pause_and_emphasis_none():
    hindi = pipeline("hi")
    first = hindi.speak("बधाई हो 🎉 घर आओ", speakable=True)[0]
    assert (first.spoken, first.strength) == ("बधाई हो,", "medium")
    marked = hindi.speak("वह **काला** [घोड़ा](a.html) सो रहा है।", speakable=True)
    plain = hindi.speak("वह काला घोड़ा सो रहा है।")
    assert [one.spoken for one in marked] == [one.spoken for one in plain]


@pytest.mark.parametrize("code", CODES)
@seeded(400)
@given(text=TEXTS)
def test_any_text_comes_out_sayable_line_for_line(code, text):
    reader = Readers()(code, True)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", PadamWarning)
        said = reader.rewrite(text)
        assert applied(text, reader.changes(text)) == said
    assert not UNSAYABLE.search(said)
    assert said.count("\n") == text.count("\n")
    for word in ("राम", "सीता", "சென்னை"):
        assert word in said or word not in text or regex.search(r"[\](<]", text)


@seeded(200)
@given(text=TEXTS)
def test_any_text_is_spoken_with_offsets_in_order(text):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", PadamWarning)
        phrases = pipeline("hi").speak(text, speakable=True)
        sentences(text)
    offsets = [offset for phrase in phrases for offset in (phrase.start, phrase.end)]
    assert offsets == sorted(offsets)
    for phrase in phrases:
        assert not UNSAYABLE.search(phrase.spoken)
        assert all(0 <= word.start < word.end <= len(text) for word in phrase.words)
        assert not any(UNSAYABLE.search(word.text) for word in phrase.words)


@pytest.mark.parametrize("code", CODES)
def test_every_line_of_the_raw_texts_is_sayable(data, code):
    lines = [
        line
        for path in sorted((data / code).glob("*.txt"))
        for line in path.read_text(encoding="utf-8").split("\n")
    ]
    assert len(lines) > 10_000
    said = (pipeline(code).verbalize(line, speakable=True) for line in lines)
    assert [line for line in said if UNSAYABLE.search(line)] == []


def test_a_roman_scheme_is_not_taken_for_english():
    itrans, text = padam.load("hi", "rules", script="itrans"), "rAma ne 2 Ama khAe!"
    assert itrans.verbalize(text, speakable=True) == "राम ने दो आम खाए!"
    words = [word for phrase in itrans.speak(text, speakable=True) for word in phrase.words]
    assert [text[word.start : word.end] for word in words] == text[:-1].split()
    assert [word.text for word in words] == ["राम", "ने", "दो", "आम", "खाए"]


def test_kept_lines_stay_in_step_though_nothing_is_said(run):
    options = ("--speakable", "--model", "rules", "--input", "lines", "--keep-blank")
    assert run("ssml", *options, "-t", "🎉\n\n---\nहाँ")[1].count("<s ") == 4
