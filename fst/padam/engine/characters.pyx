"""Which kinds of character a text has, by a table that is filled as characters are met."""

cimport cython
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_KIND, PyUnicode_READ
from libcpp.vector cimport vector

cdef enum:
    UNSEEN = 255


@cython.final
cdef class Characters:
    cdef object kind_of
    cdef vector[unsigned char] numbers  # By code point, the place of its kind.
    cdef list kinds

    def __cinit__(self, kind_of):
        self.kind_of, self.kinds = kind_of, []

    cdef inline int number(self, unsigned letter) except -1:
        if letter < self.numbers.size() and self.numbers[letter] != UNSEEN:
            return self.numbers[letter]
        return self.learn(letter)

    cdef int learn(self, unsigned letter) except -1:
        kind = self.kind_of(chr(letter))
        if kind not in self.kinds:
            if len(self.kinds) == UNSEEN:
                raise ValueError("there are too many kinds")
            self.kinds.append(kind)
        cdef int number = self.kinds.index(kind)
        if letter >= self.numbers.size():
            self.numbers.resize(letter + 1, UNSEEN)
        self.numbers[letter] = number
        return number

    def only(self, str text not None):
        cdef const void* data = PyUnicode_DATA(text)
        cdef int width = PyUnicode_KIND(text), first
        cdef Py_ssize_t i
        if not text:
            return None
        first = self.number(PyUnicode_READ(width, <void*>data, 0))
        for i in range(1, len(text)):
            if self.number(PyUnicode_READ(width, <void*>data, i)) != first:
                return None
        return self.kinds[first]

    def runs(self, str text not None):
        cdef const void* data = PyUnicode_DATA(text)
        cdef int width = PyUnicode_KIND(text), number
        cdef Py_ssize_t begin, end = 0
        cdef list runs = []
        while end < len(text):
            begin, number = end, self.number(PyUnicode_READ(width, <void*>data, end))
            while end < len(text) and self.number(PyUnicode_READ(width, <void*>data, end)) == number:
                end += 1
            runs.append((self.kinds[number], text[begin:end]))
        return runs

    def among(self, str text not None):
        cdef const void* data = PyUnicode_DATA(text)
        cdef int width = PyUnicode_KIND(text)
        cdef vector[char] met
        cdef size_t number
        cdef Py_ssize_t i
        for i in range(len(text)):
            number = self.number(PyUnicode_READ(width, <void*>data, i))
            if number >= met.size():
                met.resize(number + 1)
            met[number] = True
        return [self.kinds[number] for number in range(met.size()) if met[number]]
