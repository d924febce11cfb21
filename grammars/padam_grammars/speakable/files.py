"""File paths and names: /home/a.txt is फॉरवर्ड स्लैश home फॉरवर्ड स्लैश a डॉट टी एक्स टी."""

import pynini

from padam_grammars.speakable.wording import Wording, native, token_start
from padam_grammars.spoken.matching import Reading, longest_match, not_before
from padam_grammars.spoken.steps import MARK, Step
from padam_grammars.spoken.written import digit, latin, opening
from padam_grammars.strings import any_of, delete, in_order, insert, literal, mapping, rewrite

SPELLED = (
    "pdf jpg png gif svg txt csv tsv xls xlsx ppt pptx html htm xml css js py sh md exe apk iso "
    "gz mp3 mp4 mkv avi yml ini dll sql php cpp"
)
SAID = "doc docx jpeg json zip rar tar log java wav conf yaml"
SPELLED_FOLDERS = "etc www usr tmp src mnt"
SIGNS = "./\\:_-~"


def finding() -> list[Step]:
    """Marks each sign of a path. Its names stay words, for the grammar of English."""
    letter = latin() | digit() | native()
    name = any_of("._").ques + letter.plus + (any_of("._-").plus + letter.plus).star
    folder = literal(".").ques + latin() + (latin() | digit() | any_of("_-")).star
    endings = f"{SPELLED} {SAID}".split()
    stem = (letter | any_of("_-")).star + letter
    file = stem + (literal(".") + any_of([*endings, *map(str.upper, endings)])).plus

    def below(slash: str) -> pynini.Fst:
        return (literal(slash) + name).star + literal(slash).ques

    windows = (latin() + literal(":") | literal("\\\\") + name) + literal("\\")
    windows += (name + below("\\")).ques
    rooted = any_of(["~/", "./", "../"]) + name | literal("/") + folder + literal("/") + name
    rooted |= latin() + literal(":/") + name
    relative = (folder + any_of("/\\")).star + file
    user = (latin() | digit()).plus
    # @ravi.k, and the payment address ravi_k@okaxis, which has no domain as a mail address does.
    handle = "@" + user + ("." + user).plus | user + (any_of("._") + user).plus + "@" + user
    marked = (letter | "@" | insert(MARK) + any_of(SIGNS)).star
    whole = not_before(letter, any_of("@/"), literal(".") + latin())

    def step(kind: str, shape: pynini.Fst, start: pynini.Fst, cue: str, signs: str) -> Step:
        found = Reading(shape.optimize() @ marked, start, whole)
        return Step(kind, longest_match([found]), cue, signs)

    # One rule for all four would be several times as large.
    return [
        step("windows_path", windows, token_start(), r"\\", "\\"),
        step("path", rooted + below("/"), opening(), r"(?<![\w/])/[.\w]", "/"),
        step("file", relative, token_start(), rf"\.(?i:{'|'.join(endings)})", "."),
        step("handle", handle, opening(), "@", "@"),
    ]


def naming(words: Wording) -> Step:
    listed = {row[0]: row[1] for row in words.spoken.table("latin", 2)}
    listed |= {str(number): words.spoken.numbers[number] for number in range(10)}
    listed |= {"/": words["slash"], "\\": words["backslash"]}
    sign = delete(MARK) + mapping((each, listed[each]) for each in SIGNS)
    spelled = mapping(
        (form, " ".join(listed[each] for each in name))
        for name in f"{SPELLED} {SPELLED_FOLDERS}".split()
        for form in (name, name.upper())
    )
    letter = latin() | digit() | native()
    rule = in_order(
        rewrite(insert(" "), letter | literal(MARK) + any_of(SIGNS), literal(MARK)),
        rewrite(insert(" "), literal(MARK) + any_of(SIGNS), letter),
    )
    word = (sign + (literal(" ") + spelled).ques).optimize()
    rule @= longest_match([Reading(word, right=not_before(latin(), digit()))])
    return Step("file_signs", rule.optimize(), MARK, MARK)


def steps(words: Wording) -> list[Step]:
    return [*finding(), naming(words)]
