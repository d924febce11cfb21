"""What the tagger prints: UD tags, positional tags, Pandian's tags, and a group's features."""

import string

import pynini
from pynini.lib import pynutil

from padam_grammars.records import any_but, cell, compact
from padam_grammars.strings import any_of, any_text, delete, insert, literal, replace, union
from padam_grammars.tamil.morphology.readings import Reading, tagged
from padam_grammars.tamil.tagging.tokens import detail_codes, fits, lookup, readings, table

NEGATIVE, PASSIVE = "Polarity=Neg", "Voice=Pass"


def printed(reading: Reading) -> str:
    if reading.has("AUX", ".causative"):  # செய் groups as an auxiliary, but UD calls it a verb.
        reading = reading._replace(upos="VERB")
    change, pattern = next(row[1:] for row in table("xpos", 3) if fits(reading, row[0]))

    def letter(position: str) -> str:
        rows = (row for row in table("positions", 3) if row[0] == position)
        return next((code for _, tags, code in rows if fits(reading, tags)), "-")

    xpos = pattern[:2] + "".join(letter(each) if each.islower() else each for each in pattern[2:])
    upos, feats, _ = tagged(reading, change) or reading
    return f"{upos}\t{xpos}\t{feats}"


def tags() -> pynini.Fst:
    """No tag depends on the role."""
    by_reading = lookup({"\t".join([*reading, ""]): printed(reading) for reading in readings()})
    return compact(by_reading + pynutil.delete(cell()))


def pandian() -> pynini.Fst:
    """Each row weighs more than the one before, so the first that fits is the best path."""
    tab = literal("\t")

    def beginning(cells: str) -> pynini.Fst:
        return any_of(cells.replace("_", "").split() or [""]) + cell()

    rows = []
    for rank, (tag, upos, feature, word_class) in enumerate(table("pandian", 4)):
        feats = (cell() + literal("|")).ques + beginning(feature)
        word = any_of(upos.split()) + tab + cell() + tab + feats + tab + beginning(word_class)
        rows.append(pynutil.delete(word.optimize()) + insert(tag, rank))
    return union(rows).rmepsilon()


def group_features() -> pynini.Fst:
    """A group has the features of its last word that has any.

    A verb group is passive if any word is (எழுதப் பட்டு இருக்கிறது), and negative if any word is.
    """
    codes = dict(detail_codes())
    detail = any_of(codes.values())
    kind = any_of(string.ascii_lowercase).plus + any_of("+-").ques
    space = literal(" ")
    later = pynutil.delete((space + kind).star + space.ques)
    earlier = pynutil.delete((space + detail.star + kind).star + space)

    def last_word(*without: str) -> pynini.Fst:
        own = union(replace(code, name) for name, code in codes.items() if name not in without)
        skipped = pynutil.delete(any_of(codes[name] for name in without)).star
        features = skipped + own + skipped + (insert("|") + own + skipped).star
        return earlier + features + pynutil.delete(kind) + later

    def of_any_word(group: pynini.Fst, marked: str, unmarked: str) -> pynini.Fst:
        found = (any_text() + literal(codes[marked]) + any_text()).optimize()
        missing = any_but(codes[marked]).star
        return found @ group + insert(f"|{marked}") | missing @ group + insert(f"|{unmarked}")

    verbal = of_any_word(last_word(NEGATIVE, PASSIVE), NEGATIVE, "Polarity=Pos")
    verbal = of_any_word(verbal, PASSIVE, "Voice=Act")
    bare = later + insert("_")
    others = pynutil.delete(any_of(["NG", "JG", "RG"]))
    return compact(delete("VG") + (verbal | bare) | others + (last_word(PASSIVE) | bare))
