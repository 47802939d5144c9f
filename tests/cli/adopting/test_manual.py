"""The commands of docs/adopting.md, run as they are written there."""

import os
import re
import subprocess
from pathlib import Path

import pytest
import yaml

MANUAL = (Path(__file__).parents[3] / "docs/adopting.md").read_text("utf-8")
WORKFLOW, _, STEPS_FOR_CHANGES = map(yaml.safe_load, re.findall(r"(?s)```yaml\n(.*?)```", MANUAL))
FIRST_STEPS, LISTING = re.findall(r"(?s)```sh\n(.*?)```", MANUAL)


@pytest.fixture
def shell(project):
    def run(script, **environment):
        command, env = ["bash", "-c", script], os.environ | environment
        return subprocess.run(command, cwd=project, env=env, capture_output=True, text=True)

    return run


def errors(done):
    return re.findall(r"(?m)^::error file=(.*?),line=(\d+)", done.stdout)


def test_the_first_steps_make_the_workflow_green_until_a_new_typo(commit, write, shell):
    check = WORKFLOW["jobs"]["spelling"]["steps"][-1]["run"]
    commit({"a.md": "We recieve mail.\n"})
    assert shell(check).returncode == 1
    assert shell(FIRST_STEPS).returncode == 0
    assert shell(check).returncode == 0
    write({"b.md": "They recieve it too.\n"})
    assert (shell(check).returncode, errors(shell(check))) == (1, [("b.md", "1")])


def test_the_steps_for_a_pull_request_report_only_its_lines(commit, git, shell):
    commit({"a.md": "We recieve mail.\n"})
    git("update-ref", "refs/remotes/origin/stable", "HEAD")
    commit({"a.md": "We recieve mail.\n\nOpen the wnidow now.\n"})
    done = shell(STEPS_FOR_CHANGES[-1]["run"], GITHUB_BASE_REF="stable")
    assert (done.returncode, errors(done)) == (1, [("a.md", "3")])


def test_an_edited_list_of_words_is_accepted(write, shell, rows):
    write({"a.md": "We recieve mail from zxqvw.\n"})
    assert shell(LISTING, EDITOR="sed -i.old /recieve/d").returncode == 0
    assert [row["word"] for row in rows("a.md")] == ["recieve"]
