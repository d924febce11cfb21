import pickle
import random

import pytest

import padam
from padam import compiler
from padam.base.features import format_features, parse_features

HINDI = padam.load("hi", "rules")
SHE = "Gender=Fem|Number=Sing|Person=3"

FIRST_FORMS = [
    ("लड़का", "Case=Acc|Number=Plur", "लड़कों"),
    ("नदी", "NOUN|Number=Plur|Case=Nom", "नदियाँ"),
    ("नदी", "UPOS=NOUN Number=Plur, Case=Nom", "नदियाँ"),
    ("किताब", "N;NOM;PL", "किताबें"),
    ("लड़का", "N;PL", "लड़के"),
    ("काला", "ADJ;FEM", "काली"),
    ("सुंदर", "Case=Acc|Gender=Fem|Number=Plur", "सुंदर"),
    ("करना", "Aspect=Perf|Gender=Masc|Number=Sing|Person=3|VerbForm=Part", "किया"),
    ("देना", "Mood=Imp|Polite=Form", "दीजिए"),
    ("लिखना", "Gender=Fem|Mood=Sub|Number=Sing|Person=1", "लिखूँ"),
    ("लिखना", "V;2;SG;IMP;INFM", "लिख"),
    ("लिखना", "V;2;SG;IMP;FORM", "लिखो"),
    ("लिखना", "V;NFIN;LGSPEC2", "लिखने"),
    ("है", "V;1;SG;PRS", "हूँ"),
    # Verb groups.
    ("जाना", "V;3;PL;PROG;PST;FEM", "जा रही थीं"),
    ("जाना", "fem;pst;v;pl;prog;3", "जा रही थीं"),
    ("जाना", "Aspect=Prog|Gender=Fem|Number=Plur|Tense=Past", "जा रही थीं"),
    ("जाना", "Gender=Fem|Number=Plur|Tense=Past", "गईं"),
    ("जाना", "V;3;PL;PRF;PST;FEM", "गई थीं"),
    ("पीना", "V;1;SG;HAB;PRS;MASC", "पीता हूँ"),
    ("पीना", "V;3;SG;PRF;LGSPEC3;MASC", "पिया होगा"),
    ("पीना", "V;3;PL;HAB;LGSPEC4;MASC", "पीते होते"),
    ("पीना", "Gender=Masc|Person=2|Polite=Form|Tense=Pres", "पीते हैं"),
    ("लिखना", f"{SHE}|Tense=Fut|Voice=Pass", "लिखी जाएगी"),
    ("लिखना", f"{SHE}|Tense=Fut|Voice=Act|Polarity=Pos", "लिखेगी"),
    ("लिखना", f"{SHE}|Modality=Abil|Tense=Pres|Voice=Pass", "लिखी जा सकती है"),
    ("लिखना", f"{SHE}|Modality=Oblig|Tense=Past", "लिखनी पड़ी"),
    ("लिखना", f"{SHE}|Polarity=Neg|Tense=Fut", "नहीं लिखेगी"),
    ("लिखना", f"{SHE}|Polarity=Neg|Tense=Pres", "नहीं लिखती"),
    ("लिखना", f"{SHE}|Modality=Nec", "लिखनी चाहिए"),
    ("लिखना", "V;2;PL;IMP;NEG", "मत लिखो"),
    # Of several words, the last inflects.
    ("चोरी करना", "V;3;SG;PRF;PRS;FEM", "चोरी की है"),
    ("चोरी करना", "V;3;SG;PFV;FEM;NEG", "चोरी नहीं की"),
    ("सास-बहू", "Case=Acc|Number=Plur", "सास-बहुओं"),
    # Derived and unlisted lemmas.
    ("तुलवाना", "V;3;SG;PROG;PRS;MASC", "तुलवा रहा है"),
    ("तुलाना", "V;3;SG;PROG;PRS;MASC", "तुला रहा है"),
    ("टिपोरना", "V;1;PL;FUT;MASC", "टिपोरेंगे"),
    ("गुगलाना", "V;3;SG;PRF;PRS;MASC", "गुगलाया है"),
    ("टिपोरी", "Case=Nom|Number=Plur", "टिपोरियाँ"),
    ("टिपोर", "Case=Nom|Gender=Fem|Number=Plur", "टिपोरें"),
    # A lemma keeps its spelling.
    ("खरीदना", "V;V.PTCP;PFV;MASC;SG", "खरीदा"),
    ("सम्बन्ध", "N;ACC;PL", "सम्बन्धों"),
    ("ल\u095cका", "N;ACC;PL", "लड़कों"),
    ("மரம்", "Case=Dat|Number=Sing", "மரத்துக்கு"),
    ("வீடு", "N;ACC;PL", "வீடுகளை"),
    ("வா", "Gender=Fem|Number=Sing|Person=3|Tense=Past|VerbForm=Fin", "வந்தாள்"),
    ("கொடு", "V;1;SG;FUT", "கொடுப்பேன்"),
    ("வா", "V;3;PST", "வந்தான்"),
    ("படி", "V;3;PL;PST", "படித்தார்கள்"),
    ("மரம்", "N;SG", "மரம்"),
    ("குலுபம்", "Case=Acc|Number=Sing", "குலுபத்தை"),
]


@pytest.mark.parametrize(("lemma", "features", "form"), FIRST_FORMS)
def test_first_form(lemma, features, form):
    assert padam.load(model="rules").generate(lemma, features)[0] == form


@pytest.mark.parametrize(
    ("lemma", "features"),
    [
        ("लड़का", "Tense=Past"),
        ("लड़का", "Gender=Fem|Number=Plur"),
        ("लड़का", "V;3;SG;FUT"),
        ("लड़का", "Case=Erg"),
        ("चलना", "Number=Dual"),
        ("चलना", "V;1;DU;FUT"),
        ("चलना", "V;1;SG;IMP"),
        ("चलना", "V;SG;PL"),
        ("walk", "V;PST"),
        ("[1]{", "N;PL"),
        ("क" * 5000, "N;PL"),
        ("", "N;PL"),
    ],
)
def test_no_such_form(lemma, features):
    assert HINDI.generate(lemma, features) == []


def test_a_partial_bundle_gives_each_form_once():
    assert sorted(HINDI.generate("नदी", "Number=Plur")) == ["नदियाँ", "नदियों"]


def test_a_whole_bundle_gives_no_more_marked_form():
    assert HINDI.generate("जाना", "V;2;PL;PROG;PRS;MASC") == ["जा रहे हो"]
    assert HINDI.generate("जाना", "V;3;SG;PRF;PST;MASC") == ["गया था"]


def test_a_paradigm_has_words_and_plain_groups_and_others_on_request():
    forms = {form.text for form in HINDI.paradigm("करना")}
    assert {"कर", "किया", "कीजिए", "कर रही थीं", "किया होगा"} <= forms
    assert not {"नहीं किया", "किया गया", "कर सका"} & forms
    assert "किया गया" in {form.text for form in HINDI.paradigm("करना", "Voice=Pass")}


def sample(code, count):
    lemmas = sorted({row[0] for row in compiler.listed(code)})
    return random.Random(3).sample(lemmas, count)


@pytest.mark.parametrize(("code", "count"), [("hi", 400), ("ta", 40)])
def test_every_generated_word_analyses_back(code, count):
    pipeline = padam.load(code, "rules")
    for lemma in sample(code, count):
        forms = pipeline.paradigm(lemma)
        assert forms, lemma
        for text, upos, feats in forms:
            analyses = {found[:3] for found in pipeline.analyze(text, guess=False)}
            if upos == "VERB" and "Person" in feats and (lemma, upos, feats) not in analyses:
                assert code == "hi" and is_group_of(lemma, text), (lemma, text, feats)
            else:
                assert (lemma, upos, feats) in analyses, (lemma, text, feats)


def is_group_of(lemma, text):
    main, *auxiliaries = ({a.lemma for a in HINDI.analyze(w, guess=False)} for w in text.split())
    return lemma in main and all(found & {"रहना", "होना", "है", "था"} for found in auxiliaries)


@pytest.mark.parametrize("lemma", ["पीना", "लड़का", "काला", "வீடு"])
def test_each_row_of_a_paradigm_can_be_asked_for(lemma):
    pipeline = padam.load(model="rules")
    for text, upos, feats in pipeline.paradigm(lemma):
        assert text in pipeline.generate(lemma, f"{upos}|{feats}"), feats


def test_every_group_agrees_in_its_last_word():
    forms = HINDI.paradigm("लिखना", "Polarity=Neg|Voice=Pass|Modality=Abil")
    assert len(forms) > 200
    for text, _, feats in forms:
        asked = parse_features(feats)
        last = [parse_features(found.feats) for found in HINDI.analyze(text.split()[-1])]
        assert any(
            all(shown.get(name, asked[name]) == asked[name] for name in ("Gender", "Number"))
            for shown in last
        ), text


@pytest.mark.parametrize(
    "text", ["लिख रही थीं", "लिखा", "लिखा था", "नहीं लिखता", "लिखी जा सकती है", "लिखता रहेगा"]
)
def test_the_features_of_a_tagged_group_generate_it(text):
    (sentence,) = HINDI(text)
    (group,) = sentence.groups
    assert text in HINDI.generate("लिखना", format_features(group.features))


def test_a_pipeline_that_has_generated_is_picklable():
    HINDI.generate("घर", "N;PL")
    assert pickle.loads(pickle.dumps(HINDI)).generate("घर", "N;ACC;PL") == ["घरों"]


@pytest.mark.parametrize(
    ("line", "output"),
    [
        ("घर\tN;ACC;PL", "घर\tN;ACC;PL\tघरों"),
        ("चोरी करना V;NFIN;LGSPEC2", "चोरी करना\tV;NFIN;LGSPEC2\tचोरी करने"),
        ("घर,Case=Acc|Number=Plur", "घर\tCase=Acc|Number=Plur\tघरों"),
        ("घर\tNOUN\tCase=Acc|Number=Plur", "घर\tNOUN|Case=Acc|Number=Plur\tघरों"),
        ("घर,NOUN,Case=Acc|Number=Plur,", "घर\tNOUN,Case=Acc|Number=Plur\tघरों"),
        ('"घर";"n;acc;pl"', "घर\tn;acc;pl\tघरों"),
        ("धीरे ADV", "धीरे\tADV\tधीरे"),
        ("Lemma,Features", "lemma\tfeatures\tform"),
        ("घर\tTense=Fut", "घर\tTense=Fut\t_"),
        ("धीरे", "धीरे\tADV\tधीरे"),
        ("house", "house\t_\t_"),
    ],
)
def test_command(run, line, output):
    assert run("generate", "-t", line) == (0, f"{output}\n", "")


def test_command_prints_paradigms(run):
    _, whole, _ = run("generate", "-t", "मछली")
    assert [line.split("\t")[2] for line in whole.splitlines()] == [
        *("मछली", "मछली", "मछलियाँ", "मछलियों")
    ]
    _, plurals, _ = run("generate", "--paradigm", "-t", "मछली\tNumber=Plur")
    assert plurals.splitlines() == whole.splitlines()[2:]


def test_command_reads_and_writes_a_roman_scheme(run):
    line = "jAnA\tV;3;SG;PROG;PST;MASC"
    assert run("generate", "--script", "itrans", "-t", line)[1] == f"{line}\tjA rahA thA\n"
    output = run("generate", "--script", "itrans", "-t", "chorI karanA V;NFIN;LGSPEC2")[1]
    assert output == "chorI karanA\tV;NFIN;LGSPEC2\tchorI karane\n"
    line = "maram\tN;ACC;SG"
    output = run("generate", "--script", "iso", "--lang", "ta", "-t", line)[1]
    assert output.startswith(f"{line}\tmarattai\n")


@pytest.mark.parametrize(
    ("features", "nearest"),
    [
        ("Numbr=Plur", "Number=Plur"),
        ("Number=Plural", "Number=Plur"),
        ("Modality=Able", "Modality=Abil"),
        ("NUON|Case=Nom", "NOUN"),
        ("V;PROGR", "PROG"),
    ],
)
def test_an_unknown_feature_gets_its_line_and_the_nearest_name(run, features, nearest):
    status, _, error = run("generate", "-t", f"घर\tN;PL\nघर\t{features}")
    assert status == 1
    assert error.startswith("padam: -t:2: unknown feature")
    assert error.endswith(f"{nearest!r}\n")


def test_a_feature_takes_one_value():
    with pytest.raises(padam.PadamError, match="Number is given two values"):
        HINDI.generate("घर", "Number=Sing|Number=Plur")
