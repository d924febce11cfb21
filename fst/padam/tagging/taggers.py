"""The analyser and the tagger that a choice of model and lexicons gives each language."""

from collections.abc import Sequence

from padam.base.caching import Cache
from padam.base.errors import PadamError
from padam.grammar import defaults, grammar
from padam.morphology.analysis import Analyser
from padam.morphology.lexicons import open_lexicons
from padam.tagging.base import Tagger
from padam.tagging.names import BUILT_IN

SENTENCES_AT_ONCE = 150


class Taggers:
    """Each part is loaded when it is first needed. `code` is the only language, if there is one."""

    def __init__(
        self,
        code: str | None,
        model: str,
        lexicons: Sequence[str] = (),
        tagset: str = "ud",
        qualifiers: str | None = None,
    ) -> None:
        self.code = code and grammar(code).code
        self._model, self._tagset, self._qualifiers = model, tagset, qualifiers
        if qualifiers and model != "rules":
            raise PadamError("a table of qualifiers applies only to the model 'rules'")
        if model not in BUILT_IN:
            from padam.tagging.model import language_of_model

            self.code = language_of_model(model, self.code)
        self.lexicons = open_lexicons(lexicons)
        if self.code and set(self.lexicons) - {self.code}:
            raise PadamError(f"a lexicon is for another language than {self.code!r}")
        if not self.code and (unreached := sorted(set(self.lexicons) - set(defaults()))):
            language = grammar(unreached[0])
            raise PadamError(f"a lexicon is for {language}; give --lang {language.code}")
        self.analysers: Cache[str, Analyser] = Cache(self._analyser, size=100)
        self._taggers: Cache[str, Tagger] = Cache(self._tagger, size=100)
        if self.code and model not in BUILT_IN:
            self._taggers[self.code]  # A user's model may be damaged: say so now.

    def __getitem__(self, code: str) -> Tagger:
        return self._taggers[code]

    def _analyser(self, code: str) -> Analyser:
        return Analyser(grammar(code), self.lexicons.get(code, ()))

    def _tagger(self, code: str) -> Tagger:
        grammar(code).require("morphology", "tagging")
        analyser = self.analysers[code]
        if self._model == "rules":
            from padam.tagging.rules import RuleTagger, read_qualifiers

            pairs = read_qualifiers(self._qualifiers, analyser) if self._qualifiers else None
            return RuleTagger(analyser, self._tagset, pairs)
        from padam.tagging.model import model_folder, open_model
        from padam.tagging.trained import TrainedTagger

        return TrainedTagger(analyser, open_model(model_folder(self._model, code)))
