cimport cython

from wordmend.automata._automaton cimport Automaton

cdef int LABEL_SHIFT, LAST, SINK, TERMINAL
cdef int ANY, END, INSIDE, MAX_SIDE, SAME, START
cdef int COPY, LETTER_SLOTS, LEVEL_SHIFT, LEVELS, SILENT_SLOT, SLOTS, SPACE, STOP, WILD, WILD_SLOT
cdef unsigned int ALL_LETTERS


@cython.final
cdef class Moves:
    cdef int length, middle, max_cost
    cdef bint backward
    cdef int[::1] rule, cost, end, text, next, letters, first, _latest
    cdef unsigned int[::1] affordable

    cdef Automaton _inputs
    cdef const int[::1] _typed, _first_rule, _rule_costs, _first_symbol, _symbols
    cdef list _matches
    cdef int _move_room, _letter_room, _move_count, _letter_count

    @cython.locals(letter=int, packed=int, symbol=int, after=int, fits=bint, reached=int)
    cdef void _match(self, int arc, int number, int start, int at, int max_cost)

    @cython.locals(first=int, last=int)
    cdef void _note(self, int number, int start, int end, int max_cost)

    @cython.locals(
        first=int, last=int, start=int, end=int, rule=int, text=int, at=int, symbol=int, row=int
    )
    cdef void _fill(self)

    cdef void _write(self, int letter)

    @cython.locals(
        move=int, letter=int, slot=int, mask=cython.uint, before=int, after=int,
        low=int, high=int, row=int, chain=int
    )
    cdef void _add(self, int rule, int cost, int start, int end, int text)
