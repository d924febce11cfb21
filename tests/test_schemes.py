"""Properties of the compiled schemes, and their agreement with other programs."""

import itertools
import random
import unicodedata
from pathlib import Path

import pytest
import regex

from padam import transliterate
from padam.grammar import DATA, grammar
from padam.transliteration import romanizer

LOSSLESS = ["iso", "itrans", "itrans_tamil", "wx"]
ROMAN = [*LOSSLESS, "iast", "hk", "slp1", "tengram"]
CODES = {"deva": "hi", "tamil": "ta"}
NATIVE = regex.compile(r"[\u0900-\u0bff]")

PLAIN = "कखगघङचछजझञटठडढणतथदधनपफबभमयरलळवशषसह"
ALPHABETS = {  # Consonants, what can end one, vowels, marks, and signs that stand alone.
    "deva": (
        [*PLAIN, *(unicodedata.normalize("NFC", letter + "़") for letter in PLAIN)],
        ["", "्", "्\u200d", "्\u200c", *"ािीुूृॄॢॣॆेैॊोौॅॉ"],
        "अआइईउऊऋॠऌॡऎएऐऒओऔऍऑॲऄ",
        "ंँः",
        "ॐऽ",
    ),
    "tamil": (
        "கஙசஞடணதநபமயரலவழளறனஜஶஷஸஹ",
        ["", "்", "்\u200c", *"ாிீுூெேைொோௌ"],
        "அஆஇஈஉஊஎஏஐஒஓஔ",
        "",
        "ஃௐ",
    ),
}


def words(script, count):
    """Random well-formed words, rich in the clusters and vowel pairs that collide."""
    consonants, endings, vowels, marks, signs = ALPHABETS[script]
    chance = random.Random(script)

    def syllable():
        if chance.random() < 0.04:
            return chance.choice(signs)
        if chance.random() < 0.25:
            text = chance.choice(vowels)
        else:
            text = chance.choice(consonants) + chance.choice([*endings, *endings[:2] * 6])
        if marks and endings[1] not in text and chance.random() < 0.2:
            text += chance.choice(marks)
        return text

    return ["".join(syllable() for _ in range(chance.randint(1, 6))) for _ in range(count)]


def lost(all_words, script, scheme):
    roman = transliterate(" ".join(all_words), script, scheme, strict=True)
    assert not NATIVE.search(roman)
    back = transliterate(roman, scheme, script, strict=True).split(" ")
    return [word for word, found in zip(all_words, back, strict=True) if word != found]


@pytest.mark.parametrize("scheme", LOSSLESS)
@pytest.mark.parametrize("script", CODES)
def test_random_words_come_back(script, scheme):
    assert lost(words(script, 5000), script, scheme) == []


@pytest.mark.parametrize("scheme", LOSSLESS)
@pytest.mark.parametrize("script", CODES)
def test_every_pair_of_letters_comes_back(script, scheme):
    consonants, endings, vowels, _, signs = ALPHABETS[script]
    units = [*vowels, *signs, *(letter + end for letter in consonants for end in endings[:2])]
    pairs = [first + second for first, second in itertools.product(units, repeat=2)]
    doubled = [letter + endings[1] + letter + end for letter in consonants for end in endings]
    assert lost(pairs + doubled, script, scheme) == []


@pytest.mark.parametrize("scheme", LOSSLESS)
@pytest.mark.parametrize("script", CODES)
def test_punctuation_between_letters_comes_back(script, scheme):
    chance = random.Random(1)
    found = words(script, 4000)
    marks = [*".:_-,^~[]\\", "::", "__", "._"]
    joined = [a + chance.choice(marks) + b for a, b in zip(found[::2], found[1::2], strict=True)]
    assert lost(joined, script, scheme) == []


@pytest.mark.parametrize("scheme", LOSSLESS)
@pytest.mark.parametrize("script", CODES)
def test_a_word_is_one_match_of_the_word_pattern(script, scheme):
    spelling = romanizer(scheme, CODES[script])
    pattern = regex.compile(spelling.word_pattern)
    roman = map(spelling.from_native, words(script, 2000))
    assert [word for word in roman if pattern.findall(f"{word}.") != [word]] == []


@pytest.mark.parametrize("script", CODES)
def test_roman_to_roman_is_as_good_as_going_directly(script):
    text = " ".join(words(script, 500))
    for source, target in itertools.product(LOSSLESS, ROMAN):
        roman = transliterate(text, script, source)
        assert transliterate(roman, source, target) == transliterate(text, script, target)


@pytest.mark.parametrize("script", CODES)
def test_every_scheme_spells_every_letter(script):
    text = " ".join(words(script, 1000))
    for target in {*ROMAN, *CODES} - {script}:
        assert not regex.search(rf"\p{{{script}}}", transliterate(text, script, target))


def dakshina(data, script):
    lines = (data / CODES[script] / "dakshina-dev.tsv").read_text(encoding="utf-8").splitlines()
    found = sorted({unicodedata.normalize("NFC", line.split("\t")[0]) for line in lines})
    faults = grammar(CODES[script])[f"{script}_faults"]
    in_two_pieces = "ाॅ"  # Read as ॉ, so it comes back as that.
    return [word for word in found if faults.best(word) == word and in_two_pieces not in word]


@pytest.mark.parametrize("scheme", LOSSLESS)
@pytest.mark.parametrize("script", CODES)
def test_real_words_come_back(data, script, scheme):
    assert lost(dakshina(data, script), script, scheme) == []


def noise(count):
    """Lines of anything, made of the pieces that the grammars look for."""
    chance = random.Random(2)
    pieces = [*"कहरषािंँ़्अइ।ऽ२\u095cகனொ்ஃஅaAiIhkrRLMNDZYcnṁāṛ\u0304.:_^~|'\\{}[]@2 \t🙂\u200d"]
    pieces += ["https://", "www.", ".com", "C:\\"]
    lines = ["".join(chance.choices(pieces, k=chance.randint(0, 14))) for _ in range(count)]
    return [*lines, "A_.c", "D.https://", "rrDA"]


def conversions(script):
    others = sorted({*ROMAN, *CODES} - {script})
    return [pair for other in others for pair in ((script, other), (other, script))]


@pytest.mark.parametrize("script", CODES)
def test_each_member_gives_any_line_one_best_output(script):
    for source, target in conversions(script):
        member = grammar(CODES[script])[f"{source}_to_{target}"]
        for line in noise(400):
            (best, weight), *others = member.paths(line, 2)
            assert best == transliterate(line, source, target)
            assert all(weight < other for _, other in others), (source, target, line)


@pytest.mark.parametrize("script", CODES)
def test_pynini_and_kaldifst_agree_with_the_engine(script, tmp_path):
    pynini, kaldifst = pytest.importorskip("pynini"), pytest.importorskip("kaldifst")
    archive = pynini.Far(str(Path(DATA, CODES[script], "schemes.far")))
    for source, target in conversions(script):
        member = archive[f"{source}_to_{target}"]
        member.write(str(tmp_path / "member.fst"))
        normalizer = kaldifst.TextNormalizer(str(tmp_path / "member.fst"))
        for line in filter(None, noise(30)):
            expected = transliterate(line, source, target)
            assert pynini.shortestpath(pynini.escape(line) @ member).string() == expected
            assert normalizer.normalize(line) == expected


# Where padam differs on purpose; docs/transliteration.md gives the reasons.
DIFFERENCES = {
    "iso": "[ॅॉऍऑ़]|[कखगघचछजझटठडढतथदधपफबभ]्ह",
    "iast": "[ॅॉऍऑँ़]",
    "itrans": "[ॅॉऍऑॆॊऎऒ़]",
    "hk": "[ॅॉऍऑॆॊऎऒ़]",
    "slp1": "[ॅॉऍऑॆॊऎऒ़]",
    "wx": "[ॅॉऍऑॆॊऎऒऴ]",
}


@pytest.mark.parametrize("scheme", DIFFERENCES)
def test_agreement_with_indic_transliteration(data, scheme):
    sanscript = pytest.importorskip("indic_transliteration.sanscript")
    for word in dakshina(data, "deva"):
        if not regex.search(DIFFERENCES[scheme], word):
            ours = regex.sub("[:_]", "", transliterate(word, "deva", scheme))
            assert ours == sanscript.transliterate(word, "devanagari", scheme)


@pytest.mark.parametrize(("script", "language"), [("deva", "hin"), ("tamil", "tam")])
def test_agreement_with_wxconv(data, script, language):
    theirs = pytest.importorskip("wxconv").WXC(order="utf2wx", lang=language)
    for word in dakshina(data, script):
        if "ஃ" not in word:
            assert transliterate(word, script, "wx").replace("_", "") == theirs.convert(word)
