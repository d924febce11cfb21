"""Markdown, HTML and emoji, which are alike in every language.

Each mark is judged by its neighbours and not by its partner, which may be in another sentence or
line, or not yet have arrived from a chat program.
"""

import html
import re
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
_VALUE = r"""(?:"[^"\n]*"|'[^'\n]*'|[^\s"'<>]++)"""
_ATTRIBUTE = rf"\ {{1,9}}(?:[\w:-]{{1,40}}\ ?=\ ?{_VALUE}|open|checked|selected|disabled|download)"
_TAG_END = rf"(?:{_ATTRIBUTE}){{0,20}}\ */?>"
# An address, and not a word in brackets: [सूचना](ज़रूरी) is no link.
_TARGET = r"""\((?=[!-~]{0,80}[./\#:]|(?:url|link)?\))
    (?:[^\s()]|\([^\s()]*\)){0,2000}+ (?:\ +"[^"\n]*")? \)"""
_LABEL = r"(?:[^\[\]\n]|\[[^\[\]\n]{0,300}+\]){0,300}+"
_LINK_END = rf"\](?:{_TARGET}|\[\d{{0,3}}\])"
_AUTOLINK = r"(?:https?://|[\w.+-]{1,64}@)[^\s<>]{1,2000}"
_KEYCAP = r"\ufe0f?\u20e3"
_LINE_END = r"(?=[\ \t\r]{0,40}$)"

# What is not markup though it looks so: addresses, paths, and the stars of 2*3, ****4521, *123#
# and 5* होटल. Every look behind is bounded, or a long line would take quadratic time.
_KEPT = r"""
    (?<![A-Za-z\d_.+-]) (?: (?i:https?://|www\.)[^\s<>\[\]()*`|\P{ASCII}]*[A-Za-z\d/]
                          | [A-Za-z\d][A-Za-z\d_.+-]{0,63}@[A-Za-z\d] )
  | (?:\b[A-Za-z]:|\\)\\[\w\\.-]*
  | (?=\*) (?: (?<=[\d)])\*\*?(?=[\d(]) | (?<=\d\ ?\\)\*(?=\ ?\d)
             | (?<=[\d)]\ |\b[a-z]\ )\*(?=\ [\d(₹$]|\ [a-z]\b) | (?<=\b[a-z])\*(?=[a-z]\b)
             | (?<=\d)\*{3,20}(?=\d) | \*\#?\d[\d*]{0,40}\# | \*{4,20}(?=\d)
             | (?<=\S\ ?)\*{2,3}(?=\d{4}\b[^*\n]{0,300}$)
             | (?<=(?<![\d.,₹])[1-7])(?<!\*.{0,200})\*(?=\ \w) )
"""
# Fences, rules, links' addresses, quotations; headings and bullets; a heading's closing marks.
_LINE = rf"""
    (?<=^[\ \t\ufeff]{{0,40}}) (?: (?:```++|~~~++)[A-Za-z\d+\#-]*+ {_LINE_END}
                                | [-=*_|:+][-=*_|:+\ ]{{2,}}+ {_LINE_END}
                                | \[[^\]\n^]{{1,100}}\]:\ +https?://\S+ {_LINE_END}
                                | >(?:\ ?>)*+(?![=\d]) | ==++(?=\ ) )
  | (?<=^[\ \t\ufeff>]{{0,40}}(?:\#{{1,6}}\ )?)
    (?: \#{{1,6}} | (?:[-*–—·→⇒»]|->|\+(?!\ \d))(?:\ \[[\ xX]\])? ) (?=[\ \t]|{_LINE_END})
  | (?<=\ )(?:\#++|==++){_LINE_END}(?<=^[\#=].{{0,300}})
"""
_ITEM = r"(?=[.)])(?<=^[\ \t\ufeff>\#*_]{0,40}\d{1,3})[.)](?=[*_]*\ +\S)"
_CELL = r"\|(?<=^[\ \t]{0,40}\|.{0,1000})"
_EMPHASIS = r"""
    \*+ | `+ | (?<![\p{L}\p{M}\p{N}_])_+ | (?<!_)_++(?![\p{L}\p{N}]) | ~~+
  | (?<!\S)~(?=[^\s~/][^~\n]{0,200}+(?<=\S)~(?!\d)) | (?<=\S)~(?![\d/])
  | (?<!\S)==(?=\p{L}) | ==(?<=(?<!\S)==\p{L}[^=\n]{0,200}==)
"""
_MARKUP = regex.compile(
    rf"""
    (?P<line>{_LINE}) | (?P<item>{_ITEM}) | (?P<kept>{_KEPT})
  | (?P<picture>{EMOJI}|{EMOTICON}|{_CELL})
  | (?P<keycap>(?<=\d){_KEYCAP}(?!\d{_KEYCAP}) | (?<=[\p{{L}}\p{{M}}])\ (?=\d{_KEYCAP}))
  | (?P<block></?(?i:{_BLOCK_TAGS}){_TAG_END}|\\n(?![a-z])(?<!\\\w{{0,40}}\\n))
  | (?P<image><img\b[^<>\n]*?\balt=")(?P<alt>[^"\n]*)"[^<>\n]*>
  | (?P<silent></?(?i:{_INLINE_TAGS}){_TAG_END} | <!--.{{0,500}}?--> | <!(?i:doctype)[^<>\n]*>
      | \[\^\w+\]:? | (?<=[\p{{L}}\p{{M}}.।\]])(?<![A-Za-z])\[\d{{1,3}}\](?!\()
      | !?\[(?={_LABEL}{_LINK_END})
      | {_LINK_END} | <(?={_AUTOLINK}>) | >(?<=<{_AUTOLINK}>)
      | {_KEYCAP} | ◌ | \\[()\[\]] | \\(?=[!-/:-@^-`{{-~]|{_LINE_END}) | {_EMPHASIS})
  | (?P<entity>&(?:[A-Za-z]{{2,8}}\d{{0,2}}|\#\d{{1,7}}|\#[xX][\dA-Fa-f]{{1,6}});)
    """,
    regex.VERBOSE | regex.MULTILINE,
)
# Where any of these can begin. The pattern above is far too slow to try at every letter.
_START = re.compile(
    r"[!#&()*+.:-?\[-`|~·¯»\u2013\u2014\u2022-\u20b8\u20ba-\U0010ffff-]| (?=\d[\ufe0f\u20e3])"
    r"|(?<![A-Za-z\d])(?:[A-Za-z]|\d(?=[\w.+-]{0,63}@|-\)))"
)
_LEAVES = {"line": SPACE, "item": PAUSE, "picture": PAUSE, "keycap": PAUSE, "block": PAUSE}
_PICTURE = regex.compile(EMOJI)
_ENDS_IN_PICTURE = regex.compile(rf"(?:{EMOJI}|{EMOTICON})\Z", regex.VERBOSE)
_OWN_LINE = regex.compile(
    rf"""[\ \t\ufeff]*+ (?: (?!>)(?:{_LINE}) | \| | [*_]*\d{{1,3}}[.)][*_]*[ ]
      | \d{_KEYCAP} | {EMOJI} | \(?(?:[a-z]|[ivxIVX]+)[.)]\  | </?(?i:{_BLOCK_TAGS})\b
      | \*.*\*:?{_LINE_END} | \*\*[^*]+(?::\*\*|\*\*:) )""",
    regex.VERBOSE | regex.MULTILINE,
)
# What can be known only as a whole: a link, and a table's row.
UNITS = regex.compile(
    rf"\[{_LABEL}{_LINK_END}|^[\ \t]{{0,40}}\|.*", regex.VERBOSE | regex.MULTILINE
)


def markup(text: str) -> list[Change]:
    """Takes out all marks, and leaves a comma where a listener needs the pause."""
    found = list(marks(text))
    return whole_words(text, closed_up(text, found)) if found else []


def marks(text: str) -> Iterator[Change]:
    """Each mark by itself, with the gap that it leaves or the character that it stands for."""
    end = 0
    while place := _START.search(text, end):
        if not (found := _MARKUP.match(text, place.start())):
            end = place.end()
            continue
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
    return bool(_ENDS_IN_PICTURE.search(line[-12:]))
