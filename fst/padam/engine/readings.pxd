cimport cython
from libcpp.string cimport string
from libcpp.vector cimport vector

from padam.engine.edits cimport Setting
from padam.engine.entries cimport Outcome


@cython.final
cdef class Verdict:
    cdef str upos, xpos, feats, token
    cdef string cells  # The first three, each after a tab.
    cdef Setting setting
    cdef char cue  # Only an amended verdict has one: see amending.pyx.
    cdef dict amended  # By the trait.


@cython.final
cdef class Readings:
    cdef list entries
    cdef vector[Outcome] outcomes
