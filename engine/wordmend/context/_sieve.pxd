cimport cython

from wordmend.context._trigrams cimport TrigramModel
from wordmend.context._wrong_words cimport WrongWords

cdef int UNKNOWN, _COMMON_PAIR_RARITY


@cython.final
cdef class Sieve:
    cdef TrigramModel _model
    cdef WrongWords _wrong_words

    @cython.locals(
        doubts=dict, start=int, last_place=int, last_key=str, index=int, own_ids=tuple, key=str,
        place=int, is_judged=bint, older=int, old=int, after=int, later=int,
    )
    cpdef dict doubts(self, list chunks, list unknown, list ids, bint context)

    cdef bint _may_be_one_fault(self, str one, str two, int first, int second) except -1

    @cython.locals(model=TrigramModel, rarity=int)
    cpdef bint may_be_recut(self, str one, str two, int first, int second) except -1

    @cython.locals(last=Py_ssize_t)
    cpdef bint fits_shifted(self, str one, str two) except -1

    @cython.locals(first=int)
    cdef bint _go_together(self, str one, str two) except -1


@cython.locals(ids=list)
cpdef list passage_ids(list opening, list chunks)
