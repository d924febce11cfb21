"""Devanagari to and from every other scheme, and the Roman schemes among themselves."""

import pynini

from padam_grammars.script.transliteration import roman_members, script_members


def members() -> dict[str, pynini.Fst]:
    return script_members("deva") | roman_members()
