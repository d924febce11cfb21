"""The best path of a lattice through a cascade.

A lattice is a row of slots, each with its weighted choices: a sentence, and the analyses of each
word. The cascade is composed lazily and a whole choice at a time. Each (state, choice) step is
worked out once and remembered, so that a warm decoder does one table lookup for it.
"""

from libc.math cimport INFINITY

from padam.engine.hashing cimport find_cell, hash_text, mix
from padam.engine.machine cimport Labels
from padam.engine.search cimport decode, encode, start_states

cdef size_t MOST_REMEMBERED = 450_000  # More steps would take a long run past 200 MB.
cdef uint64_t THE_END = 0  # Stands in for a choice's hash in the step that ends a path.


cdef class Slot:
    def __cinit__(self, choices):
        texts = []
        for text, weight in choices:
            texts.append(text)
            self.choices.push_back(Choice(hash_text(text), weight))
        self.texts = tuple(texts)


cdef class Decoder:
    def __cinit__(self, transducers):
        self.cascade = Cascade(transducers)
        self.trellis = Trellis.__new__(Trellis)
        self.forget()

    cdef int forget(self) except -1:
        self.states.clear()
        self.state_of.clear()
        self.steps.clear()
        self.output_of.clear()
        self.decoded = []
        self.memo.assign(1024, Cell(0, 0, 0))
        self.remembered = 0
        cdef string start = start_states(self.cascade.machines)
        if not start.empty():
            self.state_id(start)
        return 0

    cdef int32_t state_id(self, const string& states) except -1:
        cdef int32_t* number = &self.state_of[states]  # One more than the id, so 0 if it is new.
        if not number[0]:
            self.states.push_back(states)
            self.place.resize(self.states.size())
            number[0] = self.states.size()
        return number[0] - 1

    cdef int32_t output_id(self, int32_t node) except -1:
        cdef Labels labels
        cdef string key
        labels.reserve(64)
        self.trellis.best_output(node, labels)
        if not labels.empty():
            key.assign(<const char*>labels.data(), labels.size() * sizeof(int32_t))
        cdef int32_t* number = &self.output_of[key]
        if not number[0]:
            self.decoded.append(decode(labels.data(), labels.size(), self.cascade.code_points))
            number[0] = len(self.decoded)
        return number[0] - 1

    cdef Cell steps_from(self, int32_t state, uint64_t hash, str text) except *:
        cdef uint64_t key = mix(mix(0, hash), state)
        cdef Cell* cell = find_cell(self.memo, key)
        return cell[0] if cell.key else self.explore(state, key, text)

    cdef Cell explore(self, int32_t state, uint64_t key, str text) except *:
        """Works out and remembers a step; with no text, the step that ends a path."""
        cdef Trellis trellis = self.trellis
        cdef Cell cell = Cell(key, self.steps.size(), 0), other
        cdef Labels labels
        cdef vector[Cell] old
        cdef int32_t node
        trellis.begin(self.cascade.machines, self.states[state])
        if text is None:
            node = trellis.finish()
            if node >= 0:
                self.steps.push_back(Step(0, self.output_id(node), trellis.nodes[node].distance))
        else:
            encode(text, self.cascade.code_points, labels)
            trellis.read(labels)
            for node in range(trellis.layer, <int32_t>trellis.nodes.size()):
                self.steps.push_back(Step(self.state_id(trellis.states_of(node)),
                                          self.output_id(node), trellis.nodes[node].distance))
        cell.end = self.steps.size()
        self.remembered += 1
        if 2 * self.remembered > self.memo.size():
            old.swap(self.memo)
            self.memo.assign(2 * old.size(), Cell(0, 0, 0))
            for other in old:
                if other.key:
                    find_cell(self.memo, other.key)[0] = other
        find_cell(self.memo, key)[0] = cell
        return cell

    cdef int32_t search(self, list slots) except -2:
        """The last of the best path's `ways`, which holds its final output; -1 if there is none."""
        cdef size_t begin = 0, end = 1, way, choice, at
        cdef int32_t i
        cdef Slot slot
        cdef Cell cell
        cdef Step step
        cdef Way found
        if self.remembered > MOST_REMEMBERED:
            self.forget()
        if self.states.empty():
            return -1
        self.ways.assign(1, Way(0, -1, 0, 0, 0))
        for slot in slots:
            if slot is None:
                raise TypeError("a lattice is made of slots")
            for choice in range(slot.choices.size()):
                text = slot.texts[choice]
                for way in range(begin, end):
                    cell = self.steps_from(self.ways[way].state, slot.choices[choice].hash,
                                           <str>text)
                    for i in range(cell.begin, cell.end):
                        step = self.steps[i]
                        found = Way(step.target, way, choice, step.output, self.ways[way].weight
                                    + slot.choices[choice].weight + step.weight)
                        at = self.place[step.target]
                        if not (end <= at < self.ways.size()
                                and self.ways[at].state == step.target):
                            self.place[step.target] = self.ways.size()
                            self.ways.push_back(found)
                        elif found.weight < self.ways[at].weight:
                            self.ways[at] = found
            begin, end = end, self.ways.size()
        found.weight = INFINITY
        for way in range(begin, end):
            cell = self.steps_from(self.ways[way].state, THE_END, None)
            if cell.begin < cell.end:
                step = self.steps[cell.begin]
                if self.ways[way].weight + step.weight < found.weight:
                    found = Way(0, way, 0, step.output, self.ways[way].weight + step.weight)
        if not found.weight < INFINITY:
            return -1
        self.ways.push_back(found)
        return self.ways.size() - 1

    def best(self, list slots not None):
        # Allocated first: making a list may run the collector, and through it another thread.
        cdef list choices = [0] * len(slots), outputs = [""] * (len(slots) + 1)
        cdef int32_t way = self.search(slots)
        cdef Py_ssize_t i
        if way < 0:
            return None
        cdef double weight = self.ways[way].weight
        outputs[len(choices)] = self.decoded[self.ways[way].output]
        for i in range(len(choices) - 1, -1, -1):
            way = self.ways[way].earlier
            choices[i] = self.ways[way].choice
            outputs[i] = self.decoded[self.ways[way].output]
        return choices, outputs, weight

    def ties(self, list slots not None, names, Py_ssize_t limit):
        # The walk makes Python objects, so it works on a copy that no other thread can reach.
        cdef Decoder own = Decoder(self.cascade.transducers)
        if own.search(slots) < 0:
            return []
        cdef Slot slot
        cdef Cell cell
        cdef int32_t i
        cdef size_t choice
        layers = [{0: (0.0, [])}]  # For each state, its weight and the (state, choice) before it.
        for slot in slots:
            layer = {}
            for state, (before, _) in layers[-1].items():
                for choice in range(slot.choices.size()):
                    cell = own.steps_from(state, slot.choices[choice].hash, slot.texts[choice])
                    for i in range(cell.begin, cell.end):
                        add_tie(layer, own.steps[i].target, (state, choice),
                                before + slot.choices[choice].weight + own.steps[i].weight)
            layers.append(layer)
        last = {}
        for state, (before, _) in layers[-1].items():
            cell = own.steps_from(state, THE_END, None)
            if cell.begin < cell.end:
                add_tie(last, 0, state, before + own.steps[cell.begin].weight)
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
