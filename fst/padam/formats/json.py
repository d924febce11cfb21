"""JSON Lines: one object for each sentence."""

import json
from typing import Any

from padam.document import Sentence


def write(sentence: Sentence) -> str:
    place = {id(word): i for i, word in enumerate(sentence.words)}
    words = [word._asdict() for word in sentence.words]
    for word, (rivals, reasons) in zip(words, sentence._explanations or (), strict=False):
        word["analyses"] = [
            {**dict(zip(found._fields[:5], found, strict=False)), "chosen": chosen, "verdict": why}
            for found, chosen, why in rivals
        ]
        word["reasons"] = reasons
    record: dict[str, Any] = {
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
                "features": group.features,
            }
            for group in sentence.groups
        ],
    }
    if sentence._survivors is not None:
        record["survivors"] = sentence._survivors
    return json.dumps(record, ensure_ascii=False) + "\n"
