from itertools import pairwise
from xml.etree import ElementTree

import pytest

import padam
from padam.speech.sounds import phonemize
from padam.speech.verbalization import verbalizer
from spoken_texts import CODES, cases, jumbles, verbalize

MARKS = {"x-weak": " | ", "weak": " || ", "medium": " ||| ", "strong": " # "}
SSML = "{http://www.w3.org/2001/10/synthesis}"
LANG = "{http://www.w3.org/XML/1998/namespace}lang"

PHRASED = [
    "वह काला घोड़ा | सो रहा है।",
    "राम ने | बाज़ार से | मीठे आम ख़रीदे।",
    "राम के भाई ने | काम किया।",
    "मोहन ने कहा || कि वह कल आएगा।",
    "बारिश हुई, ||| हम रुके। # सब घर गए।",
    'सीता ने कहा: ||| "घर चलो।"',
    "मोहन ने | ₹5 करोड़ में | नया घर ख़रीदा।",
    "அந்தப் பெரிய பையன் | பள்ளிக்குப் போனான்.",
    "மழை பெய்தது, ||| நாங்கள் நின்றோம்.",
]


@pytest.fixture(scope="module")
def rules():
    return padam.load(model="rules")


@pytest.mark.parametrize("phrased", PHRASED)
def test_breaks(rules, phrased):
    text = " ".join(word for word in phrased.split() if word.strip("|#"))
    assert "".join(p.text + MARKS[p.strength] for p in rules.speak(text)) == f"{phrased} # "


def test_spoken_words_point_into_the_input(rules):
    text = "  डॉ. राव के\n25 MP3 & घर।"
    words = [word for phrase in rules.speak(text) for word in phrase.words]
    assert [(word.text, text[word.start : word.end]) for word in words] == [
        ("डॉक्टर", "डॉ."),
        ("राव", "राव"),
        ("के", "के"),
        ("पच्चीस", "25"),
        ("MP", "MP"),
        ("थ्री", "3"),
        ("&", "&"),
        ("घर", "घर"),
    ]


@pytest.mark.parametrize(
    "options", [{}, {"syllables": True}, {"stress": True, "symbols": "espeak"}]
)
def test_phonemes_are_those_of_phonemize(rules, options):
    phrases = rules.speak("कमला 345 किताबें लाई", **options)
    expected = phonemize("कमला तीन सौ पैंतालीस किताबें लाई", "hi", **options)
    assert " ".join(phrase.phonemes for phrase in phrases) == expected


def test_unknown_symbols_are_reported(rules):
    with pytest.raises(padam.PadamError, match="unknown set of symbols"):
        rules.speak("", symbols="sampa")


def test_each_word_is_sounded_in_its_own_script(rules):
    words = [word for phrase in rules.speak("वह भाषा தமிழ் कहलाती है") for word in phrase.words]
    assert words[2].phonemes == phonemize("தமிழ்", "ta")


def test_no_sentence_ends_within_an_address(rules):
    phrases = rules.speak("example.com/a?b देखें")
    assert [phrase.strength for phrase in phrases].count("strong") == 1
    assert "प्रश्नचिह्न" in phrases[0].spoken


def test_the_default_tier_speaks(run):
    text = "राम ने 25 मीठे आम ख़रीदे, फिर वह घर गया।"
    phrases = padam.load("hi").speak(text)
    assert [(p.spoken, p.strength) for p in phrases[:2]] == [
        ("राम ने", "x-weak"),
        ("पच्चीस मीठे आम ख़रीदे,", "medium"),
    ]
    assert isinstance(phrases[0], padam.Phrase)
    assert phrases[1].words[0] == padam.SpokenWord("पच्चीस", 7, 9, "pət̪t͡ʃiːs")
    assert run("ssml", "-t", text)[1].count("<break") == len(phrases)


def test_the_pipeline_verbalizes_and_phonemizes_in_its_own_language():
    tamil = padam.load("ta", model="rules")
    assert tamil.verbalize("10") == "பத்து"
    assert tamil.phonemize("10", syllables=True) == "pɐt̪.t̪ʊ"


@pytest.mark.parametrize("model", ["rules", "default"])
@pytest.mark.parametrize("code", CODES)
def test_phrases_cover_the_text_and_part_no_number_or_short_group(code, model):
    pipeline = padam.load(code, model)
    for text in [*jumbles(code, 300), *(written for written, _ in cases(code)), *PHRASED]:
        phrases = pipeline.speak(text)
        assert "".join("".join(phrase.text for phrase in phrases).split()) == "".join(text.split())
        assert all(first.end <= second.start for first, second in pairwise(phrases))
        for phrase in phrases:
            assert phrase.text == text[phrase.start : phrase.end] != ""
            assert all(phrase.start <= w.start < w.end <= phrase.end for w in phrase.words), text
        sentences = pipeline(text)
        if len(sentences) == 1:
            groups = sentences[0].groups if sum(len(p.words) for p in phrases) <= 10 else []
            whole = [(group.words[0].start, group.words[-1].end) for group in groups]
            whole += [change[:2] for change in verbalizer(code).changes(text)]
            assert not any(start < p.end < end for p in phrases for start, end in whole), text
            spoken = "".join(phrase.spoken for phrase in phrases)
            assert "".join(spoken.split()) == "".join(verbalize(text, code).split())


def ssml(run, *arguments):
    status, output, errors = run("ssml", "--model", "rules", *arguments)
    assert (status, errors) == (0, "")
    return ElementTree.fromstring(output)


def words_of(element):
    return "".join(element.itertext()).split()


def test_ssml_has_spoken_words_and_graded_breaks(run):
    root = ssml(run, "-t", "राम ने 2 मीठे आम खाए, फिर सोया।")
    assert (root.tag, root.get(LANG)) == (f"{SSML}speak", "hi")
    assert " ".join(words_of(root)) == "राम ने दो मीठे आम खाए, फिर सोया।"
    assert {each.get("strength") for each in root.iter(f"{SSML}break")} == {
        "x-weak",
        "medium",
        "strong",
    }


@pytest.mark.parametrize(
    "text", ["<b>राम</b> & 'श्याम' \"आए\"", "]]> <!-- [[घर]] &amp; <?x", "🙂 …"]
)
def test_markup_stays_text(run, text):
    root = ssml(run, "-t", text)
    assert "".join(words_of(root)) == "".join(text.split())
    assert {each.tag.removeprefix(SSML) for each in root.iter()} == {"speak", "s", "break"}


def test_characters_that_xml_forbids_become_spaces(run):
    assert words_of(ssml(run, "-t", "राम\x01घर\x0b\x1b \uffff गया")) == ["राम", "घर", "गया"]


def test_ssml_names_each_language(run):
    root = ssml(run, "-t", "அவன் 3 நாள் வந்தான். वह भाषा தமிழ் कहलाती है।")
    assert [root.get(LANG), *(sentence.get(LANG) for sentence in root)] == ["ta", "ta", "hi"]
    assert [(each.get(LANG), each.text) for each in root.iter(f"{SSML}lang")] == [("ta", "தமிழ்")]


@pytest.mark.parametrize(
    ("text", "code", "marked"),
    [
        ("नया Google Pay ऐप लें।", "hi", [("en", "Google Pay")]),
        ("Terms & Conditions <लागू> हैं।", "hi", [("en", "Terms & Conditions")]),
        ("राम & श्याम का café", "hi", [("en", "café")]),
        ("WhatsApp-இல் அனுப்பவும்.", "ta", [("en", "WhatsApp")]),
        ("Please don't share it.", "en", []),
        ("Press 1 now.", "en", [("hi", "एक")]),
        ("5 kg", "hi", []),
    ],
)
def test_ssml_marks_english(run, text, code, marked):
    (sentence,) = ssml(run, "-t", text)
    assert sentence.get(LANG) == code
    assert [(each.get(LANG), each.text) for each in sentence.iter(f"{SSML}lang")] == marked
    assert "".join(words_of(sentence)) == "".join(verbalize(text).split())


def test_no_input_and_many_files_each_make_one_document(run, tmp_path):
    assert len(ssml(run, "-t", "")) == 0
    (path := tmp_path / "text.txt").write_text("राम आया\nसीता गई\n", "utf-8")
    assert len(ssml(run, path, path, "--input", "lines")) == 4


def test_document_is_closed_when_a_later_file_is_bad(run, tmp_path):
    (good := tmp_path / "good.txt").write_text("राम आया।\n", "utf-8")
    (bad := tmp_path / "bad.txt").write_bytes(b"abc \xe0\x28\xff\n")
    status, output, errors = run("ssml", "--model", "rules", good, bad)
    assert (status, "bad.txt" in errors) == (1, True)
    assert words_of(ElementTree.fromstring(output)) == ["राम", "आया।"]
