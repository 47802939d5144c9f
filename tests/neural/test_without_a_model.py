"""What holds where there is no usable model. None of it needs the extra."""

import json
import subprocess
import sys

import pytest

TEXT = "Open the wnidow now, it is better then before."


@pytest.fixture
def settings(personal):
    return personal.parent / "wordmend.toml"


def test_a_plain_check_imports_nothing_of_the_extra(project):
    (project / "a.md").write_text(TEXT)
    code = """
import sys
from wordmend_server.cli._main import main
import wordmend_server.lsp
main(["check"])
print({"ctranslate2", "tokenizers", "safetensors", "huggingface_hub"} & sys.modules.keys())
"""
    done = subprocess.run([sys.executable, "-c", code], cwd=project, capture_output=True, text=True)
    assert "wnidow" in done.stdout
    assert done.stdout.endswith("set()\n")


@pytest.mark.parametrize(
    ("manifest", "complaint"),
    [
        (None, "no language model is here"),
        ("", "is damaged"),
        ("[]", "is damaged"),
        ('{"format": 1, "files": {}}', "is damaged"),
        ('{"format": 2}', "upgrade wordmend"),
    ],
)
def test_one_warning_and_the_plain_findings(cli, project, settings, tmp_path, manifest, complaint):
    for number in range(20):
        (project / f"{number}.md").write_text(TEXT)
    plain = cli("check")
    if manifest is not None:
        (tmp_path / "wordmend-model.json").write_text(manifest)
    settings.write_text(f"model = {json.dumps(str(tmp_path))}")
    for done in (cli("check"), cli("check")):
        assert (done.returncode, done.stdout) == (plain.returncode, plain.stdout)
        (warning,) = (it for it in done.stderr.splitlines() if "model" in it)
        assert complaint in warning
        assert warning.endswith("Checking goes on without it")


def test_a_folder_that_cannot_be_read_is_only_a_warning(cli, project, settings):
    (project / "a.md").write_text(TEXT)
    settings.write_text(f'model = "{"x" * 300}"')
    done = cli("check")
    assert (done.returncode, "wnidow" in done.stdout) == (1, True)
    assert "Checking goes on without it" in done.stderr


def test_the_server_says_so_once_and_goes_on(start, settings):
    settings.write_text('model = "nowhere"')
    client = start()
    for uri in ("untitled:1", "untitled:2"):
        client.open(uri, TEXT)
        client.expect(uri, ["wnidow", "then"])
    assert client.actions("untitled:2", 10)[0]["title"] == 'Replace "wnidow" with "window"'
    assert ["no language model is here" in it for it in client.shown()] == [True]
    assert client.command("wordmend.describe", {})["model"]["state"] == "failed"


def test_a_project_cannot_name_a_model_but_may_turn_it_off(cli, project, settings):
    (project / "a.md").write_text("All is well.")
    (project / "wordmend.toml").write_text('model = "theirs"')
    done = cli("check")
    assert done.returncode == 0
    assert "a project can only set it to false" in done.stderr
    assert "theirs" not in done.stderr
    settings.write_text('model = "mine"')
    assert "mine" in cli("check").stderr
    (project / "wordmend.toml").write_text("model = false")
    assert "model" not in cli("check").stderr.replace(str(project), "")


def test_nor_can_it_through_the_editor(start, project):
    client = start(roots=[project], initializationOptions={"model": "theirs"})
    client.open((project / "a.md").as_uri(), TEXT)
    client.expect_message("a project can only set it to false")
    assert client.command("wordmend.describe", {})["model"]["state"] == "none"


def test_installing_without_the_extra_says_how_to_get_it(cli, patch_programs, home):
    patch_programs("wordmend.models.neural._folder", "find_spec = lambda name: None")
    done = cli("model", "install")
    assert done.returncode == 2
    assert "[neural]" in done.stderr
    assert not (home / ".local").exists()
