"""A user's own table and transducers, in padam and in the archive that it exports."""

import json
import pickle
import xml.etree.ElementTree as ElementTree

import kaldifst
import pynini
import pytest
from hypothesis import given
from hypothesis import strategies as st

import padam
from padam.exporting import readings
from padam.speech.changes import Change, applied, composed
from padam.speech.own.matching import Matcher
from padam.speech.own.table import by_spelling, read_readings
from padam_grammars.compiler import write_archive
from seeded import seeded

TABLE = """Our readings
Written,Spoken,Phonemes,Notes
Acme,ऐक्मी,/ækmiː/,our name
Acme,அக்மி,,
Acme Pay,ऐक्मी भुगतान
sqft,वर्ग फ़ुट
उ.प्र.,उत्तर प्रदेश
IT,आई टी
139,1 3 9
टोकन {digits},टोकन {digits}
{number}BHK,{number} कमरे
C++,सी प्लस प्लस
[x] <b>,ख़ास &
ज़ेन,,zɛn
"""
CASES = [
    ("Acme, ACME या acme", "ऐक्मी, ऐक्मी या ऐक्मी"),
    ("Acme Pay से", "ऐक्मी भुगतान से"),
    ("यह Acmes नहीं", "यह Acmes नहीं"),
    ("1200sqft या 2 sqft का", "एक हज़ार दो सौ वर्ग फ़ुट या दो वर्ग फ़ुट का"),
    ("उ.प्र.सरकार", "उत्तर प्रदेश सरकार"),
    ("IT है, it नहीं", "आई टी है, it नहीं"),
    ("139 पर, 2,139 नहीं", "एक तीन नौ पर, दो हज़ार एक सौ उनतालीस नहीं"),
    ("टोकन 45 आएँ", "टोकन चार पाँच आएँ"),
    ("12BHK और C++", "बारह कमरे और सी प्लस प्लस"),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "say.csv").write_text(TABLE, encoding="utf-8")
    anything = pynini.union(*(pynini.accep(f"[{byte}]") for byte in range(1, 256))).star
    with pynini.default_token_type("utf8"):
        whole_line = pynini.cross("नमस्ते", "प्रणाम").optimize()
    rules = {"a": pynini.cdrewrite(pynini.cross("2G", "Acme 7"), "", "", anything), "b": whole_line}
    write_archive(folder / "rules.far", rules)
    return folder


@pytest.fixture(scope="module")
def own(folder):
    return padam.load(model="rules", say=folder / "say.csv", rules=folder / "rules.far")


@pytest.mark.parametrize(("written", "spoken"), CASES)
def test_a_table_adds_words_units_abbreviations_and_digits(own, written, spoken):
    assert own.verbalize(written) == spoken


def test_a_row_is_for_the_language_of_its_script(own, tmp_path):
    assert own.verbalize("Acme आया। Acme வந்தது.") == "ऐक्मी आया। அக்மி வந்தது."
    (tmp_path / "say").write_text("Acme\tஅக்மி\n", encoding="utf-8")
    assert padam.load(model="rules", say=tmp_path / "say").verbalize("Acme 5") == "அக்மி ஐந்து"


def test_a_later_table_wins(folder, tmp_path):
    (tmp_path / "say").write_text("Acme\tएकमे\n", encoding="utf-8")
    both = padam.load("hi", "rules", say=[folder / "say.csv", tmp_path / "say"])
    assert both.verbalize("Acme IT") == "एकमे आई टी"


def test_own_phonemes_are_used_as_they_are(own):
    assert own.phonemize("5 Acme और \u095bेन, 7") == "pɑ̃ːt͡ʃ ækmiː ɔːɾ zɛn, sɑːt̪"


def test_rules_come_first_and_a_rejected_line_is_unchanged(own):
    assert own.verbalize("यह 2G है\nनमस्ते\nनमस्ते जी") == "यह ऐक्मी सात है\nप्रणाम\nनमस्ते जी"


def test_offsets_are_those_of_the_input(own):
    text = "पहले आओ। Acme Pay का 12sqft घर, 2G भी।"
    words = [word for phrase in own.speak(text) for word in phrase.words]
    assert [(word.text, text[word.start : word.end]) for word in words[2:]] == [
        *(("ऐक्मी", "Acme Pay"), ("भुगतान", "Acme Pay"), ("का", "का"), ("बारह", "12")),
        *(
            ("वर्ग", "sqft"),
            ("फ़ुट", "sqft"),
            ("घर", "घर"),
            ("ऐक्मी", "2G"),
            ("सात", "2G"),
            ("भी", "भी"),
        ),
    ]
    assert own.speak("Acme आया")[0].words[0].phonemes == "ækmiː"


def test_a_spoken_form_stays_text_in_ssml(own):
    assert "ख़ास" in "".join(ElementTree.fromstring(own.ssml("यह [x] <b> है")).itertext())


def test_the_commands_and_their_workers_take_them(run, own, folder):
    options = (
        "--say",
        folder / "say.csv",
        "--rules",
        folder / "rules.far",
        "--jobs",
        2,
        "-t",
        "यह 2G है",
    )
    assert run("verbalize", *options)[1] == "यह ऐक्मी सात है\n"
    assert run("phonemize", *options)[1] == own.phonemize("यह 2G है") + "\n"
    assert "ऐक्मी सात" in run("ssml", "--model", "rules", *options)[1]
    assert pickle.loads(pickle.dumps(own)).verbalize("IT है") == "आई टी है"


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("a,ए\nb,", ":2: 'b' has neither"),
        ("a,ए\n,बी", ":2: the column 'written' is empty"),
        ("a,ए\n\na,आ", ":3: line 1 reads 'a' otherwise"),
        ("a,ए,ए", ":1: the phonemes 'ए' are in Hindi"),
        ("a,ए,e,more", ":1: the row has more than three cells"),
        ("a {digit},ए {digit}", ":1: unknown slot '{digit}'; the nearest valid one is '{digits}'"),
        ("a {digits},ए", ":1: a row may have one slot"),
        ("written,spoken,phoneme\na,ए,e", ":1: unknown column 'phoneme'; did you mean"),
        ("written,said\na,ए", ":1: the header has no column 'spoken'"),
        ("written,spoken", ": no rows"),
    ],
)
def test_a_bad_row_is_reported_with_its_line(run, tmp_path, table, message):
    (tmp_path / "say").write_text(table, encoding="utf-8")
    status, out, error = run("verbalize", "--say", tmp_path / "say", "-t", "")
    assert (status, out, f"say{message}" in error) == (1, "", True), error


def test_rules_that_erase_a_line_are_reported(tmp_path):
    write_archive(tmp_path / "rules.far", {"erase": pynini.cross("घर", "")})
    with pytest.warns(padam.PadamWarning, match="nothing to say of 'घर'"):
        assert padam.load("hi", "rules", rules=tmp_path / "rules.far").verbalize("घर") == ""


def test_the_exported_archive_reads_as_padam_does(own, folder):
    with pytest.warns(padam.PadamWarning, match="no place for phonemes"):
        padam.export(
            folder / "out", "rules", lang="hi", say=folder / "say.csv", rules=folder / "rules.far"
        )
    steps = []
    for key, member in pynini.Far(str(folder / "out" / "hi-tts.far")):
        member.write(str(folder / key))
        steps.append(kaldifst.TextNormalizer(str(folder / key)))
    for text in [*dict(CASES), "यह 2G है", "नमस्ते", "नमस्ते जी 🙂 é 中"]:
        spoken = text
        for step in steps:
            spoken = step.normalize(spoken)
        assert spoken == own.verbalize(text)
    manifest = json.loads((folder / "out" / "manifest.json").read_bytes())
    assert len(manifest["archives"]["hi-tts.far"]["keys"]) == len(steps)


@pytest.fixture(scope="module")
def both_ways(folder):
    table = read_readings([str(folder / "say.csv")])
    (folder / "table.fst").write_bytes(readings.transducer(by_spelling(table, "hi")))
    return Matcher(table, "hi"), padam.Archive(folder / "table.fst", token_type="byte")["table.fst"]


PIECES = [
    "Acme",
    "acme",
    " Pay",
    "sqft",
    "उ.प्र.",
    "139",
    "टोकन ",
    "BHK",
    "C++",
    "\u095bेन",
    "7",
    "५",
]


@seeded(400)
@given(pieces=st.lists(st.sampled_from([*PIECES, *" .,@/aकé🙂"]), max_size=7))
def test_the_tables_transducer_finds_what_the_run_time_finds(both_ways, pieces):
    matcher, transducer = both_ways
    assert transducer.best("".join(pieces)) == matcher.rewrite("".join(pieces))


@st.composite
def changes_of(draw, text):
    cuts = sorted(draw(st.lists(st.integers(0, len(text)), max_size=8)))
    spans = zip(cuts[::2], cuts[1::2], strict=False)
    return [Change(*span, draw(st.text("xyz", max_size=3))) for span in spans]


@seeded(400)
@given(st.data())
def test_two_stages_changes_compose(data):
    text = "abcdefgh"
    first = data.draw(changes_of(text))
    between = applied(text, first)
    second = data.draw(changes_of(between))
    assert applied(text, composed(first, between, second)) == applied(between, second)
