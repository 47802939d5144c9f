cimport cython

cdef int _TOKEN_BITS


@cython.final
cdef class TokenTable:
    cdef readonly Py_ssize_t pair_count
    cdef dict _numbers
    cdef list _counted
    cdef long long _texts
    cdef long long[::1] _uses, _last_text, _pairs, _pair_uses, _slots

    @cython.locals(distinct=list, left=int, right=int)
    cpdef list add(self, list tokens)

    @cython.locals(number=object)
    cdef int _number(self, object token) except -1

    @cython.locals(number=int)
    cdef int _count(self, object token, long long count) except -1

    @cython.locals(pair="long long", slot=Py_ssize_t, row=Py_ssize_t)
    cdef void _count_pair(self, long long left, long long right, long long count) except *

    @cython.locals(mask=Py_ssize_t, mixed="long long", slot=Py_ssize_t)
    cdef Py_ssize_t _slot(self, long long pair) except -1
