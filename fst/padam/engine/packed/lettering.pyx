"""Makes a letter table of a transducer over bytes.

Only the states between letters remain. A move reads a whole letter, and writes all that the arcs
wrote up to the next choice, so that a string of tags is one action.
"""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.algorithm cimport stable_sort
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map
from libcpp.unordered_set cimport unordered_set
from libcpp.vector cimport vector

from padam.engine.arrays cimport Arrays
from padam.engine.machine cimport Arc, Arcs, Machine, arcs_reading, label_bit, only_writes
from padam.engine.packed.table cimport (
    ACCEPT, END, FIRST_LETTER, LETTER_BITS, MOST_ACTIONS, MOST_LETTERS, MOST_MOVES, SILENT, Action,
    Counts, Move, bytes_after, letter_bit, reads,
)
from padam.engine.utf8 cimport as_bytes

cdef enum:
    TAB = 9
    DEEPEST = 500  # Arcs in one move.
    MOST_STEPS = 1_000_000  # For one state.
    MOST_ENDINGS = 64  # A state with more ways to end shares them with others, a choice at a time.


class Unfit(Exception):
    """The transducer is not of a kind that a table can hold."""


def letter_table(Arrays arrays not None, str usual not None):
    cdef Arc arc
    for arc in arrays.arcs:
        if arc.input > 255 or arc.output > 255:
            return None
    if arrays.machine.start < 0:
        return None
    for letters in (None, usual):
        try:
            return Lettering(arrays, letters).table()
        except Unfit:
            continue
    return None


cdef class Lettering:
    """Without `letters`, it takes all that the transducer reads."""

    cdef Machine machine
    cdef bint is_complete
    cdef vector[uint32_t] letters
    cdef unordered_map[uint32_t, uint32_t] number_of
    cdef unordered_set[uint32_t] beginnings  # The first bytes of the letters, if they were given.
    cdef vector[Action] actions
    cdef unordered_map[string, uint32_t] action_of
    cdef string written
    cdef vector[uint64_t] cells
    cdef vector[uint32_t] cell_of  # For each state of the transducer; 0 until it has one.
    cdef vector[Move] moves  # Of the state in hand. Their targets are the transducer's, plus 1.
    cdef string output  # Of the move in hand.
    cdef int steps

    def __cinit__(self, Arrays arrays, letters):
        self.machine, self.is_complete = arrays.machine, letters is None
        self.cell_of.resize(arrays.states.size())
        for letter in letters or "":
            encoded = letter.encode()
            self.number(int.from_bytes(encoded, "big"))
            for size in range(len(encoded)):
                self.beginnings.insert(int.from_bytes(encoded[: size + 1], "big"))

    def table(self):
        cdef vector[int32_t] waiting = [self.machine.start]
        cdef vector[uint32_t] placed
        cdef int32_t state
        cdef Move move
        self.cells.push_back(0)  # At ACCEPT.
        while not waiting.empty():
            state = waiting.back()
            waiting.pop_back()
            if self.cell_of[state]:
                continue
            self.find_moves(state)
            self.cell_of[state] = self.cells.size()
            placed.push_back(self.cells.size())
            self.cells.push_back(self.moves.size())
            for move in self.moves:
                self.cells.push_back(<uint64_t>move.target << 32 | move.label)
                if move.target != ACCEPT:
                    waiting.push_back(move.target - 1)
        self.link(placed)
        cdef Counts counts = Counts(self.cells.size(), self.actions.size(), self.letters.size(),
                                    self.written.size(), self.is_complete)
        cdef string out = string(<const char*>&counts, sizeof(Counts))
        out.append(<const char*>self.cells.data(), 8 * self.cells.size())
        out.append(<const char*>self.actions.data(), sizeof(Action) * self.actions.size())
        out.append(<const char*>self.letters.data(), 4 * self.letters.size())
        return as_bytes(out.append(self.written))

    cdef int link(self, vector[uint32_t]& placed) except -1:
        """Points the moves at cells, and marks in each state what it can read next."""
        cdef Move* moves = <Move*>self.cells.data()
        cdef uint32_t state, at
        cdef uint64_t before
        cdef size_t i
        cdef bint changed = True
        for state in placed:
            for at in range(state + 1, state + 1 + self.cells[state]):
                if moves[at].target != ACCEPT:
                    moves[at].target = self.cell_of[moves[at].target - 1]
                if reads(moves[at]) != SILENT:
                    self.cells[state] |= letter_bit(reads(moves[at]))
        while changed:
            changed = False
            for i in range(placed.size(), 0, -1):
                state = placed[i - 1]
                before = self.cells[state]
                for at in range(state + 1, state + 1 + (before & MOST_MOVES)):
                    if reads(moves[at]) == SILENT:
                        self.cells[state] |= self.cells[moves[at].target] & ~<uint64_t>MOST_MOVES
                changed |= self.cells[state] != before
        return 0

    cdef int find_moves(self, int32_t state) except -1:
        cdef Arcs silent = arcs_reading(&self.machine, state, 0)
        cdef const Arc* arc = silent.begin
        cdef uint64_t ahead
        self.moves.clear()
        self.steps = MOST_STEPS
        if self.machine.states[state].ahead == label_bit(0) and self.find_endings(state, 0, 0):
            return 0
        self.moves.clear()
        if self.machine.states[state].final < INFINITY:
            self.add(END, -1, self.machine.states[state].final)
        while arc < silent.end:
            ahead = self.machine.states[arc.target].ahead
            self.write(arc)
            if ahead & label_bit(0):
                self.add(END, arc.target, arc.weight)
            if ahead & ~label_bit(0):
                self.add(SILENT, arc.target, arc.weight)
            self.output.clear()
            arc += 1
        self.find_letters(state, 0, 0, 0, 0)
        if self.moves.size() > MOST_MOVES:
            raise Unfit
        stable_sort(self.moves.begin(), self.moves.end(), by_letter)
        return 0

    cdef bint find_endings(self, int32_t state, double weight, int depth) except -1:
        """Adds each whole way to end, from a state that reads no more. False if there are many."""
        cdef Arcs arcs = arcs_reading(&self.machine, state, 0)
        cdef size_t size = self.output.size()
        cdef bint fits = depth < DEEPEST and self.moves.size() < MOST_ENDINGS
        self.spend()
        if fits and self.machine.states[state].final < INFINITY:
            self.add(END, -1, weight + self.machine.states[state].final)
        while fits and arcs.begin < arcs.end:
            self.write(arcs.begin)
            fits = self.find_endings(arcs.begin.target, weight + arcs.begin.weight, depth + 1)
            self.output.resize(size)
            arcs.begin += 1
        return fits

    cdef int find_letters(self, int32_t state, uint32_t begun, int owed, double weight,
                          int depth) except -1:
        """Adds each way to finish the letter that is `begun`, which lacks `owed` bytes."""
        cdef Arcs silent = arcs_reading(&self.machine, state, 0)
        cdef const Arc* end = self.machine.arcs + self.machine.states[state + 1].first_arc
        cdef const Arc* arc = silent.end
        cdef size_t size = self.output.size()
        cdef uint32_t letter
        cdef int left
        if depth == DEEPEST:
            raise Unfit
        self.spend()
        while arc < end:
            letter = begun << 8 | arc.input
            left = owed - 1 if begun else bytes_after(arc.input)
            if (0x80 <= arc.input < 0xC0) == (begun != 0) and (
                self.is_complete or self.beginnings.count(letter)
            ):
                self.write(arc)
                if left:
                    self.find_letters(arc.target, letter, left, weight + arc.weight, depth + 1)
                else:
                    self.add(self.number(letter), arc.target, weight + arc.weight)
                self.output.resize(size)
            arc += 1
        arc = silent.begin
        while begun and arc < silent.end:
            self.write(arc)
            self.find_letters(arc.target, begun, owed, weight + arc.weight, depth + 1)
            self.output.resize(size)
            arc += 1
        return 0

    cdef int add(self, uint32_t number, int32_t target, double weight) except -1:
        """Adds a move, which goes on through the states that leave no choice. -1 is ACCEPT."""
        cdef size_t size = self.output.size()
        cdef const Arc* arc
        self.spend()
        for _ in range(DEEPEST):
            if target < 0 or not only_writes(&self.machine, target):
                break
            arc = self.machine.arcs + self.machine.states[target].first_arc
            # Tags wait for a move of their own, or they would be stored once for every suffix.
            if arc.output == TAB and number != END:
                break
            self.write(arc)
            target, weight = arc.target, weight + arc.weight
        self.moves.push_back(Move(self.action(weight) << LETTER_BITS | number, target + 1))
        self.output.resize(size)
        return 0

    cdef uint32_t action(self, double weight) except? 0:
        cdef string key = self.output
        cdef uint32_t* number = &self.action_of[key.append(<const char*>&weight, 8)]
        if not number[0]:
            if self.actions.size() == MOST_ACTIONS:
                raise Unfit
            self.actions.push_back(
                Action(self.written.size(), self.written.size() + self.output.size(), weight))
            self.written.append(self.output)
            number[0] = self.actions.size()
        return number[0] - 1

    cdef uint32_t number(self, uint32_t letter) except 0:
        cdef uint32_t* number = &self.number_of[letter]
        if not number[0]:
            if self.letters.size() == MOST_LETTERS:
                raise Unfit
            number[0] = FIRST_LETTER + self.letters.size()
            self.letters.push_back(letter)
        return number[0]

    cdef inline int write(self, const Arc* arc) except -1:
        if arc.output:
            self.output.push_back(<char>arc.output)
        return 0

    cdef inline int spend(self) except -1:
        self.steps -= 1
        if self.steps < 0:
            raise Unfit
        return 0


cdef bint by_letter(const Move& one, const Move& other) noexcept:
    return reads(one) < reads(other)
