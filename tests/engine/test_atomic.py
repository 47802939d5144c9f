import os
import stat
from unittest import mock

import pytest

from wordmend.automata._atomic import replace_file


@pytest.fixture
def path(tmp_path):
    (tmp_path / "folder").mkdir()
    before = os.umask(0o022)
    yield tmp_path / "folder/file"
    os.umask(before)


@pytest.mark.parametrize("is_private", [False, True])
@pytest.mark.parametrize("mode", [0o640, 0o777, 0o444])
def test_an_existing_file_keeps_its_mode(path, mode, is_private):
    path.write_bytes(b"old")
    path.chmod(mode)
    with path.open("rb") as reader:
        replace_file(path, b"new", is_private=is_private)
        assert reader.read() == b"old"
    assert (path.read_bytes(), stat.S_IMODE(path.stat().st_mode)) == (b"new", mode)
    assert os.listdir(path.parent) == ["file"]


@pytest.mark.parametrize(("is_private", "mode"), [(False, 0o644), (True, 0o600)])
def test_a_new_file_is_private_only_if_asked(path, is_private, mode):
    replace_file(path, b"new", is_private=is_private)
    assert stat.S_IMODE(path.stat().st_mode) == mode


@pytest.mark.parametrize("step", ["fsync", "chmod", "replace"])
@pytest.mark.parametrize("failure", [OSError, KeyboardInterrupt])
def test_a_failure_leaves_the_old_content_and_no_draft(path, step, failure):
    path.write_bytes(b"old")
    with mock.patch.object(os, step, side_effect=failure), pytest.raises(failure):
        replace_file(path, b"new")
    assert (os.listdir(path.parent), path.read_bytes()) == (["file"], b"old")
