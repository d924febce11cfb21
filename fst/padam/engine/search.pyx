"""The general search: a text composed with any machines, whatever their epsilons and cycles."""

cimport cython
from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData
from libc.math cimport INFINITY
from libc.stdint cimport uint64_t
from libc.string cimport memcmp, memcpy
from libcpp.algorithm cimport reverse
from libcpp.pair cimport pair
from libcpp.queue cimport priority_queue
from libcpp.unordered_map cimport unordered_map
from libcpp.unordered_set cimport unordered_set

from padam.engine.machine cimport Arc, Arcs, arcs_reading, label_bit, pack

from padam.base.errors import PadamError

# Without a limit, more paths or output than this is taken for an endless list.
cdef size_t MOST_PATHS = 200_000
cdef size_t MOST_OUTPUT = 30_000_000
# Rounding must not make a cycle of weight zero look like a gain.
cdef double ROUNDING = 1e-9


cdef struct Suffix:  # Outputs are built from their end, and share their tails.
    Label label
    int32_t rest

cdef struct Detour:
    int32_t edge
    int32_t suffix


@cython.final
cdef class Trellis:
    """Every way through the machines, as a graph with the best distance to each node."""

    cdef int begin(self, const vector[Machine]& machines, const string& states) except -1:
        self.machines = machines
        self.nodes.clear()
        self.edges.clear()
        self.budget = search_budget(0)
        self.states.clear()
        self.table.assign(64, -1)
        self.layer = 0
        self.moving.resize(machines.size())
        memcpy(self.moving.data(), states.data(), states.size())
        self.reach()
        self.nodes[0].distance = 0
        return 0

    cdef int read(self, const Labels& text) except -1:
        """Reads the text. Epsilons after its last label are left for what follows."""
        cdef int32_t node, before
        cdef size_t position
        self.budget = search_budget(text.size())
        for position in range(text.size()):
            if <size_t>self.layer == self.nodes.size():
                break
            self.close(text[position])
            before, self.layer = self.layer, self.nodes.size()
            for node in range(before, self.layer):
                self.leave(node)
                self.move(node, 0, text[position], 0)
        return 0

    cdef int32_t finish(self) except -2:
        """The node where all accepting paths end, or -1 if there is none."""
        cdef size_t m
        cdef double weight
        self.close(0)
        cdef int32_t node, end = self.nodes.size()
        self.nodes.push_back(Node(INFINITY, -1, -1))
        for node in range(self.layer, end):
            weight = 0
            self.leave(node)
            for m in range(self.machines.size()):
                weight += self.machines[m].states[self.moving[m]].final
            self.add_edge(node, end, 0, weight)
        return end if self.nodes[end].distance < INFINITY else -1

    cdef int close(self, Label following) except -1:
        """Adds to the current layer all that it reaches before it reads the following label."""
        cdef size_t node = self.layer, i, m, first_edge = self.edges.size()
        cdef bint changed = True
        while node < self.nodes.size():
            self.leave(node)
            if self.machines[0].states[self.moving[0]].ahead & label_bit(following):
                for m in range(self.machines.size()):
                    self.move(node, m, 0, 0)
            node += 1
        while changed:
            changed = False
            self.spend((self.edges.size() - first_edge) // 8 + 1)
            for i in range(first_edge, self.edges.size()):
                changed |= self.relax(i)
        return 0

    cdef string states_of(self, int32_t node) except *:
        cdef size_t count = self.machines.size()
        return string(<const char*>&self.states[node * count], count * sizeof(int32_t))

    cdef void leave(self, int32_t node) noexcept:
        cdef size_t count = self.machines.size()
        memcpy(self.moving.data(), &self.states[node * count], count * sizeof(int32_t))

    cdef int move(self, int32_t source, size_t first, Label label, double weight) except -1:
        """Feeds a label to one machine, and its output to the next. Recurses on machines only."""
        cdef int32_t before = self.moving[first]
        cdef Arcs arcs = arcs_reading(&self.machines[first], before, label)
        cdef const Arc* arc = arcs.begin
        if arc == arcs.end:
            return 0
        self.spend(arcs.end - arcs.begin)
        while arc < arcs.end:
            self.moving[first] = arc.target
            if arc.output and first + 1 < self.machines.size():
                self.move(source, first + 1, arc.output, weight + arc.weight)
            elif arc.weight + weight < INFINITY:
                self.add_edge(source, self.reach(), arc.output, weight + arc.weight)
            arc += 1
        self.moving[first] = before
        return 0

    cdef int32_t* place_of(self, const int32_t* states) noexcept:
        cdef size_t count = self.machines.size(), mask = self.table.size() - 1, m
        cdef uint64_t at = 0
        for m in range(count):
            at = (at + states[m]) * 0x9E3779B97F4A7C15ULL
        at = (at >> 32) & mask
        while self.table[at] >= self.layer and memcmp(
            &self.states[self.table[at] * count], states, count * sizeof(int32_t)
        ):
            at = (at + 1) & mask
        return &self.table[at]

    cdef int32_t reach(self) except -1:
        """The node of the current layer for the states in `moving`, new if need be."""
        cdef int32_t* place = self.place_of(self.moving.data())
        cdef int32_t node = self.nodes.size(), other
        if place[0] >= self.layer:
            return place[0]
        place[0] = node
        self.nodes.push_back(Node(INFINITY, -1, -1))
        self.states.insert(self.states.end(), self.moving.begin(), self.moving.end())
        if 2 * <size_t>(node - self.layer) > self.table.size():
            self.table.assign(4 * self.table.size(), -1)
            for other in range(self.layer, node + 1):
                self.place_of(&self.states[other * self.machines.size()])[0] = other
        return node

    cdef int add_edge(self, int32_t source, int32_t target, Label output, double weight) except -1:
        self.edges.push_back(Edge(source, target, self.nodes[target].last_edge, output, weight))
        self.nodes[target].last_edge = self.edges.size() - 1
        self.relax(self.edges.size() - 1)
        return 0

    cdef bint relax(self, size_t edge) noexcept:
        cdef Node* target = &self.nodes[self.edges[edge].target]
        cdef double distance = self.nodes[self.edges[edge].source].distance
        distance += self.edges[edge].weight
        if not distance < target.distance - ROUNDING:
            return False
        target.distance = distance
        target.best_edge = edge
        return True

    cdef int spend(self, int64_t steps) except -1:
        self.budget -= steps
        return give_up() if self.budget < 0 else 0

    cdef int best_output(self, int32_t node, Labels& output) except -1:
        cdef Edge edge
        output.clear()
        while self.nodes[node].best_edge >= 0:
            self.spend(1)
            edge = self.edges[self.nodes[node].best_edge]
            if edge.output:
                output.push_back(edge.output)
            node = edge.source
        reverse(output.begin(), output.end())
        return 0

    cdef int best_paths(self, int32_t node, Py_ssize_t limit, vector[Path]& paths,
                        Labels& outputs) except -1:
        """Distinct outputs, best first. Each is a detour from an earlier one, then the best way.

        A node that is reached again with the same output can give nothing new, and is dropped.
        """
        cdef vector[Suffix] suffixes = vector[Suffix](1, Suffix(0, 0))
        cdef unordered_map[uint64_t, int32_t] suffix_of
        cdef unordered_set[uint64_t] seen
        cdef vector[Detour] detours = vector[Detour](1, Detour(self.nodes[node].best_edge, 0))
        cdef priority_queue[pair[double, int32_t]] queue  # Negated weight and detour: a max-heap.
        cdef double weight = self.nodes[node].distance, extra
        cdef int32_t suffix = 0, edge, other, known
        cdef size_t begin
        while True:
            while seen.insert(pack(node, suffix)).second:
                edge = self.nodes[node].best_edge
                other = self.nodes[node].last_edge
                while other >= 0:
                    self.spend(1)
                    extra = (self.nodes[self.edges[other].source].distance
                             + self.edges[other].weight - self.nodes[node].distance)
                    if other != edge and extra < INFINITY:
                        queue.push(pair[double, int32_t](-weight - max(extra, 0.0),
                                                         -<int32_t>detours.size()))
                        detours.push_back(Detour(other, suffix))
                    other = self.edges[other].earlier
                if edge < 0:
                    begin = outputs.size()
                    known = suffix
                    while known:
                        outputs.push_back(suffixes[known].label)
                        known = suffixes[known].rest
                    paths.push_back(Path(weight, begin, outputs.size()))
                    break
                suffix = prepend(self.edges[edge].output, suffix, suffixes, suffix_of)
                node = self.edges[edge].source
            if queue.empty() or <Py_ssize_t>paths.size() == limit:
                return 0
            if paths.size() > MOST_PATHS or (paths.size() > 100 and outputs.size() > MOST_OUTPUT):
                raise PadamError("the transducer has too many outputs to list; ask for fewer")
            weight = -queue.top().first
            edge, suffix = detours[-queue.top().second].edge, detours[-queue.top().second].suffix
            queue.pop()
            suffix = prepend(self.edges[edge].output, suffix, suffixes, suffix_of)
            node = self.edges[edge].source


cdef int32_t prepend(Label label, int32_t rest, vector[Suffix]& suffixes,
                     unordered_map[uint64_t, int32_t]& suffix_of) except -1:
    if not label:
        return rest
    cdef uint64_t key = pack(label, rest)
    if not suffix_of.count(key):
        suffix_of[key] = suffixes.size()
        suffixes.push_back(Suffix(label, rest))
    return suffix_of[key]


cdef string start_states(const vector[Machine]& machines) except *:
    """Empty if one of the machines accepts nothing."""
    cdef string states
    cdef size_t m
    for m in range(machines.size()):
        if machines[m].start < 0:
            return string()
        states.append(<const char*>&machines[m].start, sizeof(int32_t))
    return states


cdef int64_t search_budget(size_t length) noexcept:
    """Steps that one search may take: far above real use, and within the range of a node's index."""
    return min(<int64_t>5_000_000 + 2_000 * <int64_t>length, <int64_t>2_000_000_000)


cdef int give_up() except -1:
    raise PadamError("the search does not end: the transducer has a cycle of negative weight, "
                     "or is far too ambiguous for this text")


cdef int encode(str text, bint code_points, Labels& labels) except -1:
    """NUL would be read as epsilon and lost, so it becomes a label that no machine has."""
    cdef bytes encoded
    cdef const unsigned char* data
    cdef Py_UCS4 character
    cdef size_t i
    if code_points:
        labels.clear()
        for character in text:
            labels.push_back(<Label>character if character else -1)
        return 0
    encoded = text.encode("utf-8", "surrogatepass")
    data = encoded
    labels.resize(len(encoded))
    for i in range(labels.size()):
        labels[i] = <Label>data[i] if data[i] else -1
    return 0


cdef str decode(const Label* labels, size_t size, bint code_points):
    cdef string encoded
    cdef size_t i
    if not size:
        return ""
    if code_points:
        for i in range(size):
            if labels[i] > 0x10FFFF:
                raise PadamError("the transducer wrote a symbol that is not text")
        return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, labels, size)
    encoded.resize(size)
    cdef char* data = &encoded[0]
    cdef Label seen = 0
    for i in range(size):
        seen |= labels[i]
        data[i] = <char>labels[i]
    if seen > 255:
        raise PadamError("the transducer wrote a symbol that is not text")
    try:
        return encoded.data()[:size].decode("utf-8", "surrogatepass")
    except UnicodeDecodeError:
        raise PadamError("the transducer wrote bytes that are not UTF-8") from None
