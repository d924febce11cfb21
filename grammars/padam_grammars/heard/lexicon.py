"""The words that the steps know: those in the verbalizer's tables, as a recogniser spells them."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from padam.base.errors import unknown
from padam_grammars.spoken.money import currencies
from padam_grammars.spoken.vocabulary import Vocabulary, spellings
from padam_grammars.tables import read_cells, read_table

# The roles that are taken from the verbalizer's words.tsv and cues.tsv.
SPOKEN_ROLES = (
    *("point", "to", "or", "and", "percent", "over", "plus", "minus", "times"),
    *("hours", "minutes", "seconds", "o'clock", "before year", "after year"),
)
CUES = (
    *("code", "label", "priced", "number", "serial", "link", "call", "house"),
    *("counted", "many", "amount", "daypart", "postposition"),
)
# The words that a number is made of. A run of them is read whole, or not at all.
NUMERALS = ("small", "tens", "hundreds", "scale", "mixed", "shift", "added", "repeat", "blocked")
# docs/recognisers.md explains these, which a language's own words.tsv may give too.
ROLES = (
    *SPOKEN_ROLES,
    *CUES,
    *NUMERALS,
    *("english", "english and", "joining", "bound", "part", "share", "whole", "ordinal"),
    *("currency", "minor", "unit", "no unit", "squared", "duration", "length", "month", "era"),
    *("day", "numbered", "doubtful", "article", "verb", "rare", "vague", "counts itself"),
    *("suffix", "ordinal suffix", "genitive", "hours stem", "hours ending", "plain"),
)
HALVES_OF_DAY = ("am", "pm")
Slots = list[str]  # Words that follow one another. Each is the role of those that may stand there.


class Entry(NamedTuple):
    roles: frozenset[str] = frozenset()
    value: str = ""  # A number, a scale's count of zeros, or a currency's row.


class Idiom(NamedTuple):
    """Number words that are none between these neighbours."""

    before: Slots
    word: str
    after: Slots


class Lexicon:
    """`folder` is a language's `deverbalize`. A word that ends in * has any ending."""

    def __init__(self, folder: Path) -> None:
        self.spoken = Vocabulary(folder.parent / "verbalize")
        self.currencies = currencies(self.spoken)
        self.entries: dict[str, Entry] = {}
        self._changes = read_cells(folder / "spellings.tsv", 3, optional=1)
        self._add_numbers()
        self._add_own(folder / "words.tsv")
        self._add_english()
        self._add_spoken()
        self._add_units()
        self.idioms = [
            Idiom(self._slots(before), self._slots(word)[0], self._slots(after))
            for before, word, after in read_cells(folder / "idioms.tsv", 3, optional=1)
        ]
        self.halves_of_day = {
            half: [self._slots(said), self._slots(said.replace(" ", ""))]
            for half in HALVES_OF_DAY
            for said in [self.spoken[half]]
        }
        self._add_beginnings()

    def add(self, cell: str, roles: Iterable[str], value: str = "") -> None:
        """A word keeps the first value that it is given."""
        added = frozenset(roles)
        for form in self._heard(cell, in_number=not added.isdisjoint(NUMERALS)):
            known = self.entries.get(form, Entry())
            self.entries[form] = Entry(known.roles | added, known.value or value)

    def having(self, *roles: str) -> dict[str, Entry]:
        return {word: each for word, each in self.entries.items() if each.roles & set(roles)}

    def _heard(self, cell: str, in_number: bool) -> list[str]:
        forms = set(cell.split("|"))
        for old, new, scope in self._changes:
            if in_number or not scope:
                forms |= {form.replace(old, new) for form in forms}
        return [form for form in spellings("|".join(forms)) if " " not in form]

    def _slots(self, cell: str) -> Slots:
        for slot in cell.split():
            self.add(slot, [slot])
        return cell.split()

    def _add_beginnings(self) -> None:
        """Gives each word the roles of the beginnings that it has: मरीज़* covers मरीज़ों."""
        starred = {word[:-1]: each for word, each in self.entries.items() if word.endswith("*")}
        for word, entry in self.entries.items():
            found = (starred.get(word[:end], Entry()).roles for end in range(1, len(word) + 1))
            self.entries[word] = entry._replace(roles=entry.roles.union(*found))

    def _add_numbers(self) -> None:
        for row in self.spoken.table("numbers", 3, optional=1):
            number, name, joining = row
            if int(number) < 100:
                role, value = "small", number
            elif number.rstrip("0") == "1":
                role, value = "scale", str(number.count("0"))
            else:
                role, value = "hundreds", number[0]
            self.add(name, [role], value)
            self.add(joining, ["tens" if role == "small" else role, "joining"], value)
        for number, name in self.spoken.table("english", 2):
            self.add(name, ["small", "english"], number)

    def _add_own(self, path: Path) -> None:
        for row in read_table(path, 3):
            roles, value, words = row.cells
            for role in set(roles.split("+")).difference(ROLES):
                raise row.error(unknown("role", role, ROLES))
            self.add(words, roles.split("+"), value)

    def _add_english(self) -> None:
        rows = read_cells(Path(__file__).with_name("english.tsv"), 3)
        for role, value, words in rows:
            english = ["english"] * (role in NUMERALS)
            self.add(f"{words}|{words.title()}", [role, *english], value)
        names = {int(value): word for role, value, word in rows if role == "small"}
        for number in (number for number in range(21, 100) if number % 10):
            name = f"{names[number - number % 10]}-{names[number % 10]}"
            self.add(f"{name}|{name.capitalize()}", ["small", "english"], str(number))

    def _add_spoken(self) -> None:
        for role in SPOKEN_ROLES:
            self.add(self.spoken.roles.get(role, ""), [role])
        self.add(self.spoken.cell("dot"), ["point"])
        for role, words in self.spoken.table("cues", 2):
            if role in CUES:
                self.add(words, [role])
        for (names,) in self.spoken.table("months", 1):
            self.add(names, ["month"])
        for row, currency in enumerate(self.currencies):
            if currency.major not in self.having("no unit"):  # सौ टका is "certainly".
                self.add(currency.major, ["currency"], str(row))
            self.add(currency.minor, ["minor"])

    def _add_units(self) -> None:
        """Their names, and the short forms that are said as words: किमी."""
        rows = self.spoken.table("units", 3, optional=1)
        names = {name for row in rows for cell in row for name in cell.split("|")}
        names |= {self.spoken["degree"], *self.spoken.cell("ranged").split("|")}
        others = self.having("no unit", "duration")
        for name in sorted(names - others.keys()):
            if name and all(letter >= "\u0900" and letter < "\u0e00" for letter in name):
                self.add(name, ["unit"])
