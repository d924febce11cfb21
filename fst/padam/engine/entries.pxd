cimport cython
from cpython.ref cimport PyObject
from libc.stdint cimport uint32_t, uint64_t
from libcpp.string cimport string
from libcpp.vector cimport vector

from padam.engine.lattice cimport Slot
from padam.engine.spans cimport Span


cdef struct Range:  # In an entry's `texts`.
    uint32_t begin
    uint32_t end

cdef struct Stem:  # What one analysis has beyond its kind.
    Range lemma
    Range morphemes
    double weight

cdef struct Ruling:  # What one combination of a tagger's decisions means for a pattern.
    uint64_t decisions  # Their hash.
    PyObject* verdict  # The pattern's `verdicts` keeps it alive.
    uint32_t place  # Of the analysis.

cdef struct Outcome:  # The same for one word.
    Ruling ruling
    Range lemma


@cython.final
@cython.no_gc
cdef class Pattern:
    cdef readonly tuple kinds
    cdef readonly Slot slot
    cdef vector[int] choices  # The place of the best analysis for each token of the slot.
    cdef bint guessed
    cdef public object model
    cdef vector[Ruling] rulings
    cdef list verdicts


@cython.final
@cython.no_gc
cdef class Entry:
    cdef readonly Pattern pattern
    cdef public object model
    cdef vector[Outcome] outcomes
    cdef string texts  # The word as typed, then all else that is the word's own.
    cdef uint32_t typed_size
    cdef Range form_at, spelled_at
    cdef vector[Stem] stems
    cdef dict readings  # By their decisions, once Python has asked for any.

    cdef object analysis(self, size_t place)

    cdef inline Span span(self, Range at) noexcept:
        return Span(self.texts.data() + at.begin, at.end - at.begin)

    cdef inline Span typed(self) noexcept:
        return Span(self.texts.data(), self.typed_size)

    cdef inline Span written(self) noexcept:
        return self.span(self.form_at)

    cdef inline Span spelling(self) noexcept:
        return self.span(self.spelled_at)

    cdef inline Span lemma(self, size_t place) noexcept:
        return self.span(self.stems[place].lemma)

    cdef inline Span morphemes(self, size_t place) noexcept:
        return self.span(self.stems[place].morphemes)
