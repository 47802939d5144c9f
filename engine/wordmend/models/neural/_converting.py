"""Turns RoBERTa's published weights into what _masked.py runs. It reads data, and runs none."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy
from ctranslate2.specs import common_spec, transformer_spec
from numpy.typing import NDArray
from safetensors import safe_open
from safetensors.numpy import save

_LARGEST_BYTE = 127

_Weights = Callable[[str], NDArray[numpy.float32]]  # By a tensor's name.


def write_converted(source: Path, head: Path) -> None:
    """The encoder's files go beside `head`."""
    config = json.loads((source / "config.json").read_bytes())
    with safe_open(source / "model.safetensors", "np") as stored:
        head.write_bytes(save(_head(stored.get_tensor)))
        encoder = _encoder(config, lambda name: stored.get_tensor(f"roberta.{name}"))
    encoder.validate()
    encoder.optimize("int8")
    encoder.save(str(head.parent))


def _encoder(config: dict[str, Any], weights: _Weights) -> Any:
    stack = transformer_spec.TransformerEncoderSpec(
        config["num_hidden_layers"],
        config["num_attention_heads"],
        pre_norm=False,
        activation=common_spec.Activation.GELU,
        layernorm_embedding=True,
    )

    def linear(spec: Any, *names: str) -> None:
        spec.weight = numpy.concatenate([weights(f"{layer}.weight") for layer in names])
        spec.bias = numpy.concatenate([weights(f"{layer}.bias") for layer in names])

    def norm(spec: Any, name: str) -> None:
        spec.gamma, spec.beta = (weights(f"{name}.LayerNorm.{kind}") for kind in ("weight", "bias"))

    stack.scale_embeddings = False
    stack.embeddings[0].weight = weights("embeddings.word_embeddings.weight")
    # Positions start after the id for padding. Every token is of the one type that there is.
    positions = weights("embeddings.position_embeddings.weight")[config["pad_token_id"] + 1 :]
    token_type = weights("embeddings.token_type_embeddings.weight")[0]
    stack.position_encodings.encodings = positions + token_type
    norm(stack.layernorm_embedding, "embeddings")
    for number, layer in enumerate(stack.layer):
        own, attention = f"encoder.layer.{number}", layer.self_attention
        projections = (f"{own}.attention.self.{role}" for role in ("query", "key", "value"))
        linear(attention.linear[0], *projections)
        linear(attention.linear[1], f"{own}.attention.output.dense")
        norm(attention.layer_norm, f"{own}.attention.output")
        linear(layer.ffn.linear_0, f"{own}.intermediate.dense")
        linear(layer.ffn.linear_1, f"{own}.output.dense")
        norm(layer.ffn.layer_norm, f"{own}.output")

    model = transformer_spec.TransformerEncoderModelSpec(stack)
    model.register_vocabulary(map(str, range(config["vocab_size"])))  # It is only ever given ids.
    model.config.layer_norm_epsilon = config["layer_norm_eps"]
    return model


def _head(weights: _Weights) -> dict[str, NDArray[Any]]:
    """The layer that turns a hidden state into odds for each token. Its tokens are bytes too."""
    tokens = weights("roberta.embeddings.word_embeddings.weight")
    scales = numpy.abs(tokens).max(axis=1) / _LARGEST_BYTE
    names = ("bias", "dense.weight", "dense.bias", "layer_norm.weight", "layer_norm.bias")
    return {name: weights(f"lm_head.{name}") for name in names} | {
        "tokens": numpy.rint(tokens / scales[:, None]).astype(numpy.int8),
        "scales": scales,
    }
