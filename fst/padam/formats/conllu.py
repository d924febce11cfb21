"""CoNLL-U, without dependencies."""

import re

from padam.base.caching import Cache
from padam.document import Sentence
from padam.engine.text import numbered_rows
from padam.formats.notes import notes

_NO_SYNTAX = "_\t_\t_\t"
_NO_SPACE = "SpaceAfter=No"
_TEXT = re.compile(r"#\s*text\s*=")
_LABELS = 4  # A reading starts with LEMMA, UPOS, XPOS and FEATS.
_REST: Cache[str, str] = Cache(
    lambda group: _NO_SYNTAX + ("_" if group == "O" else f"Group={group}"), size=1000
)


def write(sentence: Sentence) -> bytes:
    """Without a `sent_id`, unless the input had one: `numbered` adds it."""
    segment, tagging = sentence._segment, sentence._tagging
    rests = list(map(_REST.__getitem__, tagging.groups))
    for i in segment.unspaced:
        if i not in segment.pieces:
            before = _NO_SYNTAX if tagging.groups[i] == "O" else f"{rests[i]}|"
            rests[i] = before + _NO_SPACE
    rows = numbered_rows(segment.forms, tagging.readings, _LABELS, rests)
    if segment.multiwords:
        lines = rows.split(b"\n")
        for first, last, form, _ in reversed(segment.multiwords):
            misc = _NO_SPACE if last in segment.unspaced else "_"
            line = f"{first + 1}-{last + 1}\t{form}\t_\t_\t_\t_\t{_NO_SYNTAX}{misc}"
            lines.insert(first, line.encode())
        rows = b"\n".join(lines)
    return b"%b\n%b\n" % ("\n".join(_comments(sentence)).encode(), rows)


def _comments(sentence: Sentence) -> list[str]:
    text, comments = sentence.text, list(sentence._segment.comments)
    if not (comments and any(map(_TEXT.match, comments))):
        is_plain = text.isprintable() and "  " not in text
        comments.append(f"# text = {text if is_plain else ' '.join(text.split())}")
    if sentence._explanations or sentence._survivors:
        comments += [f"# {note}" for note in notes(sentence)]
    return comments


def numbered(number: int, written: bytes) -> bytes:
    comments = written[: written.find(b"\n1")]
    has_id = comments.startswith(b"# sent_id") or b"\n# sent_id" in comments
    return written if has_id else b"# sent_id = %d\n%b" % (number, written)
