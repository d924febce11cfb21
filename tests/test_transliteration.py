"""The schemes as users meet them: examples, ordinary input, bad input and their own tables."""

import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest
import regex

import padam_grammars
from padam import PadamError, transliterate
from padam.transliteration import romanizer

TABLES = Path(padam_grammars.__file__).parent / "script" / "schemes"
ROMAN = ["iso", "iast", "itrans", "itrans_tamil", "wx", "hk", "slp1", "tengram"]


def translit(*arguments, text=""):
    command = [sys.executable, "-m", "padam", "translit", *map(str, arguments)]
    done = subprocess.run(command, input=text.encode(), capture_output=True)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


@pytest.mark.parametrize(
    ("native", "scheme", "roman"),
    [
        ("लड़का घर जा रहा था", "itrans", "la.DakA ghara jA rahA thA"),
        ("लड़का", "iso", "laṛakā"),
        ("लड़का", "wx", "ladZakA"),
        ("कृष्णः", "iast", "kṛṣṇaḥ"),
        ("कृष्णः", "hk", "kRSNaH"),
        ("कृष्णः", "slp1", "kfzRaH"),
        ("डॉक्टर ऑफ़िस", "iso", "ḍôkṭara ôfisa"),
        ("डॉक्टर", "itrans", "DA.ckTara"),
        ("डॉक्टर फ़ोन", "wx", "dOYktara PZona"),
        ("वेस्टइंडीज", "iso", "vēsṭa:iṁḍīja"),
        ("एएसआई", "itrans", "e_esaAI"),
        ("वाग्हरि", "iso", "vāg:hari"),
        ("क्अ", "wx", "k_a"),
        ("ॐ ओं", "iso", "ō:ṁ ōṁ"),
        ("आऊं", "itrans", "AUM"),
        ("सोऽहम्", "iast", "so'ham"),
        ("पी.डी. गया।", "itrans", "pI._DI. gayA|"),
        ("पता: दु:खी नाम:इरा", "iso", "patā: du:khī nāma::irā"),
        ("'राम' हुआ.", "iast", "'rāma' huā."),
        ("#जय_हिंद", "itrans", "#jaya_hiMda"),
        ("स्\u200dथिति", "iso", "s\u200dthiti"),
        ("மூன்று", "itrans", "mU^nRu"),
        ("மூன்று", "wx", "mUnYrYu"),
        ("வெற்றி பேர்", "itrans_tamil", "veRRi pEr"),
        ("வெற்றி", "itrans", "v^eRR_i"),
        ("அஃது ஃபோன் | எஸ்எம்", "iso", "aḵtu ḵpōṉ | es:em"),
    ],
)
def test_both_ways(native, scheme, roman):
    script = "tamil" if regex.search(r"\p{Tamil}", native) else "deva"
    assert transliterate(native, script, scheme, strict=True) == roman
    assert transliterate(roman, scheme, script, strict=True) == native


@pytest.mark.parametrize(
    ("text", "source", "target", "expected"),
    [
        ("daa.Nta", "itrans", "deva", "दाँत"),
        ("achchhaa xamaa GYaana k.h", "itrans", "deva", "अच्छा क्षमा ज्ञान क्"),
        ("s{}thiti {}", "itrans", "deva", "स्\u200dथिति {}"),
        ("do\u0304", "iso", "deva", "दो"),
        ("pitṛ\u0304n pitr\u0323\u0304n", "iast", "deva", "पितॄन् पितॄन्"),
        ("Rāma RĀMA, (BBC)", "iso", "deva", "राम राम, (BBC)"),
        ("hū\u0303 haĩ", "iso", "deva", "हूँ हैँ"),
        ("ल\u095cका", "deva", "iso", "laṛakā"),
        ("अाप अोर काे", "deva", "iso", "āpa ōra kō"),
        ("க\u0bc6\u0bbe ஒ\u0bd7", "tamil", "iso", "ko au"),
        ("क\u200dि", "deva", "iso", "ki"),
        ("२.५० ௧", "deva", "iso", "2.50 ௧"),
        ("हिंदी फ़ोन कृपा।", "deva", "tamil", "ஹிந்தீ ஃபோந க்ருபா."),
        ("தமிழ் ஃபோன்", "tamil", "deva", "तमिऴ् फ़ोऩ्"),
        ("aḵtu ḥ ḍô", "iso", "wx", "aHYwu ḥ dOY"),
        ("rAma राम", "wx", "iso", "rāma राम"),
        ("कमला", "deva", "readable", "kamla"),
        ("usakA", "itrans", "readable", "uska"),
    ],
)
def test_one_way(text, source, target, expected):
    assert transliterate(text, source, target) == expected


def test_the_language_decides_how_roman_text_is_made_readable():
    expected = transliterate("பந்து", "tamil", "readable")
    assert transliterate("pantu", "iso", "readable", lang="ta") == expected
    assert transliterate("pantu", "itrans_tamil", "readable") == expected
    assert transliterate("pantu", "iso", "readable") != expected


GUPTA = r"""
    लड़का ladZakA  था WA  होशियार hoshiyAra  गुस्सा gus\sA  रामू rAmU  और Ora  मांगी mAMgI
    संज्ञा saMGYA  विशेषण visheSaNa  क्रिया kriyA  समुच्चय samuc\caya  अल्प al\pa  स्वर s\vara
    द्रव्य xrav\ya  मुख्य muK\ya  व्यक्ति v\yak\wi  ज़ोर jZora  खिलौने KilOne  कवर्ग kavarga
    ऊष्म US\ma  त्र wra  क्ष kSa  ढ़ DhZa  थीं WIM  अः a:
"""
# The paper often leaves the inherent vowel out, and has two spellings of ज्ञ.
GUPTA_LAPSES = r"""
    सर्वनाम srvnAma  समझाते samJAwe  विशेषण visheSNa  व्यंजन v\yMjana  विस्मयादि vis\myAxi
    अंतःस्थ aMw:s\W  भाव_वाचक BAv_vAcaka  ज्ञ JY
"""


def pairs(table):
    return list(zip(table.split()[::2], table.split()[1::2], strict=True))


@pytest.mark.parametrize(("native", "roman"), pairs(GUPTA))
def test_tengram_is_written_as_in_its_paper(native, roman):
    assert transliterate(native, "deva", "tengram") == roman


@pytest.mark.parametrize(("native", "roman"), pairs(GUPTA + GUPTA_LAPSES))
def test_tengram_is_read_as_in_its_paper(native, roman):
    assert transliterate(roman, "tengram", "deva") == native


@pytest.mark.parametrize("scheme", ROMAN)
def test_what_is_no_word_passes_through_both_ways(scheme):
    line = "देखें [1] C:\\नया 🙂 https://example.org/a_b 2.50 10:30 (ram@example.in) a.com \0\ud800"
    line += " घर.\r\n\n\tघर"
    roman = transliterate(line, "deva", scheme)
    assert not regex.search(r"\p{Devanagari}", roman)
    assert "https://example.org/a_b 2.50 10:30" in roman
    assert transliterate(roman, scheme, "deva") == line


@pytest.mark.parametrize(
    ("text", "source", "place", "kept"),
    [
        ("घर\nhello िक", "deva", "line 2, column 7", "ghara\nhello िka"),
        ("काी", "deva", "line 1, column 3", "kāी"),
        ("क््", "deva", "line 1, column 3", "k्"),
        ("🙂\0 ं", "deva", "line 1, column 4", "🙂\0 ं"),
        ("அா", "tamil", "line 1, column 2", "aா"),
        ("kA .NA", "itrans", "line 1, column 4", "kā .Nā"),
        ("kaYYa", "wx", "line 1, column 4", "kæYa"),
    ],
)
def test_an_ill_formed_sequence_is_kept_or_reported(text, source, place, kept):
    assert transliterate(text, source, "iso") == kept
    with pytest.raises(PadamError, match=f"^{place}: ill-formed"):
        transliterate(text, source, "iso", strict=True)


def test_a_latin_letter_that_the_scheme_lacks_is_ill_formed():
    with pytest.raises(PadamError, match=r"column 3: .*'taxi'.*LETTER X"):
        transliterate("taxi", "iso", "deva", strict=True)


@pytest.mark.parametrize(
    ("source", "target", "message"),
    [
        ("deva", "velthuis", "unknown scheme 'velthuis'.* deva, hk, iast, iso, itrans.* readable"),
        ("deva", "absent.tsv", "absent.tsv: no such table"),
    ],
)
def test_wrong_schemes(source, target, message):
    with pytest.raises(PadamError, match=message):
        transliterate("", source, target)


def test_the_command_keeps_lines_aligned():
    done = translit("--from", "deva", "--to", "wx", "--jobs", 2, text="घर\r\n\r\n  ि x\n")
    assert done == (0, "Gara\n\n  ि x\n", "")


def test_the_command_reports_in_one_line():
    status, _, error = translit("--from", "deva", "--to", "iso", "--strict", text="घर\nघर ि\n")
    assert status == 1
    assert error.startswith("padam: standard input:2: column 4: ") and error.count("\n") == 1
    status, _, error = translit("--from", "deva", "--to", "nope")
    assert status == 1 and "slp1" in error


def test_a_copy_of_a_table_works_as_the_scheme_does(tmp_path):
    table = tmp_path / "mine.tsv"
    table.write_bytes((TABLES / "itrans.tsv").read_bytes())
    assert transliterate("वेस्टइंडीज [1]", "deva", table) == "vesTa_iMDIja [1]"
    assert transliterate("mU^nRu", str(table), "tamil") == "மூன்று"
    assert transliterate("daa.Nta", table, "iso") == "dām̐ta"
    assert romanizer(table, "hi").to_native("la.DakA") == "लड़का"


def test_a_table_from_a_spreadsheet_with_tamil_letters(tmp_path):
    table = tmp_path / "mine.csv"
    table.write_text("Letter,Spellings\nஅ,a\nஆ,aa A\nம,m\nழ,zh\n", encoding="utf-16")
    assert translit("--from", table, "--to", "tamil", "-t", "ammA aazham")[1] == "அம்மா ஆழம்\n"
    assert transliterate("மாமி", "tamil", table) == "maamइ"  # What it leaves out shows.
    table.write_text("அ,a\nஆ,ā\nம,m\n", encoding="utf-8")
    assert transliterate("மா", "tamil", table) == "mā"


def test_a_table_for_another_script(tmp_path):
    table = tmp_path / "bengali.tsv"
    rows = "अ\tঅ\nआ\tআ\tা\nम\tম\nर\tর\nvirama\t্\n१\t১\n"
    table.write_text(rows, encoding="utf-8")
    assert transliterate("আমরা মর্ম ১", table, "iso") == "āmarā marma 1"
    assert transliterate("मर्म १", "deva", table) == "মর্ম ১"


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("अ\ta\nक\tk\nख\tk\n", ":3: 'k' already spells क"),
        ("अ\ta\nक\tk\nक\tc\n", ":3: क already has a row, on line 2"),
        ("अ\ta\nk\tक\n", ":2: 'k' is not a letter"),
        ("अ\ta\nक\n", ":2: the column 'spellings' is empty"),
        ("अ\ta\nक\tk\tx\n", ":2: only a vowel has signs"),
        ("अ\ta\nseparator\t--\n", ":2: the separator must be one"),
        ("अ\ta\nseparator\t'\navagraha\t'\n", ":2: the separator .* also spells"),
        ("क\tk\n", ": no row spells अ"),
    ],
)
def test_mistakes_in_a_table(tmp_path, rows, message):
    table = tmp_path / "mine.tsv"
    table.write_text(rows, encoding="utf-8")
    with pytest.raises(PadamError, match=f"mine.tsv{message}"):
        transliterate("", "deva", table)


@pytest.mark.parametrize(
    ("scheme", "text", "words"),
    [
        ("itrans", "la.DakA daa.Nta ka_i, (thA.) 2.50|", ["la.DakA", "daa.Nta", "ka_i", "thA"]),
        ("iso", "ka:i patā:dillī 'so'ham' xerox", ["ka:i", "patā", "dillī", "so'ham"]),
        ("iso", unicodedata.normalize("NFD", "laṛakā."), ["lar\u0323aka\u0304"]),
        ("wx", "ladZakA k_a rAma_ne", ["ladZakA", "k_a", "rAma", "ne"]),
    ],
)
def test_words_of_a_scheme(scheme, text, words):
    assert regex.findall(romanizer(scheme, "hi").word_pattern, text) == words


def test_morphemes_cut_inside_a_syllable():
    write = romanizer("itrans", "hi").from_native
    assert write("लड़क+ों ह+ै कर+त+ी+ं") == "la.Dak+oM h+ai kara+t+I+M"


@pytest.mark.parametrize("scheme", ["iast", "hk", "slp1", "tengram", "tamil", "readable"])
def test_only_lossless_schemes_stand_in_for_the_script(scheme):
    with pytest.raises(PadamError, match=r"cannot keep every word.* iso, itrans"):
        romanizer(scheme, "hi")
