"""File paths and names: /home/a.txt is फॉरवर्ड स्लैश home फॉरवर्ड स्लैश a डॉट टी एक्स टी."""

import pynini

from padam_grammars.speakable.wording import Wording, native, token_start
from padam_grammars.spoken.matching import Reading, first_of, longest_match, not_before
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.written import digit, latin, opening
from padam_grammars.strings import any_of, any_text, delete, insert, literal, mapping

SPELLED = (
    "pdf jpg png gif svg txt csv tsv xls xlsx ppt pptx html htm xml css js py sh md exe apk iso "
    "mp3 mp4 mkv avi yml ini dll sql php cpp"
)
SAID = "doc docx jpeg json zip rar tar log java wav conf yaml"
SPELLED_FOLDERS = "etc www usr tmp src mnt"


def step(words: Wording) -> Step:
    listed = {row[0]: row[1] for row in words.spoken.table("latin", 2)}
    listed |= {str(number): words.spoken.numbers[number] for number in range(10)}
    signs = {sign: listed[sign] for sign in ".:_-~"}
    signs |= {"/": words["slash"], "\\": words["backslash"]}
    letter = latin() | digit() | native()
    spelled = mapping(
        (form, " ".join(listed[each] for each in name))
        for name in f"{SPELLED} {SPELLED_FOLDERS}".split()
        for form in (name, name.upper())
    )
    run = insert(" ") + first_of(spelled, letter.plus.optimize())
    spaced = (run.ques + (insert(" ") + mapping(signs.items()) + run.ques).star).optimize()
    said = spaced @ (delete(" ") + any_text())

    name = any_of("._").ques + letter.plus + (any_of("._-").plus + letter.plus).star
    folder = literal(".").ques + latin() + (latin() | digit() | any_of("_-")).star
    endings = f"{SPELLED} {SAID}".split()
    stem = letter.plus + (any_of("_-") + letter.plus).star
    file = stem + (literal(".") + any_of([*endings, *map(str.upper, endings)])).plus

    def below(slash: str) -> pynini.Fst:
        return (literal(slash) + name).star + literal(slash).ques

    windows = (latin() + literal(":") | literal("\\\\") + name) + literal("\\")
    windows += (name + below("\\")).ques
    rooted = any_of(["~/", "./", "../"]) + name | literal("/") + folder + literal("/") + name
    rooted |= latin() + literal(":/") + name
    relative = (folder + any_of("/\\")).star + file
    whole = not_before(letter, any_of("@/"), literal(".") + latin())
    rule = longest_match(
        [
            Reading((windows | relative).optimize() @ said, token_start(), whole),
            Reading((rooted + below("/")).optimize() @ said, opening(), whole),
        ]
    )
    cue = rf"\\|(?<![\w/])/[.\w]|\.(?i:{'|'.join(endings)})"
    return Step("file", rule, cue, "./\\")
