"""Hindi and Tamil as people type them in Latin letters. The examples are model-labelled."""

import io
import json
import math
import pickle
import random
import subprocess
import sys
from xml.etree import ElementTree

import pynini
import pytest

import padam
from padam import PadamError, Transliterator, transliterate
from padam.grammar import grammar

HINDI = Transliterator("readable", "deva")
TAMIL = Transliterator("readable", "tamil")


def pairs(table):
    return [tuple(line.split(" = ")) for line in table.strip().splitlines()]


@pytest.mark.parametrize(
    ("typed", "native"),
    pairs("""
kal milte hain = कल मिलते हैं
kya kr rhe ho? kuch nhi h yaar = क्या कर रहे हो? कुछ नहीं है यार
mai tmse bht pyar krta hu = मैं तुमसे बहुत प्यार करता हूँ
main ghar me hu, tum kaha ho = मैं घर में हूँ, तुम कहाँ हो
me dilli me rehta hu = मैं दिल्ली में रहता हूँ
usne kaha ki ram ki kitab yahan hai = उसने कहा कि राम की किताब यहाँ है
ladkiyon ne chidiyon ko daana khilaya = लड़कियों ने चिड़ियों को दाना खिलाया
wo log kal school gaye the = वो लोग कल स्कूल गए थे
meeting to kal hai, main road pe aana = मीटिंग तो कल है, मेन रोड पे आना
I want to go = आई वॉन्ट टू गो
ending achhi thi = एंडिंग अच्छी थी
plz msg kr dena ok = प्लीज़ मैसेज कर देना ओके
Bahuuut accha yaarr = बहुत अच्छा यार
KAL MILTE HAIN BHAI = कल मिलते हैं भाई
RBI ne kaha = आरबीआई ने कहा
rbi = आरबीआई
vitamin C aur B12 = विटामिन सी और B12
Dr. A.P.J. = डॉ. ए.पी.जे.
मैं kal आऊँगा = मैं कल आऊँगा
5 km chala, 10baje 5th ko Rs 50 diye = 5 km चला, 10बजे 5th को Rs 50 दिए
mere paas 2 h = मेरे पास 2 है
x = एक्स
call kiya but usne uthaya nahi = कॉल किया बट उसने उठाया नहीं
b.tech ke baad = बी.टेक के बाद
"""),
)
def test_hindi(typed, native):
    assert HINDI(typed) == native


@pytest.mark.parametrize(
    ("typed", "native"),
    pairs("""
naan varala = நான் வரல
nee enga irukka? saaptiya? = நீ எங்க இருக்க? சாப்டியா?
romba nalla irukku = ரொம்ப நல்லா இருக்கு
avan nalla paiyan = அவன் நல்ல பையன்
amma kadaikku poitanga = அம்மா கடைக்கு போயிட்டாங்க
puthagam vaangi kuduthutten = புத்தகம் வாங்கி குடுத்துட்டேன்
thoongittiya? = தூங்கிட்டியா?
avargal pallikkoodaththirku sendraargal = அவர்கள் பள்ளிக்கூடத்திற்கு சென்றார்கள்
meetingku late aagum = மீட்டிங்குக்கு லேட் ஆகும்
TNPSC exam = டிஎன்பிஎஸ்சி எக்ஸாம்
"""),
)
def test_tamil(typed, native):
    assert TAMIL(typed) == native


@pytest.mark.parametrize(
    ("code", "typed", "word"),
    [("hi", "khatkhataogi", "खटखटाओगी"), ("ta", "nadanthirukkiraargalaa", "நடந்திருக்கிறார்களா")],
)
def test_an_inflected_form_that_no_text_had(code, typed, word):
    from padam.engine.beam import WordList

    assert WordList(grammar(code)["typed_words"]).weigh(word) == math.inf
    assert {"hi": HINDI, "ta": TAMIL}[code](typed) == word


@pytest.mark.parametrize(
    ("target", "typed", "kept"),
    [
        ("deva", "kal office nahi aaunga", "कल office नहीं आऊँगा"),
        ("deva", "mujhe do ticket do", "मुझे दो ticket दो"),
        ("deva", "what to do yaar", "what to do यार"),
        ("deva", "main to main road pe hu", "मैं तो main road पे हूँ"),
        ("deva", "hum office me the", "हम office में थे"),
        ("deva", "the movie was good lekin lambi thi", "the movie was good लेकिन लंबी थी"),
        ("deva", "tumne use phone kiya", "तुमने उसे phone किया"),
        ("deva", "RBI IITs me gaye the", "RBI IITs में गए थे"),
        ("deva", "mumbai ki flight ka e-mail", "मुंबई की flight का e-mail"),
        ("deva", "so ja, so sorry", "सो जा, so sorry"),
        ("tamil", "avan officela irukkan, please wait", "அவன் officeல இருக்கான், please wait"),
    ],
)
def test_english_is_kept_by_its_context(target, typed, kept):
    assert transliterate(typed, "readable", target, keep_english=True) == kept


def test_any_scheme_is_a_target():
    assert transliterate("kal milte hain", "readable", "iso") == "kala milatē haiṁ"
    assert transliterate("naan varala", "readable", "iso") == "nāṉ varala"
    assert transliterate("kal", "readable", "tamil", lang="hi") == "கல"
    assert transliterate("nhi", "Readable", "readable") == transliterate("नहीं", "deva", "readable")


@pytest.mark.parametrize(
    "text",
    [
        *("", "  \t", "12,50.5 ₹ ... !? 🙏🏽", "घर வீடு привет 你好", "\0\ud800\r", ":D :P xD <3"),
        *("https://x.com/kal?q=hai", "www.kal.in", "ram.k@gmail.com", "ram@okaxis", "@kal_hai"),
        *("#kal", "kal.pdf", "kal_hai", "C:\\kal", "/usr/bin/kal", '<a href="kal">', "&amp;"),
        *("DL01AB1234", "a7f3e9", "ka" * 5000, "\x1b[1;32m", "44 µm"),
    ],
    ids=lambda text: ascii(text[:20]),
)
def test_what_passes_through(text):
    assert HINDI(text) == TAMIL(text) == text
    assert HINDI(f"ghar {text} ghar") == f"घर {text} घर"


@pytest.mark.parametrize("convert", [HINDI, TAMIL])
def test_any_string_gets_one_well_formed_word(convert):
    choose = random.Random(1)
    letters = "aaeiioubcdfghhjklmnpqrstvwxyzAKSé'"
    words = ["".join(choose.choices(letters, k=choose.randint(1, 40))) for _ in range(400)]
    text = "\n".join(" ".join(words[at : at + at % 7]) for at in range(0, len(words), 3))
    read = convert(text)
    assert [len(line.split(" ")) for line in read.split("\n")] == [
        len(line.split(" ")) for line in text.split("\n")
    ]
    script = "deva" if convert is HINDI else "tamil"
    assert transliterate(read, script, "iso", strict=True)


@pytest.mark.parametrize("piece", ["a", "a.", "a-", "a_", "a'", "A1", "<a ", "/a", "main to "])
def test_a_long_line(piece):
    assert HINDI(piece * 20_000).count(" ") == piece.count(" ") * 20_000


def test_candidates():
    found = HINDI.candidates("kam", 4)
    assert {word for word, _ in found[:2]} == {"कम", "काम"}
    assert len(dict(found)) == 4
    weights = [weight for _, weight in found]
    assert weights == sorted(weights)
    assert 0.9 < sum(math.exp(-weight) for weight in weights) < 1.01
    assert len(TAMIL.candidates("kalai", 30)) == 30
    assert HINDI.candidates("12") == [("12", 0)]
    assert HINDI.candidates("usne kaha ki")[0][0] == "उसने कहा कि"
    assert HINDI.candidates("ram ki", 1)[0][0] == "राम की"
    assert Transliterator("readable", "itrans").candidates("ghar")[0][0] == "ghara"


@pytest.mark.parametrize("typed", ["main", "office", "RBI", "Ghar!", "qwrtz", "to", "haiii", "a b"])
def test_the_first_candidate_is_the_answer(typed):
    for convert in HINDI, TAMIL, Transliterator("readable", "deva", keep_english=True):
        assert convert.candidates(typed)[0][0] == convert(typed)


def test_the_command(run, tmp_path):
    (path := tmp_path / "chat.txt").write_text("kal office\n\n  nahi  \n")
    command = "translit", "--from", "readable", "--to", "deva"
    assert run(*command, "--keep-english", "--jobs", 2, path) == (0, "कल office\n\n  नहीं  \n", "")
    rows = [line.split("\t") for line in run(*command, "--nbest", 2, "-t", "kal")[1].splitlines()]
    assert [row[:2] for row in rows] == [["kal", "कल"], ["kal", "काल"]]
    assert float(rows[0][2]) < float(rows[1][2])


def test_options_that_do_not_fit(run):
    for option in ["--nbest", "2"], ["--keep-english"]:
        status, _, error = run("translit", "--from", "iso", "--to", "deva", *option, "-t", "a")
        assert (status, "needs --from readable" in error) == (2, True)
    with pytest.raises(PadamError, match="only readable has candidates"):
        Transliterator("iso", "deva").candidates("a")
    with pytest.raises(PadamError, match="n must be a whole number"):
        HINDI.candidates("a", 0)
    with pytest.raises(PadamError, match="only if the source is readable"):
        transliterate("a", "iso", "deva", keep_english=True)
    with pytest.raises(PadamError, match="only from deva to tamil"):
        transliterate("a", "deva", "iso", natural_n=True)
    with pytest.raises(PadamError, match="unknown scheme"):
        Transliterator("readable", "devva")


def test_pickling():
    convert = pickle.loads(pickle.dumps(Transliterator("readable", "deva", keep_english=True)))
    assert convert("kal office") == "कल office"


@pytest.mark.parametrize(
    ("deva", "tamil"),
    pairs("""
मानव = மானவ
नमन, नयन = நமன, நயன
अन्न = அன்ன
नन्दन हिंदी शान्ति = நந்தன ஹிந்தீ ஶாந்தி
राम-नाम = ராம-நாம
அநேக https://a.in/मानव = அநேக https://a.in/मानव
"""),
)
def test_a_natural_n(deva, tamil):
    assert transliterate(deva, "deva", "tamil", natural_n=True) == tamil


def test_the_usual_n_stays(run):
    assert transliterate("मानव", "deva", "tamil") == "மாநவ"
    assert (
        run("translit", "--from", "deva", "--to", "tamil", "--natural-n", "-t", "मानव")[1]
        == "மானவ\n"
    )


def test_tagging_keeps_forms_and_offsets():
    text = "Main  kal स्कूल nhi aaunga, @ram 🙂. naan varala."
    hindi, tamil = padam.load(model="rules", script="readable")(text)
    assert (hindi.lang, tamil.lang) == ("hi", "ta")
    assert all(text[word.start : word.end] == word.text for word in hindi.words + tamil.words)
    assert [word.native for word in hindi.words[:6]] == ["मैं", "कल", None, "नहीं", "आऊँगा", None]
    assert {word.native for word in hindi.words[6:]} == {None}
    assert [(word.lemma, word.upos) for word in tamil.words[:2]] == [("நான்", "PRON"), ("வா", "VERB")]
    (native,) = padam.load("hi", "rules")("मैं कल स्कूल नहीं आऊँगा, @ram 🙂.")
    assert [word[3:9] for word in hindi.words] == [word[3:9] for word in native.words]


def test_the_native_spelling_in_each_format(run):
    def tag(style):
        return run("tag", "--script", "readable", "--format", style, "-t", "ghar me hu.")[1]

    rows = [line.split("\t") for line in tag("conllu").splitlines()[2:6]]
    assert [(row[1], row[9].partition("Native=")[2]) for row in rows] == [
        *(("ghar", "घर"), ("me", "में"), ("hu", "हूँ"), (".", ""))
    ]
    assert [word.get("native") for word in json.loads(tag("json"))["words"]] == [
        "घर",
        "में",
        "हूँ",
        None,
    ]
    assert tag("table").splitlines()[4].split()[:3] == ["hu", "हूँ", "है"]
    assert "हूँ" in tag("html")
    hindi = padam.load("hi", script="readable")
    assert hindi.tag_conllu(tag("conllu"))[0].to_conllu() == tag("conllu")
    assert hindi.tag(["me", "ghar", "me", "hu"]).words[0].native == "मैं"


def test_split_words():
    typed = padam.load("ta", "rules", script="readable", split_words=True)("avanum vanthaan.")[0]
    native = padam.load("ta", "rules", split_words=True)("அவனும் வந்தான்.")[0]
    assert [word[3:9] for word in typed.words] == [word[3:9] for word in native.words]
    assert [(word.text, word.start, word.end) for word in typed.words] == [
        *(("அவன்", 0, 6), ("உம்", 0, 6), ("vanthaan", 7, 15), (".", 15, 16))
    ]
    assert "\n1-2\tavanum\t_\t_\t_\t_\t_\t_\t_\tNative=அவனும்\n" in typed.to_conllu()


def test_analyses():
    hindi, out = padam.load("hi", "rules", script="readable"), io.StringIO()
    assert hindi.analyze("ladkiyon") == hindi.analyze("लड़कियों") != []
    hindi.write_analyses(io.StringIO("me ghar me hu"), out)
    rows = [line.split("\t") for line in out.getvalue().splitlines()]
    assert list(dict.fromkeys((row[0], row[6]) for row in rows)) == [
        *(("me", "मैं"), ("ghar", "घर"), ("me", "में"), ("hu", "हूँ"))
    ]


@pytest.mark.parametrize(
    "command",
    ["verbalize", "verbalize --speakable", "phonemize", "phonemize --voice piper", "ssml"],
)
@pytest.mark.parametrize(
    ("typed", "native"),
    pairs("""
main kal 5 km chala, aur Rs 20 ka दूध liya = मैं कल 5 km चला, और Rs 20 का दूध लिया
naan 5 manikku varala = நான் 5 மணிக்கு வரல
"""),
)
def test_typed_text_is_spoken_as_native_text_is(run, command, typed, native):
    spoken = run(*command.split(), "--script", "readable", "-t", typed)
    assert spoken == run(*command.split(), "-t", native)
    if command == "ssml":
        assert ElementTree.fromstring(spoken[1]).tag.endswith("speak")


def test_spoken_words_have_the_typed_offsets(tmp_path):
    (table := tmp_path / "say.tsv").write_text("written\tspoken\nkal\tपरसों\n", "utf-8")
    (phrase,) = padam.load("hi", "rules", script="readable", say=table).speak("kal 2 aam lana")
    assert phrase.text == "kal 2 aam lana"
    assert [word[:3] for word in phrase.words] == [
        *(("परसों", 0, 3), ("दो", 4, 5), ("आम", 6, 9), ("लाना", 10, 14))
    ]


@pytest.fixture(scope="module")
def archives(tmp_path_factory):
    folder = tmp_path_factory.mktemp("typed")
    padam.export(folder, keys="readable_to_*")
    return folder


@pytest.mark.parametrize(
    ("code", "typed", "native"),
    [
        ("hi", "Kal nhi aaunga, 5 BAJE milte hain 🙂", "कल नहीं आऊँगा, 5 बजे मिलते हैं 🙂"),
        (
            "hi",
            "ghar [1] घर @kal a@b.in https://x.in/kal",
            "घर [1] घर @kal a@b.in https://x.in/kal",
        ),
        ("hi", "ramprakash", "रामप्रकाश"),
        ("hi", "", ""),
        ("ta", "naan varala, romba nandri!", "நான் வரல, ரொம்ப நன்றி!"),
    ],
)
def test_the_archives_in_pynini_alone(archives, code, typed, native):
    assert {path.name for path in archives.glob("*.far")} == {"hi-readable.far", "ta-readable.far"}
    key = f"readable_to_{grammar(code).about['script']}"
    machine = pynini.Far(str(archives / f"{code}-readable.far"))[key]
    assert pynini.shortestpath(pynini.escape(typed) @ machine).string() == native


def test_nothing_of_it_is_loaded_for_other_text():
    program = (
        "import sys, padam; padam.load('hi')('घर'); padam.transliterate('घर', 'deva', 'iso'); "
        "padam.load('hi').verbalize('5'); "
        "assert not [name for name in sys.modules if 'typed' in name or 'beam' in name]"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


@pytest.mark.parametrize(("code", "least"), [("hi", 0.62), ("ta", 0.74)])
def test_accuracy_on_words(data, code, least):
    lines = (data / code / "dakshina-dev.tsv").read_text("utf-8").splitlines()
    convert, rows = {"hi": HINDI, "ta": TAMIL}[code], [line.split("\t") for line in lines]
    assert sum(convert(typed) == word for word, typed, _ in rows) / len(rows) >= least
