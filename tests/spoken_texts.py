"""What the tests of speech and of the exported archives share."""

import json
import os
import random
from functools import cache
from pathlib import Path

import pytest

import padam
from padam.exporting import export
from padam.grammar import grammar

CODES = ("hi", "ta")
NUMBERS = "0 1 2 5 9 00 05 12 30 45 100 1947 2024 98765 43210 ५ ௧ 1/2 ½"
SIGNS = r". . , : / - - – % ₹ $ Rs. ° + = x ( ) @ km m kg h com www. http:// a pm st [ \ "
CUES = "OTP No Jan XX AB L K G th # * /- 482913 287/6 7.30 2023-24 4.5/5 1-2 iPhone score is 139"
PIECES = [*NUMBERS.split(), *SIGNS.split(), *CUES.split(), *"\n\t\u00a0", *" " * 22]
WORDS = {
    "hi": "बजे में से लाख वीं ला मई सन् डॉ. ई. पू. ले. रु. कोड है साल वर्ग किमी रुपये घर ।"
    " सुबह पर कॉल खाता संख्या लोग पीछे रेटिंग ट्रेन दिल्ली",
    "ta": "ல் இல் க்கு ம் வது மணி மணிக்கு நேரம் முதல் கோடிக்கு லட்சம் ரூ. மே கி.மீ. எண் நாள் ஐ"
    " காலை அழைக்க கணக்கு பேர் என்ற மதிப்பீடு ரயில் சென்னை ௰ ௲",
}


def cases(code):
    """The `written~spoken` lines of a language."""
    lines = (Path(__file__).parent / "spoken" / f"{code}.txt").read_text("utf-8").splitlines()
    return [tuple(line.split("~")) for line in lines if not line.startswith("# ")]


def jumbles(code, count):
    """Pieces of every class in any order, close together and as separate words."""
    choose, pieces = random.Random(7), PIECES + WORDS[code].split() * 2
    return [
        choose.choice(["", "", " "]).join(choose.choices(pieces, k=choose.randint(1, 16)))
        for _ in range(count)
    ]


def tts_keys(code):
    return sorted(key for key in grammar(code) if key.startswith("tts_"))


@cache
def exported(base):
    """The folder of one default export, for all the tests of a run."""
    export(base / "exported" / "archives")
    return base / "exported" / "archives"


def manifest(folder):
    return json.loads((folder / "manifest.json").read_text("utf-8"))["archives"]


def require(name, found):
    """A missing consumer skips a test, but fails it in CI."""
    if not found and os.environ.get("CI", "").lower() in ("", "0", "false"):
        pytest.skip(f"{name} is not installed")
    assert found, f"{name} is not installed"


def verbalize(text, code=None, **options):
    return _pipeline(code).verbalize(text, **options)


@cache
def _pipeline(code):
    return padam.load(code, "rules")
