"""A finite-state toolkit for Hindi and Tamil. What this module names is the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from padam.base.errors import PadamError

if TYPE_CHECKING:
    from padam.base.records import Analysis
    from padam.document import Group, Sentence, Word
    from padam.morphology.generation import Form
    from padam.pipeline import Pipeline, load
    from padam.speech.phrases import Phrase, SpokenWord
    from padam.transliteration import transliterate

__all__ = [
    "Analysis",
    "Form",
    "Group",
    "PadamError",
    "Phrase",
    "Pipeline",
    "Sentence",
    "SpokenWord",
    "Word",
    "load",
    "transliterate",
]

# Imported on first use, so that each command loads only what it needs.
_HOMES = {
    "Analysis": "base.records",
    "Form": "morphology.generation",
    "Group": "document",
    "Phrase": "speech.phrases",
    "Pipeline": "pipeline",
    "Sentence": "document",
    "SpokenWord": "speech.phrases",
    "Word": "document",
    "load": "pipeline",
    "transliterate": "transliteration",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'padam' has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"padam.{_HOMES[name]}"), name)
        return globals()[name]
