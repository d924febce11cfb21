"""CoNLL-U, without dependencies."""

import re

from padam.base.caching import Cache
from padam.base.errors import PadamError
from padam.document import Sentence, parts
from padam.engine.text import numbered_rows
from padam.formats.notes import NO_NOTES, Notes

_NO_SYNTAX = "_\t_\t_\t"
_NO_SPACE = "SpaceAfter=No"
_TEXT = re.compile(r"#\s*text\s*=")
_ID = re.compile(r"^#[^\S\n]*sent_id\b.*\n", re.MULTILINE)
_LABELS = 4  # A reading starts with LEMMA, UPOS, XPOS and FEATS.
_REST: Cache[str, str] = Cache(
    lambda group: _NO_SYNTAX + ("_" if group == "O" else f"Group={group}"), size=1000
)


def write(sentence: Sentence, notes: Notes = NO_NOTES) -> bytes:
    """Without a `sent_id`, unless the input had one: `numbered` adds it."""
    segment, tagging = parts(sentence)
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
    return b"%b\n%b\n" % ("\n".join(_comments(sentence, notes)).encode(), rows)


def _comments(sentence: Sentence, notes: Notes) -> list[str]:
    text, comments = sentence.text, list(parts(sentence)[0].comments)
    if not (comments and any(map(_TEXT.match, comments))):
        is_plain = text.isprintable() and "  " not in text
        comments.append(f"# text = {text if is_plain else ' '.join(text.split())}")
    if any(notes):
        comments += [f"# {note}" for note in notes.lines(sentence)]
    return comments


def numbered(number: int, written: bytes) -> bytes:
    comments = written[: written.find(b"\n1")]
    has_id = comments.startswith(b"# sent_id") or b"\n# sent_id" in comments
    return written if has_id else b"# sent_id = %d\n%b" % (number, written)


def named(sent_id: str, written: str) -> str:
    """With this ID in place of any other."""
    if sent_id.split() != [sent_id]:
        raise PadamError(f"a sent_id must be one word, not {sent_id!r}")
    return f"# sent_id = {sent_id}\n{_ID.sub('', written)}"
