cimport cython

from wordmend.models._trigrams cimport TrigramModel

cdef int UNKNOWN
cdef double _THRESHOLD, _TYPED_FIT_WEIGHT, _GOOD_FIT


@cython.final
cdef class Rivals:
    cdef TrigramModel _model
    cdef dict _known_rivals
    cdef object _corrector, _table, _inflection, _has_own_rule

    cpdef bint may_be_wrong(
        self, str key, int fit, int older, int old, int word, int after, int later
    ) except -1

    cdef list _rivals_at_hand(self, str phrase)

    cdef bint _is_doubted(self, str key, int fit) except -1

    @cython.locals(best=double, evidence=double, handicap=double, ids=tuple)
    cdef object _winner(self, list rivals, int fit, int older, int old, int after, int later)
