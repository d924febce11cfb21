"""The table of keys: what each exported member reads and writes. ⇥ stands for a tab."""

from fnmatch import fnmatchcase
from typing import NamedTuple

from padam.grammar import Grammar

LEARNED = "learned_"  # Marks a member with weights from Dakshina. Its exported key lacks this.
STEP, HEARD_STEP = "tts_", "asr_"
# Tables from which padam's own run time learns about a language. No other system needs them.
PRIVATE = (
    "*_facts abbreviation about asr_[a-z]* continuation cues endings english_* inflect_group "
    "inflect_passive latin_abbreviation legacy_font lemma_fold one_word samples scope "
    "sound_letters speakable_* split_* typed_* unshown voice_*"
)


class Key(NamedTuple):
    input: str
    output: str
    sample: str  # The kind of text from which its example is taken: see examples.py.


# Each row is a pattern of keys, input, output and a kind of sample. The first row that fits counts.
_TABLE = """
normalize | any line | the line in one spelling | spellings
analyze | a word | lemma⇥UPOS⇥FEATS, for each analysis from the lexicon | words
generate | lemma⇥UPOS⇥FEATS | each form | analyses
spell | a word | the spelling that parse and guess read | spellings
parse | a spelled word | its records, each stem⇥UPOS⇥FEATS⇥class⇥source | spelled
parse_piece | a spelled piece of a word that a treebank has split | further records | pieces
guess | a spelled word that parse rejects | a few weighted records | unlisted
shape | number, punctuation, symbol or foreign | records without the stem and its tab | shapes
foreign_word | a listed English word or name | records, in place of shape's | strangers
shape_token | another Latin word, address, emoji or sign | records, in place of shape's | strangers
inflect | a listed lemma | form⇥UPOS⇥FEATS, for each cell of its paradigm | lemmas
inflect_guess | an unlisted lemma | form⇥UPOS⇥FEATS, for each cell of its likely paradigms | lemmas
inflect_colloquial | a listed lemma | form⇥UPOS⇥FEATS, for each cell of its spoken paradigm | lemmas
unimorph | UniMorph features, sorted and joined by ; | UPOS⇥FEATS | own

category | UPOS⇥FEATS⇥class, from a record | one or more weighted tokens | categories
noun_group | tokens, each closed by a space | those in noun groups as token/GROUP/role | tokens
verb_group | tokens, each closed by a space | those in verb groups as token/GROUP/role | tokens
cascade | the name of a cascade | the keys to apply in order, joined by spaces | own
tags | UPOS⇥FEATS⇥class⇥role | UPOS⇥XPOS⇥FEATS, as the rules tier prints them | roles
tagset_* | UPOS⇥XPOS⇥FEATS⇥class | the word's tag in the {0} tag set | tagged
word_trait | lemma⇥spelled word | any trait that its class does not show | lemmas_and_words
word_features | UPOS⇥XPOS⇥Mood⇥class⇥token⇥trait, _ for none | XPOS⇥changes to FEATS⇥token | traits
word_cue | UPOS⇥token⇥trait or _ | the word's cue, one character, which is otherwise - | cued
sentence_traits | cues, between line breaks | the same, with a digit for a new trait | cues
group_features | a kind of group, a space, and its tokens | the group's features, or _ | groups

readable_to_* | any line as people type it in Latin letters | the line in {1} | written
*_natural | any line in {0} | the line in the other script, as its readers expect it | written
*_to_readable | any line | the line in everyday Roman spelling | lines
*_to_letters | any line in {0} | the letters that all schemes share | written
letters_to_* | the letters that all schemes share | the line in {0} | letters
*_to_* | any line in {0} | the line in {1} | written
*_faults | any line in {0} | the line, with a line break before each ill-formed sequence | faulty

phonemize | any line | each word in broad IPA; numbers stay as they are | lines
sound_mend | any line | the line with letters in place of their look-alikes | spellings
sound_in_doubt | a word whose sounds may depend on its morphemes | the same | words
sound_morphemes | a record | the word, with + at each boundary that is heard | records
sound_compounds | a word, with or without + | the word, with + in compounds too | compounds
sound_phones | a word, with or without + | the names of its phones, each closed by a space | words
sound_prosody | phones | phones, with . between syllables and ˈ before the stressed one | phones
sound_readable | phones | the word in everyday Roman spelling | phones
sound_signs | text between words | the same, with the script's digits and signs in ASCII | signs
sound_ipa_syllables_stress | phones with prosody | IPA with syllables and stress | prosody
sound_ipa_syllables | phones with prosody | IPA with syllables | prosody
sound_ipa_stress | phones with prosody | IPA with stress | prosody
sound_ipa | phones | broad IPA | phones
sound_espeak_syllables_stress | phones with prosody | espeak-ng's symbols, both marked | prosody
sound_espeak_syllables | phones with prosody | espeak-ng's symbols with syllables | prosody
sound_espeak_stress | phones with prosody | espeak-ng's symbols with stress | prosody
sound_espeak | phones with prosody | espeak-ng's symbols | prosody

break_word | a word | its spelling in the fixed phrases, or nothing if none has it | phrased_words
break_class | word⇥UPOS⇥FEATS | the word's class for phrasing | phrased_tags
break_fixed | gap/word/class/GROUP/length and a space for each word | the same less word/ | phrased
break_joints | what break_fixed writes | each word's joint, 0 to 7, its length and a space | phrased
break_lengths | what break_joints writes | the break before each word, or _, and a space | phrased

tts_??_digits | any text | native digits and signs such as ½ in ASCII | spoken
tts_??_electronic | any text | web and mail addresses as words, unknown names marked | spoken
tts_??_spelling | any text | marked names spelled out | spoken
tts_??_abbreviation | any text | abbreviations in full | spoken
tts_??_percentage | any text | the sign % as a word | spoken
tts_??_measure | any text | units as words | spoken
tts_??_suffix | any text | case suffixes marked for joining to their numbers | spoken
tts_??_scale_suffix | any text | case suffixes parted from the scale words of prices | spoken
tts_??_spacing | any text | numbers parted from the letters beside them | spoken
tts_??_international | any text | telephone numbers with a country code marked | spoken
tts_??_telephone | any text | other telephone numbers marked | spoken
tts_??_code | any text | codes right after their cue marked | spoken
tts_??_numerals | any text | the old Tamil numerals in digits | spoken
tts_??_keypad | any text | the signs of a dialled code, and # before a number, as words | spoken
tts_??_clerical_sign | any text | Tamil signs for day, month, year and number as words | spoken
tts_??_unit_stop | any text | units without a full stop that ends no sentence | spoken
tts_??_unit_range | any text | the dash between two measures, and a tour's length, as words | spoken
tts_??_address | any text | the numbers of houses before a street marked | spoken
tts_??_inches | any text | the quotation mark that stands for inches as a word | spoken
tts_??_lettered_code | any text | the digits of codes with letters, named or marked | spoken
tts_??_cues | any text | a mark after each word that tells how a number is read | spoken
tts_??_named_month | any text | the day and year beside a month's name as plain numbers | spoken
tts_??_english_ordinal | any text | English ordinals with a native ending | spoken
tts_??_size | any text | the x of a size as a word | spoken
tts_??_scale | any text | scales such as K, L and Cr as words | spoken
tts_??_sum | any text | the /- after a sum, and the dash between two sums, as words | spoken
tts_??_financial_year | any text | a year and the next without their dash | spoken
tts_??_short_date | any text | dates of two parts with a slash marked | spoken
tts_??_short_date_words | any text | marked dates with the month's name | spoken
tts_??_slash | any text | the slash of an address or a blood pressure as a word | spoken
tts_??_rating | any text | ratings that need no cue marked | spoken
tts_??_rating_words | any text | marked ratings with their words | spoken
tts_??_marks | any text | whole ratings and marks marked | spoken
tts_??_marks_words | any text | marked whole ratings with their words | spoken
tts_??_cricket | any text | cricket scores marked | spoken
tts_??_cricket_words | any text | marked cricket scores with their words | spoken
tts_??_result | any text | the results of games marked | spoken
tts_??_result_words | any text | results with a space for their dash | spoken
tts_??_long_code | any text | numbers whose length shows a code marked | spoken
tts_??_amount | any text | numbers that count something marked | spoken
tts_??_dotted_time | any text | times that have a dot with a colon | spoken
tts_??_postal_code | any text | postal codes marked | spoken
tts_??_code_after_cue | any text | codes a few words after their cue marked | spoken
tts_??_code_before_cue | any text | codes before their cue marked | spoken
tts_??_train | any text | the numbers of trains marked | spoken
tts_??_dialled | any text | numbers to call marked | spoken
tts_??_other_code | any text | numbers offered beside a code marked | spoken
tts_??_lettered_name | any text | the numbers in names such as 5G and B12 marked | spoken
tts_??_cues_removed | any text | text without the marks of cues and amounts | spoken
tts_??_signs | any text | the signs of heights, ratios and estimates as words | spoken
tts_??_code_digits | any text | marked digits as words, one by one or in English | spoken
tts_??_polarity | any text | the sign before a number as a word | spoken
tts_??_year_first | any text | dates that begin with the year marked | spoken
tts_??_day_first | any text | marked dates with the day first | spoken
tts_??_date | any text | dates with the month's name | spoken
tts_??_range | any text | the dash of a range as a word | spoken
tts_??_time | any text | times of day with their words | spoken
tts_??_money | any text | currencies as words, after the amount | spoken
tts_??_rate | any text | the divisor of a rate before the amount | spoken
tts_??_rate_once | any text | a divisor that was also written said only once | spoken
tts_??_year | any text | years as words | spoken
tts_??_symbols | any text | operators and lone signs as words | spoken
tts_??_fraction | any text | fractions with their words | spoken
tts_??_decimal | any text | the point and the digits after it as words | spoken
tts_??_ordinal | any text | ordinals with their endings | spoken
tts_??_cardinal | any text | every number that is left as words | spoken
tts_??_joining | any text | marked words and suffixes joined | spoken

asr_??_words | any text | numerals and the words that tell their use, each in a note | heard
asr_??_idioms | any text | the number words of idioms noted as no numbers | heard
asr_??_compounds | any text | a ten and its unit, or a doubled digit, in one note | heard
asr_??_two_numbers | any text | times that are said as two numbers noted in digits | heard
asr_??_codes | any text | telephone numbers and codes noted in digits | heard
asr_??_parting | any text | a day parted from its year, and an article from a number | heard
asr_??_runs | any text | each run of number words in brackets | heard
asr_??_numbers | any text | the value of each run that is a number noted | heard
asr_??_fractions | any text | fractions noted with a slash | heard
asr_??_times | any text | times of day noted in digits | heard
asr_??_small_numbers | any text | small numbers in dates and measures noted in digits | heard
asr_??_neighbours | any text | small numbers in ranges and sums noted in digits | heard
asr_??_years | any text | years and codes noted to take no commas | heard
asr_??_signs | any text | the signs of currencies and percentages for their words | heard
asr_??_grouping | any text | amounts noted with their commas | heard
asr_??_finishing | any text | the text without its notes | heard

tagger_about | format or column | the version; xpos or upos, whose tags the others weigh | own
word_weights | a spelled word that the corpus had | each class that it took, weighted | seen
analysis_keys | a record | UPOS⇥FEATS⇥class⇥source, and at more weight with * for some | records
analysis_weights | what analysis_keys writes | each tag that such words took, weighted | keys
morpheme_parts | a record | its last two morphemes, each after +, a tab and its root type | records
morpheme_numbers | what morpheme_parts writes | each part's number, closed by a space | parts
morpheme_weights | what morpheme_numbers writes | each tag, at minus its log probability | numbers
sequence_weights | classes or tags, each closed by a tab | the same, weighted by trigrams | classes
tengram_conditions | tags before⇥spelled word⇥tags after | each set of conditions met | contexts
tengram_rules | what tengram_conditions writes | the rule's tag; the surest weighs least | own
other_tags | tag⇥spelled word, or tag⇥what analysis_keys writes | the other column's tag | others
"""
_ROWS = [row.split(" | ") for row in _TABLE.splitlines() if row]
_SENTENCES = {
    "phrases": "a tagged sentence, each word as token/GROUP/ and a space",
    "": "a sentence, or a lattice, of tokens that are each closed by a space",
}


def is_private(key: str) -> bool:
    return any(fnmatchcase(key, pattern) for pattern in PRIVATE.split())


def parts(key: str) -> list[str]:
    """The names of the schemes, or of the tag set, in a key."""
    names = key.removeprefix("tagset_").removesuffix("_faults").split("_to_")
    return [name for name in names if name != "letters"]


def describe(key: str, members: Grammar) -> Key | None:
    """A member's row. The stages of a tagging cascade are described by their place in it."""
    key = key.removeprefix(LEARNED)
    for pattern, reads, writes, sample in _ROWS:
        if fnmatchcase(key, pattern):
            return Key(reads.format(*parts(key)), writes.format(*parts(key)), sample)
    name, stages = cascade_of(key, members)
    if not stages:
        return None
    at = stages.index(key)
    reads = f"what {stages[at - 1]} writes" if at else _SENTENCES.get(name, _SENTENCES[""])
    writes = f"the sentence after stage {at + 1} of {len(stages)} of the cascade {name}, weighted"
    return Key(reads, writes, "staged")


def cascade_of(key: str, members: Grammar) -> tuple[str, list[str]]:
    """The name and the stages of the first cascade that has this member, if one does."""
    table = members["cascade"].pairs() if "cascade" in members else []
    cascades = ((name, keys.split()) for name, keys in table)
    return next(((name, stages) for name, stages in cascades if key in stages), ("", []))
