cimport cython

from wordmend.project._counts cimport Counts
from wordmend.text._token_table cimport TokenTable

cdef int USES, FILES, AS_CODE, CAPITALISED, DECLARATIONS, FILE_NAMES, DEPENDENCIES, LAST_FILE


@cython.final
@cython.no_gc
cdef class _Token:
    cdef list words
    cdef int word, name
    cdef bint is_capitalised, is_before_code, is_after_code, declares, imports, assigns
    cdef long long uses, declarations, last_file


@cython.final
cdef class Counting:
    cdef bint _is_exact
    cdef Counts _counts
    cdef long long _files
    cdef TokenTable _chunks
    cdef list _tokens_of
    cdef dict _tokens

    cpdef Counts counts(self)

    cdef int _add_name(self, str name, int column) except -1

    @cython.locals(chunks=list, tokens=list, number=Py_ssize_t, left=_Token, right=_Token)
    cdef int _add_text(self, str text) except -1

    @cython.locals(tokens=list)
    cdef list _split(self, str chunk)

    @cython.locals(word=int, files_since="long long")
    cdef int _note_file(self, _Token token) except -1

    @cython.locals(counts=Counts)
    cdef int _add_pair(self, _Token left, _Token right) except -1

    @cython.locals(counts=Counts, token=_Token, previous=int, word=int)
    cdef int _flush(self) except -1

    @cython.locals(old=Counts)
    cdef _keep_within_limits(self)
