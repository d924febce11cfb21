"""padam beside UDPipe 1, Apertium, indic_transliteration and espeak-ng, as whole processes.

    python benchmarks/compare.py DATA [tag tamil translit phonemize limits]

It needs Linux, `padam[benchmark]`, and Debian's apertium-hin, lttoolbox and espeak-ng. The first
run trains UDPipe's models, which takes a quarter of an hour. docs/performance.md has the method.
"""

import random
import re
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterable
from functools import partial
from itertools import islice
from pathlib import Path

from processes import PADAM, Cost, cost, running_text

WORK = Path(__file__).parents[1] / "build" / "output" / "benchmarks"
UDPIPE = [sys.executable, str(Path(__file__).with_name("udpipe.py"))]
CORPORA = {"hi": "hi/hdtb-train.conllu", "ta": "ta/ttb-train.conllu"}
LT_PROC = ["lt-proc", "/usr/share/apertium/apertium-hin/hin.automorf.bin"]
SANSCRIPT = [
    sys.executable,
    "-c",
    "import sys\n"
    "from indic_transliteration.sanscript import transliterate\n"
    "for line in sys.stdin:\n"
    "    sys.stdout.write(transliterate(line, 'devanagari', 'iso'))",
]
NO_CACHE = {"PADAM_CACHE": "0"}
ROUNDS, SLOW = 3, 20  # A process that takes more seconds than that is run only once.
SPOKEN_LINES = 6000  # espeak-ng would take minutes over the whole text.

Run = Callable[[], Cost]


def written(name: str, lines: Iterable[str]) -> Path:
    with (WORK / name).open("w", encoding="utf-8") as file:
        file.writelines(lines)
    return WORK / name


def side_by_side(text: Path, runs: dict[str, Run]) -> None:
    """The runs take turns, and each counts its best round. The first is the one compared with."""
    best: dict[str, Cost] = {}
    for _ in range(ROUNDS):
        for name, run in runs.items():
            if name not in best or best[name].wall < SLOW:
                best[name] = min(found := run(), best.get(name, found))
    with text.open(encoding="utf-8") as lines:
        words = sum(len(line.split()) for line in lines)
    peer, first = next(iter(best.items()))
    print(f"\n| {words:,} words | Seconds | Words a second | Beside {peer} | Peak MB |")
    print("|---|---|---|---|---|")
    for name, (wall, _, megabytes) in best.items():
        figures = f"{wall:.2f} | {words / wall:,.0f} | {first.wall / wall:.2f} | {megabytes:.0f}"
        print(f"| {name} | {figures} |", flush=True)


def padam(arguments: str, text: Path, uncached: bool = True) -> dict[str, Run]:
    run = partial(cost, [*PADAM, *arguments.split()], text)
    runs: dict[str, Run] = {f"`{arguments}`": run}
    return runs | ({f"`{arguments}`, cache off": partial(run, NO_CACHE)} if uncached else {})


def udpipe(data: Path, code: str, text: Path) -> dict[str, Run]:
    model = WORK / f"{code}.udpipe"
    if not model.exists():
        cost([*UDPIPE, "train", data / CORPORA[code], model])
    return {"UDPipe 1": partial(cost, [*UDPIPE, "tag", model], text)}


def tag(data: Path, text: Path) -> None:
    with text.open(encoding="utf-8") as lines:
        escaped = written("lt.txt", (re.sub(r"[][\\^$/<>@{}*+]", r"\\\g<0>", one) for one in lines))
    side_by_side(
        text,
        {"`lt-proc`": partial(cost, LT_PROC, escaped)}
        | udpipe(data, "hi", text)
        | padam("tag", text)
        | {"`tag --jobs 2`": partial(cost, [*PADAM, "tag", "--jobs", "2"], text, cores=2)}
        | padam("tag --model rules", text, uncached=False)
        | padam("analyze", text),
    )


def tamil(data: Path, _: Path) -> None:
    text = written("ta.txt", running_text(data, "ta"))
    side_by_side(text, udpipe(data, "ta", text) | padam("tag", text))


def translit(_: Path, text: Path) -> None:
    peer: dict[str, Run] = {"`indic_transliteration`": partial(cost, SANSCRIPT, text)}
    side_by_side(text, peer | padam("translit --from deva --to iso", text))


def phonemize(data: Path, _: Path) -> None:
    for code in CORPORA:
        text = written("spoken.txt", islice(running_text(data, code), SPOKEN_LINES))
        command = ["espeak-ng", "-q", "--ipa", "-v", code, "-f", str(text)]
        peer: dict[str, Run] = {f"`espeak-ng -v {code}`": partial(cost, command)}
        side_by_side(text, peer | padam("phonemize", text))


def tenfold(text: Path) -> Iterable[str]:
    """Ten copies, with one word in thirty joined to the next, so that new words keep coming."""
    chance = random.Random(0)
    for _ in range(10):
        with text.open(encoding="utf-8") as lines:
            for line in lines:
                yield re.sub(" ", lambda _: " " * (chance.random() > 1 / 30), line)


def limits(_: Path, text: Path) -> None:
    print()
    for sentence in ("वह काला घोड़ा सो रहा है।", "அவன் வீட்டுக்கு வந்தான்."):
        for model in ("default", "rules"):
            command = [*PADAM, "tag", "--model", model, "-t", sentence]
            wall = min(cost(command).wall for _ in range(5))
            print(f"Cold start, {model}, {sentence} {wall:.2f} s")
    large = written("tenfold.txt", tenfold(text))
    for command in (["tag"], ["tag", "--model", "rules"], ["analyze"]):
        wall, _cpu, megabytes = cost([*PADAM, *command], large)
        print(f"Ten times the text, {' '.join(command)}: {wall:.0f} s, {megabytes:.0f} MB")
    large.unlink()


def main() -> None:
    parts = {part.__name__: part for part in (tag, tamil, translit, phonemize, limits)}
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("parts", nargs="*", help=f"some of: {' '.join(parts)}")
    options = parser.parse_args()
    if set(options.parts) - set(parts):
        parser.error(f"the parts are {', '.join(parts)}")
    WORK.mkdir(parents=True, exist_ok=True)
    text = written("hi.txt", running_text(options.data, "hi"))
    for name in options.parts or parts:
        parts[name](options.data, text)


if __name__ == "__main__":
    main()
