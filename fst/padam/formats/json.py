"""JSON Lines: one object for each sentence."""

import json
import re
from typing import Any

from padam.document import Sentence
from padam.formats.notes import NO_NOTES, Notes

# JSON allows these in a string, but many readers end a line at U+0085, U+2028 and U+2029.
_BREAKS = re.compile("[\x7f-\x9f\u2028\u2029]")


def write(sentence: Sentence, notes: Notes = NO_NOTES) -> str:
    line = json.dumps(record(sentence, notes), ensure_ascii=False)
    return _BREAKS.sub(lambda found: f"\\u{ord(found[0]):04x}", line) + "\n"


def record(sentence: Sentence, notes: Notes = NO_NOTES) -> dict[str, Any]:
    place = {id(word): i for i, word in enumerate(sentence.words)}
    words = [word._asdict() | {"feats": dict(word.feats)} for word in sentence.words]
    for word in words:
        if word["native"] is None:
            del word["native"]
    for word, (rivals, reasons) in zip(words, notes.explanations or (), strict=False):
        word["analyses"] = [
            {**dict(zip(found._fields[:5], found, strict=False)), "chosen": chosen, "verdict": why}
            for found, chosen, why in rivals
        ]
        word["reasons"] = reasons
    fields: dict[str, Any] = {
        "text": sentence.text,
        "start": sentence.start,
        "end": sentence.end,
        "lang": sentence.lang,
        "words": words,
        "groups": [
            {
                "kind": group.kind,
                "text": group.text,
                "words": [place[id(word)] for word in group.words],
                "head": place[id(group.head)],
                "features": dict(group.features),
            }
            for group in sentence.groups
        ],
    }
    if notes.survivors is not None:
        fields["survivors"] = notes.survivors
    return fields
