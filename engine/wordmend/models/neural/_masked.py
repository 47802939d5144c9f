"""Runs RoBERTa: CTranslate2 has its encoder, and NumPy the head that predicts a masked token."""

import math
from pathlib import Path

import numpy
from ctranslate2 import Encoder
from numpy.typing import NDArray
from safetensors.numpy import load_file
from tokenizers import Tokenizer

from wordmend.models.neural._folder import HEAD, TOKENIZER

# Ids are in order of frequency. These hold nearly all of any prediction, so the sum that turns odds
# into probabilities leaves out the others, but for those that are asked about.
_COMMON_TOKENS = 16_384
_EPSILON = 1e-5

State = NDArray[numpy.float32]


class MaskedModel:
    """Predicts a masked token. It may raise anything if its files are damaged."""

    def __init__(self, folder: Path, threads: int) -> None:
        self._encoder = Encoder(str(folder), compute_type="int8", intra_threads=threads)
        self._tokenizer = Tokenizer.from_file(str(folder / TOKENIZER)).compile()
        self.start, self.end, self.mask = map(
            self._tokenizer.token_to_id, ("<s>", "</s>", "<mask>")
        )
        self._head = load_file(folder / HEAD)
        self._common = self._head["tokens"][:_COMMON_TOKENS].astype(numpy.float32)

    def tokens(self, text: str) -> list[int]:
        """A `<mask>` in the text is text like any other."""
        encoded = self._tokenizer.encode(text, add_special_tokens=False, encode_special_tokens=True)
        return list(encoded.ids)

    def state(self, tokens: tuple[int, ...]) -> State:
        """What the model makes of the first mask. This is nearly all of the work."""
        # One at a time: in a batch of several lengths, CTranslate2 4.9 gives wrong scores.
        output = self._encoder.forward_batch([list(tokens)])
        hidden = numpy.array(output.last_hidden_state)[0, tokens.index(self.mask)]
        head = self._head
        dense = _product(head["dense.weight"], hidden) + head["dense.bias"]
        gelu = numpy.array(
            [value * (1 + math.erf(value / math.sqrt(2))) / 2 for value in dense.tolist()]
        )
        normal = (gelu - gelu.mean()) / math.sqrt(gelu.var() + _EPSILON)
        state = normal * head["layer_norm.weight"] + head["layer_norm.bias"]
        return numpy.asarray(state, numpy.float32)

    def log_probabilities(self, state: State, tokens: list[int]) -> list[float]:
        """Decimal, of each of these in the place of the mask."""
        head, rare = self._head, sorted({token for token in tokens if token >= _COMMON_TOKENS})
        ids = numpy.concatenate([numpy.arange(_COMMON_TOKENS), numpy.array(rare, int)])
        rows = (self._common, head["tokens"][rare].astype(numpy.float32))
        products = numpy.concatenate([_product(row, state) for row in rows])
        odds = (products * head["scales"][ids] + head["bias"][ids]).astype(float)
        odds -= odds.max()
        decades = (odds - math.log(numpy.exp(odds).sum())) / math.log(10)
        return [float(decade) for decade in decades[numpy.searchsorted(ids, tokens)]]


def _product(matrix: State, vector: State) -> State:
    """Unlike `@`, it starts no threads of its own to compete with the encoder's."""
    return numpy.asarray(numpy.einsum("ij,j->i", matrix, vector))
