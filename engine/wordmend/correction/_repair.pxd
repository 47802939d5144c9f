cimport cython

from wordmend.automata._automaton cimport Automaton
from wordmend.correction._chart cimport Chart
from wordmend.correction._layer cimport Layer
from wordmend.correction._moves cimport Moves

cdef int LABEL_SHIFT, LAST, SINK, TERMINAL, COPY, LETTER_SLOTS, ONE_UNKNOWN, SLOTS, STOP, WILD
cdef int _UNKNOWN_LETTER_COST, _STEP, _COUNT_BITS, _COUNT_MASK, _IN_ROW
cdef int _INSERTED, _DELETED, _REPLACED, _TRANSPOSED


@cython.final
cdef class Repair:
    cdef readonly int items
    cdef readonly bint is_spent
    cdef Moves _moves
    cdef Chart _chart
    cdef Layer _layer
    cdef tuple _layers
    cdef const unsigned char[::1] _stars
    cdef object _plan, _agenda, _open
    cdef dict _confined
    cdef bint _transposition_is_type
    cdef int _on_path, _in_row, _of_type, _steps_left, _region, _best
    cdef int _item, _move, _end, _step_cost, _errors

    @cython.locals(chart=Chart)
    cpdef run(self, report, int bound)

    cdef bint _wants_more(self) except -1

    @cython.locals(chart=Chart, item=int, furthest=int)
    cdef int _widen_by_positions(self) except -1

    @cython.locals(chart=Chart, confined=dict, index=int, item=int, items=list)
    cdef int _widen_by_states(self) except -1

    @cython.locals(cost=int, items=list, item=int)
    cdef int _deduce(self) except -1

    @cython.locals(
        chart=Chart, moves=Moves, position=int, state=int, layer=Layer, slack=int, wanted=cython.uint,
        bit=cython.uint, arc=int, slot=int, move=int, is_idle=bint, text=int, size=int,
    )
    cdef _expand(self, int item)

    @cython.locals(errors=int, start=int, growth=int, kind=int)
    cdef bint _begin(self, int move, int end, int cost) except -1

    @cython.locals(letters="int[::1]", shift=int)
    cdef bint _transposes(self, int move, int start, int end) except -1

    @cython.locals(moves=Moves, letter=int)
    cdef int _typed(self, int position) except -1

    @cython.locals(automaton=Automaton, packed=int, start=int, end=int, following=int, target=int)
    cdef _write(
        self, int letter, int text, int arc, int terminal, int low, int high, int width
    )

    @cython.locals(chart=Chart, origin=int, item=int, cost=int, number=int)
    cdef void _arrive(self, int state, int terminal, int low, int high, int width) except *

    @cython.locals(is_error=bint)
    cdef bint _leaves_region(self, regions, int node) except -1
