"""The recipes of docs/voices.md, and padam's utterances, in Piper, sherpa-onnx and Kokoro."""

import json
import os
import re
import subprocess
import sys
import wave
from importlib.util import find_spec
from pathlib import Path
from unicodedata import category

import pytest

import padam
from padam.grammar import grammar
from spoken_texts import CODES, exported, require

PAGE = Path(__file__).parents[1] / "docs" / "voices.md"
PIPER = "rhasspy/piper-voices", "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"
KOKORO = "onnx-community/Kokoro-82M-v1.0-ONNX"
# Between them, the words of each have most of its language's sounds.
TEXTS = {
    "hi": "क़लम, ख़त, ग़ज़ल, फ़ौज, पढ़ाई! झंडा, ठंडी छाछ, भाषा और ऋण। डॉक्टर, 5 शीशे ढूँढोगे?",
    "ta": "தமிழ், ஞாயிறு, பஞ்சு, காற்று! ஃபோன், ஹோட்டல், ஷங்கர், ஔவை. 5 பள்ளிகள் எங்கே?",
}


def downloaded(repository, name):
    """A file that cannot be had skips a test, but fails it in CI."""
    require("huggingface_hub", find_spec("huggingface_hub"))
    from huggingface_hub import hf_hub_download

    try:
        return Path(hf_hub_download(repository, name))
    except Exception as error:
        if os.environ.get("CI", "").lower() in ("", "0", "false"):
            pytest.skip(f"{repository} could not be downloaded: {error}")
        raise


def recipes(heading):
    section = PAGE.read_text("utf-8").split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return re.findall("```python\n(.*?)```", section, re.DOTALL)


def follow(recipe, folder, *modules):
    for module in modules:
        require(module, find_spec(module))
    command = [sys.executable, "-X", "utf8", "-c", recipe]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    assert not re.search("Missing phoneme|Skip unknown|PadamWarning", done.stderr)


def seconds(path):
    with wave.open(str(path)) as sound:
        assert any(sound.readframes(sound.getnframes()))
        return sound.getnframes() / sound.getframerate()


def piper_table():
    config = downloaded(PIPER[0], f"{PIPER[1]}.json")
    return json.loads(config.read_text("utf-8"))["phoneme_id_map"]


def kokoro_table():
    return json.loads(downloaded(KOKORO, "tokenizer.json").read_text("utf-8"))["model"]["vocab"]


@pytest.fixture(scope="module")
def piper_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("piper")
    for suffix in ("", ".json"):
        (folder / f"voice.onnx{suffix}").symlink_to(downloaded(PIPER[0], PIPER[1] + suffix))
    return folder


@pytest.fixture(scope="module")
def sherpa_folder(piper_folder):
    follow(recipes("sherpa-onnx 2")[0], piper_folder, "onnx", "sherpa_onnx")
    return piper_folder


def sherpa(folder, lexicon="", rules=""):
    """Without noise, so that the same symbols give the same samples."""
    import sherpa_onnx

    assert int(sherpa_onnx.__version__.split(".")[0]) >= 2
    config = sherpa_onnx.OfflineTtsConfig()
    vits, config.rule_fars = config.model.vits, str(rules)
    vits.model, vits.tokens = str(folder / "sherpa.onnx"), str(folder / "tokens.txt")
    vits.lexicon, vits.noise_scale, vits.noise_scale_w = str(lexicon), 0, 0
    return sherpa_onnx.OfflineTts(config)


@pytest.mark.parametrize(
    ("voice", "code", "table"),
    [("piper", "hi", piper_table), ("piper", "ta", piper_table), ("kokoro", "hi", kokoro_table)],
)
def test_our_table_has_the_sounds_of_the_voices_own(voice, code, table):
    ours = {symbol for symbol, _ in grammar(code)[f"voice_table_{voice}"].pairs()}
    theirs = set(table())
    assert {*ours, *" ?!.,"} <= theirs
    # Piper's X belongs to no sound of IPA.
    assert {symbol for symbol in theirs - ours if category(symbol)[0] in "LM"} <= {"X"}


def test_the_recipe_for_piper(piper_folder):
    follow(*recipes("Piper"), piper_folder, "piper")
    assert seconds(piper_folder / "piper.wav") > 1.5


def test_the_recipe_for_sherpa_onnx(sherpa_folder):
    follow(recipes("sherpa-onnx 2")[1], sherpa_folder)
    assert seconds(sherpa_folder / "sherpa.wav") > 1.5


def test_the_recipe_for_kokoro(tmp_path):
    (tmp_path / "tokenizer.json").symlink_to(downloaded(KOKORO, "tokenizer.json"))
    (tmp_path / "kokoro.onnx").symlink_to(downloaded(KOKORO, "onnx/model_quantized.onnx"))
    (tmp_path / "voice.bin").write_bytes(bytes(510 * 256 * 4))  # A style of zeros, for no voice.
    follow(*recipes("Kokoro"), tmp_path, "onnxruntime")
    assert seconds(tmp_path / "kokoro.wav") > 0.5


@pytest.mark.parametrize("code", CODES)
def test_piper_drops_no_symbol(piper_folder, code):
    require("piper-tts", find_spec("piper"))
    from piper import PiperVoice

    voice = PiperVoice.load(piper_folder / "voice.onnx")
    symbol_of = {ids[0]: symbol for symbol, ids in voice.config.phoneme_id_map.items()}
    utterances = padam.load(code).utterances(TEXTS[code])
    assert len(utterances) == 3
    for utterance in utterances:
        ids = voice.phonemes_to_ids(list(utterance))
        assert "".join(map(symbol_of.get, ids)).replace("_", "") == f"^{utterance}$"
    assert abs(voice.phoneme_ids_to_audio(ids)).max() > 0.05


@pytest.mark.parametrize("code", CODES)
def test_sherpa_onnx_drops_no_symbol(sherpa_folder, code, capfd):
    import sherpa_onnx

    tts, request = sherpa(sherpa_folder), sherpa_onnx.GenerationConfig()
    utterances = padam.load(code).utterances(TEXTS[code])
    request.phoneme_codepoints = [list(map(ord, utterance)) for utterance in utterances]
    audio = tts.generate("", request)
    assert len(audio.samples) > 3 * audio.sample_rate
    assert "Skip unknown" not in capfd.readouterr().err
    request.phoneme_codepoints = [list(map(ord, "ˈaː।"))]  # It does report what it drops.
    tts.generate("", request)
    assert "Skip unknown" in capfd.readouterr().err


@pytest.mark.parametrize("code", CODES)
def test_sherpa_onnx_reads_numbers_with_the_archive(sherpa_folder, tmp_path_factory, code):
    words, lexicon = padam.load(code).verbalize("₹25"), sherpa_folder / f"{code}.txt"
    # It looks these scripts up a character at a time. Any symbols will do, if they differ.
    letters = zip(sorted(set(words) - {" "}), "abdefhijklmnoprstuvwz", strict=False)
    rows = [f"{letter} {symbol}\n" for letter, symbol in letters]
    lexicon.write_text("".join(rows), "utf-8")
    archive = exported(tmp_path_factory.getbasetemp()) / f"{code}-tts.far"
    plain, ruled = sherpa(sherpa_folder, lexicon), sherpa(sherpa_folder, lexicon, archive)
    said = list(plain.generate(words).samples)
    assert len(said) > 5000
    assert list(ruled.generate("₹25").samples) == said != list(plain.generate("₹25").samples)
    # The manual's warning: the archive that comes first takes every number.
    other = archive.with_name(f"{next(each for each in CODES if each != code)}-tts.far")
    both = sherpa(sherpa_folder, lexicon, f"{other},{archive}")
    assert list(both.generate("₹25").samples) != said
