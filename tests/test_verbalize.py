import pytest

from padam.grammar import grammar
from padam.speech.verbalization import verbalizer
from spoken_texts import CODES, cases, jumbles, tts_keys, verbalize


@pytest.mark.parametrize(
    ("code", "written", "spoken"), [(code, *case) for code in CODES for case in cases(code)]
)
def test_is_said(code, written, spoken):
    assert verbalize(written, code) == spoken


@pytest.mark.parametrize("code", CODES)
def test_each_member_has_one_output_and_skipping_changes_nothing(code):
    members = [grammar(code)[key] for key in tts_keys(code)]
    for text in jumbles(code, 1000):
        spoken = text
        for member in members:
            [(spoken, weight)] = member.paths(spoken, 2)
            assert weight == 0
        assert verbalize(text, code) == spoken
        assert not any(each.isdecimal() or "\ufdd0" <= each <= "\ufdef" for each in spoken), text


@pytest.mark.parametrize("code", CODES)
def test_changes_add_up_to_the_spoken_text(code):
    for text in jumbles(code, 1000):
        spoken = text
        for start, end, words, _ in reversed(verbalizer(code).changes(text)):
            spoken = spoken[:start] + words + spoken[end:]
        assert spoken == verbalize(text, code)


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("सन् 1857 में (12) लोग", ["1857", "12"]),
        ("20-30 से 40", ["20-30", "40"]),
        ("वह ₹ 5 करोड़ लाया", ["₹ 5 करोड़"]),
        ("1990, 1991, 1992", ["1990", "1991", "1992"]),
        ("डॉ. राव 07:45 बजे आए", ["डॉ.", "07:45 बजे"]),
    ],
)
def test_changes_are_as_small_as_they_can_be(text, written):
    assert [text[start:end] for start, end, *_ in verbalizer("hi").changes(text)] == written


@pytest.mark.parametrize("code", CODES)
def test_no_two_numbers_sound_alike(code):
    numbers = {*range(1100), *(lead * 10**zeros + 1 for lead in range(100) for zeros in range(8))}
    assert len({verbalize(f"{number:,}", code) for number in numbers}) == len(numbers)


def test_a_very_long_number_is_read_digit_by_digit():
    assert verbalize("7" * 5000, "hi").split() == ["सात"] * 5000


def test_what_no_transducer_reads_is_kept():
    assert verbalize("2\0 3\ud800 4\x07", "hi") == "दो\0 तीन\ud800 चार\x07"


def test_each_sentence_is_read_in_its_own_language():
    assert verbalize("मेरे पास 5 हैं। 6 பேர் வந்தனர். 7") == "मेरे पास पाँच हैं। ஆறு பேர் வந்தனர். ஏழு"


def test_command_works_line_for_line(run):
    assert run("verbalize", "-t", "3 आम\n\n3 பேர்") == (0, "तीन आम\n\nமூன்று பேர்\n", "")
    assert run("verbalize", "--lang", "ta", "-t", "10") == (0, "பத்து\n", "")
