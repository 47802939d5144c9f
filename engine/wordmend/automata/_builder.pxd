cimport cython

cdef int LABEL_SHIFT, LAST, SINK, TERMINAL


@cython.locals(length=Py_ssize_t, shorter=Py_ssize_t)
cpdef int shared_length(str one, str other) except -1


@cython.final
cdef class _Builder:
    cdef object _arcs, _targets, _words_before
    cdef dict _register, _word_counts
    cdef str _latest
    cdef list _open

    @cython.locals(shared=int, depth=int, terminal=int, label=int)
    cpdef add(self, str word)

    @cython.locals(parent=list)
    cdef _close_below(self, int depth)

    @cython.locals(count=int, arc=int)
    cdef _intern(self, tuple signature)
