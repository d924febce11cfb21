import pynini

from padam_grammars.phonology.phones import Phones, written
from padam_grammars.strings import literal, union


def romanize(phones: Phones, code: str) -> pynini.Fst:
    return union(
        pynini.cross(phones(name), literal(written(row.cells[4].split()[0])))
        for name, row in phones.rows.items()
    ).star.optimize()
