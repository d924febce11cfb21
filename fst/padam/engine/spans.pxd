"""Stretches of UTF-8 that stand in some other buffer. Lone surrogates pass."""

from cpython.unicode cimport PyUnicode_DecodeUTF8
from libc.stdint cimport uint64_t
from libc.string cimport memcmp
from libcpp.string cimport string

from padam.engine.hashing cimport EMPTY, hash_bytes

cdef struct Span:
    const char* data
    size_t size


cdef inline Span whole(const string& text) noexcept:
    return Span(text.data(), text.size())


cdef inline Span truth(bint holds) noexcept:
    return Span("True", 4) if holds else Span("False", 5)


cdef inline str as_text(Span span):
    return PyUnicode_DecodeUTF8(span.data, span.size, "surrogatepass")


cdef inline int append_text(string& out, str text) except -1:
    """Unlike Python's own encoding, it leaves no copy behind in the text."""
    cdef size_t begin = out.size()
    cdef Py_UCS4 letter
    cdef unsigned code
    out.resize(begin + 4 * len(text))
    cdef char* at = &out[begin]
    for letter in text:
        code = letter
        if code < 0x80:
            at[0] = code
            at += 1
            continue
        if code < 0x800:
            at[0] = 0xC0 | code >> 6
            at += 2
        elif code < 0x10000:
            at[0], at[1] = 0xE0 | code >> 12, 0x80 | code >> 6 & 0x3F
            at += 3
        else:
            at[0], at[1], at[2] = 0xF0 | code >> 18, 0x80 | code >> 12 & 0x3F, 0x80 | code >> 6 & 0x3F
            at += 4
        at[-1] = 0x80 | code & 0x3F
    out.resize(at - out.data())
    return 0


cdef inline bint equal(Span one, Span other) noexcept:
    return one.size == other.size and not memcmp(one.data, other.data, one.size)


cdef inline uint64_t hash_more(uint64_t value, Span span) noexcept:
    return hash_bytes(value, span.data, span.size)


cdef inline uint64_t hash_span(Span span) noexcept:
    return hash_more(EMPTY, span)


cdef inline bint starts_letter(char byte) noexcept:
    return byte & 0xC0 != 0x80


cdef inline size_t letters_in(Span span) noexcept:
    cdef size_t count = 0, i
    for i in range(span.size):
        count += starts_letter(span.data[i])
    return count


cdef inline Span first_letters(Span span, size_t count) noexcept:
    cdef size_t size = 0
    while size < span.size and (count or not starts_letter(span.data[size])):
        count -= starts_letter(span.data[size])
        size += 1
    return Span(span.data, size)


cdef inline Span last_letters(Span span, size_t count) noexcept:
    cdef size_t begin = span.size
    while begin and count:
        begin -= 1
        count -= starts_letter(span.data[begin])
    return Span(span.data + begin, span.size - begin)
