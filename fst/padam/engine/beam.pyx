"""A beam search for the likeliest outputs of a pair n-gram model, guided by a list of words.

The list is a deterministic acceptor over code points whose weights are pushed to its start, so the
weight of a beginning is that of the best word which it may become.
"""

cimport cython
from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint64_t
from libcpp.algorithm cimport reverse
from libcpp.vector cimport vector

from padam.engine.machine cimport Arc, Arcs, Label, Labels, Machine, arcs_reading
from padam.engine.ngrams cimport Ngrams, back_off
from padam.engine.transducer cimport Transducer

cdef enum:
    UNLISTED = -1

cdef struct Guess:
    uint64_t written  # A hash of the output so far.
    float rank  # The model's weight with the list's advice.
    float weight
    float word_weight
    int32_t state
    int32_t word_state
    int32_t earlier
    Label symbol

cdef struct Limits:
    size_t width
    float margin
    float bar  # The rank that a further guess must beat.


@cython.final
cdef class WordList:
    cdef Transducer transducer  # Keeps the machine's arrays alive.
    cdef const Machine* machine

    def __cinit__(self, Transducer transducer not None):
        transducer.need_arcs()
        self.transducer, self.machine = transducer, &transducer.machine

    def weigh(self, str word not None):
        cdef Guess guess = Guess(0, 0, 0, 0, 0, self.machine.start, -1, 0)
        cdef Py_UCS4 letter
        for letter in word:
            write(self.machine, guess, <Label>letter)
        return whole_word(self.machine, guess)


@cython.final
cdef class Beam:
    cdef Ngrams model
    cdef WordList words
    cdef float share, unlisted
    cdef vector[uint64_t] met  # For each symbol, the last call of `extend` that met it.
    cdef uint64_t calls

    def __cinit__(self, Ngrams model not None, WordList words not None, float share,
                  float unlisted):
        self.model, self.words, self.share, self.unlisted = model, words, share, unlisted
        self.met.resize(model.begins.size() - 1)

    def outputs(self, str text not None, size_t width, float margin, size_t most, float lead):
        cdef vector[Guess] kept, best
        cdef Guess guess
        cdef Limits limits
        cdef Py_UCS4 letter
        cdef size_t live = 0, i
        kept.reserve(256)
        kept.push_back(Guess(0, 0, 0, 0, self.model.machine.start, self.words.machine.start, -1, 0))
        for letter in text:
            limits = Limits(width, margin, INFINITY)
            for i in range(live, kept.size()):
                if letter and kept[i].rank < limits.bar:
                    self.extend(kept[i], i, <Label>letter, best, limits)
            live = kept.size()
            kept.insert(kept.end(), best.begin(), best.end())
            best.clear()
        limits = Limits(most, lead, INFINITY)
        for i in range(live, kept.size()):
            guess = kept[i]
            guess.weight += self.model.ending(guess.state)
            guess.word_weight = whole_word(self.words.machine, guess)
            guess.state = 0
            self.offer(guess, best, limits)
        live = kept.size()
        kept.insert(kept.end(), best.begin(), best.end())
        return [(self.output(kept, i), kept[i].weight, kept[i].word_weight)
                for i in range(live, kept.size())]

    cdef int extend(self, const Guess& old, size_t place, Label letter, vector[Guess]& best,
                    Limits& limits) except -1:
        """Offers each symbol that the letter may stand for, by the longest history that has it."""
        cdef const Machine* model = self.model.machine
        cdef int32_t state = old.state
        cdef float paid = 0
        cdef Guess guess
        cdef Arcs arcs
        cdef const Arc* arc
        cdef size_t at
        self.calls += 1
        while old.rank + paid < limits.bar:
            arcs = arcs_reading(model, state, letter)
            arc = arcs.begin
            while arc < arcs.end and old.rank + paid + arc.weight < limits.bar:
                if self.met[arc.output] != self.calls:
                    self.met[arc.output] = self.calls
                    guess = old
                    guess.earlier, guess.symbol, guess.state = place, arc.output, arc.target
                    guess.weight += paid + arc.weight
                    for at in range(self.model.begins[arc.output],
                                    self.model.begins[arc.output + 1]):
                        write(self.words.machine, guess, self.model.letters[at])
                    self.offer(guess, best, limits)
                arc += 1
            arc = back_off(model, state)
            if not arc:
                break
            state, paid = arc.target, paid + arc.weight
        return 0

    cdef inline int offer(self, Guess& guess, vector[Guess]& best, Limits& limits) except -1:
        """Keeps `best` in order. Of guesses with one output and one state, the better stays."""
        cdef size_t at = 0
        guess.rank = guess.weight + self.share * min(guess.word_weight, self.unlisted)
        if not guess.rank < limits.bar:
            return 0
        while at < best.size() and (best[at].written != guess.written
                                    or best[at].state != guess.state):
            at += 1
        if at == best.size():
            best.push_back(guess)
        if guess.rank <= best[at].rank:
            while at and best[at - 1].rank > guess.rank:
                best[at] = best[at - 1]
                at -= 1
            best[at] = guess
        limits.bar = best[0].rank + limits.margin
        while best.size() > 1 and (best.size() > limits.width or best.back().rank > limits.bar):
            best.pop_back()
        if best.size() >= limits.width:
            limits.bar = best.back().rank
        return 0

    cdef str output(self, vector[Guess]& kept, int32_t last):
        cdef Labels letters
        cdef size_t at
        letters.reserve(32)
        while last >= 0:
            at = self.model.begins[kept[last].symbol + 1]
            while at > self.model.begins[kept[last].symbol]:
                at -= 1
                letters.push_back(self.model.letters[at])
            last = kept[last].earlier
        if letters.empty():
            return ""
        reverse(letters.begin(), letters.end())
        return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, letters.data(), letters.size())


cdef inline void write(const Machine* words, Guess& guess, Label letter) noexcept:
    cdef Arcs arcs = Arcs(NULL, NULL)
    guess.written = (guess.written + letter + 1) * 0x9E3779B97F4A7C15ULL
    guess.written ^= guess.written >> 32
    if guess.word_state != UNLISTED and letter:
        arcs = arcs_reading(words, guess.word_state, letter)
    if arcs.begin == arcs.end:
        guess.word_state, guess.word_weight = UNLISTED, INFINITY
    else:
        guess.word_state = arcs.begin.target
        guess.word_weight += arcs.begin.weight


cdef inline float whole_word(const Machine* words, const Guess& guess) noexcept:
    if guess.word_state == UNLISTED:
        return INFINITY
    return guess.word_weight + words.states[guess.word_state].final
