cimport cython

from wordmend.automata._automaton cimport Automaton
from wordmend.correction._rule_table cimport RuleTable

cdef int LABEL_SHIFT, LAST, SINK, TERMINAL
cdef int ANY, END, INSIDE, MAX_SIDE, SAME, START
cdef int COPY, LETTER_SLOTS, LEVEL_SHIFT, LEVELS, SILENT_SLOT, SLOTS, SPACE, STOP, WILD, WILD_SLOT
cdef int MANY_UNKNOWN, ONE_UNKNOWN, MAX_MOVES, TABLE_SHIFT, _MAX_LETTERS, _NEVER
cdef int _TABLE, _RULE, _LAST_RULE, _FROM, _TO, _NEXT_MATCH, _MATCH
cdef unsigned int ALL_LETTERS


@cython.final
cdef class Moves:
    cdef int length, middle, max_cost
    cdef bint backward
    cdef int[::1] typed, rule, cost, end, text, next, letters, first, waiting, _latest
    cdef unsigned int[::1] affordable

    cdef RuleTable _table
    cdef tuple _tables
    cdef int[::1] _matches, _first_match, _last_match
    cdef int _table_index, _match_top, _move_count, _letter_count

    @cython.locals(row=int)
    cpdef load(self, tuple tables, str typed, int max_cost, bint backward, bint halved)

    @cython.locals(at=int, rows=int, start=int, index=int, row=int)
    cpdef prepare(self, tuple tables, str typed, int max_cost, bint backward, bint halved)

    @cython.locals(most=int, level=int, waiting=int, match=int, cost=int)
    cdef int reveal(self, int row, int slack) except -1

    @cython.locals(width=int)
    cdef int width(self, int move) except -1

    @cython.locals(
        inputs=Automaton, letter=int, packed=int, symbol=int, after=int, earlier=int, fits=bint,
        reached=int,
    )
    cdef int _match(self, int arc, int number, int start, int at, int depth) except -1

    @cython.locals(rule=int, last=int, match=int, cost=int, row=int)
    cdef int _note(self, int number, int start, int end) except -1

    @cython.locals(
        index=int, table=RuleTable, start=int, end=int, rule=int, cost=int, is_full=bint, text=int,
        at=int, symbol=int,
    )
    cdef int _apply(self, int row, int match, int most) except -1

    cdef inline int _row(self, int start, int end) noexcept

    cdef inline int _end(self, int start, int end) noexcept

    @cython.locals(mask=cython.uint, at=int)
    cdef int _spread(self, int row, int level) except -1

    cdef inline int _copy(self, int at) except -1

    cdef inline int _write(self, int letter) except -1

    @cython.locals(
        move=int, letter=int, slot=int, mask=cython.uint, before=int, after=int,
        low=int, high=int, chain=int
    )
    cdef int _add(self, int row, int rule, int cost, int end, int text) except -1
