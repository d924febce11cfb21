cimport cython
from libc.stdint cimport uint16_t, uint32_t, uint64_t
from libcpp.string cimport string
from libcpp.vector cimport vector

from padam.engine.machine cimport Outputs, Path


cdef enum:
    SILENT, END, FIRST_LETTER  # What a move reads: nothing, the end of the text, or a letter.

cdef enum:
    ACCEPT = 0  # The target of a move that ends a path. No state stands there.
    START = 1
    LETTER_BITS = 10
    MOST_LETTERS = 1000
    MOST_MOVES = 0xFFFF  # Of one state.
    MOST_ACTIONS = 1 << 22

cdef struct Counts:  # A table begins with these. Its four arrays follow in the same order.
    uint32_t cells
    uint32_t actions
    uint32_t letters
    uint32_t written
    uint64_t is_complete  # Whether the transducer reads no letter but these.

# A state is one cell, `letter_bit`s of all that it can read next plus the number of its moves.
# Its moves fill the next cells, sorted by what they read.
cdef struct Move:
    uint32_t label  # The action's number, above LETTER_BITS for what the move reads.
    uint32_t target

cdef struct Action:  # What a move writes and weighs. Each is stored once.
    uint32_t begin
    uint32_t end
    double weight

cdef struct Known:
    uint32_t letter
    uint32_t number

cdef enum Answer:
    REJECTED, FOUND, UNDECIDED  # If undecided, the transducer's own arcs must be searched.


@cython.final
cdef class Table:
    cdef object view  # Keeps the file mapped.
    cdef str name
    cdef Counts counts
    cdef const uint64_t* cells
    cdef const Action* actions
    cdef const char* written
    cdef vector[Known] numbers  # Finds a letter's number.

    cdef Known* place_of(self, uint32_t letter) noexcept
    cdef int walk(self, const string& text, Outputs& found) except -1
    cdef int paths(self, const string& text, Py_ssize_t limit, Outputs& found) except -1
    cdef int best(self, const string& text, Outputs& found) except -1


cdef int sort_paths(vector[Path]& paths) except -1


cdef inline uint32_t reads(Move move) noexcept:
    return move.label & ((1 << LETTER_BITS) - 1)


cdef inline uint64_t letter_bit(uint32_t number) noexcept:
    """Letters share 47 bits. The end of the text has its own."""
    return 1ULL << (16 if number == END else 17 + number % 47)


cdef inline int bytes_after(unsigned char first) noexcept:
    """How many more bytes a letter has in UTF-8. A letter is known by its bytes as one number."""
    return 0 if first < 0xC0 else 1 if first < 0xE0 else 2 if first < 0xF0 else 3
