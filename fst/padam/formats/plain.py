"""For people at a terminal: a table, or the groups in brackets."""

from padam.base.columns import aligned, visible
from padam.base.features import format_features
from padam.document import Sentence, group_spans, parts
from padam.formats.notes import NO_NOTES, Notes


def bracketed(sentence: Sentence) -> str:
    """[NG वह काला घोड़ा] [VG सो रहा है] ।"""
    segment, tagging = parts(sentence)
    forms = list(segment.forms)
    for kind, first, end in group_spans(tagging.groups):
        forms[first] = f"[{kind} {forms[first]}"
        forms[end - 1] += "]"
    return " ".join(forms)


def write_groups(sentence: Sentence, notes: Notes = NO_NOTES) -> str:
    return "".join(f"{line}\n" for line in [bracketed(sentence), *notes.lines(sentence)])


def write_table(sentence: Sentence, notes: Notes = NO_NOTES) -> str:
    labels = ["" if label == "O" else label for label in parts(sentence)[1].groups]
    rows = [["word", "lemma", "upos", "xpos", "group", "morphemes", "features"]]
    for word, label in zip(sentence.words, labels, strict=True):
        morphemes = word.morphemes + " (guess)" * (word.source == "guess")
        features = format_features(word.feats)
        rows.append([word.text, word.lemma, word.upos, word.xpos, label, morphemes, features])
    if parts(sentence)[0].native:
        for row, native in zip(rows, ["native", *parts(sentence)[0].native], strict=True):
            row.insert(1, native)
    verb_groups = [
        f"{group.text}: {format_features(group.features)}"
        for group in sentence.groups
        if group.kind == "VG" and group.features
    ]
    lines = [
        " ".join(sentence.text.split()),
        *aligned(rows),
        *verb_groups,
        *notes.lines(sentence),
        "",
    ]
    return "".join(f"{visible(line)}\n" for line in lines)
