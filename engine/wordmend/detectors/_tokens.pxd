cimport cython

from wordmend.detectors._look_up cimport SuspectFinder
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
    cdef public dict in_document
    cdef readonly dict occurrences
    cdef readonly TrigramModel model

    @cython.locals(reading=ChunkReading, place=int, start=Py_ssize_t, text=str)
    cpdef word(self, Py_ssize_t index)

    cpdef bint is_pair(self, Py_ssize_t index) except -1

    @cython.locals(index=Py_ssize_t)
    cpdef list indexes_of(self, keys)

    @cython.locals(index=Py_ssize_t)
    cpdef list indexes_without_word(self)

    @cython.locals(index=Py_ssize_t, indexes=list, reading=ChunkReading)
    cpdef list indexes_with_capital(self)

    @cython.locals(index=Py_ssize_t, keys=list)
    cpdef list repeats(self)

    @cython.locals(index=Py_ssize_t, pairs=list)
    cpdef list suspect_pairs(self)

    cdef int _add(self, ChunkReading reading, suspects) except -1


@cython.final
cdef class LookUp:
    cdef SuspectFinder _finder
    cdef object _read
    cdef TrigramModel _model
    cdef TokenTable _table
    cdef list _in_text, _in_name, _is_doubtful, _readings

    @cython.locals(number=Py_ssize_t)
    cpdef bint is_plainly_right(self, str text, kind) except -1

    @cython.locals(numbers=list, number=Py_ssize_t, tokens=Tokens)
    cpdef Tokens tokens(self, str text, kind)

    @cython.locals(numbers=list, number=Py_ssize_t, count=Py_ssize_t)
    cpdef tuple count_suspects(self, str text)

    cpdef suspects_in_name(self, str name)

    @cython.locals(
        found=dict, numbers=list, offsets=list, index=Py_ssize_t, number=Py_ssize_t, name=str,
        is_doubtful=object,
    )
    cpdef dict doubtful_names(self, str text, spans)

    cdef int _start_again(self) except -1

    cdef int _make_room(self) except -1

    @cython.locals(_=Py_ssize_t)
    cdef int _widen(self) except -1

    @cython.locals(cut=tuple)
    cdef tuple _cut(self, str text)

    @cython.locals(column=list)
    cdef object _suspects_of(self, Py_ssize_t number, bint is_name)
