"""Generation: the forms of a lemma that have the features asked for."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from os.path import commonprefix
from typing import NamedTuple

from padam.base.caching import Cache
from padam.base.features import format_features, parse_features
from padam.engine import Archive
from padam.grammar import Grammar
from padam.morphology.analysis import LONGEST_WORD, Analyser
from padam.morphology.bundles import Bundle, BundleReader, Inventory, printing_order
from padam.morphology.cells import Cell, Unshown

# A request for the one also finds the other, as UniMorph's V and N do.
AKIN = {"VERB": "AUX", "AUX": "VERB", "NOUN": "PROPN", "PROPN": "NOUN"}
NOUNS = ("NOUN", "PROPN")

_PASSIVE_PARTICIPLE = {"Aspect": "Perf", "VerbForm": "Part", "Voice": "Pass"}
_LEMMAS_CACHED = 200  # A paradigm may have thousands of cells.


class Form(NamedTuple):
    text: str
    upos: str
    feats: str


# The forms of one lemma, with their weights, by `UPOS⇥FEATS`.
Table = dict[str, list[tuple[str, float]]]


class Generator:
    def __init__(self, grammar: Grammar, lexicons: Sequence[Archive] = ()) -> None:
        self._grammar = grammar
        self._analyser = Analyser(grammar, lexicons)
        self._inflecters = [*(lexicon["inflect"] for lexicon in lexicons), grammar["inflect"]]
        self._unshown = Unshown(grammar)
        self._bundles = Cache(self._read_bundle)
        self._tables = Cache(self._table, _LEMMAS_CACHED)
        self._choices = Cache(self._choose, 10 * _LEMMAS_CACHED)
        self._groups = Cache(self._read_groups, 100)

    def generate(self, lemma: str, features: str) -> list[str]:
        """The forms that have these UD or UniMorph features, best first."""
        forms = self._forms(lemma, features, whole=False)
        forms.sort(key=lambda found: (found[2], found[0] != lemma))
        return list(dict.fromkeys(text for text, _, _ in forms))

    def paradigm(self, lemma: str, features: str = "") -> list[Form]:
        """Every form that has these features, with all its own: words, and then groups."""
        found = sorted(self._forms(lemma, features, whole=True), key=lambda found: found[2])
        classes = list(dict.fromkeys(cell.upos for _, cell, _ in found))

        def place(text: str, cell: Cell, weight: float) -> tuple[object, ...]:
            return classes.index(cell.upos), bool(cell.weight), printing_order(cell.features)

        forms = (
            Form(text, cell.upos, format_features(cell.features))
            for text, cell, _ in sorted(found, key=lambda each: place(*each))
        )
        return list(dict.fromkeys(forms))

    def _forms(self, lemma: str, features: str, whole: bool) -> list[tuple[str, Cell, float]]:
        """Of a lemma of several words, the last inflects: चोरी करना."""
        bundle = self._bundles[features]
        *others, last = unicodedata.normalize("NFC", lemma).split() or [""]
        if bundle is None or not 0 < len(last) <= LONGEST_WORD:
            return []
        table, tags = self._tables[last, bundle.upos, bundle.features.get("Style") == "Coll"]
        fixed = "".join(f"{word} " for word in others)
        return [
            (f"{fixed}{cell.before}{form}{cell.after}", cell, cell.weight + weight)
            for cell in self._choices[tags, features, whole]
            for form, weight in self._in_cell(table[cell.word], cell)
        ]

    def _in_cell(self, forms: list[tuple[str, float]], cell: Cell) -> list[tuple[str, float]]:
        """A passive may be built on a form of its own: जाया जाता है, and not गया जाता है."""
        if not cell.weight:
            return forms
        if cell.features.get("Voice") != "Pass" or "inflect_passive" not in self._grammar:
            return _best(forms)
        passive = self._grammar["inflect_passive"].best
        return [
            ("-".join(passive(member) or member for member in form.split("-")), weight)
            for form, weight in _best(forms)
        ]

    def _table(self, key: tuple[str, str, bool]) -> tuple[Table, frozenset[str]]:
        word, upos, colloquial = key
        if colloquial and "inflect_colloquial" in self._grammar:
            spelled = self._analyser.spell(word)
            rows = self._grammar["inflect_colloquial"].paths(spelled)
            table = _of_class(_tabulate(rows, spelled, word), upos)
            return _levelled(table), frozenset(table)
        first, _, last = word.rpartition("-")
        table = _of_class(self._listed(word), upos)
        if not table and first and (table := _of_class(self._listed(last), upos)):
            firsts = self._listed(first)
            table = {
                tags: [
                    (self._paired(first, firsts.get(tags), last, form), weight)
                    for form, weight in forms
                ]
                for tags, forms in table.items()
            }
        if not table:
            spelled = self._analyser.spell(word)
            guesses = self._grammar["inflect_guess"].paths(spelled)
            table = _of_class(_tabulate(guesses, spelled, word), upos)
        return _levelled(table), frozenset(table)

    def _paired(
        self, first: str, firsts: list[tuple[str, float]] | None, last: str, form: str
    ) -> str:
        """The first member inflects too, if the analyser reads the pair so: आती-जाती."""
        if firsts:
            pair = f"{_best(firsts)[0][0]}-{form}"
            lemmas = (found.lemma for found in self._analyser.analyze(pair, guess=False))
            if any(self._plain(lemma) == self._plain(f"{first}-{last}") for lemma in lemmas):
                return pair
        return f"{first}-{form}"

    def _plain(self, word: str) -> str:
        spelled = self._analyser.spell(word)
        return self._grammar["normalize"].best(spelled) or spelled

    def _listed(self, word: str) -> Table:
        """The lemma may be typed in any spelling that the analyser reads."""
        spelled = self._analyser.spell(word)
        lemmas = [found.lemma for found in self._analyser.analyze(word, guess=False)]
        same = [lemma for lemma in lemmas if self._analyser.spell(lemma) == spelled]
        for spellings in ([word, spelled, *same], [self._plain(word)]):
            table: Table = defaultdict(list)
            for lemma in dict.fromkeys(spellings):
                rows = (row for inflect in self._inflecters for row in inflect.paths(lemma))
                for tags, forms in _tabulate(rows, lemma, word).items():
                    table[tags] += forms
            if table:
                break
        return table

    def _choose(self, key: tuple[frozenset[str], str, bool]) -> list[Cell]:
        """The cells that suit a bundle. Single words are preferred to groups."""
        tags, features, whole = key
        bundle = self._bundles[features]
        assert bundle is not None
        pairs = ((word, *word.split("\t")) for word in sorted(tags))
        words = [Cell(upos, parse_features(feats), word) for word, upos, feats in pairs]
        if not whole and (suiting := self._unshown.suiting(words, bundle, whole)):
            return suiting
        classes = sorted({cell.upos for cell in words})
        marks = format_features(self._unshown.marks(bundle.features))
        groups = [
            cell for upos in classes for cell in self._groups[upos, marks] if cell.word in tags
        ]
        suiting = self._unshown.suiting(words + groups, bundle, whole)
        if not suiting and bundle.features.items() >= _PASSIVE_PARTICIPLE.items():
            # `tag` gives a participle the voice of its group: खाया in खाया गया.
            own = {name: value for name, value in bundle.features.items() if name != "Voice"}
            return self._unshown.suiting(words, bundle._replace(features=own), whole)
        return suiting

    def _read_groups(self, key: tuple[str, str]) -> list[Cell]:
        return [_group(key[0], *path) for path in self._glosses("\t".join(key))]

    def _glosses(self, key: str) -> list[tuple[str, float]]:
        return self._grammar["inflect_group"].paths(key) if "inflect_group" in self._grammar else []

    def _read_bundle(self, features: str) -> Bundle | None:
        return self._reader.read(features)

    @cached_property
    def _reader(self) -> BundleReader:
        return BundleReader(self._grammar["unimorph"].pairs(), lambda: self._own_features)

    @cached_property
    def _own_features(self) -> Inventory:
        """The language's features beyond UD's universal ones, such as Modality."""
        bundles = [parse_features(marks) for marks, _ in self._glosses("")]
        for _, tags in self._grammar["unimorph"].pairs():
            bundles.append(parse_features(tags.partition("\t")[2]))
        values = defaultdict(set)
        for bundle in bundles:
            for name, value in bundle.items():
                values[name].add(value)
        return values


def _tabulate(rows: Iterable[tuple[str, float]], lemma: str, typed: str) -> Table:
    """The forms keep the spelling in which the lemma was typed: खरीदता for ख़रीदता."""
    shared = len(commonprefix([lemma[::-1], typed[::-1]]))  # noqa: RUF071
    listed_start, typed_start = lemma[: len(lemma) - shared], typed[: len(typed) - shared]
    table: Table = defaultdict(list)
    for row, weight in rows:
        form, _, tags = row.partition("\t")
        if lemma != typed and form.startswith(listed_start) and (shared or form == lemma):
            form = typed_start + form[len(listed_start) :]
        table[tags].append((form, weight))
    return table


def _levelled(table: Table) -> Table:
    """Weights rank a lemma's word classes, genders and verb forms, and the forms of one cell.

    They do not rank the cells: लड़के is seldom read as a plural, and yet it is the plain one.
    """
    least = {tags: min(weight for _, weight in forms) for tags, forms in table.items()}
    kinds = {tags: _kind(tags) for tags in table}
    level: dict[tuple[str, str], float] = {}
    for tags in sorted(table, key=least.__getitem__):
        level.setdefault(kinds[tags], least[tags])
    return {
        tags: [(form, level[kinds[tags]] + (weight - least[tags])) for form, weight in forms]
        for tags, forms in table.items()
    }


def _kind(tags: str) -> tuple[str, str]:
    upos, _, feats = tags.partition("\t")
    return upos, parse_features(feats).get("Gender" if upos in NOUNS else "VerbForm", "")


def _best(forms: list[tuple[str, float]]) -> list[tuple[str, float]]:
    """A group is built on a cell's usual form alone: गया था, and not जाया था."""
    least = min(weight for _, weight in forms)
    return [(form, weight) for form, weight in forms if weight == least]


def _of_class(table: Table, upos: str) -> Table:
    if not upos:
        return table
    for wanted in (upos, AKIN.get(upos)):
        if found := {
            tags: forms for tags, forms in table.items() if tags.startswith(f"{wanted}\t")
        }:
            return found
    return {}


def _group(upos: str, gloss: str, weight: float) -> Cell:
    """A gloss holds words, features, and in braces the features of the lemma's own form."""
    before, _, rest = gloss.partition("{")
    own, _, after = rest.partition("}")
    feats = "|".join(item for item in f"{before} {after}".split() if "=" in item)
    return Cell(
        upos,
        parse_features(feats),
        f"{upos}\t{own}",
        "".join(f"{item} " for item in before.split() if "=" not in item),
        "".join(f" {item}" for item in after.split() if "=" not in item),
        weight,
    )
