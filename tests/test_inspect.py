import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pynini
import pytest

from archives import pairs, rule, table, write


@pytest.fixture
def path(tmp_path):
    return write(
        tmp_path / "x.far",
        bytes=pynini.accep("घ"),
        mixed=pairs([("é", "cat +pl", "0.5")], "utf8", table("cat", "+pl")).optimize(),
        long=pynini.accep("a" * 300),
    )


def test_a_line_for_each_member(run, path):
    lines = ["bytes\t4\t3\tbyte", "long\t301\t300\tascii", "mixed\t3\t2\tutf8 to symbols"]
    assert run("inspect", path) == (0, "\n".join([*lines, ""]), "")


def test_a_terminal_gets_a_heading_and_columns(run, path, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert run("inspect", path)[1].splitlines()[:2] == [
        "key      states       arcs  labels",
        "bytes         4          3  byte",
    ]


def test_one_member_in_detail(run, path):
    facts = {line[:17].strip(): line[17:] for line in run("inspect", path, "mixed")[1].splitlines()}
    expected = {"states": "3", "arcs": "2", "final states": "1", "input epsilons": "1"}
    expected |= {"acceptor": "no", "weighted": "yes", "input labels": "é"}
    expected |= {"output": "symbols", "output labels": "cat +pl"}
    assert facts.items() >= expected.items()


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["none"], 1, "the keys are 'bytes', 'long', 'mixed'"),
        (["long", "--dot"], 1, "too large to draw: it has 301 states"),
        (["--dot"], 2, "needs the KEY"),
    ],
)
def test_refusals(run, path, arguments, status, message):
    found, out, error = run("inspect", path, *arguments)
    assert (found, out, error.count("\n")) == (status, "", 1)
    assert message in error


def drawn(run, path, key):
    """The texts that Graphviz shows."""
    if not shutil.which("dot"):
        pytest.skip("Graphviz is not installed")
    source = run("inspect", path, key, "--dot")[1].encode()
    picture = ElementTree.fromstring(subprocess.check_output(["dot", "-Tsvg"], input=source))
    return {text.text for text in picture.iterfind(".//{*}text")}


def test_labels_stay_text_in_a_drawing(run, tmp_path):
    names = ['"', "\\", "\\N", "&lt;", "<b>", '"];x[', "घर"]
    symbols, key = table(*names, "\n"), 'a "key" \\G'
    machine = pynini.Fst().set_input_symbols(symbols).set_output_symbols(symbols)
    machine.set_start(machine.add_state())
    for label in range(1, len(names) + 2):
        machine.add_arc(0, pynini.Arc(label, label, 0, 0))
    path = write(tmp_path / "x.far", **{key: machine})
    assert drawn(run, path, key) == {key, "0", "U+000A", *names}


def test_an_alphabet_is_drawn_as_ranges(run, tmp_path):
    path = write(tmp_path / "x.far", key=rule("é", "", "utf8", "abcdef "))
    assert drawn(run, path, "key") == {"key", "0", "␣", "a…f", "é:ε"}
