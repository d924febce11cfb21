"""What the benchmarks of the two analysers share."""

import time
from collections.abc import Sequence

from padam.morphology.analysis import Analyser

LEAST_LOOKUPS = 20_000


def percent(hits: Sequence[bool]) -> str:
    return f"{100 * sum(hits) / len(hits):.1f}% of {len(hits)}"


def report_lookups(analyser: Analyser, words: Sequence[str]) -> None:
    """Prints the CPU time that the analyser's two members take for a word."""
    spelled = list(map(analyser.spell, words)) * (LEAST_LOOKUPS // len(words) + 1)
    for key in ("parse", "guess"):
        machine = analyser.grammar[key]
        started = time.process_time()
        most = max(len(machine.paths(form)) for form in spelled)
        seconds = (time.process_time() - started) / len(spelled)
        print(f"  {key}: {seconds * 1e6:.0f} µs a word, uncached; at most {most} analyses")
