"""The command line as a contract: formats, errors, pipes and jobs."""

import json
import select
import shlex
import signal
import subprocess
import sys
from functools import partial
from html.parser import HTMLParser
from pathlib import Path

import pynini
import pytest

from padam_grammars.compiler import write_archive

PADAM = [sys.executable, "-m", "padam"]
HORSE = "वह काला घोड़ा सो रहा है।"
PIECES = "# sent_id = a\n1-2\tஅவனும்\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No\n" + "".join(
    f"{number}\t{form}\tx\tX\tx\t_\t0\troot\t_\tGroup=B-XG\n"
    for number, form in enumerate(["அவன்", "உம்", "."], 1)
)
TEXT_COMMANDS = [
    "tag",
    "analyze",
    "normalize",
    "verbalize",
    "deverbalize",
    "phonemize",
    "translit --from deva --to iso",
]


def rows(conllu):
    return [line.split("\t") for line in conllu.splitlines() if line[:1].isdigit()]


@pytest.mark.parametrize("model", ["rules", "default", "open"])
def test_conllu(run, model):
    status, out, _ = run("tag", "--model", model, "-t", HORSE)
    assert status == 0
    assert out.startswith(f"# sent_id = 1\n# text = {HORSE}\n")
    assert [row[1:5] + row[9:] for row in rows(out)] == [
        ["वह", "वह", "DET", "DEM", "Group=B-NG"],
        ["काला", "काला", "ADJ", "JJ", "Group=I-NG"],
        ["घोड़ा", "घोड़ा", "NOUN", "NN", "Group=I-NG"],
        ["सो", "सोना", "VERB", "VM", "Group=B-VG"],
        ["रहा", "रहना", "AUX", "VAUX", "Group=I-VG"],
        ["है", "है", "AUX", "VAUX", "Group=I-VG|SpaceAfter=No"],
        ["।", "।", "PUNCT", "SYM", "_"],
    ]


@pytest.mark.parametrize("model", ["rules", "default", "open"])
def test_conllu_passes_the_validator_once_it_has_some_tree(run, tmp_path, model):
    """With no heads the validator stops early, so each word gets the first for its head."""
    text = Path(__file__).with_name("sentences.txt").read_text(encoding="utf-8")
    text += "देखें [1]  C:\\नया\t🙂 https://example.org/a_b\n\nஅவனைப் பார்த்தேன், 2010-ல்."
    lines = [line.split("\t") for line in run("tag", "--model", model, "-t", text)[1].split("\n")]
    validate = [sys.executable, "-m", "udtools.cli", "--lang", "ud", "--no-warnings", "--level"]

    def verdict(level):
        (tmp_path / "out").write_text("\n".join(map("\t".join, lines)), encoding="utf-8")
        done = subprocess.run([*validate, level, tmp_path / "out"], capture_output=True, text=True)
        return done.stderr + done.stdout

    assert "*** PASSED ***" in verdict("1")
    for row in (row for row in lines if len(row) == 10):
        relation = "punct" if row[3] == "PUNCT" else "dep"
        row[6:8] = ("0", "root") if row[0] == "1" else ("1", relation)
    assert "*** PASSED ***" in verdict("3")


def test_the_other_formats(run):
    tag = ("tag", "--model", "rules", "-t", HORSE, "--format")
    assert run(*tag, "groups")[1] == "[NG वह काला घोड़ा] [VG सो रहा है] ।\n"
    assert run(*tag, "table")[1].splitlines()[4].split()[:5] == [
        "घोड़ा",
        "घोड़ा",
        "NOUN",
        "NN",
        "I-NG",
    ]
    sentence = json.loads(run(*tag, "json")[1])
    assert [(g["kind"], g["words"], g["head"]) for g in sentence["groups"]] == [
        ("NG", [0, 1, 2], 2),
        ("VG", [3, 4, 5], 3),
    ]
    assert all(HORSE[word["start"] : word["end"]] == word["text"] for word in sentence["words"])


def test_text_stays_text_in_html(run):
    class Page(HTMLParser):
        tags, text = (), ""

        def handle_starttag(self, tag, attributes):
            self.tags += (tag,)

        def handle_data(self, data):
            self.text += data

    page = Page()
    page.feed(run("tag", "--format", "html", "--explain", "-t", 'घर <script> "&amp;" है')[1])
    assert "script" not in page.tags
    assert page.tags.count("html") == 1
    assert all(part in page.text for part in ("<", "script", "&", "amp", "NG"))


@pytest.mark.parametrize("model", ["rules", "default", "open"])
def test_conllu_input_keeps_words_and_ignores_labels(run, tmp_path, model):
    (tmp_path / "in.conllu").write_text(PIECES, encoding="utf-8")
    out = run("tag", "--model", model, "--input", "conllu", tmp_path / "in.conllu")[1]
    assert out.startswith("# sent_id = a\n# text = அவனும்.\n1-2\tஅவனும்\t")
    assert [row[3] for row in rows(out)] == ["_", "PRON", "PART", "PUNCT"]
    assert rows(out)[0][9] == "SpaceAfter=No"
    assert "XG" not in out


@pytest.mark.parametrize("model", ["rules", "default", "open"])
def test_explain_shows_rivals_and_what_decided(run, model):
    out = run("tag", "--model", model, "--explain", "--format", "json", "-t", "उसने खाना खाया")[1]
    food = json.loads(out)["words"][1]
    assert {found["upos"] for found in food["analyses"]} >= {"NOUN", "VERB"}
    assert [found["upos"] for found in food["analyses"] if found["chosen"]] == ["NOUN"]
    said = " ".join([*food["reasons"], *(found["verdict"] for found in food["analyses"])])
    assert ("most by" if model == "rules" else "NOUN NN beats") in said


@pytest.mark.parametrize("command", [*TEXT_COMMANDS, "generate"])
def test_empty_input_gives_empty_output(run, tmp_path, command):
    (tmp_path / "empty").touch()
    assert run(*command.split(), tmp_path / "empty") == (0, "", "")


@pytest.mark.parametrize(
    ("arguments", "content", "message"),
    [
        ("tag", None, "in: No such file"),
        ("analyze", b"\xff\xd8\xff\xe0\0\x10JFIF", "in:1: not UTF-8"),
        ("tag --input conllu", b"# ok\n1\tword\n", "in:2: malformed CoNLL-U: expected 10"),
        ("tag --input conllu", b"2" + b"\t_" * 9, "in:1: malformed CoNLL-U: expected the ID 1"),
        ("tag --jobs 2 --input conllu", b"x", "in:1: malformed CoNLL-U"),
        ("tag -t x --model", b"", "in: no such folder"),
        ("apply -t x {} key", b"words", "in: not a FAR archive"),
        ("apply -t x {} key", b"\x5c\xf3\xb2\x7e\1\0\0\0 and so on", "in: damaged archive"),
    ],
)
def test_bad_input_gets_one_line(run, tmp_path, arguments, content, message):
    if content is not None:
        (tmp_path / "in").write_bytes(content)
    words = (arguments if "{}" in arguments else f"{arguments} {{}}").split()
    status, out, errors = run(*(tmp_path / "in" if word == "{}" else word for word in words))
    assert (status, out, errors.count("\n")) == (1, "", 1)
    assert message in errors


@pytest.mark.parametrize("arguments", ["", "tga", "learn", "tag --format xml", "tag --jobs 0"])
def test_bad_usage_is_status_2(run, arguments):
    status, _, errors = run(*arguments.split())
    assert (status, errors.count("\n")) == (2, 1)


def test_a_legacy_font_is_named(run):
    status, out, errors = run("tag", "-t", "Hkkjr ,d fo'kky ns'k gS vkSj ;g esjk ?kj gSA")
    assert (status, "Hkkjr" in out, "Kruti Dev" in errors) == (0, True, True)
    assert run("tag", "-t", "It is plain English, and ls is a command.")[2] == ""


def test_apply(run, tmp_path):
    either = pynini.string_map([("a", "b", "1"), ("a", "c", "0.5")])
    write_archive(tmp_path / "x.far", {"first": either, "second": pynini.cross("b", "d")})
    (tmp_path / "in").write_text("a\nz\n")
    apply = ("apply", tmp_path / "x.far", "first")
    assert run(*apply, tmp_path / "in")[1] == "c\n_\n"
    assert run(*apply, "second", "-t", "a")[1] == "d\n"
    assert run(*apply, "--nbest", 5, "-t", "a")[1] == "a\tc\t0.5\na\tb\t1\n"
    assert "the nearest valid one is 'second'" in run(*apply, "secnd", "-t", "a")[2]


@pytest.mark.parametrize("command", TEXT_COMMANDS)
def test_jobs_keep_the_order(tmp_path, command):
    (tmp_path / "in").write_text("".join(f"{n} घोड़े आए।\n" for n in range(6000)), encoding="utf-8")
    one, two = (
        subprocess.run(
            [*PADAM, *command.split(), "--jobs", jobs, tmp_path / "in"],
            capture_output=True,
            check=True,
        ).stdout
        for jobs in "12"
    )
    assert one == two != b""


@pytest.mark.skipif(sys.platform == "win32", reason="needs select on pipes, and signals")
@pytest.mark.parametrize("command", [*TEXT_COMMANDS, "tag --jobs 2", "ssml"])
def test_a_pipe_is_answered_as_it_arrives_and_ctrl_c_is_quiet(command):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    # A shell starts a background job, and so all that it starts, with Ctrl-C ignored.
    heeded = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen([*PADAM, *command.split()], 0, preexec_fn=heeded, **pipes) as process:
        process.stdin.write(f"{HORSE}\n".encode())
        answered = select.select([process.stdout], [], [], 60)[0]
        process.send_signal(signal.SIGINT)
        assert answered
        assert (process.wait(60), process.stderr.read()) == (130, b"")


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_closed_pipe_ends_quietly(jobs):
    padam = shlex.join([*PADAM, "tag", "--jobs", str(jobs)])
    done = subprocess.run(
        f"yes {HORSE} | {padam} | head -1", shell=True, capture_output=True, timeout=120
    )
    assert (done.stdout, done.stderr) == (b"# sent_id = 1\n", b"")


def test_tagging_imports_no_compiler():
    script = "import padam, sys; padam.load()('घर। வீடு.'); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert "padam.pipeline" in modules.stdout.split()
    assert not {"pynini", "padam_grammars", "pycrfsuite"} & set(modules.stdout.split())
