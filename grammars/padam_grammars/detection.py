"""Which language takes the text of each script, as the languages' own folders state it."""

import sys
from collections.abc import Mapping
from functools import cache
from types import ModuleType

import regex

from padam.base.errors import PadamError


@cache
def _every_character() -> str:
    return "".join(map(chr, range(sys.maxunicode + 1)))


def letters(code: str, script: str) -> str:
    """A Unicode script as a class of ranges, which `re` reads and need not look up."""
    try:
        runs = regex.findall(rf"\p{{Script={regex.escape(script)}}}+", _every_character())
    except regex.error:
        runs = []
    if not runs:
        raise PadamError(f"{code}/text: 'about': Unicode has no script {script!r}")
    return "[" + "".join(rf"\U{ord(run[0]):08x}-\U{ord(run[-1]):08x}" for run in runs) + "]"


def check_defaults(languages: Mapping[str, ModuleType]) -> dict[str, str]:
    """The default language of each script, by its `letters`, since a script has several names."""
    defaults: dict[str, str] = {}
    for code, package in languages.items():
        if script := getattr(package, "DEFAULT_FOR", None):
            first = defaults.setdefault(letters(code, str(script)), code)
            if first != code:
                raise PadamError(
                    f"{first} and {code} both set DEFAULT_FOR to {script}; "
                    "a script has one default language"
                )
    fallbacks = [code for code, package in languages.items() if getattr(package, "FALLBACK", False)]
    if len(fallbacks) != 1 or fallbacks[0] not in defaults.values():
        raise PadamError(
            "one language, the default of its script, must set FALLBACK; "
            f"it is set by {' and '.join(fallbacks) or 'none'}"
        )
    return defaults


def detection_facts(code: str, script: str, languages: Mapping[str, ModuleType]) -> dict[str, str]:
    """What the compiler adds to the `about` of a language that is written in this script."""
    own, defaults = letters(code, script), check_defaults(languages)
    if code in defaults.values() and defaults.get(own) != code:
        stated = languages[code].DEFAULT_FOR
        raise PadamError(
            f"{code}/text: 'about': the script is {script}, but DEFAULT_FOR is {stated}"
        )
    if own not in defaults:
        raise PadamError(
            f"{code}/text: 'about': {script} has no default language; "
            f'set DEFAULT_FOR = "{script}" beside the CODE of one'
        )
    facts = {"letters": own}
    if defaults[own] == code:
        facts["default"] = "yes"
    if getattr(languages[code], "FALLBACK", False):
        facts["fallback"] = "yes"
    return facts
