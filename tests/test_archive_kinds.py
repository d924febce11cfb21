"""Each kind of archive that Pynini writes gives Pynini's answers, or a clear refusal."""

import gzip

import pynini
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import padam
from archives import answer, pairs, rule, table, write
from seeded import seeded

TEXT = ["byte", "utf8"]
WORDS = table("the", "cat", "cats", "बिल्ली", "+pl")


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    def load(*machines, **options):
        path = tmp_path_factory.mktemp("kinds") / "x.far"
        write(path, **{str(i): machine for i, machine in enumerate(machines)})
        return padam.Cascade(padam.Archive(path, **options).values())

    return load


@pytest.mark.parametrize("token_type", TEXT)
@pytest.mark.parametrize("alphabet", ["café ¿ñú©", range(1, 256)], ids=["letters", "all"])
@pytest.mark.parametrize(("old", "new"), [("é", "e"), ("e", "é"), ("©", "c"), ("ñ", "é")])
def test_labels_below_256(loaded, token_type, alphabet, old, new):
    machine = rule(old, new, token_type, alphabet)
    found = loaded(machine)
    for text in ("café", "cafe", "© ñ é", ""):
        assert found.best(text) == answer(text, machine, token_type)


@pytest.mark.parametrize("read", TEXT)
@pytest.mark.parametrize("written", TEXT)
@pytest.mark.parametrize(("old", "new"), [("घर", "வீடு"), ("é", "ü"), ("é", "घ"), ("🙂", "ñ")])
def test_each_side_has_its_own_kind(loaded, read, written, old, new):
    machine = pairs([(old, new)], read, written)
    assert loaded(machine).best(old) == answer(old, machine, read, written) == new
    assert loaded(machine).best(new) is None


LETTERS = st.text("ab é©ñßÿघरி🙂", min_size=1, max_size=4)


def passes_for_bytes(texts, token_type):
    """Whether the labels are code points that are also UTF-8, as those of Ã© are."""
    text = " ".join(texts)
    try:
        return token_type == "utf8" and text.encode("latin-1").decode() != text
    except UnicodeError:
        return False


@seeded(150)
@given(st.dictionaries(LETTERS, LETTERS, min_size=1, max_size=4), *[st.sampled_from(TEXT)] * 2)
def test_any_table_is_right_or_asks_for_the_token_type(loaded, rows, read, written):
    machine = pairs(rows.items(), read, written)
    assert {
        text: loaded(machine, token_type=read, output_token_type=written).best(text)
        for text in rows
    } == rows
    assume(not passes_for_bytes(rows, read) and not passes_for_bytes(rows.values(), written))
    try:
        found = {text: loaded(machine).best(text) for text in rows}
    except padam.PadamError as error:
        found = str(error)
    assert found == rows or "--token-type" in found


@seeded(100)
@given(LETTERS, LETTERS, LETTERS, st.sampled_from(TEXT))
def test_any_rule_is_right_or_asks_for_the_token_type(loaded, old, new, other, token_type):
    machine, text = rule(old, new, token_type, other), other + old + new
    expected = answer(text, machine, token_type)
    assert loaded(machine, token_type=token_type).best(text) == expected
    try:
        found = loaded(machine).best(text)
    except padam.PadamError as error:
        found = str(error)
    assert found == expected or "--token-type" in found


def test_the_command_rewrites_cafe_or_asks(run, tmp_path):
    """As bytes, é and two © would be the one character 驩."""
    plain, both = (rule("é", "e", "utf8", letters) for letters in ("café", "café©"))
    path = write(tmp_path / "x.far", plain=plain, both=both)
    assert run("apply", path, "plain", "-t", "café") == (0, "cafe\n", "")
    assert run("apply", path, "both", "-t", "café", "--token-type", "utf8") == (0, "cafe\n", "")
    status, out, error = run("apply", path, "both", "-t", "café")
    assert (status, out) == (1, "")
    assert error.startswith(f"padam: {path}: member 'both': its input labels may be bytes")


def test_a_rule_that_would_split_a_character_is_not_taken_for_bytes(loaded):
    assert loaded(rule("é»", "e", "byte", range(1, 256))).best("café»") == "cafe"
    assert loaded(rule("त", "t", "byte", range(1, 256))).best("तक") == "tक"
    with pytest.raises(padam.PadamError, match="--token-type"):
        loaded(rule("é»", "e", "utf8", range(1, 256))).best("café»")


def test_code_points_that_are_also_utf8_bytes_need_the_token_type(loaded):
    repair = pairs([("Ã©", "e")], "utf8")  # The same labels as é to e in bytes.
    assert loaded(repair).best("é") == "e"
    assert loaded(repair, token_type="utf8").best("Ã©") == answer("Ã©", repair, "utf8") == "e"


@pytest.mark.parametrize(
    ("read", "written"), [(WORDS, WORDS), (WORDS, "byte"), ("byte", WORDS), ("utf8", WORDS)]
)
def test_symbol_tables(loaded, read, written):
    machine = pairs([("the cats", "बिल्ली +pl"), ("बिल्ली", "cat")], read, written)
    for text in ("the cats", "बिल्ली", "cat"):
        assert loaded(machine).best(text) == answer(text, machine, read, written)
    assert loaded(machine).best("the dogs") is None


def test_a_table_of_letters_counted_from_one_is_symbols(loaded):
    letters = table(*"abc")
    machine = pairs([("a b", "c a")], letters)
    assert loaded(machine).best("a b") == answer("a b", machine, letters) == "c a"


def test_a_table_that_only_names_the_characters_leaves_them_text(loaded):
    names = table()
    for letter in "abc":
        names.add_symbol(letter, ord(letter))
    machine = pairs([("ab", "ca")]).set_input_symbols(names).set_output_symbols(names)
    assert loaded(machine).best("ab") == "ca"
    assert loaded(machine, token_type="symbols").best("a b") == answer("a b", machine, names)


def test_a_lost_symbol_table_is_refused(loaded):
    machine = pairs([("cats", "cat +pl")], WORDS).set_output_symbols(None)
    with pytest.raises(padam.PadamError, match=r"output labels .* --token-type symbols"):
        loaded(machine).best("cats")
    assert loaded(machine, token_type="symbols").best("cats") == "cat +pl"
    with pytest.raises(padam.PadamError, match="symbol table that it lacks"):
        loaded(machine.set_input_symbols(None)).best("cats")


@pytest.mark.parametrize(
    ("token_type", "message"),
    [("byte", "2328 is not a byte"), ("symbols", "no symbol table")],
)
def test_a_token_type_that_cannot_be_true_is_refused(loaded, token_type, message):
    with pytest.raises(padam.PadamError, match=message):
        loaded(pairs([("घ", "a")], "utf8"), token_type=token_type).best("घ")


@pytest.mark.parametrize("token_type", TEXT)
def test_generated_symbols_without_names_are_numbers_that_pynini_reads(loaded, token_type):
    machine = pairs([("घरों", "घर[+pl]")], token_type)
    with pytest.warns(padam.PadamWarning, match="by number"):
        analysis = loaded(machine).best("घरों")
    assert analysis == f"घर[{pynini.generated_symbols().find('+pl')}]"
    assert answer(analysis, pynini.invert(machine), token_type) == "घरों"
    assert loaded(pynini.invert(machine)).best(analysis) == "घरों"
    assert loaded(machine, pynini.invert(machine)).best("घरों") == "घरों"
    with pytest.raises(padam.PadamError, match="lacks the names of its generated symbols"):
        loaded(pynini.invert(machine)).best("घर[+pl]")


@pytest.mark.parametrize("token_type", TEXT)
@pytest.mark.parametrize("way", ["attached", "as in Thrax"])
def test_generated_symbols_with_names(tmp_path, token_type, way):
    machine = pairs([("घरों", "घर[+pl][+obl]")], token_type)
    names = pynini.generated_symbols().copy()
    members = {"*StringFstSymbolTable": pynini.Fst().set_input_symbols(names)}
    if way == "attached":
        machine, members = machine.set_output_symbols(names), {}
    archive = padam.Archive(
        write(tmp_path / "x.far", up=machine, down=pynini.invert(machine), **members)
    )
    assert archive["up"].paths("घरों") == [("घर[+pl][+obl]", 0)]
    assert archive["down"].best("घर[+pl][+obl]") == archive["down"].best("घर[+pl +obl]") == "घरों"
    assert archive["down"].best("घर[+sg]") is None


@pytest.mark.parametrize("written", [*TEXT, WORDS, table("+pl", "बिल्ली")])
@pytest.mark.parametrize("read", [*TEXT, WORDS])
def test_a_cascade_joins_any_kinds_through_their_text(loaded, written, read):
    first = pairs([("cats", "बिल्ली +pl", "1"), ("cats", "बिल्ली", "0.5")], "byte", written)
    second = pairs([("बिल्ली +pl", "पूनै", "0.25"), ("बिल्ली", "é", "2")], read, "utf8")
    assert loaded(first, second).paths("cats") == [("पूनै", 1.25), ("é", 2.5)]


@pytest.mark.parametrize("far_type", ["sttable", "stlist", "fst"])
@pytest.mark.parametrize("fst_type", ["vector", "const"])
def test_layouts(tmp_path, far_type, fst_type):
    machine = pairs([("cats", "é")], WORDS, "utf8")
    archive = padam.Archive(write(tmp_path / "x", far_type, fst_type, x=machine))
    assert list(archive) == ["x"]
    assert archive["x"].best("cats") == answer("cats", machine, WORDS, "utf8")


@pytest.mark.parametrize("far_type", ["sttable", "stlist", "fst"])
@pytest.mark.parametrize(
    ("arc_type", "fst_type", "named"),
    [
        ("log", "vector", "'log' arcs"),
        ("log64", "const", "'log64' arcs"),
        ("standard", "compact_string", "'compact_string' FST"),
        ("standard", "compact_acceptor", "'compact_acceptor' FST"),
    ],
)
def test_kinds_that_do_not_run_are_named(run, tmp_path, far_type, arc_type, fst_type, named):
    members = dict.fromkeys("x" if far_type == "fst" else "wx", pynini.accep("ab", None, arc_type))
    path = write(tmp_path / "x", far_type, fst_type, **members)
    status, out, error = run("apply", path, "x", "-t", "ab")
    assert (status, out, error.count("\n")) == (1, "", 1)
    assert named in error
    assert "damaged" not in error
    lines = [line.split("\t") for line in run("inspect", path)[1].splitlines()]
    assert [line[:3] for line in lines] == [[key, "3", "2"] for key in members]
    assert named in lines[0][3]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (gzip.compress, "compressed with gzip"),
        (lambda _: b"0\t1\t97\t98\n1\n", "fstcompile"),
        (lambda _: b"", "it is empty"),
        (lambda data: data[:-9], "damaged archive"),
    ],
)
def test_other_files_are_named(tmp_path, change, message):
    path = write(tmp_path / "x.far", key=pynini.accep("a"))
    path.write_bytes(change(path.read_bytes()))
    with pytest.raises(padam.PadamError, match=message):
        padam.Archive(path)
