import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import padam
from padam.engine import Archive
from padam.exporting.keys import describe, is_private
from padam.files.sttable import write_far
from padam.grammar import DATA, grammar
from padam.speech.sounds import readable
from spoken_texts import CODES, exported, jumbles, manifest

SCRIPTS = {"hi": "deva", "ta": "tamil"}
SCHEMES = ("deva", "tamil", "iso", "iast", "itrans", "wx", "hk", "slp1", "tengram")
LICENCES = {
    "hi.far": "Apache-2.0",
    "hi-tts.far": "Apache-2.0",
    "hi-asr.far": "Apache-2.0",
    "hi-readable.far": "CC-BY-SA-4.0",
    "hi-tagger.far": "CC-BY-NC-SA-4.0",
    "ta.far": "Apache-2.0",
    "ta-tts.far": "Apache-2.0",
    "ta-asr.far": "Apache-2.0",
    "ta-readable.far": "CC-BY-SA-4.0",
    "ta-tagger.far": "CC-BY-NC-SA-3.0",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return exported(tmp_path_factory.getbasetemp())


def names(folder):
    return {path.name for path in folder.iterdir()}


def test_each_archive_has_one_licence(folder):
    assert names(folder) == {*LICENCES, "manifest.json"}
    for name, archive in manifest(folder).items():
        licences = {archive["licence"], *(key["licence"] for key in archive["keys"].values())}
        assert licences == {LICENCES[name]}


@pytest.mark.parametrize("name", LICENCES)
def test_the_manifest_describes_each_member_with_an_example_that_holds(folder, name):
    archive, keys = Archive(folder / name), manifest(folder)[name]["keys"]
    assert list(keys) == list(archive)
    for key, entry in keys.items():
        assert entry["input"] and entry["output"] and entry["example"], key
        assert archive[key].best(entry["example"]["input"]) == entry["example"]["output"], key
        if key.startswith("tts_") or key.endswith("_faults") or "_to_" in key:
            assert entry["example"]["input"] != entry["example"]["output"], key


@pytest.mark.parametrize("code", CODES)
def test_every_member_of_the_grammars_is_described_or_private(code):
    members = grammar(code)
    assert [key for key in members if not (is_private(key) or describe(key, members))] == []


@pytest.mark.parametrize("code", CODES)
def test_the_keys_that_other_systems_rely_on(folder, code):
    script, others = SCRIPTS[code], set(SCHEMES) - {SCRIPTS[code]}
    wanted = {"analyze", "generate", "normalize", "noun_group", "verb_group", "phonemize"}
    wanted |= {f"{script}_to_{scheme}" for scheme in (*others, "readable")}
    wanted |= {f"{scheme}_to_{script}" for scheme in others}
    assert wanted <= set(Archive(folder / f"{code}.far"))


@pytest.mark.parametrize("code", CODES)
def test_each_step_for_speech_accepts_any_text(folder, code):
    steps = Archive(folder / f"{code}-tts.far")
    assert [int(key.split("_")[1]) for key in steps] == list(range(1, len(list(steps)) + 1))
    for text in ["", "\ufdd0\ufdd1 \x01 🙂 [1] \\", *jumbles(code, 50)]:
        assert all(steps[key].best(text) is not None for key in steps), text


@pytest.mark.parametrize(
    ("code", "word", "by_rule"), [("hi", "डॉक्टर", "doktar"), ("ta", "நன்றி", "nanri")]
)
def test_learned_spellings_stay_out_of_the_grammars(folder, code, word, by_rule):
    key = f"{SCRIPTS[code]}_to_readable"
    assert Archive(folder / f"{code}.far")[key].best(word) == by_rule
    assert Archive(folder / f"{code}-readable.far")[key].best(word) == readable(word) != by_rule


def test_the_open_model_exports_only_what_is_free_for_any_use(tmp_path):
    written = padam.export(tmp_path, "open", lang="ta")
    assert {entry["licence"] for entry in written.values()} == {"Apache-2.0", "CC-BY-4.0"}
    assert "StoryWeaver" in written["ta-tagger.far"]["credit"]
    assert "word_weights" in Archive(tmp_path / "ta-tagger.far")


def test_the_rules_tier_exports_without_pynini_or_the_grammars(tmp_path):
    program = (
        "import sys; sys.modules.update(pynini=None, pywrapfst=None, padam_grammars=None); "
        "from padam.cli import main; sys.exit(main())"
    )
    arguments = ["export", tmp_path / "new" / "out", "--model", "rules", "--lang", "ta"]
    subprocess.run([sys.executable, "-c", program, *arguments], check=True, capture_output=True)
    assert names(tmp_path / "new" / "out") == {
        "ta.far",
        "ta-tts.far",
        "ta-asr.far",
        "manifest.json",
    }


@pytest.fixture
def own_model(tmp_path):
    """As `padam train` writes one, with a standard archive."""
    folder = Path(shutil.copytree(Path(DATA, "ta", "model"), tmp_path / "model"))
    tagger = Archive(folder / "tagger.pack")
    write_far(folder / "tagger.far", tagger, tagger.stored)
    return folder


@pytest.mark.parametrize(("stated", "listed"), [(None, "the corpus"), ("MIT", "MIT")])
def test_a_users_model_takes_the_place_of_the_shipped_ones(
    run, tmp_path, own_model, stated, listed
):
    fields = json.loads((own_model / "manifest.json").read_text("utf-8"))
    (own_model / "manifest.json").write_text(json.dumps({**fields, "licence": stated}))
    assert run("export", tmp_path / "out", "--model", own_model)[0] == 0
    assert names(tmp_path / "out") == {*LICENCES, "manifest.json"} - {"hi-tagger.far"}
    assert listed in manifest(tmp_path / "out")["ta-tagger.far"]["licence"]


def test_other_files_stay_and_earlier_archives_stay_listed(run, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert run("export", tmp_path, "--lang", "ta")[0] == 0
    (tmp_path / "ta-readable.far").unlink()
    status, output, _ = run("export", tmp_path, "--lang", "ta", "--model", "rules")
    assert (status, len(output.splitlines())) == (0, 3)
    assert set(manifest(tmp_path)) == {"ta.far", "ta-tts.far", "ta-asr.far", "ta-tagger.far"}
    assert names(tmp_path) == {*manifest(tmp_path), "manifest.json", "notes.txt"}
    assert (tmp_path / "notes.txt").read_text() == "mine"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("manifest.json", json.dumps({"name": "my app"}), "would be lost"),
        ("manifest.json", json.dumps({"kind": "export", "format": 99}), "upgrade padam"),
        ("ta-tts.far/notes.txt", "mine", "is a folder"),
    ],
)
def test_it_writes_nothing_where_a_file_would_be_lost(run, tmp_path, name, content, cause):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text(content)
    status, output, errors = run("export", tmp_path, "--lang", "ta", "--model", "rules")
    assert (status, output, errors.count("\n"), cause in errors) == (1, "", 1, True)
    assert names(tmp_path) == {name.split("/")[0]}
    assert (tmp_path / name).read_text() == content


def test_a_bad_model_or_folder_is_named(run, tmp_path, own_model):
    tagger = own_model / "tagger.far"
    assert "not a folder" in run("export", tagger, "--model", "rules")[2]
    assert "no such model" in run("export", tmp_path / "out", "--model", "nowhere")[2]
    assert (
        "not for 'hi'" in run("export", tmp_path / "out", "--model", own_model, "--lang", "hi")[2]
    )
    tagger.write_bytes(tagger.read_bytes()[:-100])
    assert "damaged" in run("export", tmp_path / "out", "--model", own_model)[2]
    assert not (tmp_path / "out").exists()


def test_keys_choose_members_that_are_as_in_the_whole_export(run, tmp_path, folder):
    chosen = ("--keys", "spell, deva_to_i?o", "--keys", "guess")
    status, output, errors = run("export", tmp_path, "--lang", "hi", *chosen)
    assert (status, output.split("\t")[1:], errors) == (0, ["3 keys", "Apache-2.0\n"], "")
    assert names(tmp_path) == {"hi.far", "manifest.json"}
    small, whole = Archive(tmp_path / "hi.far"), Archive(folder / "hi.far")
    described = manifest(tmp_path)["hi.far"]["keys"]
    assert list(small) == list(described) == ["deva_to_iso", "guess", "spell"]
    for key in small:
        assert small.stored(key) == whole.stored(key)
        assert described[key] == manifest(folder)["hi.far"]["keys"][key]


def test_chosen_keys_keep_their_licences_apart(tmp_path):
    written = padam.export(tmp_path, lang="ta", keys=["sound_readable", "tagger_about"])
    assert {name: (list(entry["keys"]), entry["licence"]) for name, entry in written.items()} == {
        "ta.far": (["sound_readable"], "Apache-2.0"),
        "ta-readable.far": (["sound_readable"], "CC-BY-SA-4.0"),
        "ta-tagger.far": (["tagger_about"], "CC-BY-NC-SA-3.0"),
    }
    assert list(padam.export(tmp_path / "free", "rules", keys="parse_piece")) == ["ta.far"]


def test_one_step_of_speech_brings_them_all(tmp_path, folder):
    with pytest.warns(padam.PadamWarning, match="hi-tts.far gets all"):
        padam.export(tmp_path, lang="hi", keys="tts_*_money")
    assert (tmp_path / "hi-tts.far").read_bytes() == (folder / "hi-tts.far").read_bytes()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--keys", "spell,analyse"], "unknown key 'analyse'; the nearest valid one is 'analyze'"),
        (["--keys", "about"], "unknown key 'about'"),
        (["--keys", "word_weights", "--model", "rules"], "only in hi-tagger.far and ta-tagger.far"),
        (["--keys", "parse_piece", "--lang", "hi"], "only in ta.far"),
        (["--keys", "hi-tts.far"], "is an archive"),
        (["--keys", " ,"], "no key is named"),
    ],
)
def test_a_key_that_chooses_nothing_is_explained(run, tmp_path, options, cause):
    status, output, errors = run("export", tmp_path / "out", *options)
    assert (status, output, errors.count("\n"), cause in errors) == (1, "", 1, True)
    assert not (tmp_path / "out").exists()
