"""The tagger in PyTorch, for training. The engine runs the same sums in NumPy."""

from collections.abc import Sequence
from pathlib import Path

import torch
from safetensors.torch import load_file
from torch import Tensor, nn
from torch.nn import functional

from wordmend.models.tagger import Encoded, Shape

HEADS = 12
POSITIONS = 200  # The longest sentence has no more pieces.

_PRETRAINED_NAMES = {
    "mix": "attention.output.dense",
    "mix_norm": "attention.output.LayerNorm",
    "widen": "intermediate.dense",
    "narrow": "output.dense",
    "norm": "output.LayerNorm",
}


class Layer(nn.Module):
    """One of BERT's. Its input is flat, and `groups` has the count and length of its sentences."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.attend, self.mix = nn.Linear(width, 3 * width), nn.Linear(width, width)
        self.widen, self.narrow = nn.Linear(width, 4 * width), nn.Linear(4 * width, width)
        self.mix_norm, self.norm = nn.LayerNorm(width, 1e-12), nn.LayerNorm(width, 1e-12)

    def forward(self, states: Tensor, groups: Sequence[tuple[int, int]]) -> Tensor:
        parts = self.attend(states).split([count * length for count, length in groups])
        attended = []
        for part, (count, length) in zip(parts, groups, strict=True):
            query, key, value = part.view(count, length, 3, HEADS, -1).permute(2, 0, 3, 1, 4)
            weights = (query @ key.transpose(-1, -2) / query.shape[-1] ** 0.5).softmax(-1)
            attended.append((weights @ value).transpose(1, 2).reshape(count * length, -1))
        states = self.mix_norm(states + self.mix(torch.cat(attended)))
        wide = functional.gelu(self.widen(states))
        result: Tensor = self.norm(states + self.narrow(wide))
        return result


class Network(nn.Module):
    """A pretrained encoder, and a head that reads a word's state with those of its neighbours."""

    def __init__(self, pretrained: Path, priors: Sequence[float]) -> None:
        super().__init__()
        given = load_file(pretrained / "model.safetensors")
        self.pieces = given["embeddings.word_embeddings.weight"]  # Frozen.
        width = self.pieces.shape[1]
        positions = given["embeddings.position_embeddings.weight"][:POSITIONS]
        self.positions = nn.Parameter(
            positions + given["embeddings.token_type_embeddings.weight"][0]
        )
        self.shapes = nn.Parameter(torch.zeros(len(Shape), width))
        self.norm = nn.LayerNorm(width, 1e-12)
        self.norm.load_state_dict(_part(given, "embeddings.LayerNorm"))
        count = sum(name.endswith("intermediate.dense.bias") for name in given)
        self.layers = nn.ModuleList(_layer(given, number, width) for number in range(count))
        self.gather, self.tag = nn.Linear(3 * width, width), nn.Linear(width, len(priors))
        self.tag.bias.data = torch.tensor(priors).log()

    def forward(self, batch: Sequence[Sequence[Encoded]]) -> Tensor:
        """The scores of each word's tags. The sentences of one group have the same length."""
        flat = [sentence for group in batch for sentence in group]
        ids, shapes, positions, firsts = (list[int]() for _ in range(4))
        for sentence in flat:
            firsts += [len(ids) + first for first in sentence.firsts]
            ids += sentence.ids
            shapes += sentence.shapes
            positions += range(len(sentence.ids))
        states = self.norm(self.pieces[ids] + self.shapes[shapes] + self.positions[positions])
        for layer in self.layers:
            states = layer(states, [(len(group), len(group[0].ids)) for group in batch])
        at = torch.tensor(firsts)
        window = torch.cat([states[at - 1], states[at], states[at + 1]], 1)
        scores: Tensor = self.tag(functional.gelu(self.gather(window)))
        return scores


def _layer(given: dict[str, Tensor], number: int, width: int) -> Layer:
    layer, prefix = Layer(width), f"encoder.layer.{number}"
    three = [_part(given, f"{prefix}.attention.self.{name}") for name in ("query", "key", "value")]
    layer.attend.load_state_dict(
        {name: torch.cat([own[name] for own in three]) for name in three[0]}
    )
    for own, name in _PRETRAINED_NAMES.items():
        layer.get_submodule(own).load_state_dict(_part(given, f"{prefix}.{name}"))
    return layer


def _part(given: dict[str, Tensor], name: str) -> dict[str, Tensor]:
    return {kind: given[f"{name}.{kind}"] for kind in ("weight", "bias")}
