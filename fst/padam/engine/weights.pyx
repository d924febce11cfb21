"""The weights of a linear model over hashed features, and exact Viterbi decoding for a chain CRF."""

from libc.string cimport memcpy

from padam.errors import PadamError

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define padam_prefetch(address) __builtin_prefetch(address)
    #else
    #define padam_prefetch(address)
    #endif
    """
    void prefetch "padam_prefetch"(const void* address) noexcept

cdef enum:
    LAST = 0x8000
    MOST_LABELS = 4096
    MOST_CHAINED_LABELS = 256
    MOST_FEATURES = 256  # Of one word.
    LONGEST_PROBE = 500


cdef class Weights:
    def __cinit__(self, int labels, bytes keys not None, bytes weights not None,
                  bytes transitions not None):
        cdef size_t count = len(keys) // 4, size = 16, i, at = 0, place, probes
        cdef uint32_t key
        if not 0 < labels <= (MOST_CHAINED_LABELS if transitions else MOST_LABELS):
            raise PadamError(f"it has {labels} labels")
        if len(keys) % 4 or len(weights) % 4 or len(transitions) not in (0, 2 * labels * labels):
            raise PadamError("its arrays have the wrong sizes")
        self.labels = labels
        self.weights.resize(len(weights) // 4)
        if weights:
            memcpy(self.weights.data(), <const char*>weights, len(weights))
        while size < 2 * count:
            size *= 2
        self.table.assign(size, Feature(0, 0))
        for i in range(count):
            memcpy(&key, <const char*>keys + 4 * i, 4)
            place, probes = key & (size - 1), 0
            while self.table[place].key:
                place, probes = (place + 1) & (size - 1), probes + 1
                if probes > LONGEST_PROBE:
                    raise PadamError("its features are not hashes")
            self.table[place] = Feature(key, at)
            while True:
                if at == self.weights.size() or self.weights[at].label & ~LAST >= labels:
                    raise PadamError("its weights do not match its features")
                at += 1
                if self.weights[at - 1].label & LAST:
                    break
        cdef int16_t value
        cdef int one, other, following, margin
        for i in range(<size_t>len(transitions) // 2):
            memcpy(&value, <const char*>transitions + 2 * i, 2)
            self.transitions.push_back(value)
        # How far one label may trail another and still be the better one to come from.
        for one in range(labels if transitions else 0):
            for other in range(labels):
                margin = -(1 << 20)
                for following in range(labels):
                    margin = max(margin, self.transitions[other * labels + following]
                                 - self.transitions[one * labels + following])
                self.margins.push_back(margin)

    cdef void add(self, const uint32_t* keys, size_t count, int* scores) noexcept:
        """Adds the features' weights to the score of each label."""
        cdef const Feature* table = self.table.data()
        cdef const Weight* found[MOST_FEATURES]
        cdef const Weight* weight
        cdef size_t mask = self.table.size() - 1, hits = 0, i, place
        count = min(count, <size_t>MOST_FEATURES)
        for i in range(count):
            prefetch(table + (keys[i] & mask))
        for i in range(count):
            place = keys[i] & mask
            while table[place].key and table[place].key != keys[i]:
                place = (place + 1) & mask
            if table[place].key:
                found[hits] = self.weights.data() + table[place].begin
                prefetch(found[hits])
                hits += 1
        for i in range(hits):
            weight = found[i]
            while not weight.label & LAST:
                scores[weight.label] += weight.value
                weight += 1
            scores[weight.label & ~LAST] += weight.value

    cdef int choose(self, const uint32_t* keys, size_t count) except -1:
        cdef int scores[MOST_LABELS]
        cdef int label
        for label in range(self.labels):
            scores[label] = 0
        self.add(keys, count, scores)
        return highest(scores, self.labels)

    def scores(self, vector[uint32_t] keys):
        cdef vector[int] scores = vector[int](self.labels)
        self.add(keys.data(), keys.size(), scores.data())
        return scores

    def transition(self, int one, int following):
        if not (0 <= one < self.labels and 0 <= following < self.labels):
            raise IndexError("no such label")
        return self.transitions.at(one * self.labels + following)

    cdef list viterbi(self, vector[int]& scores):
        """The best labels, given a row of scores for each word. It overwrites the rows."""
        cdef int labels = self.labels, best = 0, one, label, gain
        cdef Py_ssize_t count = scores.size() // labels, i
        cdef int reach[MOST_CHAINED_LABELS]
        cdef int* row
        cdef const int* moves
        if self.transitions.empty():
            raise PadamError("the weights have no transitions")
        for i in range(count - 1):
            row = &scores[i * labels]
            best = highest(row, labels)
            memcpy(reach, &self.transitions[best * labels], labels * sizeof(int))
            for one in range(labels):
                gain = row[one] - row[best]
                if gain + self.margins[best * labels + one] > 0:
                    moves = &self.transitions[one * labels]
                    for label in range(labels):
                        reach[label] = max(reach[label], gain + moves[label])
            for label in range(labels):
                row[labels + label] += reach[label]
        cdef list path = [0] * count
        for i in range(count - 1, -1, -1):
            row = &scores[i * labels]
            if i < count - 1:
                for one in range(labels):
                    row[one] += self.transitions[one * labels + best]
            best = highest(row, labels)
            path[i] = best
        return path


cdef inline int highest(const int* scores, int count) noexcept:
    cdef int best = 0, most = scores[0], i
    for i in range(1, count):
        if scores[i] > most:
            best, most = i, scores[i]
    return best
