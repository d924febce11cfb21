"""Learns how common each native and English word is, and which words go together."""

import math
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

import regex
from wordfreq import get_frequency_dict

from padam.grammar import grammar, shared
from padam.learners.pair_ngrams.estimation import estimate
from padam.morphology.analysis import Analyser
from padam.tables.pair_ngrams import EDGE, Pair, PairModel
from padam.tables.typed import UNITS, Costs
from padam.transliteration.typed.classes import NUMBER, OTHER, PAUSE, QUESTION, context_class
from padam_grammars.english.words import loans, read_loans
from padam_grammars.typed.part import MODEL

CORPUS = Path(__file__).parents[1] / "corpus"
# The shares of a word's frequency. People chat more than they write prose, but there is less of it.
WORDFREQ, PROSE, TALK = 0.55, 0.2, 0.25
PRIOR_WORDS = 200_000  # A small text counts as if it were longer by so many words.
CHAT_WEIGHT = 4
DICTIONARY_WORD = 2e-7
COMMON_WORDS, FEWEST_ENDINGS, CONTEXT_SIZE = 3000, 60, 90_000
ENGLISH_WORDS = 70_000

_TOKEN = regex.compile(r"[\p{L}\p{M}]+|\d+|[,;:()]|\p{Sentence_Terminal}|\|")
_JOINERS = dict.fromkeys(map(ord, "\u200c\u200d"))

Sentence = list[str]


class Texts(NamedTuple):
    prose: list[Sentence]
    talk: list[Sentence]
    dictionary: list[str]
    chat: list[Sentence]  # Our own, around the words that are typed alike.


def read_texts(data: Path, code: str, corpus: Path) -> Texts:
    """None of these is for non-commercial use only, or for measuring."""

    def lines(*names: str) -> list[str]:
        paths = (path for name in names if (path := data / code / name).exists())
        return [line for path in paths for line in path.read_text(encoding="utf-8").splitlines()]

    entities = " ".join(line.partition("\t")[0] or "." for line in lines("entities.tsv"))
    prose = [entities, *lines("wikipedia.txt", "health.txt")]
    talk = [*lines("stories.txt", "tatoeba.txt", "sentences.txt"), *_own_sentences(corpus / code)]
    dictionary = [line.partition("\t")[0] for line in lines("wikipron.tsv")]
    chat = (MODEL / code / "chat.txt").read_text(encoding="utf-8").splitlines()
    return Texts(
        list(_sentences(prose)), list(_sentences(talk)), dictionary, list(_sentences(chat))
    )


def _own_sentences(folder: Path) -> Iterator[str]:
    for path in sorted(folder.glob("*.conllu")):
        for block in path.read_text(encoding="utf-8").split("\n\n"):
            lines = block.splitlines()
            if "# held_back = yes" not in lines:
                yield from (line.partition("=")[2] for line in lines if line.startswith("# text ="))


def _sentences(lines: Iterable[str]) -> Iterator[Sentence]:
    for line in dict.fromkeys(lines):
        sentence: Sentence = []
        for token in [*_TOKEN.findall(plain(line)), "."]:
            if token[0].isalnum() or token in ",;:()":
                sentence.append(
                    token if token[0].isalpha() else NUMBER if token.isdigit() else PAUSE
                )
            elif sentence:
                yield [*sentence, QUESTION] if token == QUESTION else sentence
                sentence = []


def plain(text: str) -> str:
    return unicodedata.normalize("NFC", text.translate(_JOINERS))


@cache
def is_word(code: str, word: str) -> bool:
    """Whether it is all letters of the script, and well formed."""
    members = grammar(code)
    if not members.letters.fullmatch(word) or regex.search(r"[^\p{L}\p{M}]", word):
        return False
    return members[f"{members.about['script']}_faults"].best(word) == word


def word_costs(code: str, texts: Texts, listed: Iterable[str]) -> Costs:
    """The words that our own table lists are common in chat, whatever the texts say."""
    chances: dict[str, float] = defaultdict(float)
    for word, frequency in get_frequency_dict(code).items():
        chances[plain(word)] += WORDFREQ * frequency
    for share, sentences in (PROSE, texts.prose), (TALK, texts.talk + texts.chat * CHAT_WEIGHT):
        counts = Counter(word for sentence in sentences for word in sentence)
        total = counts.total() + PRIOR_WORDS
        for word, count in counts.items():
            chances[word] += share * (count - 0.5) / total
    for word in set(texts.dictionary):
        chances[plain(word)] += DICTIONARY_WORD
    for word in set(listed):
        chances[word] += 2e-5
    return {word: _cost(chance) for word, chance in chances.items() if is_word(code, word)}


def _cost(chance: float) -> int:
    return 2 * round(-math.log(chance) * UNITS / 2)  # Fewer distinct costs make a smaller machine.


def context_model(code: str, texts: Texts) -> PairModel:
    """Trigrams of classes. A cost is less that of its class alone, which a word's own includes."""
    spell = cache(Analyser(grammar(code)).spell)
    sentences = [list(map(spell, sentence)) for sentence in (*texts.prose, *texts.talk)]
    sentences += [list(map(spell, sentence)) for sentence in texts.chat] * CHAT_WEIGHT
    counts = Counter(word for sentence in sentences for word in sentence)
    common = {word for word, _ in counts.most_common(COMMON_WORDS) if is_word(code, word)}
    rare = [word for word in counts if word not in common and is_word(code, word)]
    endings = Counter(OTHER + word[-size:] for word in rare for size in (1, 2, 3))
    classes = {
        PAUSE,
        QUESTION,
        NUMBER,
        *common,
        *(name for name, n in endings.items() if n >= FEWEST_ENDINGS),
    }
    pairs = {word: Pair(context_class(word, classes), ()) for word in counts}
    grams = [tuple(map(pairs.__getitem__, sentence)) for sentence in sentences]
    seen = Counter(pair for gram in grams for pair in (*gram, EDGE))
    alone = {pair: math.log(seen.total() / count) for pair, count in seen.items()}
    model = estimate([(gram, 1) for gram in grams], 3, CONTEXT_SIZE)
    return {gram: own._replace(last=own.last - alone[gram[-1]]) for gram, own in model.items()}


def english_costs(dictionary: Mapping[str, object]) -> Costs:
    """Common words that a dictionary or our own table has, less Indian names such as Rahul."""
    frequencies = get_frequency_dict("en")
    common = {loan.english for name in ("common", "acronyms") for loan in read_loans(name)}
    listed = {loan.english for loan in loans()}
    top = sorted(frequencies, key=frequencies.__getitem__, reverse=True)[:ENGLISH_WORDS]
    readings = shared("english")["readings"]

    def is_english(word: str) -> bool:
        case = "T" if word in listed else "S"
        return word in common or not (readings.best(case + word) or "").startswith("N")

    words = {word for word in top if word in dictionary and len(word) > 2} | listed
    return {
        word: _cost(max(frequencies.get(word, 0), 1e-6 if word in listed else 0))
        for word in words
        if regex.fullmatch("[a-z]+(?:'[a-z]+)?", word) and is_english(word)
    }
