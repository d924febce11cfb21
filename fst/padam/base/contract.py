"""The parts that a language may have, and the members of each. docs/languages.md explains them.

The compiler checks a part against this, and the run time reads here which part a key belongs to.
"""

from fnmatch import fnmatchcase
from typing import NamedTuple

from padam.base.errors import PadamError


class Member(NamedTuple):
    """In a key, `*` stands for any name, and `{script}` for the language's own scheme."""

    key: str
    required: bool = True
    fields: int = 0  # The number of tab-separated fields in each output, where that is fixed.
    inputs: tuple[str, ...] = ()  # It must accept each of these.
    outputs: tuple[str, ...] = ()  # It may write only these.
    needs: tuple[str, ...] = ()  # Members of its own part or another that it is of no use without.
    numbered: bool = False  # Its labels are code points or numbers, and a weight may be negative.


_ANY_LINE = ("", "a [1], é ✓")
_NOTATIONS = [
    f"sound_{symbols}{syllables}{stress}"
    for symbols in ("ipa", "espeak")
    for syllables in ("", "_syllables")
    for stress in ("", "_stress")
]
_TYPED_MODELS = ("backward", "letters", "context", "words", "english")

# Slowest first, so that the compiler's cores finish together.
PARTS = {
    "morphology": (
        Member("spell"),
        Member("normalize", inputs=_ANY_LINE),
        Member("parse", fields=5),
        Member("guess", fields=5),
        Member("shape", fields=4, inputs=("number", "punctuation", "symbol", "foreign")),
        Member("foreign_word", False, fields=4),
        Member("shape_token", False, fields=4),
        Member("parse_piece", False, fields=5),
        Member("inflect", False, fields=3, needs=("inflect_guess", "unimorph")),
        Member("inflect_guess", False, fields=3, needs=("inflect",)),
        Member("inflect_colloquial", False, fields=3, needs=("inflect",)),
        Member("inflect_group", False, needs=("inflect",)),
        Member("inflect_passive", False, needs=("inflect_group",)),
        Member("unimorph", False, fields=2),
        Member("endings", False, fields=4),
        Member("analyze", False, fields=3),
        Member("generate", False),
    ),
    "verbalize": (
        Member("tts_*", inputs=_ANY_LINE),
        Member("cues"),
        Member("scope", inputs=("signs", "cue", "reach")),
        Member("samples", False),
    ),
    "deverbalize": (
        Member("asr_??_*", inputs=_ANY_LINE),
        Member("asr_option_*", False, inputs=_ANY_LINE),
        Member("asr_plan", fields=3),
        Member("asr_numeral", inputs=("cue",)),
        Member("asr_samples", False),
    ),
    "speakable": (
        Member("speakable_??_*", inputs=_ANY_LINE),
        Member("speakable_cues", needs=("cues", "sound_letters")),
        Member("speakable_scope", inputs=("signs", "cue", "reach")),
        Member("speakable_sign"),
        Member("speakable_link"),
    ),
    "sounds": (
        Member("sound_letters", outputs=("begins", "continues")),
        Member("sound_mend", inputs=_ANY_LINE),
        *map(Member, ("sound_phones", "sound_prosody", *_NOTATIONS)),
        Member("sound_signs"),
        Member("sound_in_doubt", False, needs=("sound_morphemes", "sound_compounds", "parse")),
        Member("sound_morphemes", False, needs=("sound_in_doubt",)),
        Member("sound_compounds", False, needs=("sound_in_doubt",)),
        Member("sound_readable", False),
        Member("phonemize", False, inputs=_ANY_LINE),
        Member("{script}_to_readable", False, inputs=_ANY_LINE),
    ),
    "tagging": (
        Member("category", needs=("parse",)),
        Member("cascade", inputs=("chunks", "constraints", "phrases")),
        Member("tags", fields=3),
        Member("group_features"),
        Member("word_trait", False, needs=("word_features",)),
        Member("word_features", False, fields=3, needs=("word_trait",)),
        Member("word_cue", False, needs=("sentence_traits",)),
        Member("sentence_traits", False, inputs=("\n-\n",), needs=("word_cue", "word_trait")),
        Member("tagset_*", False),
        Member("noun_group", False),
        Member("verb_group", False),
        Member("split_points", False, needs=("split_piece",)),
        Member("split_piece", False, needs=("split_points",)),
        Member("split_joins", False, needs=("split_points",)),
    ),
    "english": (
        *map(Member, ("english_words", "english_spelling_*", "english_suffix")),
        Member("english_letters", inputs=tuple("abcdefghijklmnopqrstuvwxyz")),
        Member("english_joining", inputs=_ANY_LINE),
        Member("english_loans", False),
    ),
    "schemes": (
        Member("{script}_to_letters", inputs=_ANY_LINE),
        Member("letters_to_{script}"),
        Member("{script}_faults", inputs=_ANY_LINE),
        Member("{script}_facts", inputs=("virama",)),
        Member("*_to_*", False),
        Member("*_faults", False),
        Member("*_facts", False),
    ),
    "readable": (
        Member("learned_sound_readable", needs=("sound_phones",)),
        Member("learned_{script}_to_readable", False, inputs=_ANY_LINE),
    ),
    "typed": (
        Member("typed_forward", needs=("parse", "english_words", "deva_faults"), numbered=True),
        *(Member(f"typed_{name}", numbered=True) for name in _TYPED_MODELS),
        Member("typed_symbols", inputs=("forward", "backward", "context")),
        *map(Member, ("typed_weights", "typed_spellings", "typed_short", "typed_phrases")),
        Member("typed_alike", inputs=_ANY_LINE),
        Member("typed_suffixes", False, needs=("english_suffix",)),
        Member("learned_readable_to_{script}", False, inputs=_ANY_LINE),
    ),
    "voices": (
        Member("voice_limits"),
        Member("voice_pauses", fields=2),
        Member("voice_marks", False),
        Member("voice_stress", needs=("sound_phones",)),
        Member("voice_symbols_*"),
        Member("voice_table_*"),
        Member("voice_ipa_*", inputs=_ANY_LINE),
    ),
    "phrasing": (
        Member("break_word", inputs=_ANY_LINE),
        Member("break_class", inputs=("a [1], é ✓\tX\t_",), needs=("category",)),
        Member("break_fixed", inputs=("",)),
        Member("break_joints", inputs=("",)),
        Member("break_lengths", inputs=("",)),
    ),
    "text": (
        Member("about", inputs=("name", "script", "unicode_script")),
        Member("abbreviation", outputs=("always", "initial", "title")),
        Member("continuation", False),
        Member("one_word"),
        Member("latin_abbreviation", False),
        Member("legacy_font", False),
        Member("lemma_fold", False, inputs=_ANY_LINE),
        Member("unshown", False, fields=2),
    ),
}

# Members that the run time applies to one word after another. Each is packed with a letter table
# too, which is mapped and fast but takes room; any other is unpacked when it is first used.
BY_WORD = {
    "morphology": ("spell", "normalize", "parse", "parse_piece", "guess"),
    "sounds": ("sound_compounds", "sound_phones"),
    "schemes": ("*_to_*",),
}


class Lacking(PadamError):
    """A language has no grammars for what was asked of it."""


def part_of(key: str) -> str | None:
    """The part that has the most exact pattern for a key."""
    patterns = ((m.key.format(script="*"), part) for part, each in PARTS.items() for m in each)
    fitting = [(len(pattern), part) for pattern, part in patterns if fnmatchcase(key, pattern)]
    return max(fitting)[1] if fitting else None
