"""The spaCy component `padam`. docs/spacy.md describes it.

spaCy imports this through an entry point whenever it makes a pipeline, so it loads no grammar.
"""

from spacy.language import Language
from spacy.tokens import Span

from padam import PadamError
from padam.integrations.spacy import groups
from padam.integrations.spacy.component import Component
from padam.integrations.spacy.options import Options


def make_component(
    nlp: Language,
    name: str,
    lang: str | None,
    model: str,
    grouping: str,
    tagset: str,
    lexicon: str | list[str],
    script: str | None,
    qualifiers: str | None,
    split_words: bool = False,
) -> Component:
    if split_words:
        raise PadamError(
            "the spaCy component cannot split words, because a Doc's tokens must spell its text; "
            "use padam.load(split_words=True)"
        )
    nlp.vocab.get_noun_chunks = groups.noun_chunks
    code = lang or nlp.lang
    lexicons = (lexicon,) if isinstance(lexicon, str) else tuple(lexicon)
    # xx is spaCy's code for text in several languages.
    only = None if code == "xx" else code
    return Component(Options(only, model, grouping, tagset, lexicons, script, qualifiers))


Language.factory(
    "padam",
    default_config={**Options()._asdict(), "lexicon": []},
    assigns=[
        "token.is_sent_start",
        "token.lemma",
        "token.pos",
        "token.tag",
        "token.morph",
        "doc.sents",
        "doc.spans",
    ],
    func=make_component,
)
Span.set_extension("padam_head", getter=groups.head, force=True)
Span.set_extension("padam_features", getter=groups.features, force=True)
