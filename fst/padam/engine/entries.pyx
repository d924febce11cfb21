"""What a tagger remembers of a word, packed: its own stems, and a pattern that it shares."""

cimport cython
from libc.math cimport round

from padam.engine.hashing cimport mix
from padam.engine.spans cimport append_text, as_text, equal

from padam.base.records import Analysis, Kind

cdef enum:
    LEMMA, UPOS, FEATS, MORPHEMES, SOURCE, CLASS, WEIGHT, FIELDS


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
    def __cinit__(self, str typed not None, str form not None, str spelled not None,
                 list analyses not None, dict patterns not None, new_pattern):
        cdef string texts
        cdef Stem stem
        cdef tuple found
        cdef uint64_t signature = 0
        lemma = morphemes = None
        texts.reserve(512)
        append_text(texts, typed)
        self.typed_size = texts.size()
        self.form_at = added(texts, form, Range(0, self.typed_size))
        self.spelled_at = added(texts, spelled, self.form_at)
        stem.lemma = self.spelled_at
        self.stems.reserve(len(analyses))
        for item in analyses:
            if not isinstance(item, tuple) or len(<tuple>item) != FIELDS:
                raise TypeError("an entry is made of analyses")
            found = <tuple>item
            if found[LEMMA] is not lemma or found[MORPHEMES] is not morphemes:
                lemma, morphemes = found[LEMMA], found[MORPHEMES]
                stem.lemma = added(texts, lemma, stem.lemma)
                stem.morphemes = added(texts, morphemes, stem.lemma)
            stem.weight = found[WEIGHT]
            self.stems.push_back(stem)
            signature = mix(mix(signature, hash(found[UPOS])), hash(found[FEATS]))
            signature = mix(mix(signature, hash(found[SOURCE])), hash(found[CLASS]))
            signature = mix(signature, <long long>thousandths(stem, self.stems[0]))
        self.texts = string(texts.data(), texts.size())
        key = signature
        self.pattern = patterns.get(key)
        if self.pattern is None:
            kinds = [Kind(one.upos, one.feats, one.source, one.word_class) for one in analyses]
            weights = [thousandths(stem, self.stems[0]) / 1000 for stem in self.stems]
            self.pattern = <Pattern?>new_pattern(key, kinds, weights)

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


def slots_of(list entries not None):
    return [(<Entry?>entry).pattern.slot for entry in entries]


def models_of(list entries not None):
    return [(<Entry?>entry).model for entry in entries]


cdef Range added(string& texts, str text, Range earlier) except *:
    """Where a text stands after it is added, which it is not if it repeats the earlier one."""
    cdef size_t begin = texts.size()
    append_text(texts, text)
    if equal(Span(texts.data() + begin, texts.size() - begin),
             Span(texts.data() + earlier.begin, earlier.end - earlier.begin)):
        texts.resize(begin)
        return earlier
    return Range(begin, texts.size())


cdef inline double thousandths(Stem stem, Stem best) noexcept:
    return round((stem.weight - best.weight) * 1000)
