cimport cython

from wordmend.project._pair_counts cimport PairCounts

cdef int _WIDTH


@cython.final
cdef class Counts:
    cdef readonly list keys
    cdef readonly PairCounts next_words, next_parts
    cdef dict _ids
    cdef long long[::1] _table

    @cython.locals(number=object)
    cpdef Py_ssize_t id_of(self, str key) except -1

    cdef Py_ssize_t get(self, Py_ssize_t number, int column) except -1

    cdef int add(self, Py_ssize_t number, int column, long long count) except -1

    @cython.locals(
        table="long long[::1]", ids=list, uses=int, theirs=Py_ssize_t, ours=Py_ssize_t, column=int
    )
    cpdef add_packed(self, tuple packed, long long fewest_uses=*, long long fewest_pairs=*)

    @cython.locals(
        next_words=dict, variety="long long[::1]", rows=list, size="long long", key=str,
        number=Py_ssize_t, uses="long long", standing=int, is_name=bint, at=Py_ssize_t,
    )
    cpdef bytes stored(self, long long fewest_uses, long long fewest_pairs, bint with_names)

    cdef int _standing(self, Py_ssize_t number) except -1

    @cython.locals(following=dict, row=Py_ssize_t)
    cdef dict _following(self, PairCounts pairs, long long fewest)

    @cython.locals(variety="long long[::1]", row=Py_ssize_t)
    cdef long long[::1] _variety(self)
