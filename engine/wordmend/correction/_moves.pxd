cimport cython

from wordmend.automata._automaton cimport Automaton
from wordmend.correction._rule_table cimport RuleTable

cdef int LABEL_SHIFT, LAST, SINK, TERMINAL
cdef int ANY, END, INSIDE, MAX_SIDE, SAME, START
cdef int COPY, LETTER_SLOTS, LEVEL_SHIFT, LEVELS, SILENT_SLOT, SLOTS, SPACE, STOP, WILD, WILD_SLOT
cdef int MANY_UNKNOWN, ONE_UNKNOWN, MAX_MOVES, TABLE_SHIFT, _MAX_LETTERS
cdef unsigned int ALL_LETTERS


@cython.final
cdef class Moves:
    cdef int length, middle, max_cost
    cdef bint backward
    cdef int[::1] typed, rule, cost, end, text, next, letters, first, _latest
    cdef unsigned int[::1] affordable

    cdef RuleTable _table
    cdef int _table_bits, _move_count, _letter_count

    @cython.locals(at=int, rows=int, start=int, index=int, row=int)
    cpdef load(self, tuple tables, str typed, int max_cost, bint backward, bint halved)

    @cython.locals(width=int)
    cdef int width(self, int move) except -1

    @cython.locals(
        inputs=Automaton, letter=int, packed=int, symbol=int, after=int, earlier=int, fits=bint,
        reached=int,
    )
    cdef int _match(self, int arc, int number, int start, int at, int depth) except -1

    @cython.locals(table=RuleTable, rule=int, cost=int, is_full=bint, text=int, at=int, symbol=int)
    cdef int _apply(self, int number, int start, int end) except -1

    cdef inline int _copy(self, int at) except -1

    cdef inline int _write(self, int letter) except -1

    @cython.locals(
        move=int, letter=int, slot=int, mask=cython.uint, before=int, after=int,
        low=int, high=int, row=int, chain=int
    )
    cdef int _add(self, int rule, int cost, int start, int end, int text) except -1
