"""`--voice` and `utterances`: symbols, stress, punctuation and length."""

import pickle
import re
import shutil
import subprocess
import unicodedata
import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

import padam
from padam.grammar import grammar
from seeded import seeded
from spoken_texts import require

ANY = padam.load(None, "rules")
PIPELINES = {code: padam.load(code, "rules") for code in ("hi", "ta")}
SPOKEN = [("piper", "hi"), ("piper", "ta"), ("kokoro", "hi")]
LIMITS = {"piper": 400, "kokoro": 510}

# As espeak-ng says them inside a sentence.
STRESSED = {
    "किताब": "kɪtˈaːb",
    "लगाया": "ləɡˈaːjaː",
    "महिला": "mˈʌhɪlˌaː",
    "करना": "kˈʌɾnˌaː",
    "सरकार": "sˌəɾkˈaːɾ",
    "अधिकारी": "ˌʌdʰɪkˈaːɾi",
    "तीन": "tˈiːn",
    "लड़की": "lˈʌr.kˌi",
    "अच्छा": "ˈʌcʰcʰaː",
    "कि": "kˈɪ",
    "की": "ki",
    "के": "keː",
    "में": "me\u0303ː",
    "मुझे": "mˌʊɟʰeː",
    "रहा": "ɾˌəhaː",
    "இந்த": "ˈindʌ",
    "ஆயிரம்": "ˈaːjiɹʌm",
    "உங்களுக்கு": "ˈuŋɡʌɭˌʉkkʉ",
    "முக்கியமான": "mˈukkˌijʌmˌaːnʌ",
    "இருக்கிறது": "ˈiɹʉkkirˌʌdʉ",
    "மார்பு": "mˈaːrbʉ",
}
# espeak-ng says a silent schwa in the first three, and loses the ending of the last.
OUR_OWN = {"पहले": "pˈʌhlˌeː", "चाहते": "cˈaːhtˌeː", "लगभग": "lˈʌɡbʰˌəɡ", "नेताओं": "neːtˈaːo\u0303"}
# Each word is shown as x.
PUNCTUATED = {
    "आप आएँगे?": ["x x?"],
    "राम आया। सीता गई॥ वाह!": ["x x.", "x x.", "x!"],
    "राम आया | सीता गई|": ["x x.", "x x."],
    "उसने पूछा, “आप आएँगे?” फिर गया।": ["x x, x x?", "x x."],
    "'आप आएँगे ?'": ["x x?"],
    "(आप आएँगे?)": ["x x?"],
    "सच?! हाँ!!!": ["x?", "x!"],
    "नाम: राम (दिल्ली) — माता-पिता; बस": ["x, x, x, x x, x"],
    "ए.पी.जे. कलाम आए।": ["x x x x x."],
    "वह दु:खी... था…": ["x x, x."],
    '"வருவீர்களா?" என்றான்.': ["x? x."],
    "“நான் வந்தேன்.” என்றான்.": ["x x, x."],
    "राम आया। அவன் வந்தானா?": ["x x.", "x x?"],
    "सूची\r\nआम\nकेला": ["x", "x", "x"],
    "। ? “ ”": [],
    "": [],
}


def shape(utterance):
    return re.sub(r"[^ ,.?!]+", "x", utterance)


def bare(utterances):
    return " ".join(utterances).replace(",", "")


@pytest.mark.parametrize(("word", "symbols"), [*STRESSED.items(), *OUR_OWN.items()])
def test_a_word(word, symbols):
    assert ANY.utterances(word) == [symbols]


@pytest.mark.parametrize(("code", "least"), [("hi", 0.68), ("ta", 0.75)])
def test_most_running_words_are_espeaks(data, code, least):
    require("espeak-ng", shutil.which("espeak-ng"))
    words = grammar(code).letters.findall((data / code / "stories.txt").read_text("utf-8"))[:1000]
    lines = [" ".join(words[at : at + 10]) for at in range(0, len(words), 10)]
    command = ["espeak-ng", "-q", "--ipa", "-v", code]
    text = "\n".join(line.replace("।", "") for line in lines)
    theirs = subprocess.run(command, input=text, capture_output=True, encoding="utf-8").stdout
    theirs = unicodedata.normalize("NFD", theirs).splitlines()
    ours = ANY.phonemize(text, voice="piper").splitlines()
    pairs = (zip(a.split(), b.split(), strict=False) for a, b in zip(ours, theirs, strict=True))
    assert sum(a == b for line in pairs for a, b in line) > least * len(words)


@pytest.mark.parametrize(("text", "shapes"), PUNCTUATED.items())
def test_punctuation(text, shapes):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert list(map(shape, ANY.utterances(text))) == shapes


def test_the_command_stays_line_for_line(run):
    text = "राम के 2 घर। आप आएँगे?\n\nஇந்த மார்பு"
    expected = "ɾˈaːm keː dˈoː ɡʰˈʌɾ. ˌaːp aːˈeːŋɡeː?\n\nˈindʌ mˈaːrbʉ"
    assert run("phonemize", "--voice", "piper", "-t", text) == (0, f"{expected}\n", "")
    assert ANY.phonemize(text, voice="piper") == expected
    assert pickle.loads(pickle.dumps(ANY)).phonemize(text, voice="piper") == expected


def test_a_scheme_is_read_first():
    assert padam.load("hi", "rules", script="iso").utterances("kitāba") == ["kɪtˈaːb"]


@pytest.mark.parametrize("voice", LIMITS)
def test_a_long_sentence_is_cut_at_its_punctuation(voice):
    clause = "राम ने बाज़ार से मीठे आम ख़रीदे और अपने छोटे भाई को दे दिए"
    (said,) = ANY.utterances(clause, voice)
    cut = ANY.utterances(", ".join([clause] * 12) + "?", voice)
    assert 1 < len(cut) < 5 and max(map(len, cut)) <= LIMITS[voice]
    assert " ".join(cut) == ", ".join([said] * 12) + "?"


@pytest.mark.parametrize(
    ("clause", "last"),
    [
        ("राम के छोटे भाई ने बाज़ार से मीठे आम ख़रीदे और", "ख़रीदे"),
        ("அந்தப் பெரிய பையன் நூலகத்தில் புத்தகங்களைப் படித்தான்", "படித்தான்"),
    ],
)
def test_without_punctuation_it_is_cut_between_clauses(clause, last):
    cut = ANY.utterances(" ".join([clause] * 11))
    assert len(cut) > 1 and all(one.endswith(f"{ANY.utterances(last)[0]},") for one in cut[:-1])
    assert bare(cut) == " ".join(ANY.utterances(clause) * 11)


def test_a_short_sentence_is_not_tagged(monkeypatch):
    monkeypatch.delattr("padam.processing.annotator.Annotator.tag")
    assert len(ANY.utterances("राम आया, " * 60)) > 1


@pytest.mark.parametrize("voice", LIMITS)
def test_an_endless_word_is_cut_anywhere(voice):
    cut = ANY.utterances("खा" * 400, voice)
    assert max(map(len, cut)) <= LIMITS[voice]
    assert re.sub("[ˈˌ ]", "", bare(cut)) == "kʰaː" * 400
    assert not any(one[0] in "ʰː" for one in cut)


@pytest.mark.parametrize(
    ("lang", "text"),
    [("ta", ""), (None, "வணக்கம்"), (None, "राम आया। அவன் வந்தான்."), ("hi", "அவன் வந்தான்.")],
)
def test_kokoro_refuses_tamil(run, lang, text):
    with pytest.raises(padam.PadamError, match="the voice 'kokoro' has no Tamil"):
        padam.load(lang, "rules").utterances(text, "kokoro")
    options = ["--lang", lang] if lang else []
    status, out, errors = run("phonemize", "--voice", "kokoro", *options, "-t", text)
    assert (status, out, errors.count("\n")) == (1, "", 1) and "no Tamil" in errors


def test_a_stray_word_of_the_other_language():
    assert ANY.utterances("किताब का नाम இந்த") == ["kɪtˈaːb kaː nˈaːm ˈindʌ"]
    with pytest.warns(padam.PadamWarning, match="இந்த"):
        assert ANY.utterances("किताब का नाम இந்த", "kokoro") == ["kɪtˈaːb kaː nˈaːm"]


@pytest.mark.parametrize("word", ["বাংলা", "Москва", "北京"])
def test_a_third_script_is_left_out_with_a_warning(word):
    with pytest.warns(padam.PadamWarning, match=word):
        assert ANY.utterances(f"किताब {word} में?") == ["kɪtˈaːb me\u0303ː?"]


@pytest.mark.parametrize("options", [["--syllables"], ["--symbols", "ipa"], ["--voice", "siri"]])
def test_options_that_contradict_a_voice(run, options):
    status, out, errors = run("phonemize", "--voice", "piper", *options, "-t", "राम")
    assert (status, out) == (2, "") and options[0] in errors


def test_bad_arguments():
    with pytest.raises(padam.PadamError, match="unknown voice 'siri'; use kokoro or piper"):
        ANY.utterances("", "siri")
    with pytest.raises(padam.PadamError, match="syllables"):
        ANY.phonemize("राम", voice="piper", syllables=True)
    with pytest.raises(TypeError):
        ANY.utterances(b"ram")


def saying(tmp_path, phonemes, code="hi"):
    table = tmp_path / "say.tsv"
    table.write_text(f"written\tspoken\tphonemes\nZyx!\t\t{phonemes}\n", "utf-8")
    return padam.load(code, "rules", say=table)


@pytest.mark.parametrize(
    ("code", "voice", "ipa", "symbols"),
    [
        ("hi", "piper", "t͡ʃɑː.ˈt͡ʃɑː", "caːcˈaː"),
        ("hi", "piper", "/ˈd̪ʱoː.bi 'gɑːɽi/", "dʰˈoːbi ɡˈaːr.i"),
        ("hi", "piper", "lˈʌr.kˌi hẽ", "lˈʌr.kˌi he\u0303"),
        ("hi", "kokoro", "ˈfaɪn ˈpeɪ", "fˈIn pˈA"),
        ("ta", "piper", "ˈt̪ɐ.mɪɻ", "tˈʌmiɻ"),
    ],
)
def test_a_users_phonemes_are_brought_into_the_voices(tmp_path, code, voice, ipa, symbols):
    said = saying(tmp_path, ipa, code).utterances("Zyx!, Zyx!?", voice)
    assert said == [f"{symbols}, {symbols}?"]


def test_a_users_symbol_that_the_voice_lacks(tmp_path):
    pipeline = saying(tmp_path, "ˈʘaː")
    assert pipeline.utterances("Zyx! है") == ["ʘˈaː hɛː"]
    with pytest.warns(padam.PadamWarning, match="'kokoro' cannot say 'ʘ in /ˈʘaː/'"):
        assert pipeline.utterances("Zyx! है", "kokoro") == ["ˈaː hɛː"]


HINDI, TAMIL = (st.characters(min_codepoint=low, max_codepoint=low + 127) for low in (0x900, 0xB80))
SIGNS = st.sampled_from([*" \n\t\0.,?!।-:'\"(₹%*#\u200d\ufffc\ud800😀", "OTP", "iPhone", "25", "है"])
TEXTS = st.lists(st.text(HINDI) | st.text(TAMIL) | st.text(max_size=4) | SIGNS).map("".join)


@pytest.mark.parametrize(("voice", "code"), SPOKEN)
@pytest.mark.filterwarnings("ignore::padam.PadamWarning")
@seeded(300)
@given(text=TEXTS, times=st.sampled_from([1, 1, 1, 25]))
def test_any_text_gives_only_the_voices_symbols(voice, code, text, times):
    table = {symbol for symbol, _ in grammar(code)[f"voice_table_{voice}"].pairs()}
    if voice == "kokoro":
        text = grammar("ta").letters.sub("", text)
    for utterance in PIPELINES[code].utterances(text * times, voice):
        assert set(utterance) <= {*table, *" ?!.,"}
        assert 0 < len(utterance) <= LIMITS[voice]
        assert unicodedata.is_normalized("NFD", utterance)
        assert utterance == " ".join(utterance.split())


@pytest.mark.parametrize(("voice", "code"), SPOKEN)
@seeded(200)
@given(word=st.text(st.characters(categories=["Lu", "Ll", "Lo"]) | HINDI, min_size=1, max_size=6))
def test_no_word_becomes_silence_without_a_warning(voice, code, word):
    word = grammar("ta").letters.sub("", word)
    with warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always")
        said = PIPELINES[code].utterances(word, voice)
    assert said or warned or not any(map(str.isalpha, word))
