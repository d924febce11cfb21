"""How the command line explains itself: help, suggestions and completion."""

import os
import shutil
import subprocess
import sys

import pytest

from padam.cli import COMMANDS, TASKS


def test_help_groups_the_commands_by_task(run):
    status, out, _ = run("-h")
    sections = {part.partition(":")[0]: part for part in out.split("\n\n")}
    assert status == 0
    for heading, commands in TASKS.items():
        assert all(f"\n  {name} " in sections[heading] for name in commands)


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example(run, command):
    status, out, _ = run(*command.split(), "--help")
    assert status == 0
    assert f"padam {command}" in out.partition("example:")[2]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("tga", "'tag'"),
        ("analyse", "'analyze'"),
        ("transliterate", "'translit'"),
        ("tengram", "'learn tengram'"),
        ("learn sufixes", "'suffixes'"),
        ("tag --modle rules", "--model"),
    ],
)
def test_a_mistyped_name_gets_a_suggestion(run, typed, meant):
    status, _, error = run(*typed.split())
    assert (status, error.count("\n")) == (2, 1)
    assert meant in error.lower().partition("did you mean")[2]


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("padam tr", ["translit", "train"]),
        ("padam learn t", ["tengram"]),
        ("padam tag --form", ["--format"]),
        ("padam tag --format j", ["json"]),
    ],
)
def test_bash_completes(typed, offered):
    script = f"""eval "$(_PADAM_COMPLETE=bash_source padam)"
        COMP_WORDS=({typed}) COMP_CWORD={typed.count(" ")}
        _padam_completion padam; echo "${{COMPREPLY[@]}}"
    """
    path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    done = subprocess.run(
        ["bash", "-c", script], env={**os.environ, "PATH": path}, capture_output=True, text=True
    )
    assert done.stdout.split() == offered


def test_only_the_named_command_is_loaded():
    script = "import sys, padam.cli; padam.cli.main(['normalize', '-t', '']); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    loaded = {name for name in COMMANDS if f"padam.cli.{name}" in done.stdout.split()}
    assert loaded == {"normalize"}
