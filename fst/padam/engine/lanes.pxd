"""Eight 16-bit scores at a time. A sum that would overflow stops at the largest or least score."""

from libc.stdint cimport int16_t, uint32_t

cdef enum:
    LANES = 8
    LEAST = -32768
    MOST = 32767

cdef extern from "lanes.h" nogil:
    ctypedef struct Lanes:
        pass

    void prefetch(const void* address)
    void prefer_large_pages(const void* start, size_t size)  # Before they are first written.
    void release_pages(const void* start, const void* end)
    int lowest_bit(unsigned bits)
    Lanes load(const int16_t* scores)
    void store(int16_t* scores, Lanes lanes)
    Lanes repeated(int16_t score)
    Lanes plus(Lanes one, Lanes other)
    Lanes minus(Lanes one, Lanes other)
    Lanes larger(Lanes one, Lanes other)
    Lanes smaller(Lanes one, Lanes other)
    unsigned above(Lanes one, Lanes other)  # A bit for each lane in which the first is larger.
    int16_t greatest(Lanes lanes)
    size_t place_among_eight(const uint32_t* keys, uint32_t key)  # The last, if it is in none.
    # Adds to `sums` the rows of `width` scores that start at these places in the pool.
    void add_rows(const int16_t* pool, const uint32_t* rows, size_t count, int16_t* sums,
                  size_t width)


cdef inline int highest(const int16_t* scores, size_t width) noexcept:
    """The place of the first of the highest scores."""
    cdef Lanes most = load(scores)
    cdef size_t at
    cdef unsigned reached
    for at in range(1, width // LANES):
        most = larger(most, load(scores + at * LANES))
    most, at = repeated(greatest(most)), 0
    while True:
        reached = above(most, load(scores + at)) ^ 0xFF
        if reached:
            return at + lowest_bit(reached)
        at += LANES
