"""What an unlisted word may be, judged by its ending, and a token of no letters by its shape."""

from collections.abc import Iterator

import pynini

from padam.base.errors import unknown
from padam_grammars.hindi.morphology.closed import SHAPES, letter_names
from padam_grammars.hindi.morphology.letters import DIGITS, LETTERS, pattern
from padam_grammars.hindi.morphology.paradigms import TABLES, cells_of, ending, paradigms
from padam_grammars.hindi.morphology.spelling import respelled, unless, variants, words_of
from padam_grammars.records import compact, tags
from padam_grammars.strings import any_of, any_text, cost, insert, mapping, union
from padam_grammars.tables import read_table

# Every guess costs more than a listed reading, for tools that see both.
GUESS = 3.0
# Forms that are too rare to be worth guessing: an imperative, a vocative.
RARE_FORM = 1.0


def _stems() -> pynini.Fst:
    """At least a letter, with any digits, hyphens and full stops: 20-सूत्री, पू.सं."""
    inner = any_of(LETTERS + DIGITS + "-.")
    return inner.plus.optimize()


def _forms(suffix: str, name: str, meaning: str) -> Iterator[pynini.Fst]:
    """The paradigm's endings that explain the most of the suffix."""
    paradigm = paradigms()[name]
    word_class = f"{paradigm.word_class}.{meaning}"
    fitting = [
        (len(form), shape, cell)
        for shape in paradigm.cells
        for cell in cells_of(paradigm, shape, word_class)
        if cell.weight <= RARE_FORM
        and suffix.endswith(
            form := shape.removesuffix(cell.lemma_ending) + cell.form_ending.replace("+", "")
        )
    ]
    longest = max((length for length, _, _ in fitting), default=0)
    first = min((shape for length, shape, _ in fitting if length == longest), key=len, default="")
    for length, shape, cell in fitting:
        if length == longest and shape == first:
            before = pattern(suffix[: len(suffix) - length])
            yield before + ending(shape, cell, tags(paradigm.upos, cell.feats, word_class, "guess"))


def by_ending() -> pynini.Fst:
    guesses = {}
    for row in read_table(TABLES / "guesses.tsv", 2):
        for suffix in row.cells[0].split():
            readings = []
            for entry in row.cells[1].split():
                kind, _, weight = entry.partition(":")
                name, _, meaning = kind.partition(".")
                if name not in paradigms():
                    raise row.error(unknown("paradigm", name, paradigms()))
                readings.append(union(_forms(suffix, name, meaning)) + cost(GUESS + float(weight)))
            # A lone letter has no variants: any consonant would gain a nukta.
            spellings = variants() if len(suffix) > 1 else any_text()
            guesses[suffix] = respelled(union(readings), spellings)
    machines: list[pynini.Fst] = []
    taken = pynini.Fst()
    for length in sorted({len(suffix) for suffix in guesses}, reverse=True):
        these = compact(_stems() + union(g for s, g in guesses.items() if len(s) == length))
        machines.append(unless(taken, these) if machines else these)
        taken = words_of(taken | these)
    return compact(union(machines))


def acronyms() -> pynini.Fst:
    """बीएसएफ़, एनडीए."""
    names = words_of(respelled(letter_names(), variants()))
    name = "Gender=Masc|Number=Sing|Person=3"
    cases = (tags("PROPN", f"Case={case}|{name}", "name.group", "guess") for case in ("Nom", "Acc"))
    return compact(names + names.plus + union(insert(case, GUESS) for case in cases))


def guess() -> pynini.Fst:
    spelled_out = acronyms()
    machine = spelled_out | unless(words_of(spelled_out), by_ending())
    # Anything else that holds a Devanagari letter is taken for a name: क, पू., 3डी.
    rest = _stems().ques + any_of(LETTERS) + _stems().ques
    name = insert(tags("PROPN", "Case=Nom|Number=Sing|Person=3", "name.person", "guess"), GUESS)
    return compact(machine | unless(words_of(machine), compact(rest) + name))


def shape() -> pynini.Fst:
    return mapping((kind, tags(*record).lstrip()) for kind, record in SHAPES.items())
