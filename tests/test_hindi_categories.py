"""The names by which the Hindi grammars describe words, and the errors for a wrong one."""

import re
from pathlib import Path

import pytest

from padam.base.errors import PadamError
from padam.grammar import grammar
from padam.morphology.analysis import Analyser
from padam.tagging.lattice import Entries

pynini = pytest.importorskip("pynini")

from padam_grammars.groups import Words  # noqa: E402
from padam_grammars.hindi.tagging import (  # noqa: E402
    categories,
    constraints,
    noun_groups,
    tagsets,
    verb_groups,
)
from padam_grammars.hindi.tagging.slots import Slots  # noqa: E402
from padam_grammars.hindi.tagging.tokens import cores, marked_tokens  # noqa: E402
from padam_grammars.strings import any_of  # noqa: E402


@pytest.fixture(scope="module")
def tokens():
    return categories.token_categories()


def test_each_category_holds_its_example(tokens):
    entries = Entries(Analyser(grammar("hi")))
    wrong = [
        (name, example)
        for name, (_, example, _, _) in tokens.definitions.items()
        if example
        and not any(tokens.fits(text.strip(), name) for text in entries.make(example).slot.texts)
    ]
    assert wrong == []


@pytest.mark.parametrize(
    ("description", "expected"),
    [
        ("oblique pronoun", "nro"),
        ("title, initial", "ni nt"),
        ("masculine/genderless direct name", "nemd nexd"),
        ("non-a-form possessive", "jpe jpi"),
        ("numeral", "jkcx jksx"),
        ("non-numeral non-amount i-form quantifier, stem करना", "jkfi jkoi jkti jkui vks"),
    ],
)
def test_a_description_narrows_lists_and_excludes(description, expected):
    assert categories.core_categories()(description) == expected.split()


def test_an_acceptor_takes_the_tokens_that_fit(tokens):
    every = any_of(tokens.words)
    for description in [*tokens.definitions, "non-time plural/oblique noun, unpaired hyphen"]:
        accepted = pynini.intersect(every, tokens.acceptor(description))
        assert set(accepted.paths().istrings()) == tokens.fitting(description), description


MISTAKES = [
    ("oblique pronuon", "unknown category 'pronuon'; the nearest valid one is 'pronoun'"),
    ("non-pronuon", "unknown category 'pronuon'"),
    ("plural name", "'plural name' matches no token"),
    # A part that fits does not excuse one that does not.
    ("verb, plural name", "'plural name' matches no token"),
    ("masculine/plural name", "'plural name' matches no token"),
    ("verb,", "a description has an empty part"),
]


@pytest.mark.parametrize(
    ("description", "message"),
    [*MISTAKES, ("non-animate noun", "'animate' matches no token that this grammar reads")],
)
def test_a_mistake_in_a_grammar_is_named(description, message):
    with pytest.raises(PadamError, match=re.escape(message)):
        Slots(Words(cores()), "NG")(description, "head")


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ('"oblique pro-form"', '"oblique pro-from"', "unknown category 'pro-from'"),
        ('"direct pro-form"', '"plural pro-form"', "'plural pro-form' matches no token"),
        ('"fused-pronoun"', '"fused-pronoun,"', "a description has an empty part"),
        ('"bare-noun"', '"animate bare-noun"', "'animate' matches no token that this grammar"),
        # These reach a description through a list, a table and another rule.
        ('"colour"', '"color"', "unknown category 'color'; the nearest valid one is 'colour'"),
        (': "masculine singular"', ': "masculine singlar"', "unknown category 'singlar'"),
        ('word, "fraction"', 'word, "fracton"', "unknown category 'fracton'"),
    ],
)
def test_a_mistake_in_a_grammar_has_its_file_and_line(tmp_path, right, wrong, message):
    before, found, after = Path(noun_groups.__file__).read_text(encoding="utf-8").partition(right)
    assert found
    source, module = before + wrong + after, tmp_path / "noun_groups.py"
    module.write_text(source, encoding="utf-8")
    names = {"__name__": noun_groups.__name__, "__package__": noun_groups.__package__}
    exec(compile(source, module, "exec"), names)
    with pytest.raises(PadamError) as error:
        names["noun_group"](Words(cores()), whole=True)
    line = before.count("\n") + 1
    assert str(error.value).startswith(f"{module}:{line}: {message}")


def context(table):
    words = [f"{token}/O/" for token in marked_tokens()]
    return constraints.context(
        categories.Categories(words, categories.token_categories().definitions), table
    )


def definitions(table):
    return categories.Categories(marked_tokens(), categories.read_definitions(table)).checked()


def error_of(read, rows, tmp_path):
    """What is said of the last of these rows, after its file and line."""
    table = tmp_path / "table.tsv"
    table.write_text(f"# A comment.\n{rows}\n", encoding="utf-8")
    with pytest.raises(PadamError) as error:
        read(table)
    place, _, cause = str(error.value).partition(": ")
    assert place == f"{table}:{len(rows.splitlines()) + 1}"
    return cause


@pytest.mark.parametrize(("description", "message"), MISTAKES)
@pytest.mark.parametrize(
    ("read", "row"),
    [
        (context, "{}\tverb, edge\t1"),
        (context, "edge\t{}\t1"),
        (constraints.follow, "n\t{}\t1"),
        (constraints.qual, "{}\tnoun"),
        (constraints.qual, "adjective\t{}"),
        (verb_groups.markers, "1\tvector\t{}\tstem\t\t0"),
        (verb_groups.markers, "1\tvector\tजाना\t{}\t\t0"),
    ],
)
def test_a_mistake_in_a_table_has_its_file_and_line(tmp_path, read, row, description, message):
    assert error_of(read, row.format(description), tmp_path).startswith(message)


@pytest.mark.parametrize(
    ("read", "rows", "message"),
    [
        (definitions, "verb\tखा\tv* w*", "the pattern 'w*' of 'verb' matches no token"),
        (definitions, "verb\tखा\tv*\nverb\tखा\tv*", "'verb' is already defined on line 2"),
        (definitions, "verb\tखा\tv*\nloop\tखा\t= loop", "unknown category 'loop'"),
        (definitions, "verb\tखा\tv*\nnone\tखा\t= verb non-verb", "'verb non-verb' matches no"),
        (verb_groups.markers, "1\tvector\tजाना\tstem\tvectro\t0", "unknown role 'vectro'"),
        (verb_groups.markers, "1\tvector\tजाना\tstem\t\tlow", "'low' is not a number"),
        (context, "verb\tnoun\t1,5", "'1,5' is not a number"),
        (constraints.follow, "n\tnoun\tyes", "'yes' is not a number"),
        (constraints.follow, "n\tnoun\t1 1\nv\tverb\t1", "expected a number for each of 2 rows"),
        (tagsets.tags, "NOUN\t*\ttitel\t*\t=\tNN\t=", "'titel' matches no analysis"),
        (tagsets.tagset_hindi, "NUON\t*\t*\t*\tsG", "'NUON' matches no analysis"),
    ],
)
def test_other_mistakes_in_tables(tmp_path, read, rows, message):
    assert error_of(read, rows, tmp_path).startswith(message)


def test_a_label_that_no_grammar_writes_is_an_error():
    with pytest.raises(PadamError, match=r"labels\.tsv:\d+: .* 'starts-verb-group' matches no"):
        categories.labelled_categories(f"{token}/B-NG/head" for token in cores())
