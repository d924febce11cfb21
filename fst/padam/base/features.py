"""UD's FEATS column, as text and as a dict."""

from collections.abc import Mapping

from padam.base.caching import Cache


def parse_features(column: str) -> dict[str, str]:
    pairs = (item.partition("=") for item in column.split("|") if item and item != "_")
    return {name: value for name, _, value in pairs}


def format_features(features: Mapping[str, object]) -> str:
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower)) or "_"


# `parse_features` once for each column. Its results are shared, so they must not be changed.
FEATURES: Cache[str, Mapping[str, str]] = Cache(parse_features, size=20_000)
