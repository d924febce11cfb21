"""The speech front-end in the programs that consume it: kaldifst and espeak-ng."""

import os
import re
import shutil
import subprocess
import wave
from importlib.util import find_spec

import pytest

from padam.grammar import grammar
from padam.verbalization import verbalize
from spoken_texts import CODES, cases, jumbles, tts_keys

SENTENCES = {
    "hi": "राम ने बाज़ार से 25 मीठे आम ख़रीदे और अपने छोटे भाई को दे दिए।",
    "ta": "அந்தப் பெரிய பையன் 25 புத்தகங்களை நூலகத்தில் இருந்து வீட்டுக்கு எடுத்துச் சென்றான்.",
}


def require(name, found):
    if not found and not os.environ.get("CI"):
        pytest.skip(f"{name} is not installed")
    assert found, f"{name} is not installed"


@pytest.fixture(scope="module", params=CODES)
def kaldi(request, tmp_path_factory):
    """A language, and its `tts_` members applied in turn as sherpa-onnx applies them."""
    require("kaldifst", find_spec("kaldifst"))
    import kaldifst

    code, folder, normalizers = request.param, tmp_path_factory.mktemp("tts"), []
    for key in tts_keys(code):
        (folder / key).write_bytes(grammar(code).stored(key))
        normalizers.append(kaldifst.TextNormalizer(str(folder / key)))

    def normalize(text):
        for normalizer in normalizers:
            text = normalizer.normalize(text)
        return text

    return code, normalize


def test_kaldifst_says_what_verbalize_says(kaldi):
    code, normalize = kaldi
    for text in [SENTENCES[code], *(written for written, _ in cases(code)), *jumbles(code, 200)]:
        assert normalize(text) == verbalize(text, code)


def test_kaldifst_agrees_on_real_sentences(kaldi, data):
    code, normalize = kaldi
    lines = (data / code / "wikipedia.txt").read_text("utf-8").splitlines()
    with_numbers = [line for line in lines if re.search(r"\d", line)]
    for line in with_numbers[::8][:100] + lines[:30]:
        assert normalize(line) == verbalize(line, code)


def espeak(document, *options):
    require("espeak-ng", shutil.which("espeak-ng"))
    command = ["espeak-ng", "-m", "--stdin", *map(str, options)]
    return subprocess.run(command, input=document.encode(), capture_output=True, check=True).stdout


def seconds(document, path):
    espeak(document, "-w", path)
    with wave.open(str(path)) as sound:
        assert any(sound.readframes(sound.getnframes()))
        return sound.getnframes() / sound.getframerate()


@pytest.mark.parametrize("code", CODES)
def test_espeak_speaks_the_ssml_and_the_breaks_lengthen_it(run, tmp_path, code):
    document = run("ssml", "--model", "rules", "-t", SENTENCES[code])[1]
    # The break that ends the sentence stays, so only those between its groups make the difference.
    unbroken = re.sub(r'<break strength="(?:x-)?weak"/>', "", document)
    assert seconds(document, tmp_path / "a.wav") > seconds(unbroken, tmp_path / "b.wav") > 2


def test_espeak_says_a_word_in_double_brackets(run):
    document = run("ssml", "--model", "rules", "-t", "वह [[किताब]] है")[1]
    word = espeak("किताब", "-v", "hi", "-q", "--ipa").strip()
    assert word in espeak(document, "-q", "--ipa")
