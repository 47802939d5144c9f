cimport cython

from wordmend.correction._layer cimport Layer
from wordmend.correction._moves cimport Moves

cdef int _STATE, _PLACE, _SIZE, _COST, _ERRORS, _FIRST_WORD, _FIRST_STEP, _SAME_HASH, _TO_GO, _ITEM
cdef int _TARGET, _MOVE, _STEP_COST, _OFFSET, _WIDTH, _NEXT_STEP, _STEP
cdef int _POSITION_MASK, _LAYER_SHIFT, _NEVER, _UNKNOWN, _HASHES, _MOST_PREFIXES, COPY


@cython.final
cdef class Chart:
    cdef int count, _step_count
    cdef Moves _moves
    cdef tuple _layers
    cdef list _starts
    cdef object _item_array, _step_array
    cdef int[::1] _by_hash, _items, _steps

    cdef int start(self, int layer) except -1

    @cython.locals(place=int, slot=int, item=int, row=int)
    cdef int find(self, int layer, int state, int terminal, int position, int size) except -1

    cdef int derive(self, int item, int cost, int errors, int first_word) except -1

    @cython.locals(row=int)
    cdef int add_step(
        self, int item, int target, int move, int cost, int offset, int width
    ) except -1

    cdef int forget_steps(self, int item) except -1
    cdef int state(self, int item) except -1
    cdef int layer(self, int item) except -1
    cdef int position(self, int item) except -1
    cdef int terminal(self, int item) except -1
    cdef int node(self, int item) except -1
    cdef int size(self, int item) except -1
    cdef int cost(self, int item) except -1
    cdef int errors(self, int item) except -1
    cdef int first_word(self, int item) except -1

    @cython.locals(
        heap=list, seen=set, least=int, height=int, item=int, low=int, cost=int, layer=Layer,
        prior=int, step=int, row=int, target=int, start=int, paid=int,
    )
    cdef int read_out(self, report, int bound) except -1

    cdef bint _is_final(self, int item) except -1

    @cython.locals(least=int, step=int, row=int, onward=int)
    cdef int _to_go(self, int item) except -1

    @cython.locals(row=int, move=int)
    cdef int _emit(self, report, int item, int number, int cost, int prior, tuple trail) except? -1
