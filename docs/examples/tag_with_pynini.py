"""Tags a sentence with Pynini and the two archives that `padam export DIR` writes.

    python tag_with_pynini.py DIR/hi.far DIR/hi-tagger.far "वह काला घोड़ा सो रहा है ।"
    python tag_with_pynini.py DIR/ta.far DIR/ta-tagger.far "அவன் வீட்டுக்கு வந்தான் ."

Spaces separate the words. It prints each word with its UPOS and its XPOS.
"""

import sys
import unicodedata

import pynini

BEAM = 7  # A tag that weighs this much more than a word's best is not tried.
grammar, tagger = (pynini.Far(path) for path in sys.argv[1:3])
KEYS = ("spell", "parse", "guess", "foreign_word", "shape_token", "shape")
fsts = {key: grammar[key] for key in KEYS} | dict(tagger)


def text(string):
    return pynini.accep(pynini.escape(string))


def apply(lattice, *keys):
    for key in keys:
        lattice = (lattice @ fsts[key]).project("output").rmepsilon()
    return lattice


def best(lattice, default):
    return pynini.shortestpath(lattice).string() if lattice.num_states() else default


def analyses(word, spelled):
    """The word's records, from the lexicon, the guesser or its shape. The best weighs nothing."""
    kinds = {unicodedata.category(character)[0] for character in word}
    shape = "punctuation" if kinds == {"P"} else "symbol"
    shape = "foreign" if "L" in kinds else "number" if "N" in kinds else shape
    found = [apply(text(spelled), key) for key in ("parse", "guess")]
    found += [("\t" + apply(text(word), key)).connect() for key in ("foreign_word", "shape_token")]
    records = next(filter(pynini.Fst.num_states, found), "\t" + apply(text(shape), "shape"))
    return pynini.push(records, push_weights=True, remove_total_weight=True)


words = sys.argv[3].split()
spellings = [best(apply(text(word), "spell"), word) for word in words]
records = [analyses(word, spelled) for word, spelled in zip(words, spellings, strict=True)]

# Weigh each word's tags, and find the best sequence.
sentence = text("")
for spelled, found in zip(spellings, records, strict=True):
    seen = apply(text(spelled), "word_weights")
    choices = seen | apply(found, "analysis_keys", "analysis_weights")
    sentence += pynini.prune(choices.optimize(), weight=BEAM) + "\t"
tags = [name.split()[0] for name in best(apply(sentence, "sequence_weights"), "").split("\t")[:-1]]

# Let the TENGRAM rules correct each tag, and look up the tag of the other column.
for at, word in enumerate(words):
    context = f"{' '.join(tags[:at])}\t{spellings[at]}\t{' '.join(tags[at + 1 :])}"
    tag = best(apply(text(context), "tengram_conditions", "tengram_rules"), tags[at])
    known = text(spellings[at]) | apply(records[at], "analysis_keys")
    other = best(apply(text(f"{tag}\t") + known, "other_tags"), "_")
    is_upos = best(apply(text("column"), "tagger_about"), "") == "upos"
    print(word, *((tag, other) if is_upos else (other, tag)), sep="\t")
