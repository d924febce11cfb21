"""The exported archives and the SSML in the programs that consume them."""

import os
import re
import shutil
import subprocess
import sys
import wave
from importlib.util import find_spec
from pathlib import Path

import pytest

from spoken_texts import CODES, cases, exported, jumbles, manifest, require, verbalize

DOCS = Path(__file__).parents[1] / "docs"
KINDS = ("", "-tts", "-asr", "-readable", "-tagger")
ARCHIVES = [f"{code}{kind}.far" for code in CODES for kind in KINDS]
WITHOUT_PADAM = "import sys; sys.modules.update(padam=None, padam_grammars=None)\n"
SENTENCES = {
    "hi": "राम ने बाज़ार से 25 मीठे आम ख़रीदे और अपने छोटे भाई को दे दिए।",
    "ta": "அந்தப் பெரிய பையன் 25 புத்தகங்களை நூலகத்தில் இருந்து வீட்டுக்கு எடுத்துச் சென்றான்.",
}
TAGGED = {
    "hi": "राम/PROPN ने/ADP नई/ADJ किताब/NOUN पढ़ी/VERB ।/PUNCT",
    "ta": "அவர்/PRON புதிய/ADJ வீட்டுக்கு/NOUN வந்தார்/VERB ./PUNCT",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return exported(tmp_path_factory.getbasetemp())


@pytest.fixture
def here(folder, tmp_path):
    """An empty folder in which `archives` is the export, as in the manual."""
    (tmp_path / "archives").symlink_to(folder)
    return tmp_path


def manual(heading, language):
    """The example under a heading of docs/archives.md, and what its comments say it prints."""
    section = (DOCS / "archives.md").read_text("utf-8").split(f"\n## {heading}\n")[1]
    code = re.search(f"```{language}\n(.*?)```", section, re.DOTALL)[1]
    return code, re.findall("  # (.*)", code)


def call(command, cwd):
    environment = {**os.environ, "PYTHONUTF8": "1"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def openfst(script, cwd):
    require("libfst-tools", shutil.which("farinfo"))
    return call(["bash", "-e", "-o", "pipefail", "-c", script], cwd)


def alone(module, program, cwd, *arguments):
    require(module, find_spec(module))
    return call([sys.executable, "-c", WITHOUT_PADAM + program, *arguments], cwd)


@pytest.mark.parametrize("name", ARCHIVES)
def test_openfst_lists_the_archive(folder, name):
    keys = manifest(folder)[name]["keys"]
    facts = dict(re.split(" {2,}", line) for line in openfst(f"farinfo {name}", folder))
    kinds = [facts[kind] for kind in ("far type", "arc type", "fst type", "# of FSTs")]
    assert kinds == ["sttable", "standard", "vector", str(len(keys))]
    listed = openfst(f"farinfo --list_fsts {name}", folder)[1:]
    assert [line.split()[0] for line in listed] == list(keys)


def test_openfst_applies_a_member(here):
    script, printed = manual("OpenFst", "sh")
    assert openfst(script, here)[-1:] == printed


def test_pynini_alone_analyses_generates_transliterates_and_finds_groups(here):
    program, printed = manual("Pynini", "python")
    assert alone("pynini", program, here) == printed


def test_pynini_alone_does_so_in_tamil(here):
    functions = manual("Pynini", "python")[0].split("\nanalysis = ")[0].replace("hi.far", "ta.far")
    program = """
analysis = best("மரங்களை", "analyze")
print(analysis.split()[0], best(analysis.replace("Acc", "Dat"), "generate"))
print(best("mūṉṟu", "iso_to_tamil"))
for key in ("noun_group", "verb_group"):
    print(*groups("பெரிய குதிரை வந்தது", key))
"""
    printed = ["மரம் மரங்களுக்கு", "மூன்று", "B-NG I-NG O", "O O B-VG"]
    assert alone("pynini", functions + program, here) == printed


@pytest.mark.parametrize("code", CODES)
def test_pynini_alone_tags(folder, code):
    script = (DOCS / "examples" / "tag_with_pynini.py").read_text("utf-8")
    words = [word.split("/") for word in TAGGED[code].split()]
    sentence = " ".join(form for form, _ in words)
    rows = alone("pynini", script, folder, f"{code}.far", f"{code}-tagger.far", sentence)
    assert [row.split("\t")[:2] for row in rows] == words


def test_pynini_alone_finds_every_example_of_the_manifest_among_the_best_paths(folder):
    program = """
import json, pynini
for name, archive in json.load(open("manifest.json"))["archives"].items():
    for key, member in pynini.Far(name):
        example = archive["keys"][key]["example"]
        lattice = pynini.prune(pynini.escape(example["input"]) @ member, weight=0.01)
        print(name, key, (lattice @ pynini.escape(example["output"])).num_states() > 0)
"""
    keys = [(name, key) for name, archive in manifest(folder).items() for key in archive["keys"]]
    assert alone("pynini", program, folder) == [f"{name} {key} True" for name, key in keys]


def test_kaldifst_alone_reads_numbers(here):
    openfst(manual("kaldifst and sherpa-onnx", "sh")[0], here)
    program, printed = manual("kaldifst and sherpa-onnx", "python")
    assert alone("kaldifst", program, here) == printed


@pytest.fixture(scope="module", params=CODES)
def kaldi(request, folder, tmp_path_factory):
    """A language, and the members of its `-tts.far` applied in turn as sherpa-onnx applies them."""
    require("kaldifst", find_spec("kaldifst"))
    import kaldifst

    code, steps = request.param, tmp_path_factory.mktemp("tts")
    (steps / "far").symlink_to(folder / f"{code}-tts.far")
    openfst("farextract far", steps)
    normalizers = [kaldifst.TextNormalizer(str(path)) for path in sorted(steps.glob("tts_*"))]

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
