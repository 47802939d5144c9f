cimport cython

cdef int _ID_BITS


@cython.final
cdef class PairCounts:
    cdef readonly Py_ssize_t size
    cdef long long[::1] _pairs, _counts, _slots

    @cython.locals(pair="long long", slot=Py_ssize_t, row=Py_ssize_t)
    cdef int add(self, long long left, long long right, long long count) except -1

    cdef Py_ssize_t left(self, Py_ssize_t row) except -1

    cdef Py_ssize_t right(self, Py_ssize_t row) except -1

    cdef Py_ssize_t count(self, Py_ssize_t row) except -1

    @cython.locals(
        pairs="long long[::1]", counts="long long[::1]", row=Py_ssize_t, left=int, right=int
    )
    cdef int add_packed(self, tuple packed, list ids, long long fewest) except -1

    @cython.locals(mask=Py_ssize_t, mixed="long long", slot=Py_ssize_t)
    cdef Py_ssize_t _slot(self, long long pair) except -1
