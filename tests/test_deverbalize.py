"""Spoken numbers in their written forms, and the words that must stay as they are."""

import pickle
import random
import re
import shutil
import subprocess
from datetime import date, timedelta
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import pytest

import padam
from padam.grammar import grammar
from spoken_texts import CODES, jumbles, require, verbalize

ODD = ["", " ", "  ", "\t", "\n", ",", "।", "-", "{", "}", "|", "{|#5}", "^", "~", "x", "5", "😀"]


@cache
def pipeline(code):
    return padam.load(code, "rules")


def cases(code):
    """What was heard, how it is written, and how with `all`."""
    lines = (Path(__file__).parent / "heard" / f"{code}.txt").read_text("utf-8").splitlines()
    rows = [line.split("~") for line in lines if not line.startswith("# ")]
    return [(*row, row[-1], row[-1])[:3] for row in rows]


def mixtures(code, count):
    """Pieces of the cases and odd signs, in any order."""
    choose, heard = random.Random(17), [row[0].split() for row in cases(code)]

    def piece():
        words = choose.choice(heard)
        start = choose.randrange(len(words))
        odd = choose.choice(ODD) + choose.choice(["", " "]) if choose.random() < 0.2 else ""
        return odd + " ".join(words[start : start + choose.randint(1, 4)])

    texts = (" ".join(piece() for _ in range(choose.randint(1, 4))) for _ in range(count))
    return [text + choose.choice(["", "", "", *ODD]) for text in texts]


def steps(code):
    return sorted(key for key in grammar(code) if re.match(r"asr_\d", key))


@pytest.mark.parametrize("code", CODES)
def test_transcripts(code):
    write = pipeline(code).deverbalize
    assert [(row[0], write(row[0]), write(row[0], all=True)) for row in cases(code)] == cases(code)


def grouped(number):
    return re.sub(r"(?<=\d)(?=(\d\d)*\d{3}$)", ",", str(number))


def written_forms(code, count):
    """Each as it is given to `verbalize`, and as it must come back."""
    choose = random.Random(5)
    months = {"hi": ("जनवरी", "मई", "दिसंबर"), "ta": ("ஜனவரி", "மே", "டிசம்பர்")}[code]
    people, oclock = {"hi": ("लोग", "बजे"), "ta": ("பேர்", "மணிக்கு")}[code]
    for _ in range(count):
        figures = choose.choices("0000123456789", k=choose.randint(0, 12))
        amount = grouped(choose.choice("123456789") + "".join(figures))
        yield f"{amount} {people}"
        yield f"₹{amount}"
        yield f"${amount}.{choose.randint(1, 99):02}"
        yield f"{choose.randrange(1000)}.{choose.randrange(1000)}%"
        day = date(1900, 1, 1) + timedelta(choose.randrange(60_000))
        yield f"{day.day} {choose.choice(months)} {day.year}"
        yield f"{choose.randrange(24)}:{choose.randint(1, 59):02}"
        yield f"{choose.randint(1, 12)} {oclock}"
        yield f"{choose.randint(6 * 10**9, 10**10 - 1)}"


@pytest.mark.parametrize("code", CODES)
def test_numbers_dates_times_and_sums_come_back(code):
    write = pipeline(code).deverbalize
    pairs = ((text, write(verbalize(text, code), all=True)) for text in written_forms(code, 250))
    assert [(text, back) for text, back in pairs if back != text] == []


@pytest.mark.parametrize("code", CODES)
def test_every_number_up_to_two_thousand_comes_back(code):
    write = pipeline(code).deverbalize
    back = [write(verbalize(str(number), code), all=True) for number in range(2001)]
    assert [text.replace(",", "") for text in back] == list(map(str, range(2001)))


def test_native_digits_are_only_for_what_was_spoken():
    write = pipeline(None).deverbalize
    assert write("B12 के बारह हज़ार पाँच सौ रुपए", native_digits=True) == "B12 के ₹१२,५००"
    assert write("பத்தரை மணிக்கு 5 பேர்", native_digits=True) == "௧௦:௩௦ மணிக்கு 5 பேர்"


@pytest.mark.parametrize(
    "text",
    [
        "",
        "  घर\t में \r\n\n{कोई} [नहीं] |#5} {|#5} \\ ~ ^ ",
        "\u095bरा \u091c\u093cरा ப\u0bc6\u0bbeன் 12 ௧௨ \0 \ud800 😀",
        "सौ सौ लाख हज़ार साढ़े",
        "நூற்று ஆயிரத்து",
        "दो दशमलव तीन दशमलव चार",
        "बीस तीस " * 5000,
        "एक " * 10_000,
    ],
    ids=range(8),
)
def test_what_is_no_number_comes_back_byte_for_byte(text):
    for code in (None, *CODES):
        assert pipeline(code).deverbalize(text) == text


def test_spaces_and_lines_are_kept_around_a_number():
    assert pipeline("hi").deverbalize(" बीस  रुपए\tबीस\nहज़ार\0तीस\r\n") == " ₹20\t20\nहज़ार\00030\r\n"


def test_bad_arguments():
    with pytest.raises(TypeError, match="bytes"):
        pipeline("hi").deverbalize(b"x")


def test_a_pickled_pipeline_writes_the_same():
    assert pickle.loads(pickle.dumps(pipeline("ta"))).deverbalize("ஐநூறு ரூபாய்") == "₹500"


def test_the_command(run):
    text = "पाँच करोड़ रुपए\n\nமூன்று பேர், बीस लोग\ntwenty five"
    assert run("deverbalize", "-t", text) == (0, "₹5 करोड़\n\nமூன்று பேர், 20 लोग\n25\n", "")
    assert run("deverbalize", "--all", "-t", text)[1] == "₹5,00,00,000\n\n3 பேர், 20 लोग\n25\n"
    assert run("deverbalize", "--lang", "ta", "--native-digits", "-t", "ten बीस")[1] == "௧௦ बीस\n"


@pytest.mark.parametrize("code", CODES)
def test_each_step_has_one_best_output_and_all_give_what_the_pipeline_gives(code):
    """Two systems may break a tie differently, and the pipeline skips what it thinks it can."""
    for heard in mixtures(code, 600):
        text = heard
        for key in steps(code):
            (text, best), *others = grammar(code)[key].paths(text, 2)
            assert all(weight > best for _, weight in others), (key, heard)
        assert text == pipeline(code).deverbalize(heard), heard


@pytest.mark.parametrize("code", CODES)
def test_each_step_accepts_any_text(code):
    for key in steps(code):
        for text in [*ODD, *mixtures(code, 20), *jumbles(code, 20)]:
            assert grammar(code)[key].best(text) is not None


@pytest.mark.parametrize("code", CODES)
def test_kaldifst_gives_what_the_command_gives(code, run, tmp_path):
    require("kaldifst", find_spec("kaldifst"))
    require("libfst-tools", shutil.which("farextract"))
    import kaldifst

    archive = tmp_path / f"{code}-asr.far"
    assert list(padam.export(tmp_path, "rules", lang=code, keys="asr_*")) == [archive.name]
    assert archive.stat().st_size < 15e6
    subprocess.run(["farextract", archive], cwd=tmp_path, check=True)
    normalizers = [kaldifst.TextNormalizer(str(tmp_path / key)) for key in steps(code)]
    texts = [row[0] for row in cases(code)] + mixtures(code, 150)
    lines = written = "\n".join(texts).split("\n")
    for normalizer in normalizers:
        written = list(map(normalizer.normalize, written))
    printed = run("deverbalize", "--lang", code, "-t", "\n".join(lines))[1]
    assert "\n".join(written).rstrip("\n") == printed.rstrip("\n")


def test_the_manuals_recipe_for_sherpa_onnx(tmp_path, monkeypatch, capsys):
    """The model is a stand-in that gives the same tokens for any sound."""
    require("sherpa-onnx", find_spec("sherpa_onnx") and find_spec("onnx"))
    import numpy as np
    from onnx import TensorProto, helper, numpy_helper, save

    words = ["▁पांच", "▁हजार", "▁दो", "▁सौ", "▁रुपए", "▁दे", "<blk>"]
    scores = np.eye(len(words), dtype="float32")[[*range(6), 2, *[-1] * 200]][None]
    graph = helper.make_graph(
        [helper.make_node("Constant", [], ["logprobs"], value=numpy_helper.from_array(scores))],
        "stand-in",
        [
            helper.make_tensor_value_info("audio_signal", TensorProto.FLOAT, ["N", 80, "T"]),
            helper.make_tensor_value_info("length", TensorProto.INT64, ["N"]),
        ],
        [helper.make_tensor_value_info("logprobs", TensorProto.FLOAT, scores.shape)],
    )
    model = helper.make_model(graph, opset_imports=[helper.make_opsetid("", 13)], ir_version=8)
    facts = {"model_type": "EncDecCTCModelBPE", "normalize_type": "per_feature"}
    helper.set_model_props(model, facts | {"vocab_size": "7", "subsampling_factor": "4"})
    monkeypatch.chdir(tmp_path)
    save(model, "model.onnx")
    Path("tokens.txt").write_text("".join(f"{w} {n}\n" for n, w in enumerate(words)), "utf-8")
    padam.export("archives", lang="hi", keys="asr_*")
    page = (Path(__file__).parents[1] / "docs" / "recognisers.md").read_text("utf-8")
    exec(re.search("```python\n(.*?)```", page, re.DOTALL)[1], {"samples": [0.0] * 16000})
    assert capsys.readouterr().out.strip() == "₹5,200 दे दो"


def test_the_digits_of_nemos_cases(data):
    def figures(text):
        return [int(each) for each in text if each.isdecimal()]

    lines = (data / "hi" / "written-forms.tsv").read_text("utf-8").splitlines()
    rows, write = [line.split("\t") for line in lines], pipeline("hi").deverbalize
    right = [figures(write(heard, all=True)) == figures(written) for _, heard, written in rows]
    assert sum(right) / len(right) >= 0.92


def test_fiction_without_numerals_is_unchanged(data):
    same = []
    for block in (data / "hi" / "hdtb-fiction.conllu").read_text("utf-8").strip().split("\n\n"):
        rows = [line.split("\t") for line in block.splitlines() if not line.startswith("#")]
        if all(row[3] != "NUM" or row[1] == "एक" for row in rows):
            text = " ".join(row[1] for row in rows)
            same.append(pipeline("hi").deverbalize(text) == text)
    assert sum(same) / len(same) >= 0.995
