"""Sentences as one grid of hashed values, with a row for each word and empty rows between them.

Training and tagging both take their features from here, so they cannot disagree.
"""

cimport cython
from libc.stdint cimport int16_t, int32_t, uint32_t, uint64_t
from libc.string cimport memcpy
from libcpp.algorithm cimport sort
from libcpp.pair cimport pair
from libcpp.vector cimport vector

from padam.engine.columns cimport Row, Values
from padam.engine.hashing cimport hash_text
from padam.engine.lanes cimport LEAST, prefetch
from padam.engine.templates cimport MARGIN, MOST_ANCHORS, Anchor, Layout, Plan, Templates, make_keys
from padam.engine.weights cimport Weights

from padam.base.errors import PadamError

cdef enum:
    AHEAD = 2  # A word's weights are fetched from memory while so many before it are scored.
    KEPT = 255
    BARRED = 10000  # What a barred label costs: more than any features give.


cdef inline void bar(int16_t* scores, uint32_t barred, Values values) noexcept:
    cdef size_t label
    for label in range(values.marks.size() if barred and values is not None else 0):
        if values.marks[label] & barred:
            scores[label] = max(scores[label] - BARRED, <int>LEAST)


@cython.final
cdef class Grid:
    cdef Layout layout
    cdef list rows
    cdef Py_ssize_t size
    cdef vector[Py_ssize_t] lengths
    cdef vector[uint64_t] cells
    cdef vector[uint64_t*] starts  # Of each word's cells.
    cdef vector[uint32_t] marks
    cdef vector[int32_t] reaches  # For each anchor and word, how many words away it points.

    def __cinit__(self, Layout layout not None, list rows not None, lengths=None):
        cdef Py_ssize_t length, i
        cdef uint64_t* cell
        cdef Row row
        self.layout, self.rows, self.size = layout, rows[:], len(rows)
        self.lengths = [self.size] if lengths is None else lengths
        if lengths is not None and (sum(lengths) != self.size or min(lengths, default=0) < 0):
            raise ValueError("the sentences do not fit the rows")
        self.cells.resize((self.size + (self.lengths.size() + 1) * MARGIN) * layout.columns)
        self.marks.resize(self.size)
        self.starts.reserve(self.size)
        for i in range(self.size):
            row = <Row?>self.rows[i]
            prefetch(row.own.data())
            prefetch(row.own.data() + row.columns)
        cell = self.cells.data()
        for length in self.lengths:
            cell += MARGIN * layout.columns
            for i in range(length):
                row = <Row>self.rows[self.starts.size()]
                if row.columns + row.shared.hashes.size() != <size_t>layout.fixed:
                    raise ValueError("a row does not fit the layout")
                memcpy(cell, row.own.data(), row.columns * sizeof(uint64_t))
                memcpy(cell + row.columns, row.shared.hashes.data(),
                       row.shared.hashes.size() * sizeof(uint64_t))
                self.starts.push_back(cell)
                cell += layout.columns

    cdef int check(self, list values, int column, int width) except -1:
        if len(values) < self.size or not 0 <= column <= self.layout.columns - width:
            raise ValueError("the values do not fit the grid")
        return 0

    def write(self, int column, list texts not None):
        cdef Py_ssize_t i
        self.check(texts, column, 1)
        for i in range(self.size):
            self.starts[i][column] = hash_text(texts[i])

    def label(self, int column, list labels not None, Values values not None):
        cdef Py_ssize_t i
        cdef size_t label
        self.check(labels, column, 1)
        for i in range(self.size):
            label = labels[i]
            self.starts[i][column] = values.hashes.at(label)
            self.marks[i] |= values.marks[label]

    def choose(self, int column, list choices not None, bint marking=False):
        cdef size_t width = self.layout.choice_columns - 1, k, choice
        cdef Py_ssize_t i
        cdef Row row
        self.check(choices, column, width + 1)
        for i in range(self.size):
            row, choice = <Row>self.rows[i], choices[i]
            if (choice >= row.own.size() - row.columns or width < 2
                    or (choice + 1) * width > row.choices.hashes.size()):
                raise IndexError("no such choice")
            for k in range(width):
                self.starts[i][column + k] = row.choices.hashes[choice * width + k]
            self.starts[i][column + width] = row.own[row.columns + choice]
            if marking:
                self.marks[i] |= row.choices.marks[choice * width + 1]

    def closest(self, list choices not None, list labels not None, list costs not None):
        cdef list picked = choices[: self.size]
        cdef size_t width = max(self.layout.choice_columns - 1, 1), at, label
        cdef Py_ssize_t i, choice, before, best = 0
        cdef int least, cost
        cdef bytes row
        cdef Values values
        self.check(choices, 0, 0)
        self.check(labels, 0, 0)
        for i in range(self.size):
            values = (<Row>self.rows[i]).choices
            if values.marks.size() <= width:
                continue
            label = labels[i]
            if label >= <size_t>len(costs):
                raise ValueError("no such label")
            row, before, least, choice, at = <bytes?>costs[label], choices[i], 9999, 0, 0
            while at < values.marks.size():
                if values.marks[at] >= len(row):
                    raise ValueError("no such kind of choice")
                cost = (<const unsigned char*>row)[values.marks[at]]
                cost = 3 if cost == KEPT and choice == before else 4 * cost + 2 * (choice != before)
                if cost < least:
                    least, best = cost, choice
                choice, at = choice + 1, at + width
            if best != before:
                picked[i] = best
        return picked

    cdef int prepare(self, Templates templates) except -1:
        """Points each anchor to the nearest marked word beyond its origin, or off the sentence."""
        cdef Py_ssize_t first = 0, length, a, i, at, origin
        cdef vector[int32_t] nearest
        cdef const int32_t* origins
        cdef int32_t* own
        cdef Anchor anchor
        if templates.layout is not self.layout:
            raise ValueError("the templates are for another layout")
        if not templates.anchored:
            return 0
        self.reaches.resize(self.size * (self.layout.anchors.size() + 1))
        for length in self.lengths:
            nearest.resize(length + 2)  # For the words, and the place off either end.
            for a in range(<Py_ssize_t>self.layout.anchors.size()):
                anchor = self.layout.anchors[a]
                at = length if anchor.step > 0 else -1
                nearest[at + 1], origin = at, at
                for i in range(length):
                    origin -= anchor.step
                    nearest[origin + 1] = at
                    at += (origin - at) * (self.marks[first + origin] & anchor.marks != 0)
                nearest[origin - anchor.step + 1] = at
                origins = self.reaches.data() + anchor.origin * self.size + first
                own = self.reaches.data() + (a + 1) * self.size + first
                for i in range(length):
                    own[i] = nearest[i + origins[i] + 1] - i
            first += length
        return 0

    cdef inline void keys_of(self, Py_ssize_t word, const Plan* plan, bint anchored,
                             uint32_t* keys) noexcept:
        cdef const uint64_t* origins[MOST_ANCHORS + 1]
        cdef size_t a
        origins[0] = self.starts[word]
        for a in range(1, self.layout.anchors.size() + 1 if anchored else 0):
            origins[a] = origins[0] + self.reaches[a * self.size + word] * self.layout.columns
        make_keys(plan, origins, keys)

    def features(self, Templates templates not None):
        cdef vector[uint32_t] keys = templates.order, ordered = keys
        cdef Py_ssize_t i
        cdef size_t t
        self.prepare(templates)
        found = []
        for i in range(self.size):
            self.keys_of(i, &templates.local, False, keys.data())
            self.keys_of(i, &templates.others, templates.anchored,
                         keys.data() + templates.local.seeds.size())
            for t in range(keys.size()):
                ordered[templates.order[t]] = keys[t]
            found.append(ordered)
        return found

    def best_chain(self, Templates templates not None, Weights weights not None, bint remember,
                   Values values=None):
        cdef size_t width = weights.width, local = templates.local.seeds.size()
        cdef size_t count = templates.order.size(), skipped = local if remember else 0
        cdef vector[uint32_t] ring = vector[uint32_t](AHEAD * count)
        cdef vector[int16_t] scores = vector[int16_t](self.size * width)
        cdef vector[int] labels = vector[int](self.size)
        cdef Py_ssize_t first = 0, length, i
        cdef uint32_t all_marks = 0
        cdef uint32_t* keys
        cdef int16_t* own
        cdef Row row
        if weights.leaving.empty():
            raise PadamError("the weights have no transitions")
        if values is not None and values.marks.size() != <size_t>weights.labels:
            raise ValueError("the values do not fit the labels")
        for i in range(0 if values is None else weights.labels):
            all_marks |= values.marks[i]
        self.prepare(templates)
        for i in range(-AHEAD, self.size):
            keys = ring.data() + (i + AHEAD) % AHEAD * count
            if i >= 0:
                row, own = <Row>self.rows[i], scores.data() + i * width
                if remember and row.scored_by is weights:
                    memcpy(own, row.scores.data(), width * sizeof(int16_t))
                elif remember:
                    weights.add(keys, local, own)
                    bar(own, row.barred, values)
                    row.scores.assign(own, own + width)
                    row.scored_by = weights
                elif row.barred & all_marks:
                    bar(own, row.barred, values)
                weights.add(keys + skipped, count - skipped, own)
            if i + AHEAD < self.size:
                row = <Row>self.rows[i + AHEAD]
                if remember and row.scored_by is weights:
                    prefetch(row.scores.data())
                    prefetch(row.scores.data() + width - 1)
                else:
                    self.keys_of(i + AHEAD, &templates.local, False, keys)
                    weights.expect(keys, local)
                self.keys_of(i + AHEAD, &templates.others, templates.anchored, keys + local)
                weights.expect(keys + local, count - local)
        for length in self.lengths:
            weights.viterbi(scores.data() + first * width, length, labels.data() + first)
            first += length
        return labels

    def best_from_the_right(self, Templates templates not None, list classes not None,
                            list classifiers not None, int column):
        """All the last words, then all before those, so that no word waits for the one in hand."""
        cdef size_t count = templates.order.size(), local = templates.local.seeds.size(), own
        cdef vector[uint32_t] ring = vector[uint32_t](AHEAD * count)
        cdef vector[int] labels = vector[int](self.size)
        cdef vector[pair[size_t, Py_ssize_t]] wave  # Each word after its class.
        cdef list weights = [<Weights?>one[0] for one in classifiers]
        cdef list values = [<Values?>one[1] for one in classifiers]
        cdef Py_ssize_t back, end, length, i, word
        cdef uint32_t* keys
        self.check(classes, column, 1)
        self.prepare(templates)
        for back in range(1, max(self.lengths, default=0) + 1):
            wave.clear()
            end = 0
            for length in self.lengths:
                end += length
                if back <= length:
                    own = classes[end - back]
                    if own >= <size_t>len(weights):
                        raise ValueError("no such classifier")
                    if (<Weights>weights[own]).labels > 1:
                        wave.push_back(pair[size_t, Py_ssize_t](own, end - back))
                    else:
                        self.starts[end - back][column] = (<Values>values[own]).hashes.at(0)
            sort(wave.begin(), wave.end())
            for i in range(-AHEAD, <Py_ssize_t>wave.size()):
                keys = ring.data() + (i + AHEAD) % AHEAD * count
                if i >= 0:
                    own, word = wave[i].first, wave[i].second
                    labels[word] = (<Weights>weights[own]).choose(keys, count)
                    self.starts[word][column] = (<Values>values[own]).hashes.at(labels[word])
                if i + AHEAD < <Py_ssize_t>wave.size():
                    own, word = wave[i + AHEAD].first, wave[i + AHEAD].second
                    self.keys_of(word, &templates.local, False, keys)
                    self.keys_of(word, &templates.others, templates.anchored, keys + local)
                    (<Weights>weights[own]).expect(keys, count)
        return labels
