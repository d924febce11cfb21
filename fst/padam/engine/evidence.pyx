"""What several models and an analyser say of each output of a beam search."""

cimport cython
from libc.math cimport INFINITY
from libcpp.string cimport string
from libcpp.vector cimport vector

from padam.engine.machine cimport Outputs
from padam.engine.ngrams cimport Ngrams
from padam.engine.transducer cimport Transducer
from padam.engine.utf8 cimport to_utf8

from padam.base.errors import PadamError

cdef enum:
    KINDS = 16

cdef double FAR = 20  # No pair counts as further behind the best than this.
cdef double LAPSE = 8  # What a mere lapse in typing may weigh, in both pair models together.
cdef double MARGIN = 7  # Of the search for a pair in the backward model.
cdef double WORST_LETTER = 10


@cython.final
cdef class Witnesses:
    cdef Ngrams forward, backward, letters
    cdef Transducer speller, parser
    cdef double unlisted

    def __cinit__(self, Ngrams forward not None, Ngrams backward not None, Ngrams letters not None,
                  Transducer speller not None, Transducer parser not None, double unlisted):
        self.forward, self.backward, self.letters = forward, backward, letters
        self.speller, self.parser, self.unlisted = speller, parser, unlisted

    def weighed(self, str text not None, list outputs not None, tuple special not None,
                bint is_acronym, tuple weights not None):
        cdef vector[double] forward, backward
        cdef double best = INFINITY, least = INFINITY, weight, rarity, score
        cdef double evidence[KINDS]
        cdef size_t i, kind
        cdef str word, reverse = text[::-1]
        if len(weights) not in (0, KINDS):
            raise PadamError(f"expected {KINDS} weights, not {len(weights)}")
        loan, guess, names = special
        outputs = outputs.copy()
        for word, weight, rarity in outputs:
            if word is None:
                raise TypeError("an output must be a str")
            best = min(best, weight)
            forward.push_back(weight if weight < INFINITY
                              else self.forward.pair_weight(text, word, FAR))
            backward.push_back(self.backward.pair_weight(word[::-1], reverse, MARGIN))
            least = min(least, backward.back())
        best = 0 if best == INFINITY else best
        found = []
        for i in range(forward.size()):
            word, weight, rarity = outputs[i]
            evidence[0] = forward[i] - best if weight < INFINITY else min(forward[i] - best, FAR)
            evidence[1] = 0 if backward[i] == least else min(backward[i] - least, FAR)
            evidence[2] = max(evidence[0] + evidence[1] - LAPSE, 0)
            self.of_word(word, rarity, evidence + 3)
            evidence[12], evidence[13], evidence[14] = word == loan, word == guess, word == names
            evidence[15] = is_acronym and evidence[14]
            if not weights:
                found.append(tuple([evidence[kind] for kind in range(KINDS)]))
                continue
            score = 0
            for kind in range(KINDS):
                score += <double>weights[kind] * evidence[kind]
            found.append((score, word, rarity, evidence[8] > 0, (evidence[0] + evidence[1]) / 2))
        return found

    cdef int of_word(self, str word, double rarity, double* evidence) except -1:
        """The nine kinds of evidence that do not depend on what was typed."""
        cdef string written = to_utf8(word), spelled = written
        cdef Outputs found
        cdef bint listed = rarity < INFINITY, analysed
        cdef double letters = min(self.letters.text_weight(word), WORST_LETTER * len(word))
        self.speller.utf8_best(written, found)
        if not found.paths.empty() and found.paths[0].begin < found.paths[0].end:
            spelled.assign(found.text.data() + found.paths[0].begin,
                           found.paths[0].end - found.paths[0].begin)
        found.paths.clear()
        self.parser.utf8_paths(spelled, 1, found)
        analysed = not found.paths.empty()
        evidence[0] = 0 if listed else letters
        evidence[1] = letters if listed else 0
        evidence[2] = len(word)
        evidence[3] = min(rarity - self.unlisted, 0)
        evidence[4] = listed
        evidence[5] = analysed
        evidence[6] = listed and analysed
        evidence[7] = found.paths[0].weight if analysed else 0
        evidence[8] = spelled != written
        return 0
