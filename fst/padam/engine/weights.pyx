"""The weights of a linear model over hashed features, and exact Viterbi decoding for a chain CRF."""

cimport cython
from libc.string cimport memcpy, memset

from padam.base.errors import PadamError

cdef extern from *:
    """
    #include <string.h>
    #if defined(__GNUC__)
    #define padam_prefetch(address) __builtin_prefetch(address)
    static inline void padam_add_lanes(int16_t* sums, const int16_t* row) {
        uint16_t __attribute__((vector_size(16))) one, other;
        memcpy(&one, sums, 16);
        memcpy(&other, row, 16);
        one += other;
        memcpy(sums, &one, 16);
    }
    #else
    #define padam_prefetch(address)
    static inline void padam_add_lanes(int16_t* sums, const int16_t* row) {
        for (int i = 0; i < 8; i++) sums[i] += row[i];
    }
    #endif
    """
    void prefetch "padam_prefetch"(const void* address) noexcept
    void add_lanes "padam_add_lanes"(int16_t* sums, const int16_t* row) noexcept

cdef enum:
    LAST = 0x8000  # On the label of a feature's last weight, as it is stored.
    LANES = 8
    MOST_LABELS = 4096
    MOST_CHAINED_LABELS = 256
    MOST_FEATURES = 256  # Of one word.
    MOST_ROW_VALUES = 1 << 27
    LONGEST_PROBE = 100


@cython.final
cdef class Weights:
    def __cinit__(self, int labels, bytes keys not None, bytes weights not None,
                  bytes transitions not None):
        cdef size_t i
        if not 0 < labels <= (MOST_CHAINED_LABELS if transitions else MOST_LABELS):
            raise PadamError(f"it has {labels} labels")
        if len(keys) % 4 or len(weights) % 4 or len(transitions) not in (0, 2 * labels * labels):
            raise PadamError("its arrays have the wrong sizes")
        self.labels, self.width = labels, (labels + LANES - 1) // LANES * LANES
        self.read_features(keys, weights)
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

    cdef int read_features(self, bytes keys, bytes weights) except -1:
        cdef size_t count = len(keys) // 4, stored = len(weights) // 4, i, at = 0
        cdef vector[Weight] own
        cdef Weight weight
        cdef Payload* payload
        cdef uint32_t key
        self.bucket_count = count * 2 // PLACES + 1
        self.storage.resize(self.bucket_count + 1)
        self.buckets = <Bucket*>((<size_t>self.storage.data() + 63) & ~<size_t>63)
        for i in range(count):
            own.clear()
            weight.label = 0
            while not weight.label & LAST:
                if at < stored:
                    memcpy(&weight, <const char*>weights + 4 * at, 4)
                if at == stored or weight.label & ~LAST >= self.labels:
                    raise PadamError("its weights do not match its features")
                own.push_back(Weight(weight.label & ~LAST, weight.value))
                at += 1
            memcpy(&key, <const char*>keys + 4 * i, 4)
            payload = self.place(short_key(key))
            if own.size() <= 2:
                memcpy(payload.few, own.data(), own.size() * sizeof(Weight))
                continue
            if self.rows.size() > MOST_ROW_VALUES:
                raise PadamError("it is too large")
            payload.many.marker.label, payload.many.row = self.labels, self.rows.size()
            self.rows.resize(self.rows.size() + self.width)
            for weight in own:
                self.rows[payload.many.row + weight.label] = weight.value
        return 0

    cdef Payload* place(self, uint32_t key) except NULL:
        cdef uint64_t at = key * self.bucket_count >> 32
        cdef Bucket* bucket
        cdef int i
        for _ in range(LONGEST_PROBE):
            bucket = self.buckets + at
            for i in range(PLACES):
                if bucket.keys[i] == key:
                    raise PadamError("it has a feature twice")
                if not bucket.keys[i]:
                    bucket.keys[i] = key
                    return &bucket.payloads[i]
            bucket.overflows = True
            at = (at + 1) % self.bucket_count
        raise PadamError("its features are not hashes")

    cdef void add(self, const uint32_t* keys, size_t count, int* scores) noexcept:
        """Adds the features' weights to the score of each label.

        Whether a feature is there, and how many weights it has, cannot be predicted. So no branch
        depends on either: a missing one adds zero to the first label.
        """
        cdef int16_t sums[MOST_LABELS + LANES]
        cdef uint32_t rows[MOST_FEATURES]
        cdef const Bucket* bucket
        cdef Payload found
        cdef uint64_t buckets = self.bucket_count, spilled
        cdef size_t width = self.width, labels = self.labels, many = 0, i, lane
        count = min(count, <size_t>MOST_FEATURES)
        for i in range(count):
            prefetch(self.buckets + (keys[i] * buckets >> 32))
        memset(sums, 0, (width + LANES) * sizeof(int16_t))
        for i in range(count):
            bucket = self.buckets + (keys[i] * buckets >> 32)
            found.bits = payload_in(bucket, keys[i])
            while bucket.overflows and not found.bits:
                bucket = self.buckets + (bucket - self.buckets + 1) % buckets
                found.bits = payload_in(bucket, keys[i])
            spilled = found.many.marker.label == labels
            rows[many] = found.many.row
            many += spilled
            found.bits &= spilled - 1
            sums[found.few[0].label] += found.few[0].value
            sums[found.few[1].label] += found.few[1].value
        for i in range(many):
            prefetch(self.rows.data() + rows[i])
            prefetch(self.rows.data() + rows[i] + width - 1)
        for i in range(many):
            for lane in range(width // LANES):
                add_lanes(sums + lane * LANES, self.rows.data() + rows[i] + lane * LANES)
        for i in range(labels):
            scores[i] += sums[i]

    cdef int choose(self, const uint32_t* keys, size_t count) except -1:
        cdef int scores[MOST_LABELS]
        cdef int label
        for label in range(self.labels):
            scores[label] = 0
        self.add(keys, count, scores)
        return highest(scores, self.labels)

    def scores(self, vector[uint32_t] keys):
        cdef vector[int] scores = vector[int](self.labels)
        cdef size_t i
        for i in range(keys.size()):
            keys[i] = short_key(keys[i])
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


cdef inline uint64_t payload_in(const Bucket* bucket, uint32_t key) noexcept:
    return (payload_at(bucket, 0, key) | payload_at(bucket, 1, key) | payload_at(bucket, 2, key)
            | payload_at(bucket, 3, key) | payload_at(bucket, 4, key))


cdef inline uint64_t payload_at(const Bucket* bucket, int place, uint32_t key) noexcept:
    return bucket.payloads[place].bits & -<uint64_t>(bucket.keys[place] == key)


cdef inline int highest(const int* scores, int count) noexcept:
    cdef int best = 0, most = scores[0], i
    for i in range(1, count):
        if scores[i] > most:
            best, most = i, scores[i]
    return best
