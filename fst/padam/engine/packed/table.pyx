"""Looks words up in a letter table, where it lies in a mapped file.

The walk checks each place before it goes there, so a table need not be read through beforehand.
It finds the paths in the same order as `Transducer.walk` does on bytes.
"""

cimport cython
from libc.math cimport INFINITY
from libc.string cimport memcmp, memcpy
from libcpp.algorithm cimport stable_sort

from padam.engine.arrays cimport start_of

from padam.base.errors import PadamError

cdef enum:
    DEEPEST = 400  # Moves on one path.
    MOST_STEPS = 6000
    PLACES = 2048  # In `numbers`: a power of two, well above MOST_LETTERS.

cdef enum Outcome:
    GO_ON, TOO_LONG, DAMAGED

cdef double TIE = 1e-6


cdef struct Walk:
    const uint64_t* cells
    const Action* actions
    const char* written
    Counts counts
    Outputs* found
    int steps
    uint16_t letters[DEEPEST]
    uint64_t bits[DEEPEST]
    uint32_t trail[DEEPEST]  # The actions so far. They are looked at only if the path accepts.


@cython.final
cdef class Table:
    def __cinit__(self, view, str name not None):
        cdef const unsigned char* data = start_of(view)
        cdef const uint32_t* letters
        cdef uint32_t i
        self.view, self.name = memoryview(view), name
        if <size_t>view.nbytes < sizeof(Counts) or <size_t>data % 8:
            raise PadamError("its table is cut short")
        memcpy(&self.counts, data, sizeof(Counts))
        if self.counts.cells <= START or self.counts.letters > MOST_LETTERS or (
            sizeof(Counts) + 8 * <uint64_t>self.counts.cells + 4 * <uint64_t>self.counts.letters
            + sizeof(Action) * <uint64_t>self.counts.actions + self.counts.written
        ) != <uint64_t>view.nbytes:
            raise PadamError("its table does not add up")
        self.cells = <const uint64_t*>(data + sizeof(Counts))
        self.actions = <const Action*>(self.cells + self.counts.cells)
        letters = <const uint32_t*>(self.actions + self.counts.actions)
        self.written = <const char*>(letters + self.counts.letters)
        self.numbers.resize(PLACES)
        for i in range(self.counts.letters):
            self.place_of(letters[i])[0] = Known(letters[i], FIRST_LETTER + i)

    cdef Known* place_of(self, uint32_t letter) noexcept:
        cdef uint32_t at = (letter * 0x9E3779B1U >> 16) % PLACES
        while self.numbers[at].number and self.numbers[at].letter != letter:
            at = (at + 1) % PLACES
        return &self.numbers[at]

    cdef int walk(self, const string& text, Outputs& found) except -1:
        """Finds every path. Gives an `Answer`, as the two methods below do."""
        cdef Walk walk
        cdef size_t size = text.size(), at = 0, count = 0, end
        cdef uint32_t letter, number
        found.paths.clear()
        found.text.clear()
        while at < size:
            letter, end = 0, min(size, at + 1 + bytes_after(text.data()[at]))
            while at < end:
                letter = letter << 8 | <unsigned char>text.data()[at]
                at += 1
            number = self.place_of(letter).number
            if not number:
                return REJECTED if self.counts.is_complete else UNDECIDED
            if count == DEEPEST - 1:
                return UNDECIDED
            walk.letters[count], walk.bits[count] = number, letter_bit(number)
            count += 1
        walk.letters[count], walk.bits[count] = END, letter_bit(END)
        walk.cells, walk.actions, walk.written = self.cells, self.actions, self.written
        walk.counts, walk.found, walk.steps = self.counts, &found, MOST_STEPS
        cdef int outcome = visit(&walk, START, 0, 0)
        if outcome == DAMAGED:
            raise PadamError(f"{self.name}: its table points outside itself")
        return UNDECIDED if outcome == TOO_LONG else REJECTED if found.paths.empty() else FOUND

    cdef int paths(self, const string& text, Py_ssize_t limit, Outputs& found) except -1:
        """Leaves the distinct outputs, best first."""
        cdef int answer = self.walk(text, found)
        cdef size_t kept = 0, i, j
        if answer != FOUND:
            return answer
        sort_paths(found.paths)
        for i in range(found.paths.size()):
            if <Py_ssize_t>kept == limit:
                break
            for j in range(kept):
                if are_alike(found, i, j):
                    break
            else:
                found.paths[kept] = found.paths[i]
                kept += 1
        found.paths.resize(kept)
        return FOUND

    cdef int best(self, const string& text, Outputs& found) except -1:
        """Leaves the best output first. A tie is undecided, so that one search breaks them all."""
        cdef int answer = self.paths(text, 2, found)
        if answer == FOUND and found.paths.size() > 1:
            return UNDECIDED if found.paths[1].weight - found.paths[0].weight < TIE else FOUND
        return answer


cdef int visit(Walk* walk, uint32_t state, int position, int depth) except -1:
    """Follows the moves that read the next letter, and then the silent ones. Gives an `Outcome`."""
    cdef const Move* first
    cdef const Move* end
    cdef const Move* move
    cdef uint32_t letter, count, half
    cdef int outcome, after
    cdef bint has_silent
    while True:
        walk.steps -= 1
        if walk.steps < 0 or depth == DEEPEST:
            return TOO_LONG
        count, letter = walk.cells[state] & MOST_MOVES, walk.letters[position]
        if count >= walk.counts.cells - state:
            return DAMAGED
        move = first = <const Move*>(walk.cells + state + 1)
        end = first + count
        while count > 2:
            half = count // 2
            move = move + half if reads(move[half]) < letter else move
            count -= half
        while move < end and reads(move[0]) < letter:
            move += 1
        has_silent = letter != END and first < end and reads(first[0]) == SILENT
        after = position + (letter != END)
        while True:
            if move == end or reads(move[0]) != letter:
                if not has_silent:
                    return GO_ON
                move, letter, after, has_silent = first, SILENT, position, False
            state = move.target
            walk.trail[depth] = move.label >> LETTER_BITS
            move += 1
            if state >= walk.counts.cells:
                return DAMAGED
            if state == ACCEPT:
                outcome = accept(walk, depth + 1)
            elif not walk.cells[state] & walk.bits[after]:
                walk.steps -= letter == SILENT
                continue
            elif has_silent or (move < end and reads(move[0]) == letter):
                outcome = visit(walk, state, after, depth + 1)
            else:  # The last choice needs no way back.
                break
            if outcome != GO_ON:
                return outcome
        position, depth = after, depth + 1


cdef int accept(Walk* walk, int depth) except -1:
    cdef size_t begin = walk.found.text.size(), size = 0
    cdef const Action* action
    cdef double weight = 0
    cdef int i
    for i in range(depth):
        if walk.trail[i] >= walk.counts.actions:
            return DAMAGED
        action = walk.actions + walk.trail[i]
        if not (action.begin <= action.end <= walk.counts.written and action.weight > -INFINITY):
            return DAMAGED
        size += action.end - action.begin
        weight += action.weight
    if walk.steps < <int>min(<size_t>MOST_STEPS, 1 + size // 16):
        return TOO_LONG
    walk.steps -= 1 + size // 16
    if not weight < INFINITY:
        return GO_ON
    walk.found.text.resize(begin + size)
    cdef char* out = &walk.found.text[begin]
    for i in range(depth):
        action = walk.actions + walk.trail[i]
        memcpy(out, walk.written + action.begin, action.end - action.begin)
        out += action.end - action.begin
    walk.found.paths.push_back(Path(weight, begin, begin + size))
    return GO_ON


cdef inline bint are_alike(const Outputs& found, size_t one, size_t other) noexcept:
    cdef size_t size = found.paths[one].end - found.paths[one].begin
    return size == found.paths[other].end - found.paths[other].begin and not memcmp(
        found.text.data() + found.paths[one].begin, found.text.data() + found.paths[other].begin,
        size)


cdef int sort_paths(vector[Path]& paths) except -1:
    """Best first. Paths that tie keep their order."""
    cdef size_t i
    for i in range(1, paths.size()):
        if paths[i].weight < paths[i - 1].weight:
            stable_sort(paths.begin(), paths.end(), by_weight)
            break
    return 0


cdef bint by_weight(const Path& one, const Path& other) noexcept:
    return one.weight < other.weight
