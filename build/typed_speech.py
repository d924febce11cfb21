"""Words as chat would type them. The public lexicons have written words, carefully typed."""

import random
import re
from collections import Counter

from wordfreq import get_frequency_dict

import padam
from padam.speech.sounds import readable
from typed_pairs import Row
from typed_words import is_word

SPOKEN = "Style=Coll"
# For each part of speech, so many of the commonest lemmas, and so many forms of each.
GENERATED = {"VERB": (120, 30), "NOUN": (250, 3)}
LONGEST = 14
# What a hurried hand makes of padam's own Roman spelling, and how often.
LAPSES = {
    "hi": (("aa", "a", 0.7), ("ee", "i", 0.7), ("oo", "u", 0.7)),
    "ta": (
        ("ae", "e", 0.9),
        ("aa", "a", 0.65),
        ("ee", "i", 0.4),
        ("oo", "u", 0.25),
        ("chch", "ch", 0.9),
        ("thth", "th", 0.8),
        ("kk", "k", 0.4),
        ("tt", "t", 0.4),
        ("pp", "p", 0.3),
        ("ll", "l", 0.15),
        ("(?<=[aeioun])th(?=[aeiou])", "dh", 0.35),
        ("(?<=[iu])g(?=itt?)", "k", 0.7),
    ),
}
# So many common words are also learned as a hurried hand types them. Dakshina's Hindi has such.
HURRIED = {"hi": 0, "ta": 8000}


def spoken_rows(code: str) -> list[Row]:
    """Those that texts have, and some that the grammars generate. A language may have none."""
    chance, pipeline = random.Random(0), padam.load(code, "rules")
    lemmas: dict[str, Counter[str]] = {upos: Counter() for upos in GENERATED}
    words = []
    for word, frequency in get_frequency_dict(code).items():
        for best in pipeline.analyze(word, guess=False)[:1]:
            if SPOKEN in best.feats:
                words += [word, word]
            if best.upos in lemmas:
                lemmas[best.upos][best.lemma] += round(frequency * 1e8)
    for upos, (most, each) in GENERATED.items() if words else ():
        for lemma, _ in lemmas[upos].most_common(most):
            written = {form.text for form in pipeline.paradigm(lemma)}
            spoken = {form.text for form in pipeline.paradigm(lemma, SPOKEN) if form.upos == upos}
            forms = sorted(form for form in spoken - written if len(form) <= len(lemma) + LONGEST)
            forms.sort(key=lambda form: len(form) * chance.random())
            words += forms[:each]
    return _rows(code, words)


def hurried_rows(code: str) -> list[Row]:
    return _rows(code, list(get_frequency_dict(code))[: HURRIED[code]])


def _rows(code: str, words: list[str]) -> list[Row]:
    chance, native = random.Random(0), (word for word in words if is_word(code, word))
    rows = (Row(word, hurried(code, readable(word, code), chance), 1) for word in native)
    return [row for row in rows if row.typed.isascii() and row.typed.isalpha()]


def hurried(code: str, typed: str, chance: random.Random) -> str:
    for careful, quick, share in LAPSES[code]:
        if chance.random() < share:
            typed = re.sub(careful, quick, typed)
    return typed
