cimport cython

cdef int _NAME_COST, _ACRONYM_COST


@cython.final
cdef class Menu:
    cdef readonly int bound
    cdef readonly object best
    cdef list _costs
    cdef object _typed, _plain, _key, _vocabulary, _size
    cdef bint _is_shouted, _is_styled, _may_forbid
    cdef int _beam
    cdef dict _candidates, _reported

    @cython.locals(words=list, first=bint)
    cpdef int consider(
        self, tuple tables, list lexicons, str key, int cost, int prior, list layers, list steps
    ) except? -1

    @cython.locals(least=int, cost=int)
    cdef object _spelling(self, lexicon, str key, bint first)

    cdef bint _is_a_fix(self, plain) except -1

    cdef int _case_cost(self, spelling, bint first) except -1

    cdef int _take(self, candidate, rival) except -1
