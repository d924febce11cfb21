"""Singh's Table 2 on the treebank: what the group grammars add to a CRF, before it and after it.

    python benchmarks/groups_and_tags.py DATA

It trains two CRFs with the paper's features, which takes about five minutes, and prints XPOS
accuracy. The other rows use the grammars alone, or the shipped model.
"""

import os
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from statistics import fmean

from padam.base.progress import Progress
from padam.engine import Archive
from padam.files.conllu import Annotated, read_corpus
from padam.grammar import grammar
from padam.learners.crf.samples import Corpus
from padam.learners.crf.training import Training
from padam.morphology.analysis import Analyser
from padam.tagging.after import favouring
from padam.tagging.cascade import CascadeTagger
from padam.tagging.columns import distance
from padam.tagging.lattice import LABELS, best_path, cascade_keys, decoder
from padam.tagging.model import ARCHIVE, model_folder, open_model
from padam.tagging.rules import RuleTagger
from padam.tagging.trained import TrainedTagger

# Section 5 of the paper, and the word itself.
PAPERS = ["", "word", "parts", "last_morpheme", "prefix1", "prefix2", "suffix1", "suffix2"]
PAPERS += ["last_morpheme[-1]", "parts[-1]", "parts[+1]"]
FROM_GROUPS = ["rule_group", "rule_upos rule_group", "word rule_group"]

HINDI = grammar("hi")
ANALYSER = Analyser(HINDI)
RULES = RuleTagger(ANALYSER)

Tags = list[tuple[str, str]]  # UPOS and XPOS.
Tagger = Callable[[list[str]], Tags]


def by_grammars(*keys: str) -> Tagger:
    cascade = decoder(HINDI, list(keys))

    def tag(forms: list[str]) -> Tags:
        entries = RULES.entries(forms)
        choices, outputs, _ = best_path(cascade, [entry.slot for entry in entries])
        roles = (LABELS[output][1] for output in outputs)
        return [word[1:3] for word in map(RULES.reading, entries, choices, roles)]

    return tag


def by_crf(tagger: TrainedTagger) -> Tagger:
    return lambda forms: [word[1:3] for word in tagger.tag(tagger.entries(forms)).readings]


def corrected(key: str, first: Tagger) -> Tagger:
    """A group grammar runs after a tagger, and retags a word where it needs another analysis.

    In a verb group it also says which verb is the main one.
    """
    cascade = decoder(HINDI, [key])

    def tag(forms: list[str]) -> Tags:
        tags, entries = first(forms), RULES.entries(forms)
        words = zip(entries, tags, strict=True)
        favoured = [favouring((entry.pattern, upos)) for entry, (upos, _) in words]
        choices, outputs, _ = best_path(cascade, [slot for slot, _ in favoured])
        for at, choice in enumerate(choices):
            group, role = LABELS[outputs[at]]
            is_verb = group.endswith("VG") and distance(tags[at][0], "VERB") <= 1
            if is_verb or favoured[at][1][choice]:
                tags[at] = RULES.reading(entries[at], choice, role)[1:3]
        return tags

    return tag


def with_tengram(first: Tagger) -> Tagger:
    rules = CascadeTagger(ANALYSER, Archive(os.path.join(model_folder("default", "hi"), ARCHIVE)))
    return lambda forms: [("", x) for x in rules.retag(forms, [x for _, x in first(forms)])]


def trained(corpus: Sequence[Annotated], before: list[str], templates: list[str]) -> Tagger:
    with Progress() as progress:
        model = Training([Corpus(corpus)], ANALYSER, progress, before).tags_alone(templates)
    return by_crf(TrainedTagger(ANALYSER, model))


def accuracy(tagger: Tagger, corpus: Sequence[Annotated]) -> float:
    return 100 * fmean(
        token.xpos == xpos
        for one in corpus
        for token, (_, xpos) in zip(one.tokens, tagger([t.form for t in one.tokens]), strict=True)
    )


def main(data: Path) -> None:
    train, *tests = (
        read_corpus([data / "hi" / f"hdtb-{name}.conllu"]) for name in ("train", "dev", "fiction")
    )
    plain = trained(train, [], PAPERS)
    verbs_before = trained(train, ["verb_group"], PAPERS + FROM_GROUPS)
    default = by_crf(TrainedTagger(ANALYSER, open_model(model_folder("default", "hi"))))
    nouns_after, verbs_after = partial(corrected, "noun_group"), partial(corrected, "verb_group")
    rows = {
        "FOLLOW alone": by_grammars("follow"),
        "FOLLOW + QUAL": by_grammars("follow", "qual"),
        "All the grammars (`rules`)": by_grammars(*cascade_keys(HINDI, "chunks")),
        "CRF with the paper's features": plain,
        "CRF + noun groups after": nouns_after(plain),
        "CRF + verb groups after": verbs_after(plain),
        "CRF + verb groups before": verbs_before,
        "CRF + verb groups before + noun groups after": nouns_after(verbs_before),
        "CRF + noun groups after + verb groups after": verbs_after(nouns_after(plain)),
        "CRF + TENGRAM after": with_tengram(plain),
        "`default`": default,
        "`default` + noun groups after": nouns_after(default),
        "`default` + TENGRAM after": with_tengram(default),
    }
    print("| XPOS | `hdtb-dev` | `hdtb-fiction` |\n|---|---|---|")
    for name, tagger in rows.items():
        print(f"| {name} |", *(f"{accuracy(tagger, test):.2f} |" for test in tests), flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
