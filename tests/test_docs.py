"""The examples of the README and the manual give what they show, and their links lead somewhere."""

import doctest
import inspect
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import padam
from padam.cli import COMMANDS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("models/*/*.md"))]
TUTORIAL = ROOT / "docs" / "tutorial.md"
NEEDS_FILES = re.compile(r" \| |--lexicon|\.tsv|\.far")


def examples(block):
    """Each command of a console block, with the output that is shown for it."""
    return [one.partition("\n")[::2] for one in re.split(r"^\$ ", block, flags=re.M)[1:]]


def commands(page):
    """Those that take their input from -t and show their output."""
    for block in re.findall(r"```console\n(.*?)```", page.read_text(encoding="utf-8"), re.S):
        for command, output in examples(block):
            if " -t " in command and output and not NEEDS_FILES.search(command):
                yield pytest.param(command, output, id=f"{page.name}: {command.split()[1]}")


def tutorial_parts():
    for part in re.split(r"^## ", TUTORIAL.read_text(encoding="utf-8"), flags=re.M)[1:]:
        blocks = re.findall(r"```(\w*)\n(.*?)```", part, re.S)
        yield pytest.param(blocks, id=part.partition("\n")[0])


@pytest.mark.parametrize(
    ("command", "shown"), [one for page in PAGES if page != TUTORIAL for one in commands(page)]
)
def test_commands(run, command, shown, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    _, out, errors = run(*shlex.split(command.replace("⇥", "\t"))[1:])
    assert (out + errors).strip() == shown.replace("⇥", "\t").strip()


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_python(page):
    failed, tried = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
    assert (failed, tried > 0) == (0, True)


@pytest.mark.parametrize("blocks", list(tutorial_parts()))
def test_tutorial(blocks, tmp_path, monkeypatch):
    """Each part runs from top to bottom in an empty folder, as a reader would type it."""
    monkeypatch.chdir(tmp_path)
    assert blocks
    names = {}
    for kind, block in blocks:
        assert kind in ("console", "pycon")
        if kind == "console":
            for command, shown in examples(block):
                printed = shell(command)
                assert not shown or printed == shown.replace("⇥", "\t"), command
        else:
            session = doctest.DocTestParser().get_doctest(block, names, TUTORIAL.name, None, 0)
            failed, tried = doctest.DocTestRunner().run(session, clear_globs=False)
            assert (failed, tried > 0) == (0, True)
            names = session.globs


def shell(command):
    script = f'padam() {{ {shlex.quote(sys.executable)} -m padam "$@"; }}; {command}'
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-c", script], capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, f"{command}: {done.stderr}"
    return done.stdout


def test_the_reference_has_every_public_name_and_argument():
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    documented = set(
        re.findall(r"\w+", " ".join(re.findall(r"`([^`]+)`", page.replace("```", ""))))
    )
    public = {name: getattr(padam, name) for name in padam.__all__}
    for owner in (padam.Pipeline, padam.Sentence):
        public |= {name: one for name, one in vars(owner).items() if not name.startswith("_")}
    functions = filter(inspect.isfunction, public.values())
    arguments = {name for one in functions for name in inspect.signature(one).parameters}
    assert {*public, *arguments} - documented - {"self"} == set()


def test_the_reference_has_every_command():
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    assert [name for name in COMMANDS if f"`{name}`" not in page] == []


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
