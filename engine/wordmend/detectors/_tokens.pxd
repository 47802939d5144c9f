cimport cython

from wordmend.models._reading cimport ChunkReading
from wordmend.models._trigrams cimport TrigramModel
from wordmend.text._token_table cimport TokenTable

cdef int _TOKENS_KEPT
cdef object _NAME, _STRING


@cython.final
cdef class Tokens:
    cdef readonly str text
    cdef readonly object kind
    cdef readonly bint is_running_text
    cdef readonly list offsets, keys, readings, places, suspects_of, ids, suspects
    cdef public list undecided
    cdef readonly TrigramModel model

    @cython.locals(reading=ChunkReading, place=int, start=Py_ssize_t, text=str)
    cpdef word(self, Py_ssize_t index)

    cpdef bint is_pair(self, Py_ssize_t index) except -1

    @cython.locals(index=Py_ssize_t, pairs=list)
    cpdef list suspect_pairs(self)

    cdef int _add(self, ChunkReading reading, suspects) except -1


@cython.final
cdef class LookUp:
    cdef readonly object suspects_in_name
    cdef object _suspects_in_text, _read
    cdef TrigramModel _model
    cdef TokenTable _table
    cdef list _suspects, _readings

    @cython.locals(number=Py_ssize_t)
    cpdef bint is_plainly_right(self, str text, kind) except -1

    @cython.locals(numbers=list, number=Py_ssize_t, tokens=Tokens)
    cpdef Tokens tokens(self, str text, kind)

    cdef int _start_again(self) except -1

    @cython.locals(cut=tuple, _=Py_ssize_t)
    cdef tuple _cut(self, str text)

    cdef object _suspects_of(self, Py_ssize_t number)
