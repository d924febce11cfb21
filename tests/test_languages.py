"""Toy languages, added as docs/languages.md says to a copy of padam that is made of links."""

import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import padam
import padam_grammars
from padam.base.places import DATA
from padam.engine import Archive
from padam.files.storage import write_manifest
from padam.files.sttable import write_far
from toy_language import FILES, PAGE

SHOWN = [
    example.replace("⇥", "\t").split("\n", 1)
    for block in re.findall(r"```shell-session\n(.*?)```", PAGE, re.S)
    for example in block.split("$ padam ")[1:]
]
SMALLEST = {name: FILES[name] for name in ("__init__.py", "text.py")}
SOUNDS = """
from padam.base.contract import PARTS
from padam_grammars.strings import any_text, mapping

def members():
    same = {member.key: any_text() for member in PARTS["sounds"] if member.required}
    letters = mapping((letter, "begins") for letter in "घरे")
    return same | {"sound_letters": letters, "sound_phones": mapping([("घरे", "gʱəre")])}
"""
BENGALI = {
    "__init__.py": 'CODE = "mr"\nDEFAULT_FOR = "Bengali"\n',
    "text.py": FILES["text.py"].replace("Devanagari", "Bengali").replace("deva", "beng"),
}
TOYS = {
    ("mr", "Marathi"): FILES,
    ("bho", "Bhojpuri"): FILES | {"sounds.py": SOUNDS, "legacy_fonts.tsv": "OK\tX\nDr.\tX\n"},
    ("aa", "Afar"): SMALLEST | {"abbreviations.tsv": "घर\talways\n"},
    ("bn", "Bengali"): BENGALI,
}

MIXED = "डॉ. वर्मा ने हिन्दी की 2 किताबें पढ़ीं। அவன் 3 வீடு வாங்கினான். वह வீடு घर. गया"
UNCHANGED = [
    f"{command} -t '{text}'"
    for text in (MIXED, "OK Dr. 25")
    for command in (
        *("tag", "tag --model rules --tagset hindi", "analyze", "verbalize", "phonemize", "ssml"),
        *("normalize", "translit --from deva --to iso", "translit --from deva --to readable"),
    )
] + [
    "translit --from iso --to readable -t laṛakā",
    "analyze --script iso -t laṛakā",
    "generate -t 'जाना V;3;PL;FEM;PROG;PST'",
    "phonemize -t 'वह किताब বই है'",
    "normalize -t 'हिन्दी বই'",
    "tag -t 'वह किताब বই-টি है বই.'",
    "build --paradigms",
]
REFUSED = {
    "analyze --lang aa -t घर": "Afar (aa) has no 'morphology' part",
    "normalize --lang aa -t घर": "Afar (aa) has no 'morphology' part",
    "generate --lang aa -t 'घर N;PL'": "Afar (aa) has no 'morphology' part",
    "tag --lang aa -t घर": "Afar (aa) has no 'morphology' part and no 'tagging' part",
    "ssml --lang aa -t घर": "Afar (aa) has no 'morphology' part and no 'tagging' part",
    "build --paradigms --lang aa": "'aa' has no 'morphology' part",
    "phonemize --lang mr -t घर": "Marathi (mr) has no 'sounds' part",
    "generate --lang mr -t 'घर N;PL'": "(mr) has no member 'inflect' in its 'morphology' part",
    "translit --lang mr --from deva --to readable -t घर": "Marathi (mr) has no 'readable' part",
    "tag --lang mr -t घर": "Marathi (mr) has no default model; use the model 'rules'",
    "build words.csv --lang mr --out words": "'mr' takes no lexicons",
    "tag --lexicon lexicon -t घर": "a lexicon is for Marathi (mr); give --lang mr",
    "verbalize -t 'বই 2'": "Bengali (bn) has no 'verbalize' part",
    "analyze --lang bn --script iso -t ka": "Bengali (bn) has no 'schemes' part",
}
# The page's first example is of the smallest language, which is `aa` here.
AS_SHOWN = {SHOWN[0][0].replace("mr", "aa"): SHOWN[0][1].replace("Marathi (mr)", "Afar (aa)")}
AS_SHOWN |= {one.replace("mr", code): out for one, out in SHOWN[1:] for code in ("mr", "bho")}
SSML = "ssml --lang mr --model rules -t '2 घरे வீடு आहेत.'"
EXPORTS = ["export out --lang mr", "export out --lang bho", "export out --lang aa"]

RUN_ALL = """
import contextlib, io, json, shlex, sys, padam
from padam.cli import main
results = {}
for command in json.load(sys.stdin):
    out, errors = (io.TextIOWrapper(io.BytesIO(), "utf-8") for _ in range(2))
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(errors):
        status = main(shlex.split(command))
    results[command] = [status, *(each.seek(0) or each.read() for each in (out, errors))]
results["speak"] = [phrase.phonemes for phrase in padam.load("bho", "rules").speak("घरे வீடு")]
results["languages"] = [padam.languages(), padam.languages("sounds")]
print(json.dumps(results))
"""


def link(source, target, skip=()):
    target.mkdir(parents=True)
    for entry in source.iterdir():
        if entry.name not in ("__pycache__", *skip):
            (target / entry.name).symlink_to(entry)


def copy_with(root, toys):
    package = Path(padam.__file__).parent
    link(package, root / "padam", skip=["data"])
    link(package / "data", root / "padam" / "data", skip=[code for code, _ in toys])
    link(Path(padam_grammars.__file__).parent, root / "padam_grammars")
    for (code, name), files in toys.items():
        (folder := root / "padam_grammars" / f"toy_{code}").mkdir()
        for file, text in files.items():
            own = text.replace('"mr"', f'"{code}"').replace("Marathi", name)
            (folder / file).write_text(own, encoding="utf-8")


def python(root, *arguments, given=None):
    return subprocess.run(
        [sys.executable, "-B", *arguments],
        cwd=root,
        env=os.environ | {"PYTHONPATH": str(root)},
        input=given,
        capture_output=True,
        encoding="utf-8",
    )


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    copy_with(root := tmp_path_factory.mktemp("languages"), TOYS)
    done = python(root, "-m", "padam_grammars", *(code for code, _ in TOYS))
    assert done.returncode == 0, done.stderr
    return root


@pytest.fixture(scope="module")
def results(root):
    (root / "words.csv").write_text("घर,घर\n", encoding="utf-8")
    (root / "lexicon").mkdir()
    morphology = Archive(root / "padam/data/mr/morphology.pack")
    write_far(root / "lexicon/lexicon.far", morphology, morphology.stored)
    write_manifest(root / "lexicon", "lexicon", 1, language="mr")
    commands = [*UNCHANGED, *REFUSED, *AS_SHOWN, SSML, *EXPORTS]
    done = python(root, "-c", RUN_ALL, given=json.dumps(commands))
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_the_toys_are_known_in_the_copy_alone(results):
    codes = [code for code, _ in TOYS]
    known, with_sounds = results["languages"]
    assert known == sorted([*padam.languages(), *codes])
    assert with_sounds == sorted([*padam.languages("sounds"), "bho"])
    assert not any(Path(DATA, code).exists() for code in codes)


@pytest.mark.parametrize("command", AS_SHOWN)
def test_they_work_as_the_page_shows(results, command):
    assert "".join(results[command][1:]).strip() == AS_SHOWN[command].strip()


@pytest.mark.parametrize("command", UNCHANGED)
def test_hindi_and_tamil_are_unchanged(results, run, command):
    status, out, _ = run(*shlex.split(command))
    assert (status, bool(out)) == (0, True)
    assert results[command] == [0, out, ""]


@pytest.mark.parametrize("command", REFUSED)
def test_what_a_language_lacks_is_named(results, command):
    status, out, errors = results[command]
    assert (status, out, errors.count("\n")) == (1, "", 1)
    assert REFUSED[command] in errors


def test_a_language_keeps_its_own_words_in_speech(results):
    document = results[SSML][1]
    assert re.findall(r'<(\w+) [^>]*xml:lang="(\w+)"', document) == [
        ("speak", "mr"),
        ("s", "mr"),
        ("lang", "ta"),
    ]
    assert "दोन घरे" in document
    assert " ".join(results["speak"]) == f"gʱəre {padam.load('ta').phonemize('வீடு')}"


def test_export_writes_what_there_is(results, root):
    assert [results[command][0] for command in EXPORTS] == [0, 0, 0]
    assert "Afar (aa) has no part that other systems can use" in results[EXPORTS[-1]][2]
    archives = json.loads((root / "out" / "manifest.json").read_bytes())["archives"]
    assert list(archives) == ["bho-tts.far", "bho.far", "mr-tts.far", "mr.far"]
    assert sorted(path.name for path in (root / "out").glob("*.far")) == list(archives)
    assert list(archives["mr-tts.far"]["keys"]) == ["tts_01_cardinal"]
    assert {"parse", "groups"} < archives["mr.far"]["keys"].keys()


def stating(line):
    return SMALLEST | {"__init__.py": f"{SMALLEST['__init__.py']}{line}\n"}


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (stating('DEFAULT_FOR = "Deva"'), "hi and mr both set DEFAULT_FOR to Deva"),
        (stating('DEFAULT_FOR = "Bengali"'), "is Devanagari, but DEFAULT_FOR is Bengali"),
        (stating('DEFAULT_FOR = "Nagari"'), "Unicode has no script 'Nagari'"),
        (stating("FALLBACK = True"), "must set FALLBACK; it is set by hi and mr"),
        (stating('CODE = "hi"'), "both have the CODE 'hi'"),
        (SMALLEST | {"text.py": BENGALI["text.py"]}, "Bengali has no default language"),
        ({"__init__.py": FILES["__init__.py"]}, "mr/text: every language must have this part"),
        (SMALLEST | {"sounds.py": ""}, "mr/sounds: it must have a members()"),
        (SMALLEST | {"tagging.py": FILES["tagging.py"]}, "mr/tagging: 'category' needs the part"),
    ],
)
def test_a_faulty_folder_is_a_compile_error(tmp_path, files, message):
    copy_with(tmp_path, {("mr", "Marathi"): files})
    done = python(tmp_path, "-m", "padam_grammars", "mr")
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert message in done.stderr
