"""CoNLL-U, without dependencies."""

from padam.caching import Cache
from padam.document import Sentence
from padam.formats.notes import notes

_NO_SYNTAX = "\t_\t_\t_\t"
_NO_SPACE = "SpaceAfter=No"
_MISC: Cache[str, str] = Cache(lambda group: "_" if group == "O" else f"Group={group}", size=1000)
_IDS: Cache[int, str] = Cache(lambda place: str(place + 1), size=20_000)


def write(sentence: Sentence) -> str:
    """Without a `sent_id`, unless the input had one: `numbered` adds it."""
    segment, tagging = sentence._segment, sentence._tagging
    misc = list(map(_MISC.__getitem__, tagging.groups))
    for i in segment.unspaced:
        if i not in segment.pieces:
            misc[i] = _NO_SPACE if misc[i] == "_" else f"{misc[i]}|{_NO_SPACE}"
    lines = [
        f"{number}\t{form}\t{lemma}\t{upos}\t{xpos}\t{feats}{_NO_SYNTAX}{rest}\n"
        for number, form, (lemma, upos, xpos, feats, _, _), rest in zip(
            map(_IDS.__getitem__, range(len(misc))),
            segment.forms,
            tagging.readings,
            misc,
            strict=True,
        )
    ]
    for first, last, form, _ in segment.multiwords:
        rest = _NO_SPACE if last in segment.unspaced else "_"
        lines[first] = (
            f"{first + 1}-{last + 1}\t{form}\t_\t_\t_\t_{_NO_SYNTAX}{rest}\n{lines[first]}"
        )
    comments = [f"{comment}\n" for comment in segment.comments]
    if not any(comment.startswith(("# text =", "# text=")) for comment in comments):
        comments.append(f"# text = {' '.join(segment.text.split())}\n")
    if sentence._explanations or sentence._survivors:
        comments += [f"# {note}\n" for note in notes(sentence)]
    return "".join([*comments, *lines, "\n"])


def numbered(number: int, written: str) -> str:
    has_id = written.startswith("# sent_id") or "\n# sent_id" in written
    return written if has_id else f"# sent_id = {number}\n{written}"
