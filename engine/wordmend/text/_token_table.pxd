cimport cython

cdef bint _IS_COMPILED
cdef int _USUAL_LENGTH


@cython.final
cdef class TokenTable:
    cdef readonly list texts
    cdef readonly Py_ssize_t weight
    cdef dict _ids

    @cython.locals(ids=list, offsets=list, opened=Py_ssize_t, at=Py_ssize_t, character=Py_UCS4)
    cpdef tuple cut(self, str text, Py_ssize_t start, Py_ssize_t end)

    @cython.locals(names=list)
    cpdef tuple cut_names(self, str text, Py_ssize_t start, Py_ssize_t end)

    @cython.locals(number=object)
    cpdef object id_of(self, str token)
