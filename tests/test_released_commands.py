"""Every released command, option and exit status. These tests stay for good: only add to them."""

import json
import os
import re
import signal
import subprocess
import sys

import pynini
import pytest

PADAM = [sys.executable, "-m", "padam"]
HORSE = "वह काला घोड़ा सो रहा है।"
READS = "-t --text --lang --encoding --jobs"
OPTIONS = {
    "tag": f"{READS} --model --lexicon --script --input --format --grouping --tagset --qualifiers"
    " --explain --survivors",
    "analyze": f"{READS} --lexicon --script --no-guess",
    "generate": f"{READS} --lexicon --script --paradigm",
    "translit": f"{READS} --from --to --strict",
    "normalize": READS,
    "verbalize": READS,
    "phonemize": f"{READS} --syllables --stress --symbols",
    "ssml": f"{READS} --model --input",
    "apply": f"{READS} --nbest --all",
    "export": "--lang --model",
    "build": "--out --paradigms --lang --encoding",
    "learn suffixes": "-t --text --out --lang --encoding",
    "learn tengram": "--out --compile --show --window --column --consistency --min-support"
    " --min-confidence --no-prune --encoding",
    "train": "--out --lang --encoding --lexicon",
    "evaluate": "--model --lang --encoding --lexicon --seen --format",
}
# The arguments, the input, and something that the output holds.
TEXT_RUNS = [
    ("tag", HORSE, "3\tघोड़ा\tघोड़ा\tNOUN\tNN\t"),
    ("tag --format conllu --model default", HORSE, f"# sent_id = 1\n# text = {HORSE}\n"),
    ("tag --format groups --model rules --input text", HORSE, "[NG वह काला घोड़ा] [VG सो रहा है] ।"),
    ("tag --format table", HORSE, "lemma"),
    ("tag --format json", HORSE, '"lemma": "सोना"'),
    ("tag --format html", HORSE, "<!DOCTYPE html>"),
    ("tag --input lines", "आओ। बैठो", "# text = आओ। बैठो\n"),
    ("tag --input conllu", "1\tघरों" + "\t_" * 8, "1\tघरों\tघर\tNOUN"),
    ("tag --format groups --grouping chunks", "राम का बेटा आया", "[NG राम का] [NG बेटा]"),
    ("tag --format groups --grouping phrases", "राम का बेटा आया", "[NG राम का बेटा]"),
    ("tag --tagset hindi", HORSE, "\tjv_sG\t"),
    ("tag --tagset ud --lang hi", HORSE, "\tNN\t"),
    ("tag --tagset pandian --lang ta", "அவன் வந்தான்.", "\tFV\t"),
    ("tag --script itrans", "la.Dako.n ne khAyA", "\tkhAnA\tVERB"),
    ("tag --explain", HORSE, "# explain 3 घोड़ा: NOUN NN\n"),
    ("tag --survivors 2 --model rules", HORSE, "# survivor = "),
    ("analyze", "लड़कों", "लड़कों\tलड़का\tNOUN\tCase=Acc|Gender=Masc|Number=Plur|Person=3\t"),
    ("analyze --no-guess", "टरकुलियों", "टरकुलियों\t_\t_\t_\t_\t_\n"),
    ("analyze --script iso", "gharōṁ", "gharōṁ\tghara\tNOUN"),
    ("generate", "जाना V;3;PL;FEM;PROG;PST", "जाना\tV;3;PL;FEM;PROG;PST\tजा रही थीं\n"),
    ("generate --paradigm", "घर\tCase=Acc", "घर\tNOUN|Case=Acc|Gender=Masc|Number=Plur"),
    ("generate --script itrans", "ghara Case=Acc|Number=Plur", "\tgharoM\n"),
    ("translit --from deva --to iso", "घर", "ghara\n"),
    ("translit --from iso --to readable --lang hi --strict", "kamalā", "kamla\n"),
    ("normalize", "हिन्दी", "हिंदी\n"),
    ("verbalize", "-7", "माइनस सात\n"),
    ("verbalize --lang ta", "7", "ஏழு\n"),
    ("phonemize", "कमला", "kəmlɑː\n"),
    ("phonemize --syllables --stress --symbols ipa", "कमला", "kəm."),
    ("phonemize --symbols espeak", "कमला", "mlaː"),
    ("ssml --model rules --input lines", "2 आम", '<s xml:lang="hi">दो आम <break strength='),
    ("ssml --input text", "2 आम", "</speak>\n"),
]


@pytest.mark.parametrize("command", OPTIONS)
@pytest.mark.parametrize("flag", ["-h", "--help"])
def test_help_lists_each_option(run, command, flag):
    status, out, _ = run(*command.split(), flag)
    assert status == 0
    assert set(OPTIONS[command].split()) <= set(re.findall(r"--?[a-z][a-z-]*", out))
    assert command.split()[-1] in run(*command.split()[:-1], flag)[1]


def test_version(run):
    for arguments in (["--version"], ["learn", "--version"]):
        status, out, _ = run(*arguments)
        assert status == 0
        assert re.fullmatch(r"padam \d+\.\d+\.\d+\n", out)


@pytest.mark.parametrize(("arguments", "text", "held"), TEXT_RUNS)
def test_text_commands(run, tmp_path, arguments, text, held):
    status, out, errors = run(*arguments.split(), "-t", text)
    assert (status, errors) == (0, "")
    assert held in out
    (tmp_path / "in").write_bytes(text.encode("utf-7"))
    assert run(*arguments.split(), tmp_path / "in", "--encoding", "utf-7") == (0, out, "")


@pytest.mark.parametrize(
    "arguments", [["-t", "-7"], ["--text", "-7"], ["--text=-7"], ["-t-7"], ["-t=-7"]]
)
def test_ways_to_give_text(run, arguments):
    assert run("verbalize", *arguments) == (0, "माइनस सात\n", "")


def test_files_and_options_may_be_mixed(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in (("a", "1"), ("-b", "2"), ("-3", "3")):
        (tmp_path / name).write_text(text)
    assert run("verbalize", "a", "--lang", "ta", "./-b", "--lang=hi") == (0, "एक\nदो\n", "")
    assert run("verbalize", "-3") == (0, "तीन\n", "")


@pytest.mark.parametrize("arguments", [[], ["-"], ["--jobs", "2"]])
def test_standard_input(arguments):
    done = subprocess.run([*PADAM, "verbalize", *arguments], input=b"7\n", capture_output=True)
    assert (done.returncode, done.stdout.decode(), done.stderr) == (0, "सात\n", b"")


def test_apply(run, tmp_path):
    with pynini.Far(str(tmp_path / "x.far"), "w") as archive:
        archive["first"] = pynini.string_map([("a", "b", "1"), ("a", "c", "0.5")])
        archive["second"] = pynini.cross("b", "d")
    (tmp_path / "in").write_text("a\nz\n")
    apply = ("apply", tmp_path / "x.far", "first")
    assert run(*apply, tmp_path / "in", "--lang", "hi") == (0, "c\n_\n", "")
    assert run(*apply, "second", "-t", "a") == (0, "d\n", "")
    assert run(*apply, "--nbest", 1, tmp_path / "in") == (0, "a\tc\t0.5\nz\t_\t_\n", "")
    assert run(*apply, "--all", "-t", "a") == (0, "a\tc\t0.5\na\tb\t1\n", "")


def test_qualifiers(run, tmp_path):
    (tmp_path / "pairs").write_text("तेज़\tलड़का\tno\n", encoding="utf-8")
    tag = ("tag", "--model", "rules", "-t", "तेज़ लड़का दौड़ता है")
    assert "\tतेज़\tADJ\t" in run(*tag)[1]
    assert "\tतेज़\tADV\t" in run(*tag, "--qualifiers", tmp_path / "pairs")[1]


def test_build_and_learn_suffixes(run, tmp_path):
    assert "\nhi\tकिताब\t" in run("build", "--paradigms", "--lang", "hi")[1]
    mine, learned = tmp_path / "mine", tmp_path / "learned"
    (tmp_path / "t.csv").write_text("टिपोर,किताब\n", encoding="utf-8")
    built = run("build", tmp_path / "t.csv", "--out", mine, "--lang", "hi", "--encoding", "utf-8")
    assert built == (0, f"{mine}: 1 entry\n", "")
    text = "मेले में झुमरियाँ बिकती हैं। उन झुमरियों पर फूल बने हैं।"
    status, out, _ = run("learn", "suffixes", "-t", text, "--out", learned, "--lang", "hi")
    assert (status, out.splitlines()[0]) == (0, f"{learned}: 1 root and 0 suffixes")
    both = ("--lexicon", mine, "--lexicon", learned)
    found = run("analyze", *both, "--no-guess", "-t", "टिपोरें झुमरी")[1]
    assert {row.split("\t")[5] for row in found.splitlines()} == {"lexicon", "learned"}
    assert "\tटिपोरें\n" in run("generate", *both, "-t", "टिपोर Number=Plur")[1]
    assert "\tटिपोर\tNOUN" in run("tag", *both, "-t", "टिपोरें")[1]


@pytest.fixture
def corpus(tmp_path):
    sentences = ["उसने/PRON खाना/NOUN खाया/VERB", "आम/NOUN खाना/VERB है/AUX"] * 3
    with (tmp_path / "corpus").open("w", encoding="utf-8") as file:
        for sentence in sentences:
            for number, word in enumerate(sentence.split(), 1):
                form, tag = word.split("/")
                print(number, form, "_", tag, *"_" * 6, sep="\t", file=file)
            print(file=file)
    return tmp_path / "corpus"


def test_learn_tengram(run, tmp_path, corpus):
    learn, out = ("learn", "tengram"), tmp_path / "rules"
    options = "--window 1 --column upos --consistency corpus --min-support 1 --min-confidence 1"
    assert run(*learn, corpus, "--out", out, *options.split(), "--no-prune")[:2] == (0, "")
    assert (out / "rules.tsv").read_text("utf-8").startswith("word\tc-1\tc1\ttag\t")
    assert run(*learn, "--compile", out / "rules.tsv", "--out", out)[:2] == (0, "")
    keys = ("tengram_conditions", "tengram_rules")
    assert run("apply", out / "rules.far", *keys, "-t", "PRON\tखाना\tVERB")[1] == "NOUN\n"
    assert run(*learn, corpus, "--show", "खाना")[1].startswith("Decision table: 6 of 6")


def test_train_evaluate_and_export(run, tmp_path, corpus, stored):
    model = tmp_path / "model"
    shared = ("--lang", "hi", "--encoding", "utf-8", "--lexicon", stored("lexicon-1"))
    assert run("train", corpus, corpus, "--out", model, *shared)[:2] == (0, "")
    evaluate = ("evaluate", corpus, "--model", model, "--seen", corpus, *shared, "--format")
    report = json.loads(run(*evaluate, "json")[1])
    assert report.keys() >= {"accuracy", "tags", "confusions", "groups", "morpheme_model"}
    assert report["accuracy"]["known"]["upos"] == 100
    assert run(*evaluate, "table")[1].startswith("Accuracy\n")
    status, out, _ = run("export", tmp_path / "out", "--model", model, "--lang", "hi")
    assert status == 0
    assert re.match(rf"{re.escape(str(tmp_path))}/out/hi\.far\t\d+ keys\tApache-2.0\n", out)


@pytest.mark.parametrize(
    "arguments",
    [
        "tag nowhere",
        "tag --model nowhere -t x",
        "tag --tagset nothing -t x",
        "analyze --lexicon nowhere -t x",
        "analyze --script nothing -t x",
        "generate -t x\tColour=Red",
        "translit --from nothing --to iso -t x",
        "translit --from deva --to iso --strict -t \N{DEVANAGARI VOWEL SIGN I}",
        "apply nowhere key -t x",
        "build nowhere --out out",
        "learn suffixes nowhere --out out",
        "learn tengram nowhere --out out",
        "train nowhere --out out",
        "evaluate nowhere",
        "export out --model nowhere",
    ],
)
def test_an_error_is_one_line_and_status_1(run, arguments, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, out, errors = run(*arguments.split(" "))
    assert (status, out, errors.count("\n"), errors[:7]) == (1, "", 1, "padam: ")


@pytest.mark.parametrize(
    "arguments",
    [
        *("", "nothing", "learn", "learn nothing", "--lang hi tag"),
        *("tag --nothing", "tag --form groups", "tag --format xml", "tag --lang xx", "tag -t"),
        *("tag --jobs 0", "tag --jobs x", "tag --survivors 0", "tag file -t x"),
        *("translit -t x", "phonemize --symbols x", "ssml --input conllu"),
        *("apply x.far", "apply x.far key --all --nbest 2", "apply x.far key --nbest 0"),
        *("export", "export a b", "build", "build t.csv", "build t.csv --paradigms"),
        *("learn suffixes text", "learn tengram corpus", "learn tengram --out x"),
        *("learn tengram c --compile t --out x", "learn tengram c --out x --window 6"),
        *("learn tengram c --out x --min-confidence 0.4", "learn tengram c --min-confidence nan"),
        *("train corpus", "train --out x", "evaluate"),
    ],
)
def test_a_mistake_in_the_options_is_one_line_and_status_2(run, arguments):
    status, out, errors = run(*arguments.split())
    assert (status, out, errors.count("\n"), errors[:5]) == (2, "", 1, "padam")


def test_ctrl_c_is_status_130():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    as_at_a_terminal = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with subprocess.Popen([*PADAM, "verbalize"], bufsize=0, **pipes, **as_at_a_terminal) as process:
        process.stdin.write(b"7\n")
        assert process.stdout.readline().decode() == "सात\n"
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")


def test_a_closed_pipe_is_status_141():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*PADAM, "verbalize", "-t", "7"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")
