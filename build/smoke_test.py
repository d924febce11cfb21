"""Checks an installed wheel where the test suite cannot run, because Pynini has no wheel there."""

import padam

for model in ("rules", "default", "open"):
    hindi, tamil = padam.load(model=model)("वह काला घोड़ा सो रहा है। அவன் வந்தான்.")
    assert hindi.groups[-1].text == "सो रहा है", hindi
    assert tamil.words[1].lemma == "வா", tamil
assert padam.transliterate("लड़का", "deva", "itrans") == "la.DakA"
