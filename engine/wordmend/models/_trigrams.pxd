cimport cython

from wordmend.automata._automaton cimport Automaton

cdef int NO_WEIGHT


@cython.final
cdef class TrigramModel:
    cdef readonly int start, end
    cdef Automaton _words
    cdef const int[::1] _first_bigram, _first_pair, _first_trigram
    cdef const unsigned short[::1] _ids, _bigram_word, _pair_word, _trigram_word
    cdef const unsigned char[::1] _unigram_cost, _unigram_weight, _bigram_cost
    cdef const unsigned char[::1] _pair_weight, _trigram_cost

    @cython.locals(number=int)
    cpdef int id_of(self, str key) except -2

    cpdef tuple ids_of(self, str phrase)

    cpdef int unigram(self, int word) except -1

    cpdef bint is_function_word(self, int word) except -1

    cpdef bint lists(self, int first, int second) except -1

    @cython.locals(gain=int, pair=int, low=int, high=int, found=int)
    cpdef int gain(self, int older, int old, int word) except? -9999

    @cython.locals(total=int, word=int)
    cpdef int fit(self, int older, int old, tuple words, int after, int later) except? -9999

    @cython.locals(low=int, high=int)
    cdef int _bigram(self, int first, int second) except -2


@cython.locals(size=int, half=int)
cdef int _find(const unsigned short[::1] words, int low, int high, int word) except -2
