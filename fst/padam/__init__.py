"""A finite-state toolkit for Hindi and Tamil. What this module names is the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from padam.base.errors import PadamError, PadamWarning

if TYPE_CHECKING:
    from padam.base.records import Analysis
    from padam.document import Group, Sentence, Word
    from padam.engine.public import Archive, Cascade, Transducer
    from padam.exporting import export
    from padam.grammar import languages
    from padam.learners.building import build, paradigms
    from padam.learners.evaluation import evaluate
    from padam.learners.suffixes.folder import learn_suffixes
    from padam.learners.tengram.folder import compile_tengram, learn_tengram
    from padam.learners.training import train
    from padam.morphology.generation import Form
    from padam.pipeline import Pipeline, load
    from padam.processing.lines import convert_lines
    from padam.speech.phrases import Phrase, SpokenWord
    from padam.tagging.base import Explanation, Rival
    from padam.transliteration.conversion import Transliterator, transliterate
    from padam.transliteration.schemes import scheme_names

__version__ = "0.2.0"

__all__ = [
    "Analysis",
    "Archive",
    "Cascade",
    "Explanation",
    "Form",
    "Group",
    "PadamError",
    "PadamWarning",
    "Phrase",
    "Pipeline",
    "Rival",
    "Sentence",
    "SpokenWord",
    "Transducer",
    "Transliterator",
    "Word",
    "build",
    "compile_tengram",
    "convert_lines",
    "evaluate",
    "export",
    "languages",
    "learn_suffixes",
    "learn_tengram",
    "load",
    "paradigms",
    "scheme_names",
    "train",
    "transliterate",
]

# Imported on first use, so that each command loads only what it needs.
_HOMES = {
    "Analysis": "base.records",
    "Archive": "engine.public",
    "Cascade": "engine.public",
    "Explanation": "tagging.base",
    "Form": "morphology.generation",
    "Group": "document",
    "Phrase": "speech.phrases",
    "Pipeline": "pipeline",
    "Rival": "tagging.base",
    "Sentence": "document",
    "SpokenWord": "speech.phrases",
    "Transducer": "engine.public",
    "Transliterator": "transliteration.conversion",
    "Word": "document",
    "build": "learners.building",
    "compile_tengram": "learners.tengram.folder",
    "convert_lines": "processing.lines",
    "evaluate": "learners.evaluation",
    "export": "exporting",
    "languages": "grammar",
    "learn_suffixes": "learners.suffixes.folder",
    "learn_tengram": "learners.tengram.folder",
    "load": "pipeline",
    "paradigms": "learners.building",
    "scheme_names": "transliteration.schemes",
    "train": "learners.training",
    "transliterate": "transliteration.conversion",
}


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'padam' has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"padam.{_HOMES[name]}"), name)
        return globals()[name]
