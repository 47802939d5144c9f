cimport cython

from wordmend.automata._automaton cimport Automaton
from wordmend.correction._moves cimport Moves

cdef int LABEL_SHIFT, LAST, SINK, TERMINAL
cdef int COPY, LETTER_SLOTS, LEVEL_SHIFT, LEVELS, SILENT_SLOT, SLOTS, SPACE, STOP, WILD, WILD_SLOT
cdef unsigned int ALL_LETTERS
cdef int _MAX_DEPTH


@cython.final
cdef class Layer:
    cdef Automaton automaton
    cdef int _base_prior
    cdef bint _has_tree
    cdef const unsigned short[::1] _tree

    @cython.locals(least=int)
    cdef int cheapest(self, int low, int high) except -1


@cython.final
cdef class Search:
    cdef readonly long long visits
    cdef Moves _moves
    cdef list _layers
    cdef object _report
    cdef int[::1] _path, _layer_at, _item_at, _position, _cost, _owed, _origin, _move
    cdef int _room, _floor, _bound, _budget, _base, _top

    cpdef run(self, int floor, int bound)

    cdef int _spendable(self, int priors) noexcept

    @cython.locals(index=int, layer=Layer, root=int, size=int)
    cdef void _start_word(self, int depth, int first, int last, int paid)

    @cython.locals(
        automaton=Automaton, wanted=cython.uint, packed=int, letter=int, start=int, end=int,
        prior=int, top=int, target=int,
    )
    cdef void _visit(
        self, Layer layer, int arc, int low, int high, int depth, int first, int last, int paid,
        int least,
    )

    @cython.locals(item=int, total=int, top=int)
    cdef void _end_word(self, int depth, int first, int last, int paid)

    @cython.locals(wanted=cython.uint, item=int, cost=int, letter=int, level=int, bit=cython.uint, position=int, half=int)
    cdef unsigned int _wanted(self, int first, int last, int budget) except? 1

    @cython.locals(
        moves=Moves, item=int, cost=int, position=int, owed=int, next_letter=int, move=int, half=int,
        row=int, slack=int,
    )
    cdef int _advance(self, int first, int last, int letter, int budget) except -1

    @cython.locals(cost=int)
    cdef void _start(self, int item, int move)

    cdef int _rows(self, int position, int cost, int budget) noexcept

    cdef void _proceed(self, int origin, int move, int position, int owed, int cost)

    @cython.locals(item=int, moves=Moves, half=int)
    cdef void _settle(self, int origin, int move, int position, int cost)

    cdef void _set(self, int item, int origin, int move, int position, int owed, int cost)

    cdef int _new_item(self) except -1

    cdef void _grow(self)

    @cython.locals(
        letters=list, layers=list, steps=list, at=int, moves=Moves, move=int, origin=int,
        width=int, prior=int, read_from=int, read_to=int,
    )
    cdef void _emit(self, int depth, int item, int total)
