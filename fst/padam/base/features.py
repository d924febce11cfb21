"""UD's FEATS column, as text and as a dict."""

from collections.abc import Mapping


def parse_features(column: str) -> dict[str, str]:
    pairs = (item.partition("=") for item in column.split("|") if item and item != "_")
    return {name: value for name, _, value in pairs}


def format_features(features: Mapping[str, str]) -> str:
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower)) or "_"
