"""From a word to its analyses in one call: spelling it, parsing it, and guessing if that fails."""

cimport cython
from libcpp.unordered_set cimport unordered_set

from padam.engine.machine cimport Path
from padam.engine.packed.table cimport sort_paths
from padam.engine.records cimport as_analyses
from padam.engine.utf8 cimport from_utf8, to_utf8


@cython.final
cdef class Lookup:
    def __cinit__(self, Transducer speller not None, parsers, Transducer guesser not None,
                  type kind not None, size_t longest, Py_ssize_t most):
        self.speller, self.parsers, self.guesser = speller, tuple(parsers), guesser
        self.kind, self.longest, self.most = kind, longest, most
        if not all([isinstance(parser, Transducer) for parser in self.parsers]):
            raise TypeError("a parser is a transducer")

    def spell(self, str word not None):
        cdef string written = to_utf8(word), spelled = written
        cdef Outputs scratch
        self.respell(spelled, scratch)
        return word if spelled == written else from_utf8(spelled.data(), spelled.size())

    def knows(self, str word not None):
        cdef string spelled = to_utf8(word)
        cdef Outputs found
        self.respell(spelled, found)
        self.find(spelled, False, found)
        return not found.paths.empty()

    def analyses(self, str spelled not None, bint guess):
        cdef Outputs found
        found.paths.reserve(16)
        found.text.reserve(1000)
        self.find(to_utf8(spelled), guess, found)
        return as_analyses(found, self.kind)

    cdef int respell(self, string& word, Outputs& scratch) except -1:
        if word.size() <= self.longest or letters_in(word) <= self.longest:
            self.speller.utf8_best(word, scratch)
            if not scratch.paths.empty() and scratch.paths[0].begin < scratch.paths[0].end:
                word.assign(scratch.text.data() + scratch.paths[0].begin,
                            scratch.paths[0].end - scratch.paths[0].begin)
        return 0

    cdef int find(self, const string& spelled, bint guess, Outputs& found) except -1:
        """Leaves the word's records, best first."""
        found.paths.clear()
        if (spelled.size() > self.longest and letters_in(spelled) > self.longest
                or has_stem_marks(spelled)):
            return 0
        if len(self.parsers) == 1:
            (<Transducer>self.parsers[0]).utf8_paths(spelled, self.most, found)
        else:
            self.merge(spelled, found)
        if guess and found.paths.empty():
            self.guesser.utf8_paths(spelled, self.most, found)
        return 0

    cdef int merge(self, const string& spelled, Outputs& found) except -1:
        """Of records that differ only in their source, the best stays, or else the earliest."""
        cdef Outputs own
        cdef Path path
        cdef unordered_set[string] seen
        cdef string record
        cdef size_t kept = 0, i
        found.text.clear()
        for parser in self.parsers:
            (<Transducer>parser).utf8_paths(spelled, self.most, own)
            for path in own.paths:
                found.paths.push_back(Path(path.weight, found.text.size() + path.begin,
                                           found.text.size() + path.end))
            found.text.append(own.text)
        sort_paths(found.paths)
        for i in range(found.paths.size()):
            path = found.paths[i]
            record.assign(found.text.data() + path.begin, path.end - path.begin)
            if <Py_ssize_t>kept < self.most and seen.insert(
                record.substr(0, record.rfind(b"\t"))
            ).second:
                found.paths[kept] = path
                kept += 1
        found.paths.resize(kept)
        return 0


cdef size_t letters_in(const string& text) noexcept:
    cdef size_t count = 0, i
    for i in range(text.size()):
        count += text.data()[i] & 0xC0 != 0x80
    return count


cdef bint has_stem_marks(const string& text) noexcept:
    """A record could not hold such a word."""
    cdef size_t i
    cdef char byte
    for i in range(text.size()):
        byte = text.data()[i]
        if byte == b"(" or byte == b")" or byte == b"{" or byte == b"}" or byte == b"\t":
            return True
    return False
