"""The examples of the README and the manual give what they show, and their links lead somewhere."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("models/*/*.md"))]
NEEDS_FILES = re.compile(r" \| |--lexicon|\.tsv|\.far")


def commands(page):
    """Those that take their input from -t and show their output."""
    for block in re.findall(r"```console\n(.*?)```", page.read_text(encoding="utf-8"), re.S):
        for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, _, output = example.partition("\n")
            if " -t " in command and output and not NEEDS_FILES.search(command):
                yield pytest.param(command, output, id=f"{page.name}: {command.split()[1]}")


@pytest.mark.parametrize(("command", "shown"), [one for page in PAGES for one in commands(page)])
def test_commands(run, command, shown, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    _, out, errors = run(*shlex.split(command.replace("⇥", "\t"))[1:])
    assert (out + errors).strip() == shown.replace("⇥", "\t").strip()


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_python(page):
    failed, tried = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
    assert (failed, tried > 0) == (0, True)


def test_links():
    broken = []
    for page in PAGES:
        for link in re.findall(r"\]\((?!https:)([^)\s]+)\)", page.read_text(encoding="utf-8")):
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {link}")
    assert broken == []


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
