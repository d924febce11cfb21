"""From a text to the rows of its words' analyses, with no Python object for an ordinary word."""

cimport cython
from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_KIND, PyUnicode_READ
from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memcmp, memcpy
from libcpp.string cimport string
from libcpp.vector cimport vector

from padam.engine.lookup cimport Lookup
from padam.engine.machine cimport Outputs, Path
from padam.engine.records cimport (
    FEATS, FIELDS, SOURCE, STEM, UPOS, Field, split_record, split_stem,
)
from padam.engine.utf8 cimport from_utf8

cdef enum:  # What a character is. From LETTER on, it is a letter for one of the `lookups`.
    UNSEEN, SPACE, OTHER, LETTER

cdef enum:
    PAGE = 1 << 20  # The rows are kept in pages, so that they never move.
    LONGEST_KEY = 200


cdef struct Entry:
    const char* data  # The text, as its characters; its rows follow. NULL marks a free entry.
    uint32_t hash
    uint32_t letters
    size_t size  # Of the rows.


@cython.final
cdef class Rows:
    cdef object lookup_of, split, other_rows
    cdef bint guess
    cdef list lookups, pages
    cdef vector[unsigned char] kinds  # By code point.
    cdef vector[Entry] entries
    cdef size_t remembered, most
    cdef char* free
    cdef size_t room
    cdef Outputs found
    cdef string word, spelled, lemma, morphemes
    cdef vector[size_t] starts

    def __cinit__(self, lookup_of, split, other_rows, bint guess, size_t most):
        self.lookup_of, self.split, self.other_rows = lookup_of, split, other_rows
        self.guess, self.most = guess, most
        self.lookups, self.pages = [], []
        self.kinds.resize(0x110000)
        self.entries.resize(1024)

    def __call__(self, str text not None):
        cdef vector[Field] pieces
        cdef vector[Py_UCS4] letters
        cdef string rows
        cdef Field piece
        cdef size_t at, begin = 0, size = 0
        cdef list pages = self.pages  # Keeps the pieces, even if the cache starts afresh.
        characters(text, letters)
        letters.push_back(" ")
        for at in range(letters.size()):
            if self.kind_of(letters[at]) == SPACE:
                if begin < at:
                    pieces.push_back(self.rows_of(&letters[begin], at - begin, True, rows))
                    size += pieces.back().size
                begin = at + 1
        written = PyBytes_FromStringAndSize(NULL, size)
        cdef char* out = PyBytes_AS_STRING(written)
        for piece in pieces:
            memcpy(out, piece.data, piece.size)
            out += piece.size
        if self.remembered >= self.most or len(pages) * <size_t>PAGE > 2000 * self.most + PAGE:
            self.entries.assign(self.entries.size(), Entry(NULL, 0, 0, 0))
            self.pages, self.remembered, self.room = [], 0, 0
        return written

    cdef inline int kind_of(self, Py_UCS4 letter) except -1:
        if self.kinds[letter] == UNSEEN:
            self.classify(letter)
        return self.kinds[letter]

    cdef int kind_of_all(self, const Py_UCS4* letters, size_t size) except -1:
        cdef int kind = self.kind_of(letters[0])
        cdef size_t i
        for i in range(1, size):
            if self.kind_of(letters[i]) != kind:
                return OTHER
        return kind

    cdef int classify(self, Py_UCS4 letter) except -1:
        lookup = None if letter.isspace() else self.lookup_of(letter)
        if lookup is None:
            self.kinds[letter] = SPACE if letter.isspace() else OTHER
            return 0
        if lookup not in self.lookups:
            self.lookups.append(<Lookup?>lookup)
        self.kinds[letter] = LETTER + self.lookups.index(lookup)
        return 0

    cdef Field rows_of(self, const Py_UCS4* letters, size_t size, bint is_chunk,
                       string& rows) except *:
        """Of a chunk between spaces, or of one of its tokens. `rows` is scratch."""
        # The lowest bit keeps the two apart: a token may be cut otherwise when it stands alone.
        cdef bint alone = is_chunk or self.kind_of_all(letters, size) >= LETTER
        cdef uint64_t mixed = alone
        cdef size_t i
        for i in range(size):
            mixed = (mixed + <uint32_t>letters[i]) * 0x9E3779B97F4A7C15ULL
        cdef uint32_t hash = (mixed >> 32) & ~1U | alone
        cdef Entry entry = self.place_of(letters, size, hash)[0]
        if entry.data:
            return Field(entry.data + 4 * size, entry.size)
        rows.clear()
        self.write(letters, size, is_chunk, rows)
        entry = Entry(self.keep(letters, size, rows), hash, size, rows.size())
        if self.most and size <= LONGEST_KEY:
            self.remember(entry)
        return Field(entry.data + 4 * size, entry.size)

    cdef int write(self, const Py_UCS4* letters, size_t size, bint is_chunk,
                   string& rows) except -1:
        cdef int kind = self.kind_of_all(letters, size)
        cdef vector[Py_UCS4] own
        cdef string scratch
        cdef Field piece
        cdef size_t i
        self.word.clear()
        for i in range(size):
            append_utf8(self.word, letters[i])
        if kind >= LETTER and self.write_analyses(self.lookups[kind - LETTER], rows):
            return 0
        text = from_utf8(self.word.data(), self.word.size())
        if not is_chunk:
            rows.append(<string>self.other_rows(text))
            return 0
        for token in self.split(text):
            characters(token, own)
            if not own.empty():
                piece = self.rows_of(own.data(), own.size(), False, scratch)
                rows.append(piece.data, piece.size)
        return 0

    cdef bint write_analyses(self, Lookup lookup, string& rows) except -1:
        """Of `word`, without repeating a row. False if it has none."""
        cdef Field fields[FIELDS]
        cdef Path path
        cdef size_t begin, size, i
        self.spelled = self.word
        lookup.respell(self.spelled, self.found)
        lookup.find(self.spelled, self.guess, self.found)
        self.starts.assign(1, 0)
        for path in self.found.paths:
            split_record(self.found, path, fields)
            split_stem(fields[STEM], self.lemma, self.morphemes)
            begin = rows.size()
            rows.append(self.word).push_back(b"\t")
            rows.append(self.lemma)
            rows.append(fields[UPOS].data - 1, fields[UPOS].size + fields[FEATS].size + 3)
            rows.append(self.morphemes)
            rows.append(fields[SOURCE].data - 1, fields[SOURCE].size + 1).push_back(b"\n")
            size = rows.size() - begin
            for i in range(self.starts.size() - 1):
                if self.starts[i + 1] - self.starts[i] == size and not memcmp(
                    rows.data() + self.starts[i], rows.data() + begin, size
                ):
                    rows.resize(begin)
                    break
            else:
                self.starts.push_back(rows.size())
        return not rows.empty()

    cdef const char* keep(self, const Py_UCS4* letters, size_t size,
                          const string& rows) except NULL:
        cdef size_t needed = 4 * size + rows.size()
        if needed > self.room:
            self.room = max(needed, <size_t>PAGE)
            self.pages.append(PyBytes_FromStringAndSize(NULL, self.room))
            self.free = PyBytes_AS_STRING(self.pages[len(self.pages) - 1])
        memcpy(self.free, letters, 4 * size)
        memcpy(self.free + 4 * size, rows.data(), rows.size())
        self.free += needed
        self.room -= needed
        return self.free - needed

    cdef inline Entry* place_of(self, const void* letters, size_t size, uint32_t hash) noexcept:
        cdef size_t mask = self.entries.size() - 1, at = (hash >> 1) & mask
        cdef Entry* entry = &self.entries[at]
        while entry.data and (entry.hash != hash or entry.letters != size
                              or memcmp(entry.data, letters, 4 * size)):
            at = (at + 1) & mask
            entry = &self.entries[at]
        return entry

    cdef int remember(self, Entry entry) except -1:
        cdef vector[Entry] old
        cdef Entry other
        self.remembered += 1
        if 2 * self.remembered > self.entries.size():
            old.swap(self.entries)
            self.entries.resize(2 * old.size())
            for other in old:
                if other.data:
                    self.place_of(other.data, other.letters, other.hash)[0] = other
        self.place_of(entry.data, entry.letters, entry.hash)[0] = entry
        return 0


cdef int characters(str text, vector[Py_UCS4]& letters) except -1:
    cdef int kind = PyUnicode_KIND(text)
    cdef void* data = PyUnicode_DATA(text)
    cdef Py_ssize_t i
    letters.reserve(len(text) + 1)
    letters.resize(len(text))
    for i in range(len(text)):
        letters[i] = PyUnicode_READ(kind, data, i)
    return 0


cdef inline int append_utf8(string& text, uint32_t letter) except -1:
    cdef int more = 0 if letter < 0x80 else 1 if letter < 0x800 else 2 if letter < 0x10000 else 3
    text.push_back(<char>(0xFF80 >> more | letter >> 6 * more if more else letter))
    while more:
        more -= 1
        text.push_back(<char>(0x80 | letter >> 6 * more & 0x3F))
    return 0
