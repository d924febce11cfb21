"""Small machines over UTF-8 bytes. All text is escaped here, so brackets stay brackets."""

from collections.abc import Iterable
from functools import cache

import pynini
from pynini.lib import byte, utf8


def literal(text: str, weight: float = 0) -> pynini.Fst:
    return pynini.accep(pynini.escape(text), weight=weight)


def any_of(texts: Iterable[str]) -> pynini.Fst:
    """An acceptor of the texts; given one string, of its characters."""
    return pynini.string_map([pynini.escape(text) for text in texts]).optimize()


def replace(old: str, new: str, weight: float = 0) -> pynini.Fst:
    return pynini.cross(literal(old, weight), literal(new))


def insert(text: str, weight: float = 0) -> pynini.Fst:
    return replace("", text, weight)


def delete(text: str, weight: float = 0) -> pynini.Fst:
    return replace(text, "", weight)


def cost(weight: float) -> pynini.Fst:
    return literal("", weight)


def mapping(pairs: Iterable[tuple[str, ...]]) -> pynini.Fst:
    """A transducer of (input, output) pairs. It is slow for thousands: see `any_of`."""
    escaped = [(pynini.escape(old), pynini.escape(new)) for old, new in pairs]
    return pynini.string_map(escaped).optimize()


def union(machines: Iterable[pynini.Fst]) -> pynini.Fst:
    """The union of any number of machines, none included."""
    return pynini.Fst().union(*machines)


@cache
def any_character() -> pynini.Fst:
    return utf8.VALID_UTF8_CHAR.copy().optimize()


@cache
def any_text() -> pynini.Fst:
    """Any bytes: the alphabet's closure, as `cdrewrite` takes it."""
    return byte.BYTE.star.optimize()


def rewrite(
    change: pynini.Fst,
    after: pynini.Fst | str = "",
    before: pynini.Fst | str = "",
    *,
    direction: str = "ltr",
    optional: bool = False,
) -> pynini.Fst:
    """A rule over any text. Contexts given as strings may hold `[BOS]` and `[EOS]`."""
    mode = "opt" if optional else "obl"
    return pynini.cdrewrite(change, after, before, any_text(), direction, mode).optimize()


def in_order(first: pynini.Fst, *others: pynini.Fst) -> pynini.Fst:
    """Machines applied one after another, as one."""
    for machine in others:
        first = (first @ machine).optimize()
    return first
