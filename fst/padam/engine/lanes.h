// Eight 16-bit scores at a time. Every x86-64 has SSE2; other processors get plain loops.
#pragma once
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
// Without the empty statement, GCC drops a function that only prefetches as having no effect.
#define prefetch(address) do { __builtin_prefetch(address); __asm__ volatile(""); } while (0)
#define lowest_bit(bits) __builtin_ctz(bits)
#else
#define prefetch(address)
static inline int lowest_bit(unsigned bits) { return bits & 1 ? 0 : 1 + lowest_bit(bits >> 1); }
#endif

// A table of some megabytes that is read at random misses the TLB, unless its pages are large.
#if defined(__linux__)
#include <sys/mman.h>
#endif
static inline void prefer_large_pages(const void* start, size_t bytes) {
#if defined(MADV_HUGEPAGE)
    const size_t page = 1 << 21, first = ((size_t)start + page - 1) / page * page;
    const size_t end = ((size_t)start + bytes) / page * page;
    if (first < end) madvise((void*)first, end - first, MADV_HUGEPAGE);
#endif
}

// A large page takes memory as a whole, even where a table ends just inside it.
static inline void release_pages(const void* start, const void* end) {
#if defined(MADV_HUGEPAGE)
    const size_t page = 1 << 16, first = ((size_t)start + page - 1) / page * page;
    const size_t last = (size_t)end / page * page;
    if (first < last) madvise((void*)first, last - first, MADV_DONTNEED);
#endif
}

#if (defined(__SSE2__) || defined(_M_X64)) && !defined(PADAM_PLAIN_LOOPS)
#include <emmintrin.h>

typedef __m128i Lanes;
static inline Lanes load(const void* from) { return _mm_loadu_si128((const Lanes*)from); }
static inline void store(int16_t* to, Lanes a) { _mm_storeu_si128((Lanes*)to, a); }
static inline Lanes repeated(int16_t value) { return _mm_set1_epi16(value); }
static inline Lanes plus(Lanes a, Lanes b) { return _mm_adds_epi16(a, b); }
static inline Lanes minus(Lanes a, Lanes b) { return _mm_subs_epi16(a, b); }
static inline Lanes larger(Lanes a, Lanes b) { return _mm_max_epi16(a, b); }
static inline Lanes smaller(Lanes a, Lanes b) { return _mm_min_epi16(a, b); }
static inline unsigned above(Lanes a, Lanes b) {
    return _mm_movemask_epi8(_mm_packs_epi16(_mm_cmpgt_epi16(a, b), _mm_setzero_si128()));
}
static inline int16_t greatest(Lanes a) {
    a = larger(a, _mm_srli_si128(a, 8));
    a = larger(a, _mm_srli_si128(a, 4));
    return (int16_t)_mm_cvtsi128_si32(larger(a, _mm_srli_si128(a, 2)));
}
static inline size_t place_among_eight(const uint32_t* keys, uint32_t key) {
    Lanes sought = _mm_set1_epi32(key);
    Lanes equal = _mm_packs_epi32(_mm_cmpeq_epi32(load(keys), sought),
                                  _mm_cmpeq_epi32(load(keys + 4), sought));
    return (unsigned)lowest_bit(_mm_movemask_epi8(equal) | 1 << 14) / 2;
}

#else

struct Lanes { int16_t at[8]; };
#define EACH_LANE(value) Lanes made; for (int i = 0; i < 8; i++) made.at[i] = (value); return made
static inline int16_t clamped(int sum) { return sum > 32767 ? 32767 : sum < -32768 ? -32768 : sum; }
static inline Lanes load(const int16_t* from) { EACH_LANE(from[i]); }
static inline void store(int16_t* to, Lanes a) { for (int i = 0; i < 8; i++) to[i] = a.at[i]; }
static inline Lanes repeated(int16_t value) { EACH_LANE(value); }
static inline Lanes plus(Lanes a, Lanes b) { EACH_LANE(clamped(a.at[i] + b.at[i])); }
static inline Lanes minus(Lanes a, Lanes b) { EACH_LANE(clamped(a.at[i] - b.at[i])); }
static inline Lanes larger(Lanes a, Lanes b) { EACH_LANE(a.at[i] > b.at[i] ? a.at[i] : b.at[i]); }
static inline Lanes smaller(Lanes a, Lanes b) { EACH_LANE(a.at[i] < b.at[i] ? a.at[i] : b.at[i]); }
static inline unsigned above(Lanes a, Lanes b) {
    unsigned bits = 0;
    for (int i = 0; i < 8; i++) bits |= (a.at[i] > b.at[i]) << i;
    return bits;
}
static inline int16_t greatest(Lanes a) {
    int16_t most = a.at[0];
    for (int i = 1; i < 8; i++) most = a.at[i] > most ? a.at[i] : most;
    return most;
}
static inline size_t place_among_eight(const uint32_t* keys, uint32_t key) {
    size_t place = 7;
    for (size_t i = 0; i < 7; i++) place = keys[i] == key ? i : place;
    return place;
}

#endif

// With N known to the compiler, the sums stay in registers.
template <int N>
static inline void add_lanes(const int16_t* pool, const uint32_t* rows, size_t count, int16_t* sums) {
    Lanes held[N];
#pragma GCC unroll 6
    for (int n = 0; n < N; n++) held[n] = load(sums + 8 * n);
    for (size_t i = 0; i < count; i++) {
        const int16_t* row = pool + rows[i];
#pragma GCC unroll 6
        for (int n = 0; n < N; n++) held[n] = plus(held[n], load(row + 8 * n));
    }
#pragma GCC unroll 6
    for (int n = 0; n < N; n++) store(sums + 8 * n, held[n]);
}

static inline void add_rows(const int16_t* pool, const uint32_t* rows, size_t count, int16_t* sums,
                            size_t width) {
    for (; width > 48; width -= 48, pool += 48, sums += 48) add_lanes<6>(pool, rows, count, sums);
    switch (width / 8) {
        case 1: return add_lanes<1>(pool, rows, count, sums);
        case 2: return add_lanes<2>(pool, rows, count, sums);
        case 3: return add_lanes<3>(pool, rows, count, sums);
        case 4: return add_lanes<4>(pool, rows, count, sums);
        case 5: return add_lanes<5>(pool, rows, count, sums);
        case 6: return add_lanes<6>(pool, rows, count, sums);
    }
}
