from libcpp.string cimport string

from padam.engine.machine cimport Outputs, Path


cdef enum:
    STEM, UPOS, FEATS, CLASS, SOURCE, FIELDS

cdef struct Field:
    const char* data
    size_t size


cdef int split_record(const Outputs& found, Path path, Field* fields) except -1
cdef int split_stem(Field stem, string& lemma, string& morphemes) except -1
cdef list as_analyses(const Outputs& found, type kind)
