"""Templates, which make a word's features by hashing cells of a grid together."""

cimport cython

from padam.engine.hashing cimport hash_text
from padam.engine.weights cimport short_key

cdef enum:
    MOST_COLUMNS = 128


@cython.final
cdef class Layout:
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
    def __cinit__(self, Layout layout not None, templates):
        self.layout = layout
        local, others = [], []
        for place, (name, given) in enumerate(templates):
            parts, is_local = list(given), True
            for column, anchor, offset in parts:
                if not (0 <= column < layout.columns and 0 <= anchor <= layout.anchors.size()
                        and -MARGIN < offset < MARGIN):
                    raise ValueError(f"the template {name!r} reaches outside the grid")
                is_local = is_local and column < layout.fixed and anchor == offset == 0
                self.anchored |= anchor > 0
            (local if is_local else others).append((len(parts), place, name, parts))
        self.plan(&self.local, sorted(local))
        self.plan(&self.others, sorted(others))

    cdef int plan(self, Plan* plan, list templates) except -1:
        for length, place, name, parts in templates:
            plan.ends.resize(length + 1, plan.seeds.size())
            plan.seeds.push_back(hash_text(name))
            plan.ends[length] = plan.seeds.size()
            for column, anchor, offset in parts:
                plan.parts.push_back(Part(anchor, offset * self.layout.columns + column))
            self.order.push_back(place)
        return 0


cdef void make_keys(const Plan* plan, const uint64_t** origins, uint32_t* keys) noexcept:
    """`origins` has the row that each anchor points to."""
    cdef const Part* part = plan.parts.const_data()
    cdef const uint64_t* seeds = plan.seeds.const_data()
    cdef size_t length, begin = 0, end, t, k
    cdef uint64_t value
    for length in range(plan.ends.size()):
        end = plan.ends[length]
        if length == 1:
            for t in range(begin, end):
                keys[t] = short_key(joined(seeds[t], origins, part) >> 32)
                part += 1
        elif length == 2:
            for t in range(begin, end):
                keys[t] = short_key(joined(joined(seeds[t], origins, part), origins, part + 1) >> 32)
                part += 2
        else:
            for t in range(begin, end):
                value = seeds[t]
                for k in range(length):
                    value = joined(value, origins, part + k)
                keys[t] = short_key(value >> 32)
                part += length
        begin = end


cdef inline uint64_t joined(uint64_t value, const uint64_t** origins, const Part* part) noexcept:
    """Stored models depend on this."""
    value ^= origins[part.anchor][part.cell]
    return (value << 29 | value >> 35) * 0x9E3779B97F4A7C15ULL
