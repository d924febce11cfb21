"""Patterns for pictures in text: emoji, emoticons, and the shapes that serve as bullets."""

# The signs that are words although Unicode counts them among the emoji: ©, and ⭐ in 4.5⭐.
_WORDS = r"[©®™‼⁉➕➗◌🔟]|↔(?!\ufe0f)|(?<=\d\ ?)[★☆⭐]"
_PICTURE = (
    r"[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}"
    r"•‣⁃∙\u2500-\u2714\u2716-\u2767\U0001f300-\U0001faff]"
)
# Joiners, variation selectors, the keycap, and the tags of such flags as Scotland's.
_MODIFIER = r"[\u200d\ufe0e\ufe0f\u20e3\U000e0020-\U000e007f]"
EMOJI = rf"(?:(?!{_WORDS}){_PICTURE}{_MODIFIER}*|[\#*]\ufe0f?\u20e3)+"

EMOTICON = r"""
    (?: (?<![\d:]) [:;] ['’]?-? (?:\)++|\(++(?!\S))
      | (?<!\S) (?: >?[:;=]-?(?:[DPpOo]+|[/\\|*\]\[]) | =[)(] | xD+ | XDD+ | [B8]-\) | \\o/
                  | T_T | [oO0]_[oO] | >[_.]<
                  | :[a-z][a-z\d_+-]{1,40}: | :[+-]1: )
      | \(?\^[_.-]{0,9}\^\)? | -_{1,9}- | ¯\\?_\(ツ\)_/¯
      | (?<!\d\ ?) </?3+ (?![.,]?\d|\ ?[\p{L}%])
    ) (?![\p{L}\p{N}/])
"""
