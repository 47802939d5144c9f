cimport cython

cdef bint _IS_COMPILED
cdef int _SHORTEST_NAME, _LONGEST_NAME
cdef int _MET, _LETTER, _IN_TOKEN, _IN_NAME, _UPPER, _LOWER, _SPACE, _CODE_MARK
cdef unsigned char[::1] _classes


@cython.locals(
    tokens=list, at=Py_ssize_t, end=Py_ssize_t, start=Py_ssize_t, first=Py_UCS4,
    following=Py_UCS4, classes=int,
)
cpdef list code_tokens(str text)

@cython.locals(names=list, offsets=list, at=Py_ssize_t)
cpdef tuple long_names(str text, Py_ssize_t start, Py_ssize_t end)

@cython.locals(words=list, wanted=int, at=Py_ssize_t, start=Py_ssize_t, end=Py_ssize_t)
cpdef list ascii_words(str chunk, bint has_digits)

@cython.locals(
    found=list, at=Py_ssize_t, start=Py_ssize_t, past_capitals=Py_ssize_t, end=Py_ssize_t,
    is_plural=bint,
)
cpdef list ascii_parts(str name)

cdef Py_ssize_t _run_end(str text, Py_ssize_t at, Py_ssize_t end, int wanted) except -1

@cython.locals(mark=Py_UCS4)
cdef bint _is_inner_apostrophe(str text, Py_ssize_t at, Py_ssize_t end, int wanted) except -1

cdef int _classes_of(int code) except -1

@cython.locals(character=str)
cdef int _classify(int code) except -1
