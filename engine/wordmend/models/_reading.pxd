cimport cython

from wordmend.models._trigrams cimport TrigramModel


@cython.final
@cython.no_gc
cdef class ChunkReading:
    cdef readonly tuple ids
    cdef readonly str word, key
    cdef readonly int start, place, word_id, head_id, tail_id
    cdef readonly bint is_lower


@cython.locals(word=str, ids=tuple, read=list, words=list)
cpdef ChunkReading read_chunk(str chunk, TrigramModel model)

cpdef list opening(str prose, TrigramModel model)
