"""Generation: the analyser's tables, run from lemma to form."""

import pynini

from padam_grammars.hindi.morphology.letters import LETTERS
from padam_grammars.hindi.morphology.paradigms import inflected, paradigms
from padam_grammars.records import compact, generate_from, inflect_from
from padam_grammars.strings import any_of, cost, union

# The paradigms that an unlisted lemma may have, if its ending fits, and how unlikely each is.
LIKELY_PARADIGMS = {
    **dict.fromkeys(("चलना", "खाना", "पीना", "छूना"), 0.0),
    **dict.fromkeys(("लड़का", "घर", "नदी", "शक्ति", "गुरु", "आलू", "कुआँ"), 1.0),
    **dict.fromkeys(("भाषा", "किताब", "आदमी", "कवि", "वस्तु", "बहू", "माँ", "अच्छा", "बायाँ"), 2.0),
    **dict.fromkeys(("सुंदर", "रेडियो", "लौ"), 3.0),
}


def inflect_guess() -> pynini.Fst:
    word = any_of(LETTERS + "-").plus.optimize()
    forms = (
        inflected(compact(word @ paradigms()[name].lemmas()), name, "guess") + cost(weight)
        for name, weight in LIKELY_PARADIGMS.items()
    )
    return inflect_from(compact(union(forms)))


def members(standard: pynini.Fst) -> dict[str, pynini.Fst]:
    """`standard` takes each listed or derived form, in its standard spelling, to its records."""
    return {
        "inflect": inflect_from(standard),
        "inflect_guess": inflect_guess(),
        "generate": generate_from(standard),
    }
