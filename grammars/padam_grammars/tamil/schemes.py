"""The Tamil script to and from every other scheme."""

import pynini

from padam_grammars.script.transliteration import script_members


def members() -> dict[str, pynini.Fst]:
    return script_members("tamil")
