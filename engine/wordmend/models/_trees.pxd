cimport cython


@cython.final
cdef class Trees:
    cdef int[::1] _nodes, _roots

    @cython.locals(
        facts="int[::1]", total=long, step=int, tree=Py_ssize_t, at=Py_ssize_t, is_first=bint
    )
    cpdef long total(self, features) except? -1


@cython.locals(token=str, colon=Py_ssize_t, at=Py_ssize_t)
cpdef add_tree(tokens, dict numbers, list nodes)
