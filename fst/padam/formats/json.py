"""JSON Lines: one object for each sentence."""

import json
from typing import Any

from padam.document import Sentence
from padam.formats.notes import NO_NOTES, Notes


def write(sentence: Sentence, notes: Notes = NO_NOTES) -> str:
    return json.dumps(record(sentence, notes), ensure_ascii=False) + "\n"


def record(sentence: Sentence, notes: Notes = NO_NOTES) -> dict[str, Any]:
    place = {id(word): i for i, word in enumerate(sentence.words)}
    words = [word._asdict() | {"feats": dict(word.feats)} for word in sentence.words]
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
