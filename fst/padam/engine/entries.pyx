"""What a tagger remembers of a word, packed: its own stems, and a pattern that it shares."""

cimport cython
from libc.math cimport round
from libc.string cimport memcpy

from padam.engine.hashing cimport hash_bytes, mix
from padam.engine.lookup cimport Lookup
from padam.engine.machine cimport Outputs
from padam.engine.records cimport (
    FIELDS, SOURCE, STEM, UPOS, Field, as_analyses, split_record, split_stem,
)
from padam.engine.spans cimport append_text, as_text, equal, whole
from padam.engine.utf8 cimport to_utf8

from padam.base.records import Analysis, Kind

cdef Py_ssize_t MOST_PATTERNS = 20_000


@cython.final
@cython.no_gc
cdef class Pattern:
    def __cinit__(self, tuple kinds not None, list tokens not None, vector[double] weights):
        cdef dict number_of = {}
        cdef vector[double] least
        cdef double weight
        cdef size_t place, number
        if not kinds or not len(kinds) == len(tokens) == <Py_ssize_t>weights.size():
            raise ValueError("the analyses do not match their tokens")
        for place in range(weights.size()):
            for token, weight in tokens[place]:
                weight, number = weight + weights[place], number_of.setdefault(token, least.size())
                if number == least.size():
                    least.push_back(weight)
                    self.choices.push_back(place)
                elif weight < least[number]:
                    least[number], self.choices[number] = weight, place
        self.kinds, self.guessed, self.verdicts = kinds, kinds[0].source == "guess", []
        self.slot = Slot(zip(number_of, least))

    @property
    def places(self):
        return self.choices

    @property
    def weights(self):
        return [choice.weight for choice in self.slot.choices]


@cython.final
@cython.no_gc
cdef class Entry:
    def __init__(self):
        raise TypeError("a maker makes entries")

    cdef object analysis(self, size_t place):
        upos, feats, source, word_class = self.pattern.kinds[place]
        fields = (as_text(self.lemma(place)), upos, feats, as_text(self.morphemes(place)), source,
                  word_class, self.stems[place].weight)
        return tuple.__new__(Analysis, fields)

    @property
    def form(self):
        return as_text(self.written())

    @property
    def spelled(self):
        return as_text(self.spelling())

    @property
    def slot(self):
        return self.pattern.slot

    @property
    def analyses(self):
        return [self.analysis(place) for place in range(self.stems.size())]

    @property
    def choices(self):
        return [self.analysis(place) for place in self.pattern.choices]


@cython.final
cdef class Maker:
    cdef Lookup lookup
    cdef dict patterns  # By a hash of the kinds and their relative weights.
    cdef dict kinds  # By the hash of their fields in a record.
    cdef object new_pattern

    def __cinit__(self, Lookup lookup not None, new_pattern):
        self.lookup, self.patterns, self.new_pattern = lookup, {}, new_pattern
        self.kinds = {}

    def look_up(self, str typed not None, str form not None):
        cdef Entry entry = Entry.__new__(Entry)
        cdef string texts, spelled, lemma, morphemes
        cdef Outputs found
        cdef Field fields[FIELDS]
        cdef Span stem = Span(NULL, 0), own, kind
        cdef uint64_t signature = 0
        cdef vector[uint64_t] hashes
        cdef size_t i
        found.paths.reserve(16)
        found.text.reserve(1000)
        append_text(spelled, form)
        self.lookup.respell(spelled, found)
        if spelled.empty() or spelled.back() == b".":
            return None
        self.lookup.find(spelled, True, found)
        if found.paths.empty():
            return None
        begin(entry, texts, typed, form, spelled, found.paths.size())
        hashes.resize(found.paths.size())
        for i in range(found.paths.size()):
            split_record(found, found.paths[i], fields)
            own = Span(fields[STEM].data, fields[STEM].size)
            if i and equal(own, stem):
                entry.stems[i] = entry.stems[i - 1]
            else:
                split_stem(fields[STEM], lemma, morphemes)
                add_stem(entry, texts, i, lemma, morphemes)
            stem, entry.stems[i].weight = own, found.paths[i].weight
            kind = Span(fields[UPOS].data,
                        fields[SOURCE].data + fields[SOURCE].size - fields[UPOS].data)
            hashes[i] = quick_hash(kind)
            signature = mix(mix(signature, hashes[i]), <long long>thousandths(entry, i))
        entry.texts, entry.pattern = string(texts.data(), texts.size()), self.patterns.get(signature)
        if entry.pattern is None:
            self.add_pattern(entry, signature, self.kinds_in(found, hashes))
        return entry

    cdef tuple kinds_in(self, Outputs& found, list hashes):
        kinds = tuple([self.kinds.get(one) for one in hashes])
        if None in kinds:
            kinds = kinds_of(as_analyses(found, Analysis))
            if len(self.kinds) >= MOST_PATTERNS:
                self.kinds.clear()
            self.kinds.update(zip(hashes, kinds))
        return kinds

    def of_analyses(self, str typed not None, str form not None, str spelled not None,
                    list analyses not None):
        cdef Entry entry = Entry.__new__(Entry)
        cdef string texts
        cdef tuple kinds = kinds_of(analyses)
        cdef uint64_t signature = hash(kinds)
        cdef size_t i
        begin(entry, texts, typed, form, to_utf8(spelled), len(kinds))
        for i in range(entry.stems.size()):
            add_stem(entry, texts, i, to_utf8(analyses[i].lemma), to_utf8(analyses[i].morphemes))
            entry.stems[i].weight = analyses[i].weight
            signature = mix(signature, <long long>thousandths(entry, i))
        entry.texts, entry.pattern = string(texts.data(), texts.size()), self.patterns.get(signature)
        if entry.pattern is None:
            self.add_pattern(entry, signature, kinds)
        return entry

    cdef int add_pattern(self, Entry entry, uint64_t signature, tuple kinds) except -1:
        weights = [thousandths(entry, i) / 1000 for i in range(entry.stems.size())]
        entry.pattern = <Pattern?>self.new_pattern(kinds, weights)
        if len(entry.pattern.kinds) != len(kinds):
            raise ValueError("the pattern does not fit the analyses")
        if len(self.patterns) >= MOST_PATTERNS:
            self.patterns.clear()
        self.patterns[signature] = entry.pattern
        return 0


def slots_of(list entries not None):
    return [(<Entry?>entry).pattern.slot for entry in entries]


def models_of(list entries not None):
    return [(<Entry?>entry).model for entry in entries]


cdef tuple kinds_of(list analyses):
    return tuple([tuple.__new__(Kind, (one.upos, one.feats, one.source, one.word_class))
                  for one in analyses])


cdef int begin(Entry entry, string& texts, str typed, str form, const string& spelled,
               size_t analyses) except -1:
    cdef string listed
    texts.reserve(512)
    append_text(texts, typed)
    entry.typed_size, entry.form_at = texts.size(), Range(0, texts.size())
    if form is not typed:
        append_text(listed, form)
        entry.form_at = added(texts, listed, entry.form_at)
    entry.spelled_at = added(texts, spelled, entry.form_at)
    entry.stems.resize(analyses)
    return 0


cdef int add_stem(Entry entry, string& texts, size_t place, const string& lemma,
                  const string& morphemes) except -1:
    cdef Stem* stem = &entry.stems[place]
    stem.lemma = added(texts, lemma, stem[-1].lemma if place else entry.spelled_at)
    stem.morphemes = added(texts, morphemes, stem.lemma)
    return 0


cdef Range added(string& texts, const string& text, Range earlier) except *:
    """Where a text stands after it is added, which it is not if it repeats the earlier one."""
    if equal(whole(text), Span(texts.data() + earlier.begin, earlier.end - earlier.begin)):
        return earlier
    texts.append(text)
    return Range(texts.size() - text.size(), texts.size())


cdef inline double thousandths(Entry entry, size_t place) noexcept:
    return round((entry.stems[place].weight - entry.stems[0].weight) * 1000)


cdef inline uint64_t quick_hash(Span span) noexcept:
    """Eight bytes at a time. Unlike the hashes of features, it is never stored."""
    cdef uint64_t value = span.size, eight
    cdef size_t at = 0
    while at + 8 <= span.size:
        memcpy(&eight, span.data + at, 8)
        value, at = mix(value, eight), at + 8
    return hash_bytes(value, span.data + at, span.size - at)
