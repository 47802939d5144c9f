import pytest


@pytest.fixture
def record(personal):
    """The record of choices, which does not exist yet."""
    return personal.with_name("choices.txt")
