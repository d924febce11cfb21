"""The features that are added to a word after any model has tagged it. See features.tsv."""

import pynini
from pynini.lib import pynutil

from padam.base.errors import unknown
from padam_grammars.hindi.morphology.closed import letter_names, misspellings
from padam_grammars.hindi.morphology.letters import LETTERS
from padam_grammars.hindi.morphology.spelling import respelled, variants, words_of
from padam_grammars.hindi.tagging.fields import field
from padam_grammars.hindi.tagging.tokens import TABLES
from padam_grammars.records import any_but, cell, compact
from padam_grammars.shapes.features import foreign_features, latin_trait
from padam_grammars.strings import any_of, cost, delete, insert, literal, union
from padam_grammars.tables import read_table

# A sentence gives a word one of these traits by writing its digit.
FROM_SENTENCE = {"urging": "1", "passive": "2", "command": "3", "subjunctive": "4"}
# A row's weight is its place in the table, so the best path is the first row that fits.
ROW = 0.125


def _listed(column: str) -> dict[str, pynini.Fst]:
    """For each trait, the lemmas or the forms that have it, in any spelling."""
    found = {}
    for row in read_table(TABLES / "traits.tsv", 3):
        if row.cells[1] not in ("lemma", "form"):
            raise row.error(unknown("column", row.cells[1], ("lemma", "form")))
        if row.cells[1] == column:
            words = any_of(row.cells[2].split())
            spellings = words | respelled(words, variants()) | misspellings() @ words
            found[row.cells[0]] = words_of(spellings)
    return found


def _named(traits: dict[str, pynini.Fst], rest: pynini.Fst) -> pynini.Fst:
    named = (pynutil.delete(words + rest) + insert(trait) for trait, words in traits.items())
    return compact(union(named))


def word_trait() -> pynini.Fst:
    """`lemma⇥spelled word` to its trait. As one deterministic machine it would be far larger."""
    letter = words_of(respelled(letter_names(), variants()))
    dotted = (any_of(LETTERS).plus + ".").plus + any_of(LETTERS).star
    lemmas, form = _listed("lemma"), "\t" + cell()
    lemmas["abbreviation"] |= letter + letter.plus - lemmas.pop("ordinary").optimize()
    by_form = pynutil.delete(cell() + "\t") + _named(_listed("form"), literal(""))
    by_stop = _named({"abbreviation": dotted}, form)
    return union([_named(lemmas, form), by_form, by_stop, latin_trait()]).rmepsilon()


def _fitting(patterns: str) -> pynini.Fst:
    """A corpus's tags may have any characters."""
    return cell() if patterns == "*" else field(patterns)


def with_trait(names: str) -> pynini.Fst:
    if names == "*":
        return cell()
    known = {row.cells[0] for row in read_table(TABLES / "traits.tsv", 3)} | {*FROM_SENTENCE}
    for name in set(names.split()) - known:
        raise ValueError(unknown("trait", name, known))
    return any_of(FROM_SENTENCE.get(name, name) for name in names.split())


def _changed(pattern: str, new: str) -> pynini.Fst:
    if new == "=":
        return _fitting(pattern)
    kept = any_but("\t") ** new.count("?") if "?" in new else literal("")
    return _fitting(pattern) @ (kept + pynutil.delete(cell()) + insert(new.lstrip("?")))


def word_features() -> pynini.Fst:
    """`UPOS⇥XPOS⇥mood⇥class⇥token⇥trait` to `XPOS⇥changes to FEATS⇥token`."""
    rules = [foreign_features()]
    for place, row in enumerate(read_table(TABLES / "features.tsv", 9), 1):
        upos, xpos, mood, word_class, token, trait, new_xpos, changes, new_token = row.cells
        try:
            last = delete("\t") + pynutil.delete(with_trait(trait))
        except ValueError as error:
            raise row.error(str(error)) from None
        tags = pynutil.delete(_fitting(upos) + "\t") + _changed(xpos, new_xpos) + "\t"
        described = pynutil.delete(field(mood) + "\t" + field(word_class) + "\t")
        rule = tags + described + insert(f"{changes}\t") + _changed(token, new_token) + last
        rules.append(compact(rule + cost(place * ROW)))
    return union(rules).rmepsilon()
