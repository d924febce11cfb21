"""What `--speakable` reads alike in every language. Each language's tables give the words."""

import pynini

from padam_grammars.speakable import abbreviations, dates, english_numbers, files, numerals, signs
from padam_grammars.speakable.wording import Wording
from padam_grammars.spoken.sharing import shared
from padam_grammars.spoken.steps import REACH, Step
from padam_grammars.strings import mapping


def archive(words: Wording, *last: Step) -> dict[str, pynini.Fst]:
    """The steps that run before digits are read, and the names of the signs that are then left.

    `last` are the language's own steps.
    """
    steps = [
        *dates.steps(words),
        *abbreviations.steps(words),
        *numerals.steps(words),
        *signs.steps(words),
        english_numbers.step(words),
        *files.steps(words),  # Late, or the etc of /etc/hosts would be an abbreviation.
        *last,
    ]
    keyed = {f"speakable_{number:02}_{step.name}": step for number, step in enumerate(steps, 1)}
    scope = {
        "signs": "".join(sorted({sign for step in steps for sign in step.signs})),
        "cue": "|".join(dict.fromkeys(step.cue for step in steps)),
        "reach": str(REACH),
    }
    return {
        **{key: shared(step.rule) for key, step in keyed.items()},
        "speakable_cues": mapping((key, step.cue) for key, step in keyed.items()),
        "speakable_scope": mapping(scope.items()),
        "speakable_sign": signs.names(words),
        "speakable_link": signs.links(words),
    }
