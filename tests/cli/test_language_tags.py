"""A tag that is nearly right leads to the language that was meant."""

import pytest

TEXT = "The color of the harbour.\n"


@pytest.mark.parametrize(
    ("tag", "flagged"), [("en-UK", "color"), ("EN_uk", "color"), ("en-USA", "harbour")]
)
@pytest.mark.parametrize("place", ["flag", "setting", "directive", "front matter"])
def test_another_name_for_an_english_is_taken(cli, project, tag, flagged, place):
    heads = {
        "directive": f"<!-- wordmend:locale {tag} -->\n",
        "front matter": f"---\nlang: {tag}\n---\n",
    }
    (project / "a.md").write_text(heads.get(place, "") + TEXT)
    if place == "setting":
        (project / "wordmend.toml").write_text(f'languages = ["{tag}"]')
    done = cli("check", "a.md", *["--language", tag] * (place == "flag"))
    assert f"misspelling: {flagged}" in done.stdout
    assert "no dictionary" not in done.stderr


@pytest.mark.usefixtures("package_index")
@pytest.mark.parametrize(
    ("tag", "advice"),
    [
        ("en-IE", "use en-GB"),
        ("en-NZ", "use en-AU"),
        ("gb", "use en-GB"),
        ("se-SE", "use sv-SE"),
        ("sv-SV", "use sv-SE"),
        ("British", "did you mean en-GB?"),
        ("Swedish", "did you mean sv-SE?"),
        ("en_US.UTF-8", "did you mean en-US?"),
    ],
)
def test_a_message_names_the_nearest_language(cli, project, tag, advice):
    (project / "a.md").write_text(TEXT)
    assert advice in cli("check", "a.md", "--language", tag).stderr
