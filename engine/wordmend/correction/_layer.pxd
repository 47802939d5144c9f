cimport cython

from wordmend.automata._automaton cimport Automaton


@cython.final
cdef class Layer:
    cdef readonly Automaton automaton
    cdef readonly tuple then
    cdef int _base_prior, _leaves
    cdef const unsigned short[::1] _tree

    @cython.locals(least=int)
    cdef int cheapest(self, int low, int high) noexcept
