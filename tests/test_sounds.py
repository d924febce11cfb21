import random
import shutil
import subprocess
import unicodedata

import pytest

from padam.base.errors import PadamError
from padam.grammar import grammar
from padam.speech.sounds import phonemize, readable
from spoken_texts import require

BLOCKS = {"hi": range(0x900, 0x980), "ta": range(0xB80, 0xC00)}
READABLE = {"hi": "learned_deva_to_readable", "ta": "learned_tamil_to_readable"}
FOREIGN = "[1] C:\\new a+b 🙂 👩\u200d💻 https://example.org/a_b\t2.50 <&> é"


def table(text):
    return [line.split() for line in text.strip().splitlines()]


def script(code):
    return [chr(point) for point in BLOCKS[code] if unicodedata.name(chr(point), "")]


def jumbles(code, count=400):
    """Every character of the script, then seeded runs of them, well-formed or not."""
    chance = random.Random(7)
    characters = [*script(code), "\u200d", ":", "a"]
    runs = ("".join(chance.choices(characters, k=chance.randint(2, 9))) for _ in range(count))
    return [*script(code), *runs]


HINDI = table("""
    न nə
    घर ɡʱəɾ
    कमला kəmlɑː
    समझ səməd͡ʒʱ
    समझा səmd͡ʒʱɑː
    समझना səməd͡ʒʱnɑː
    अजनबी əd͡ʒnəbiː
    ज़िंदगी zɪnd̪ɡiː
    सत्य sət̪jə
    मित्र mɪt̪ɾə
    प्राप्त pɾɑːpt̪
    दरअसल d̪əɾəsəl
    मुंबई mʊmbəiː
    अंक əŋk
    ठंडा ʈʰəɳɖɑː
    संबंध səmbənd̪ʱ
    आँख ɑ̃ːkʰ
    खींचना kʰĩːt͡ʃnɑː
    करेंगे kəɾeːŋɡeː
    नहीं nəɦĩː
    स्वयं sʋəjəm
    बैंक bɛːŋk
    एजेंट eːd͡ʒeːɳʈ
    भेंट bʱẽːʈ
    क़लम qələm
    पढ़ना pəɽʱnɑː
    डॉक्टर ɖɔːkʈəɾ
    ऑफ़िस ɔːfɪs
    ज्ञान ɡjɑːn
    कृपा kɾɪpɑː
    कवि kəʋiː
    बच्चा bət̪t͡ʃɑː
    आइसक्रीम ɑːɪskɾiːm
    अंतरिम ənt̪ɾɪm
    निजीकरण nɪd͡ʒiːkəɾəɳ
""")
ACROSS_BOUNDARIES = table("""
    राजसभा ɾɑːd͡ʒsəbʱɑː
    असमय əsəməj
    अगला əɡlɑː
    महानगर məɦɑːnəɡəɾ
    अदालतों əd̪ɑːlət̪õː
    लड़कों ləɽkõː
    निकला nɪklɑː
    उसका ʊskɑː
    शब्दकोश ʃəbd̪koːʃ
    आत्मकथा ɑːt̪məkət̪ʰɑː
    राजस्थान ɾɑːd͡ʒəst̪ʰɑːn
    हड़बड़ाना ɦəɽbəɽɑːnɑː
    नजरें nəd͡ʒəɾẽː
    कमरों kəmɾõː
    दोपहर d̪oːpəɦəɾ
    दोहरा d̪oːɦɾɑː
    धोखाधड़ी d̪ʱoːkʰɑːd̪ʱəɽiː
    लड़कियो ləɽkɪjoː
    प्रगतिवादी pɾəɡət̪ɪʋɑːd̪iː
    तापक्रम t̪ɑːpkɾəm
    उच्चतम ʊt̪t͡ʃət̪əm
""")
TAMIL = table("""
    கடல் kɐɖɐl
    மகன் mɐɡɐn
    தம்பி t̪ɐmbɪ
    செய்து t͡ɕɛjd̪ʊ
    பஞ்சு pɐɲd͡ʑʊ
    பக்கம் pɐkːɐm
    பச்சை pɐt͡ɕːɐɪ̯
    காற்று kaːrːʊ
    கட்சி kɐʈt͡ɕɪ
    நல்ல n̪ɐllɐ
    ஃபோன் foːn
""")


@pytest.mark.parametrize(("word", "ipa"), HINDI + ACROSS_BOUNDARIES + TAMIL)
def test_broad_ipa(word, ipa):
    assert phonemize(word) == ipa


@pytest.mark.parametrize(
    ("word", "marked"),
    table("""
        किताब kɪ.ˈt̪ɑːb
        पानी ˈpɑː.niː
        कवि ˈkə.ʋiː
        करेंगे kə.ˈɾeːŋ.ɡeː
        मंत्री ˈmən.t̪ɾiː
        आइए ˈɑː.ɪ.eː
        है ˈɦɛː
        வணக்கம் ˈʋɐ.ɳɐk.kɐm
    """),
)
def test_syllables_and_stress(word, marked):
    assert phonemize(word, syllables=True, stress=True) == marked
    assert phonemize(word, syllables=True) == marked.replace("ˈ", "")
    assert phonemize(word, stress=True).replace("ˈ", "") == phonemize(word)


ESPEAK = table("""
    hi चल cˈʌl
    hi जल ɟˈʌl
    hi किताब kɪtˈaːb
    hi घर ɡʰˈʌɾ
    hi बच्चा bˈʌcːaː
    hi बातें bˈaːtẽː
    hi नदी nˈʌdi
    ta பசி pˈʌsi
    ta பச்சை pˈʌtʃːaɪ
    ta ஆடு ˈaːɖʉ
    ta அம்மா ˈammaː
    ta காற்று kˈaːʈrʉ
""")


@pytest.mark.parametrize(("code", "word", "symbols"), ESPEAK)
def test_espeak_symbols_are_those_of_espeak_itself(code, word, symbols):
    symbols = unicodedata.normalize("NFD", symbols)
    assert phonemize(word, code, stress=True, symbols="espeak") == symbols
    assert phonemize(word, code, symbols="espeak") == symbols.replace("ˈ", "")
    require("espeak-ng", shutil.which("espeak-ng"))
    printed = subprocess.check_output(["espeak-ng", "-q", "--ipa", "-v", code, word]).decode()
    assert unicodedata.normalize("NFD", printed.strip()) == symbols


@pytest.mark.parametrize(
    ("word", "roman"),
    table("""
        उसका uska
        कमला kamla
        सत्य satya
        प्राप्त prapt
        लड़का ladka
        संबंध sambandh
        ज्ञान gyan
        १२। 12.
        தமிழ் thamizh
        மகன் magan
        தம்பி thambi
        ௧௨ 12
    """),
)
def test_readable(word, roman):
    assert readable(word) == roman


@pytest.mark.parametrize(
    ("typed", "standard"),
    [
        ("ल\u095cका", "लड\u093cका"),
        ("लडका", "लड\u093cका"),
        ("स्\u200dथिति", "स्थिति"),
        ("अ\u093eम", "आम"),
        ("दु:खी", "दुःखी"),
        ("हिन्दी", "हिंदी"),
        ("हूं", "हूँ"),
        ("க\u0bc6\u0bbeடு", "கொடு"),
    ],
)
def test_ways_of_typing_a_word_sound_the_same(typed, standard):
    assert phonemize(typed) == phonemize(standard)
    assert readable(typed) == readable(standard)


@pytest.mark.parametrize("code", BLOCKS)
def test_other_text_passes_through(code):
    assert phonemize(FOREIGN, code) == readable(FOREIGN, code) == FOREIGN
    assert grammar(code)["phonemize"].best(FOREIGN) == FOREIGN
    assert grammar(code)[READABLE[code]].best(FOREIGN) == FOREIGN
    assert phonemize("", code) == readable("", code) == ""


def test_spaces_lines_and_punctuation_stay():
    assert phonemize("पता:  घर,\n\n(घर+घर)। ्") == "pət̪ɑː:  ɡʱəɾ,\n\n(ɡʱəɾ+ɡʱəɾ)। ्"
    assert phonemize("घर மகன்", "ta") == "घर mɐɡɐn"


@pytest.mark.parametrize("code", BLOCKS)
def test_readable_is_ascii_and_drops_nothing(code):
    for text in jumbles(code):
        keys = (READABLE[code], READABLE[code].removeprefix("learned_"))
        for roman in (readable(text, code), *(grammar(code)[key].best(text) for key in keys)):
            assert roman.replace("\u200d", "").isascii(), text
            assert roman, text


@pytest.mark.parametrize("code", BLOCKS)
def test_every_run_of_letters_is_pronounced(code):
    letters = {
        letter for letter, role in grammar(code)["sound_letters"].pairs() if role == "begins"
    }
    for text in jumbles(code):
        espeak = phonemize(text, code, syllables=True, stress=True, symbols="espeak")
        for said in (phonemize(text, code), espeak, grammar(code)["phonemize"].best(text)):
            assert said, text
            assert " " not in said, text
            assert letters.isdisjoint(said), text


@pytest.mark.parametrize(
    ("code", "line"), [("hi", "दु:खी कमला, महानगर में (2) दिन।"), ("ta", "தம்பி, 2 பக்கம்!")]
)
def test_the_members_for_whole_lines_agree_with_the_functions(code, line):
    assert grammar(code)["phonemize"].best(line) == phonemize(line, code)
    assert grammar(code)[READABLE[code]].best(line) == readable(line, code)


def test_a_very_long_word():
    assert phonemize("का" * 20_000) == "kɑː" * 20_000


def test_unknown_names():
    with pytest.raises(PadamError, match="'espeak'"):
        phonemize("घर", symbols="espeak-ng")
    with pytest.raises(PadamError, match="unknown language"):
        readable("घर", "mr")


def test_the_command_reads_numbers_aloud_line_for_line(run):
    assert run("phonemize", "-t", "2 घर\n\nமகன்") == (0, "d̪oː ɡʱəɾ\n\nmɐɡɐn\n", "")
    options = ["--symbols", "espeak", "--stress", "--syllables"]
    assert run("phonemize", *options, "-t", "किताब") == (0, "kɪ.tˈaːb\n", "")


def test_a_line_in_two_scripts_is_sounded_in_both(run):
    assert run("phonemize", "-t", "घर में மகன் है") == (0, "ɡʱəɾ mẽː mɐɡɐn ɦɛː\n", "")
    assert run("phonemize", "--lang", "hi", "-t", "घर மகன்") == (0, "ɡʱəɾ மகன்\n", "")
