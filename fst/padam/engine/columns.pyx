"""What a word brings to a grid: its columns, as hashes. Stored models depend on all of them."""

cimport cython
from libcpp.string cimport string

from padam.engine.entries cimport Entry
from padam.engine.hashing cimport EMPTY, hash_bytes, hash_text
from padam.engine.spans cimport (
    Span, as_text, first_letters, hash_more, hash_span, last_letters, letters_in, truth, whole,
)

OWN_COLUMNS = (
    *("word", "lemma", "shape", "prefix1", "prefix2", "prefix3"),
    *("suffix1", "suffix2", "suffix3", "suffix4", "last_morpheme", "morpheme_before"),
)
cdef uint64_t HIDDEN = hash_text("?")


@cython.final
cdef class Values:
    def __cinit__(self, texts, marks=()):
        self.hashes.reserve(len(texts))
        for text in texts:
            self.hashes.push_back(hash_text(text))
        self.marks = marks
        self.marks.resize(self.hashes.size())

    @staticmethod
    def joined(list parts not None):
        cdef Values made = Values(()), part
        cdef size_t size = 0
        for part in parts:
            size += (<Values?>part).hashes.size()
        made.hashes.reserve(size)
        made.marks.reserve(size)
        for part in parts:
            made.hashes.insert(made.hashes.end(), part.hashes.begin(), part.hashes.end())
            made.marks.insert(made.marks.end(), part.marks.begin(), part.marks.end())
        return made


@cython.final
@cython.no_gc
cdef class Row:
    def __cinit__(self, own, Values shared not None, Values choices not None):
        for text in own:
            self.own.push_back(hash_text(text))
        self.columns, self.shared, self.choices = self.own.size(), shared, choices


def word_row(Entry entry not None, Values shared, Values choices, shape, bint hidden):
    cdef Row row = Row.__new__(Row, (), shared, choices)
    cdef Span morphemes = entry.morphemes(0), word = entry.spelling()
    cdef Span last = Span(NULL, 0), before = last
    cdef bint guessed = entry.pattern.guessed
    cdef string unbroken
    cdef size_t i
    cdef int place
    for i in range(morphemes.size):
        if morphemes.data[i] == b"+":
            before, last = last, Span(morphemes.data + i + 1, 0)
        else:
            unbroken.push_back(morphemes.data[i])
            last.size += last.data != NULL
    if not (guessed or unbroken.empty()):
        word = whole(unbroken)
    row.own.reserve(len(OWN_COLUMNS) + entry.pattern.choices.size())
    row.own.push_back(HIDDEN if hidden else hash_span(word))
    row.own.push_back(HIDDEN if hidden else hash_span(entry.lemma(0)))
    row.own.push_back(shape_of_guess(word) if guessed else EMPTY)
    for i in range(1, 4):
        row.own.push_back(hash_span(first_letters(word, i)))
    for i in range(1, 5):
        row.own.push_back(hash_span(last_letters(word, i)))
    row.own.push_back(hash_span(last))
    row.own.push_back(hash_span(before))
    row.columns = row.own.size()
    for place in entry.pattern.choices:
        row.own.push_back(HIDDEN if hidden else hash_span(entry.lemma(place)))
    if not guessed and as_text(first_letters(word, 1)).isdigit():
        text = as_text(word)
        row.own[2] = hash_text(f"{shape(text)}{len(text) if text.isdigit() else 0}")
    return row


cdef uint64_t shape_of_guess(Span word) noexcept:
    """Half its length, whether it has a full stop, and whether it is ASCII: guess3FalseTrue."""
    cdef size_t letters = letters_in(word), i
    cdef char half = 48 + min(letters // 2, <size_t>6)
    cdef uint64_t value = hash_bytes(hash_bytes(EMPTY, "guess", 5), &half, 1)
    cdef bint dotted = False
    for i in range(word.size):
        dotted |= word.data[i] == b"."
    return hash_more(hash_more(value, truth(dotted)), truth(letters == word.size))
