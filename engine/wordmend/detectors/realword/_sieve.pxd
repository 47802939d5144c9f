cimport cython

from wordmend.detectors._tokens cimport Tokens
from wordmend.detectors.realword._rivals cimport Rivals
from wordmend.models._reading cimport ChunkReading
from wordmend.models._trigrams cimport TrigramModel

cdef int UNKNOWN, _COMMON_PAIR_RARITY


@cython.final
cdef class Sieve:
    cdef TrigramModel _model
    cdef Rivals _rivals
    cdef frozenset _misheard
    cdef set _misheard_ends

    @cython.locals(
        pairs=list, words=list, ids=list, last=ChunkReading, reading=ChunkReading,
        index=Py_ssize_t, last_place=int, place=int, older=int, old=int, word=int, after=int,
        later=int, fit=int, gains=list,
    )
    cpdef tuple sift(self, Tokens passage)

    @cython.locals(gains=list, place=Py_ssize_t)
    cdef list _gains(self, list ids)

    @cython.locals(model=TrigramModel, first=int, second=int, rarity=int)
    cdef bint _may_be_recut(self, ChunkReading one, ChunkReading two) except -1


cpdef bint fits_shifted(str one, str two, TrigramModel model) except -1

cdef bint _fits_shifted(str one, str two, int head, int tail, TrigramModel model) except -1
