"""What reading a whole text does to a cascade, worked out once and remembered.

Each machine remembers its own steps, which are few. A step of the cascade, whose states are
combinations of theirs, is put together from those, and so is cheap to forget and to find again.
"""

cimport cython
from libc.string cimport memcpy
from libcpp.string cimport string

from padam.engine.hashing cimport EMPTY, empty_table, find, insert, mix
from padam.engine.machine cimport Path, pack
from padam.engine.search cimport decode, encode

cdef size_t MOST_REMEMBERED = 480_000  # With their states, about 30 MB.
cdef enum:
    MOST_OUTPUTS = 16  # Of one machine, for one text and target.
    TOO_MANY = -1


@cython.final
cdef class Steps:
    def __cinit__(self, Cascade cascade not None):
        self.cascade, self.trellis = cascade, Trellis.__new__(Trellis)
        self.decoded = []

    cdef bint start(self) except -1:
        """Makes room, and the state 0 the start. False if a machine accepts nothing."""
        cdef size_t m
        if self.texts.empty() or self.own_memo.used + self.texts.size() > MOST_REMEMBERED:
            empty_table(self.own_memo)
            empty_table(self.text_numbers)
            self.own_steps.clear()
            self.texts.clear()
            self.states.clear()
            del self.decoded[:]
        if self.states.empty() or self.memo.used > MOST_REMEMBERED:
            empty_table(self.memo)
            empty_table(self.state_numbers)
            self.steps.clear()
            self.states.clear()
            self.moving.clear()
            for m in range(self.cascade.machines.size()):
                if self.cascade.machines[m].start < 0:
                    return False
                self.moving.push_back(self.cascade.machines[m].start)
            self.state_number()
        return True

    cdef Cell explore(self, int32_t state, uint64_t hash, str text) except *:
        """The range of `steps` that read a text; with none, the step that ends a path."""
        cdef Cell cell = find(self.memo, step_key(state, hash))[0], known
        cdef size_t count = self.moving.size()
        cdef Labels labels
        if cell.key:
            return cell
        known = find(self.text_numbers, mix(1, hash))[0]
        if not known.key:
            encode(text or "", self.cascade.code_points, labels)
            known = Cell(mix(1, hash), self.text_number(labels.data(), labels.size()), 0)
            insert(self.text_numbers, known)
        memcpy(self.moving.data(), &self.states[state * count], count * sizeof(int32_t))
        cell = Cell(step_key(state, hash), self.steps.size(), 0)
        self.feed(0, known.begin, text is None, 0, cell.begin)
        cell.end = self.steps.size()
        insert(self.memo, cell)
        return cell

    cdef int feed(self, size_t machine, int32_t text, bint ends, double weight,
                  size_t first) except -1:
        """Gives a text to one machine, and each of its outputs to the next."""
        cdef int32_t state, i
        cdef size_t at
        cdef Cell cell
        cdef Step step
        if machine == self.moving.size():
            step = Step(0 if ends else self.state_number(), text, weight)
            for at in range(first, self.steps.size()):
                if self.steps[at].target == step.target:
                    if weight < self.steps[at].weight:
                        self.steps[at] = step
                    return 0
            self.steps.push_back(step)
            return 0
        state, cell = self.moving[machine], self.own_steps_from(machine, text, ends)
        if cell.begin == TOO_MANY:
            return self.feed_together(machine, text, ends, weight, first)
        for i in range(cell.begin, cell.end):
            step = self.own_steps[i]
            self.moving[machine] = step.target
            self.feed(machine + 1, step.output, ends, weight + step.weight, first)
        self.moving[machine] = state
        return 0

    cdef int feed_together(self, size_t machine, int32_t text, bint ends, double weight,
                           size_t first) except -1:
        """The same a label at a time, for a machine that may write endlessly many outputs."""
        cdef vector[int32_t] before = self.moving
        cdef size_t count = self.moving.size() - machine
        cdef Labels labels
        cdef int32_t node
        for node in self.reached(machine, count, text, ends):
            if not ends:
                memcpy(&self.moving[machine], &self.trellis.states[node * count],
                       count * sizeof(int32_t))
            self.trellis.best_output(node, labels)
            self.feed(self.moving.size(), self.text_number(labels.data(), labels.size()), ends,
                      weight + self.trellis.nodes[node].distance, first)
        self.moving = before
        return 0

    cdef vector[int32_t] reached(self, size_t machine, size_t count, int32_t text,
                                 bint ends) except *:
        """The trellis's nodes after so many machines have read a text, or the one that ends it."""
        cdef vector[Machine] machines
        cdef vector[int32_t] nodes
        cdef int32_t node
        machines.assign(&self.cascade.machines[machine], &self.cascade.machines[machine] + count)
        self.trellis.begin(machines,
                           string(<const char*>&self.moving[machine], count * sizeof(int32_t)))
        self.trellis.read(self.texts[text])
        if not ends:
            for node in range(self.trellis.layer, <int32_t>self.trellis.nodes.size()):
                nodes.push_back(node)
        elif (node := self.trellis.finish()) >= 0:
            nodes.push_back(node)
        return nodes

    cdef Cell own_steps_from(self, size_t machine, int32_t text, bint ends) except *:
        cdef uint64_t key = mix(mix(2 * machine + ends, 0), pack(self.moving[machine], text))
        cdef Cell cell = find(self.own_memo, key)[0]
        cdef bint is_alone = self.moving.size() == 1  # Then `memo` already has its steps.
        cdef int32_t node
        if cell.key:
            return cell
        if is_alone:
            self.own_steps.clear()
        cell = Cell(key, self.own_steps.size(), 0)
        for node in self.reached(machine, 1, text, ends):
            if not self.keep_own_steps(machine, node, 0 if ends else self.trellis.states[node]):
                self.own_steps.resize(cell.begin)
                cell.begin = TOO_MANY
                break
        cell.end = self.own_steps.size()
        if not is_alone:
            insert(self.own_memo, cell)
        return cell

    cdef bint keep_own_steps(self, size_t machine, int32_t node, int32_t target) except -1:
        """A step for each output, since a later machine may prefer any. False if too many."""
        cdef Labels labels
        cdef vector[Path] paths
        cdef Path path
        labels.reserve(64)
        if (machine + 1 == self.moving.size()
                or self.trellis.edges.size() < self.trellis.nodes.size()):  # One way to each node.
            self.trellis.best_output(node, labels)
            paths.push_back(Path(self.trellis.nodes[node].distance, 0, labels.size()))
        else:
            self.trellis.best_paths(node, MOST_OUTPUTS + 1, paths, labels)
        if paths.size() > MOST_OUTPUTS:
            return False
        for path in paths:
            self.own_steps.push_back(Step(
                target, self.text_number(labels.data() + path.begin, path.end - path.begin),
                path.weight))
        return True

    cdef int32_t state_number(self) except -1:
        cdef uint64_t key = hash_numbers(self.moving.data(), self.moving.size())
        cdef Cell cell = find(self.state_numbers, key)[0]
        if not cell.key:
            cell = Cell(key, self.state_numbers.used, 0)
            insert(self.state_numbers, cell)
            self.states.insert(self.states.end(), self.moving.begin(), self.moving.end())
        return cell.begin

    cdef int32_t text_number(self, const Label* labels, size_t size) except -1:
        cdef uint64_t key = hash_numbers(labels, size)
        cdef Cell cell = find(self.text_numbers, key)[0]
        if not cell.key:
            cell = Cell(key, self.texts.size(), 0)
            self.texts.resize(cell.begin + 1)
            self.texts.back().assign(labels, labels + size)
            self.decoded.append(None)
            insert(self.text_numbers, cell)
        return cell.begin

    cdef str output(self, int32_t number):
        if self.decoded[number] is None:
            self.decoded[number] = decode(self.texts[number].data(), self.texts[number].size(),
                                          self.cascade.code_points)
        return <str>self.decoded[number]


cdef inline uint64_t hash_numbers(const int32_t* numbers, size_t count) noexcept:
    cdef uint64_t value = EMPTY
    cdef size_t i
    for i in range(count):
        value = ((value << 29 | value >> 35) ^ <uint64_t>numbers[i]) * 0x9E3779B97F4A7C15ULL
    return mix(count, value)
