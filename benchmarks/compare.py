"""padam beside Apertium, HFST, UDPipe 1, indic_transliteration and espeak-ng, as whole processes.

    python benchmarks/compare.py DATA [SECTION...]

It prints the tables of docs/performance.md, which has the method. It needs Linux,
`padam[benchmark]`, and Debian's apertium-hin, lttoolbox, hfst and espeak-ng.
"""

import random
import re
from argparse import ArgumentParser
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

import peers
from peers import CACHE
from processes import PADAM, Cost, cost, running_text

NO_CACHE = {"PADAM_CACHE": "0"}
ROUNDS, SLOW = 3, 20  # A process that takes more seconds than that is run only once.
SPOKEN_LINES = 6000  # espeak-ng would take minutes over the whole text.
NEW_WORDS = 100_000
SENTENCES = {"Hindi": "वह काला घोड़ा सो रहा है।", "Tamil": "அவன் வீட்டுக்கு வந்தான்."}
_WORD = re.compile("[\u0900-\u0963\u0971-\u097f]+")
_TOKEN = re.compile(rf"{_WORD.pattern}|\w+|\S")
_LT_PROC, _HFST, _UDPIPE = "`lt-proc`", "`hfst-optimized-lookup`", "UDPipe 1"
_LEFT_OUT = (".cpp", ".pyc")  # A checkout has them, and a wheel does not.

Run = Callable[..., Cost]
headlines: dict[str, str] = {}  # For the README, from the sections that were run.


def written(name: str, lines: Iterable[str]) -> Path:
    with (CACHE / name).open("w", encoding="utf-8") as file:
        file.writelines(lines)
    return CACHE / name


def lines_of(text: Path) -> Iterator[str]:
    with text.open(encoding="utf-8") as lines:
        yield from lines


def words_in(text: Path) -> int:
    return sum(len(line.split()) for line in lines_of(text))


def table(header: list[str], rows: Iterable[list[str]]) -> None:
    print(f"\n| {' | '.join(header)} |\n|{'---|' * len(header)}")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)


def side_by_side(
    title: str, text: Path, others: dict[str, Run], own: dict[str, Run]
) -> dict[str, float]:
    """The runs take turns, and each counts its best round. Gives the words a second of each."""
    best: dict[str, Cost] = {}
    for _ in range(ROUNDS):
        for name, run in (others | own).items():
            if name not in best or best[name].wall < SLOW:
                best[name] = min(found := run(), best.get(name, found))
    words = words_in(text)
    speeds = {name: words / found.wall for name, found in best.items()}
    beside = [f"Beside {peer}" for peer in others]
    table(
        [f"{title}, {words:,} words", "Seconds", "Words a second", *beside, "Peak MB"],
        (
            [
                *(name, f"{wall:.2f}", f"{round(speeds[name], -2):,.0f}"),
                *(f"{speeds[name] / speeds[peer]:.2f}" for peer in others),
                f"{megabytes:.0f}",
            ]
            for name, (wall, _, megabytes) in best.items()
        ),
    )
    return speeds


def headline(task: str, speeds: dict[str, float], name: str, *others: str) -> None:
    ratios = (f"{speeds[name] / speeds[peer]:.1f} times {peer}" for peer in others)
    headlines[task] = f"{round(speeds[name], -3):,.0f} | {', '.join(ratios)}"


def padam(text: Path, *commands: str) -> dict[str, Run]:
    return {
        f"`{one}`": partial(cost, [*PADAM, *one.split()], text, cores=2 if "--jobs" in one else 1)
        for one in commands
    }


def finite_state_peers(text: Path) -> dict[str, Run]:
    """HFST cannot split text, so it is given a token on each line, at no cost to it."""
    escaped = written("lt.txt", map(peers.escaped, lines_of(text)))
    tokens = (f"{token}\n" for line in lines_of(text) for token in _TOKEN.findall(line))
    return {
        _LT_PROC: partial(cost, peers.LT_PROC, escaped),
        _HFST: partial(cost, peers.hfst(), written("hfst.txt", tokens)),
    }


def hindi(_: Path, text: Path) -> None:
    own = padam(text, "analyze", "tag", "tag --jobs 2", "tag --model rules")
    speeds = side_by_side("Hindi", text, finite_state_peers(text), own)
    print(f"\nTwo jobs are {speeds['`tag --jobs 2`'] / speeds['`tag`']:.2f} times as fast as one.")
    headline("Analysing Hindi", speeds, "`analyze`", _LT_PROC, _HFST)
    headline("Tagging Hindi, every column", speeds, "`tag`", _LT_PROC, _HFST)


def never_repeated(data: Path) -> Iterator[str]:
    """Every different word of the Hindi files, lists included; then compounds, if they are few."""
    seen: dict[str, None] = {}
    for path in sorted((data / "hi").iterdir()):
        for line in lines_of(path) if path.suffix in (".conllu", ".txt", ".tsv") else ():
            seen |= dict.fromkeys(_WORD.findall(line))
    chance, real = random.Random(0), list(seen)
    while len(seen) < NEW_WORDS:
        seen["".join(chance.sample(real, 2))] = None
    print(f"\nOf the words that never repeat, {min(len(real), NEW_WORDS):,} are from the corpora.")
    return (f"{word}\n" for word in chance.sample(list(seen), NEW_WORDS))


def new(data: Path, _: Path) -> None:
    text = written("new.txt", never_repeated(data))
    speeds = side_by_side("No repeats", text, finite_state_peers(text), padam(text, "analyze"))
    headline("Analysing Hindi words that never repeat", speeds, "`analyze`", _LT_PROC, _HFST)


def tamil(data: Path, _: Path) -> None:
    text = written("ta.txt", running_text(data, "ta"))
    peer: dict[str, Run] = {_UDPIPE: partial(cost, peers.udpipe(data, "ta"), text)}
    speeds = side_by_side("Tamil", text, peer, padam(text, "tag"))
    headline("Tagging Tamil, every column", speeds, "`tag`", _UDPIPE)


def translit(_: Path, text: Path) -> None:
    peer: dict[str, Run] = {"`indic_transliteration`": partial(cost, peers.SANSCRIPT, text)}
    side_by_side("Hindi", text, peer, padam(text, "translit --from deva --to iso"))


def start(_data: Path, _text: Path) -> None:
    def seconds(model: str, sentence: str) -> str:
        command = [*PADAM, "tag", "--model", model, "-t", sentence]
        return f"{min(cost(command).wall for _ in range(7)):.2f} s"

    table(
        ["From a cold start to one tagged sentence", "`default`", "`rules`"],
        ([name, seconds("default", one), seconds("rules", one)] for name, one in SENTENCES.items()),
    )


def size(_data: Path, _text: Path) -> None:
    sizes = {}
    for package in ("padam", "padam_grammars"):
        spec = find_spec(package)
        assert spec and spec.origin, f"{package} is not installed"
        files = (one for one in Path(spec.origin).parent.rglob("*") if one.is_file())
        sizes[f"`{package}`"] = sum(
            one.stat().st_size for one in files if one.suffix not in _LEFT_OUT
        )
    sizes["Both"] = sum(sizes.values())
    table(["Installed", "MB"], ([name, f"{count / 1e6:.0f}"] for name, count in sizes.items()))


def tenfold(text: Path) -> Iterable[str]:
    """Ten copies, with one word in thirty joined to the next, so that new words keep coming."""
    chance = random.Random(0)
    for _ in range(10):
        for line in lines_of(text):
            yield re.sub(" ", lambda _: " " * (chance.random() > 1 / 30), line)


def memory(_: Path, text: Path) -> None:
    large = written("tenfold.txt", tenfold(text))
    runs = padam(large, "analyze", "tag", "tag --model rules")
    costs = ((name, run()) for name, run in runs.items())
    table(
        ["Ten times the Hindi text", "Seconds", "Peak MB"],
        ([name, f"{found.wall:.0f}", f"{found.megabytes:.0f}"] for name, found in costs),
    )
    large.unlink()


def udpipe(data: Path, text: Path) -> None:
    peer: dict[str, Run] = {_UDPIPE: partial(cost, peers.udpipe(data, "hi"), text)}
    side_by_side("Hindi", text, peer, padam(text, "tag"))


def uncached(_: Path, text: Path) -> None:
    commands = ("analyze", "tag", "translit --from deva --to iso")
    runs = {name: partial(run, settings=NO_CACHE) for name, run in padam(text, *commands).items()}
    side_by_side("Hindi with the cache off", text, {}, dict(runs))


def phonemize(data: Path, _: Path) -> None:
    for code, name in zip(peers.CORPORA, SENTENCES, strict=True):
        text = written("spoken.txt", islice(running_text(data, code), SPOKEN_LINES))
        command = ["espeak-ng", "-q", "--ipa", "-v", code, "-f", str(text)]
        side_by_side(name, text, {"`espeak-ng`": partial(cost, command)}, padam(text, "phonemize"))


def main() -> None:
    quick = (hindi, new, tamil, translit, start, size)
    sections = {one.__name__: one for one in (*quick, memory, udpipe, uncached, phonemize)}
    usual = [one.__name__ for one in quick]
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("sections", nargs="*", help=f"by default {' '.join(usual)}")
    options = parser.parse_args()
    if set(options.sections) - set(sections):
        parser.error(f"the sections are {', '.join(sections)}")
    CACHE.mkdir(exist_ok=True)
    text = written("hi.txt", running_text(options.data, "hi"))
    for name in options.sections or usual:
        sections[name](options.data, text)
    if headlines:
        table(["On one core", "Words a second", "Speed"], map(list, headlines.items()))


if __name__ == "__main__":
    main()
