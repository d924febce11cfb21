"""Assembles a language's `typed` part from its tables and from the model in models/readable."""

from pathlib import Path

import pynini

from padam.tables.typed import Costs, TypedModel, read_costs, read_line_model, read_model
from padam_grammars.strings import any_of, mapping, replace, union
from padam_grammars.tables import read_cells
from padam_grammars.typed.lines import line_reader
from padam_grammars.typed.machines import class_machine, pair_machine, word_list
from padam_grammars.typed.spellings import alike, spelling_table

MODEL = Path(__file__).parents[3] / "models" / "readable" / "typed"
ENGLISH = MODEL / "english.tsv.gz"


def typed_members(folder: Path, code: str, script: str) -> dict[str, pynini.Fst]:
    model = read_model(MODEL / code)
    return {
        **search_members(folder, model, read_costs(ENGLISH)),
        f"learned_readable_to_{script}": line_reader(*read_line_model(MODEL / code)),
    }


def search_members(folder: Path, model: TypedModel, english: Costs) -> dict[str, pynini.Fst]:
    """Those that padam's own search reads. `folder` has the language's tables."""
    built = {
        "forward": pair_machine(model.forward),
        "backward": pair_machine(model.backward),
        "context": class_machine(model.context),
    }
    phrases = read_cells(Path(__file__).with_name("phrases.tsv"), 2)
    weights = ((name, f"{alone} {among}") for name, (alone, among) in model.weights.items())
    members = {
        **{f"typed_{name}": machine for name, (machine, _) in built.items()},
        "typed_symbols": union(replace(name, " ".join(own)) for name, (_, own) in built.items()),
        "typed_letters": pair_machine(model.letters)[0],
        "typed_words": word_list(model.words),
        "typed_weights": mapping(weights),
        "typed_spellings": spelling_table(folder / "spellings.tsv"),
        "typed_english": word_list(english),
        "typed_short": spelling_table(Path(__file__).with_name("short.tsv")),
        "typed_alike": alike(folder / "alike.tsv"),
        "typed_phrases": any_of(map(" ".join, phrases)),
    }
    if (folder / "suffixes.tsv").exists():
        members["typed_suffixes"] = spelling_table(folder / "suffixes.tsv")
    return members
