"""Files as people save them."""

import gzip

import pytest

from padam import PadamError
from padam.files.lines import read_lines
from padam.files.sheets import read_sheet
from padam.text.legacy import font_advice

LINES = ["वह आया।", "", "அவன் வந்தான். 🙂"]
TEXT = "".join(f"{line}\n" for line in LINES)
SAVED = {
    "clean": TEXT.encode(),
    "mark": TEXT.encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16 big-endian": ("\ufeff" + TEXT).encode("utf-16-be"),
    "utf-16 unmarked": (TEXT[:-3] + "\n").encode("utf-16-le"),
    "utf-32": TEXT.encode("utf-32"),
    "windows": TEXT.replace("\n", "\r\n").encode(),
    "old mac": TEXT.replace("\n", "\r").encode(),
    "no last newline": TEXT[:-1].encode(),
    "gzip": gzip.compress(TEXT.encode()),
    "gzip twice over": gzip.compress(TEXT[:5].encode()) + gzip.compress(TEXT[5:].encode()),
    "gzip of utf-16": gzip.compress(TEXT.encode("utf-16")),
}
REFUSED = [
    (b"ok\n\xe0\xa4", r"in\.txt:2: not UTF-8 text \(byte 0xe0\).*--encoding"),
    (b"\x89PNG\r\n\x1a\n\0\0\0", r"in\.txt:1: not UTF-8"),
    (b"a line\nand \0 another", r"in\.txt:2: not text"),
    (gzip.compress(TEXT.encode())[:-12], r"in\.txt: damaged gzip"),
    (b"Hkkjr ,d ns'k gS vkSj eSa ;gk\xa1 gw\xa1", "Kruti Dev"),
]


@pytest.mark.parametrize("block", [1, 3, 1 << 16])
@pytest.mark.parametrize("way", SAVED)
def test_every_way_of_saving_reads_the_same(tmp_path, monkeypatch, way, block):
    monkeypatch.setattr("padam.files.reading._BLOCK_BYTES", block)
    (tmp_path / "in.txt").write_bytes(SAVED[way])
    expected = [*LINES[:2], LINES[2][:-2]] if "unmarked" in way else LINES
    assert list(read_lines(tmp_path / "in.txt")) == expected


@pytest.mark.parametrize(("content", "message"), REFUSED)
def test_bytes_that_are_not_text_are_refused(tmp_path, content, message):
    (tmp_path / "in.txt").write_bytes(content)
    with pytest.raises(PadamError, match=message), font_advice():
        list(read_lines(tmp_path / "in.txt"))


def test_a_named_encoding(tmp_path):
    (tmp_path / "in.txt").write_bytes("café".encode("cp1252"))
    assert list(read_lines(tmp_path / "in.txt", "cp1252")) == ["café"]
    with pytest.raises(PadamError, match="unknown encoding 'hex'"):
        list(read_lines(tmp_path / "in.txt", "hex"))


@pytest.mark.parametrize(
    "table",
    [
        "मछली\tनदी\n",
        "lemma,paradigm\nमछली,नदी\n",
        'My words;\n;\nNote;Paradigm;Lemma\n"a;b"; नदी ;"मछली"\n;;\n',
    ],
)
def test_tables_as_spreadsheets_save_them(tmp_path, table):
    (tmp_path / "words.csv").write_text(table, encoding="utf-16")
    rows = read_sheet(tmp_path / "words.csv", ("lemma", "paradigm", "meaning"), required=2)
    assert [row.cells for row in rows] == [("मछली", "नदी", "")]
