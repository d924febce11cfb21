"""64-bit hashes, and a flat table keyed by them. Stored models depend on these functions."""

from libc.stdint cimport int32_t, uint64_t
from libcpp.vector cimport vector


cdef extern from "Python.h":
    const char* PyUnicode_AsUTF8AndSize(object text, Py_ssize_t* size) except NULL

cdef extern from *:
    const uint64_t EMPTY "0xCBF29CE484222325ULL"  # The hash of no bytes.

cdef struct Cell:
    uint64_t key  # 0 marks a free cell.
    int32_t begin  # The value is a range in some array.
    int32_t end

cdef struct Cells:  # It grows as cells are inserted.
    vector[Cell] cells
    size_t used


cdef inline uint64_t mix(uint64_t seed, uint64_t value) noexcept:
    seed = (seed ^ value) * 0x9E3779B97F4A7C15ULL
    seed = (seed ^ (seed >> 32)) * 0xD6E8FEB86659FD93ULL
    return (seed ^ (seed >> 29)) | (1ULL << 63)


cdef inline uint64_t hash_bytes(uint64_t value, const char* data, Py_ssize_t size) noexcept:
    """FNV-1a, going on from the hash of what came before."""
    cdef Py_ssize_t i
    for i in range(size):
        value = (value ^ <unsigned char>data[i]) * 0x100000001B3ULL
    return value


cdef inline uint64_t hash_on(uint64_t value, str text) except? 0:
    cdef Py_ssize_t size
    cdef const char* data
    cdef bytes encoded
    try:
        data = PyUnicode_AsUTF8AndSize(text, &size)
    except UnicodeEncodeError:
        encoded = text.encode("utf-8", "surrogatepass")
        return hash_bytes(value, encoded, len(encoded))
    return hash_bytes(value, data, size)


cdef inline uint64_t hash_text(str text) except? 0:
    return hash_on(EMPTY, text)


cdef inline Cell* find_cell(vector[Cell]& table, uint64_t key) noexcept:
    """The key's cell, or the free one where it belongs. The size is a power of two, never full."""
    cdef size_t mask = table.size() - 1
    cdef size_t i = key & mask
    while table[i].key and table[i].key != key:
        i = (i + 1) & mask
    return &table[i]


cdef inline Cell* find(Cells& table, uint64_t key) noexcept:
    return find_cell(table.cells, key)


cdef inline int empty_table(Cells& table) except -1:
    """A table must be emptied before its first use. It keeps its size."""
    table.cells.assign(max(table.cells.size(), <size_t>256), Cell(0, 0, 0))
    (&table).used = 0
    return 0


cdef inline int insert(Cells& table, Cell cell) except -1:
    """The key must be new."""
    cdef vector[Cell] old
    cdef size_t i
    (&table).used += 1
    if 2 * table.used > table.cells.size():
        old.swap(table.cells)
        table.cells.assign(2 * old.size(), Cell(0, 0, 0))
        for i in range(old.size()):
            if old[i].key:
                find(table, old[i].key)[0] = old[i]
    find(table, cell.key)[0] = cell
    return 0
