"""From a tagger's decisions to what they mean for each word.

Python judges a combination of decisions once for each pattern, and a lemma is made once for each
word. A reading becomes a Python object only when it is asked for.
"""

cimport cython
from cpython.ref cimport PyObject
from libc.stdint cimport uint64_t

from padam.engine.edits cimport Editor
from padam.engine.entries cimport Entry, Pattern, Ruling
from padam.engine.hashing cimport mix
from padam.engine.spans cimport append_text, as_text


@cython.final
cdef class Verdict:
    def __cinit__(self, str upos not None, str xpos not None, str feats not None,
                  str token not None, Setting setting=None):
        self.upos, self.xpos, self.feats, self.token = upos, xpos, feats, token
        self.setting = setting
        append_text(self.cells, f"\t{upos}\t{xpos}\t{feats}")


@cython.final
cdef class Readings:
    def __cinit__(self, list entries not None, tuple decisions not None, judge, Editor editor=None):
        cdef vector[uint64_t] hashes = vector[uint64_t](len(entries))
        cdef Py_ssize_t i
        cdef size_t at
        cdef Entry entry
        cdef Outcome outcome
        self.entries = entries[:]
        for column in decisions:
            if len(<list?>column) != len(entries):
                raise ValueError("the decisions do not fit the words")
            for i in range(len(entries)):
                hashes[i] = mix(hashes[i], hash((<list>column)[i]))
        self.outcomes.reserve(hashes.size())
        for i in range(len(self.entries)):
            entry, at = <Entry?>self.entries[i], 0
            while at < entry.outcomes.size() and entry.outcomes[at].ruling.decisions != hashes[i]:
                at += 1
            if at < entry.outcomes.size():
                outcome = entry.outcomes[at]
                if at:  # Common outcomes drift to the front.
                    entry.outcomes[at], entry.outcomes[at - 1] = entry.outcomes[at - 1], outcome
            else:
                outcome.ruling = ruling(entry.pattern, hashes[i], decisions, i, judge)
                outcome.lemma = entry.stems[outcome.ruling.place].lemma
                setting = (<Verdict>outcome.ruling.verdict).setting
                if editor is not None and setting is not None:
                    outcome.lemma = editor.lemma(entry, outcome.ruling.place, setting)
                entry.outcomes.push_back(outcome)
            self.outcomes.push_back(outcome)

    def made(self, type kind not None):
        cdef list readings = []
        cdef Py_ssize_t i
        cdef Entry entry
        cdef Outcome outcome
        cdef Verdict verdict
        for i in range(len(self.entries)):
            entry, outcome = <Entry>self.entries[i], self.outcomes[i]
            if entry.readings is None:
                entry.readings = {}
            key = outcome.ruling.decisions
            reading = entry.readings.get(key)
            if reading is None:
                verdict = <Verdict>outcome.ruling.verdict
                reading = entry.readings[key] = tuple.__new__(kind, (
                    as_text(entry.span(outcome.lemma)), verdict.upos, verdict.xpos, verdict.feats,
                    verdict.token, entry.analysis(outcome.ruling.place)))
            readings.append(reading)
        return readings

    def kinds(self):
        return [(<Entry>self.entries[i]).pattern.kinds[self.outcomes[i].ruling.place]
                for i in range(len(self.entries))]


cdef Ruling ruling(Pattern pattern, uint64_t hash, tuple decisions, Py_ssize_t word,
                   judge) except *:
    cdef size_t at, place
    for at in range(pattern.rulings.size()):
        if pattern.rulings[at].decisions == hash:
            return pattern.rulings[at]
    place, verdict = judge(pattern, *[column[word] for column in decisions])
    if place >= <size_t>len(pattern.kinds):
        raise IndexError("no such analysis")
    pattern.verdicts.append(<Verdict?>verdict)
    pattern.rulings.push_back(Ruling(hash, <PyObject*>verdict, place))
    return pattern.rulings.back()
