"""From sentences to the entries of their words, with no Python object for a word seen before."""

cimport cython
from cpython.unicode cimport Py_UNICODE_ISSPACE, PyUnicode_DATA, PyUnicode_KIND, PyUnicode_READ
from libc.stdint cimport uint64_t
from libcpp.string cimport string

from padam.engine.entries cimport Entry
from padam.engine.hashing cimport EMPTY, Cell, Cells, empty_table, find, insert, mix
from padam.engine.spans cimport Span

cdef Py_ssize_t LONGEST_KEPT = 200


@cython.final
cdef class Words:
    cdef object of_chunk, of_sentence
    cdef size_t size
    cdef Cells chunks  # By its hash, the range of `entries` that a chunk has.
    cdef list entries

    def __cinit__(self, of_chunk, of_sentence, size_t size):
        self.of_chunk, self.of_sentence, self.size, self.entries = of_chunk, of_sentence, size, []
        empty_table(self.chunks)

    def forget(self):
        empty_table(self.chunks)
        del self.entries[:]

    def split(self, list texts not None):
        cdef list entries = [], lengths = []
        cdef string joined
        cdef Py_ssize_t first, i
        cdef Span last
        for text in texts:
            first = len(entries)
            self.scan(<str?>text, entries, joined)
            if len(entries) > first + 1:
                last = (<Entry?>entries[len(entries) - 1]).typed()
                if last.size > 1 and last.data[last.size - 1] == b".":
                    own, unspaced = self.of_sentence(text)
                    entries[first:] = own
                    joined.resize(first)
                    for i in range(len(entries) - first):
                        joined.push_back(i in unspaced)
            lengths.append(len(entries) - first)
        return entries, lengths, bytearray(joined)

    cdef int scan(self, str text, list entries, string& joined) except -1:
        cdef Py_ssize_t at = 0, begin, end = len(text), i
        cdef const void* data = PyUnicode_DATA(text)
        cdef int kind = PyUnicode_KIND(text)
        cdef uint64_t key
        cdef Py_UCS4 letter
        cdef Cell cell
        while at < end:
            begin, key = at, EMPTY
            while at < end:
                letter = PyUnicode_READ(kind, <void*>data, at)
                if not 0x100 <= <unsigned>letter < 0x1680 and Py_UNICODE_ISSPACE(letter):
                    break
                key = ((key << 29 | key >> 35) ^ <uint64_t>letter) * 0x9E3779B97F4A7C15ULL
                at += 1
            if at > begin:
                key = mix(at - begin, key)
                cell = find(self.chunks, key)[0]
                if cell.key:
                    for i in range(cell.begin, cell.end):
                        entries.append(self.entries[i])
                        joined.push_back(i + 1 < cell.end)
                else:
                    self.learn(key, text[begin:at], entries, joined)
            at += 1
        return 0

    cdef int learn(self, uint64_t key, str chunk, list entries, string& joined) except -1:
        cdef list own = self.of_chunk(chunk)
        cdef Py_ssize_t i
        for i in range(len(own)):
            entries.append(own[i])
            joined.push_back(i + 1 < len(own))
        if self.chunks.used >= self.size:
            self.forget()
        # Another thread may have learned it meanwhile.
        if self.size and len(chunk) <= LONGEST_KEPT and not find(self.chunks, key).key:
            insert(self.chunks, Cell(key, len(self.entries), len(self.entries) + len(own)))
            self.entries.extend(own)
        return 0
