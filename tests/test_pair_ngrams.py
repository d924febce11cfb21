"""The pair n-gram learner, its table and its transducer, on alphabets that are not English."""

import math
import random

import pytest

from padam.base.errors import PadamError
from padam.engine import Archive
from padam.learners.pair_ngrams import Example, learn
from padam.learners.pair_ngrams.alignment import align
from padam.tables.pair_ngrams import EDGE, Pair, format_model, read_model
from padam_grammars.compiler import write_archive
from padam_grammars.trained.pair_ngrams import pair_transducer

# ц is к before а and с before и, ь is silent, and ш stands for two symbols.
SYLLABLES = {"ца": "का", "ци": "सि", "ма": "मा", "ми": "मि", "тьа": "ता", "ша": "सना", "ти": "ति"}


def words(count, seed):
    chosen = random.Random(seed)
    made = (chosen.choices(list(SYLLABLES), k=chosen.randint(2, 5)) for _ in range(count))
    return [Example("".join(one), "".join(map(SYLLABLES.get, one))) for one in made]


def compiled(model, folder):
    write_archive(folder / "model.far", {"model": pair_transducer(model)})
    return Archive(folder / "model.far")["model"]


@pytest.fixture(scope="module")
def model():
    return learn(words(300, 1), order=3, size=1000)


def test_it_spells_words_that_it_never_saw(model, tmp_path):
    machine, seen = compiled(model, tmp_path), {word.source for word in words(300, 1)}
    fresh = [word for word in words(100, 2) if word.source not in seen]
    assert len(fresh) > 30
    assert [machine.best(word.source) for word in fresh] == [word.target for word in fresh]


def test_it_lists_other_spellings_after_the_best(model, tmp_path):
    (best, least), (second, more) = compiled(model, tmp_path).paths("цами", 2)
    assert (best, second != best, least < more) == ("कामि", True, True)


def test_it_backs_off_for_an_unseen_order_and_rejects_an_unseen_letter(model, tmp_path):
    machine = compiled(model, tmp_path)
    assert machine.best("ммм") == "ममम"
    assert machine.best("мж") is None


def test_a_doubled_letter_gives_its_sound_to_the_first():
    data = [("lal", "LAL"), ("ala", "ALA"), ("alla", "ALA"), ("la", "LA")]
    found = align([(source, tuple(target)) for source, target in data], 2, 1)
    assert found[2] == (Pair("a", ("A",)), Pair("l", ("L",)), Pair("l", ()), Pair("a", ("A",)))


def test_words_that_need_long_or_rare_pairs_are_left_out():
    data = [("a", ("A",)), ("aa", ("A", "A")), ("a", tuple("AAA")), ("b", ("B",))]
    assert [pairs is None for pairs in align(data, 2, 2)] == [False, False, True, True]


@pytest.mark.parametrize("size", [30, 1000])
def test_probabilities_sum_to_one_however_it_is_pruned(size):
    model = learn(words(200, 3), order=4, size=size)
    assert len(model) < size + 10

    def cost(gram):
        if gram in model:
            return model[gram].last
        return ((gram[:-1] in model and model[gram[:-1]].back_off) or 0) + cost(gram[1:])

    pairs = [gram for gram in model if len(gram) == 1]
    histories = [gram for gram, costs in model.items() if costs.back_off is not None]
    assert (EDGE,) in histories
    for history in [(), *histories]:
        assert sum(math.exp(-cost(history + pair)) for pair in pairs) == pytest.approx(1, abs=1e-4)


def test_weight_decides_between_readings(tmp_path):
    for heavy, light in ("XY", "YX"):
        model = learn([Example("a", heavy, 5), Example("a", light)], order=2, size=50)
        assert compiled(model, tmp_path).best("a") == heavy


def test_the_table_keeps_the_model(model, tmp_path):
    (path := tmp_path / "model.tsv").write_text("# a note\n" + format_model(model), "utf-8")
    read = read_model(path)
    assert read.keys() == model.keys()
    assert max(abs(read[gram].last - model[gram].last) for gram in model) <= 0.051


@pytest.mark.parametrize(
    ("table", "fault"),
    [
        ("1\t\t\t5\n1\ta\tA\tmuch\n", ":2: expected a length"),
        ("1\t\t\t5\n2\ta\tA\t3\n", ":2: no row above"),
        ("1\ta\tA\t3\n", "a word's end"),
    ],
)
def test_a_fault_in_the_table_is_named(table, fault, tmp_path):
    (path := tmp_path / "model.tsv").write_text(table)
    with pytest.raises(PadamError, match=fault):
        read_model(path)


@pytest.mark.parametrize(
    ("examples", "order", "fault"),
    [
        ([], 2, "none of the examples"),
        ([Example("a", "ABC")], 2, "none of the examples"),
        ([Example("a b", "AB")], 2, "has a space"),
        ([Example("a", "A", 0)], 2, "weight below 1"),
        ([Example("a", "A")], 0, "at least 1"),
    ],
)
def test_bad_examples_are_refused(examples, order, fault):
    with pytest.raises(PadamError, match=fault):
        learn(examples, order=order, size=10)
