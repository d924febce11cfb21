"""What the compiler refuses in a part's members."""

import re

import pynini
import pytest

from padam import PadamError
from padam.base.contract import PARTS, part_of
from padam.grammar import grammar, languages
from padam_grammars.checks import check_part
from padam_grammars.strings import any_text, literal, mapping
from padam_grammars.text import text_members
from toy_language import FILES, PAGE

CASCADES = [("chunks", "groups"), ("constraints", "same"), ("phrases", "same")]
SCOPE = [("signs", ""), ("cue", "2")]
FAULTS = [
    ("text", "about", mapping([("name", "M")]), "'about' does not accept 'script'"),
    ("text", "about", any_text(), "'about' must be a finite table"),
    ("text", "one_word", None, "the member 'one_word' is missing"),
    ("text", "one_word", "घर", "'one_word' is a str, not a transducer"),
    ("text", "abbreviation", mapping([("डॉ", "yes")]), "'abbreviation' writes 'yes', where"),
    ("morphology", "guess", None, "the member 'guess' is missing"),
    ("morphology", "parse", mapping([("घर", "घर\tNOUN")]), r"'parse' writes 'घर\tNOUN', where 5"),
    ("morphology", "spell", pynini.accep("घ", token_type="utf8"), "'spell' has the label 2328"),
    ("morphology", "spell", literal("a", -1), "'spell' has the negative weight -1"),
    ("morphology", "spell", literal("a", -2) + literal("b"), "'spell' has the negative weight -2"),
    ("morphology", "spell", pynini.accep("a", arc_type="log"), "'spell' has 'log' arcs"),
    ("morphology", "normalize", literal("घर"), "'normalize' does not accept ''"),
    ("morphology", "inflect", pynini.Fst(), "'inflect' needs the member 'inflect_guess'"),
    ("morphology", "ending", pynini.Fst(), "key 'ending'; the nearest valid one is 'endings'"),
    ("tagging", "cascade", mapping(CASCADES[:2]), "'cascade' does not accept 'phrases'"),
    ("tagging", "groups", None, "'cascade' names an unknown member 'groups'"),
    ("verbalize", "tts_01_cardinal", None, "the member 'tts_*' is missing"),
    ("verbalize", "tts_02_year", any_text(), "but differs in 'tts_02_year'"),
    ("verbalize", "cues", mapping([("tts_01_cardinal", "(")]), "'cues' holds '(', which is no"),
    ("verbalize", "scope", mapping([*SCOPE, ("reach", "far")]), "'scope' gives the reach 'far'"),
]


def toy(part, folder):
    module = {"__file__": str(folder / f"{part}.py")}
    exec(FILES[f"{part}.py"], module)
    return module["members"]()


@pytest.mark.parametrize(("part", "key", "member", "message"), FAULTS)
def test_a_fault_is_named_with_its_language_part_and_key(tmp_path, part, key, member, message):
    members = toy(part, tmp_path) | {key: member}
    if member is None:
        del members[key]
    with pytest.raises(PadamError, match=f"^mr/{part}: .*{re.escape(message)}"):
        check_part("mr", part, members, "deva", PARTS)


def test_a_stage_may_not_hide_a_member_of_another_part(tmp_path):
    stage = {"parse": any_text(), "cascade": mapping([*CASCADES, ("features", "parse")])}
    with pytest.raises(PadamError, match="the key 'parse' belongs to the part 'morphology'"):
        check_part("mr", "tagging", toy("tagging", tmp_path) | stage, "deva", PARTS)


def test_a_fault_in_a_table_has_its_line(tmp_path):
    (tmp_path / "unshown.tsv").write_text("Polite\tusual\tInfm\n")
    with pytest.raises(PadamError, match=r"unshown\.tsv:1: expected 'unmarked'"):
        text_members(tmp_path)


@pytest.mark.parametrize("part", ["text", "morphology", "tagging", "verbalize", "english"])
def test_the_page_lists_the_contracts_keys(part):
    table = PAGE.split(f"### `{part}`")[1].split("| Key |")[1].split("\n\n")[0]
    cells = [row.split("|")[1] for row in table.splitlines()[2:]]
    listed = {
        key.replace("NAME", "*"): "(optional)" not in cell
        for cell in cells
        for key in re.findall(r"`(\w+)`", cell)
    }
    assert listed == {member.key: member.required for member in PARTS[part]}


@pytest.mark.parametrize("code", languages())
def test_each_key_is_traced_to_the_part_that_holds_it(code):
    for part in grammar(code).parts:
        homes = {part_of(key) for key in grammar(code)._open(part)}
        assert homes == ({part, None} if part == "tagging" else {part})
