"""An optional masked language model, which says how likely each of some words is in a gap.

It proposes no word. A check or a menu puts a `Question` with the words that the rules found, and
weighs the `Answer` beside all else that it knows.

- _folder.py finds and checks a converted model, and _converting.py makes one.
- _reader.py answers questions, with the network in _masked.py.

Importing this package imports nothing of the extra `neural`. Start at _question.py.
"""

from wordmend.models.neural._folder import (
    MODEL_FILES,
    PUBLISHED,
    Model,
    ModelError,
    convert,
    holds_model,
    model_in,
    need_runtime,
    verify,
)
from wordmend.models.neural._question import Answer, Answers, Question, question_at
from wordmend.models.neural._reader import Reader

__all__ = [
    "MODEL_FILES",
    "PUBLISHED",
    "Answer",
    "Answers",
    "Model",
    "ModelError",
    "Question",
    "Reader",
    "convert",
    "holds_model",
    "model_in",
    "need_runtime",
    "question_at",
    "verify",
]
