import itertools
import random
from pathlib import Path

import pytest

from padam.base.errors import PadamError

pynini = pytest.importorskip("pynini")

from padam_grammars.phonology import habits  # noqa: E402
from padam_grammars.phonology.phones import Phones  # noqa: E402

PHONES = "k\tconsonant\t=\t=\tk c\naː\tvowel\t=\t=\ta aa\niː\tvowel\t=\t=\ti ee ∅\n"


@pytest.fixture
def phones(tmp_path):
    (tmp_path / "phones.tsv").write_text(PHONES, encoding="utf-8")
    return Phones(tmp_path)


@pytest.fixture
def learner(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[1] / "build")
    return __import__("spelling_habits")


def spelled(phones, learned, names):
    return pynini.shortestpath(phones(" ".join(names)) @ habits.romanize(phones, learned)).string()


def test_a_habit_is_learned_with_its_context(phones, learner):
    """These writers double the vowel at the start of a word, and nowhere else."""

    def written(word):
        plain = "".join(name[0] for name in word)
        return "a" + plain if word[0] == "aː" else plain

    words = [(word, [written(word)]) for word in itertools.product(phones.rows, repeat=4)]
    learned = learner.learn(words, habits.choices(phones), longest=2, sparsity=0.5)
    assert spelled(phones, learned, ["aː", "k", "aː", "k", "iː", "aː"]) == "aakakia"


def test_a_spelling_outside_the_choices_is_not_aligned(phones, learner):
    assert learner.align(["k", "iː"], "key", habits.choices(phones)) is None


def test_the_best_path_earns_the_most_reward(phones):
    chance, choices = random.Random(3), habits.choices(phones)
    singles = [(name, one) for name in phones.rows for one in choices[name]]
    runs = (tuple(chance.choices(singles, k=chance.randint(1, 3))) for _ in range(60))
    learned = {run: chance.randint(1, 5000) for run in runs}

    def reward(run):
        return sum(learned.get(run[a:b], 0) for a, b in itertools.combinations(range(6), 2))

    for _ in range(30):
        word = chance.choices(list(phones.rows), k=5)
        ways = list(itertools.product(*([(name, one) for one in choices[name]] for name in word)))
        most = max(map(reward, ways))
        best = {"".join(one for _, one in way) for way in ways if reward(way) == most}
        assert spelled(phones, learned, word) in {one.replace("∅", "") for one in best}


@pytest.mark.parametrize("row", ["k aː\tk\t3", "k\tq\t3", "k\tc\t-3"])
def test_a_mistake_in_the_model_names_its_line(phones, tmp_path, monkeypatch, row):
    monkeypatch.setattr(habits, "MODEL", tmp_path)
    (tmp_path / "xx.tsv").write_text(f"k\tc\t3\n{row}\n", encoding="utf-8")
    with pytest.raises(PadamError, match=r"xx\.tsv:2: "):
        habits.read_habits(phones, "xx")
