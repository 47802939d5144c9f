import pytest

from wordmend.resources import _shipped

REFUSAL = """
def shipped_text(name, read=shipped_text):
    assert not name.endswith((".forest", ".weights")), f"training read {name}"
    return read(name)
"""


@pytest.fixture
def without_shipped_models(monkeypatch, patch_programs):
    """Whatever reads a shipped model fails, here or in a worker."""
    _shipped.shipped_forest.cache_clear()
    _shipped.shipped_weights.cache_clear()
    names = {"shipped_text": _shipped.shipped_text}
    exec(REFUSAL, names)
    monkeypatch.setattr(_shipped, "shipped_text", names["shipped_text"])
    patch_programs(_shipped.__name__, REFUSAL)
