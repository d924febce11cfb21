"""Properties of the compiled schemes, and their agreement with other programs."""

import itertools
import unicodedata

import pytest
import regex
from hypothesis import example, given
from hypothesis import strategies as st

from padam import transliterate
from padam.grammar import grammar
from padam.transliteration import romanizer
from seeded import seeded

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


def well_formed(script):
    """Words that are rich in the clusters and vowel pairs that collide."""
    consonants, endings, vowels, marks, signs = ALPHABETS[script]
    bare, dead = ([letter + end for letter in consonants] for end in endings[:2])
    others = [letter + end for letter in consonants for end in endings[2:]]
    spoken = [one for one in (*vowels, *bare, *others) if endings[1] not in one]
    marked = [one + mark for one in spoken for mark in marks]
    kinds = [bare, dead, vowels, others, [*marked, *signs], [*vowels, *signs]]
    syllable = st.one_of([st.sampled_from(kind) for kind in kinds])
    return st.lists(syllable, min_size=1, max_size=6).map("".join)


WORDS = {script: st.lists(well_formed(script), min_size=20, max_size=20) for script in CODES}


def lost(all_words, script, scheme):
    roman = transliterate(" ".join(all_words), script, scheme, strict=True)
    assert not NATIVE.search(roman)
    back = transliterate(roman, scheme, script, strict=True).split(" ")
    return [word for word, found in zip(all_words, back, strict=True) if word != found]


@pytest.mark.parametrize("script", CODES)
@seeded(150)
@given(drawn=st.data())
def test_any_words_come_back(script, drawn):
    words = drawn.draw(WORDS[script])
    for scheme in LOSSLESS:
        assert lost(words, script, scheme) == [], scheme


@pytest.mark.parametrize("scheme", LOSSLESS)
@pytest.mark.parametrize("script", CODES)
def test_every_pair_of_letters_comes_back(script, scheme):
    consonants, endings, vowels, _, signs = ALPHABETS[script]
    units = [*vowels, *signs, *(letter + end for letter in consonants for end in endings[:2])]
    pairs = [first + second for first, second in itertools.product(units, repeat=2)]
    doubled = [letter + endings[1] + letter + end for letter in consonants for end in endings]
    assert lost(pairs + doubled, script, scheme) == []


@pytest.mark.parametrize("script", CODES)
@seeded(40)
@given(drawn=st.data())
def test_punctuation_between_letters_comes_back(script, drawn):
    words, marks = drawn.draw(WORDS[script]), [*".:_-,^~[]\\", "::", "__", "._"]
    joined = [a + mark + b for a, b in itertools.pairwise(words) for mark in marks]
    for scheme in LOSSLESS:
        assert lost(joined, script, scheme) == [], scheme


@pytest.mark.parametrize("script", CODES)
@seeded(60)
@given(drawn=st.data())
def test_a_word_is_one_match_of_the_word_pattern(script, drawn):
    words = drawn.draw(WORDS[script])
    for scheme in LOSSLESS:
        spelling = romanizer(scheme, CODES[script])
        for word in map(spelling.from_native, words):
            assert regex.findall(spelling.word_pattern, f"{word}.") == [word], scheme


@pytest.mark.parametrize("script", CODES)
@seeded(25)
@given(drawn=st.data())
def test_roman_to_roman_is_as_good_as_going_directly(script, drawn):
    text = " ".join(drawn.draw(WORDS[script]))
    for source, target in itertools.product(LOSSLESS, ROMAN):
        roman = transliterate(text, script, source)
        assert transliterate(roman, source, target) == transliterate(text, script, target)


@pytest.mark.parametrize("script", CODES)
@seeded(50)
@given(drawn=st.data())
def test_every_scheme_spells_every_letter(script, drawn):
    text = " ".join(drawn.draw(WORDS[script]))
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


# Lines of anything, made of the pieces that the grammars look for.
PIECES = [*"कहरषािंँ़्अइ।ऽ२\u095cகனொ்ஃஅaAiIhkrRLMNDZYcnṁāṛ\u0304.:_^~|'\\{}[]@2 \t🙂\u200d"]
PIECES += ["https://", "www.", ".com", "C:\\"]
NOISE = st.lists(st.sampled_from(PIECES), max_size=14).map("".join)


def on_noise(examples):
    def decorate(test):
        for line in ("A_.c", "D.https://", "rrDA"):
            test = example(line=line)(test)
        return seeded(examples)(given(line=NOISE)(test))

    return decorate


def conversions(script):
    others = sorted({*ROMAN, *CODES} - {script})
    return [pair for other in others for pair in ((script, other), (other, script))]


@pytest.mark.parametrize("script", CODES)
@on_noise(400)
def test_each_member_gives_any_line_one_best_output(script, line):
    for source, target in conversions(script):
        (best, weight), *others = grammar(CODES[script])[f"{source}_to_{target}"].paths(line, 2)
        assert best == transliterate(line, source, target)
        assert all(weight < other for _, other in others), (source, target)


@pytest.fixture(scope="module", params=CODES)
def elsewhere(request, tmp_path_factory):
    """Each conversion of a script, as Pynini and kaldifst load it."""
    pytest.importorskip("pynini")
    kaldifst = pytest.importorskip("kaldifst")
    from archives import installed

    path, loaded = str(tmp_path_factory.mktemp("schemes") / "member.fst"), {}
    for source, target in conversions(request.param):
        member = installed(CODES[request.param], f"{source}_to_{target}")
        member.write(path)
        loaded[source, target] = member, kaldifst.TextNormalizer(path)
    return loaded


@on_noise(30)
def test_pynini_and_kaldifst_agree_with_the_engine(elsewhere, line):
    import pynini

    for (source, target), (member, normalizer) in elsewhere.items():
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
