"""Running transducers on text.

No search calls Python code or releases the GIL, so threads can share a transducer.
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcmp
from libcpp.algorithm cimport reverse
from libcpp.string cimport string

from padam.engine.hashing cimport find_cell, mix
from padam.engine.machine cimport Arc, Arcs, Label, arcs_reading, label_bit, only_writes
from padam.engine.packed.table cimport UNDECIDED, sort_paths
from padam.engine.search cimport Trellis, decode, encode, give_up, search_budget, start_states
from padam.engine.utf8 cimport as_outputs, from_utf8, text_of, to_utf8

from padam.base.errors import PadamError

# A plain walk is fastest for a word. After this many steps the machine must be cyclic or highly
# ambiguous, and the general search takes over.
cdef int64_t WALK_STEPS = 30_000
cdef Py_ssize_t MOST_MACHINES = 256
cdef Label THREE_BYTES = 0xE0  # The least byte that begins a character of three.
cdef int MOST_LOOKED_AT = 2000
cdef size_t LONGEST_RUN = 100, MOST_RUNS = 1 << 15


cdef struct Fork:  # Arcs that the walk has yet to try.
    Arcs arcs
    size_t position
    size_t written
    double weight

cdef struct Live:  # The best way to a state, at one position of the text.
    int32_t state
    int32_t trace
    double weight
    bint waiting

cdef struct Trace:
    Label label
    int32_t earlier


@cython.final
cdef class Transducer(Arrays):
    def read_table(self, Table table not None, unpack):
        self.table, self.unpack = table, unpack

    cdef int need_arcs(self) except -1:
        """Unpacks them, if the table has served so far. Other threads may run meanwhile."""
        cdef Arrays unpacked
        if self.unpack is not None:
            unpack, unpacked = self.unpack, Transducer()
            unpack(unpacked)
            if self.unpack is not None:
                self.states.swap(unpacked.states)
                self.arcs.swap(unpacked.arcs)
                self.place.swap(unpacked.place)
                self.machine, self.unpack = unpacked.machine, None
        return 0

    cdef int utf8_paths(self, const string& text, Py_ssize_t limit, Outputs& found) except -1:
        """As `paths`, for compiled callers."""
        if self.table is None or self.table.paths(text, limit, found) == UNDECIDED:
            as_outputs(self.searched_paths(from_utf8(text.data(), text.size()), limit), found)
        return 0

    cdef int utf8_best(self, const string& text, Outputs& found) except -1:
        """As `best`, for compiled callers: the first of the paths, if there is one."""
        if self.table is None or self.table.best(text, found) == UNDECIDED:
            best = self.searched_best(from_utf8(text.data(), text.size()))
            as_outputs([] if best is None else [(best, 0)], found)
        return 0

    def paths(self, str text not None, Py_ssize_t limit=-1):
        cdef Outputs found
        cdef Path path
        if self.table is None or self.table.paths(to_utf8(text), limit, found) == UNDECIDED:
            return self.searched_paths(text, limit)
        return [(text_of(found, path), path.weight) for path in found.paths]

    def best(self, str text not None):
        cdef Outputs found
        if self.table is None or self.table.best(to_utf8(text), found) == UNDECIDED:
            return self.searched_best(text)
        return None if found.paths.empty() else text_of(found, found.paths[0])

    cdef list searched_paths(self, str text, Py_ssize_t limit):
        cdef Labels labels, outputs
        cdef vector[Path] found
        self.need_arcs()
        if self.machine.start < 0 or limit == 0:
            return []
        encode(text, self.code_points, labels)
        if not self.walk(labels, found, outputs):
            return Cascade([self]).paths(text, limit)
        keep_best(found, outputs, limit)
        return as_list(found, outputs, self.code_points)

    def label_paths(self, Labels labels, Py_ssize_t limit):
        cdef Labels outputs
        cdef vector[Path] found
        self.need_arcs()
        if self.machine.start < 0 or limit == 0:
            return []
        if not self.walk(labels, found, outputs):
            return Cascade([self]).label_paths(labels, limit)
        keep_best(found, outputs, limit)
        return as_labels(found, outputs)

    cdef const Run* run_from(self, int32_t state) except NULL:
        """An analysis is mostly such runs: its tags, a byte to a state and scattered in memory."""
        if self.run_at.empty() or self.runs.size() == MOST_RUNS:
            self.run_at.assign(2 * min(MOST_RUNS, power_above(self.states.size())), Cell(0, 0, 0))
            self.runs.clear()
            self.run_labels.clear()
        cdef Cell* cell = find_cell(self.run_at, mix(0, state))
        if cell.key:
            return &self.runs[cell.begin]
        cdef Run run = Run(state, self.run_labels.size(), 0, 0)
        cdef const Arc* arc
        for _ in range(LONGEST_RUN):
            if not only_writes(&self.machine, run.target):
                break
            arc = &self.arcs[self.states[run.target].first_arc]
            run.target, run.weight = arc.target, run.weight + arc.weight
            if arc.output:
                self.run_labels.push_back(arc.output)
        run.end = self.run_labels.size()
        self.runs.push_back(run)
        cell[0] = Cell(mix(0, state), self.runs.size() - 1, 0)
        return &self.runs.back()

    cdef inline uint64_t third_ahead(self, int32_t state) noexcept:
        """The `label_bit` of all that a state can read as the third label from here.

        The letters of an Indian script differ only in their third byte, so `ahead` stops nothing.
        """
        cdef int budget = MOST_LOOKED_AT
        if not self.thirds[state]:
            self.thirds[state] = read_after(&self.machine, state, 2, &budget) | label_bit(0)
        return self.thirds[state]

    cdef bint walk(self, const Labels& text, vector[Path]& paths, Labels& outputs) except -1:
        """Follows every path, depth first. False if that takes too long."""
        cdef const Machine* machine = &self.machine
        cdef vector[Fork] forks
        cdef Labels output
        cdef Arcs silent, reading
        cdef const Arc* arc
        cdef const Run* run
        cdef Fork* fork
        cdef Label label
        cdef size_t position = 0, length = text.size()
        cdef int32_t state = machine.start
        cdef double weight = 0
        cdef int64_t steps = WALK_STEPS
        cdef bint open = True
        if self.thirds.empty():
            self.thirds.resize(self.states.size())
        forks.reserve(32)
        output.reserve(256)
        outputs.reserve(1024)
        while steps > 0:
            steps -= 1
            reading = silent = Arcs(NULL, NULL)
            label = text[position] if position < length else 0
            if open and machine.states[state].ahead & label_bit(label):
                if only_writes(machine, state):
                    run = self.run_from(state)
                    output.insert(output.end(), self.run_labels.begin() + run.begin,
                                  self.run_labels.begin() + run.end)
                    state, weight = run.target, weight + run.weight
                    steps -= (run.end - run.begin) // 2
                    continue
                silent = arcs_reading(machine, state, 0)
                if label:
                    reading = arcs_reading(machine, state, label)
                elif weight + machine.states[state].final < INFINITY:
                    paths.push_back(Path(weight + machine.states[state].final, outputs.size(),
                                         outputs.size() + output.size()))
                    outputs.insert(outputs.end(), output.begin(), output.end())
                    steps -= output.size() // 16
            if reading.begin == reading.end:
                reading = silent
            elif silent.begin < silent.end:
                forks.push_back(Fork(silent, position, output.size(), weight))
            if reading.begin < reading.end:
                arc = reading.begin
                reading.begin += 1
                if reading.begin < reading.end:
                    forks.push_back(Fork(reading, position, output.size(), weight))
            elif forks.empty():
                return True
            else:
                fork = &forks.back()
                arc, position, weight = fork.arcs.begin, fork.position, fork.weight
                output.resize(fork.written)
                fork.arcs.begin += 1
                if fork.arcs.begin == fork.arcs.end:
                    forks.pop_back()
            state = arc.target
            weight += arc.weight
            position += arc.input != 0
            open = (arc.input or position + 2 >= length or text[position] < THREE_BYTES
                    or self.third_ahead(state) & label_bit(text[position + 2]) != 0)
            if arc.output:
                output.push_back(arc.output)
        return False

    cdef str searched_best(self, str text):
        cdef Labels labels, output
        self.need_arcs()
        if self.machine.start < 0:
            return None
        encode(text, self.code_points, labels)
        if not self.viterbi(labels, output):
            return None
        return decode(output.data(), output.size(), self.code_points)

    def best_labels(self, Labels labels):
        cdef Labels output
        self.need_arcs()
        if self.machine.start < 0 or not self.viterbi(labels, output):
            return None
        return output

    cdef bint viterbi(self, const Labels& text, Labels& output) except -1:
        """Keeps the best way to each state, a label at a time. False if the text is rejected."""
        cdef const Machine* machine = &self.machine
        cdef uint32_t* place = self.place.data()
        cdef vector[Live] live, following
        cdef vector[uint32_t] queue
        cdef vector[Trace] traces
        cdef Live source
        cdef Arcs arcs
        cdef size_t position = 0, i
        cdef int64_t budget = search_budget(text.size()), reached
        cdef double least = INFINITY
        cdef int32_t trace = -1
        live.reserve(16)
        following.reserve(16)
        queue.reserve(32)
        traces.reserve(256)
        output.reserve(text.size() + 16)
        place[machine.start] = 0
        live.push_back(Live(machine.start, -1, 0, True))
        cdef uint64_t wanted = label_bit(text[0] if text.size() else 0)
        while True:
            queue.clear()
            for i in range(live.size()):
                queue.push_back(i)
            i = 0
            while i < queue.size():
                live[queue[i]].waiting = False
                source = live[queue[i]]
                arcs = arcs_reading(machine, source.state, 0)
                budget -= arcs.end - arcs.begin
                if budget < 0:
                    give_up()
                while arcs.begin < arcs.end:
                    if machine.states[arcs.begin.target].ahead & wanted:
                        reached = follow(arcs.begin, source, live, place, traces)
                        if reached >= 0:
                            queue.push_back(reached)
                    arcs.begin += 1
                i += 1
            if position == text.size():
                break
            following.clear()
            wanted = label_bit(text[position + 1] if position + 1 < text.size() else 0)
            for i in range(live.size()):
                arcs = arcs_reading(machine, live[i].state, text[position])
                budget -= arcs.end - arcs.begin
                while arcs.begin < arcs.end:
                    if machine.states[arcs.begin.target].ahead & wanted:
                        follow(arcs.begin, live[i], following, place, traces)
                    arcs.begin += 1
            if following.empty():
                return False
            live.swap(following)
            position += 1
            if live.size() == 1 and traces.size() > 4096:  # All that came before is settled.
                write_trace(live[0].trace, traces, output)
                traces.clear()
                live[0].trace = -1
        for i in range(live.size()):
            if live[i].weight + machine.states[live[i].state].final < least:
                least = live[i].weight + machine.states[live[i].state].final
                trace = live[i].trace
        write_trace(trace, traces, output)
        return least < INFINITY

    def pairs(self):
        cdef const Machine* machine = &self.machine
        cdef Arc arc
        cdef uint32_t i
        cdef int64_t budget = search_budget(0)
        self.need_arcs()
        found = []
        waiting = [(machine.start, b"", b"")] if machine.start >= 0 and not self.code_points else []
        while waiting:
            state, read, written = waiting.pop()
            if machine.states[<int32_t>state].final < INFINITY:
                found.append((read.decode("utf-8", "replace"), written.decode("utf-8", "replace")))
            for i in range(machine.states[<int32_t>state].first_arc,
                           machine.states[<int32_t>state + 1].first_arc):
                arc = machine.arcs[i]
                budget -= 1 + (len(read) + len(written)) // 64
                if budget < 0:
                    raise PadamError("the transducer is not a finite table")
                waiting.append((arc.target, read + BYTE[arc.input & 255],
                                written + BYTE[arc.output & 255]))
        return sorted(set(found))


cdef tuple BYTE = (b"", *[bytes([value]) for value in range(1, 256)])


cdef class Cascade:
    def __cinit__(self, transducers):
        cdef Transducer transducer
        self.transducers = tuple(transducers)
        if not 0 < len(self.transducers) <= MOST_MACHINES:
            raise PadamError(f"a cascade takes from 1 to {MOST_MACHINES} transducers")
        for member in self.transducers:
            if not isinstance(member, Transducer):
                raise TypeError("a cascade is made of transducers")
            transducer = member
            transducer.need_arcs()
            self.machines.push_back(transducer.machine)
            self.code_points |= transducer.code_points

    def best(self, str text not None):
        found = self.paths(text, 1)
        return found[0][0] if found else None

    def paths(self, str text not None, Py_ssize_t limit=-1):
        cdef Labels labels, outputs
        cdef vector[Path] found
        encode(text, self.code_points, labels)
        self.search(labels, limit, found, outputs)
        return as_list(found, outputs, self.code_points)

    def best_labels(self, labels):
        found = self.label_paths(labels, 1)
        return found[0][0] if found else None

    def label_paths(self, Labels labels, Py_ssize_t limit):
        cdef Labels outputs
        cdef vector[Path] found
        self.search(labels, limit, found, outputs)
        return as_labels(found, outputs)

    cdef int search(self, const Labels& labels, Py_ssize_t limit, vector[Path]& found,
                    Labels& outputs) except -1:
        cdef string start = start_states(self.machines)
        if start.empty() or limit == 0:
            return 0
        cdef Trellis trellis = Trellis.__new__(Trellis)
        trellis.begin(self.machines, start)
        trellis.read(labels)
        cdef int32_t end = trellis.finish()
        if end >= 0 and limit == 1:
            trellis.best_output(end, outputs)
            found.push_back(Path(trellis.nodes[end].distance, 0, outputs.size()))
        elif end >= 0:
            trellis.best_paths(end, limit, found, outputs)
        return 0


cdef inline int64_t follow(const Arc* arc, Live source, vector[Live]& live, uint32_t* place,
                           vector[Trace]& traces) except -2:
    """Takes an arc if it is the best way to its target. Gives the target's place if that is news."""
    cdef double weight = source.weight + arc.weight
    cdef uint32_t at = place[arc.target]
    cdef bint was_waiting = False
    if at < live.size() and live[at].state == arc.target:
        if not weight < live[at].weight - 1e-9:
            return -1
        was_waiting = live[at].waiting
    else:
        at = place[arc.target] = live.size()
        live.push_back(source)
    if arc.output:
        traces.push_back(Trace(arc.output, source.trace))
        source.trace = traces.size() - 1
    live[at] = Live(arc.target, source.trace, weight, True)
    return -1 if was_waiting else <int64_t>at


cdef int write_trace(int32_t trace, const vector[Trace]& traces, Labels& output) except -1:
    cdef size_t begin = output.size()
    while trace >= 0:
        output.push_back(traces[trace].label)
        trace = traces[trace].earlier
    reverse(output.begin() + begin, output.end())
    return 0


cdef int keep_best(vector[Path]& paths, const Labels& outputs, Py_ssize_t limit) except -1:
    """Sorts the paths, and keeps the best of each output."""
    cdef size_t kept = 0, i, j, size
    sort_paths(paths)
    for i in range(paths.size()):
        if <Py_ssize_t>kept == limit:
            break
        size = paths[i].end - paths[i].begin
        for j in range(kept):
            if paths[j].end - paths[j].begin == size and not memcmp(
                outputs.const_data() + paths[i].begin, outputs.const_data() + paths[j].begin,
                size * sizeof(Label)
            ):
                break
        else:
            paths[kept] = paths[i]
            kept += 1
    paths.resize(kept)
    return 0


cdef list as_list(vector[Path]& paths, Labels& outputs, bint code_points):
    cdef Path path
    return [(decode(outputs.data() + path.begin, path.end - path.begin, code_points), path.weight)
            for path in paths]


cdef list as_labels(vector[Path]& paths, Labels& outputs):
    cdef Path path
    cdef size_t i
    return [([outputs[i] for i in range(path.begin, path.end)], path.weight) for path in paths]


cdef uint64_t read_after(const Machine* machine, int32_t state, int labels, int* budget) noexcept:
    """What a state can read after so many labels; anything, if the budget of arcs runs out."""
    cdef uint64_t bits = 0
    cdef uint32_t i
    if not labels or machine.states[state].ahead == label_bit(0):
        return machine.states[state].ahead
    for i in range(machine.states[state].first_arc, machine.states[state + 1].first_arc):
        budget[0] -= 1
        if budget[0] < 0:
            return ~0ULL
        bits |= read_after(machine, machine.arcs[i].target, labels - (machine.arcs[i].input != 0),
                           budget)
    return bits


cdef inline size_t power_above(size_t size) noexcept:
    cdef size_t power = 1
    while power <= size:
        power *= 2
    return power
