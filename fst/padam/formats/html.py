"""One self-contained page, or a fragment for a notebook: the groups as labelled spans."""

from html import escape

from padam.document import Sentence, Word, group_spans, parts
from padam.formats.notes import NO_NOTES, Notes

STYLE = """<style>
.padam{display:flex;flex-wrap:wrap;gap:.6em .4em;align-items:flex-start;margin:0 0 1.5em;
 font-family:system-ui,"Noto Sans",sans-serif;line-height:1.35}
.padam .group{display:inline-flex;flex-direction:column;max-width:100%;border-radius:6px;
 border:1px solid hsl(var(--hue) 55% 50%);background:hsl(var(--hue) 70% 55%/.1)}
.padam .NG{--hue:212}.padam .VG{--hue:18}.padam .JG{--hue:140}.padam .RG{--hue:285}
.padam .label{font-size:.7em;padding:.2em .7em;white-space:nowrap;
 background:hsl(var(--hue) 70% 55%/.22)}
.padam .words{display:flex;flex-wrap:wrap;justify-content:space-around}
.padam>.word{margin-top:1.3em}
.padam .word{display:inline-flex;flex-direction:column;align-items:center;padding:.25em .5em}
.padam .form{font-size:1.45em;line-height:1.6;overflow-wrap:anywhere}
.padam .head .form{font-weight:700}
.padam .guess .form{text-decoration:underline dotted;text-underline-offset:.3em}
.padam .tag{font-size:.72em;font-weight:600}
.padam .more{font-size:.72em;opacity:.75;max-width:11em;text-align:center;overflow-wrap:anywhere}
.padam pre{flex-basis:100%;margin:0;font-size:.8em;white-space:pre-wrap}
</style>"""
HEADER = f"""<!DOCTYPE html>
<html><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>padam</title>
{STYLE}</head><body style="margin:1.5em">
"""
FOOTER = "</body></html>\n"

_GROUP_FEATURES = ("Tense", "Aspect", "Mood", "Modality", "Voice")


def write(sentence: Sentence, notes: Notes = NO_NOTES) -> str:
    heads = {id(group.head) for group in sentence.groups}
    pieces = [_word(word, id(word) in heads) for word in sentence.words]
    spans = group_spans(parts(sentence)[1].groups)
    for group, (kind, first, end) in zip(sentence.groups, spans, strict=True):
        shown = [group.features[name] for name in _GROUP_FEATURES if name in group.features]
        shown += ["Neg"] * (group.features.get("Polarity") == "Neg")
        pieces[first] = (
            f'<span class="group {escape(kind)}">'
            f'<span class="label" title="{_listed(group.features)}">'
            f"<b>{escape(kind)}</b> {escape(' '.join(shown))}</span>"
            f'<span class="words">{pieces[first]}'
        )
        pieces[end - 1] += "</span></span>"
    if extra := "\n".join(notes.lines(sentence)):
        pieces.append(f"<pre>{escape(extra)}</pre>")
    return f'<div class="padam" lang="{sentence.lang}">{" ".join(pieces)}</div>\n'


def fragment(sentence: Sentence) -> str:
    return STYLE + write(sentence)


def _word(word: Word, is_head: bool) -> str:
    classes = "word" + " head" * is_head + " guess" * (word.source == "guess")
    below = [word.lemma, word.morphemes] if "+" in word.morphemes else [word.lemma]
    below[:0] = [word.native] if word.native else []
    below.append(" ".join(word.feats.values()))
    return (
        f'<span class="{classes}" '
        f'title="{escape(word.xpos)} {_listed(word.feats)} ({escape(word.source)})">'
        f'<span class="form">{escape(word.text)}</span><span class="tag">{escape(word.upos)}</span>'
        + "".join(f'<span class="more">{escape(line)}</span>' for line in below if line)
        + "</span>"
    )


def _listed(features: dict[str, str]) -> str:
    return escape(" ".join(f"{name}={value}" for name, value in features.items()))
