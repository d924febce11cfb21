"""Between Python's text and the UTF-8 on which compiled look-ups work. Lone surrogates pass."""

from cpython.unicode cimport PyUnicode_DecodeUTF8
from libcpp.string cimport string

from padam.engine.machine cimport Outputs, Path


cdef inline string to_utf8(str text) except *:
    cdef bytes encoded
    try:
        encoded = text.encode("utf-8")
    except UnicodeEncodeError:
        encoded = text.encode("utf-8", "surrogatepass")
    return string(<const char*>encoded, len(encoded))


cdef inline str from_utf8(const char* data, size_t size):
    try:
        return PyUnicode_DecodeUTF8(data, size, "surrogatepass")
    except UnicodeDecodeError:
        from padam.base.errors import PadamError

        raise PadamError("the transducer wrote bytes that are not UTF-8") from None


cdef inline bytes as_bytes(const string& data):
    return data.data()[:data.size()]


cdef inline str text_of(const Outputs& found, Path path):
    return from_utf8(found.text.data() + path.begin, path.end - path.begin)


cdef inline int as_outputs(list paths, Outputs& found) except -1:
    cdef size_t begin
    found.paths.clear()
    found.text.clear()
    for text, weight in paths:
        begin = found.text.size()
        found.text.append(to_utf8(text))
        found.paths.push_back(Path(weight, begin, found.text.size()))
    return 0
