"""The best path of a lattice through a cascade.

A lattice is a row of slots, each with its weighted choices: a sentence, and the analyses of each
word. The cascade reads a whole choice in one step, which for a warm decoder is one table lookup.
"""

cimport cython
from libc.math cimport INFINITY

from padam.engine.hashing cimport find, hash_text, mix
from padam.engine.lanes cimport prefetch
from padam.engine.steps cimport THE_END, Step, step_key
from padam.engine.transducer cimport Cascade


@cython.final
cdef class Slot:
    def __cinit__(self, choices):
        texts = []
        for text, weight in choices:
            texts.append(text)
            self.choices.push_back(Choice(mix(0, hash_text(text)), weight))
        self.texts = tuple(texts)


@cython.final
cdef class Decoder:
    def __cinit__(self, transducers):
        self.steps = Steps(Cascade(transducers))
        self.ways.resize(2)

    cdef int advance(self, Slot slot) except -1:
        """Takes the latest ways through a slot, and keeps the best way to each state."""
        cdef Steps steps = self.steps
        cdef size_t begin = self.layer, end = self.used, used = end, choice, way, at, i
        cdef const Choice* choices = slot.choices.data()
        cdef const Step* step
        cdef const Cell* cell
        cdef Cell* move
        cdef Way* ways = self.ways.data()
        cdef size_t count = slot.choices.size(), most = end
        cdef double before, weight
        # First all the lookups, so that the processor waits for many places in memory at once.
        if self.moves.size() < count * (end - begin):
            self.moves.resize(2 * count * (end - begin))
        move = self.moves.data()
        for choice in range(count):
            for way in range(begin, end):
                cell = find(steps.memo, step_key(ways[way].state, choices[choice].hash))
                if cell.key:
                    move[0] = cell[0]
                else:
                    move[0] = steps.explore(ways[way].state, choices[choice].hash,
                                            slot.texts[choice])
                prefetch(steps.steps.data() + move.begin)
                most += move.end - move.begin
                move += 1
        if self.place.size() < steps.state_numbers.used:
            self.place.resize(2 * steps.state_numbers.used)
        if self.ways.size() <= most:
            self.ways.resize(2 * most)
        ways, move = self.ways.data(), self.moves.data()
        for choice in range(count):
            for way in range(begin, end):
                before = ways[way].weight + choices[choice].weight
                for i in range(<size_t>move.begin, <size_t>move.end):
                    step = &steps.steps[i]
                    at, weight = self.place[step.target], before + step.weight
                    if not (end <= at < used and ways[at].state == step.target):
                        self.place[step.target] = at = used
                        used += 1
                    elif not weight < ways[at].weight:
                        continue
                    ways[at].state, ways[at].earlier, ways[at].choice = step.target, way, choice
                    ways[at].output, ways[at].weight = step.output, weight
                move += 1
        self.layer, self.used = end, used
        return 0

    cdef int32_t search(self, list slots, Py_ssize_t first, Py_ssize_t last) except -2:
        """The last of the best path's `ways`, which holds its final output; -1 if there is none."""
        cdef Way found = Way(0, -1, 0, 0, INFINITY)
        cdef Py_ssize_t i
        cdef int32_t way
        cdef Cell cell
        cdef Step step
        if not self.steps.start():
            return -1
        self.ways[0], self.layer, self.used = Way(0, -1, 0, 0, 0), 0, 1
        for i in range(first, last):
            if type(slots[i]) is not Slot:
                raise TypeError("a lattice is made of slots")
            self.advance(<Slot>slots[i])
        for way in range(<int32_t>self.layer, <int32_t>self.used):
            cell = self.steps.explore(self.ways[way].state, THE_END, None)
            if cell.begin < cell.end:
                step = self.steps.steps[cell.begin]
                if self.ways[way].weight + step.weight < found.weight:
                    found = Way(0, way, 0, step.output, self.ways[way].weight + step.weight)
        if not found.weight < INFINITY:
            return -1
        self.ways[self.used] = found
        return self.used

    cdef int32_t trace(self, list slots, Py_ssize_t first, Py_ssize_t last, list choices,
                       list outputs) except -2:
        """As `search`, and writes the path into lists.

        The caller makes those first: making one may run the collector, and so another thread.
        """
        cdef int32_t end = self.search(slots, first, last), way = end
        cdef Py_ssize_t i
        for i in range(last - 1, first - 1 if end >= 0 else last, -1):
            way = self.ways[way].earlier
            choices[i], outputs[i] = self.ways[way].choice, self.steps.output(self.ways[way].output)
        return end

    def best(self, list slots not None):
        cdef list choices = [0] * len(slots), outputs = [""] * (len(slots) + 1)
        cdef int32_t end = self.trace(slots, 0, len(slots), choices, outputs)
        if end < 0:
            return None
        cdef double weight = self.ways[end].weight
        outputs[len(choices)] = self.steps.output(self.ways[end].output)
        return choices, outputs, weight

    def best_of_each(self, list slots not None, vector[size_t] lengths):
        cdef list choices = [0] * len(slots), outputs = [""] * len(slots)
        cdef size_t first = 0, length
        for length in lengths:
            if length > <size_t>len(choices) - first:
                raise ValueError("there are too few slots")
            if self.trace(slots, first, first + length, choices, outputs) < 0:
                return None
            first += length
        return choices, outputs

    def ties(self, list slots not None, names, Py_ssize_t limit):
        # The walk makes Python objects, so it works on a copy that no other thread can reach.
        cdef Decoder own = Decoder(self.steps.cascade.transducers)
        if own.search(slots, 0, len(slots)) < 0:
            return []
        cdef Steps steps = own.steps
        cdef Slot slot
        cdef Cell cell
        cdef int32_t i
        cdef size_t choice
        layers = [{0: (0.0, [])}]  # For each state, its weight and the (state, choice) before it.
        for slot in slots:
            layer = {}
            for state, (before, _) in layers[-1].items():
                for choice in range(slot.choices.size()):
                    cell = steps.explore(state, slot.choices[choice].hash, slot.texts[choice])
                    for i in range(cell.begin, cell.end):
                        add_tie(layer, steps.steps[i].target, (state, choice),
                                before + slot.choices[choice].weight + steps.steps[i].weight)
            layers.append(layer)
        last = {}
        for state, (before, _) in layers[-1].items():
            cell = steps.explore(state, THE_END, None)
            if cell.begin < cell.end:
                add_tie(last, 0, state, before + steps.steps[cell.begin].weight)
        found = []
        waiting = [(set(last[0][1]), ())] if last else []
        while waiting and len(found) < limit:
            states, named = waiting.pop()
            if len(named) == len(slots):
                found.append(list(named))
                continue
            by_name, place = {}, len(slots) - len(named) - 1
            for state in states:
                for earlier, chosen in layers[place + 1][state][1]:
                    by_name.setdefault(names[place][chosen], set()).add(earlier)
            for name in reversed(by_name):
                waiting.append((by_name[name], (name, *named)))
        return found


cdef add_tie(dict layer, state, way, double weight):
    least = layer[state][0] if state in layer else INFINITY
    if weight < least - 1e-4:
        layer[state] = (weight, [way])
    elif weight < least + 1e-4:
        layer[state][1].append(way)
