cimport cython

from wordmend.text._scans cimport ascii_parts, ascii_words

cdef int _WORDS_KEPT, SHORTEST_PART


@cython.final
cdef class SuspectFinder:
    cdef object _vocabulary, _languages
    cdef frozenset _joiners
    cdef bint _forbids_anything
    cdef dict _of_text_word, _of_name_word, _fit_parts

    @cython.locals(words=list, is_open=bint)
    cpdef in_chunk(self, str chunk, bint is_name)

    @cython.locals(unfit=tuple)
    cpdef tuple unfit_parts(self, str name)

    @cython.locals(known=dict, is_right=bint)
    cdef _in_word(self, str word, bint is_name)

    cdef bint _is_plainly_right(self, str word, bint is_name) except -1

    @cython.locals(is_fit=object)
    cdef bint _is_fit(self, str part) except -1
