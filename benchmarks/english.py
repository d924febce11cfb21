"""How well and how fast unlisted English words are guessed.

    python benchmarks/english.py [--errors hi|ta] [--dictionary DATA]

It guesses each common word of the table as if it were not listed. The rules were written while
reading the errors on three quarters of those words, so the figure is for the rest.
With --dictionary it also retrains the model without a tenth of its words, and tries it on those.
"""

import re
import sys
import time
import zlib
from argparse import ArgumentParser
from pathlib import Path
from tempfile import TemporaryDirectory

from padam.base.loans import shown
from padam.engine import Archive
from padam.grammar import grammar
from padam.speech.english.guessing import Guesser
from padam_grammars.compiler import write_archive
from padam_grammars.english.words import read_loans
from padam_grammars.trained.pair_ngrams import pair_transducer

# What writers do not agree on: the length of most vowels, nuktas, viramas and like consonants.
_ALIKE = str.maketrans("ईीऊूऑॉऐैँஈீஊூஏேஓோறணன", "इिउुआाएेंஇிஉுஎெஒொரநந", "़्ஃ் ")


def loosely(spelling: str) -> str:
    spelling = re.sub("[नमण]्(?=[क-भश-स])", "ं", shown(spelling))
    return re.sub(r"(.)[्்]\1", r"\1", spelling).translate(_ALIKE)


def is_unseen(word: str, parts: int = 4) -> bool:
    return zlib.crc32(word.encode()) % parts == 0


def guesses(code: str, show_errors: bool) -> None:
    guesser = Guesser(grammar(code))
    rows = [loan for loan in read_loans("common") if re.fullmatch("[a-z]{5,}", loan.english)]
    listed = {loan.english: loan.hindi if code == "hi" else loan.tamil for loan in rows}
    started = time.process_time()
    guessed = {word: shown(guesser.spelling(word)) for word in listed}
    seconds = (time.process_time() - started) / len(listed)
    wrong = {word for word in listed if loosely(guessed[word]) != loosely(listed[word])}
    if show_errors:
        for word in sorted(word for word in wrong if not is_unseen(word)):
            print(word, listed[word], guessed[word])
    unseen = {word for word in listed if is_unseen(word)}
    share = 100 * len(unseen - wrong) / len(unseen)
    print(f"{code}: {share:.1f}% of {len(unseen)} as listed; {1000 * seconds:.2f} ms a word")


def held_out(data: Path) -> None:
    sys.path.append(str(Path(__file__).parents[1] / "build"))
    from english_sounds import examples, read_dictionary, train

    words = examples(read_dictionary(data / "en" / "cmudict.dict"))
    model = train([word for word in words if not is_unseen(word.source, 10)])
    machine = pair_transducer(model, lambda pair: "".join(f"{one} " for one in pair.target))
    with TemporaryDirectory() as folder:
        write_archive(path := Path(folder) / "model.far", {"sounds": machine})
        best = Archive(path)["sounds"].best
        tried = [word for word in words if is_unseen(word.source, 10)]
        right = sum(
            re.findall("[A-Z]+", best(word.source) or "")
            == [one.strip("01") for one in word.target]
            for word in tried
        )
    print(f"sounds: {100 * right / len(tried):.1f}% of {len(tried)} unseen words, stress aside")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--errors", choices=("hi", "ta"), help="list this language's errors")
    parser.add_argument("--dictionary", type=Path, metavar="DATA", help="holds en/cmudict.dict")
    options = parser.parse_args()
    for code in ("hi", "ta"):
        guesses(code, code == options.errors)
    if options.dictionary:
        held_out(options.dictionary)


if __name__ == "__main__":
    main()
