"""Turns any scheme's table into transducers over whole lines.

A scheme is read into letters that are common to all, and written from them, so any two compose.
"""

from collections.abc import Container

import pynini

from padam.files.rows import Row
from padam_grammars.script.scheme import Scheme, built_in, kinds, read_scheme
from padam_grammars.script.syllables import (
    only_inside,
    read_syllables,
    role,
    writable,
    write_syllables,
)
from padam_grammars.script.tokens import (
    OTHER,
    inventory,
    letters,
    lexer,
    longest_match,
    speller,
    table,
)
from padam_grammars.script.verbatim import mark_verbatim
from padam_grammars.strings import any_character, mapping


def _compact(machine: pynini.Fst) -> pynini.Fst:
    """The least machine with the same arcs. Labels stay where they are, so it still reads first."""
    pairs = pynini.EncodeMapper("standard", encode_labels=True, encode_weights=True)
    return pynini.determinize(machine.copy().rmepsilon().encode(pairs)).minimize().decode(pairs)


def _then(first: pynini.Fst, *others: pynini.Fst) -> pynini.Fst:
    for machine in others:
        second = _compact(machine).arcsort("ilabel")
        first = _compact(pynini.compose(_compact(first), second, compose_filter="alt_sequence"))
    return first


def _from_text(scheme: Scheme, tokens: pynini.Fst) -> pynini.Fst:
    """A machine over tokens, made to read text."""
    verbatim = mark_verbatim(latin=not scheme.has_vowel_signs, ignores_case=scheme.ignores_case)
    return _then(verbatim, _then(lexer(scheme), tokens))


def _parser(scheme: Scheme, ignored: Container[str] = ()) -> pynini.Fst:
    return _then(longest_match(scheme, inventory(scheme)), read_syllables(scheme, ignored))


def reader(scheme: Scheme, ignored: Container[str] = ()) -> pynini.Fst:
    """Any text to letters."""
    return _from_text(scheme, _parser(scheme, ignored))


def writer(scheme: Scheme) -> pynini.Fst:
    """Letters to text."""
    tokens = writable(scheme)
    separate = [longest_match(scheme, tokens).invert()] if scheme.separator else []
    return _then(write_syllables(scheme), *separate, speller(scheme, tokens))


def checker(scheme: Scheme) -> pynini.Fst:
    """Any text to itself, with a line break before each ill-formed sequence."""
    parses = _parser(scheme).project("input")
    return _from_text(scheme, _then(parses, speller(scheme, inventory(scheme))))


def _letters_as_text(*, back: bool = False) -> pynini.Fst:
    """Letters as bytes, with a backslash before each other character; or the way `back`.

    An inverted machine would do for that, but it would guess each letter before reading it.
    """
    own = [(letters(letter), letter) for letter in kinds()]
    other = [(OTHER, pynini.escape("\\"))]
    if back:
        own, other = ([(new, old) for old, new in pairs] for pairs in (own, other))
    return (table(own) | table(other) + any_character()).star


def facts(scheme: Scheme) -> pynini.Fst:
    """What the run time needs in order to find the scheme's words in a sentence."""
    found = [("lossless", "yes")] * scheme.lossless + [("separator", scheme.separator)]
    for spelling, sequence in [*scheme.free.read.items(), *scheme.bound.read.items()]:
        found.append(("inner" if only_inside(spelling, sequence) else role(sequence), spelling))
    return mapping(found)


def by_way_of_letters(name: str, scheme: Scheme) -> dict[str, pynini.Fst]:
    """The members with which a scheme meets any other, a user's own included."""
    return {
        f"{name}_to_letters": _then(reader(scheme), _letters_as_text()),
        f"letters_to_{name}": _then(_letters_as_text(back=True), writer(scheme)),
        f"{name}_faults": checker(scheme),
        f"{name}_facts": facts(scheme),
    }


def roman_members() -> dict[str, pynini.Fst]:
    """Those members for the Roman schemes. They are the same in every language."""
    members: dict[str, pynini.Fst] = {}
    for name, scheme in built_in().items():
        if not scheme.has_vowel_signs:
            members |= by_way_of_letters(name, scheme)
    return members


def script_members(script: str) -> dict[str, pynini.Fst]:
    """A native script to and from each other scheme: deva_to_iso, iso_to_deva."""
    native = built_in()[script]
    # Tamil has no danda, so a bar in Roman text stays a bar.
    symbols = {letter for letter, kind in kinds().items() if kind in ("sign", "punctuation")}
    lacking = symbols - set(native.free.read.values())
    read, write = reader(native), writer(native)
    members = by_way_of_letters(script, native)
    for name, scheme in built_in().items():
        if name != script:
            ignored = () if scheme.has_vowel_signs else lacking
            members[f"{script}_to_{name}"] = _then(read, writer(scheme))
            members[f"{name}_to_{script}"] = _then(reader(scheme, ignored), write)
    return members


def respelling(source: str, target: str, rule: pynini.Fst) -> pynini.Fst:
    """One script to another, with a rule over the letters on the way."""
    return _then(reader(built_in()[source]), rule, writer(built_in()[target]))


def compile_table(file: str, rows: list[Row], name: str) -> dict[str, pynini.Fst]:
    """The members for a user's table, which may name its letters in any native script."""
    scripts = [scheme for scheme in built_in().values() if scheme.has_vowel_signs]
    return by_way_of_letters(name, read_scheme(file, rows, scripts))
