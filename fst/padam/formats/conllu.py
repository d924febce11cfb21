"""CoNLL-U. What the input had beside padam's own columns, such as a tree, stays."""

import re
from collections.abc import Sequence

from padam.base.caching import Cache
from padam.base.errors import PadamError
from padam.document import Sentence, parts
from padam.engine.conllu import written as compiled
from padam.engine.text import numbered_rows
from padam.files.conllu import NO_SPACE, NO_SYNTAX, Annotated, Multiword, Token, with_native
from padam.formats.notes import NO_NOTES, Notes
from padam.tagging.lattice import Tagged, Tagging
from padam.text.segments import Segment
from padam.text.sentences import Span

_GROUP = "Group="
_TEXT = re.compile(r"#\s*text\s*=")
_ID = re.compile(rb"^#[^\S\n]*sent_id(?:[^\S\n]*=|[^\S\n]).*\n", re.MULTILINE)
_BOUNDARIES = re.compile(rb"(?:#[^\S\n]*new(?:doc|par)\b.*\n)*")  # They go before the ID.
_LABELS = 4  # A reading starts with LEMMA, UPOS, XPOS and FEATS.
_REST: Cache[str, str] = Cache(
    lambda group: f"{NO_SYNTAX}\t{'_' if group == 'O' else _GROUP + group}", size=1000
)
_UNSPACED_REST: Cache[str, str] = Cache(
    lambda group: (f"{NO_SYNTAX}\t" if group == "O" else f"{_REST[group]}|") + NO_SPACE, size=1000
)


def write_spans(first: int, spans: list[Span], joined: bytearray, tagged: Tagged) -> bytes:
    """Sentences from plain text, numbered from `first`, as `write` and `numbered` give them."""
    lengths, readings, groups, _ = tagged
    comments = [span.comments for span in spans]
    return compiled(first, comments, lengths, joined, readings, groups, (_REST, _UNSPACED_REST))


def write(sentence: Sentence, notes: Notes = NO_NOTES) -> bytes:
    """Without a `sent_id`, unless the input had one: `numbered` adds it."""
    segment, tagging = parts(sentence)
    rows = _kept_rows(segment.given, tagging) if segment.given else _rows(segment, tagging)
    if segment.native:
        rows = _with_native(rows, segment)
    return b"%b\n%b\n" % ("\n".join(_comments(sentence, notes)).encode(), rows)


def _rows(segment: Segment, tagging: Tagging) -> bytes:
    rests = list(map(_REST.__getitem__, tagging.groups))
    for i in segment.unspaced:
        if i not in segment.pieces:  # The line of the whole word says it.
            rests[i] = _UNSPACED_REST[tagging.groups[i]]
    rows = numbered_rows(segment.forms, tagging.readings, _LABELS, rests)
    return _with_lines(rows, segment.multiwords) if segment.multiwords else rows


def _kept_rows(given: Annotated, tagging: Tagging) -> bytes:
    rests = list(map(_kept_rest, given.tokens, tagging.groups))
    forms = [token.form for token in given.tokens]
    rows = numbered_rows(forms, tagging.readings, _LABELS, rests)
    return _with_lines(rows, given.multiwords, given.empty_nodes)


def _with_lines(
    rows: bytes, multiwords: Sequence[Multiword], empty_nodes: Sequence[tuple[int, str]] = ()
) -> bytes:
    lines = rows.split(b"\n")
    others = [
        *empty_nodes,
        *(
            (first, f"{first + 1}-{last + 1}\t{form}\t{between}\t{misc}")
            for first, last, form, misc, between in multiwords
        ),
    ]
    for place, line in reversed(sorted(others, key=lambda other: other[0])):
        lines.insert(place, line.encode())
    return b"\n".join(lines)


def _with_native(rows: bytes, segment: Segment) -> bytes:
    """The native spelling of each typed word joins its MISC."""
    natives = {str(i + 1): native for i, native in segment.respelled()}
    lines = rows.decode().split("\n")
    for at, line in enumerate(lines):
        if native := natives.get(line.partition("\t")[0]):
            start, _, misc = line.rpartition("\t")
            lines[at] = f"{start}\t{with_native(misc, native)}"
    return "\n".join(lines).encode()


def _kept_rest(token: Token, group: str) -> str:
    """The new group takes the place of the old one, or else comes first."""
    entries = [] if token.misc == "_" else token.misc.split("|")
    place = next((i for i, entry in enumerate(entries) if entry.startswith(_GROUP)), 0)
    entries = [entry for entry in entries if not entry.startswith(_GROUP)]
    entries[place:place] = [] if group == "O" else [_GROUP + group]
    return f"{token.syntax}\t{'|'.join(entries) or '_'}"


def _comments(sentence: Sentence, notes: Notes) -> Sequence[str]:
    text, comments = sentence.text, list(parts(sentence)[0].comments)
    if not (comments and any(map(_TEXT.match, comments))):
        is_plain = text.isprintable() and "  " not in text
        comments.append(f"# text = {text if is_plain else ' '.join(text.split())}".rstrip())
    if notes is not NO_NOTES:
        comments = [
            *notes.without_earlier(comments),
            *(f"# {one}" for one in notes.lines(sentence)),
        ]
    return comments


def numbered(number: int, written: bytes) -> bytes:
    if not written.startswith(b"# text") or b"\n#" in written:  # The input had comments.
        return written if _ID.search(written) else _with_id(b"%d" % number, written)
    return b"# sent_id = %d\n%b" % (number, written)


def named(sent_id: str, written: bytes) -> bytes:
    """With this ID in place of any other."""
    if sent_id.split() != [sent_id]:
        raise PadamError(f"a sent_id must be one word, not {sent_id!r}")
    return _with_id(sent_id.encode(), _ID.sub(b"", written))


def _with_id(sent_id: bytes, written: bytes) -> bytes:
    at = boundaries.end() if (boundaries := _BOUNDARIES.match(written)) else 0
    return b"%b# sent_id = %b\n%b" % (written[:at], sent_id, written[at:])
