"""Fine-tunes the tagger, with checkpoints, and writes it at eight bits."""

import math
import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from itertools import count, islice
from pathlib import Path
from random import Random

import numpy
import torch
from numpy.typing import NDArray
from torch.nn import functional

from sentence_model.network import HEADS, Network
from sentence_model.seeding import Seeder
from sentence_model.tags import KEEP, TAGS, Tagged
from wordmend.models.tagger import Encoded, WordPieces, Words

RATE, HEAD_RATE = 2e-4, 1e-3
WARM_STEPS = 150
COOLING_SHARE = 0.3  # The rate is level until this last part, so a run can be made longer.
GROUPS_A_STEP, PIECES_A_GROUP = 4, 250
REAL_SLIP_USES = 3  # In each pass over the text.
STEPS_A_CHECKPOINT = 250

_SENTENCES_A_POOL = 12_000  # Those of one length are grouped within a pool.
_HAS_BFLOAT16 = torch.cpu.get_capabilities().get("avx512_bf16", False)  # Else it is slower.
_NUMBER_OF = {tag: number for number, tag in enumerate(TAGS)}

_Row = tuple[Encoded, list[int]]  # With the number of each word's tag.


def finetune(
    clean: Sequence[Words], real: Sequence[Tagged], pretrained: Path, steps: int, work: Path
) -> dict[str, NDArray[numpy.generic]]:
    """Go on from the last checkpoint in `work` at which the rate was still level."""
    torch.manual_seed(0)
    torch.set_num_threads(1)
    listed = (pretrained / "vocab.txt").read_text("utf-8").split("\n")[:-1]
    kept = [at for at, piece in enumerate(listed) if _is_needed(piece)]
    pieces = [listed[at] for at in kept]
    seeder = Seeder(clean, [slip for tagged in real for slip in tagged.slips])
    network = Network(pretrained, _priors(clean, seeder))
    network.pieces = network.pieces[kept]
    optimizer, cooling = _optimizer(network), round(steps * (1 - COOLING_SHARE))
    done = _resume(network, optimizer, work, cooling)
    losses, started, pool = [], time.monotonic(), ThreadPoolExecutor(2)
    batches = islice(_batches(clean, real, seeder, WordPieces(pieces)), done, steps)
    for step, batch in enumerate(batches, done + 1):
        share = min(step / WARM_STEPS, 1, (steps + 1 - step) / (steps - cooling))
        for group, rate in zip(optimizer.param_groups, (RATE, HEAD_RATE), strict=True):
            group["lr"] = rate * share
        losses.append(_learn(network, optimizer, batch, pool))
        if step % STEPS_A_CHECKPOINT == 0 and step <= cooling:
            torch.save([network.state_dict(), optimizer.state_dict()], work / "step.part")
            (work / "step.part").replace(work / f"step-{step}.pt")
        if step % 50 == 0:
            seconds = time.monotonic() - started
            print(
                f"step {step}: loss {sum(losses[-50:]) / 50:.4f} after {seconds:.0f} s", flush=True
            )
    return arrays_of(network, pieces)


def arrays_of(network: Network, pieces: list[str]) -> dict[str, NDArray[numpy.generic]]:
    """As the engine reads them. Each row of a large matrix is scaled to fill eight bits."""
    arrays: dict[str, NDArray[numpy.generic]] = {"heads": numpy.array(HEADS)}
    for name, lines in (("vocabulary", pieces), ("tags", TAGS)):
        arrays[name] = numpy.frombuffer("\n".join(lines).encode(), numpy.uint8)
    for name, tensor in {"pieces": network.pieces, **network.state_dict()}.items():
        arrays[name] = values = tensor.numpy()
        if values.ndim == 2 and name != "shapes":
            scales = numpy.abs(values).max(axis=1, keepdims=True) / 127
            arrays[name] = numpy.round(values / scales).astype(numpy.int8)
            arrays[f"{name}.scales"] = scales
    return arrays


def _is_needed(piece: str) -> bool:
    return (piece.isascii() or piece == "—") and not piece.startswith("[unused")


def _priors(clean: Sequence[Words], seeder: Seeder) -> list[float]:
    chance, counts = Random(0), Counter(TAGS)
    for words in chance.choices(clean, k=5000):
        counts.update(slip.tag for slip in seeder.seeded(words, chance).slips)
        counts[KEEP] += len(words)
    return [counts[tag] / counts.total() for tag in TAGS]


def _optimizer(network: Network) -> torch.optim.AdamW:
    groups = defaultdict(list)
    for name, parameter in network.named_parameters():
        groups[name.startswith(("gather", "tag", "shapes"))].append(parameter)
    both = [{"params": groups[is_new]} for is_new in (False, True)]
    return torch.optim.AdamW(both, betas=(0.9, 0.99), weight_decay=0.01, fused=True)


def _resume(network: Network, optimizer: torch.optim.AdamW, work: Path, cooling: int) -> int:
    saved = (int(path.stem.removeprefix("step-")) for path in work.glob("step-*.pt"))
    if done := max((step for step in saved if step <= cooling), default=0):
        weights, moments = torch.load(work / f"step-{done}.pt")
        network.load_state_dict(weights)
        optimizer.load_state_dict(moments)
    return done


def _batches(
    clean: Sequence[Words], real: Sequence[Tagged], seeder: Seeder, pieces: WordPieces
) -> Iterator[list[list[_Row]]]:
    """Without end. A group's sentences have one length, so nothing is spent on padding."""
    chance = Random(1)
    open_groups: dict[int, list[_Row]] = defaultdict(list)
    full: list[list[_Row]] = []
    for _ in count():
        sentences: list[Words | Tagged] = [*clean, *list(real) * REAL_SLIP_USES]
        chance.shuffle(sentences)
        for start in range(0, len(sentences), _SENTENCES_A_POOL):
            for own in sentences[start : start + _SENTENCES_A_POOL]:
                row = _row(own if isinstance(own, Tagged) else seeder.seeded(own, chance), pieces)
                length = len(row[0].ids)
                open_groups[length].append(row)
                if len(open_groups[length]) == math.ceil(PIECES_A_GROUP / length):
                    full.append(open_groups.pop(length))
            chance.shuffle(full)
            while len(full) >= GROUPS_A_STEP:
                yield [full.pop() for _ in range(GROUPS_A_STEP)]


def _row(tagged: Tagged, pieces: WordPieces) -> _Row:
    tags = [_NUMBER_OF[KEEP]] * len(tagged.words)
    for slip in tagged.slips:
        tags[slip.word] = _NUMBER_OF[slip.tag]
    return pieces.encode(tagged.words), tags


def _learn(
    network: Network, optimizer: torch.optim.AdamW, batch: list[list[_Row]], pool: Executor
) -> float:
    """Each half of the batch has a thread. PyTorch's own gain nothing on sums this small."""
    words = sum(len(tags) for group in batch for _, tags in group)
    parameters = list(network.parameters())

    def gradients(half: list[list[_Row]]) -> tuple[float, Sequence[torch.Tensor]]:
        with torch.autocast("cpu", torch.bfloat16, enabled=_HAS_BFLOAT16):
            scores = network([[encoded for encoded, _ in group] for group in half]).float()
        wanted = torch.tensor([tag for group in half for _, tags in group for tag in tags])
        loss = functional.cross_entropy(scores, wanted, reduction="sum") / words
        return loss.item(), torch.autograd.grad(loss, parameters)

    losses, halves = zip(*pool.map(gradients, (batch[::2], batch[1::2])), strict=True)
    for parameter, one, other in zip(parameters, *halves, strict=True):
        parameter.grad = one.add_(other)
    torch.nn.utils.clip_grad_norm_(parameters, 1.0)
    optimizer.step()
    return float(sum(losses))
