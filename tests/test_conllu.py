"""What `tag` keeps of its input: trees, comments, blank lines, files and paragraphs."""

import io
import json
import subprocess
import sys

import pytest

import padam

RULES = padam.load(model="rules")
TREE = """# newdoc id = d
# sent_id = s1
# text = அவனும் வந்தான்.
# note = kept
0.1\tஅது\tஅது\tPRON\t_\t_\t_\t_\t3:obj\t_
1-2\tஅவனும்\t_\t_\t_\tTypo=Yes\t_\t_\t_\tTranslit=avanum
1\tஅவன்\tx\tX\tx\t_\t3\tnsubj\t3:nsubj\tGloss=he|Group=B-XG|Z=1
2\tஉம்\tx\tX\tx\t_\t1\tadvmod\t1:advmod\t_
2.1\tவந்து\tவா\tVERB\t_\t_\t_\t_\t3:conj\tCopyOf=3
3\tவந்தான்\tx\tX\tx\t_\t0\troot\t0:root\tSpaceAfter=No
4\t.\tx\tX\tx\t_\t3\tpunct\t3:punct\tGroup=I-XG|SpacesAfter=\\n
4.1\tஆம்\t_\t_\t_\t_\t_\t_\t3:dep\t_

"""
WORD = "1\tघर" + "\t_" * 8 + "\n\n"
PARALLEL = "\nघर आया।\n \n\nवह गया। फिर आया।\n\n"


@pytest.fixture
def tag(run):
    def tag(text, *options):
        status, out, errors = run("tag", "--model", "rules", *options, "-t", text)
        assert (status, errors) == (0, "")
        return out

    return tag


def test_only_padams_own_columns_change(tag):
    out = tag(TREE, "--input", "conllu")
    pairs = list(zip(TREE.splitlines(), out.splitlines(), strict=True))
    words = [(a.split("\t"), b.split("\t")) for a, b in pairs if a.partition("\t")[0].isdigit()]
    assert all(a == b for a, b in pairs if not a.partition("\t")[0].isdigit())
    assert all(a[:2] + a[6:9] == b[:2] + b[6:9] for a, b in words)
    assert [(row[3], row[9]) for _, row in words] == [
        ("PRON", "Gloss=he|Group=B-NG|Z=1"),
        ("PART", "Group=I-NG"),
        ("VERB", "Group=B-VG|SpaceAfter=No"),
        ("PUNCT", "SpacesAfter=\\n"),
    ]
    assert RULES.tag_conllu(TREE)[0].to_conllu() == out == tag(out, "--input", "conllu")


@pytest.mark.parametrize("comment", ["#sent_id=s2", "#  sent_id =s2", "# sent_id s2"])
def test_an_id_is_known_however_it_is_spaced(tag, comment):
    assert tag(f"{comment}\n{WORD}", "--input", "conllu").count("sent_id") == 1


def test_another_comment_is_no_id(tag):
    out = tag(f"# newpar\n# sent_id_old = 7\n{WORD}", "--input", "conllu")
    assert out.startswith("# newpar\n# sent_id = 1\n# sent_id_old = 7\n")


def test_explaining_again_replaces_the_explanations(tag):
    options = ("--input", "conllu", "--explain", "--survivors", "3")
    once = tag(f"#     indented\n{TREE}", *options)
    assert "# explain 1" in once and "# survivor" in once and "indented" in once
    assert tag(once, *options) == once


def test_joined_files_may_each_have_a_byte_order_mark(tag):
    joined = f"\ufeff{TREE}\ufeff{TREE}\ufeff{WORD}"
    assert tag(joined, "--input", "conllu") == tag(TREE + TREE + WORD, "--input", "conllu")


def test_comments_after_the_last_sentence_are_not_dropped_in_silence():
    with pytest.warns(padam.PadamWarning, match="belong to no sentence"):
        RULES.tag_conllu(f"{WORD}# the end\n")


@pytest.mark.parametrize("jobs", [1, 2])
def test_files_and_paragraphs_are_marked_on_request(run, tmp_path, monkeypatch, jobs):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a b").write_text("\n\nघर। बाग़।\nनदी।\n \n\nपेड़।\n", encoding="utf-8")
    (tmp_path / "c").write_text("फूल।", encoding="utf-8")
    out = run("tag", "--model", "rules", "--boundaries", "--jobs", jobs, "a b", "c")[1]
    assert [line for line in out.splitlines() if line.startswith(("# new", "# sent"))] == [
        *("# newdoc id = a_b", "# newpar", "# sent_id = 1", "# sent_id = 2", "# sent_id = 3"),
        *("# newpar", "# sent_id = 4"),
        *("# newdoc id = c", "# newpar", "# sent_id = 5"),
    ]
    validate = [sys.executable, "-m", "udtools.cli", "--lang", "ud", "--level", "1"]
    assert "PASSED" in subprocess.run(validate, input=out, capture_output=True, text=True).stderr


def test_paragraphs_are_found_however_the_text_arrives():
    text = "घर।\n\nबाग़।\n \n\n\t\nनदी।\nपेड़।\n  \n  फूल। फल।\n\n"

    class Trickle(io.BytesIO):
        def read1(self, _):
            return self.read(1)

    whole, trickled = io.StringIO(), io.StringIO()
    RULES.write_tags(io.StringIO(text), whole, boundaries=True)
    RULES.write_tags(Trickle(text.encode()), trickled, boundaries=True)
    assert trickled.getvalue() == whole.getvalue()
    assert whole.getvalue().count("# newpar") == 4


def test_a_document_that_is_marked_is_not_marked_again(tag):
    assert tag(TREE, "--input", "conllu", "--boundaries").count("newdoc") == 1
    assert tag(WORD, "--input", "conllu", "--boundaries").startswith("# newdoc\n# sent_id = 1\n")


@pytest.mark.parametrize("model", ["rules", "default", "open"])
def test_kept_blank_lines_keep_every_format_in_step(run, model):
    def tagged(style, *more):
        options = ("--model", model, "--input", "lines", "--keep-blank", "--format", style)
        return run("tag", *options, *more, "-t", PARALLEL)[1]

    filled = [bool(line.strip()) for line in PARALLEL.splitlines()]
    assert list(map(bool, tagged("groups").splitlines())) == filled
    assert [bool(json.loads(line)["words"]) for line in tagged("json").splitlines()] == filled
    assert ["\t" in block for block in tagged("conllu", "--explain").split("\n\n")[:-1]] == filled
    assert tagged("html").count("<div") == 6
    assert tagged("table").count("word  lemma") == 6
    ssml = run("ssml", "--model", model, "--input", "lines", "--keep-blank", "-t", PARALLEL)[1]
    assert ssml.count("<s ") == 6


def test_kept_blank_lines_survive_a_second_tagging(tag):
    once = tag(PARALLEL, "--input", "lines", "--keep-blank")
    assert tag(once, "--input", "conllu") == once


def test_kept_lines_have_their_offsets_and_are_never_split():
    text = f"  घर \n\n{'वह घर गया ' * 900}"
    sentences = RULES(text, lines=True, keep_blank=True)
    assert [len(sentence.words) for sentence in sentences] == [1, 0, 2700]
    assert all(text[one.start : one.end] == one.text for one in sentences)
    with pytest.raises(padam.PadamError, match="the text:2: a line may have at most 50,000"):
        RULES("घर\n" + "घर " * 20_000 + "\n", lines=True, keep_blank=True)


@pytest.mark.parametrize("options", ["--keep-blank", "--boundaries --format json"])
def test_options_that_would_do_nothing_are_refused(run, options):
    assert run("tag", *options.split(), "-t", "घर")[0] == 2
