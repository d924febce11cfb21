"""The labels that a corpus gives to each stage, and which of them it has at all."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from padam.base.errors import PadamError
from padam.files.conllu import Annotated, Token
from padam.tagging.lattice import Reading

COLUMNS = ("UPOS", "XPOS", "LEMMA", "FEATS", "Group")
MOST_TAGS = 100  # Training takes time in the square of this.


def columns_present(corpus: Sequence[Annotated]) -> list[str]:
    tokens = [token for sentence in corpus for token in sentence.tokens]
    filled = {
        "UPOS": any(token.upos != "_" for token in tokens),
        "XPOS": any(token.xpos != "_" for token in tokens),
        "LEMMA": any(token.lemma != "_" for token in tokens),
        "FEATS": any(token.feats != "_" for token in tokens),
        "Group": any(token.group != "O" for token in tokens),
    }
    return [column for column in COLUMNS if filled[column]]


def commonest(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """The commonest value for each key."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for key, value in pairs:
        counts[key][value] += 1
    return {key: values.most_common(1)[0][0] for key, values in sorted(counts.items())}


def complete_tags(tokens: list[Token], by_rules: list[Reading]) -> list[Token]:
    """Gives every word a UPOS: the one that its XPOS mostly has, or else that of the rules."""
    pairs = list(zip(tokens, by_rules, strict=True))
    usual = commonest((token.xpos, word.upos) for token, word in pairs)
    usual |= commonest((token.xpos, token.upos) for token in tokens if token.upos != "_")
    has_xpos = any(token.xpos != "_" for token in tokens)
    has_tags = has_xpos or any(token.upos != "_" for token in tokens)
    return [
        token
        if token.upos != "_"
        else token._replace(upos=usual[token.xpos])
        if token.xpos != "_"
        else token._replace(upos=word.upos, xpos="_" if has_tags else word.xpos)
        for token, word in pairs
    ]


def tag_labels(tokens: Sequence[Token]) -> tuple[list[str], dict[str, str]]:
    """Each word's tag. Of a large positional tag set it holds the start, and a table the rest."""
    pairs = {(token.upos, token.xpos) for token in tokens}
    longest = max(len(xpos) for _, xpos in pairs)
    if len(pairs) <= MOST_TAGS:
        return [f"{token.upos} {token.xpos}" for token in tokens], {}
    sizes = range(min(longest, 2), -1, -1)
    size = next((n for n in sizes if len({(u, x[:n]) for u, x in pairs}) <= MOST_TAGS), None)
    if size is None:
        raise PadamError(f"the corpus has more than {MOST_TAGS} different UPOS tags")
    tags = [f"{token.upos} {token.xpos[:size]}" for token in tokens]
    whole = commonest((tag, token.xpos) for tag, token in zip(tags, tokens, strict=True))
    whole |= commonest((f"{tag} {t.feats}", t.xpos) for tag, t in zip(tags, tokens, strict=True))
    return tags, whole


def group_may_follow(previous: str, label: str) -> bool:
    return not label.startswith("I-") or previous[2:] == label[2:]


def group_labels(tokens: Sequence[Token]) -> list[str]:
    """A group that opens with I- is read as opening with B-."""
    labels = [token.group for token in tokens]
    pairs = zip(["O", *labels], labels, strict=False)
    return [
        label if group_may_follow(before, label) else f"B{label[1:]}" for before, label in pairs
    ]


def common_enough(labels: Sequence[str], least: int, most: int) -> set[str]:
    """The `most` commonest labels, less those that are seen under `least` times, but never none."""
    ranked = Counter(labels).most_common(most)
    return {label for label, count in ranked if count >= min(least, ranked[0][1])}
