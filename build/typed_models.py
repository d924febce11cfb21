"""Retrains models/readable/typed: `python build/typed_models.py DATA [hi|ta]`.

It reads the compiled analysers, and compiles the `typed` part after.
"""

import random
import sys
import zlib
from argparse import ArgumentParser
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import pynini

from english_sounds import read_dictionary
from padam.base.loans import shown
from padam.engine import Archive
from padam.engine.beam import Beam, WordList
from padam.engine.ngrams import Ngrams
from padam.grammar import grammar
from padam.speech.sounds import readable
from padam.tables.pair_ngrams import PairModel
from padam.tables.typed import (
    Costs,
    TypedModel,
    Weights,
    read_costs,
    write_costs,
    write_line_model,
    write_model,
)
from padam.transliteration.typed.evidence import symbols
from padam.transliteration.typed.mixing import are_english
from padam.transliteration.typed.words import Words
from padam_grammars.compiler import compile_part, part, write_archive
from padam_grammars.trained.pair_ngrams import pair_transducer
from padam_grammars.typed.part import ENGLISH, MODEL, search_members
from padam_grammars.typed.spellings import read_spellings
from typed_pairs import (
    Aligned,
    Row,
    aligned,
    letter_model,
    line_model,
    pair_models,
    read_rows,
    shortened,
)
from typed_speech import hurried_rows, spoken_rows
from typed_weights import learn_weights
from typed_words import CORPUS, Texts, context_model, english_costs, read_texts, word_costs

CODES = ("hi", "ta")
HELD_BACK = 8  # One word in so many, with all that begin as it does.
HELD_SENTENCES = 1200  # Of each kind of text.
LINE_WORDS, LINE_SPELLINGS = 12_000, 3  # The commonest words, and so many ways to type each.


def own_rows(code: str) -> list[Row]:
    """From our own tables of everyday words and of English ones."""
    table = read_spellings(part(code, "typed").FOLDER / "spellings.tsv")
    loans = grammar(code)["english_words"].pairs()
    return [
        *(Row(one.word, one.typed, 1) for one in table if not one.cost and len(one.typed) > 3),
        *(
            Row(shown(word), typed, 1)
            for typed, word in loans
            if typed.isalpha() and " " not in word
        ),
    ]


def learned(code: str, words: Sequence[Aligned], texts: Texts, weights: Weights) -> TypedModel:
    listed = (one.word for one in read_spellings(part(code, "typed").FOLDER / "spellings.tsv"))
    costs = word_costs(code, texts, listed)
    forward, backward = pair_models([*words, *shortened(words, costs)])
    letters = letter_model([*costs, *(one.row.word for one in words)])
    return TypedModel(forward, backward, letters, context_model(code, texts), costs, weights)


def compiled(members: Mapping[str, pynini.Fst], folder: str, name: str) -> Archive:
    write_archive(path := Path(folder, f"{name}.far"), members)
    return Archive(path)


def searchable(code: str, model: TypedModel, folder: str, name: str) -> Archive:
    members = search_members(part(code, "typed").FOLDER, model, read_costs(ENGLISH))
    return compiled(members, folder, name)


def tuned(
    code: str, lexicon: list[Row], words: list[Aligned], texts: Texts, folder: str
) -> Weights:
    """Learns without some words and sentences, and weighs the evidence on those."""
    held = [row for row in lexicon if zlib.crc32(row.word[:4].encode()) % HELD_BACK == 0]
    unseen = {row.word for row in held}
    (prose, held_prose), (talk, held_talk) = map(_split, texts[:2])
    seen = [one for one in words if one.row.word not in unseen]
    model = learned(code, seen, texts._replace(prose=prose, talk=talk), {})
    sentences = held_prose + held_talk
    random.Random(0).shuffle(sentences)
    return learn_weights(code, searchable(code, model, folder, "held"), held, sentences, lexicon)


def _split(sentences: list[list[str]]) -> tuple[list[list[str]], list[list[str]]]:
    """Runs of sentences are held back, since neighbours share their rare words."""
    run = 100
    every = max(len(sentences) // HELD_SENTENCES, HELD_BACK)
    kept: list[list[str]] = []
    held: list[list[str]] = []
    for at, sentence in enumerate(sentences):
        (held if at // run % every == 1 else kept).append(sentence)
    return kept, held


def exceptions(
    code: str, models: Archive, costs: Costs, line: PairModel, folder: str
) -> dict[str, str]:
    """What the whole model makes of the likely ways to type common words, if `line` differs."""
    words = Words(grammar(code), models)
    plain = compiled({"line": pair_transducer(line)}, folder, "line")["line"]
    found = {}
    for typed in sorted(set(_common_spellings(code, models, costs))):
        word = words.read(typed, is_alone=False)
        ranked = word.english if are_english([word.odds], [False])[0] else word.native
        if ranked and ranked[0][0] != plain.best(typed):
            found[typed] = ranked[0][0]
    return found


def _common_spellings(code: str, models: Archive, costs: Costs) -> Iterator[str]:
    backward = Ngrams(models["typed_backward"], symbols(models, "backward"))
    beam = Beam(backward, WordList(models["typed_english"]), 0, 0)
    for word in sorted(costs, key=lambda word: (costs[word], word))[:LINE_WORDS]:
        typed = [one[::-1] for one, _, _ in beam.outputs(word[::-1], 8, 8, LINE_SPELLINGS, 3)]
        yield from (
            one for one in (*typed, readable(word, code)) if one.isascii() and one.isalpha()
        )
    for table in models["typed_spellings"], models["typed_short"], grammar(code)["english_words"]:
        yield from (typed for typed, _ in table.pairs() if typed.isalpha())


def train(code: str, data: Path, corpus: Path) -> None:
    lexicon = read_rows(data / code / "dakshina-train.tsv")
    mined = read_rows(data / code / "aksharantar-train.tsv")
    spoken = spoken_rows(code)
    words = aligned([*lexicon, *mined, *own_rows(code), *spoken, *hurried_rows(code)])
    texts = read_texts(data, code, corpus)
    texts.dictionary.extend(row.word for row in spoken)
    with TemporaryDirectory() as folder:
        model = learned(code, words, texts, tuned(code, lexicon, words, texts, folder))
        write_model(MODEL / code, model)
        line, models = line_model(words), searchable(code, model, folder, "all")
        write_line_model(MODEL / code, line, exceptions(code, models, model.words, line, folder))


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds the public corpora")
    parser.add_argument("code", nargs="?", choices=CODES, help="by default, all")
    parser.add_argument("--corpus", type=Path, default=CORPUS, help="holds CODE/*.conllu, our own")
    options = parser.parse_args()
    MODEL.mkdir(parents=True, exist_ok=True)
    write_costs(ENGLISH, english_costs(read_dictionary(options.data / "en" / "cmudict.dict")))
    for code in [options.code] if options.code else CODES:
        train(code, options.data, options.corpus)
        print(compile_part(f"{code}/typed"), file=sys.stderr)


if __name__ == "__main__":
    main()
