"""Markdown, HTML and emoji, which are alike in every language.

Each mark is judged by its neighbours and not by its partner, which may be in another sentence or
line, or not yet have arrived from a chat program.
"""

import html
from collections.abc import Iterator

import regex

from padam.speech.changes import Change
from padam.speech.speakable.emoji import EMOJI, EMOTICON
from padam.speech.speakable.stage import NOTHING, PAUSE, SPACE, closed_up, whole_words

_BLOCK_TAGS = (
    "p|br|hr|div|h[1-6]|li|ul|ol|dl|dt|dd|table|thead|tbody|tfoot|tr|td|th|caption|blockquote|pre"
    "|section|article|header|footer|nav|main|details|summary|figure|figcaption|html|head|title|body"
    "|center|button|option|speak|break"
)
_INLINE_TAGS = (
    "a|b|i|u|s|q|em|strong|span|code|kbd|tt|mark|small|big|sub|sup|del|ins|strike|font|abbr|cite"
    "|time|label|img|input|meta|link|wbr|emphasis|prosody|say-as"
)
_ATTRIBUTES = r"""(?:\ +[\w:-]+\ ?=\ ?(?:"[^"\n]*"|'[^'\n]*'|[^\s"'<>]+)|\ +[a-z]+(?=\ ?/?>))*\ */?>"""
_TARGET = r"""\((?:[^\s()]|\([^\s()]*\))*(?:\ +"[^"\n]*")?\)"""
_LABEL = r"(?:[^\[\]\n]|\[[^\[\]\n]{0,300}\]){0,300}"
_LINK_END = rf"\](?:{_TARGET}|\[[\w-]{{0,20}}\])"
_ADDRESS = (
    r"(?<![A-Za-z\d])(?:(?i:https?://|www\.)[^\s<>\[\]()*`|\P{ASCII}]*[A-Za-z\d/]"
    r"|[A-Za-z\d][A-Za-z\d_.+-]{0,63}@[A-Za-z\d])"
)
_INDENT = r"(?<=^[\ \t\ufeff]*)"
_NESTED = r"(?<=^[\ \t\ufeff>]*(?:\#{1,6}\ +)?)"
_LINE_END = r"(?=[\ \t\r]*$)"

# A line's own marks. The > of "> 5" after nothing is a quotation too.
_LINE = rf"""
    {_INDENT} (?: (?:```+|~~~+)[\w+\#-]* {_LINE_END}
                | [-=*_|:+][-=*_|:+\ ]+[-=*_|:+] {_LINE_END}
                | \[[^\]\n^]+\]:\ +https?://\S+ {_LINE_END}
                | >(?:\ ?>)*(?![=\d]) | ==+(?=\ ) )
  | {_NESTED} (?: \#{{1,6}}(?=\ |{_LINE_END})
                | (?:[-*–—·→⇒»]|->|\+(?!\ \d))(?:\ +\[[\ xX]\])?(?=[\ \t]|{_LINE_END}) )
  | (?<=^\#{{1,6}}\ .*\ )\#+{_LINE_END} | (?<=\ )==+{_LINE_END}
"""
_ITEM = r"(?<=^[\ \t\ufeff>\#*_]*\d{1,3})[.)](?=[*_]*\ +\S)"
_KEYCAP = r"\ufe0f?\u20e3"
_CELL = r"(?<=^[\ \t]*(?:\|.*)?)\|"
# Stars that multiply, hide digits, are dialled, or rate: 2*3, ****4521, *123#, 5* होटल.
_STARS = r"""
    (?<=[\d)])\*\*?(?=[\d(]) | (?<=[\d)]\ |\b[a-z]\ )\*(?=\ [\d(₹$]|\ [a-z]\b)
  | (?<=\d\ ?\\)\*(?=\ ?\d) | (?<=\b[a-z])\*(?=[a-z]\b) | (?<=\d)\*{3,}(?=\d) | \*\#?\d[\d*]*\#
  | \*{4,}(?=\d) | \*{2,3}(?=\d{4}\b[^*\n]*$)(?<!^\ *\*+) | (?<=^[^*\n]*(?<![\d.,₹])[1-7])\*(?=\ \w)
"""
_EMPHASIS = r"""
    \*+ | `+ | (?<![\p{L}\p{M}\p{N}_])_+ | _++(?![\p{L}\p{N}]) | ~~+
  | (?<!\S)~(?=[^\s~/][^~\n]{0,200}(?<=\S)~(?!\d)) | (?<=\S)~(?![\d/]) | ==(?=\p{L})(?<!\S==)
  | (?<=\ ==\p{L}[^=\n]{0,200}|^==\p{L}[^=\n]{0,200})==
"""
_MARKUP = regex.compile(
    rf"""
    (?P<line>{_LINE}) | (?P<item>{_ITEM})
  | (?P<kept>{_ADDRESS}|{_STARS}|(?:\b[A-Za-z]:|\\)\\[\w\\.-]*)
  | (?P<picture>{EMOJI}|{EMOTICON}|{_CELL})
  | (?P<keycap>(?<=\d){_KEYCAP}(?!\d{_KEYCAP}) | (?<=[\p{{L}}\p{{M}}])\ (?=\d{_KEYCAP}))
  | (?P<block></?(?i:{_BLOCK_TAGS}){_ATTRIBUTES}|(?<!\\\w*)\\n(?![a-z]))
  | (?P<image><img\b[^<>\n]*?\balt=")(?P<alt>[^"\n]*)"[^<>\n]*>
  | (?P<silent></?(?i:{_INLINE_TAGS}){_ATTRIBUTES} | <!--.{{0,500}}?--> | <!(?i:doctype)[^>\n]*>
      | \[\^\w+\]:? | (?<=[\p{{L}}\p{{M}}.।\]])\[\d{{1,3}}\](?!\() | !?\[(?={_LABEL}{_LINK_END})
      | {_LINK_END} | <(?=(?:https?://|[\w.+-]+@)[^\s<>]+>) | (?<=<(?:https?://|[\w.+-]+@)[^\s<>]+)>
      | {_KEYCAP} | ◌ | \\[()\[\]] | \\(?=[!-/:-@^-`{{-~]|{_LINE_END}) | {_EMPHASIS})
  | (?P<entity>&(?:[A-Za-z]{{2,8}}\d{{0,2}}|\#\d{{1,7}}|\#[xX][\dA-Fa-f]{{1,6}});)
    """,
    regex.VERBOSE | regex.MULTILINE,
)
_CUE = regex.compile(
    r"[^\p{L}\p{M}\d\s.,।?!'\"/%₹(-]|(?<!\S)-|--|^\s*\d+\.|[xX]D|[\ufe0f\u20e3ℹ]", regex.MULTILINE
)
_LEAVES = {"line": SPACE, "item": PAUSE, "picture": PAUSE, "keycap": PAUSE, "block": PAUSE}
_PICTURE = regex.compile(EMOJI)
_ENDS_IN_PICTURE = regex.compile(rf"(?:{EMOJI}|{EMOTICON})\s*$", regex.VERBOSE)
_OWN_LINE = regex.compile(
    rf"[\ \t\ufeff]*(?:(?!>)(?:{_LINE})|\||[*_]*\d{{1,3}}[.)][*_]*\ |\d{_KEYCAP}|{EMOJI}"
    rf"|\(?(?:[a-z]|[ivxIVX]+)[.)]\ |</?(?i:{_BLOCK_TAGS})\b|\*.*\*:?\s*$|\*\*[^*]+(?::\*\*|\*\*:))",
    regex.VERBOSE | regex.MULTILINE,
)


def markup(text: str) -> list[Change]:
    """Takes out all marks, and leaves a comma where a listener needs the pause."""
    return whole_words(text, closed_up(text, marks(text))) if _CUE.search(text) else []


def marks(text: str) -> Iterator[Change]:
    """Each mark by itself, with the gap that it leaves or the character that it stands for."""
    for found in _MARKUP.finditer(text):
        start, end = found.span()
        if found["image"]:
            yield Change(start, found.start("alt"), SPACE)
            yield Change(found.end("alt"), end, SPACE)
        elif found["entity"]:
            if (character := html.unescape(found[0])) != found[0]:
                yield Change(start, end, _decoded(character))
        elif not found["kept"]:
            yield Change(start, end, _LEAVES.get(found.lastgroup or "", NOTHING))


def _decoded(character: str) -> str:
    return SPACE if character.isspace() else PAUSE if _PICTURE.match(character) else character


def stands_alone(line: str) -> bool:
    """Whether a line is a heading, a list's item or a table's row, and so no part of the next."""
    return bool(_OWN_LINE.match(line))


def ends_in_picture(line: str) -> bool:
    return bool(_ENDS_IN_PICTURE.search(line[-40:]))
