"""A sentence as a grid of hashed values, from which templates make features.

Training and tagging both take their features from here, so they cannot disagree.
"""

cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.vector cimport vector

from padam.engine.hashing cimport EMPTY, hash_bytes, hash_on, hash_text, mix
from padam.engine.weights cimport Weights, short_key

cdef enum:
    MARGIN = 6  # Empty rows on either side: the reach of an offset from an anchor.
    MOST_COLUMNS = 128
    MOST_ANCHORS = 32


cdef struct Part:
    int32_t anchor
    int32_t cell  # From the first of the anchor's row.

cdef struct Template:
    uint64_t seed
    uint32_t begin
    uint32_t end

cdef struct Anchor:
    int32_t origin
    int32_t step
    uint32_t marks


@cython.final
cdef class Values:
    cdef vector[uint64_t] hashes
    cdef vector[uint32_t] marks

    def __cinit__(self, texts, marks=()):
        for text in texts:
            self.hashes.push_back(hash_text(text))
        self.marks = marks
        self.marks.resize(self.hashes.size())


@cython.final
cdef class Row:
    cdef vector[uint64_t] own  # Its own columns, then the last column of each choice.
    cdef size_t columns
    cdef Values shared
    cdef Values choices
    cdef vector[int] scores  # From the templates that see this word alone, for one set of weights.
    cdef Weights scored_by
    cdef vector[uint64_t] outcomes
    cdef list results  # For each of `outcomes`.

    def __cinit__(self, own, Values shared not None, Values choices not None, lasts=()):
        self.columns = len(own)
        self.own.reserve(self.columns + len(lasts))
        for text in own:
            self.own.push_back(hash_text(text))
        for text in lasts:
            self.own.push_back(hash_text(text))
        self.shared, self.choices, self.results = shared, choices, []


@cython.final
cdef class Layout:
    cdef int columns, fixed, choice_columns
    cdef vector[Anchor] anchors

    def __cinit__(self, int columns, int fixed, int choice_columns, anchors):
        self.columns, self.fixed, self.choice_columns = columns, fixed, choice_columns
        for origin, step, marks in anchors:
            if not (0 <= origin <= self.anchors.size() < MOST_ANCHORS and step in (-1, 1)):
                raise ValueError("bad anchor")
            self.anchors.push_back(Anchor(origin, step, marks))
        if not (0 <= fixed <= columns <= MOST_COLUMNS and 0 < choice_columns <= columns):
            raise ValueError("bad number of columns")


@cython.final
cdef class Templates:
    cdef Layout layout
    cdef vector[Template] templates
    cdef vector[Part] parts
    cdef size_t local  # So many templates, at the start, see only the word's own fixed columns.

    def __cinit__(self, Layout layout not None, templates):
        cdef uint32_t begin
        cdef bint local = True
        self.layout = layout
        for name, parts in templates:
            begin = self.parts.size()
            for column, anchor, offset in parts:
                if not (0 <= column < layout.columns and 0 <= anchor <= layout.anchors.size()
                        and -MARGIN < offset < MARGIN):
                    raise ValueError(f"the template {name!r} reaches outside the grid")
                self.parts.push_back(Part(anchor, offset * layout.columns + column))
                local = local and column < layout.fixed and anchor == offset == 0
            self.templates.push_back(Template(hash_text(name), begin, self.parts.size()))
            self.local += local


@cython.final
cdef class Grid:
    cdef Layout layout
    cdef list rows
    cdef Py_ssize_t size
    cdef vector[uint64_t] cells
    cdef vector[uint32_t] marks
    cdef vector[int32_t] places  # For each word, the word that each anchor points to.
    cdef vector[uint32_t] keys
    cdef bint linked

    def __cinit__(self, Layout layout not None, list rows not None):
        cdef Row row
        cdef Py_ssize_t i
        cdef size_t k
        cdef uint64_t* cell
        self.layout, self.rows, self.size = layout, rows[:], len(rows)
        self.cells.resize((self.size + 2 * MARGIN) * layout.columns)
        self.marks.resize(self.size)
        self.places.resize(self.size * (layout.anchors.size() + 1))
        for i in range(self.size):
            row = <Row?>rows[i]
            if (row.own.size() < row.columns
                    or row.columns + row.shared.hashes.size() != <size_t>layout.fixed):
                raise ValueError("a row does not fit the layout")
            cell = self.cell(i, 0)
            for k in range(row.columns):
                cell[k] = row.own[k]
            cell += row.columns
            for k in range(row.shared.hashes.size()):
                cell[k] = row.shared.hashes[k]

    cdef inline uint64_t* cell(self, Py_ssize_t word, int column) noexcept:
        return &self.cells[(word + MARGIN) * self.layout.columns + column]

    cdef int check(self, list values, int column, int width) except -1:
        if len(values) < self.size or not 0 <= column <= self.layout.columns - width:
            raise ValueError("the values do not fit the grid")
        return 0

    def write(self, int column, list texts not None):
        cdef Py_ssize_t i
        self.check(texts, column, 1)
        for i in range(self.size):
            self.cell(i, column)[0] = hash_text(texts[i])

    def label(self, int column, list labels not None, Values values not None):
        cdef Py_ssize_t i
        self.check(labels, column, 1)
        for i in range(self.size):
            self.cell(i, column)[0] = values.hashes.at(labels[i])
            self.marks[i] |= values.marks.at(labels[i])
        self.linked = False

    def choose(self, int column, list choices not None):
        cdef int width = self.layout.choice_columns, k
        cdef Py_ssize_t i
        cdef size_t choice
        cdef Row row
        self.check(choices, column, width)
        for i in range(self.size):
            row, choice = <Row>self.rows[i], choices[i]
            for k in range(width - 1):
                self.cell(i, column + k)[0] = row.choices.hashes.at(choice * (width - 1) + k)
            self.cell(i, column + width - 1)[0] = row.own.at(row.columns + choice)

    def mark(self, list choices not None):
        cdef size_t width = self.layout.choice_columns - 1
        cdef Py_ssize_t i
        self.check(choices, 0, 0)
        for i in range(self.size):
            self.marks[i] |= (<Row>self.rows[i]).choices.marks.at(<size_t>choices[i] * width + 1)
        self.linked = False

    def closest(self, list choices not None, list labels not None, list costs not None):
        cdef list picked = choices[: self.size]
        cdef int width = max(self.layout.choice_columns - 1, 1), least, cost
        cdef Py_ssize_t i, choice, before, label
        cdef bytes row
        cdef Values values
        self.check(choices, 0, 0)
        self.check(labels, 0, 0)
        for i in range(self.size):
            label = labels[i]
            if not 0 <= label < len(costs):
                raise ValueError("no such label")
            row, values, before, least = costs[label], (<Row>self.rows[i]).choices, choices[i], 999
            for choice in range(<Py_ssize_t>values.marks.size() // width):
                if values.marks[choice * width] >= len(row):
                    raise ValueError("no such kind of choice")
                cost = 2 * (<const unsigned char*>row)[values.marks[choice * width]] + (choice != before)
                if cost < least:
                    least = cost
                    picked[i] = choice
        return picked

    cdef int prepare(self, Templates templates) except -1:
        """Points each anchor to the nearest marked word beyond its origin, or off the sentence."""
        cdef Py_ssize_t width = self.layout.anchors.size() + 1, i, a, at, origin
        cdef Anchor anchor
        cdef vector[int32_t] nearest
        if templates.layout is not self.layout:
            raise ValueError("the templates are for another layout")
        self.keys.resize(templates.templates.size())
        if self.linked:
            return 0
        for i in range(self.size):
            self.places[i * width] = i
        nearest.resize(self.size + 2)  # For the words, and the place off either end.
        for a in range(1, width):
            anchor = self.layout.anchors[a - 1]
            at = self.size if anchor.step > 0 else -1
            for i in range(self.size + 2):
                origin = self.size - i if anchor.step > 0 else i - 1
                nearest[origin + 1] = at
                if 0 <= origin < self.size and self.marks[origin] & anchor.marks:
                    at = origin
            for i in range(self.size):
                self.places[i * width + a] = nearest[self.places[i * width + anchor.origin] + 1]
        self.linked = True
        return 0

    cdef void make_keys(self, Templates templates, Py_ssize_t word, size_t first) noexcept:
        cdef const int32_t* places = &self.places[word * (self.layout.anchors.size() + 1)]
        cdef const uint64_t* cells = self.cell(0, 0)
        cdef const Part* part = templates.parts.data()
        cdef const Part* end
        cdef const Template* made = templates.templates.data()
        cdef uint32_t* keys = self.keys.data()
        cdef const uint64_t* origins[MOST_ANCHORS + 1]
        cdef uint64_t value
        cdef size_t t, count = templates.templates.size()
        for t in range(self.layout.anchors.size() + 1):
            origins[t] = cells + places[t] * self.layout.columns
        if first < count:
            part += made[first].begin
        for t in range(first, count):
            value, end = made[t].seed, part + (made[t].end - made[t].begin)
            while part < end:
                value ^= origins[part.anchor][part.cell]
                value = (value << 29 | value >> 35) * 0x9E3779B97F4A7C15ULL
                part += 1
            keys[t] = short_key(value >> 32)

    def features(self, Templates templates not None):
        cdef Py_ssize_t i
        self.prepare(templates)
        found = []
        for i in range(self.size):
            self.make_keys(templates, i, 0)
            found.append(self.keys)
        return found

    def best_chain(self, Templates templates not None, Weights weights not None, bint remember):
        cdef vector[int] scores = vector[int](self.size * weights.labels)
        cdef size_t local = templates.local if remember else 0, count = templates.templates.size()
        cdef Py_ssize_t i, label
        cdef int* own
        cdef Row row
        self.prepare(templates)
        for i in range(self.size):
            row, own = <Row>self.rows[i], &scores[i * weights.labels]
            if local and row.scored_by is weights:
                for label in range(weights.labels):
                    own[label] = row.scores[label]
                self.make_keys(templates, i, local)
            else:
                self.make_keys(templates, i, 0)
                if local:
                    weights.add(self.keys.data(), local, own)
                    row.scores.assign(own, own + weights.labels)
                    row.scored_by = weights
            weights.add(self.keys.data() + local, count - local, own)
        return weights.viterbi(scores)

    def best_from_the_right(self, Templates templates not None, list classifiers not None,
                            int column):
        cdef list labels = [0] * self.size
        cdef Py_ssize_t i
        cdef Weights weights
        cdef Values values
        cdef int label
        self.check(classifiers, column, 1)
        self.prepare(templates)
        for i in range(self.size - 1, -1, -1):
            weights, values = <Weights?>classifiers[i][0], <Values?>classifiers[i][1]
            label = 0
            if weights.labels > 1:
                self.make_keys(templates, i, 0)
                label = weights.choose(self.keys.data(), self.keys.size())
            self.cell(i, column)[0] = values.hashes.at(label)
            labels[i] = label
        return labels

    def recall(self, list first not None, list second not None, list third not None, make):
        cdef list found = [None] * self.size
        cdef Py_ssize_t i
        cdef size_t at
        cdef uint64_t outcome
        cdef Row row
        for numbers in (first, second, third):
            self.check(numbers, 0, 0)
        for i in range(self.size):
            row, at = <Row>self.rows[i], 0
            outcome = <uint64_t>first[i] << 42 | <uint64_t>second[i] << 21 | <uint64_t>third[i]
            while at < row.outcomes.size() and row.outcomes[at] != outcome:
                at += 1
            if at == row.outcomes.size():
                row.results.append(make(i, first[i], second[i], third[i]))
                at = row.outcomes.size()  # Another thread may have added one meanwhile.
                row.outcomes.push_back(outcome)
            found[i] = row.results[at]
        return found


@cython.final
cdef class Joins:
    cdef vector[vector[size_t]] templates

    def __cinit__(self, templates):
        self.templates = templates

    cpdef vector[uint32_t] keys(self, tuple texts) except *:
        cdef vector[uint32_t] keys
        cdef uint64_t value
        cdef size_t t, part
        for t in range(self.templates.size()):
            value = EMPTY
            for part in range(self.templates[t].size()):
                if self.templates[t][part] >= <size_t>len(texts):
                    raise ValueError("there are too few texts")
                value = hash_on(hash_bytes(value, " ", part > 0), texts[self.templates[t][part]])
            keys.push_back(short_key(mix(t + 1, value)))
        return keys

    def classify(self, Weights weights not None, tuple texts not None):
        cdef vector[uint32_t] keys = self.keys(texts)
        return weights.choose(keys.data(), keys.size())
