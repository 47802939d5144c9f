"""The shipped models were fitted to the features that the engine gives them today."""

from array import array
from pathlib import Path

import pytest

from digests import (
    LOOKALIKES,
    abroad_headers,
    headers,
    probe_examples,
    probe_proposals,
    sentence_headers,
)
from examples import FEATURE_NAMES, FORESTS

MODELS = Path(__file__).parents[2] / "models"


def test_no_model_is_stale(without_shipped_models):
    tagger = MODELS / "tagger.npz"
    shipped = {
        path.name: path.read_text("utf-8").splitlines(keepends=True)[0]
        for path in MODELS.iterdir()
        if path != tagger
    }
    abroad = abroad_headers()
    lookalikes = abroad.pop(LOOKALIKES)
    wanted = headers() | sentence_headers(tagger) | abroad
    wanted |= {f"{code}{LOOKALIKES}": lookalikes for code in ("de", "es", "fr")}
    assert shipped == wanted, "train the models again; see training/README.md"


def test_another_tagger_makes_its_trees_stale(tmp_path):
    (other := tmp_path / "tagger.npz").write_bytes(b"other")
    assert set(sentence_headers(other).values()).isdisjoint(
        sentence_headers(MODELS / "tagger.npz").values()
    )


def test_a_feature_that_keeps_its_name_and_changes_its_value_changes_the_digest(monkeypatch):
    before = headers()
    monkeypatch.setattr("wordmend.suggesting._choice.magnitude", lambda count: count)
    assert [name for name, header in headers().items() if header != before[name]] == [
        "fixes.forest"
    ]


@pytest.mark.parametrize("model", FORESTS)
def test_the_probe_gives_each_feature_several_values(model):
    rows = [array("i", row.features) for row in probe_examples() if row.model == model]
    columns = zip(FEATURE_NAMES[model], zip(*rows, strict=True), strict=True)
    assert [name for name, values in columns if len(set(values)) < 2] == []


def test_the_probe_gives_each_feature_of_a_proposal_several_values():
    rows = [proposal.features for proposal, _ in probe_proposals()]
    columns = zip(rows[0]._fields, zip(*rows, strict=True), strict=True)
    # The review fills that one in.
    assert [name for name, values in columns if len(set(values)) < 2] == ["slip_level"]
