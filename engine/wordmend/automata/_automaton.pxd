cimport cython

cdef int TERMINAL, LAST, LABEL_SHIFT, SINK


cdef class Automaton:
    cdef public const int[::1] arcs, targets, words_before
    cdef public int root, size

    @cython.locals(
        count=int, words_from="int[::1]", state=int, words="long long", arc=int, packed=int, target=int
    )
    cpdef bint is_sound(self) except -1

    @cython.locals(state=int, number=int, terminal=int, letter=Py_UCS4, label=int, arc=int)
    cpdef int number(self, str word) except -2

    @cython.locals(letter=Py_UCS4, label=int)
    cpdef int walk(self, int state, str letters) except -1

    @cython.locals(arc=int, letters=list)
    cpdef str word(self, int number)
