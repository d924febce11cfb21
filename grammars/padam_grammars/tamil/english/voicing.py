"""Marks the stops that a loan keeps voiced, for which Tamil has no letters: பஸ், டிகிரி."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher
from pathlib import Path

import pynini

from padam.base.loans import LOAN_MARK, shown
from padam_grammars.english.part import marked
from padam_grammars.english.words import LINK
from padam_grammars.strings import any_of, delete, literal, mapping, rewrite
from padam_grammars.tables import read_cells
from padam_grammars.tamil.english.endings import PULLI, full_suffixes, joining

FOLDER = Path(__file__).parent
# The Hindi letters that each Tamil consonant stands for. The others help to line the two words up.
_STOPS = {"க": "कखगघ", "ட": "टठडढ", "த": "तथदध", "ப": "पफबभ"}
_OTHERS = {"ர": "र", "ல": "ल", "ம": "म", "ஸ": "स", "வ": "व"}
_TAMIL = {one: tamil for tamil, hindi in (_STOPS | _OTHERS).items() for one in hindi}
_VOICED = "गघडढदधबभ"
_SINGLE_OR_DOUBLE = re.compile(rf"([{''.join(_STOPS | _OTHERS)}])(?:்\1)?")
# Here the rules of Tamil voice a stop by themselves.
_VOICED_ANYWAY = re.compile(f"(?:[^் ]|[ஙஞணநமனயரலழள]்)[{''.join(_STOPS)}]{LOAN_MARK}(?!்)")
_SYLLABLE = re.compile(f"[அ-ஔ]|[க-ஹ](?!{PULLI})")
_FOREIGN = re.compile(f"^ட|^.{PULLI}|[ஃஜஷஸஹ]")


def voiced(tamil: str, hindi: str) -> str:
    """The Tamil spelling of a word, with a mark on each stop that its Hindi spelling voices."""
    letters = list(_SINGLE_OR_DOUBLE.finditer(tamil))
    guide = [one for one in re.sub(r"(.)्\1", r"\1", hindi) if one in _TAMIL]
    lined_up = SequenceMatcher(None, [one[1] for one in letters], [_TAMIL[one] for one in guide])
    spans = {
        letters[at + step].span()
        for at, there, size in lined_up.get_matching_blocks()
        for step in range(size)
        if guide[there + step] in _VOICED
    }
    return _SINGLE_OR_DOUBLE.sub(
        lambda one: one[0].replace(one[1], one[1] + LOAN_MARK * (one.span() in spans)), tamil
    )


def _is_evident(word: str) -> bool:
    """Whether a loan is too long, or too foreign in its letters, to be part of a native word.

    Short ones often are: பை is buy or a bag, and கோவில் is no form of go.
    """
    syllables = len(_SYLLABLE.findall(word))
    return bool(_FOREIGN.search(word)) or syllables + word.endswith(PULLI) > 2


def loans_in_script(spellings: Iterable[str]) -> pynini.Fst:
    """A loan as Tamil text has it, with any suffixes, to the same with its marks.

    A spelling is left alone if it may be a native word (பால்), or two loans (பேக்: bag and pack).
    """
    readings: dict[str, set[str]] = {}
    for word in (word for spelling in spellings for word in spelling.split()):
        readings.setdefault(shown(word), set()).add(word)
    for (word,) in read_cells(FOLDER / "native.tsv", 1):
        readings.pop(word, None)
    known = {
        plain: word
        for plain, (word, *others) in readings.items()
        if not others and len(_VOICED_ANYWAY.findall(word)) < word.count(LOAN_MARK)
    }
    stems = {plain: word for plain, word in known.items() if _is_evident(plain)}
    listed = (marked(word) for (word,) in read_cells(FOLDER / "loans.tsv", 1))
    stems |= {shown(word): word for word in listed}
    # No native word ends in ட், but with a suffix கோட் would be கோட்டை, a fort.
    bare = {plain: word for plain, word in known.items() if plain.endswith("ட்")} | stems
    inflected = (any_of(stems.values()) + literal(LINK) + full_suffixes()).optimize() @ joining()
    # Writers also leave ஸ் single, or double it with ச: பஸில், பஸ்சில்.
    variants = rewrite(mapping([("ஸ்ஸ", "ஸ"), ("ஸ்ஸ", "ஸ்ச")]), optional=True)
    inflected = (inflected.project("output").optimize() @ variants).project("output")
    words = (any_of(bare.values()) | inflected).optimize()
    return (words @ rewrite(delete(LOAN_MARK))).invert().optimize()
