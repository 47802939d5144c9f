cimport cython

from wordmend.automata._automaton cimport Automaton


@cython.final
cdef class RuleTable:
    cdef readonly Automaton inputs
    cdef const int[::1] first_rule, costs, first_symbol, symbols
    cdef object _first_note, _notes

    cpdef int cost(self, int rule) except? -1
