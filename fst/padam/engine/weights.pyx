"""The weights of a linear model over hashed features, and exact Viterbi decoding for a chain CRF.

Every feature is a row with a weight for each label, so that scoring is vector addition with no
branch. Rows are mostly zeros, and overlap in one pool. Most features have a single weight: all
those with the same one look, each from its own distance, at one copy of it between zeros.
"""

cimport cython
from libc.stdint cimport uint16_t
from libc.string cimport memcpy, memset

from padam.engine.lanes cimport (
    LANES, LEAST, MOST, Lanes, above, add_rows, highest, larger, load, lowest_bit, minus,
    place_among_eight, plus, prefer_large_pages, release_pages, repeated, smaller, store,
)

from padam.base.errors import PadamError

cdef enum:
    LAST = 0x8000  # On the label of a feature's last weight, as it is stored.
    MOST_LABELS = 4096
    MOST_CHAINED_LABELS = 256
    MOST_FEATURES = 256  # Of one word.
    LARGEST_POOL = 1 << 27
    LARGEST_SHARED = 1024  # A single weight beyond this is too rare to share.
    LONGEST_PROBE = 100
    IN_NEXT_BUCKET = 1 << 30  # In place of a row.

cdef struct Weight:
    uint16_t label
    int16_t value


@cython.final
cdef class Weights:
    def __cinit__(self, int labels, bytes keys not None, bytes weights not None,
                  bytes transitions not None):
        cdef size_t lane
        if not 0 < labels <= (MOST_CHAINED_LABELS if transitions else MOST_LABELS):
            raise PadamError(f"it has {labels} labels")
        if len(keys) % 4 or len(weights) % 4 or len(transitions) not in (0, 2 * labels * labels):
            raise PadamError("its arrays have the wrong sizes")
        self.labels, self.width = labels, (labels + LANES - 1) // LANES * LANES
        for lane in range(self.width - LANES, self.width):
            self.ceiling.push_back(MOST if lane < <size_t>labels else LEAST)
        self.read_features(keys, len(keys) // 4, weights, len(weights) // 4)
        if transitions:
            self.read_transitions(transitions)

    cdef int read_transitions(self, const char* stored) except -1:
        cdef int labels = self.labels, width = self.width, one, other, following, margin
        self.leaving.assign(labels * width, LEAST)
        self.entering = self.margins = self.leaving
        for one in range(labels):
            memcpy(&self.leaving[one * width], stored + 2 * one * labels, 2 * labels)
            for other in range(labels):
                self.entering[other * width + one] = self.leaving[one * width + other]
        # How far one label may trail another and still be the better one to come from.
        for one in range(labels):
            for other in range(labels):
                margin = LEAST
                for following in range(labels):
                    margin = max(margin, self.leaving[other * width + following]
                                 - self.leaving[one * width + following])
                self.margins[one * width + other] = min(margin, <int>MOST)
        return 0

    cdef int read_features(self, const char* keys, size_t count, const char* weights,
                           size_t stored) except -1:
        cdef Py_ssize_t labels = self.labels, row, first, last
        cdef Py_ssize_t filled = 0, needed = labels  # The pool is all zeros between these two.
        cdef vector[uint32_t] singles = vector[uint32_t](2 * LARGEST_SHARED)
        cdef uint32_t* single
        cdef size_t i, begin, end = 0, at
        cdef Weight weight
        cdef uint32_t key
        self.bucket_count = count * 2 // PLACES + 1
        self.storage.reserve(self.bucket_count + 1)
        prefer_large_pages(self.storage.data(), self.storage.capacity() * sizeof(Bucket))
        self.storage.resize(self.bucket_count + 1)
        self.buckets = <Bucket*>((<size_t>self.storage.data() + 63) & ~<size_t>63)
        self.pool.reserve(min((stored - min(count, stored) + 1024) * labels, <size_t>LARGEST_POOL))
        prefer_large_pages(self.pool.data(), self.pool.capacity() * sizeof(int16_t))
        self.pool.resize(self.width)
        for i in range(count):
            if i + 16 < count:
                memcpy(&key, keys + 4 * (i + 16), 4)
                self.expect(&key, 1)
            begin, first, last, weight.label = end, labels, 0, 0
            while not weight.label & LAST:
                if end < stored:
                    memcpy(&weight, weights + 4 * end, 4)
                if end == stored or weight.label & ~LAST >= labels:
                    raise PadamError("its weights do not match its features")
                first, last = min(first, weight.label & ~LAST), max(last, weight.label & ~LAST)
                end += 1
            if needed > LARGEST_POOL:
                raise PadamError("it is too large")
            if <size_t>needed + 3 * self.width > self.pool.size():
                self.pool.resize(needed + 16 * self.width)
            if end - begin == 1 and -LARGEST_SHARED <= weight.value < LARGEST_SHARED:
                single = &singles[weight.value + LARGEST_SHARED]
                if not single[0]:
                    single[0] = max(filled + labels - 1, needed)
                    self.pool[single[0]] = weight.value
                    filled, needed = single[0] + 1, single[0] + labels
                row = single[0] - first
            else:
                row = max(filled, needed - first)
                for at in range(begin, end):
                    memcpy(&weight, weights + 4 * at, 4)
                    self.pool[row + (weight.label & ~LAST)] = weight.value
                filled, needed = row + last + 1, row + labels
            memcpy(&key, keys + 4 * i, 4)
            self.place(short_key(key), row)
        release_pages(self.pool.data() + self.pool.size(), self.pool.data() + self.pool.capacity())
        return 0

    cdef int place(self, uint32_t key, uint32_t row) except -1:
        cdef uint64_t at = key * self.bucket_count >> 32
        cdef Bucket* bucket
        cdef size_t free
        for _ in range(LONGEST_PROBE):
            bucket = self.buckets + at
            if place_among_eight(bucket.keys, key) < PLACES:
                raise PadamError("it has a feature twice")
            free = place_among_eight(bucket.keys, 0)
            if free < PLACES:
                bucket.keys[free], bucket.rows[free] = key, row
                return 0
            bucket.rows[PLACES] = IN_NEXT_BUCKET
            at = (at + 1) % self.bucket_count
        raise PadamError("its features are not hashes")

    cdef void add(self, const uint32_t* keys, size_t count, int16_t* scores) noexcept:
        """Adds the features' weights to a row of scores. A missing one has the row of zeros."""
        cdef uint32_t rows[MOST_FEATURES]
        cdef const Bucket* buckets = self.buckets
        cdef const Bucket* bucket
        cdef const int16_t* pool = self.pool.data()
        cdef uint64_t bucket_count = self.bucket_count
        cdef uint32_t row
        cdef size_t i
        count = min(count, <size_t>MOST_FEATURES)
        for i in range(count):
            bucket = buckets + (keys[i] * bucket_count >> 32)
            row = bucket.rows[place_among_eight(bucket.keys, keys[i])]
            while row == IN_NEXT_BUCKET:
                bucket = bucket + 1 if bucket + 1 < buckets + bucket_count else buckets
                row = bucket.rows[place_among_eight(bucket.keys, keys[i])]
            rows[i] = row
            prefetch(pool + row)
        add_rows(pool, rows, count, scores, self.width)
        scores += self.width - LANES
        store(scores, smaller(load(scores), load(self.ceiling.data())))

    cdef int choose(self, const uint32_t* keys, size_t count) noexcept:
        cdef int16_t scores[MOST_LABELS]
        memset(scores, 0, self.width * sizeof(int16_t))
        self.add(keys, count, scores)
        return highest(scores, self.width)

    def scores(self, vector[uint32_t] keys):
        cdef vector[int16_t] scores = vector[int16_t](self.width)
        cdef size_t i
        for i in range(keys.size()):
            keys[i] = short_key(keys[i])
        self.add(keys.data(), keys.size(), scores.data())
        scores.resize(self.labels)
        return scores

    def transition(self, int one, int following):
        if not (0 <= one < self.labels and 0 <= following < self.labels):
            raise IndexError("no such label")
        return self.leaving.at(one * self.width + following)

    cdef void viterbi(self, int16_t* scores, Py_ssize_t count, int* path) noexcept:
        """The best labels, given a row of scores for each word. It overwrites the rows."""
        cdef size_t width = self.width, blocks = width // LANES, block, at, one, best = 0
        cdef Lanes reach[MOST_CHAINED_LABELS]
        cdef Lanes lead, gain
        cdef const int16_t* moves
        cdef int16_t* row
        cdef unsigned rivals
        cdef Py_ssize_t i
        for i in range(count - 1):
            row = scores + i * width
            best = highest(row, width)
            lead = repeated(row[best])
            for at in range(blocks):
                reach[at] = load(&self.leaving[best * width + at * LANES])
            for block in range(blocks):
                rivals = above(load(&self.margins[best * width + block * LANES]),
                               minus(lead, load(row + block * LANES)))
                while rivals:
                    one = block * LANES + lowest_bit(rivals)
                    rivals &= rivals - 1
                    gain, moves = minus(repeated(row[one]), lead), &self.leaving[one * width]
                    for at in range(blocks):
                        reach[at] = larger(reach[at], plus(gain, load(moves + at * LANES)))
            row += width
            for at in range(blocks):
                store(row + at * LANES, plus(load(row + at * LANES), reach[at]))
        for i in range(count - 1, -1, -1):
            row, moves = scores + i * width, &self.entering[best * width]
            for at in range(blocks if i < count - 1 else 0):
                store(row + at * LANES, plus(load(row + at * LANES), load(moves + at * LANES)))
            path[i] = best = highest(row, width)
