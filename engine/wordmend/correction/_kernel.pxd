cimport cython

from wordmend.correction._layer cimport Layer
from wordmend.correction._moves cimport Moves

cdef int LABEL_SHIFT, LAST, SINK, TERMINAL
cdef int COPY, LETTER_SLOTS, LEVEL_SHIFT, LEVELS, SILENT_SLOT, SLOTS, SPACE, STOP, WILD, WILD_SLOT
cdef unsigned int ALL_LETTERS
cdef int _MAX_DEPTH, _MAX_ITEMS


@cython.final
cdef class Search:
    cdef readonly long long visits
    cdef readonly Moves moves
    cdef long long _effort
    cdef tuple _layers
    cdef object _report
    cdef int[::1] _path, _layer_at, _item_at, _position, _cost, _owed, _origin, _move
    cdef int _floor, _bound, _most_in_half, _budget, _base, _top

    cpdef run(self, int floor, int bound, int most_in_half)

    cdef inline int _share(self, int budget, int half) noexcept

    cdef inline int _spendable(self, int priors) noexcept

    @cython.locals(index=int)
    cdef int _start_word(self, int depth, int first, int last, int paid) except -1

    @cython.locals(root=int, size=int)
    cdef int _enter(self, Layer layer, int depth, int first, int last, int paid) except -1

    @cython.locals(
        wanted=cython.uint, packed=int, letter=int, start=int, end=int, prior=int, own=int, top=int,
        target=int,
    )
    cdef int _visit(
        self, Layer layer, int arc, int low, int high, int depth, int first, int last, int paid,
        int least,
    ) except -1

    @cython.locals(index=int)
    cdef int _end_word(self, Layer layer, int depth, int first, int last, int paid) except -1

    @cython.locals(item=int, total=int, top=int)
    cdef int _end_whole_word(self, int depth, int first, int last, int paid) except -1

    @cython.locals(
        wanted=cython.uint, item=int, cost=int, letter=int, level=int, bit=cython.uint,
        position=int, half=int,
    )
    cdef inline unsigned int _wanted(self, int first, int last, int budget) noexcept

    @cython.locals(
        item=int, cost=int, position=int, owed=int, next_letter=int, move=int, half=int, row=int,
        slack=int,
    )
    cdef int _advance(self, int first, int last, int letter, int budget) except -1

    @cython.locals(cost=int)
    cdef inline int _start(self, int item, int move) except -1

    cdef inline int _rows(self, int position, int cost, int budget) noexcept

    cdef inline int _proceed(self, int origin, int move, int position, int owed, int cost) except -1

    @cython.locals(item=int)
    cdef inline int _settle(self, int origin, int move, int position, int cost) except -1

    @cython.locals(half=int, row=int, slack=int)
    cdef int _keep(self, int item, int origin, int move, int position, int cost) except -1

    cdef inline void _set(
        self, int item, int origin, int move, int position, int owed, int cost
    ) noexcept

    cdef inline int _new_item(self) noexcept

    @cython.locals(
        letters=list, layers=list, steps=list, at=int, moves=Moves, move=int, origin=int,
        width=int, prior=int, read_from=int, read_to=int,
    )
    cdef int _emit(self, int depth, int item, int total) except -1
