"""The optional neural model: installing it, and answering the engine's questions."""

from wordmend.models.neural import (
    MODEL_FILES,
    PUBLISHED,
    Answer,
    Answers,
    Model,
    ModelError,
    Question,
    Reader,
    convert,
    holds_model,
    model_in,
    need_runtime,
    verify,
)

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
    "verify",
]
