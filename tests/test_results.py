"""A command that writes a folder loses neither an earlier result nor a user's own files."""

import builtins
import errno
import io
import json
import os
import random
import resource
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import padam
from padam import compiler, exporting
from padam.files import drafts
from padam.learners.crf.stored import read_weights
from padam.learners.suffixes import folder as suffixes

PADAM = [sys.executable, "-m", "padam"]
SENTENCES = Path(__file__).with_name("sentences.txt").read_text(encoding="utf-8").splitlines()
# For each command: its arguments, with {} for 1 or 2 where a second run differs from the first.
WRITERS = {
    "build": "build words{}.csv --out out",
    "suffixes": "learn suffixes text{}.txt --out out",
    "tengram": "learn tengram corpus{}.conllu --out out",
    "compile": "learn tengram --compile rules{}.tsv --out out",
    "train": "train corpus{}.conllu --out out",
    "export": "export out --lang ta --model rules",
}
OWN_FILES = {
    "build": "lexicon.tsv",
    "suffixes": "suffixes.tsv",
    "tengram": "rules.tsv",
    "compile": "rules.far",
    "train": "cascade/rules.tsv",
    "export": "ta.far",
}
EACH = pytest.mark.parametrize("name", WRITERS)


def arguments(name, number):
    return WRITERS[name].format(number).split()


def contents(folder="out"):
    paths = sorted(Path(folder).rglob("*"))
    return {path.as_posix(): path.is_file() and path.read_bytes() for path in paths}


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder, rules = tmp_path_factory.mktemp("inputs"), padam.load("hi", "rules")
    for n, word in enumerate(["झुमटा", "ढिमका"], 1):
        files = {
            f"words{n}.csv": f"{word},लड़का\n",
            f"text{n}.txt": f"{word} {word[:-1]}े {word[:-1]}ों",
            f"rules{n}.tsv": f"word\tc1\ttag\n{word}\tVM\tNN\n",
            f"corpus{n}.conllu": "".join(one.to_conllu() for one in rules(SENTENCES[n])),
        }
        for name, text in files.items():
            (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(autouse=True)
def here(inputs, tmp_path, monkeypatch):
    shutil.copytree(inputs, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    # Two members will do: the whole export is 78 MB, and these tests write it often.
    monkeypatch.setattr(exporting, "is_private", lambda key: key not in ("shape", "tts_01_digits"))
    monkeypatch.setattr(suffixes, "learn_roots", remembered)


def remembered(evidence, *rest, lessons={}, learn=suffixes.learn_roots):  # noqa: B006
    """Learning takes seconds, writes nothing, and gives the same for the same words."""
    words = frozenset(evidence.counts.items())
    if words not in lessons:
        lessons[words] = learn(evidence, *rest)
    return lessons[words]


class Faults:
    """Counts the steps of writing, and makes the chosen one fail."""

    def __init__(self, monkeypatch):
        self.count, self.failing, self.is_silent = 0, None, False
        for name in ("fsync", "replace", "rename", "mkdir", "link"):
            monkeypatch.setattr(os, name, self._counted(getattr(os, name)))
        faults, real_open = self, builtins.open

        class Failing(io.FileIO):
            def write(self, data):
                if faults.is_due():
                    if not faults.is_silent:
                        raise OSError(errno.ENOSPC, "No space left on device")
                    return len(data)
                return super().write(data)

        def opening(file, mode="r", *rest, **options):
            if mode == "wb":
                return io.BufferedWriter(Failing(file, "w"), 1 << 20)
            assert set(mode) <= set("rbt"), "this write is not checked"
            return real_open(file, mode, *rest, **options)

        monkeypatch.setattr(builtins, "open", opening)

    def is_due(self):
        self.count += 1
        return self.count == self.failing

    def _counted(self, function):
        def counted(*given, **options):
            if self.is_due():
                raise OSError(errno.EIO, "Input/output error")
            return function(*given, **options)

        return counted


@EACH
def test_whichever_write_fails_the_earlier_result_is_whole(run, monkeypatch, name):
    assert run(*arguments(name, 1))[0] == 0
    shutil.copytree("out", "earlier")
    earlier, faults, chance = contents(), Faults(monkeypatch), random.Random(12)
    assert run(*arguments(name, 2))[0] == 0
    later, steps, failures = contents(), faults.count, 0
    for step in range(1, steps + 1):
        if contents() != earlier:
            faults.failing = None
            shutil.rmtree("out")
            shutil.copytree("earlier", "out")
        faults.count, faults.failing, faults.is_silent = 0, step, chance.random() < 0.5
        status, _, errors = run(*arguments(name, 2))
        failures += status
        # A step may have a second way, as a link has.
        assert contents() == (earlier if status else later), step
        assert status == 0 or errors.splitlines()[-1].endswith("nothing was replaced"), errors
    assert failures > steps / 2


@pytest.mark.parametrize(
    ("name", "most"), [(name, 200) for name in WRITERS] + [("train", 5_000), ("train", 30_000)]
)
def test_a_limit_on_the_size_of_files_is_reported(run, name, most):
    run(*arguments(name, 1))
    earlier = contents()
    done = subprocess.run(
        [*PADAM, *arguments(name, 2)],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (most, most)),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, contents()) == (1, earlier)
    assert done.stderr.splitlines()[-1].endswith("nothing was replaced")
    assert "ERROR" not in done.stderr


def test_crfsuites_file_is_read_as_it_reads_it_and_never_when_cut_short():
    import pycrfsuite

    trainer, tagger = pycrfsuite.Trainer(verbose=False), pycrfsuite.Tagger()
    trainer.append([["a", "b"], ["c"], ["a"]], ["x", "y", "z"])
    trainer.train("model")
    tagger.open("model")
    data = Path("model").read_bytes()
    assert read_weights(data) == (tagger.info().state_features, tagger.info().transitions)
    for size in range(0, len(data), 7):
        with pytest.raises(ValueError):
            read_weights(data[:size])


@EACH
def test_an_edited_file_is_replaced_only_by_force(run, name):
    run(*arguments(name, 1))
    path = Path("out", OWN_FILES[name])
    path.write_bytes(path.read_bytes() + b"\n")
    Path("out/notes.txt").write_text("mine")
    edited = contents()
    status, _, error = run(*arguments(name, 2))
    assert (status, contents(), error.count("\n")) == (1, edited, 1)
    assert f"{path}: it has changed" in error and "--force" in error
    assert run(*arguments(name, 2), "--force")[0] == 0
    assert path.read_bytes() != edited[path.as_posix()]
    assert Path("out/notes.txt").read_text() == "mine"
    assert run(*arguments(name, 1))[0] == 0


@EACH
@pytest.mark.parametrize("is_manifest", [False, True])
def test_a_users_own_file_is_replaced_only_by_force(run, name, is_manifest):
    path = Path("out", "manifest.json" if is_manifest else OWN_FILES[name])
    path.parent.mkdir(parents=True)
    path.write_text('{"mine": 1}')
    own = contents()
    status, _, error = run(*arguments(name, 1))
    assert (status, contents(), error.count("\n")) == (1, own, 1)
    assert path.parts[1] in error and "--force" in error
    assert run(*arguments(name, 1), "--force")[0] == 0


@pytest.mark.parametrize("name", [name for name in WRITERS if name != "build"])
def test_a_lexicon_is_not_written_over_by_another_kind_of_result(run, name):
    run(*arguments("build", 1))
    lexicon = contents()
    assert (run(*arguments(name, 1))[0], contents()) == (1, lexicon)


def test_no_folder_is_ever_deleted(run):
    Path("out/cascade/deep").mkdir(parents=True)
    Path("out/cascade/deep/mine").write_text("mine")
    assert "cascade" in run(*arguments("train", 1))[2]
    assert run(*arguments("train", 1), "--force")[0] == run(*arguments("train", 2))[0] == 0
    assert Path("out/cascade/deep/mine").read_text() == "mine"
    Path("other/lexicon.far/mine").mkdir(parents=True)
    assert "is a folder" in run("build", "words1.csv", "--out", "other", "--force")[2]


def test_terms_added_to_a_models_manifest_are_not_lost(run):
    run(*arguments("train", 1))
    manifest = Path("out/manifest.json")
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | {"licence": "CC0"}))
    assert "manifest.json: it has changed" in run(*arguments("train", 2))[2]


def test_a_file_that_is_edited_during_the_work_stays(run, monkeypatch):
    run(*arguments("compile", 1))
    write = compiler.write_rules
    edit = Path("out/rules.tsv").write_text
    monkeypatch.setattr(compiler, "write_rules", lambda *a: (edit("mine"), write(*a)))
    assert run(*arguments("compile", 2))[0] == 1
    assert Path("out/rules.tsv").read_text() == "mine"


def test_a_folders_own_edited_rules_compile_and_are_still_the_users(run):
    run(*arguments("tengram", 1))
    shutil.copyfile("rules1.tsv", "out/rules.tsv")
    for _ in range(2):
        assert run("learn", "tengram", "--compile", "out/rules.tsv", "--out", "out")[0] == 0
    assert "rules.tsv: it has changed" in run(*arguments("tengram", 2))[2]


@EACH
def test_a_folder_without_checksums_counts_as_unchanged_but_for_its_rules(run, name):
    run(*arguments(name, 1))
    manifest = json.loads(Path("out/manifest.json").read_bytes())
    del manifest["checksums"]
    Path("out/manifest.json").write_text(json.dumps(manifest))
    status, _, error = run(*arguments(name, 2))
    assert status == (name == "tengram")
    assert ("rules.tsv" in error and "--force" in error) == (name == "tengram")


@pytest.mark.parametrize(
    ("sample", "name"), [("lexicon-1", "build"), ("learned-1", "suffixes"), ("model-1", "train")]
)
def test_the_released_folders_are_replaced_without_force(run, stored, sample, name):
    stored(sample).rename("out")
    assert run(*arguments(name, 2))[0] == 0


def test_one_export_does_not_make_another_languages_archives_the_users(run):
    for code in ("hi", "ta", "hi"):
        assert run("export", "out", "--lang", code, "--model", "rules")[0] == 0
    Path("out/ta.far").write_text("mine")
    assert run("export", "out", "--lang", "hi", "--model", "rules")[0] == 0
    assert "ta.far: it has changed" in run("export", "out", "--model", "rules")[2]


def waiting_run():
    """A run that has made its draft, and waits for its input."""
    before = set(Path().glob(f"{drafts.PREFIX}*/new"))
    process = subprocess.Popen(
        [*PADAM, "learn", "suffixes", "--out", "out"],
        **dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE),
        preexec_fn=lambda: [signal.signal(n, signal.SIG_DFL) for n in (1, 2, 15)],
    )
    while process.poll() is None and set(Path().glob(f"{drafts.PREFIX}*/new")) <= before:
        time.sleep(0.02)
    return process


@pytest.mark.parametrize("number", [signal.SIGHUP, signal.SIGINT, signal.SIGTERM])
def test_a_signal_leaves_no_draft(number):
    with waiting_run() as process:
        process.send_signal(number)
        assert (process.wait(60), process.stderr.read()) == (128 + number, b"")
    assert not [*Path().glob(".*"), *Path().glob("out")]


def test_the_next_run_clears_a_stale_draft_and_leaves_a_live_one(run):
    with waiting_run() as live:
        (kept,) = Path().glob(f"{drafts.PREFIX}*")
        with waiting_run() as killed:
            killed.kill()
        assert len(list(Path().glob(f"{drafts.PREFIX}*"))) == 2
        assert run("build", "words1.csv", "--out", "other")[0] == 0
        assert list(Path().glob(f"{drafts.PREFIX}*")) == [kept]
        live.communicate(Path("text1.txt").read_bytes())
    assert (live.returncode, Path("out/lexicon.far").exists()) == (0, True)


def test_of_two_runs_that_add_to_one_folder_neither_is_lost_in_silence(run):
    with waiting_run() as slower:
        assert run(*arguments("suffixes", 1))[0] == 0
        error = slower.communicate(Path("text2.txt").read_bytes())[1]
    assert (slower.returncode, b"run this one again" in error) == (1, True)
