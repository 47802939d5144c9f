"""The commands that install the language model, and that say what this would take."""

import re
import shlex
import sys
from importlib.util import find_spec

from lsprotocol import types

from wordmend import WordmendError
from wordmend.service.model import PUBLISHED, ModelError, model_in, need_runtime
from wordmend_server.lsp._background import in_background
from wordmend_server.lsp._session import Session
from wordmend_server.workspace import (
    described,
    model_folder,
)

_CONVERTED_MEGABYTES = 169
_IN_EXTRA = re.compile(r'(.+)(?:; | and )extra == "neural"')


def _extra_command() -> str | None:
    """What a user runs to give this very server the extra `neural`, unless it has it.

    It names the extra's packages, since `wordmend` on PyPI is a stranger's, or nobody's.
    """
    from importlib.metadata import distributions  # Slow to import, and seldom needed.

    try:
        need_runtime("huggingface_hub")
    except ModelError:
        ours = next(iter(distributions(name="wordmend")), None)
        lines = (ours and ours.requires) or []
        if not (packages := [found[1] for line in lines if (found := _IN_EXTRA.fullmatch(line))]):
            raise
    else:
        return None
    pip = [sys.executable, "-P", "-m", "pip", "install"]
    words = [*(pip if find_spec("pip") else ["uv", "pip", "install", "-p", pip[0]]), *packages]
    if sys.platform == "win32":
        return " ".join(f'"{word}"' if re.search("[ <>,;&()]", word) else word for word in words)
    return shlex.join(words)


async def preview_model(_session: Session, _argument: object) -> dict[str, object]:
    return {
        "name": PUBLISHED.name,
        "licence": PUBLISHED.licence,
        "downloadMegabytes": PUBLISHED.megabytes,
        "keptMegabytes": _CONVERTED_MEGABYTES,
        "extraCommand": _extra_command(),
    }


async def install_model(session: Session, _argument: object) -> str:
    title = "Installing the language model"
    try:
        await in_background(session.connection, session.editor, title, "model", is_cancellable=True)
    except OSError as cause:
        raise WordmendError(f"{title} failed: {cause}") from None
    session.refresh_files()
    text = described(model_in(model_folder()))
    session.connection.show(f"installed {text}", types.MessageType.Info)
    return text
