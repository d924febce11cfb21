"""The mark that tells the phonemizer what a loan's spelling cannot, and that no reader sees.

It follows a consonant letter. Each language's `letters.tsv` gives its meaning: the stop of பஸ் is
voiced, and no vowel follows the ट of सॉफ़्टवेयर.
"""

LOAN_MARK = "\u034f"  # The combining grapheme joiner, which has no shape and no script.


def shown(text: str) -> str:
    return text.replace(LOAN_MARK, "")
